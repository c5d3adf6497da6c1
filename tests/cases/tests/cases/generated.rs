//! The generated code: how it reads, and what rustc says of it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::{compile, folder_with, generate};

const CALCULATOR: &str = include_str!("../../../../demo-calculator/calc.ll");

/// The code without its tables, in which any change would drown the rest.
fn readable(grammar: &str) -> String {
    let code = generate(grammar).unwrap();
    let is_table = |line: &&str| line.contains("\\0") || line.starts_with("// Generated");
    code.lines().filter(|line| !is_table(line)).flat_map(|line| [line, "\n"]).collect()
}

#[test]
fn code_of_the_calculator() {
    insta::assert_snapshot!(readable(CALCULATOR));
}

#[test]
fn code_of_lists_keywords_and_a_tree() {
    insta::assert_snapshot!(readable(
        r#"tree;
        skip SPACE = / +/;
        token NAME = /[a-z]+/;
        pub call -> usize = "do"? f:NAME "(" args:NAME ** "," ")" { f.len() + args.len() };"#
    ));
}

#[test]
fn a_grammar_pays_only_for_what_it_uses() {
    let code = generate(CALCULATOR).unwrap();
    for word in ["Tree", "Kind {", "LAYOUT", "DELIMITERS", "TableLexer", "advance_in"] {
        assert!(!code.replace("RawKind", "").contains(word), "{word}");
    }
    assert!(generate("token LONG = /a+b/; s = (LONG | \"a\")*;").unwrap().contains("TableLexer"));
}

#[test]
fn the_same_grammar_gives_the_same_bytes() {
    for example in
        ll1_cases::pages::examples().unwrap().into_iter().filter(|example| !example.is_faulty)
    {
        let [first, second] = [(); 2].map(|()| {
            let folder = tempfile::tempdir().unwrap();
            example.write_to(folder.path()).unwrap();
            compile(folder.path()).unwrap();
            fs::read(folder.path().join("example.rs")).unwrap()
        });
        assert!(first == second, "{}", example.name);
    }
}

/// Type-checks a library, and gives rustc's complaints.
fn rustc(root: &Path, edition: &str, more: &[&str]) -> Result<(), String> {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
    rustc.args(["--crate-type=lib", "--emit=metadata", "--edition", edition]).args(more).arg(root);
    let output = rustc.output().unwrap();
    let complaints = String::from_utf8_lossy(&output.stderr).into_owned();
    if output.status.success() && complaints.is_empty() { Ok(()) } else { Err(complaints) }
}

static RUNTIME: LazyLock<PathBuf> = LazyLock::new(|| {
    // Test runners may run each test in a process of its own.
    let folder =
        Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("runtime-{}", std::process::id()));
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../ll1-rt/src/lib.rs");
    rustc(&root, "2024", &["--crate-name=ll1_rt", "--out-dir", folder.to_str().unwrap()]).unwrap();
    folder.join("libll1_rt.rmeta")
});

fn check_library(folder: &Path, source: &str, edition: &str) -> Result<(), String> {
    compile(folder).unwrap();
    fs::write(folder.join("lib.rs"), source).unwrap();
    let runtime = format!("ll1_rt={}", RUNTIME.display());
    rustc(
        &folder.join("lib.rs"),
        edition,
        &["--extern", &runtime, "--out-dir", folder.to_str().unwrap()],
    )
}

#[test]
fn a_strict_crate_without_std_takes_it_bare_in_every_edition() {
    let folder = folder_with(
        "tree; token N = /[0-9]/; pub s -> usize = v:N* \"!\" n:s { v.len() + n } | \".\" { 0 };",
    );
    let source = "//! Docs.\n#![no_std] #![forbid(unsafe_code)] #![deny(warnings, missing_docs)] include!(\"example.rs\");";
    for edition in ["2018", "2021", "2024"] {
        assert_eq!(check_library(folder.path(), source, edition), Ok(()));
    }
}

#[test]
fn rustc_names_the_place_in_the_grammar() {
    let rows = [
        ("s -> u32\n    = \"x\" { 1 }\n    | n:\"é\" { n };", "example.ll.rs:3:15"),
        ("s -> u8 = \"a\" { 1 } | \"b\" { 2 } | \"c\" { 'c' };", "example.ll.rs:1:41"),
        ("s -> u8 = \"a\" {?\n\tlet x = 1;\n\tOk(y) };", "example.ll.rs:3:5"),
        ("s -> Mising = \"a\" { todo!() };", "example.ll.rs:1:6"),
        ("\nuse crate::nowhere;\ns = \"a\";", "example.ll.rs:2:5"),
        ("\n\nerror Mising;\ns = \"a\";", "example.ll.rs:3:7"),
        ("token N = /n/;\ns -> u8 = \"(\" s \")\" | N;", "example.ll.rs:2:23"),
        ("import \"lib.ll\"; s = t;", "lib.ll.rs:2:11"),
    ];
    for (grammar, place) in rows {
        let folder = folder_with(grammar);
        fs::write(folder.path().join("lib.ll"), "\nt = \"t\" { 1 };").unwrap();
        let complaints =
            check_library(folder.path(), "include!(\"example.rs\");", "2024").unwrap_err();
        assert!(complaints.contains(&format!("{place}\n")), "wanted {place} in {complaints}");
    }
}
