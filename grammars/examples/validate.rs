//! Checks the syntax of files: `validate LANGUAGE FILE…`.
//!
//! Prints a line for each file, `FILE: ok` or `FILE:LINE:COLUMN: message`. Exits with 1 if any
//! file failed, and with 2 for wrong usage.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use ll1_grammars::{graphql, json, lua, python, toml};

type Check = fn(&str) -> Result<(), ll1_rt::Error>;

const LANGUAGES: &[(&str, Check)] = &[
    ("json", |text| json::parse_json(text).map(drop)),
    ("lua", |text| lua::parse_chunk(text).map(drop)),
    ("toml", toml::parse_toml),
    ("graphql", graphql::parse_document),
    ("python", python::parse_file_input),
];

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [language, files @ ..] = &arguments[..] else { return usage() };
    let check = match LANGUAGES.iter().find(|(name, _)| language == name) {
        Some(&(_, check)) if !files.is_empty() => check,
        _ => return usage(),
    };

    let mut code = ExitCode::SUCCESS;
    for file in files.iter().map(Path::new) {
        let verdict = validate(file, check).map(|()| " ok".into()).unwrap_or_else(|fault| {
            code = ExitCode::FAILURE;
            fault
        });
        // `println!` would panic once the reader of a pipe has gone.
        if writeln!(io::stdout(), "{}:{verdict}", file.display()).is_err() {
            return ExitCode::FAILURE;
        }
    }
    code
}

fn usage() -> ExitCode {
    let names: Vec<_> = LANGUAGES.iter().map(|&(name, _)| name).collect();
    eprintln!("usage: validate {} FILE...", names.join("|"));
    ExitCode::from(2)
}

/// Fails with `LINE:COLUMN: message`.
fn validate(file: &Path, check: Check) -> Result<(), String> {
    let bytes = fs::read(file).map_err(|error| format!("1:1: cannot read the file: {error}"))?;
    check(utf8(&bytes)?).map_err(|error| error.to_string())
}

fn utf8(bytes: &[u8]) -> Result<&str, String> {
    str::from_utf8(bytes).map_err(|error| {
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        let valid = String::from_utf8_lossy(valid);
        let lines = valid.strip_prefix('\u{FEFF}').unwrap_or(&valid).split('\n');
        let (index, line) = lines.enumerate().last().unwrap_or_default();
        let column = line.chars().count() + 1;
        format!("{}:{column}: the byte 0x{:02X} is not UTF-8", index + 1, rest[0])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_that_is_not_utf8_has_a_place() {
        assert_eq!(utf8(b"[\n\"\xC3\xA9\xFF\"]").unwrap_err(), "2:3: the byte 0xFF is not UTF-8");
        assert_eq!(utf8(b"\xEF\xBB\xBF\xC3").unwrap_err(), "1:1: the byte 0xC3 is not UTF-8");
    }

    #[test]
    fn a_file_passes_only_as_its_own_language() {
        let manifest = Path::new(env!("CARGO_MANIFEST_DIR")).join("Cargo.toml");
        let passed = LANGUAGES.iter().filter(|&&(_, check)| validate(&manifest, check).is_ok());
        assert_eq!(passed.map(|&(name, _)| name).collect::<Vec<_>>(), ["toml"]);
    }

    #[test]
    fn a_missing_file_is_a_fault() {
        let fault = validate(Path::new("no such file"), |_| Ok(())).unwrap_err();
        assert!(fault.starts_with("1:1: cannot read the file"), "{fault}");
    }
}
