//! Finds alternatives that `greedy` has left with no way to end.

use super::{Automata, Automaton, Step};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, TokenSet};
use crate::graph::Components;

pub fn check(grammar: &Grammar, automata: &Automata) -> Result<(), Diagnostic> {
    let callees =
        |automaton: &Automaton| automaton.calls().map(|(callee, _)| callee.index()).collect();
    let order = Components::new(&automata.list.iter().map(callees).collect::<Vec<_>>()).members;
    // Callees come first. Within a cycle a set may stay too small, which only misses a fault.
    let mut always_taken = vec![TokenSet::EMPTY; automata.list.len()];
    for id in order.into_iter().flatten() {
        always_taken[id] = always_takes(&automata.list[id], &always_taken);
    }
    for automaton in &automata.list {
        let is_starved = automaton.calls().any(|(callee, after)| {
            after.ends.is_none() && after.first().without(&always_taken[callee.index()]).is_empty()
        });
        if is_starved || automaton.distances().contains(&usize::MAX) {
            let rule = &grammar[automaton.rule];
            let message =
                format!("an alternative of `{}` can never end, because of `greedy`", rule.name);
            return Err(Diagnostic::error(rule.span, message)
                .note("a rule in it always takes the token that has to follow it"));
        }
    }
    Ok(())
}

/// The tokens before which a rule never ends.
fn always_takes(automaton: &Automaton, known: &[TokenSet]) -> TokenSet {
    // For each state, the tokens that cannot be next on any way to it.
    let mut gone: Vec<Option<TokenSet>> = vec![None; automaton.states.len()];
    gone[0] = Some(TokenSet::EMPTY);
    for edge in automaton.edges().filter(|edge| edge.step != Step::Return) {
        let taken = edge.callee().map_or(TokenSet::EMPTY, |callee| known[callee.index()].clone());
        gone[edge.target] =
            Some(gone[edge.target].as_ref().map_or(taken.clone(), |gone| gone.and(&taken)));
    }
    let states = automaton.states.iter().zip(gone);
    let returning =
        states.filter(|(state, _)| state.edges.iter().any(|edge| edge.step == Step::Return));
    let taken = returning.map(|(state, gone)| state.first().or(&gone.unwrap_or_default()));
    taken.reduce(|a, b| a.and(&b)).unwrap_or_default()
}
