//! Any bytes are a grammar that generates Rust, or have faults that can be drawn.
//!
//! What follows a form feed is an input for that grammar.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use ll1_build::stages::{Diagnostics, Severity, Source, Sources, UserCode, check, with_stack};

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let mut parts = bytes.splitn(2, |&byte| byte == b'\x0C');
    let source = Source::new("fuzz.ll", "fuzz.ll", parts.next().unwrap_or_default());
    // A run must not depend on the files of the machine.
    if source.text.contains("import") {
        return Corpus::Reject;
    }
    let input = parts.next().map(String::from_utf8_lossy);
    with_stack(|| run(source, input.as_deref())).expect("a thread can be started");
    Corpus::Keep
});

fn run(source: Source, input: Option<&str>) {
    let (mut sources, mut diagnostics) = (Sources::new(source), Diagnostics::default());
    let outcome = check(&mut sources, &mut diagnostics).and_then(|checked| {
        if let Some(input) = input {
            ll1_fuzz::check_tree(&checked.interpreter().parse(0, input).tree, input);
        }
        checked.generate(&sources, "fuzz", UserCode::InPlace, &mut diagnostics)?;
        checked.generate(&sources, "fuzz", UserCode::Inline, &mut diagnostics)
    });
    let report = diagnostics.render(&sources, false);
    let all = diagnostics.sorted();
    assert_eq!(outcome.is_err(), all.iter().any(|it| it.severity == Severity::Error), "{report}");
    assert!(all.iter().flat_map(|it| &it.notes).all(|it| !it.contains("fault in ll1")), "{report}");
}
