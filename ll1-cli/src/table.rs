//! `ll1 table`: which alternative each rule takes on each token.

use std::io::Write;

use ll1_build::stages::{ProductionId, listed};
use serde_json::Value;

use crate::console::{BAD, BOLD, Console};
use crate::failure::Result;
use crate::grid::{Cell, Grid, wrap};
use crate::textbook::{Subject, View};

/// Print the LL(1) table, with its conflicts marked
#[derive(clap::Args)]
#[command(after_help = "\
A table that is wider than the terminal, or than COLUMNS, is printed as a list.

Examples:
  ll1 table calc.ll              Where are the conflicts?
  ll1 table calc.ll --rewritten  The table that `ll1 parse --trace` follows")]
pub struct Args {
    #[command(flatten)]
    subject: Subject,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args, console: &mut Console) -> Result {
    let view = args.subject.view(console)?;
    if args.json {
        return Ok(writeln!(console, "{}", to_json(&view))?);
    }
    let width = console.width();
    matrix(&view, width).unwrap_or_else(|| list(&view)).write(width, console.colour, console)?;
    view.write_conflicts(console)?;
    for (number, cells) in view.table.settled.chunk_by(|a, b| a.0 == b.0).enumerate() {
        let rule = &view.grammar[cells[0].0].name;
        let tokens = listed(cells.iter().map(|&(_, token)| &view.grammar[token].name), "and");
        let lines = wrap(&format!("greedy settles `{rule}` on {tokens}"), width);
        writeln!(console, "{}{}", if number == 0 { "\n" } else { "" }, lines.join("\n"))?;
    }
    Ok(())
}

fn to_json(view: &View) -> Value {
    let cell = |(token, productions): (_, &[ProductionId])| {
        let alternatives = productions.iter().map(|&production| view.symbols(production));
        (view.names(&[token])[0], Value::from_iter(alternatives))
    };
    let row = |rule| Value::from_iter(view.row(rule).into_iter().map(cell));
    view.rules().into_iter().map(|rule| (&view.grammar[rule].name, row(rule))).collect()
}

/// A row for each rule and a column for each token, if that fits.
fn matrix(view: &View, width: usize) -> Option<Grid> {
    let tokens = view.lookaheads();
    let mut grid = Grid::new(["rule"].into_iter().chain(view.names(&tokens)));
    // Asking early spares a large grammar its rules times its tokens.
    if !grid.fits(width) {
        return None;
    }
    for rule in view.rules() {
        let row = &view.table.rows[rule.index()];
        let cells = tokens.iter().map(|token| row.get(token).map(|it| cell(view, it)));
        let name = Cell::styled(BOLD, &view.grammar[rule].name);
        grid.push([name].into_iter().chain(cells.map(Option::unwrap_or_default)));
    }
    grid.fits(width).then_some(grid)
}

/// A row for each alternative, with all the tokens that choose it.
fn list(view: &View) -> Grid {
    let mut grid = Grid::new(["rule", "lookahead", "alternative"]);
    for rule in view.rules() {
        let mut name = Some(Cell::styled(BOLD, &view.grammar[rule].name));
        for entry in view.entries(rule) {
            let tokens = Cell::plain(view.names(&entry.tokens).join(" "));
            grid.push([name.take().unwrap_or_default(), tokens, cell(view, entry.productions)]);
        }
    }
    grid
}

fn cell(view: &View, productions: &[ProductionId]) -> Cell {
    if let &[only] = productions {
        return Cell::plain(view.spell(only));
    }
    let rivals = productions.iter().map(|&rival| format!("! {}\n", view.spell(rival)));
    Cell::styled(BAD, rivals.collect::<String>())
}
