//! The figures of one work, from which its table and its chart are drawn.

use super::timing;
use crate::heap;
use crate::input::Input;
use crate::parser::Parser;
use crate::stats::{Estimate, geometric_mean};
use crate::work::Work;

pub struct Standings {
    pub work: Work,
    /// The name of each input.
    pub inputs: Vec<String>,
    /// A row for each parser. Ratios are against the first.
    pub rows: Vec<Row>,
}

pub struct Row {
    pub parser: &'static str,
    /// A score for each input.
    pub scores: Vec<Score>,
    /// The score of each round's geometric mean over the inputs.
    pub mean: Score,
    /// For each input, the peak bytes of heap on its most costly file.
    pub peaks: Vec<usize>,
}

pub struct Score {
    /// In MB/s.
    pub speed: Estimate,
    /// The first parser's speed over this one's, taken within each round.
    pub ratio: Estimate,
}

impl Standings {
    pub fn measure(work: Work, parsers: &[Parser], inputs: &[Input], rounds: usize) -> Standings {
        // Indexed by input, parser and round.
        let speeds: Vec<_> =
            inputs.iter().map(|input| timing::speeds(parsers, input, rounds)).collect();
        let means = |parser: usize| -> Vec<f64> {
            (0..rounds)
                .map(|round| geometric_mean(speeds.iter().map(|input| input[parser][round])))
                .collect()
        };
        let rows = parsers.iter().enumerate().map(|(index, parser)| Row {
            parser: parser.name,
            scores: speeds.iter().map(|input| Score::new(&input[index], &input[0])).collect(),
            mean: Score::new(&means(index), &means(0)),
            peaks: inputs.iter().map(|input| peak(parser, input)).collect(),
        });
        Standings { work, inputs: inputs.iter().map(label).collect(), rows: rows.collect() }
    }
}

impl Score {
    fn new(speeds: &[f64], first: &[f64]) -> Score {
        Score {
            speed: Estimate::of(speeds.iter().copied()),
            ratio: Estimate::of_ratios(first, speeds),
        }
    }

    /// How many decimal places the speed deserves.
    pub fn places(&self) -> usize {
        if self.speed.median < 100.0 { 1 } else { 0 }
    }
}

fn peak(parser: &Parser, input: &Input) -> usize {
    let peaks = input.texts().map(|text| heap::peak(|| (parser.time)(text)));
    peaks.max().unwrap_or(0)
}

fn label(input: &Input) -> String {
    match input.files.len() {
        1 => input.name.clone(),
        count => format!("{} ({count} files)", input.name),
    }
}
