//! What follows from ties between tokens: some can never win, and keywords need no states.

use std::collections::VecDeque;

use super::dfa::Subsets;
use super::{Alphabet, Dfa, Modes};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::grammar::{Grammar, Scope, TokenId, TokenSet};
use crate::graph;

/// For each mode, the states that can be reached in it.
fn states_by_mode(dfa: &Dfa) -> Vec<Vec<usize>> {
    let graph = dfa.graph();
    let states = |&start: &usize| {
        graph::reachable(&graph, [start])
            .into_iter()
            .enumerate()
            .filter_map(|(state, is)| is.then_some(state))
            .collect()
    };
    dfa.starts.iter().map(states).collect()
}

/// A token has to be able to win in each mode that expects it, and a skip in some mode.
pub fn check(
    grammar: &Grammar,
    subsets: &Subsets,
    alphabet: &Alphabet,
    modes: &Modes,
    diagnostics: &mut Diagnostics,
) {
    let dfa = &subsets.dfa;
    let winners = |states: Vec<usize>| {
        states.into_iter().filter_map(|state| dfa.states[state].accepts).collect()
    };
    let winners: Vec<TokenSet> = states_by_mode(dfa).into_iter().map(winners).collect();
    for token in grammar.token_ids().filter(|&token| grammar[token].pattern.is_some()) {
        let is_skip = grammar[token].scope == Scope::Skip;
        if is_skip && winners.iter().any(|winners| winners.contains(token)) {
            continue;
        }
        let is_needed = |mode: usize| {
            if is_skip { &modes.list[mode].tokens } else { &modes.list[mode].expected }
                .contains(token)
        };
        if let Some(mode) =
            (0..modes.list.len()).find(|&mode| is_needed(mode) && !winners[mode].contains(token))
            && !diagnostics.is_full()
        {
            diagnostics.push(never_wins(grammar, subsets, alphabet, dfa.starts[mode], token));
        }
    }
}

fn never_wins(
    grammar: &Grammar,
    subsets: &Subsets,
    alphabet: &Alphabet,
    start: usize,
    token: TokenId,
) -> Diagnostic {
    let (name, span) = (&grammar[token].name, grammar[token].span);
    let fault = Diagnostic::error(span, format!("the token `{name}` can never win"));
    let mut seen = vec![false; subsets.matches.len()];
    let mut waiting = VecDeque::from([(start, String::new())]);
    while let Some((state, text)) = waiting.pop_front() {
        if subsets.matches[state].contains(&token) {
            let rival = &grammar[subsets.matches[state][0]];
            let help = match rival.literal() {
                _ if rival.closer.is_some() => {
                    "an `until` or `nested` token wins as soon as its opener matches".to_owned()
                }
                Some(_) => {
                    "a literal beats a pattern on a tie: use the literal in the rule, or remove it"
                        .to_owned()
                }
                None => format!(
                    "the earlier pattern wins a tie: declare `{name}` before `{}`, or make one of them `local`",
                    rival.name
                ),
            };
            return fault
                .label(span, format!("it matches {text:?}, for one"))
                .label(rival.span, format!("but `{}` takes that", rival.name))
                .help(help);
        }
        for &(class, target) in &subsets.dfa.states[state].moves {
            if !std::mem::replace(&mut seen[target], true) {
                waiting.push_back((target, format!("{text}{}", alphabet.example(class))));
            }
        }
    }
    match subsets.cut_short_by.get(&token).map(|&opener| &grammar[opener]) {
        Some(opener) => fault
            .label(opener.span, format!("`{}` wins as soon as its opener matches", opener.name)),
        None => fault.label(span, "it matches no text at all"),
    }
}

/// The DFA in which a pattern stands in for each keyword that it matches, and for each mode those
/// patterns with their keywords.
pub fn without_keywords(
    grammar: &Grammar,
    subsets: &Subsets,
) -> (Dfa, Vec<Vec<(TokenId, TokenId)>>) {
    let stand_in = |state: usize| {
        let (&keyword, others) = subsets.matches[state].split_first()?;
        grammar[keyword].literal().filter(|text| text.is_ascii() || !grammar.ignore_case)?;
        let pattern = others.iter().find(|&&other| grammar[other].literal().is_none())?;
        Some((*pattern, keyword))
    };
    let mut dfa = subsets.dfa.clone();
    for (number, state) in dfa.states.iter_mut().enumerate() {
        state.accepts = stand_in(number).map(|(pattern, _)| pattern).or(state.accepts);
    }
    let keywords = |states: Vec<usize>| {
        let mut keywords: Vec<_> = states.into_iter().filter_map(stand_in).collect();
        keywords.sort_unstable();
        keywords.dedup();
        keywords
    };
    (dfa, states_by_mode(&subsets.dfa).into_iter().map(keywords).collect())
}
