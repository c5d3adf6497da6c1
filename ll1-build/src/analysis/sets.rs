//! Nullable, FIRST and FOLLOW.

use crate::grammar::{Grammar, Production, RuleId, Symbol, TokenId, TokenSet};
use crate::graph::{self, Components};

/// The sets of every rule, by [`RuleId::index`].
#[derive(Clone, Debug)]
pub struct Sets {
    pub nullable: Vec<bool>,
    pub first: Vec<TokenSet>,
    /// With [`TokenId::END`] for the end of input.
    pub follow: Vec<TokenSet>,
    /// Whether some start rule leads to the rule.
    pub reachable: Vec<bool>,
}

impl Sets {
    pub fn of(grammar: &Grammar) -> Self {
        let reachable =
            graph::reachable(&grammar.rule_graph(), grammar.starts.iter().map(|rule| rule.index()));
        let no_tokens =
            |production: &Production| production.rules().count() == production.parts.len();
        let mut sets = Self {
            nullable: derivable(grammar, no_tokens),
            first: Vec::new(),
            follow: Vec::new(),
            reachable,
        };

        let mut first = vec![TokenSet::EMPTY; grammar.rules.len()];
        let mut includes = vec![Vec::new(); grammar.rules.len()];
        for production in &grammar.productions {
            for symbol in sets.left_corners(production) {
                match symbol {
                    Symbol::Token(token) => first[production.rule.index()].insert(token),
                    Symbol::Rule(rule) => includes[production.rule.index()].push(rule.index()),
                }
            }
        }
        propagate(&mut first, &includes);
        sets.first = first;
        sets.follow = sets.follow_where(grammar, |_, _| true);
        sets
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        matches!(symbol, Symbol::Rule(rule) if self.nullable[rule.index()])
    }

    /// The symbols with which a production can start.
    pub fn left_corners<'a>(
        &self,
        production: &'a Production,
    ) -> impl Iterator<Item = Symbol> + use<'a> {
        let nullable = production.symbols().take_while(|&symbol| self.is_nullable(symbol)).count();
        production.symbols().take(nullable + 1)
    }

    /// FIRST of a sequence, and whether it is nullable.
    pub fn first_of(&self, symbols: impl IntoIterator<Item = Symbol>) -> (TokenSet, bool) {
        let mut first = TokenSet::EMPTY;
        for symbol in symbols {
            match symbol {
                Symbol::Token(token) => first.insert(token),
                Symbol::Rule(rule) => _ = first.add(&self.first[rule.index()]),
            }
            if !self.is_nullable(symbol) {
                return (first, false);
            }
        }
        (first, true)
    }

    /// FOLLOW, from only those places that `counts`: a production, and an index into its parts.
    pub fn follow_where(
        &self,
        grammar: &Grammar,
        counts: impl Fn(usize, usize) -> bool,
    ) -> Vec<TokenSet> {
        let mut follow = vec![TokenSet::EMPTY; grammar.rules.len()];
        let mut includes = vec![Vec::new(); grammar.rules.len()];
        grammar.starts.iter().for_each(|start| follow[start.index()].insert(TokenId::END));
        for (id, production) in grammar.productions.iter().enumerate() {
            for (at, symbol) in production.symbols().enumerate() {
                if let (Symbol::Rule(rule), true) = (symbol, counts(id, at)) {
                    let (after, nullable) = self.first_of(production.symbols().skip(at + 1));
                    follow[rule.index()].add(&after);
                    includes[rule.index()].extend(nullable.then_some(production.rule.index()));
                }
            }
        }
        propagate(&mut follow, &includes);
        follow
    }
}

/// Adds to each set all the sets that it `includes`, directly or not, in one pass.
pub fn propagate(sets: &mut [TokenSet], includes: &[Vec<usize>]) {
    for members in Components::new(includes).members {
        let mut union = TokenSet::EMPTY;
        for &member in &members {
            union.add(&sets[member]);
            includes[member].iter().for_each(|&other| _ = union.add(&sets[other]));
        }
        members.iter().for_each(|&member| sets[member].clone_from(&union));
    }
}

/// [`propagate`], where each of `guarded` also has one set include another but for some tokens.
pub fn propagate_guarded(
    sets: &mut [TokenSet],
    includes: &[Vec<usize>],
    guarded: &[(usize, usize, &TokenSet)],
) {
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        propagate(sets, includes);
        for &(set, included, banned) in guarded {
            let passed = sets[included].without(banned);
            has_grown |= sets[set].add(&passed);
        }
    }
}

/// The rules that have a finite derivation by the `allowed` productions.
pub(super) fn derivable(grammar: &Grammar, allowed: impl Fn(&Production) -> bool) -> Vec<bool> {
    let mut users = vec![Vec::new(); grammar.rules.len()];
    let mut lacking = vec![0; grammar.productions.len()];
    let mut ready: Vec<RuleId> = Vec::new();
    for (id, production) in grammar.productions.iter().enumerate().filter(|(_, each)| allowed(each))
    {
        production.rules().for_each(|rule| users[rule.index()].push(id));
        lacking[id] = production.rules().count();
        ready.extend((lacking[id] == 0).then_some(production.rule));
    }
    let mut derivable = vec![false; grammar.rules.len()];
    while let Some(rule) = ready.pop() {
        if !std::mem::replace(&mut derivable[rule.index()], true) {
            for &id in &users[rule.index()] {
                lacking[id] -= 1;
                ready.extend((lacking[id] == 0).then_some(grammar.productions[id].rule));
            }
        }
    }
    derivable
}
