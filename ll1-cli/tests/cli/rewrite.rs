//! `ll1 rewrite` prints a grammar that is LL(1) as written, and has the same language.

use insta::assert_snapshot;
use serde_json::Value;

use crate::desk::{CALCULATOR, Desk, project_file};
use crate::sentences::{sampled, with_damaged};

/// Compares the two grammars on sentences of each, whole and damaged.
fn assert_rewrites(desk: &Desk) {
    desk.write("new.ll", desk.run("rewrite g.ll").ok());
    desk.run("check new.ll --as-written").ok();
    let texts = with_damaged([sampled(desk, "g.ll", 80), sampled(desk, "new.ll", 40)].concat());
    let first_error = |line: &Value| {
        let error = &line["errors"][0];
        let mut expected = error["expected"].as_array().cloned().unwrap_or_default();
        expected.sort_by_key(Value::to_string);
        (error["line"].clone(), error["column"].clone(), expected)
    };
    let [old, new] = ["g.ll -q", "new.ll -q"].map(|words| desk.parse_all(words, &texts));
    for ((text, old), new) in texts.iter().zip(&old).zip(&new) {
        assert_eq!(first_error(old), first_error(new), "{text}");
    }
}

macro_rules! project_grammars {
    ($($name:ident: $path:expr,)*) => {$(
        #[test]
        fn $name() {
            assert_rewrites(&Desk::new(&project_file($path)));
        }
    )*};
}

project_grammars! {
    calculator: CALCULATOR,
    graphql: "grammars/graphql.ll",
    json: "grammars/json.ll",
    lua: "grammars/lua.ll",
    python: "grammars/python.ll",
    toml: "grammars/toml.ll",
}

macro_rules! small_grammars {
    ($($name:ident: $rules:expr,)*) => {$(
        #[test]
        fn $name() {
            let desk = Desk::new(concat!("skip SPACE = / +/;\n", $rules));
            assert_snapshot!(desk.run("rewrite g.ll --steps").ok());
            assert_rewrites(&desk);
        }
    )*};
}

small_grammars! {
    classic: r#"E = E "+" T | T;  T = T "*" F | F;  F = "(" E ")" | "id";"#,
    nothing_to_do: r#"s -> u8 = a:("a" | ε) "b"+ ("c" ** ("," | ";")) #label { 1 } | ("d"+)? "e";"#,
    indirect_recursion: r#"A = B "a" | "x";  B = C "b" | "y";  C = A "c";"#,
    trailing_separator: r#"s = "[" ("a" ++ "," ","?)? "]";"#,
    list_that_needs_factoring: r#"s = "[" ("a" ++ ",") ** ("," ";") "]";"#,
    parameters: r#"s = list<"a"> list<"+"> list<t>;  list<X> = list<X> "," X | X;  t = "t";"#,
    names_that_are_taken: r#"token E'' = "x";  E = E "+" E' | E';  E' = E' "*" E'' | E'';"#,
    dangling_else: r#"greedy "else" "x";  s = "if" s | "if" s "else" s | "x";"#,
    precedence: r#"
        precedence e { nonassoc "<"; left "+" "-"; left "*"; prefix "-"; right "^"; postfix "!"; }
        e = e op e | "-" e | e "!" | "(" e ")" | "x";
        op = "<" | "+" | "-" | "*" | "^";"#,
    loose_postfix: r#"precedence e { postfix "!"; left "*"; }  e = e "!" | e "*" e | "x";"#,
    operator_that_starts_with_an_option: r#"
        precedence e { left "not" "in"; left "+"; }
        e = e op e | "x";  op = "not"? "in" | "+";"#,
    reserved_literals: r#"token NAME = /[a-z]+/;  s = NAME+;  lost = "if" | "?";"#,
}

#[test]
fn a_keyword_of_a_lost_rule_stays_reserved() {
    let desk = Desk::new(r#"token NAME = /[a-z]+/;  s = NAME;  lost = "if";"#);
    desk.write("new.ll", desk.run("rewrite g.ll").ok());
    assert_eq!(desk.feed("parse new.ll", "if").code, 1);
    assert_eq!(desk.feed("parse new.ll", "of").code, 0);
}

#[test]
fn what_plain_rules_cannot_say_is_in_a_comment() {
    let rules = r#"precedence e { prefix "!"; nonassoc "<"; }  e = e "<" e | "!" e | "x";"#;
    assert_snapshot!(Desk::new(rules).run("rewrite g.ll").ok());
}
