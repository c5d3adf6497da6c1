//! Files as people save them, streams as shells connect them, and exit codes.

use std::fs;
use std::process::Stdio;

use insta::assert_snapshot;

use crate::desk::{Desk, Ran};

const GRAMMAR: &str = "skip SPACE = /\\s+/;\ns = s \"é\"\n  | \"a\";\n";
const READERS: [&str; 9] =
    ["check", "sets", "table", "pda", "rewrite", "parse", "generate", "sample --seed 1", "report"];

/// The same text, as other programs save it.
fn forms(text: &str) -> [Vec<u8>; 4] {
    let (marked, crlf) = (format!("\u{FEFF}{text}"), text.replace('\n', "\r\n"));
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
    [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), marked.into(), crlf.into()]
}

#[test]
fn the_form_of_a_grammar_changes_nothing() {
    let desk = Desk::new(GRAMMAR);
    let run_all = || READERS.map(|reader| desk.feed(&format!("{reader} g.ll"), "a é").ok());
    let clean = run_all();
    for form in forms(GRAMMAR) {
        desk.write("g.ll", form);
        assert_eq!(run_all(), clean);
    }
}

#[test]
fn the_form_of_an_input_changes_nothing() {
    let (desk, input) = (Desk::new(GRAMMAR), "a a é\né a\n");
    let clean = desk.feed("parse g.ll --trace", input);
    assert_eq!(clean.code, 1);
    for form in forms(input) {
        assert_eq!(desk.feed("parse g.ll --trace", form), clean);
    }
}

#[test]
fn an_encoding_is_named_and_never_guessed() {
    let desk = Desk::new(GRAMMAR);
    assert_snapshot!(desk.feed("parse g.ll", b"a\n \xE9").transcript());
    let tree = desk.feed("parse g.ll --encoding latin1 --format sexp", b"a\n \xE9").ok();
    assert_eq!(tree, "(s (s \"a\") \"é\")\n");
    assert!(desk.feed("parse g.ll", b"a\0").err.contains("UTF-16 without a byte-order mark"));
    desk.feed("parse g.ll --encoding utf-16le", b"a\0").ok();
    desk.feed("parse g.ll --encoding latin1", "\u{FEFF}a é").ok();
    assert!(desk.feed("parse g.ll", b"\xFF\xFEa\0b").err.contains("byte 0x62 at offset 4"));
    assert_eq!(desk.run("parse g.ll --encoding klingon").code, 2);
}

#[test]
fn one_unreadable_file_does_not_stop_the_others() {
    let desk = Desk::new(GRAMMAR);
    desk.write("good", "a");
    desk.write("binary", b"\xFF");
    let ran = desk.run("parse g.ll missing . binary good --format json --quiet");
    assert_eq!(ran.code, 2);
    assert_eq!(
        Vec::from_iter(ran.lines().iter().map(|it| it["ok"] == true)),
        [false, false, false, true]
    );
    assert_eq!(ran.err.matches("error: cannot read").count(), 2);
}

#[test]
fn every_subcommand_tells_a_fault_from_a_missing_file() {
    let desk = Desk::new("s = (;");
    for reader in READERS {
        let faulty = desk.run(&format!("{reader} g.ll"));
        assert_eq!((faulty.code, &*faulty.out), (1, ""), "{reader}");
        assert!(faulty.err.contains("g.ll:1:"), "{reader}: {}", faulty.err);
        let missing = desk.run(&format!("{reader} none.ll"));
        assert_eq!(missing.code, 2, "{reader}");
        assert!(missing.err.starts_with("error: cannot read `none.ll`"), "{reader}");
    }
}

#[test]
fn an_import_is_read_by_every_subcommand() {
    let desk = Desk::new("import \"lib/a.ll\";\ns = s a | a;");
    desk.write("lib/a.ll", "token A = /a/;\na = A;");
    for reader in READERS.into_iter().chain(["parse --start a --trace"]) {
        desk.feed(&format!("{reader} g.ll"), "a").ok();
    }
    assert!(desk.run("rewrite g.ll").ok().starts_with("token A = /a/;"));
}

#[test]
fn a_failure_to_write_destroys_nothing() {
    for writer in ["generate", "report"] {
        let desk = Desk::new(GRAMMAR);
        assert_eq!(desk.run(&format!("{writer} g.ll -o ./g.ll")).code, 2);
        assert_eq!(desk.read("g.ll"), GRAMMAR);
        assert_eq!(desk.run(&format!("{writer} g.ll -o no/folder")).code, 2);
        desk.write("g.ll", "s = t;");
        desk.write("old", "old");
        assert_eq!(desk.run(&format!("{writer} g.ll -o old")).code, 1);
        assert_eq!(desk.read("old"), "old");
        assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 2);
    }
}

#[test]
fn a_closed_pipe_is_no_fault_and_hides_none() {
    let desk = Desk::new(GRAMMAR);
    desk.write("good", "a");
    desk.write("bad.ll", "s = t;");
    let run = |words| {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ran = Ran::of(desk.command(words).stdin(Stdio::null()).stdout(writer));
        (ran.code, ran.err)
    };
    for words in ["sample g.ll -n 1000000000", "parse g.ll good", "report g.ll", "completions zsh"]
    {
        assert_eq!(run(words), (0, String::new()), "{words}");
    }
    assert_eq!(run("check bad.ll --json").0, 1);
    assert_eq!(run("parse g.ll").0, 1);
}

#[test]
fn colour_has_to_be_wanted() {
    let desk = Desk::new(GRAMMAR);
    let is_coloured = |words, variables: &[&str]| {
        let ran = Ran::of(desk.command(words).envs(variables.iter().map(|name| (name, "1"))));
        (ran.out + &ran.err).contains('\u{1B}')
    };
    for words in ["table g.ll", "check g.ll --as-written", "parse g.ll --quiet"] {
        assert!(!is_coloured(words, &[]));
        assert!(is_coloured(words, &["CLICOLOR_FORCE"]));
        assert!(!is_coloured(words, &["CLICOLOR_FORCE", "NO_COLOR"]));
    }
}

#[test]
fn help_version_and_completions() {
    let desk = Desk::empty();
    assert_snapshot!(desk.run("--help").ok());
    assert_eq!(desk.run("--version").ok(), concat!("ll1 ", env!("CARGO_PKG_VERSION"), "\n"));
    assert!(desk.run("completions bash").ok().contains("--as-written"));
    assert_eq!(desk.run("").code, 2);
}
