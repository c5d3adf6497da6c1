//! `ll1 generate`: the parser's Rust, in one file.

use std::path::PathBuf;

use ll1_build::stages::{self, UserCode};

use crate::console::Console;
use crate::failure::Result;
use crate::grammar_file::GrammarFile;

/// Generate the parser as one Rust file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ll1 generate calc.ll | less
  ll1 generate calc.ll -o src/calc.rs  Then `mod calc;` needs only ll1-rt")]
pub struct Args {
    /// The grammar, a .ll file
    grammar: PathBuf,
    /// The file to write [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: &Args, console: &mut Console) -> Result {
    let mut file = GrammarFile::read(&args.grammar)?;
    let stem = args.grammar.file_stem().unwrap_or_default().to_string_lossy();
    let (files, diagnostics) = file.run(|sources, diagnostics| {
        stages::check(sources, diagnostics)?.generate(sources, &stem, UserCode::Inline, diagnostics)
    });
    file.show(&diagnostics, console);
    let (_, code) = files?.pop().unwrap_or_default();
    file.write_product(&code, args.output.as_deref(), console)
}
