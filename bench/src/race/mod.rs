//! The main benchmark: for each work, check that the parsers agree, time them, and print a table.

mod agreement;
mod chart;
mod standings;
mod table;
mod timing;

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;

use crate::input::{self, Input};
use crate::parser::Parser;
use crate::work::Work;
use crate::{roster, setting};
use standings::Standings;

#[derive(clap::Args)]
pub struct Options {
    /// .json files, .lua files, or folders of them [default: seeded data]
    #[arg(value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// Only these works
    #[arg(long = "work", value_name = "WORK", value_delimiter = ',')]
    works: Vec<Work>,
    /// Only these parsers, named as in the table
    #[arg(long = "parser", value_name = "NAME", value_delimiter = ',')]
    parsers: Vec<String>,
    /// How many times each parser is timed on each input
    #[arg(long, default_value_t = 21, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
    /// Also draw the results
    #[arg(long, value_name = "FILE.svg")]
    chart: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    options.check_names()?;
    let inputs = options.inputs()?;
    let mut entries = Vec::new();
    for work in options.works() {
        let parsers = options.parsers(work);
        let inputs = inputs.iter().filter(|it| it.language == work.language());
        if !parsers.is_empty() && inputs.clone().next().is_some() {
            let inputs = agreement::check(work, &parsers, inputs)?;
            entries.push((work, parsers, inputs));
        }
    }
    ensure!(!entries.is_empty(), "none of these parsers does these works on these files");

    println!("{}\n\n{}", setting::describe(), table::key(options.rounds));
    let mut results = Vec::new();
    for (work, parsers, inputs) in entries {
        let standings = Standings::measure(work, &parsers, &inputs, options.rounds.into());
        print!("\n### {}\n\n{}", work.title(), table::of(&standings));
        results.push(standings);
    }
    if let Some(path) = &options.chart {
        fs::write(path, chart::Chart(&results).to_string())
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

impl Options {
    fn check_names(&self) -> Result<()> {
        let works = Work::value_variants().iter().copied();
        let mut known: Vec<_> = works.flat_map(roster::parsers).map(|p| p.name).collect();
        known.sort_unstable();
        known.dedup();
        match self.parsers.iter().find(|it| !known.contains(&it.as_str())) {
            Some(name) => bail!("no parser is named {name}; there are {}", known.join(", ")),
            None => Ok(()),
        }
    }

    fn inputs(&self) -> Result<Vec<Input>> {
        if self.paths.is_empty() {
            return Ok(input::seeded());
        }
        let mut inputs = Vec::new();
        for path in &self.paths {
            inputs.extend(input::read(path)?);
        }
        Ok(inputs)
    }

    fn works(&self) -> impl Iterator<Item = Work> {
        let all = Work::value_variants().iter().copied();
        all.filter(|work| self.works.is_empty() || self.works.contains(work))
    }

    fn parsers(&self, work: Work) -> Vec<Parser> {
        let mut parsers = roster::parsers(work);
        if !self.parsers.is_empty() {
            parsers.retain(|parser| self.parsers.iter().any(|name| name == parser.name));
        }
        parsers
    }
}
