//! Seeded random grammars.

mod dress;
mod free;
mod operators;
mod shaped;
pub mod tokens;

pub use dress::NAMES;

use fastrand::Rng;

use super::bnf::Bnf;
use super::earley::Chart;
use super::grammar::Grammar;
use super::inputs;
use super::pratt::Pratt;
use super::verdict::Verdict;

/// A kind of grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Anything: nullable, left-recursive and prefix-sharing rules, groups and repetitions.
    Free,
    /// The same, with some tokens `greedy`.
    Greedy,
    /// The same, with tokens that overlap: local, raw and soft ones.
    Modes,
    /// Rules of several types that are right-recursive through each other.
    Chains,
    /// Statements with a dangling else and its kin.
    Dangling,
    /// An expression with a `precedence` block.
    Operators,
}

/// A random grammar, with its oracle.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Case {
    pub family: Family,
    pub seed: u64,
    pub grammar: Grammar,
    pub bnf: Bnf,
}

impl Case {
    /// The same arguments give the same grammar.
    pub fn new(family: Family, seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed ^ (family as u64) << 56);
        loop {
            let mut grammar = match family {
                Family::Free => free::plain(rng),
                Family::Greedy => free::greedy(rng),
                Family::Modes => free::modes(rng),
                Family::Chains => shaped::chains(rng),
                Family::Dangling => shaped::dangling(rng),
                Family::Operators => operators::grammar(rng),
            };
            let bnf = Bnf::new(&grammar);
            if bnf.is_reduced() && !grammar.tokens.is_empty() {
                let is_shaped = !matches!(family, Family::Free | Family::Greedy | Family::Modes);
                if is_shaped && one_in(rng, 3) {
                    shaped::overlap(&mut grammar, rng);
                }
                dress::dress(&mut grammar, rng);
                return Self { family, seed, grammar, bnf };
            }
        }
    }

    /// Texts to try, shortest first.
    pub fn texts(&self, tries: usize) -> Vec<String> {
        inputs::texts(&self.grammar, &self.bnf, tries, &mut Rng::with_seed(self.seed))
    }

    /// Sentences of some hundreds of tokens, if the grammar has such.
    pub fn long_texts(&self, count: usize) -> Vec<String> {
        inputs::long_texts(&self.grammar, &self.bnf, count, &mut Rng::with_seed(self.seed))
    }

    /// What the family's oracle says of a text.
    pub fn verdict<'a>(&self, input: &'a str) -> Verdict<'a> {
        let Self { grammar, bnf, .. } = self;
        match self.family {
            Family::Dangling | Family::Operators => {
                Verdict::new(grammar, &mut Pratt::new(grammar, bnf), input)
            }
            _ => Verdict::new(grammar, &mut Chart::new(bnf, 0), input),
        }
    }
}

fn pick<T: Clone>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())].clone()
}

fn one_in(rng: &mut Rng, count: usize) -> bool {
    rng.usize(..count) == 0
}
