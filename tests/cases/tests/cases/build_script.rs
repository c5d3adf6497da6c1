//! What a build script reads, writes and tells Cargo.

use std::fs;
use std::path::Path;
use std::process::Command;

const SOUND: &str = "s = \"a\";\n";

/// Saves the files in a package, runs the script on some grammars, and gives what it prints.
fn run(root: &Path, files: &[(&str, &str)], grammars: &[&str]) -> String {
    for (path, text) in files {
        fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
        fs::write(root.join(path), text).unwrap();
    }
    let mut script = Command::new(env!("CARGO_BIN_EXE_script"));
    let output = script
        .args(grammars)
        .env("CARGO_MANIFEST_DIR", root)
        .env("OUT_DIR", root.join("out"))
        .output()
        .unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    String::from_utf8(output.stdout).unwrap().replace(root.to_str().unwrap(), "").replace('\\', "/")
}

#[test]
fn a_bare_name_is_found_in_three_folders() {
    for path in ["g.ll", "src/g.ll", "grammars/g.ll"] {
        let root = tempfile::tempdir().unwrap();
        assert_eq!(
            run(root.path(), &[(path, SOUND)], &["g.ll"]),
            format!("cargo::rerun-if-changed=/{path}\n")
        );
        assert!(root.path().join("out/g.rs").is_file());
    }
}

#[test]
fn a_missing_grammar_fails_the_build() {
    let printed = run(tempfile::tempdir().unwrap().path(), &[], &["g.ll"]);
    assert!(printed.starts_with("cargo::error=there is no grammar `g.ll`"), "{printed}");
}

#[test]
fn each_import_is_watched_and_taken_once() {
    let files = [
        ("g.ll", "import \"lib/a.ll\"; import \"lib/b.ll\"; s = a b;"),
        ("lib/a.ll", "import \"b.ll\"; import \"../g.ll\"; a = \"a\";"),
        ("lib/b.ll", "b = \"b\";"),
    ];
    let printed = run(tempfile::tempdir().unwrap().path(), &files, &["g.ll"]);
    assert_eq!(
        printed,
        files.map(|(path, _)| format!("cargo::rerun-if-changed=/{path}\n")).concat()
    );
}

#[test]
fn a_fault_fails_the_build_and_leaves_no_old_parser() {
    let root = tempfile::tempdir().unwrap();
    run(root.path(), &[("g.ll", SOUND)], &["g.ll"]);
    let printed = run(root.path(), &[("g.ll", "s = t;")], &["g.ll"]);
    assert!(printed.contains("cargo::error= --> g.ll:1:5\n"), "{printed}");
    assert!(printed.lines().all(|line| line.starts_with("cargo::")));
    assert!(!root.path().join("out/g.rs").exists());
}

#[test]
fn a_warning_does_not_fail_the_build() {
    let root = tempfile::tempdir().unwrap();
    let printed = run(root.path(), &[("g.ll", "s = \"a\"; t = \"b\";")], &["g.ll"]);
    assert!(
        printed.contains("cargo::warning=warning: the rule `t` is unreachable")
            && !printed.contains("cargo::error")
    );
    assert!(root.path().join("out/g.rs").is_file());
}

#[test]
fn an_unchanged_parser_is_not_written_again() {
    let root = tempfile::tempdir().unwrap();
    let parser = root.path().join("out/g.rs");
    run(root.path(), &[("g.ll", SOUND)], &["g.ll"]);
    fs::File::options()
        .write(true)
        .open(&parser)
        .unwrap()
        .set_modified(std::time::UNIX_EPOCH)
        .unwrap();
    run(root.path(), &[("g.ll", "// A comment.\ns = \"a\";\n")], &["g.ll"]);
    assert_eq!(fs::metadata(&parser).unwrap().modified().unwrap(), std::time::UNIX_EPOCH);
}

#[test]
fn two_grammars_cannot_share_a_stem() {
    let root = tempfile::tempdir().unwrap();
    let files = [("g.ll", SOUND), ("old/g.ll", SOUND)];
    assert!(!run(root.path(), &files, &["g.ll", "./g.ll"]).contains("cargo::error"));
    assert!(
        run(root.path(), &files, &["g.ll", "old/g.ll"])
            .contains("cargo::error=`g.ll` and `old/g.ll` would both")
    );
}
