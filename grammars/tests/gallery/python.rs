//! Python: indentation, parameters, and tokens.

use ll1_grammars::python::{nodes, parse_file_input, tree_file_input};

use crate::table::{Recogniser, accepts, refuses};

pub const SAMPLE: &str = include_str!("samples/tasks.py");
pub const PARSE: Recogniser = parse_file_input;

#[test]
fn indentation_ends_a_block() {
    let tree = tree_file_input("def f():\n  def g():\n    a\n  b\nc\n");
    let functions = tree.root().descendants().filter_map(nodes::Funcdef::cast);
    let bodies: Vec<_> = functions.map(|def| def.body().unwrap().text().trim()).collect();
    assert_eq!(bodies, ["def g():\n    a\n  b", "a"]);
}

#[test]
fn lines() {
    let valid =
        ["", "# only this", "if a:\r\n\tb\r\n", "if a:\n  b", "a = (\n1,\n  2)", "a \\\n+ b"];
    accepts(PARSE, &valid);
    let invalid = [
        " ‸a",
        "if a:\n‸b",
        "if a:\n    b\n  ‸c",
        "if a:\n\tb\n        ‸c",
        "a +‸\nb",
        "if a: ‸if b: c",
        "a;‸;",
    ];
    refuses(PARSE, &invalid);
}

#[test]
fn parameters_keep_their_order() {
    accepts(PARSE, &["def f(a, /): b", "def f(a, /, b=1, *c: d, e, **f,): g", "lambda *, a: b"]);
    refuses(PARSE, &["def f(‸/): a", "def f(*a, ‸/): b", "def f(**a, ‸b): c", "def f(*a, ‸*b): c"]);
}

#[test]
fn expressions() {
    accepts(PARSE, &["f(a := 1, b=2)", "{a: b for a in c}", "{*a, b}", "a[::]", "a is not not_b"]);
    refuses(
        PARSE,
        &["a ‸:= 1", "f(a.b‸=1)", "{a: b, c‸}", "[a, b ‸for c in d]", "a[‸]", "a + ‸not b"],
    );
}

#[test]
fn tokens() {
    accepts(PARSE, &["größe = 0_0, 09.5, 09j, 1.e5, 0B_1", "1if a else 2", "''''a'''", r"Rb'\''"]);
    refuses(PARSE, &["0‸9", "1‸_", "a‸€", "b‸'é'", "ur‸''", "'' ‸b''", "‸'''a'", "‸'a\nb'"]);
}

#[test]
fn later_syntax_is_refused() {
    refuses(PARSE, &["match ‸a:\n  case 1: b", "with (a ‸as b): c", "@a‸[0]\ndef f(): b"]);
}
