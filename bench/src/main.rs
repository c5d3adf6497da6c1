//! Times ll1 beside other parsers. The README has the method.

mod data;
mod heap;
mod input;
mod markdown;
mod parser;
mod race;
mod roster;
mod setting;
mod stats;
mod work;

use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;

/// Times ll1 beside other parsers, and prints Markdown.
#[derive(Parser)]
#[command(args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(flatten)]
    race: race::Options,
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<()> {
    ensure!(
        !cfg!(debug_assertions),
        "a debug build's figures mean nothing: use `cargo run --release`"
    );
    heap::settle();
    race::run(&arguments.race)
}
