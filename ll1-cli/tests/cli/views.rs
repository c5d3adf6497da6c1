//! `ll1 check`, `sets`, `table` and `pda`. The pages under `docs/` show their plain cases.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::desk::{CALCULATOR, Desk, Ran, project_file};

const REPETITIONS: &str = r#"greedy "else";
s = "if" s ("else" s)? | "{" s ** ";" ";"? "}" | "名前"+;"#;

#[test]
fn check_tells_what_it_did() {
    let desk = Desk::new(
        r#"greedy "else";  precedence e { left "+"; }
s = "if" e s ("else" s)? | list ";" | list ".";
list = list "," e | e;
e = e "+" e | "x";
lost = "y";"#,
    );
    assert_snapshot!(desk.run("check g.ll").transcript());
}

#[test]
fn check_as_written_finds_faults_in_tokens_too() {
    let ran = Desk::new("token A = /a*/;\ns = A | A A;").run("check g.ll --as-written --json");
    assert_eq!((ran.code, &*ran.err), (1, ""));
    let faults = ran.json()["diagnostics"].as_array().unwrap().clone();
    assert_eq!(Vec::from_iter(faults.iter().map(|it| it["line"].clone())), [1, 2]);
}

#[test]
fn greedy_does_not_settle_left_recursion() {
    let ran = Desk::new(r#"greedy "a";  s = s "a" | ε;"#).run("check g.ll --as-written");
    assert!(ran.err.contains("first/follow conflict in `s`"), "{}", ran.out);
}

#[test]
fn repetitions_show_as_written() {
    let desk = Desk::new(REPETITIONS);
    assert_snapshot!(desk.run("sets g.ll").ok() + "\n" + &desk.run("table g.ll").ok());
}

#[test]
fn groups_that_read_the_same_stay_apart() {
    let desk = Desk::new(r#"token A = "a";  s = (A "b") "c" ("a" "b");"#);
    assert_eq!(desk.run("sets g.ll --json").json().as_object().unwrap().len(), 3);
}

#[test]
fn wide_tables_fit_the_terminal() {
    let desk = Desk::new(&project_file("grammars/lua.ll"));
    for words in ["sets g.ll", "table g.ll", "table g.ll --rewritten"] {
        let text = Ran::of(desk.command(words).env("COLUMNS", "80")).ok();
        assert!(text.contains("\"elseif\""));
        assert_eq!(text.lines().find(|line| line.chars().count() > 80), None);
        Ran::of(desk.command(words).env("COLUMNS", "0")).ok();
    }
}

/// Runs an automaton, which must never have two moves.
fn accepts(pda: &Value, sentence: &str) -> bool {
    let spelled = |word| if word == "1" { json!("NUMBER") } else { json!(format!("{word:?}")) };
    let mut input: Vec<_> = sentence.split(' ').map(spelled).chain([json!("$")]).rev().collect();
    let (mut state, mut stack) = (&pda["start"], Vec::new());
    while *state != pda["accept"] {
        let fits = |wanted: &Value, from: &[Value]| wanted.is_null() || from.last() == Some(wanted);
        let moves = pda["transitions"].as_array().unwrap().iter().filter(|each| {
            each["from"] == *state && fits(&each["read"], &input) && fits(&each["pop"], &stack)
        });
        let step = match Vec::from_iter(moves)[..] {
            [] => return false,
            [only] => only,
            ref several => panic!("{several:?}"),
        };
        input.pop_if(|_| !step["read"].is_null());
        stack.pop_if(|_| !step["pop"].is_null());
        stack.extend(step["push"].as_array().unwrap().iter().rev().cloned());
        state = &step["to"];
    }
    input.is_empty()
}

#[test]
fn the_automaton_reads_the_language() {
    let desk = Desk::new(&project_file(CALCULATOR));
    assert_eq!(desk.run("pda g.ll --format json").json()["deterministic"], false);
    let pda = desk.run("pda g.ll --rewritten --format json").json();
    assert_eq!(pda["deterministic"], true);
    for sentence in ["1", "- ( 1 + 1 ) ^ - 1 / 1"] {
        assert!(accepts(&pda, sentence), "{sentence}");
    }
    for other in ["1 1", "( 1", "1 )", "1 +"] {
        assert!(!accepts(&pda, other), "{other}");
    }
}

#[test]
fn the_graph_marks_conflicts() {
    assert_snapshot!(Desk::new(r#"s = "a" | "a" "&" | "\\";"#).run("pda g.ll").ok());
}
