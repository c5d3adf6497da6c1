//! `ll1 parse` and the generated parser say the same of each input.
//!
//! An error is compared as `line:column: message`, and the message lists the whole expected set.

use ll1_grammars::{json, lua};
use ll1_rt::{Error, ErrorKind, Event};
use serde_json::Value;

use crate::desk::{CALCULATOR, Desk, project_file, workspace};
use crate::sentences::{sampled, with_damaged};

fn inputs(grammar: &str) -> (Desk, Vec<String>) {
    let desk = Desk::new(&project_file(grammar));
    let texts = with_damaged(sampled(&desk, "g.ll", 150));
    (desk, texts)
}

fn errors(line: &Value) -> Vec<String> {
    let text = |error: &Value| {
        format!("{}:{}: {}", error["line"], error["column"], error["message"].as_str().unwrap())
    };
    line["errors"].as_array().unwrap().iter().map(text).collect()
}

/// `generated` gives a text's error. One from an action is left out, since the command runs none.
fn assert_first_errors_agree(grammar: &str, generated: fn(&str) -> Option<Error>) {
    let (desk, texts) = inputs(grammar);
    let mut refused = 0;
    for (text, line) in texts.iter().zip(desk.parse_all("g.ll --quiet", &texts)) {
        let error = generated(text);
        if error.as_ref().is_some_and(|error| matches!(error.kind(), ErrorKind::Action(_))) {
            continue;
        }
        assert_eq!(line["ok"], error.is_none(), "{text}");
        assert_eq!(errors(&line).first(), error.as_ref().map(Error::to_string).as_ref(), "{text}");
        if let Some(error) = error {
            let expected = line["errors"][0]["expected"].as_array().unwrap();
            assert_eq!(expected.len(), error.expected().len(), "{text}");
            refused += 1;
        }
    }
    assert!(refused > texts.len() / 4, "only {refused} were refused");
}

#[test]
fn on_json() {
    assert_first_errors_agree("grammars/json.ll", |text| json::parse_json(text).err());
}

#[test]
fn on_lua() {
    assert_first_errors_agree("grammars/lua.ll", |text| lua::parse_chunk(text).err());
}

/// The calculator is no library, so its parser comes from `ll1 generate`, which this tests too.
#[test]
fn on_the_calculator() {
    const MAIN: &str = r#"
        mod calc;
        fn main() {
            for number in 0..std::env::args().nth(1).unwrap().parse().unwrap() {
                let text = std::fs::read_to_string(usize::to_string(&number)).unwrap();
                println!("{}", calc::parse_expr(&text).map_or_else(|e| e.to_string(), |_| "".into()));
            }
        }"#;
    let (desk, texts) = inputs(CALCULATOR);
    let lines = desk.parse_all("g.ll --quiet", &texts);
    let package = "[package]\nname = 'agreement'\nedition = '2024'\n[workspace]";
    let runtime = workspace().join("ll1-rt");
    desk.write("Cargo.toml", format!("{package}\n[dependencies]\nll1-rt.path = {runtime:?}"));
    desk.write("src/main.rs", MAIN);
    desk.run("generate g.ll -o src/calc.rs").ok();
    let generated = desk.cargo_run(&[&texts.len().to_string()]).ok();

    assert_eq!(generated.lines().count(), texts.len());
    assert!(generated.matches("while expecting").count() > texts.len() / 4);
    for ((text, line), generated) in texts.iter().zip(lines).zip(generated.lines()) {
        if !generated.ends_with("division by zero") {
            assert_eq!(errors(&line).first().map_or("", String::as_str), generated, "{text}");
        }
    }
}

#[test]
fn on_the_trees_and_all_errors_of_damaged_lua() {
    /// The span of each node and token, parents first.
    fn spans(node: &Value, all: &mut Vec<[usize; 2]>) {
        all.push(["start", "end"].map(|key| node[key].as_u64().unwrap() as usize));
        node["children"].as_array().into_iter().flatten().for_each(|child| spans(child, all));
    }
    let (desk, texts) = inputs("grammars/lua.ll");
    let lines = desk.parse_all("g.ll", &texts);
    let names: Vec<_> = (0..texts.len()).map(|number| number.to_string()).collect();
    let sexps = desk.run(&format!("parse g.ll --format sexp {}", names.join(" "))).out;
    let sexps: Vec<_> = sexps.lines().filter(|line| line.starts_with('(')).collect();

    assert!(lines.iter().any(|line| errors(line).len() > 1));
    for (number, (text, line)) in texts.iter().zip(&lines).enumerate() {
        let tree = lua::tree_chunk(text);
        assert_eq!(sexps[number], tree.sexp(), "{text}");
        assert_eq!(errors(line), Vec::from_iter(tree.errors().iter().map(Error::to_string)));
        let generated = tree.events().filter_map(|event| match event {
            Event::Open(node) => Some(node.span()),
            Event::Token(token) => Some(token.span()),
            _ => None,
        });
        let mut printed = Vec::new();
        spans(&line["tree"], &mut printed);
        assert_eq!(printed, Vec::from_iter(generated.map(|it| [it.start, it.end])), "{text}");
    }
}
