//! What ll1 does before any input is parsed: its faults, its files, and what rustc makes of them.

mod build_script;
mod faults;
mod generated;
mod limits;
mod meta_grammar;
mod readme;

use std::fs;
use std::path::{MAIN_SEPARATOR, Path};

/// Compiles `example.ll` into its own folder. The error has no trace of that folder.
fn compile(folder: &Path) -> Result<(), String> {
    let mut config = ll1_build::Config::new();
    config.out_dir(folder).cargo_directives(false).deny_warnings(true);
    config.compile(folder.join("example.ll")).map_err(|error| {
        let drawing =
            format!("{error:#}").replace(&format!("{}{MAIN_SEPARATOR}", folder.display()), "");
        drawing.trim_end_matches("\n\nerror: warnings are denied").to_owned()
    })
}

/// A new folder with this grammar in it.
fn folder_with(grammar: impl AsRef<[u8]>) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("example.ll"), grammar).unwrap();
    folder
}

/// The text of the parser for a grammar, or its faults.
fn generate(grammar: impl AsRef<[u8]>) -> Result<String, String> {
    let folder = folder_with(grammar);
    compile(folder.path()).map(|()| fs::read_to_string(folder.path().join("example.rs")).unwrap())
}
