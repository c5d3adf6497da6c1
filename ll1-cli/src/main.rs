//! The `ll1` command: check, explain and try a grammar without compiling anything.
//!
//! Each subcommand is a module with its `Args` and a `run`. All that they know of a grammar comes
//! from the stages of `ll1-build`, through [`grammar_file`].

mod check;
mod completions;
mod generate;
mod parse;
mod pda;
mod report;
mod rewrite;
mod sample;
mod sets;
mod table;

mod console;
mod dot;
mod failure;
mod grammar_file;
mod grid;
mod reasons;
mod textbook;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use ll1_build::stages::with_stack;

use console::Console;
use failure::{Failure, Result};

/// Check, explain and try an LL(1) grammar without compiling anything
#[derive(Parser)]
#[command(name = "ll1", bin_name = "ll1", version)]
#[command(after_help = "\
Examples:
  ll1 check calc.ll
  ll1 table calc.ll --rewritten
  echo '1 + 2' | ll1 parse calc.ll --trace

The exit code is 0 if all is well, 1 for a fault in the grammar or an input,
and 2 for wrong usage or a file that cannot be read or written.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Args),
    Sets(sets::Args),
    Table(table::Args),
    Pda(pda::Args),
    Rewrite(rewrite::Args),
    Parse(parse::Args),
    Generate(generate::Args),
    Sample(sample::Args),
    Report(report::Args),
    Completions(completions::Args),
}

impl Command {
    fn run(&self, console: &mut Console) -> Result {
        match self {
            Self::Check(args) => check::run(args, console),
            Self::Sets(args) => sets::run(args, console),
            Self::Table(args) => table::run(args, console),
            Self::Pda(args) => pda::run(args, console),
            Self::Rewrite(args) => rewrite::run(args, console),
            Self::Parse(args) => parse::run(args, console),
            Self::Generate(args) => generate::run(args, console),
            Self::Sample(args) => sample::run(args, console),
            Self::Report(args) => report::run(args, console),
            Self::Completions(args) => completions::run(args, Cli::command(), console),
        }
    }
}

fn main() -> ExitCode {
    let Cli { command } = Cli::parse();
    let run = || {
        let mut console = Console::new();
        let outcome = command.run(&mut console);
        console.finish(outcome)
    };
    with_stack(run).unwrap_or_else(|cause| {
        Console::new().finish(Err(Failure::usage(format!("cannot start a thread: {cause}"))))
    })
}
