//! A temporary folder in which to run `ll1`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

pub const CALCULATOR: &str = "demo-calculator/calc.ll";

pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The text of a file of the workspace.
pub fn project_file(path: &str) -> String {
    fs::read_to_string(workspace().join(path)).unwrap()
}

pub struct Desk(TempDir);

#[derive(Debug, PartialEq)]
pub struct Ran {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Desk {
    pub fn empty() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With this grammar as `g.ll`.
    pub fn new(grammar: &str) -> Self {
        let desk = Self::empty();
        desk.write("g.ll", grammar);
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `ll1` with these words, whatever the settings of the terminal that runs the tests.
    pub fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ll1"));
        command.args(words.split_whitespace()).current_dir(self.0.path());
        command.env_remove("COLUMNS").env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, words: &str) -> Ran {
        Ran::of(&mut self.command(words))
    }

    /// Runs with this on standard input.
    pub fn feed(&self, words: &str, input: impl AsRef<[u8]>) -> Ran {
        self.write("stdin", input);
        Ran::of(self.command(words).stdin(fs::File::open(self.path("stdin")).unwrap()))
    }

    /// The line of JSON that `ll1 parse`, with these words, gives for each text.
    pub fn parse_all(&self, words: &str, texts: &[String]) -> Vec<Value> {
        let mut command = self.command(&format!("parse {words} --format json"));
        for (number, text) in texts.iter().enumerate() {
            self.write(&number.to_string(), text);
            command.arg(number.to_string());
        }
        let ran = Ran::of(&mut command);
        assert_eq!(ran.lines().len(), texts.len(), "{}", ran.err);
        ran.lines()
    }

    /// `cargo run` for the crate on this desk. It needs no network, as it shares our lock file.
    pub fn cargo_run(&self, arguments: &[&str]) -> Ran {
        self.write("Cargo.lock", project_file("Cargo.lock"));
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["run", "--quiet", "--offline", "--"]).args(arguments);
        cargo.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cli"));
        Ran::of(cargo.current_dir(self.0.path()))
    }
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        let Output { status, stdout, stderr } =
            command.output().unwrap_or_else(|cause| panic!("cannot run {command:?}: {cause}"));
        let [out, err] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { code: status.code().unwrap_or_else(|| panic!("{status}: {err}")), out, err }
    }

    /// Standard output, of a run that has to succeed.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.code, 0, "{}", self.err);
        self.out
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }

    /// Each line of standard output, as JSON.
    pub fn lines(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// All of it, for a snapshot.
    pub fn transcript(&self) -> String {
        format!("{}--- standard error\n{}--- exit code {}", self.out, self.err, self.code)
    }
}
