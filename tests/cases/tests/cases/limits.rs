//! Absurd grammars are refused at their cause, and large sane ones are not.

use crate::generate;

fn numbered(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

#[test]
fn absurd_grammars_are_refused() {
    let nested = |opener: &str, inside: &str, closer: &str| {
        opener.repeat(5_000) + inside + &closer.repeat(5_000)
    };
    let doubling = numbered(40, |n| format!("fragment F{} = /(?&F{n})(?&F{n})/;\n", n + 1));
    let rows = [
        (format!("s = {};", nested("(", "\"a\"", ")")), "nested too deeply"),
        (format!("s = {}; w<X> = X;", nested("w<", "\"a\"", ">")), "nested too deeply"),
        (format!("s = \"a\" {};", nested("{", "", "}")), "nested too deeply"),
        (format!("s = \"a\" {{ {} }};", nested("(", "", ")")), "nested too deeply"),
        (format!("s -> {} = \"a\";", nested("Box<", "u8", ">")), "nested too deeply"),
        (format!("{} s = \"a\";", nested("/*", "", "*/")), "nested too deeply"),
        (format!("s = \"a\" {{ {}1 }};", "-".repeat(20_000)), "more than 10000 tokens"),
        (format!("s = {};", "\"a\" ".repeat(501)), "more than 500 symbols"),
        (format!("token T = /{}/; s = T;", nested("(", "a", ")")), "nested parentheses"),
        ("token T = /((a{100}){100}){100}/; s = T;".to_owned(), "more than 10000 parts"),
        (
            format!("fragment F0 = /a/;\n{doubling}token T = /(?&F40)/; s = T;"),
            "more than 10000 parts",
        ),
        ("token A = /c+/; token T = /[ab]*a[ab]{30}/; s = A T;".to_owned(), "`T` grows too large"),
        (
            format!("precedence e {{ {} }} e = \"n\";", "left \"n\";".repeat(65)),
            "more than 64 levels",
        ),
        ("s = f<\"a\">; f<X> = X | \"(\" f<(X X)>;".to_owned(), "`f` grow without end"),
        (
            numbered(300, |n| format!("r{n} = r{} \"a\" | \"b{n}\" r{n}?;", (n + 1) % 300)),
            "too many to rewrite",
        ),
        (
            numbered(70, |n| format!("r{n} = r{0} r{0};", n + 1)) + "r70 = ;",
            "more than 10000 nodes",
        ),
    ];
    for (grammar, words) in rows {
        let fault = generate(&grammar).unwrap_err();
        assert!(
            fault.contains(words) && fault.contains("example.ll:"),
            "wanted {words:?} in {fault:.600}"
        );
    }
}

#[test]
fn a_rewrite_that_doubles_at_each_step_is_refused() {
    let layer = |n: usize| {
        format!("a{n} = \"x\" a{0} | \"y\" a{0};\nb{n} = \"x\" b{0} | \"y\" b{0};\n", n + 1)
    };
    let grammar =
        format!("s = a0 \"p\" | b0 \"q\";\n{}a40 = \"z\"; b40 = \"z\";", numbered(40, layer));
    let fault = generate(grammar).unwrap_err();
    assert!(fault.starts_with("error: first/first conflict in `s`"), "{fault}");
}

#[test]
fn a_long_chain_of_rules_and_a_long_literal_are_fine() {
    let chain = numbered(1000, |n| format!("r{n} = r{} | \"k{n}\";\n", n + 1));
    let code = generate(format!("{chain}r1000 = \"{}\";", "ab".repeat(300))).unwrap();
    assert!(code.contains("fn parse_r1000"));
    assert_eq!(code.matches("p.check_stack()?").count(), 1001 / 64);
}
