//! Tells each state which local tokens and soft keywords can come next.
//!
//! At the end of a rule that depends on the caller. So a rule gets one copy for each different
//! answer, and the parser needs to carry nothing along. A grammar with neither is left as it is.

use std::collections::HashMap;

use super::{Automata, Automaton, AutomatonId, Step};
use crate::analysis::propagate;
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Scope, TokenId, TokenSet};
use crate::limits;

pub fn specialise(grammar: &Grammar, automata: &mut Automata) -> Result<(), Diagnostic> {
    let (local, raw) =
        (grammar.tokens_in(&[Scope::Local, Scope::Raw]), grammar.tokens_in(&[Scope::Raw]));
    if local.is_empty() && grammar.soft.is_empty() {
        return Ok(());
    }
    let last_choices = last_choices(automata);
    // Only these followers of a rule can change what it does.
    let telling = |id: AutomatonId, follow: TokenSet| {
        let choices = &last_choices[id.index()];
        if follow.meets(&raw) || choices.meets(&raw) {
            return follow;
        }
        let rivals = grammar.soft.iter().filter(|&&(_, name)| choices.contains(name));
        follow.and(&local.or(&rivals.map(|&(keyword, _)| keyword).collect()))
    };

    let mut copies = Copies::default();
    let starts =
        automata.starts.iter().map(|&id| copies.of(id, telling(id, TokenSet::of(TokenId::END))));
    let starts = starts.collect();
    let (mut list, mut states) = (Vec::new(), 0);
    while let Some((id, follow)) = copies.wanted.get(list.len()).cloned() {
        let mut automaton = automata[id].clone();
        let next = next_tokens(&automaton, &follow);
        for (state, next_here) in automaton.states.iter_mut().zip(&next) {
            for edge in &mut state.edges {
                let passes = |&&(keyword, name): &&(TokenId, TokenId)| {
                    edge.tokens.contains(name) && !next_here.contains(keyword)
                };
                edge.soft =
                    grammar.soft.iter().filter(passes).map(|&(keyword, _)| keyword).collect();
                if let Step::Call { callee, .. } = &mut edge.step {
                    *callee = copies.of(*callee, telling(*callee, next[edge.target].clone()));
                }
            }
        }
        states += automaton.states.len();
        if states > limits::STATES {
            let rule = &grammar[automaton.rule];
            return Err(Diagnostic::error(
                rule.span,
                format!("`{}` stands before too many different sets of local tokens", rule.name),
            ));
        }
        list.push(automaton);
    }
    (automata.list, automata.starts) = (list, starts);

    if !local.is_empty() {
        for (follow, automaton) in super::proof::follow(automata).iter().zip(&mut automata.list) {
            let next = next_tokens(automaton, follow);
            automaton.states.iter_mut().zip(next).for_each(|(state, next)| state.next = next);
        }
    }
    Ok(())
}

#[derive(Default)]
struct Copies {
    wanted: Vec<(AutomatonId, TokenSet)>,
    ids: HashMap<(AutomatonId, TokenSet), AutomatonId>,
}

impl Copies {
    fn of(&mut self, original: AutomatonId, follow: TokenSet) -> AutomatonId {
        *self.ids.entry((original, follow)).or_insert_with_key(|key| {
            self.wanted.push(key.clone());
            AutomatonId::new(self.wanted.len() - 1)
        })
    }
}

/// For each state, what can come next.
fn next_tokens(automaton: &Automaton, follow: &TokenSet) -> Vec<TokenSet> {
    let next = |state: &super::State| match &state.ends {
        Some(banned) => state.first().or(&follow.without(banned)),
        None => state.first(),
    };
    automaton.states.iter().map(next).collect()
}

/// For each automaton, the tokens that it can take at a place where it could also end.
fn last_choices(automata: &Automata) -> Vec<TokenSet> {
    let own = |automaton: &Automaton| {
        let ending = automaton.states.iter().filter(|state| state.ends.is_some());
        ending.fold(TokenSet::EMPTY, |all, state| all.or(&state.first()))
    };
    let last_calls = |automaton: &Automaton| {
        automaton
            .calls()
            .filter(|(_, after)| after.ends.is_some())
            .map(|(callee, _)| callee.index())
            .collect()
    };
    let mut choices: Vec<_> = automata.list.iter().map(own).collect();
    propagate(&mut choices, &automata.list.iter().map(last_calls).collect::<Vec<_>>());
    choices
}
