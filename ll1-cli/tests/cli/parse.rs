//! `ll1 parse`.

use insta::assert_snapshot;

use crate::desk::{CALCULATOR, Desk, project_file};
use crate::sentences::{sampled, with_damaged};

#[test]
fn many_files_come_in_their_order() {
    let desk = Desk::new(r#"s = "a"*;"#);
    let texts: Vec<_> = (0..300).rev().map(|length| "a".repeat(length)).collect();
    for (text, line) in texts.iter().zip(desk.parse_all("g.ll", &texts)) {
        assert_eq!(line["tree"]["end"], text.len());
    }
}

#[test]
fn several_files_are_named_and_counted() {
    let desk = Desk::new(&project_file(CALCULATOR));
    desk.write("good", "1");
    desk.write("bad", "1 + * 2\n+ (3 4)");
    assert_snapshot!(desk.feed("parse g.ll good bad - --format sexp", "2").transcript());
}

#[test]
fn any_plain_rule_can_be_the_start() {
    let desk = Desk::new(r#"pub a = "a" list<b>; b = "b"; pub c = "c"; lost = "d"; list<X> = X*;"#);
    for (rule, text) in [("a", "a"), ("b", "b"), ("c", "c"), ("lost", "d")] {
        let out = desk.feed(&format!("parse g.ll --start {rule} --trace --format sexp"), text).ok();
        assert!(out.contains(&format!("accept\n\n({rule} \"{text}\"")), "{out}");
    }
    assert_snapshot!(desk.run("parse g.ll --start list").transcript());
}

#[test]
fn a_deep_tree_takes_linear_space_in_every_format() {
    const DEPTH: usize = 100_000;
    let desk = Desk::new(r#"s = s "a" | "a";"#);
    for format in ["tree", "sexp", "json", "dot"] {
        let out = desk.feed(&format!("parse g.ll --format {format}"), "a".repeat(DEPTH)).ok();
        assert!((DEPTH..DEPTH * 300).contains(&out.len()), "{format}: {}", out.len());
    }
    let trace = desk.feed("parse g.ll --trace --quiet", "a".repeat(DEPTH / 10)).ok();
    assert!(trace.lines().all(|line| line.chars().count() <= 100));
}

#[test]
fn a_deep_outline_starts_again_at_the_margin() {
    let desk = Desk::new(r#"s = "a" s | "b";"#);
    let outline = desk.feed("parse g.ll", "a".repeat(33) + "b").ok();
    assert!(outline.ends_with("└─ s\n+32 ├─ \"a\"\n+32 └─ s\n+32    └─ \"b\"\n"), "{outline}");
}

#[test]
fn every_error_is_reported() {
    let desk = Desk::new(r#"s = ("a" "b" "c" "d" ";")*;"#);
    let ran = desk.feed("parse g.ll --quiet", "abcd;abd;abcd;".repeat(150));
    assert_eq!(ran.err.matches("found \"d\"").count(), 150);
}

#[test]
fn a_carriage_return_is_explained() {
    let ran = Desk::new(r#"s = "a" "\n";"#).feed("parse g.ll", "a\r\n");
    assert!(ran.err.contains("the line ends in CRLF"), "{}", ran.err);
}

#[test]
fn a_trace_stops_at_the_first_error() {
    let desk = Desk::new(
        r#"skip SPACE = / /; precedence e { prefix "!"; nonassoc "<"; }
           e = e "<" e | "!" e | "(" e ")" | "x";"#,
    );
    let last = |text| {
        let trace = desk.feed("parse g.ll --trace --quiet", text).out;
        trace.trim_end().rsplit("  ").next().unwrap().to_owned()
    };
    assert_eq!(last("x < x"), "accept");
    assert_eq!(last("x x"), r#"error: no cell for e' and "x""#);
    assert_eq!(last("( x"), r#"error: $ is not ")""#);
    assert_eq!(last("? x"), "error: no cell for e and UNKNOWN");
    assert_eq!(last("! x < x < x"), r#"error: found "<" while expecting end of input"#);
    assert_eq!(desk.run("parse g.ll --trace --format json").code, 2);
}

/// These have layout, soft keywords and local tokens.
#[test]
fn a_trace_accepts_just_what_parses() {
    for name in ["python", "graphql", "toml"] {
        let desk = Desk::new(&project_file(&format!("grammars/{name}.ll")));
        let texts = with_damaged(sampled(&desk, "g.ll", 15));
        let lines = desk.parse_all("g.ll --quiet", &texts);
        let files: Vec<_> = (0..texts.len()).map(|number| number.to_string()).collect();
        let traces = desk.run(&format!("parse g.ll --trace --quiet {}", files.join(" "))).out;
        let ends = traces.lines().filter(|it| it.ends_with("  accept") || it.contains("  error: "));
        let accepted: Vec<_> = ends.map(|end| end.ends_with("accept")).collect();
        assert_eq!(accepted, Vec::from_iter(lines.iter().map(|line| line["ok"] == true)), "{name}");
    }
}
