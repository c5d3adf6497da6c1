//! Random derivations of a bounded size, and a tally of the alternatives that they have used.

use std::collections::HashSet;

use fastrand::Rng;
use ll1_build::stages::{Examples, Grammar, ProductionId, RuleId, Sets, Symbol, TokenId};

/// The most tokens in a sentence. Even the shortest one can be exponentially long.
pub const LONGEST: usize = 10_000;
/// After so many expansions, a rule that can be empty is left so: its tree can be exponential too.
const EXPANSIONS: usize = 10_000;

#[derive(Default)]
pub struct Derivation {
    pub tokens: Vec<TokenId>,
    productions: HashSet<ProductionId>,
}

pub struct Deriver<'a> {
    grammar: &'a Grammar,
    examples: Examples<'a>,
    /// For each production, the tokens in its shortest sentence.
    lengths: Vec<usize>,
    /// For each production, whether the start leads to it and no sentence has used it.
    is_unused: Vec<bool>,
}

impl<'a> Deriver<'a> {
    /// The grammar has to be sound, and to have one start.
    pub fn new(grammar: &'a Grammar) -> Self {
        let (examples, reachable) = (Examples::new(grammar), Sets::of(grammar).reachable);
        let productions = grammar.productions.iter();
        let lengths = productions.clone().map(|each| examples.length(each.symbols())).collect();
        let is_unused = productions.map(|each| reachable[each.rule.index()]).collect();
        Self { grammar, examples, lengths, is_unused }
    }

    pub fn is_unused(&self, production: ProductionId) -> bool {
        self.is_unused[production.index()]
    }

    pub fn unused(&self) -> impl Iterator<Item = ProductionId> {
        (0..self.is_unused.len()).map(ProductionId::new).filter(|&each| self.is_unused(each))
    }

    /// Whether it has an alternative that is still unused.
    pub fn is_new(&self, derivation: &Derivation) -> bool {
        derivation.productions.iter().any(|&each| self.is_unused(each))
    }

    pub fn count(&mut self, derivation: &Derivation) {
        derivation.productions.iter().for_each(|each| self.is_unused[each.index()] = false);
    }

    /// A sentence that uses `aim`, with up to `spare` more tokens than it must have. If it
    /// `is_eager`, it also takes each unused alternative that it comes by, whatever its size.
    pub fn derive(
        &self,
        aim: Option<ProductionId>,
        spare: usize,
        is_eager: bool,
        rng: &mut Rng,
    ) -> Option<Derivation> {
        let mut derivation = Derivation::default();
        let symbols = aim.map_or(vec![Symbol::Rule(self.grammar.starts[0])], |aim| {
            derivation.productions.insert(aim);
            let (before, after) = self.examples.context(self.grammar[aim].rule);
            before.into_iter().chain(self.grammar[aim].symbols()).chain(after).collect()
        });
        // The tokens that the sentence will have at the least.
        let mut length = self.examples.length(symbols.iter().copied());
        let mut stack = Vec::new();
        push(&mut stack, symbols.into_iter(), spare, rng);
        let mut expansions = 0;
        while let Some((symbol, spare)) = stack.pop().filter(|_| length <= LONGEST) {
            let least = self.examples.length([symbol]);
            match symbol {
                Symbol::Token(token) => derivation.tokens.push(token),
                Symbol::Rule(_) if least == 0 && expansions > EXPANSIONS => {}
                Symbol::Rule(rule) => {
                    let is_new =
                        |&id: &_| self.is_unused(id) && !derivation.productions.contains(&id);
                    let new = self.grammar[rule].productions.iter().copied().filter(is_new);
                    let new = rng.choice(new.filter(|_| is_eager).collect::<Vec<_>>());
                    let chosen = new.or_else(|| self.choose(rule, least, spare, rng))?;
                    let extra = self.lengths[chosen.index()] - least;
                    length = length.saturating_add(extra);
                    push(
                        &mut stack,
                        self.grammar[chosen].symbols(),
                        spare.saturating_sub(extra),
                        rng,
                    );
                    derivation.productions.insert(chosen);
                    expansions += 1;
                }
            }
        }
        (length <= LONGEST).then_some(derivation)
    }

    /// An alternative that fits. Since no rule derives itself, taking only those ends.
    fn choose(
        &self,
        rule: RuleId,
        least: usize,
        spare: usize,
        rng: &mut Rng,
    ) -> Option<ProductionId> {
        let all = self.grammar[rule].productions.iter().copied();
        let fitting: Vec<_> = all.filter(|id| self.lengths[id.index()] - least <= spare).collect();
        // Tokens to spare are lost on an alternative without rules, so that has to come up twice.
        let first = *rng.choice(&fitting)?;
        let is_wasteful = spare > 2 && self.grammar[first].rules().next().is_none();
        if is_wasteful { rng.choice(fitting) } else { Some(first) }
    }
}

/// Pushes symbols with the first on top, and deals the spare tokens out among their rules.
fn push(
    stack: &mut Vec<(Symbol, usize)>,
    symbols: impl DoubleEndedIterator<Item = Symbol>,
    spare: usize,
    rng: &mut Rng,
) {
    let from = stack.len();
    stack.extend(symbols.rev().map(|symbol| (symbol, 0)));
    let rules: Vec<_> =
        (from..stack.len()).filter(|&at| matches!(stack[at].0, Symbol::Rule(_))).collect();
    for &at in (0..spare).filter_map(|_| rng.choice(&rules)) {
        stack[at].1 += 1;
    }
}
