//! `ll1 report`: all the views of a grammar on one page, which needs no network and no script.

mod diagram;
mod html;
mod page;

use std::path::PathBuf;

use ll1_build::stages;

use crate::console::Console;
use crate::failure::Result;
use crate::grammar_file::GrammarFile;
use crate::rewrite::Rewritten;
use crate::textbook::View;
use page::Page;

/// Write one HTML page with railroad diagrams, sets, table, rewrite and conflicts
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ll1 report calc.ll -o calc.html")]
pub struct Args {
    /// The grammar, a .ll file
    grammar: PathBuf,
    /// The file to write [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: &Args, console: &mut Console) -> Result {
    let mut file = GrammarFile::read(&args.grammar)?;
    let written = file.require(console, View::load)?;
    let (checked, diagnostics) = file.run(stages::check);
    let rewritten =
        checked.ok().map(|checked| Rewritten::of(&checked, &file.sources)).transpose()?;
    let page = Page {
        title: &args.grammar.file_name().unwrap_or_default().to_string_lossy(),
        sources: &file.sources,
        written: &written,
        rewritten: rewritten.as_ref(),
        faults: &diagnostics.render(&file.sources, false),
    };
    file.write_product(&page.to_string(), args.output.as_deref(), console)
}
