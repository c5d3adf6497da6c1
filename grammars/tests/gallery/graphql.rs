//! GraphQL: soft keywords, constants, and the specification's lookaheads.

use ll1_grammars::graphql::{nodes, parse_document, tree_document};

use crate::table::{Recogniser, accepts, refuses};

pub const SAMPLE: &str = include_str!("samples/library.graphql");
pub const PARSE: Recogniser = parse_document;

#[test]
fn keywords_are_names() {
    let valid = [
        "query query { query: fragment(on: on, null: type) @true }",
        "type implements implements implements { type: FIELD }",
        "fragment true on on { ...fragment }",
    ];
    accepts(PARSE, &valid);
    refuses(PARSE, &["fragment ‸on on T { a }", "enum E { ‸true }", "directive @a on ‸field"]);
}

#[test]
fn a_constant_holds_no_variable() {
    accepts(PARSE, &["{ a(b: [{c: $d}]) @e(f: $g) }"]);
    refuses(PARSE, &["query($a: T = [{b: ‸$c}]) { d }", "scalar S @a(b: ‸$c)"]);
}

#[test]
fn braces_after_a_type_hold_its_fields() {
    let tree = tree_document("type T { a: B } { c }");
    assert_eq!(tree.errors(), []);
    let definitions = tree.root().descendants().filter_map(nodes::Definition::cast);
    let texts: Vec<_> = definitions.map(|definition| definition.text()).collect();
    assert_eq!(texts, ["type T { a: B }", "{ c }"]);
    refuses(PARSE, &["type T { a ‸}"]);
}

#[test]
fn nothing_is_empty_but_a_value() {
    accepts(PARSE, &["{ a(b: [], c: {}) }"]);
    refuses(PARSE, &["‸", "{‸}", "{ a(‸) }", "type T {‸}", "extend type T‸", "extend schema‸"]);
}

#[test]
fn a_shorthand_query_and_an_extension_have_no_description() {
    refuses(PARSE, &[r#""a" ‸{ b }"#, r#""a" ‸extend scalar S @b"#]);
}

#[test]
fn a_number_runs_into_nothing() {
    accepts(PARSE, &["{ a(b: [0 -0 1-1 10.01 1E+2]) }"]);
    refuses(PARSE, &["{ a(b: [‸01]) }", "{ a(b: [‸1a]) }", "{ a(b: [‸1.]) }", "{ a(b: [‸1.5e]) }"]);
}

#[test]
fn strings() {
    let valid =
        [r#"{ a(b: "\uD83D\uDE00\u{0010FFFF}") }"#, r#"{ a(b: ["""""" """\"""""" """\ """]) }"#];
    accepts(PARSE, &valid);
    let invalid = [
        r#"{ a(b: ‸"\uD83D") }"#,
        r#"{ a(b: ‸"\u{D800}") }"#,
        r#"{ a(b: ‸"\u{110000}") }"#,
        r#"{ a(b: [‸"""c"]) }"#,
        r#"{ a(b: [‸"""\"""]) }"#,
    ];
    refuses(PARSE, &invalid);
}
