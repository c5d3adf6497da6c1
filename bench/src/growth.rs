//! The `growth` subcommand: how time and memory grow with the input, and with the grammar.

use std::fs;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use crate::markdown::{Table, size};
use crate::parser::Parser;
use crate::stats::Estimate;
use crate::users::Generator;
use crate::work::Work;
use crate::{data, heap, roster, setting};

const MEGABYTES: [usize; 3] = [1, 10, 100];
const RULES: [usize; 4] = [200, 500, 1000, 2000];

#[derive(clap::Args)]
pub struct Options {
    /// Only these parts
    #[arg(value_name = "PART")]
    parts: Vec<Part>,
    /// How many times each size is timed
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Parsing,
    Generating,
}

pub fn run(options: &Options) -> Result<()> {
    println!("{}", setting::describe());
    let (parts, rounds) = (&options.parts, options.rounds);
    let wanted = |part| parts.is_empty() || parts.contains(&part);
    if wanted(Part::Parsing) {
        println!("\n### Parsing more JSON\n");
        println!("serde_json shows what caches and page faults do to any linear parser.\n");
        print!("{}", parsing(rounds)?);
    }
    if wanted(Part::Generating) {
        println!("\n### Generating from more rules and keywords, unoptimised\n");
        print!("{}", generating(rounds)?);
    }
    Ok(())
}

/// A parser to time at each size.
struct Series {
    name: &'static str,
    parser: Parser,
    damaged: bool,
}

impl Series {
    fn new(name: &'static str, work: Work, parser: &str, damaged: bool) -> Result<Series> {
        let found = roster::parsers(work).into_iter().find(|it| it.name == parser);
        let parser = found.with_context(|| format!("{name}: {parser} is not on the roster"))?;
        Ok(Series { name, parser, damaged })
    }
}

fn parsing(rounds: u16) -> Result<Table> {
    let all = [
        Series::new("values, serde_json", Work::Value, "serde_json", false)?,
        Series::new("values", Work::Value, "ll1", false)?,
        Series::new("trees", Work::JsonTree, "ll1", false)?,
        Series::new("recovery", Work::JsonTree, "ll1", true)?,
    ];
    let sound = MEGABYTES.map(|megabytes| data::json::records(megabytes * 1_000_000));
    let broken = sound.each_ref().map(|text| data::json::damaged(text));
    let headings = ["work", "input", "ms", "ns a byte", "peak heap", "heap a byte"];
    let mut table = Table::new(headings);
    for Series { name, parser, damaged } in all {
        for text in if damaged { &broken } else { &sound } {
            let refused = (parser.outcome)(text).is_none();
            ensure!(refused == damaged, "{name}: wrong verdict on the input");
            let peak = heap::peak(|| (parser.time)(text));
            let time = Estimate::of((0..rounds).map(|_| (parser.time)(text).as_secs_f64() * 1e3));
            let bytes = text.len() as f64;
            table.row([
                name.to_owned(),
                size(text.len()),
                format!("{time:.1}"),
                format!("{:.2}", time.median * 1e6 / bytes),
                size(peak),
                format!("{:.2}", peak as f64 / bytes),
            ]);
        }
    }
    Ok(table)
}

fn generating(rounds: u16) -> Result<Table> {
    let generator = Generator::build()?;
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("statements.ll");
    let mut table = Table::new(["rules and keywords", "seconds", "ms a rule"]);
    for rules in RULES {
        fs::write(&path, data::grammar::statements(rules))?;
        let seconds = (0..rounds).map(|_| generator.time(&path));
        let time = Estimate::of(seconds.collect::<Result<Vec<_>>>()?);
        let each = time.median * 1e3 / rules as f64;
        table.row([rules.to_string(), format!("{time:.2}"), format!("{each:.2}")]);
    }
    Ok(table)
}
