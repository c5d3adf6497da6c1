//! The `recovery` subcommand: what one wrong token does to the tree of a Lua program.

use std::collections::HashSet;
use std::ops::Range;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use fastrand::Rng;
use ll1_grammars::lua::{Kind, tree_chunk};

use crate::input;
use crate::markdown::Table;
use crate::work::Language;

#[derive(clap::Args)]
pub struct Options {
    /// Lua files, or folders of them; with none, seeded data
    paths: Vec<PathBuf>,
    /// How many edits of each kind are made to each file
    #[arg(long, default_value_t = 10)]
    edits: usize,
}

/// The sums over the edits that broke a file.
#[derive(Default)]
struct Tally {
    broken: usize,
    one_error: usize,
    kept: f64,
}

/// What stands in place of a token, given its text and that of another token.
type Mistake = fn(&str, &str) -> String;

const MISTAKES: [(&str, Mistake); 3] = [
    ("deleted", |_, _| " ".to_owned()),
    ("replaced", |_, other| format!(" {other} ")),
    ("inserted", |own, other| format!(" {other} {own}")),
];

pub fn run(options: &Options) -> Result<()> {
    let mut inputs = if options.paths.is_empty() { input::seeded() } else { Vec::new() };
    for path in &options.paths {
        inputs.extend(input::read(path)?);
    }
    let lua = inputs.iter().filter(|input| input.language == Language::Lua);
    let sound: Vec<_> = lua
        .flat_map(|input| input.texts())
        .filter(|text| tree_chunk(text).errors().is_empty())
        .collect();
    ensure!(!sound.is_empty(), "there is no sound Lua program to damage");

    let mut rng = Rng::with_seed(1);
    let mut table =
        Table::new(["one token", "broken files", "exactly one error", "untouched nodes kept"]);
    for (name, mistake) in MISTAKES {
        let mut tally = Tally::default();
        sound.iter().for_each(|text| tally.damage(text, mistake, options.edits, &mut rng));
        let share = |sum: f64| format!("{:.1}%", 100.0 * sum / tally.broken as f64);
        table.row([
            name.to_owned(),
            tally.broken.to_string(),
            share(tally.one_error as f64),
            share(tally.kept),
        ]);
    }
    print!("{} programs.\n\n{table}", sound.len());
    Ok(())
}

/// The kind and the place of each node that has text, and the number of errors.
fn nodes(text: &str) -> (HashSet<(Kind, Range<usize>)>, usize) {
    let tree = tree_chunk(text);
    let nodes = tree.root().descendants().map(|node| (node.kind(), node.span().range()));
    (nodes.filter(|(_, place)| !place.is_empty()).collect(), tree.errors().len())
}

impl Tally {
    fn damage(&mut self, text: &str, mistake: Mistake, edits: usize, rng: &mut Rng) {
        let (tree, (before, _)) = (tree_chunk(text), nodes(text));
        let tokens: Vec<_> = tree.root().tokens().filter(|token| !token.is_skip()).collect();
        for _ in 0..edits {
            let (Some(token), Some(other)) = (rng.choice(&tokens), rng.choice(&tokens)) else {
                return;
            };
            let (edit, new) = (token.span(), mistake(token.text(), other.text()));
            let (after, errors) = nodes(&[&text[..edit.start], &new, &text[edit.end..]].concat());
            if errors == 0 {
                continue;
            }
            let moved = |at: usize| at - edit.end + edit.start + new.len();
            let untouched = before.iter().filter_map(|(kind, place)| match place {
                _ if place.end <= edit.start => Some((*kind, place.clone())),
                _ if place.start >= edit.end => Some((*kind, moved(place.start)..moved(place.end))),
                _ => None,
            });
            let kept: Vec<_> = untouched.map(|node| after.contains(&node)).collect();
            let lost = kept.iter().filter(|is_kept| !**is_kept).count();
            self.broken += 1;
            self.one_error += usize::from(errors == 1);
            self.kept += 1.0 - lost as f64 / kept.len().max(1) as f64;
        }
    }
}
