//! Times ll1 beside other parsers. The README has the method.

mod building;
mod data;
mod growth;
mod heap;
mod input;
mod markdown;
mod parser;
mod race;
mod recovery;
mod roster;
mod setting;
mod stats;
mod users;
mod work;

use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::{Parser, Subcommand};

/// Times ll1 beside other parsers, and prints Markdown.
#[derive(Parser)]
#[command(args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    race: race::Options,
}

#[derive(Subcommand)]
enum Command {
    /// How time and memory grow with the input, and with the grammar
    Growth(growth::Options),
    /// What ll1 costs a project in build time and in size
    Build(building::Options),
    /// What one wrong token does to the tree of a Lua program
    Recovery(recovery::Options),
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
    match &arguments.command {
        None => race::run(&arguments.race),
        Some(Command::Growth(options)) => growth::run(options),
        Some(Command::Build(options)) => building::run(options),
        Some(Command::Recovery(options)) => recovery::run(options),
    }
}
