//! `ll1 sets`: nullable, FIRST and FOLLOW.

use std::io::Write;

use serde_json::{Value, json};

use crate::console::{BOLD, Console};
use crate::failure::Result;
use crate::grid::{Cell, Grid};
use crate::textbook::Subject;

/// Print FIRST and FOLLOW of each rule
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ll1 sets calc.ll
  ll1 sets calc.ll --rewritten --json")]
pub struct Args {
    #[command(flatten)]
    subject: Subject,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args, console: &mut Console) -> Result {
    let view = args.subject.view(console)?;
    let rows = view.rules().into_iter().map(|rule| {
        let nullable = view.sets.nullable[rule.index()];
        (view.grammar[rule].name.as_str(), nullable, view.first(rule), view.follow(rule))
    });
    if args.json {
        let sets = rows.map(|(name, nullable, first, follow)| {
            (name, json!({ "nullable": nullable, "first": first, "follow": follow }))
        });
        return Ok(writeln!(console, "{}", Value::from_iter(sets))?);
    }
    let set = |members: Vec<&str>| Cell::plain(format!("{{{}}}", members.join(", ")));
    let mut grid = Grid::new(["rule", "FIRST", "FOLLOW"]);
    for (name, nullable, mut first, follow) in rows {
        first.extend(nullable.then_some("ε"));
        grid.push([Cell::styled(BOLD, name), set(first), set(follow)]);
    }
    grid.write(console.width(), console.colour, console)?;
    Ok(view.write_conflicts(console)?)
}
