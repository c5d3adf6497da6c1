//! No input overflows the stack, while it is parsed or while its value is dropped.

use std::thread;

use ll1_rt::{Error, ErrorKind};

use crate::table::Recogniser;
use crate::{graphql, json, lua, python, toml};

const ROUNDS: usize = 20_000;
/// Too little for recursion over a chain, at even 16 bytes a round.
const CHAIN_STACK: usize = 256 << 10;
/// The least that a platform gives its main thread.
const MAIN_STACK: usize = 1 << 20;

fn on_stack(bytes: usize, parse: Recogniser, input: String) -> Result<(), Error> {
    let thread = thread::Builder::new().stack_size(bytes).spawn(move || parse(&input));
    thread.unwrap().join().unwrap()
}

/// Each row is a start, a part to repeat, and an end.
#[track_caller]
fn chains(parse: Recogniser, rows: &[[&str; 3]]) {
    for row @ [start, round, end] in rows {
        let chain = format!("{start}{}", round.repeat(ROUNDS));
        assert_eq!(on_stack(CHAIN_STACK, parse, format!("{chain}{end}")), Ok(()), "{row:?}");
        // An error drops the part that is built.
        let error = on_stack(CHAIN_STACK, parse, format!("{chain}{end}?")).unwrap_err();
        assert_eq!(error.found(), Some("?"), "{row:?}");
    }
}

/// Each row is a start, and an opener to repeat.
#[track_caller]
fn nests(parse: Recogniser, rows: &[[&str; 2]]) {
    for row @ [start, opener] in rows {
        let input = format!("{start}{}", opener.repeat(ROUNDS));
        let error = on_stack(MAIN_STACK, parse, input).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::TooDeep | ErrorKind::OutOfStack), "{row:?}");
    }
}

#[test]
fn json() {
    chains(json::PARSE, &[["[", "1,", "1]"], ["{", r#""":1,"#, r#""":1}"#]]);
    nests(json::PARSE, &[["", "["], ["", r#"{"":"#]]);
}

#[test]
fn lua() {
    let rows = [
        ["x = a", ".b", ""],
        ["a", "[1]:b()''", ""],
        ["x = ", "1 + ", "1"],
        ["x = ", "a .. ", "a"],
        ["x = ", "- ", "1"],
        ["x = ", "2 ^ -", "1"],
        ["x = {(function() return ", "a.b or ", "a end)}"],
        ["if a then ", "elseif a then ", "end"],
    ];
    chains(lua::PARSE, &rows);
    let rows = [
        ["x = ", "("],
        ["x = ", "{"],
        ["x = ", "a[1 + "],
        ["x = ", "- f("],
        ["", "do "],
        ["", "return function() "],
    ];
    nests(lua::PARSE, &rows);
}

#[test]
fn toml() {
    chains(toml::PARSE, &[["", "a.", "a = 1"], ["a = [", "1,\n", "]"], ["", "[a]\n", ""]]);
    nests(toml::PARSE, &[["a = ", "["], ["a = ", "{a = "]]);
}

#[test]
fn graphql() {
    chains(graphql::PARSE, &[["{", "a ", "}"], ["union U = ", "A | ", "A"]]);
    nests(graphql::PARSE, &[["", "{a"], ["{a(b: ", "[{c: "], ["query($a: ", "["]]);
}

#[test]
fn python() {
    let rows = [
        ["a", ".b", ""],
        ["", "not ", "a"],
        ["", "2 ** -", "1"],
        ["", "a if b else ", "c"],
        ["", "lambda: ", "a"],
        ["[a ", "for a in b if c ", "]"],
    ];
    chains(python::PARSE, &rows);
    nests(python::PARSE, &[["", "("], ["", "f(a="], ["", "{1: "], ["", "lambda a="]]);
}
