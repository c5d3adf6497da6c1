//! Lua: the syntax tree, and the corners of the manual.

use ll1_grammars::lua::ast::{Block, Call, Exp, Field, FuncBody, FuncName, Params, Stat, Var};
use ll1_grammars::lua::parse_chunk;

use crate::table::{Recogniser, accepts, refuses};

pub const SAMPLE: &str = include_str!("samples/queue.lua");
pub const PARSE: Recogniser = |input| parse_chunk(input).map(drop);

fn stats(input: &str) -> Vec<Stat<'_>> {
    parse_chunk(input).unwrap().stats
}

fn name(name: &str) -> Exp<'_> {
    Exp::Var(Var::Name(name))
}

/// An expression of names and operators, with each operation in parentheses.
fn grouped(exp: &Exp<'_>) -> String {
    match exp {
        Exp::Var(Var::Name(name)) => name.to_string(),
        Exp::Binary(left, op, right) => format!("({} {op:?} {})", grouped(left), grouped(right)),
        Exp::Unary(op, operand) => format!("({op:?} {})", grouped(operand)),
        _ => panic!("{exp:?} is no name or operation"),
    }
}

#[test]
fn operators_bind_as_the_manual_says() {
    for (input, expected) in [
        ("a or b and c == d", "(a Or (b And (c Eq d)))"),
        ("a < b | c ~ d & e", "(a Lt (b BitOr (c BitXor (d BitAnd e))))"),
        ("a & b << c .. d + e * f", "(a BitAnd (b Shl (c Concat (d Add (e Mul f)))))"),
        ("a <= b ~= c > d >= e", "((((a Le b) Ne c) Gt d) Ge e)"),
        ("a - b - c >> d", "(((a Sub b) Sub c) Shr d)"),
        ("a / b // c % d", "(((a Div b) FloorDiv c) Mod d)"),
        ("a .. b .. c", "(a Concat (b Concat c))"),
        ("-a ^ b ^ c", "(Neg (a Pow (b Pow c)))"),
        ("a ^ -b * c", "((a Pow (Neg b)) Mul c)"),
        ("not a == #b ~ ~c", "((Not a) Eq ((Len b) BitXor (BitNot c)))"),
    ] {
        let source = format!("return {input}");
        assert_eq!(grouped(&parse_chunk(&source).unwrap().ret.unwrap()[0]), expected);
    }
}

#[test]
fn suffixes_apply_from_the_left() {
    let callee = Exp::Var(Var::Field(name("a").into(), "b")).into();
    let call = Call { callee, method: Some("c"), args: vec![Exp::String("'d'")] };
    let vars = vec![Var::Index(Exp::Call(call.into()).into(), Exp::Numeral("1").into())];
    assert_eq!(stats("a.b:c'd'[1] = nil"), [Stat::Assign { vars, values: vec![Exp::Nil] }]);
}

#[test]
fn a_parenthesis_on_the_next_line_continues_a_call() {
    assert!(matches!(stats("a = b\n(c)()")[..], [Stat::Assign { .. }]));
    assert!(matches!(
        stats("a = b;\n(c)()")[..],
        [Stat::Assign { .. }, Stat::Empty, Stat::Call(_)]
    ));
}

#[test]
fn a_name_in_a_table_is_a_key_or_a_value() {
    let table = Exp::Table(vec![
        Field::Named("a", Exp::Bool(true)),
        Field::Positional(name("a")),
        Field::Keyed(name("a"), Exp::Vararg),
    ]);
    assert_eq!(
        stats("local t <const>, u = {a = true, a; [a] = ...,}"),
        [Stat::Local { names: vec![("t", Some("const")), ("u", None)], values: vec![table] }]
    );
}

#[test]
fn a_function_has_its_name_parameters_and_body() {
    let name = FuncName { path: vec!["a", "b"], method: Some("c") };
    let body = FuncBody {
        params: Params { names: vec!["x", "y"], vararg: true },
        body: Block { stats: vec![], ret: Some(vec![]) },
    };
    assert_eq!(stats("function a.b:c(x, y, ...) return end"), [Stat::Function { name, body }]);
}

#[test]
fn tokens() {
    let valid = [
        "",
        "\u{FEFF}#!lua\nx = 1",
        "x = {3., .5, 1e+9, 0x.1p-2, 0XfE+1}",
        r#"x = "\255\2559\25a\0\u{7FFFFFFF}\u{000000000}""#,
        "x = 'a\\\r\nb\\z \n c'",
        "x = [==[ ]] ]=] ]==] --[[\n]] --[= a line",
    ];
    accepts(PARSE, &valid);
    let invalid = [
        "x = 1\n‸#!lua",
        "x = ‸1..2",
        "x = ‸1or 2",
        "x = ‸0x",
        r#"x = ‸"\256""#,
        r#"x = ‸"\u{80000000}""#,
        r#"x = ‸"\q""#,
        "x = ‸'a\nb'",
        "x = ‸[=[ ]]",
        "‸--[[ x",
        "‸é = 1",
    ];
    refuses(PARSE, &invalid);
}

#[test]
fn faults_have_their_place() {
    let invalid = [
        "a.b‸",
        "f() ‸= 1",
        "(a) ‸= 1",
        "a:b ‸= 1",
        "return 1 ‸x = 2",
        "f(a,‸)",
        "x = {‸,}",
        "function f(...‸, a) end",
        "for a, b ‸= 1, 2 do end",
        "local ‸goto",
    ];
    refuses(PARSE, &invalid);
}
