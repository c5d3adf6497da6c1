//! The LL(1) table of a grammar as it stands, and its conflicts.

use std::collections::BTreeMap;
use std::fmt;

use super::{Examples, Sets};
use crate::diagnostic::{Diagnostic, Diagnostics, Reported, listed};
use crate::grammar::{Grammar, ProductionId, RuleId, Symbol, TokenId, TokenSet};
use crate::graph::Components;

/// For each rule and token of lookahead, the productions that could apply.
#[derive(Clone, Debug)]
pub struct Table {
    /// By [`RuleId::index`]. A cell that `greedy` settles holds only the production that goes on.
    pub rows: Vec<BTreeMap<TokenId, Vec<ProductionId>>>,
    pub conflicts: Vec<Conflict>,
    /// The cells that `greedy` settles.
    pub settled: Vec<(RuleId, TokenId)>,
}

/// Two productions of one rule that share cells.
#[derive(Clone, Debug)]
pub struct Conflict {
    pub kind: ConflictKind,
    /// In a first/follow conflict, the second is the one that can be empty.
    pub productions: [ProductionId; 2],
    pub tokens: TokenSet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ConflictKind {
    /// The token can start both.
    FirstFirst,
    /// One can be empty, and the token can follow the rule.
    FirstFollow,
}

impl fmt::Display for ConflictKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::FirstFirst => "first/first",
            Self::FirstFollow => "first/follow",
        })
    }
}

impl Table {
    pub fn of(grammar: &Grammar, sets: &Sets) -> Self {
        let greedy: TokenSet = grammar.greedy.iter().map(|&(token, _)| token).collect();
        let recursion = left_recursion(grammar, sets);
        let mut table = Self { rows: Vec::new(), conflicts: Vec::new(), settled: Vec::new() };
        for rule in grammar.rule_ids() {
            // For each token: the productions that start with it, and those that it may follow.
            let mut cells: BTreeMap<TokenId, [Vec<ProductionId>; 2]> = BTreeMap::new();
            for &id in &grammar[rule].productions {
                let (first, nullable) = sets.first_of(grammar[id].symbols());
                first.iter().for_each(|token| cells.entry(token).or_default()[0].push(id));
                if nullable {
                    let follow = sets.follow[rule.index()].without(&first);
                    follow.iter().for_each(|token| cells.entry(token).or_default()[1].push(id));
                }
            }
            let mut conflicts: BTreeMap<_, TokenSet> = BTreeMap::new();
            let mut row = BTreeMap::new();
            for (token, [mut cell, empty]) in cells {
                let kind = if cell.len() > 1 {
                    ConflictKind::FirstFirst
                } else {
                    ConflictKind::FirstFollow
                };
                // A left-recursive rule that always went on would never reach the token.
                let may_go_on = greedy.contains(token) && !recursion.is_on_cycle(rule.index());
                if may_go_on && !cell.is_empty() && !empty.is_empty() {
                    table.settled.push((rule, token));
                } else {
                    cell.extend(empty);
                }
                if let [a, b, ..] = cell[..] {
                    conflicts.entry(([a, b], kind)).or_default().insert(token);
                }
                cell.sort_unstable();
                row.insert(token, cell);
            }
            let conflicts = conflicts.into_iter().map(|((productions, kind), tokens)| Conflict {
                kind,
                productions,
                tokens,
            });
            table.conflicts.extend(conflicts);
            table.rows.push(row);
        }
        table
    }

    /// The plain LL(1) check: reports every conflict as an error.
    pub fn check(
        &self,
        grammar: &Grammar,
        sets: &Sets,
        diagnostics: &mut Diagnostics,
    ) -> Result<(), Reported> {
        let examples = Examples::new(grammar);
        diagnostics.during(|diagnostics| {
            for conflict in self.conflicts.iter().take(crate::limits::DIAGNOSTICS) {
                diagnostics.push(conflict.report(grammar, sets, &examples));
            }
        })
    }
}

/// The graph in which each rule leads to those that it can start with.
fn left_recursion(grammar: &Grammar, sets: &Sets) -> Components {
    let mut corners = vec![Vec::new(); grammar.rules.len()];
    for production in &grammar.productions {
        for symbol in sets.left_corners(production) {
            if let Symbol::Rule(corner) = symbol {
                corners[production.rule.index()].push(corner.index());
            }
        }
    }
    Components::new(&corners)
}

impl Conflict {
    fn report(&self, grammar: &Grammar, sets: &Sets, examples: &Examples<'_>) -> Diagnostic {
        let [a, b] = self.productions.map(|id| &grammar[id]);
        let (rule, token) = (a.rule, self.tokens.iter().next().unwrap_or_default());
        let tokens = listed(self.tokens.iter().map(|token| &grammar[token].name), "or");
        let message = format!("{} conflict in `{}` on {tokens}", self.kind, grammar[rule].name);
        let starts = format!("this can start with {}", grammar[token].name);
        let empty = format!("this can be empty, and {} can follow", grammar[token].name);
        let words = |production: &crate::grammar::Production| {
            if sets.first_of(production.symbols()).0.contains(token) {
                starts.clone()
            } else {
                empty.clone()
            }
        };
        let is_left_recursive =
            [a, b].iter().any(|each| each.symbols().next() == Some(Symbol::Rule(rule)));
        Diagnostic::error(a.span, message)
            .label(
                a.span,
                if a.span == b.span {
                    format!("{starts}, or be empty before it")
                } else {
                    words(a)
                },
            )
            .label(b.span, words(b))
            .note(examples.choice(rule, [], token))
            .help_if(is_left_recursive.then(|| {
                format!("`{}` is left-recursive, which the rewriting removes", grammar[rule].name)
            }))
    }
}
