//! Runs ll1 in process.

use std::fmt::Display;

use ll1_build::stages::{self, Checked, Diagnostics, Interpreter, Severity, Sources};

use crate::trees::Seen;

/// Says which grammar and input were in hand, if a check or ll1 itself panics.
pub struct Blame<'a>(pub &'a dyn Display);

impl Drop for Blame<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("--- with:\n{}", self.0);
        }
    }
}

/// Checks a grammar. The error is its rendered faults, which must be the grammar's and not ll1's.
pub fn check(text: &str) -> Result<Checked, String> {
    let (mut sources, mut diagnostics) = (Sources::from_text("g.ll", text), Diagnostics::default());
    let checked = stages::check(&mut sources, &mut diagnostics);
    let errors = diagnostics.sorted().into_iter().filter(|it| it.severity == Severity::Error);
    let report: String = errors.map(|error| error.render(&sources, false) + "\n").collect();
    assert_eq!(checked.is_ok(), report.is_empty(), "{report}");
    assert!(!report.contains("fault in ll1"), "{report}");
    checked.map_err(|_| report)
}

pub fn interpret(interpreter: &Interpreter, input: &str) -> Seen {
    Seen::new(&interpreter.parse(0, input).tree, input, |kind| interpreter.name(kind))
}

/// Runs a test on the stack that the stages need.
pub fn with_stack(test: impl FnOnce() + Send) {
    stages::with_stack(test).expect("a thread can be started");
}

/// A test must not pass because it had nothing to check.
#[track_caller]
pub fn assert_share(what: &str, part: usize, whole: usize, least_percent: usize) {
    println!("{what}: {part} of {whole}");
    assert!(whole > 0 && part * 100 >= whole * least_percent, "{what}: only {part} of {whole}");
}
