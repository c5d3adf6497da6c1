//! `ll1 rewrite`: the automata of `ll1-build`, told as a grammar that a person would write.
//!
//! 1. [`draft`] makes a rule of each state, and keeps the rules that needed nothing as written.
//! 2. [`tidy`] merges the states that are alike, and inlines those that have no choice.
//! 3. [`mod@print`] names what is left, and spells it.
//! 4. [`declarations`] adds the tokens, and the `greedy` lines that the new rules need.
//!
//! ```text
//! 0 —T→ 1,  1 —"+"→ 2,  2 —T→ 1,  1 → return      →      E = T E';  E' = "+" T E' | ε;
//! ```

mod declarations;
mod draft;
mod print;
mod steps;
mod tidy;

use std::io::Write;
use std::path::PathBuf;

use ll1_build::stages::{self, Checked, Diagnostics, Operators, Sources};

pub use steps::Step;

use crate::console::Console;
use crate::failure::{Failure, Result};
use crate::grammar_file::GrammarFile;
use crate::textbook::View;

/// Print an LL(1) grammar for the same language, without actions
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ll1 rewrite calc.ll > plain.ll  A grammar that passes `ll1 check --as-written`
  ll1 rewrite calc.ll --steps     What changed, and why")]
pub struct Args {
    /// The grammar, a .ll file
    grammar: PathBuf,
    /// First show each rule that changes: why, before and after
    #[arg(long)]
    steps: bool,
}

pub fn run(args: &Args, console: &mut Console) -> Result {
    let mut file = GrammarFile::read(&args.grammar)?;
    let checked = file.checked(console)?;
    let rewritten = Rewritten::of(&checked, &file.sources)?;
    if args.steps {
        steps::write(&rewritten.steps, console)?;
    }
    Ok(console.write_all(rewritten.text.as_bytes())?)
}

/// A grammar whose table has no conflict.
pub struct Rewritten {
    /// As a `.ll` file.
    pub text: String,
    /// That text, read again.
    pub view: View,
    pub steps: Vec<Step>,
}

impl Rewritten {
    pub fn of(checked: &Checked, sources: &Sources) -> Result<Self> {
        let grammar = &checked.sound.grammar;
        // One rule a level reads best, but it is the other shape that is known to factor.
        let layered =
            stages::rewrite(&checked.sound, Operators::Layered, &mut Diagnostics::default());
        let automata = layered.as_ref().unwrap_or(&checked.automata);

        let mut draft = draft::Draft::of(grammar, automata);
        tidy::merge(&mut draft);
        tidy::inline(&mut draft);
        let rules = print::rules(grammar, &draft);
        let text = declarations::complete(grammar, sources, &rules)?;
        let view = read(&text)?;
        if let Some(conflict) = view.table.conflicts.first() {
            let rule = &view.grammar[view.rule_of(conflict)].name;
            return Err(unprintable(&format!("`{rule}` would keep a {} conflict", conflict.kind)));
        }
        Ok(Self { text, view, steps: steps::of(&checked.sound, automata, &rules) })
    }
}

fn read(text: &str) -> Result<View> {
    let mut diagnostics = Diagnostics::default();
    View::load(&mut Sources::from_text("rewritten.ll", text), &mut diagnostics)
        .map_err(|_| unprintable(&diagnostics.sorted()[0].message))
}

fn unprintable(cause: &str) -> Failure {
    Failure::Fault(Some(format!("the rewritten grammar cannot be put in plain rules: {cause}")))
}
