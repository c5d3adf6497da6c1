//! Checks the result of factoring by the plain LL(1) conditions, which share no reasoning with it.

use super::Automata;
use crate::analysis::propagate_guarded;
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, TokenId, TokenSet};

pub fn check(grammar: &Grammar, automata: &Automata) -> Result<(), Diagnostic> {
    let greedy: TokenSet = grammar.greedy.iter().map(|&(token, _)| token).collect();
    for (automaton, follow) in automata.list.iter().zip(follow(automata)) {
        for state in &automaton.states {
            let mut taken = state
                .ends
                .as_ref()
                .map_or(TokenSet::EMPTY, |banned| follow.without(banned).without(&greedy));
            let mut is_sound = state.edges.iter().filter(|edge| edge.is_fallback).count() <= 1;
            for edge in state.edges.iter().filter(|edge| !edge.can_end) {
                is_sound &= !taken.meets(&edge.tokens);
                taken.add(&edge.tokens);
            }
            if !is_sound {
                let rule = &grammar[automaton.rule];
                let fault = Diagnostic::error(
                    rule.span,
                    format!("`{}` is not LL(1) after rewriting", rule.name),
                );
                return Err(
                    fault.note("this is a fault in ll1: please report it, with the grammar")
                );
            }
        }
    }
    Ok(())
}

/// FOLLOW of each automaton.
pub fn follow(automata: &Automata) -> Vec<TokenSet> {
    let mut follow = vec![TokenSet::EMPTY; automata.list.len()];
    let mut includes = vec![Vec::new(); automata.list.len()];
    let mut guarded = Vec::new();
    automata.starts.iter().for_each(|start| follow[start.index()].insert(TokenId::END));
    for (caller, automaton) in automata.list.iter().enumerate() {
        for (callee, after) in automaton.calls() {
            follow[callee.index()].add(&after.first());
            match &after.ends {
                Some(banned) if banned.is_empty() => includes[callee.index()].push(caller),
                Some(banned) => guarded.push((callee.index(), caller, banned)),
                None => {}
            }
        }
    }
    propagate_guarded(&mut follow, &includes, &guarded);
    follow
}
