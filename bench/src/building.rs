//! The `build` subcommand: what ll1 costs a project in build time and in size.

use std::path::Path;

use anyhow::Result;
use clap::ValueEnum;

use crate::markdown::Table;
use crate::setting;
use crate::stats::Estimate;
use crate::users::{self, Generator};

#[derive(clap::Args)]
pub struct Options {
    /// Only these parts
    #[arg(value_name = "PART")]
    parts: Vec<Part>,
    /// How many times each build is timed
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Clean,
    Regenerate,
    Size,
}

pub fn run(options: &Options) -> Result<()> {
    users::fetch()?;
    println!("{}", setting::describe());
    let (parts, rounds) = (&options.parts, options.rounds);
    let wanted = |part| parts.is_empty() || parts.contains(&part);
    if wanted(Part::Clean) {
        println!("\n### A clean debug build of a JSON checker\n");
        print!("{}", clean_builds(rounds)?);
    }
    if wanted(Part::Regenerate) {
        println!("\n### Regenerating a parser, unoptimised\n");
        print!("{}", regeneration(rounds)?);
    }
    if wanted(Part::Size) {
        println!("\n### What a JSON checker adds to a stripped release binary\n");
        print!("{}", sizes()?);
    }
    Ok(())
}

fn clean_builds(rounds: u16) -> Result<Table> {
    const TOOLS: [&str; 3] = ["ll1", "lalrpop", "lalrpop-logos"];
    let mut seconds = TOOLS.map(|_| Vec::new());
    for _ in 0..rounds {
        for (tool, seconds) in TOOLS.iter().zip(&mut seconds) {
            seconds.push(users::clean_build(&format!("user-{tool}"))?);
        }
    }
    let mut table = Table::new(["tool", "seconds", "ll1's time over this"]);
    for (tool, theirs) in TOOLS.into_iter().zip(&seconds) {
        let time = Estimate::of(theirs.iter().copied());
        let ratio = Estimate::of_ratios(&seconds[0], theirs);
        table.row([tool.into(), format!("{time:.1}"), format!("{ratio:.2}")]);
    }
    Ok(table)
}

fn regeneration(rounds: u16) -> Result<Table> {
    let generator = Generator::build()?;
    let mut table = Table::new(["grammar", "seconds"]);
    for name in ["grammars/lua.ll", "grammars/python.ll"] {
        let path = Path::new(users::ROOT).join("..").join(name);
        let time = if path.exists() {
            let seconds = (0..rounds).map(|_| generator.time(&path));
            format!("{:.2}", Estimate::of(seconds.collect::<Result<Vec<_>>>()?))
        } else {
            "no such file".to_owned()
        };
        table.row([name.into(), time]);
    }
    Ok(table)
}

fn sizes() -> Result<Table> {
    let bare = users::stripped_size("user-bare")?;
    let mut table = Table::new(["tool", "bytes added"]);
    for tool in ["ll1", "peg"] {
        let size = users::stripped_size(&format!("user-{tool}"))?;
        table.row([tool.into(), size.saturating_sub(bare).to_string()]);
    }
    Ok(table)
}
