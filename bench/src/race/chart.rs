//! The standings as an SVG bar chart: a panel for each work, with bars that start at zero.

use std::fmt::{self, Display, Formatter};

use super::standings::{Row, Standings};

const WIDTH: usize = 720;
const MARGIN: usize = 20;
/// The height of a line: a title, a bar, or the gap between panels.
const LINE: usize = 22;
const BAR_START: f64 = 130.0;
const LONGEST_BAR: f64 = 500.0;

const OURS: &str = "#d9480f";
const THEIRS: &str = "#9aa5b1";
const INK: &str = "#1f2933";
const FAINT_INK: &str = "#616e7c";

const CAPTION: &str =
    "MB/s, geometric mean over the inputs. Longer is faster. Each panel has its own scale.";

pub struct Chart<'a>(pub &'a [Standings]);

impl Display for Chart<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let height = 2 * MARGIN + self.0.iter().map(panel_height).sum::<usize>() + LINE / 2;
        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="{INK}">
<title>Parsing speed</title>
<rect width="{WIDTH}" height="{height}" rx="6" fill="white"/>"#
        )?;
        let mut y = MARGIN + LINE / 2;
        for standings in self.0 {
            panel(f, standings, y)?;
            y += panel_height(standings);
        }
        writeln!(
            f,
            r#"<text x="{MARGIN}" y="{y}" font-size="12" fill="{FAINT_INK}">{CAPTION}</text>
</svg>"#
        )
    }
}

fn panel_height(standings: &Standings) -> usize {
    (standings.rows.len() + 2) * LINE
}

/// Draws a title on the baseline `y`, and under it the parsers, fastest first.
fn panel(f: &mut Formatter, standings: &Standings, y: usize) -> fmt::Result {
    let title = standings.work.title();
    writeln!(f, r#"<text x="{MARGIN}" y="{y}" font-size="15" font-weight="bold">{title}</text>"#)?;
    let mut rows: Vec<_> = standings.rows.iter().collect();
    rows.sort_by(|a, b| speed(b).total_cmp(&speed(a)));
    for (index, row) in rows.iter().enumerate() {
        bar(f, row, speed(row) / speed(rows[0]), y + (index + 1) * LINE)?;
    }
    Ok(())
}

fn bar(f: &mut Formatter, row: &Row, share: f64, y: usize) -> fmt::Result {
    let (name, speed, length) = (row.parser, speed(row), share * LONGEST_BAR);
    let places = row.mean.places();
    let colour = if name.starts_with("ll1") { OURS } else { THEIRS };
    let (name_end, top, speed_start) = (BAR_START - 8.0, y - 12, BAR_START + length + 6.0);
    writeln!(
        f,
        r#"<text x="{name_end}" y="{y}" text-anchor="end">{name}</text>
<rect x="{BAR_START}" y="{top}" width="{length:.1}" height="15" rx="2" fill="{colour}"/>
<text x="{speed_start:.1}" y="{y}">{speed:.places$}</text>"#
    )
}

fn speed(row: &Row) -> f64 {
    row.mean.speed.median
}
