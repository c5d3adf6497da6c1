//! JSON, against serde_json.

use std::borrow::Cow;

use ll1_grammars::json::{Value, parse_json, tree_json};

use crate::random;
use crate::table::{Recogniser, refuses};

pub const SAMPLE: &str = include_str!("samples/orders.json");
pub const PARSE: Recogniser = |input| parse_json(input).map(drop);

fn to_serde(value: Value<'_>) -> serde_json::Value {
    match value {
        Value::Null => serde_json::Value::Null,
        Value::Bool(value) => value.into(),
        Value::Integer(number) => number.into(),
        Value::Float(number) => number.into(),
        Value::String(text) => text.into(),
        Value::Array(values) => values.into_iter().map(to_serde).collect(),
        Value::Object(members) => {
            members.into_iter().map(|(name, value)| (name, to_serde(value))).collect()
        }
    }
}

#[test]
fn verdicts_and_values_are_those_of_serde_json() {
    let mut compared = 0;
    for input in random::inputs(SAMPLE, 20_000) {
        let ours = parse_json(&input).map(to_serde).ok();
        // RFC 8259 lets a parser skip a byte-order mark, and serde_json does not.
        let input = input.strip_prefix('\u{FEFF}').unwrap_or(&input);
        // A raw value is checked for syntax alone, so it may hold a lone surrogate.
        let is_json = serde_json::from_str::<&serde_json::value::RawValue>(input).is_ok();
        assert_eq!(ours.is_some(), is_json, "{input:?}");
        if let Ok(theirs) = serde_json::from_str(input) {
            assert_eq!(ours, Some(theirs), "{input:?}");
            compared += 1;
        }
    }
    assert!(compared > 1000, "only {compared} values were compared");
}

#[test]
fn every_number_has_a_value() {
    for (input, value) in [
        ("-9223372036854775808", Value::Integer(i64::MIN)),
        ("9223372036854775808", Value::Float(2f64.powi(63))),
        ("1.0", Value::Float(1.0)),
        ("-1e999999999999999999999", Value::Float(f64::NEG_INFINITY)),
        ("1e-999", Value::Float(0.0)),
    ] {
        assert_eq!(parse_json(input), Ok(value));
    }
    assert!(matches!(parse_json("-0"), Ok(Value::Float(zero)) if zero.is_sign_negative()));
}

#[test]
fn every_string_has_a_value() {
    for (input, text) in [
        (r#""\"\\\/\b\f\n\r\t\u0000""#, "\"\\/\x08\x0C\n\r\t\0"),
        (r#""\uD83D\uDE00""#, "😀"),
        (r#""\uD83D""#, "\u{FFFD}"),
        (r#""\uDE00\uD83Dé""#, "\u{FFFD}\u{FFFD}é"),
        (r#""\uD83D\u0041\uD83D\n""#, "\u{FFFD}A\u{FFFD}\n"),
    ] {
        assert_eq!(parse_json(input), Ok(Value::String(text.into())));
    }
}

#[test]
fn a_string_without_escapes_is_borrowed() {
    assert!(matches!(parse_json(r#""café""#), Ok(Value::String(Cow::Borrowed("café")))));
}

#[test]
fn members_keep_their_order_and_their_repeats() {
    let members = [("b", 1), ("a", 2), ("b", 3)].map(|(name, n)| (name.into(), Value::Integer(n)));
    assert_eq!(parse_json(r#"{"b": 1, "a": 2, "b": 3}"#), Ok(Value::Object(members.into())));
}

#[test]
fn faults_have_their_place() {
    refuses(PARSE, &["‸", "[1,‸]", "[0‸1]", "[1‸.]", "{‸1: 2}", "1 ‸2", "[[]‸", "‸\u{A0}1"]);
}

#[test]
fn the_tree_has_the_rules_of_the_grammar() {
    let sexp = r#"(json (value (object "{" (member "\"a\"" ":" (value (array "[" "]"))) "}")))"#;
    assert_eq!(tree_json(r#"{"a": []}"#).sexp(), sexp);
}
