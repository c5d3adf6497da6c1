//! Thompson's construction, over sets of characters.

use std::collections::HashMap;

use regex_syntax::hir::{Hir, HirKind};

use super::pattern::{Patterns, unicode};
use crate::grammar::TokenId;

/// Inclusive ranges of code points, ascending.
pub type CharSet = Vec<(u32, u32)>;

#[derive(Clone, Debug)]
pub enum Node {
    Read { set: usize, next: usize },
    Split(Vec<usize>),
    Accept,
}

#[derive(Clone, Debug, Default)]
pub struct Nfa {
    /// Each with the token to which it belongs.
    pub nodes: Vec<(Node, TokenId)>,
    pub sets: Vec<CharSet>,
    /// By token.
    pub starts: Vec<Option<usize>>,
    set_numbers: HashMap<CharSet, usize>,
    token: TokenId,
}

impl Nfa {
    pub fn new(patterns: &Patterns) -> Self {
        let mut nfa = Self::default();
        for (token, pattern) in patterns.list.iter().enumerate() {
            nfa.token = TokenId::new(token);
            let start = pattern.as_ref().map(|pattern| {
                let accept = nfa.add(Node::Accept);
                nfa.compile(&pattern.hir, accept)
            });
            nfa.starts.push(start);
        }
        nfa
    }

    fn add(&mut self, node: Node) -> usize {
        self.nodes.push((node, self.token));
        self.nodes.len() - 1
    }

    fn read(&mut self, set: CharSet, next: usize) -> usize {
        let set = *self.set_numbers.entry(set).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            self.sets.len() - 1
        });
        self.add(Node::Read { set, next })
    }

    /// The node from which a match of `hir` leads to `next`.
    fn compile(&mut self, hir: &Hir, mut next: usize) -> usize {
        match hir.kind() {
            HirKind::Literal(literal) => {
                let text = String::from_utf8_lossy(&literal.0);
                text.chars().rfold(next, |next, c| self.read(vec![(c.into(), c.into())], next))
            }
            HirKind::Class(class) => self.read(
                unicode(class)
                    .iter()
                    .map(|range| (range.start().into(), range.end().into()))
                    .collect(),
                next,
            ),
            HirKind::Alternation(parts) => {
                let starts = parts.iter().map(|part| self.compile(part, next)).collect();
                self.add(Node::Split(starts))
            }
            HirKind::Repetition(repetition) => {
                let (exit, mut required) = (next, repetition.min);
                if let Some(max) = repetition.max {
                    for _ in required..max {
                        let once_more = self.compile(&repetition.sub, next);
                        next = self.add(Node::Split(vec![once_more, exit]));
                    }
                } else {
                    let choice = self.add(Node::Split(Vec::new()));
                    let body = self.compile(&repetition.sub, choice);
                    self.nodes[choice].0 = Node::Split(vec![body, exit]);
                    (next, required) =
                        if required == 0 { (choice, 0) } else { (body, required - 1) };
                }
                (0..required).fold(next, |next, _| self.compile(&repetition.sub, next))
            }
            kind => kind.subs().iter().rfold(next, |next, part| self.compile(part, next)),
        }
    }
}
