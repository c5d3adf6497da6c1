//! The gallery's JSON takes the texts that serde_json takes, and gives the same values.

#![no_main]

use std::collections::BTreeMap;

use libfuzzer_sys::fuzz_target;
use ll1_grammars::json::{Parser, Value};
use serde::de::IgnoredAny;
use serde_json::Value as Theirs;

fuzz_target!(|bytes: &[u8]| {
    let text = &*String::from_utf8_lossy(bytes);
    let ours = Parser::new(text).parse_json();
    if ours.as_ref().is_err_and(|error| *error.kind() == ll1_rt::ErrorKind::TooDeep) {
        return;
    }
    // Only ll1 skips a byte-order mark.
    let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    assert_eq!(ours.is_ok(), serde_json::from_str::<IgnoredAny>(text).is_ok(), "{ours:?}");
    // serde_json has no value for half a surrogate pair, a huge number, or deep nesting.
    if let (Ok(ours), Ok(theirs)) = (ours, serde_json::from_str(text)) {
        assert!(is_same(&ours, &theirs), "{ours:?} is not {theirs}");
    }
});

fn is_same(ours: &Value<'_>, theirs: &Theirs) -> bool {
    match (ours, theirs) {
        (Value::Null, Theirs::Null) => true,
        (Value::Bool(a), Theirs::Bool(b)) => a == b,
        (Value::Integer(a), Theirs::Number(b)) => Some(*a) == b.as_i64(),
        (Value::Float(a), Theirs::Number(b)) => Some(a.to_bits()) == b.as_f64().map(f64::to_bits),
        (Value::String(a), Theirs::String(b)) => a == b,
        (Value::Array(a), Theirs::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b))
        }
        (Value::Object(a), Theirs::Object(b)) => {
            // Of members with one name, serde_json keeps the last.
            let a: BTreeMap<_, _> = a.iter().map(|(name, value)| (&**name, value)).collect();
            a.len() == b.len()
                && a.iter().all(|(name, a)| b.get(*name).is_some_and(|b| is_same(a, b)))
        }
        _ => false,
    }
}
