//! The `ll1` command: check, explain and try a grammar without compiling anything.
//!
//! Each subcommand is a module with its `Args` and a `run`. All that they know of a grammar comes
//! from the stages of `ll1-build`, through [`grammar_file`].

mod check;
mod console;
mod dot;
mod failure;
mod grammar_file;
mod parse;
mod reasons;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use ll1_build::stages::with_stack;

use console::Console;
use failure::{Failure, Result};

/// Check, explain and try an LL(1) grammar without compiling anything
#[derive(Parser)]
#[command(name = "ll1", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Args),
    Parse(parse::Args),
}

impl Command {
    fn run(&self, console: &mut Console) -> Result {
        match self {
            Self::Check(args) => check::run(args, console),
            Self::Parse(args) => parse::run(args, console),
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
