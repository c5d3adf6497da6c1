//! Shortest sentences, and shortest inputs that reach a rule: the examples in reports.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::grammar::{Grammar, ProductionId, RuleId, Symbol, TokenId};

/// An example stops after so many steps: a shortest sentence can be exponentially long.
const LONGEST: usize = 400;

#[derive(Clone, Debug)]
pub struct Examples<'g> {
    grammar: &'g Grammar,
    /// For each rule, the length of its shortest sentence and the production that gives it.
    shortest: Vec<Option<(usize, ProductionId)>>,
    /// For each rule, the place by which the shortest input reaches it; `None` for a start rule.
    way_in: Vec<Option<(ProductionId, usize)>>,
}

impl<'g> Examples<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let mut examples = Self {
            grammar,
            shortest: vec![None; grammar.rules.len()],
            way_in: vec![None; grammar.rules.len()],
        };
        examples.find_shortest();
        examples.find_ways_in();
        examples
    }

    /// Knuth's generalisation of Dijkstra's algorithm.
    fn find_shortest(&mut self) {
        let grammar = self.grammar;
        let mut users = vec![Vec::new(); grammar.rules.len()];
        let mut lacking = Vec::new();
        let mut ready = BinaryHeap::new();
        for (id, production) in grammar.productions.iter().enumerate() {
            production.rules().for_each(|rule| users[rule.index()].push(id));
            lacking.push(production.rules().count());
            ready.extend((lacking[id] == 0).then_some(Reverse((production.parts.len(), id))));
        }
        while let Some(Reverse((length, id))) = ready.pop() {
            let rule = grammar.productions[id].rule.index();
            if self.shortest[rule].is_none() {
                self.shortest[rule] = Some((length, ProductionId::new(id)));
                for &user in &users[rule] {
                    lacking[user] -= 1;
                    if lacking[user] == 0 {
                        ready.push(Reverse((
                            self.length(grammar.productions[user].symbols()),
                            user,
                        )));
                    }
                }
            }
        }
    }

    fn find_ways_in(&mut self) {
        let mut done = vec![false; self.grammar.rules.len()];
        let mut ready: BinaryHeap<_> =
            self.grammar.starts.iter().map(|&rule| Reverse((0, None, rule))).collect();
        while let Some(Reverse((mut length, way, rule))) = ready.pop() {
            if std::mem::replace(&mut done[rule.index()], true) {
                continue;
            }
            self.way_in[rule.index()] = way;
            let before = length;
            for &id in &self.grammar[rule].productions {
                length = before;
                for (at, symbol) in self.grammar[id].symbols().enumerate() {
                    if let Symbol::Rule(inner) = symbol {
                        ready.push(Reverse((length, Some((id, at)), inner)));
                    }
                    length = self.length([symbol]).saturating_add(length);
                }
            }
        }
    }

    /// The length of the shortest sentence of some symbols; `usize::MAX` if they have none.
    pub fn length(&self, symbols: impl IntoIterator<Item = Symbol>) -> usize {
        let length = |symbol| match symbol {
            Symbol::Token(_) => 1,
            Symbol::Rule(rule) => {
                self.shortest[RuleId::index(rule)].map_or(usize::MAX, |(length, _)| length)
            }
        };
        symbols.into_iter().map(length).fold(0, usize::saturating_add)
    }

    /// The production of a rule's shortest sentence.
    pub fn shortest_production(&self, rule: RuleId) -> Option<ProductionId> {
        self.shortest[rule.index()].map(|(_, production)| production)
    }

    /// The shortest sentence of some symbols.
    pub fn sentence(&self, symbols: impl IntoIterator<Item = Symbol>) -> Vec<TokenId> {
        let mut stack: Vec<Symbol> = symbols.into_iter().collect();
        stack.reverse();
        let mut tokens = Vec::new();
        while let Some(symbol) = stack.pop().filter(|_| tokens.len() < LONGEST) {
            match symbol {
                Symbol::Token(token) => tokens.push(token),
                Symbol::Rule(rule) => {
                    let production =
                        self.shortest_production(rule).filter(|_| self.length([symbol]) > 0);
                    stack
                        .extend(production.iter().flat_map(|&id| self.grammar[id].symbols().rev()));
                }
            }
        }
        tokens
    }

    /// The symbols before and after a rule, in the shortest way to it from a start rule.
    pub fn context(&self, mut rule: RuleId) -> (Vec<Symbol>, Vec<Symbol>) {
        let (mut before, mut after) = (Vec::new(), Vec::new());
        while let Some((id, at)) = self.way_in[rule.index()] {
            let production = &self.grammar[id];
            before.extend(production.parts[..at].iter().rev().map(|part| part.symbol));
            after.extend(production.symbols().skip(at + 1));
            rule = production.rule;
        }
        before.reverse();
        (before, after)
    }

    /// Tokens as a user would type them: a literal as its text, any other by its name.
    pub fn typed(&self, tokens: &[TokenId]) -> String {
        let word = |&token: &TokenId| {
            let plain =
                self.grammar[token].literal().filter(|text| !text.contains(char::is_whitespace));
            plain.unwrap_or(&self.grammar[token].name)
        };
        let mut words: Vec<_> = tokens.iter().map(word).collect();
        words.extend((tokens.len() >= LONGEST).then_some("…"));
        words.join(" ")
    }

    /// The note that shows where a choice comes: inside `rule`, after `read`, before `token`.
    pub fn choice(
        &self,
        rule: RuleId,
        read: impl IntoIterator<Item = Symbol>,
        token: TokenId,
    ) -> String {
        let before = self.typed(&self.sentence(self.context(rule).0.into_iter().chain(read)));
        format!(
            "the choice comes at the dot: {}",
            format!("{before} • {}", self.typed(&[token])).trim_start()
        )
    }
}
