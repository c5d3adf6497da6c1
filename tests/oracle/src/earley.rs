//! Earley's parser, which takes any grammar as it is.

use std::collections::BTreeSet;

use super::bnf::{Bnf, Derivation, Sym};
use super::verdict::Reader;

/// No more trees than this are listed for one stretch of the input.
pub const MOST_TREES: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Item {
    rule: usize,
    alternative: usize,
    dot: usize,
    origin: usize,
}

/// The items before each token read so far, and after the last.
#[derive(Debug)]
pub struct Chart<'a> {
    bnf: &'a Bnf,
    start: usize,
    tokens: Vec<usize>,
    sets: Vec<Vec<Item>>,
}

impl<'a> Chart<'a> {
    /// A parser for the rule `start` that has read nothing.
    pub fn new(bnf: &'a Bnf, start: usize) -> Self {
        let mut chart = Self { bnf, start, tokens: Vec::new(), sets: Vec::new() };
        chart.close(chart.predict(start).collect());
        chart
    }

    fn next(&self, item: Item) -> Option<Sym> {
        self.bnf.rules[item.rule][item.alternative].get(item.dot).copied()
    }

    fn predict(&self, rule: usize) -> impl Iterator<Item = Item> + use<> {
        let origin = self.sets.len();
        (0..self.bnf.rules[rule].len()).map(move |alternative| Item {
            rule,
            alternative,
            dot: 0,
            origin,
        })
    }

    fn advance(&self, set: usize, over: Sym) -> Vec<Item> {
        let waiting = self.sets[set].iter().filter(|&&item| self.next(item) == Some(over));
        waiting.map(|&item| Item { dot: item.dot + 1, ..item }).collect()
    }

    /// Nullable rules are stepped over when they are predicted, as by Aycock and Horspool.
    fn close(&mut self, mut set: Vec<Item>) {
        let mut done = 0;
        while let Some(&item) = set.get(done) {
            done += 1;
            let found = match self.next(item) {
                Some(Sym::Rule(rule)) => {
                    let past =
                        self.bnf.nullable[rule].then_some(Item { dot: item.dot + 1, ..item });
                    self.predict(rule).chain(past).collect()
                }
                None if item.origin < self.sets.len() => {
                    self.advance(item.origin, Sym::Rule(item.rule))
                }
                _ => continue,
            };
            for item in found {
                if !set.contains(&item) {
                    set.push(item);
                }
            }
        }
        self.sets.push(set);
    }

    fn finished(&self, rule: usize, end: usize) -> impl Iterator<Item = Item> {
        let is_finished = move |item: &Item| item.rule == rule && self.next(*item).is_none();
        self.sets[end].iter().copied().filter(is_finished)
    }

    /// `open` holds the finished items around this one. A cycle is gone round at most once, which
    /// is enough to show a second tree.
    fn derive(&self, item: Item, end: usize, open: &mut Vec<(Item, usize)>) -> Vec<Derivation> {
        if open.iter().filter(|&&outer| outer == (item, end)).count() > 1 {
            return Vec::new();
        }
        open.push((item, end));
        let rows = self.before_dot(item, end, open);
        open.pop();
        let Item { alternative, origin: start, .. } = item;
        rows.into_iter().map(|children| Derivation { alternative, start, end, children }).collect()
    }

    /// The ways in which the symbols before an item's dot derive the tokens up to `end`.
    fn before_dot(
        &self,
        item: Item,
        end: usize,
        open: &mut Vec<(Item, usize)>,
    ) -> Vec<Vec<Derivation>> {
        let Some(dot) = item.dot.checked_sub(1) else { return vec![Vec::new()] };
        let before = Item { dot, ..item };
        let Some(Sym::Rule(rule)) = self.next(before) else {
            let mut rows = self.before_dot(before, end - 1, open);
            rows.iter_mut().for_each(|row| row.push(Derivation::token(end - 1)));
            return rows;
        };
        let mut rows = Vec::new();
        for last in self.finished(rule, end).filter(|it| self.sets[it.origin].contains(&before)) {
            let trees = self.derive(last, end, open);
            for row in self.before_dot(before, last.origin, open) {
                rows.extend(
                    trees.iter().map(|tree| [&row[..], std::slice::from_ref(tree)].concat()),
                );
            }
            if rows.len() >= MOST_TREES {
                break;
            }
        }
        rows.truncate(MOST_TREES);
        rows
    }

    /// Whether the tokens have two trees. It builds none, so it copes with any grammar.
    pub fn is_ambiguous(&self) -> bool {
        let end = self.tokens.len();
        let mut waiting: Vec<_> = self.roots().map(|root| (root, end)).collect();
        let mut ways = waiting.len();
        while let Some((item, end)) = waiting.pop().filter(|_| ways == 1) {
            let Some(dot) = item.dot.checked_sub(1) else { continue };
            let before = Item { dot, ..item };
            let Some(Sym::Rule(rule)) = self.next(before) else {
                waiting.push((before, end - 1));
                continue;
            };
            let fits = |last: &Item| self.sets[last.origin].contains(&before);
            let lasts: Vec<_> = self.finished(rule, end).filter(fits).collect();
            waiting.extend([(lasts[0], end), (before, lasts[0].origin)]);
            ways = lasts.len();
        }
        ways > 1
    }

    fn roots(&self) -> impl Iterator<Item = Item> {
        self.finished(self.start, self.tokens.len()).filter(|item| item.origin == 0)
    }
}

impl Reader for Chart<'_> {
    fn expected(&self) -> BTreeSet<usize> {
        let token = |&item| match self.next(item) {
            Some(Sym::Token(token)) => Some(token),
            _ => None,
        };
        self.sets[self.tokens.len()].iter().filter_map(token).collect()
    }

    fn can_end(&self) -> bool {
        self.roots().next().is_some()
    }

    fn push(&mut self, token: usize) {
        self.close(self.advance(self.tokens.len(), Sym::Token(token)));
        self.tokens.push(token);
    }

    fn trees(&self) -> Vec<Derivation> {
        let derive = |root| self.derive(root, self.tokens.len(), &mut Vec::new());
        self.roots().flat_map(derive).collect()
    }
}
