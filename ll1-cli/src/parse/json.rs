//! The line of JSON for one input.

use std::io::{self, Write};

use ll1_build::stages::{Interpreter, Outcome};
use ll1_rt::Event;
use serde_json::{Value, json};

use super::Job;
use super::tree::Tree;

pub fn write(
    job: &Job<'_>,
    name: &str,
    outcome: &Outcome<'_>,
    out: &mut impl Write,
) -> io::Result<()> {
    let errors = outcome.tree.errors();
    write!(out, r#"{{"file":{},"ok":{},"errors":["#, Value::from(name), errors.is_empty())?;
    for (number, (error, expected)) in errors.iter().zip(&outcome.expected).enumerate() {
        let expected: Vec<_> = expected.iter().map(|&token| &job.grammar[token].name).collect();
        let error = json!({
            "line": error.line(),
            "column": error.column(),
            "message": error.message().to_string(),
            "found": error.found(),
            "expected": expected,
        });
        write!(out, "{}{error}", if number == 0 { "" } else { "," })?;
    }
    write!(out, "]")?;
    if !job.args.quiet {
        write!(out, r#","tree":"#)?;
        write_tree(&outcome.tree, &job.interpreter, out)?;
    }
    writeln!(out, "}}")
}

/// The line for a file that never reached the parser.
pub fn write_unread(
    name: &str,
    place: Option<(usize, usize)>,
    message: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    let (line, column) = place.unzip();
    let error = json!({
        "line": line, "column": column, "message": message, "found": null, "expected": [],
    });
    writeln!(out, "{}", json!({ "file": name, "ok": false, "errors": [error] }))
}

/// A [`Value`] would be built, printed and dropped by recursion, so this goes by events.
fn write_tree(tree: &Tree<'_>, names: &Interpreter, out: &mut impl Write) -> io::Result<()> {
    let mut has_sibling = false;
    for event in tree.events() {
        let (kind, span) = match event {
            Event::Open(node) => (node.kind(), node.span()),
            Event::Token(token) => (token.kind(), token.span()),
            _ => {
                has_sibling = true;
                write!(out, "]}}")?;
                continue;
            }
        };
        write!(out, r#"{}{{"kind":"#, if has_sibling { "," } else { "" })?;
        serde_json::to_writer(&mut *out, names.name(kind))?;
        write!(out, r#","start":{},"end":{}"#, span.start, span.end)?;
        has_sibling = matches!(event, Event::Token(_));
        if let Event::Token(token) = event {
            write!(out, r#","text":"#)?;
            serde_json::to_writer(&mut *out, token.text())?;
            write!(out, "{}}}", if token.is_skip() { r#","skip":true"# } else { "" })?;
        } else {
            write!(out, r#","children":["#)?;
        }
    }
    Ok(())
}
