//! An LL(1) parser generator for `build.rs`.
//!
//! Write the grammar as the language's manual does, left recursion and shared prefixes included:
//!
//! ```text
//! // sum.ll
//! skip SPACE = /\s+/;
//! token INT = /[0-9]{1,9}/;
//! pub sum -> u64 = a:sum "+" b:int { a + b } | int;
//! int -> u64 = n:INT { n.parse().unwrap() };
//! ```
//!
//! Compile it in `build.rs`:
//!
//! ```no_run
//! fn main() -> ll1_build::Result<()> {
//!     ll1_build::compile("sum.ll")
//! }
//! ```
//!
//! Then `include!(concat!(env!("OUT_DIR"), "/sum.rs"));` gives the crate `parse_sum`. The generated
//! code needs the crate `ll1-rt`, of the same version as this one.

// What `stages` exports is no API, and is documented only where a name does not say it all.
#![allow(missing_docs)]

mod analysis;
#[warn(missing_docs)]
mod config;
mod diagnostic;
mod emit;
mod grammar;
mod graph;
mod index;
mod lexer;
mod limits;
mod machine;
mod output;
mod pipeline;
mod rewrite;
mod source;
mod syntax;

/// The stages, for the `ll1` command. Nothing here is promised to stay.
#[doc(hidden)]
pub mod stages {
    pub use crate::analysis::{
        Conflict, ConflictKind, Examples, Sets, Sound, Table, check as check_sound,
    };
    pub use crate::diagnostic::{Diagnostic, Diagnostics, Reported, Severity, listed};
    pub use crate::emit::UserCode;
    pub use crate::grammar::*;
    pub use crate::lexer::{
        Alphabet, DEAD, Delimiter, Dfa, Lexer, Trim, build as build_lexer, read as read_patterns,
    };
    pub use crate::machine::{Interpreter, Outcome};
    pub use crate::output::write as write_file;
    pub use crate::pipeline::{Checked, check, check_loaded, load, with_stack};
    pub use crate::rewrite::*;
    pub use crate::source::{Source, Sources, Span};
}

use std::path::Path;

pub use anyhow::Result;
pub use config::Config;

/// Generates the parser for a grammar, and writes it to `<stem>.rs` in Cargo's `OUT_DIR`.
///
/// `path` starts from the package's root. A bare file name is also looked for in `src/` and
/// `grammars/`. Cargo is told to run the script again when the grammar or an import changes.
///
/// # Errors
///
/// If the grammar has faults, or a file cannot be read or written. The build then fails even if
/// the script drops the error.
pub fn compile(path: impl AsRef<Path>) -> Result<()> {
    Config::new().compile(path)
}
