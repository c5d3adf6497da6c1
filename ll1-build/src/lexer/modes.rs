//! The different sets of tokens that exist at the places of a grammar.

use std::collections::HashMap;

use super::Patterns;
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Scope, TokenSet};
use crate::limits;
use crate::rewrite::{Automata, AutomatonId, Step};

#[derive(Clone, Debug)]
pub struct Mode {
    /// The tokens that exist in it, skips included.
    pub tokens: TokenSet,
    /// Those of them that the parser expects in it somewhere.
    pub expected: TokenSet,
}

#[derive(Clone, Debug, Default)]
pub struct Modes {
    pub list: Vec<Mode>,
    /// The mode of the skips that are anchored to the start of the input.
    pub prelude: Option<usize>,
    /// For each automaton and state. It is empty if there is only one mode.
    of_states: Vec<Vec<Option<usize>>>,
}

impl Modes {
    pub(super) fn new(
        grammar: &Grammar,
        patterns: &Patterns,
        automata: Option<&Automata>,
    ) -> Result<Self, Diagnostic> {
        let is_anchored = |token: &crate::grammar::TokenId| {
            patterns.list[token.index()].as_ref().is_some_and(|each| each.is_anchored)
        };
        let anchored: TokenSet = grammar.token_ids().filter(is_anchored).collect();
        let global = grammar.tokens_in(&[Scope::Global, Scope::Skip]).without(&anchored);
        let (local, raw) =
            (grammar.tokens_in(&[Scope::Local, Scope::Raw]), grammar.tokens_in(&[Scope::Raw]));
        let mut modes = Self::default();
        match automata.filter(|_| !local.is_empty()) {
            None => modes.list.push(Mode { tokens: global.clone(), expected: global }),
            Some(automata) => {
                let tokens_at = |next: &TokenSet| {
                    if next.meets(&raw) { next.clone() } else { next.and(&local).or(&global) }
                };
                modes.find(automata, tokens_at);
                if let Some(token) =
                    local.iter().next().filter(|_| modes.list.len() > limits::MODES)
                {
                    let message = format!(
                        "the local tokens come in more than {} different sets",
                        limits::MODES
                    );
                    return Err(Diagnostic::error(grammar[token].span, message)
                        .help("make some of them plain tokens"));
                }
            }
        }
        if !anchored.is_empty() {
            modes.prelude = Some(modes.list.len());
            modes.list.push(Mode { tokens: anchored.clone(), expected: anchored });
        }
        Ok(modes)
    }

    /// A token is lexed at the start and after each other token, so only those places need a mode.
    fn find(&mut self, automata: &Automata, tokens_at: impl Fn(&TokenSet) -> TokenSet) {
        let shifts = automata.ids().flat_map(|id| {
            automata[id]
                .edges()
                .filter(|edge| matches!(edge.step, Step::Shift(_)))
                .map(move |edge| (id, edge.target))
        });
        let mut numbers = HashMap::new();
        for (id, state) in automata.starts.iter().map(|&start| (start, 0)).chain(shifts) {
            let next = &automata[id].states[state].next;
            let number = *numbers.entry(tokens_at(next)).or_insert_with_key(|tokens| {
                self.list.push(Mode { tokens: tokens.clone(), expected: TokenSet::EMPTY });
                self.list.len() - 1
            });
            self.list[number].expected.add(next);
        }
        let known = |states: &[crate::rewrite::State]| {
            states.iter().map(|state| numbers.get(&tokens_at(&state.next)).copied()).collect()
        };
        self.of_states = automata.list.iter().map(|automaton| known(&automaton.states)).collect();
    }

    /// The mode in which to lex on arriving at a state. One that no token leads to may have none.
    pub fn at(&self, automaton: AutomatonId, state: usize) -> Option<usize> {
        self.of_states.get(automaton.index()).map_or(Some(0), |states| states[state])
    }

    /// Whether the parser has to say which mode it wants.
    pub fn are_several(&self) -> bool {
        self.list.len() > 1 + usize::from(self.prelude.is_some())
    }
}
