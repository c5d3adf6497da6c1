//! `ll1 sample`: random sentences.
//!
//! [`mod@derive`] draws tokens from the rules as written, [`lexemes`] draws a text for each from
//! the lexer's automaton, and [`typeset`] joins those. Rules and patterns do not tell the whole
//! story (`greedy`, `nonassoc`, longest matches), so the interpreter has the last word on each.

mod derive;
mod lexemes;
mod typeset;

use std::io::Write;
use std::path::PathBuf;

use fastrand::Rng;
use ll1_build::stages::{Checked, Grammar, ProductionId, listed};
use serde_json::Value;

use crate::console::Console;
use crate::failure::{Failure, Result};
use crate::grammar_file::GrammarFile;
use derive::Deriver;
use typeset::Typesetter;

/// Print random sentences, which together use every alternative
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ll1 sample calc.ll
  ll1 sample lua.ll -n 1000 --seed 7 --json  A corpus for a fuzzer, the same on every run")]
pub struct Args {
    /// The grammar, a .ll file
    grammar: PathBuf,
    /// How many [default: 10, or as many as it takes to use every alternative]
    #[arg(short = 'n', long, value_name = "N")]
    count: Option<usize>,
    /// Makes the sentences the same on every run
    #[arg(long, value_name = "NUMBER")]
    seed: Option<u64>,
    /// The rule to start from [default: the first start rule]
    #[arg(long, value_name = "RULE")]
    start: Option<String>,
    /// Print each sentence as a JSON string, so that it takes one line
    #[arg(long)]
    json: bool,
}

const DEFAULT_COUNT: usize = 10;
/// Tries for one sentence. Each is smaller than the one before, and so likelier to pass.
const ATTEMPTS: usize = 40;
/// Tokens that a sentence may have beyond the fewest.
const SPARE: usize = 30;

pub fn run(args: &Args, console: &mut Console) -> Result {
    let mut file = GrammarFile::read(&args.grammar)?;
    let (checked, start) = file.checked_from(args.start.as_deref(), console)?;
    // The way to an alternative has to lead from this start, and from no other.
    let starts = vec![checked.sound.grammar.starts[start]];
    let grammar = Grammar { starts, ..checked.sound.grammar.clone() };
    let rng = args.seed.map_or_else(Rng::new, Rng::with_seed);
    let mut sampler = Sampler::new(&checked, &grammar, start, rng);

    for number in 0..args.count.unwrap_or(usize::MAX) {
        if args.count.is_none() && number >= DEFAULT_COUNT && !sampler.has_aim() {
            break;
        }
        let Some(sentence) = sampler.next() else {
            return Err(Failure::Fault(Some(format!(
                "found no sentence of `{}` that has at most {} tokens, and lexes and parses",
                grammar[grammar.starts[0]].name,
                derive::LONGEST,
            ))));
        };
        writeln!(
            console,
            "{}",
            if args.json { Value::from(sentence).to_string() } else { sentence }
        )?;
    }

    let unused = sampler.deriver.unused().map(|production| {
        let production = &grammar[production];
        format!("`{} = {}`", grammar[production.rule].name, grammar.spell(production.symbols()))
    });
    let unused = listed(unused, "or");
    if !unused.is_empty() {
        let advice = if sampler.has_aim() { "; try without `-n`" } else { "" };
        console
            .complain(&console.fault_colour.warning(&format!("no sentence uses {unused}{advice}")));
    }
    Ok(())
}

struct Sampler<'a> {
    deriver: Deriver<'a>,
    typesetter: Typesetter<'a>,
    /// The alternatives that have not been aimed at, the next one last.
    aims: Vec<ProductionId>,
    /// Stands in if no new sentence is found.
    previous: Option<String>,
    rng: Rng,
}

impl<'a> Sampler<'a> {
    fn new(checked: &'a Checked, grammar: &'a Grammar, start: usize, mut rng: Rng) -> Self {
        let deriver = Deriver::new(grammar);
        let mut aims: Vec<_> = deriver.unused().collect();
        rng.shuffle(&mut aims);
        Self { deriver, typesetter: Typesetter::new(checked, start), aims, previous: None, rng }
    }

    fn has_aim(&mut self) -> bool {
        while self.aims.pop_if(|aim| !self.deriver.is_unused(*aim)).is_some() {}
        !self.aims.is_empty()
    }

    fn next(&mut self) -> Option<String> {
        // A free derivation takes in more at once, as long as it still meets something new.
        let mut sentence = self.has_aim().then(|| self.attempt(None, true)).flatten();
        while sentence.is_none() && self.has_aim() {
            let aim = self.aims.pop();
            sentence = self.attempt(aim, true);
        }
        self.previous = sentence.or_else(|| self.attempt(None, false)).or(self.previous.take());
        self.previous.clone()
    }

    fn attempt(&mut self, aim: Option<ProductionId>, has_to_be_new: bool) -> Option<String> {
        for attempt in 0..ATTEMPTS {
            let spare = self.rng.usize(..=SPARE * (ATTEMPTS - attempt) / ATTEMPTS);
            let is_eager = attempt < ATTEMPTS / 4;
            if let Some(derivation) = self.deriver.derive(aim, spare, is_eager, &mut self.rng)
                && (!has_to_be_new || self.deriver.is_new(&derivation))
                && let Some(text) = self.typesetter.typeset(&derivation.tokens, &mut self.rng)
            {
                self.deriver.count(&derivation);
                return Some(text);
            }
        }
        None
    }
}
