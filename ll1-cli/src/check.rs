//! `ll1 check`: the faults of a grammar, or else what was done to it.

use std::io::{self, Write};
use std::path::PathBuf;

use ll1_build::stages::{
    self, Checked, Diagnostic, Diagnostics, Lists, Reason, Reported, Sets, Severity, Sources,
    Table, listed,
};
use serde_json::{Value, json};

use crate::console::{Console, GOOD};
use crate::failure::Result;
use crate::grammar_file::GrammarFile;
use crate::reasons;

/// Find the faults that would fail the build
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ll1 check calc.ll               Would this grammar compile?
  ll1 check calc.ll --as-written  Is it LL(1) by the textbook?")]
pub struct Args {
    /// The grammar, a .ll file
    grammar: PathBuf,
    /// Ask whether it is LL(1) with no rewriting
    #[arg(long)]
    as_written: bool,
    /// Print the verdict and the faults as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args, console: &mut Console) -> Result {
    let mut file = GrammarFile::read(&args.grammar)?;
    let (outcome, diagnostics) = file.run(|sources, diagnostics| {
        if args.as_written {
            check_as_written(sources, diagnostics).map(|()| None)
        } else {
            stages::check(sources, diagnostics).map(Some)
        }
    });
    if args.json {
        let found = diagnostics.sorted().into_iter().map(|each| to_json(each, &file.sources));
        let verdict = json!({ "ok": outcome.is_ok(), "diagnostics": Value::from_iter(found) });
        writeln!(console, "{verdict}")?;
        return Ok(outcome.map(drop)?);
    }
    file.show(&diagnostics, console);
    let checked = outcome?;
    let changes = checked.as_ref().map(changes).unwrap_or_default();
    let how = if changes.is_empty() { "as written" } else { "after rewriting" };
    let ok = console.colour.paint(GOOD, "ok");
    writeln!(console, "{ok}: {} is LL(1) {how}", args.grammar.display())?;
    for change in changes {
        writeln!(console, "  {change}")?;
    }
    if let Some(checked) = &checked {
        write_greedy(checked, &file, console)?;
    }
    Ok(())
}

fn check_as_written(
    sources: &mut Sources,
    diagnostics: &mut Diagnostics,
) -> std::result::Result<(), Reported> {
    let grammar = stages::load(sources, Lists::RightRecursive, diagnostics)?;
    let sets = Sets::of(&grammar);
    let rules = stages::check_sound(&grammar, diagnostics)
        .and_then(|_| Table::of(&grammar, &sets).check(&grammar, &sets, diagnostics));
    let patterns = stages::read_patterns(&grammar, diagnostics)?;
    stages::build_lexer(&grammar, &patterns, None, diagnostics)?;
    rules
}

fn to_json(diagnostic: &Diagnostic, sources: &Sources) -> Value {
    let (line, column) = sources.line_and_column(diagnostic.span);
    json!({
        "severity": if diagnostic.severity == Severity::Error { "error" } else { "warning" },
        "file": sources[diagnostic.span.file].name.to_string_lossy(),
        "line": line,
        "column": column,
        "message": diagnostic.message,
        "notes": diagnostic.notes,
        "helps": diagnostic.helps,
    })
}

/// A line for each kind of rewriting, with the rules that needed it.
fn changes(checked: &Checked) -> Vec<String> {
    let grammar = &checked.sound.grammar;
    let rules = reasons::by_rule(grammar, &checked.automata);
    let line = |words: &str, is_meant: fn(&Reason) -> bool| {
        let meant = rules.iter().filter(|(_, reasons)| reasons.iter().copied().any(is_meant));
        let names = listed(meant.map(|(&rule, _)| format!("`{}`", grammar[rule].name)), "and");
        (!names.is_empty()).then(|| format!("{words} {names}"))
    };
    let lines = [
        line("precedence applied to", |reason| matches!(reason, Reason::Precedence)),
        line("left recursion removed from", |reason| matches!(reason, Reason::LeftRecursion(_))),
        line("common prefixes factored in", |reason| {
            !matches!(reason, Reason::Precedence | Reason::LeftRecursion(_))
        }),
    ];
    lines.into_iter().flatten().collect()
}

fn write_greedy(checked: &Checked, file: &GrammarFile, out: &mut impl Write) -> io::Result<()> {
    for settled in &checked.automata.settled {
        let token = &checked.sound.grammar[settled.token].name;
        let symbol: Vec<_> = file.sources.text(settled.place).split_whitespace().collect();
        let place = file.place(settled.place);
        writeln!(out, "  greedy {token} continues `{}` at {place}", symbol.join(" "))?;
    }
    Ok(())
}
