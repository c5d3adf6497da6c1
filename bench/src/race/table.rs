//! The standings as a table.

use super::standings::{Score, Standings};
use crate::markdown::{Table, size};

/// How to read the tables.
pub fn key(rounds: u16) -> String {
    format!(
        "A cell has MB/s, then how many times as fast the first row is: under 1, it loses.\n\
         Both are medians of {rounds} rounds; ± is half the interquartile range.\n\
         Peak heap is given for each input in turn, and leaves out the input itself."
    )
}

pub fn of(standings: &Standings) -> Table {
    let has_mean = standings.inputs.len() > 1;
    let mut headings = vec!["parser"];
    headings.extend(standings.inputs.iter().map(String::as_str));
    headings.extend(has_mean.then_some("geometric mean"));
    headings.push("peak heap");

    let mut table = Table::new(headings);
    for (index, row) in standings.rows.iter().enumerate() {
        let scores = row.scores.iter().chain(has_mean.then_some(&row.mean));
        let peaks: Vec<_> = row.peaks.iter().copied().map(size).collect();
        let mut cells = vec![row.parser.to_owned()];
        cells.extend(scores.map(if index == 0 { speed } else { speed_and_ratio }));
        cells.push(peaks.join(", "));
        table.row(cells);
    }
    table
}

fn speed(score: &Score) -> String {
    format!("{:.*}", score.places(), score.speed)
}

fn speed_and_ratio(score: &Score) -> String {
    let Score { speed, ratio } = score;
    format!("{:.*} ({:.2}× ±{:.2})", score.places(), speed.median, ratio.median, ratio.spread)
}
