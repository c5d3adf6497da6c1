//! TOML: tokens that depend on their place, and lines that matter.

use ll1_grammars::toml::{parse_toml, tree_toml};

use crate::table::{Recogniser, accepts, refuses};

pub const SAMPLE: &str = include_str!("samples/settings.toml");
pub const PARSE: Recogniser = parse_toml;

#[test]
fn a_value_is_a_key_before_the_equals_sign() {
    for (text, kind) in
        [("true", "boolean"), ("12", "integer"), ("inf", "float"), ("1979-05-27", "date_time")]
    {
        let sexp = format!(r#"(toml (keyval (key "{text}") "=" ({kind} "{text}")))"#);
        assert_eq!(tree_toml(&format!("{text} = {text}")).sexp(), sexp);
    }
}

#[test]
fn double_brackets_are_one_token_only_in_a_header() {
    accepts(PARSE, &["[[a]]", "a = [[1]]", "a = [[{b = [[]]}]]"]);
    refuses(PARSE, &["[ ‸[a]]", "[[a‸] ]", "[a]‸]"]);
}

#[test]
fn only_an_array_spans_lines() {
    accepts(PARSE, &["", "\r\n\n", "a = [\n1 # one\n,\n2,\n]"]);
    refuses(PARSE, &["a =‸\n1", "a = {‸\n}", "a = {b = 1,‸}", "a = 1 ‸b = 2", "a = [‸,]", "‸\r"]);
}

#[test]
fn numbers_and_dates() {
    accepts(PARSE, &["a = [+0, -1_0, 0xdead_BEEF, 1e06, -nan]", "a = 1979-05-27 # no time"]);
    refuses(PARSE, &["a = 0‸1", "a = 1‸__0", "a = 1‸.", "a = +0‸x1", "a = 12‸:30"]);
}

#[test]
fn strings() {
    accepts(PARSE, &[r#"a = "\uD7FF\U0010FFFF""#, r#"a = """""a""""""#, "a = \"\"\"\\ \n\"\"\""]);
    let invalid = [
        r#"a = ‸"\uD800""#,
        r#"a = ‸"\U00110000""#,
        r#"a = ‸"\e""#,
        "a = ‸'\x7F'",
        "a = '''a'''''‸'",
        "‸'''a''' = 1",
        "# a‸\0",
    ];
    refuses(PARSE, &invalid);
}

#[test]
fn what_is_no_matter_of_syntax_passes() {
    accepts(PARSE, &["a = 1\na = 2", "a = 1979-02-30", "a = 99999999999999999999"]);
}
