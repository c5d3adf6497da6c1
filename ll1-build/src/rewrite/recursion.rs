//! Sorts the cycles of calls into lists and nesting.
//!
//! A cycle in which every caller can end right after the call is right recursion: a list, which may
//! be of any length. Any other cycle shows in the input as nesting, and one of its calls counts.

use super::{Automata, AutomatonId, Chain, Step};
use crate::analysis::brackets;
use crate::grammar::{Grammar, TokenSet};
use crate::graph::{Components, Walk};

pub fn classify(grammar: &Grammar, automata: &mut Automata) {
    let calls_where = |counts: fn(bool) -> bool| -> Vec<Vec<usize>> {
        let callees =
            |id| automata[id].calls().filter(move |(_, after)| counts(after.ends.is_some()));
        automata.ids().map(|id| callees(id).map(|(callee, _)| callee.index()).collect()).collect()
    };
    let (all, last) = (calls_where(|_| true), calls_where(|is_last| is_last));
    find_chains(grammar, automata, &last);
    find_nesting(grammar, automata, &Components::new(&all), last);
}

fn find_chains(grammar: &Grammar, automata: &mut Automata, last_calls: &[Vec<usize>]) {
    let components = Components::new(last_calls);
    let mut inner = last_calls.to_vec();
    inner.iter_mut().enumerate().for_each(|(caller, callees)| {
        callees.retain(|&callee| components.together(caller, callee))
    });
    // Starting from named rules makes them the heads.
    let named = automata.ids().filter(|&id| grammar[automata[id].rule].is_named());
    let mut is_head = vec![false; inner.len()];
    Walk::new(&inner, named.map(AutomatonId::index))
        .back_edges
        .iter()
        .for_each(|&(_, head)| is_head[head] = true);

    for (members, _) in
        components.members.iter().zip(&components.cyclic).filter(|(_, cyclic)| **cyclic)
    {
        members
            .iter()
            .for_each(|&member| automata.list[member].chain = Some(automata.chains.len()));
        let members: Vec<_> = members.iter().copied().map(AutomatonId::new).collect();
        let heads = members.iter().copied().filter(|id| is_head[id.index()]).collect();
        automata.chains.push(Chain { members, heads });
    }
}

/// A call just after an opening bracket always counts. Another counts only if some cycle would else
/// have none, and those that least look like brackets are let off first.
fn find_nesting(
    grammar: &Grammar,
    automata: &mut Automata,
    cycles: &Components,
    mut uncounted: Vec<Vec<usize>>,
) {
    let openers: TokenSet = brackets(grammar).into_iter().map(|(opener, _)| opener).collect();
    let mut candidates = Vec::new();
    for (caller, automaton) in automata.list.iter().enumerate() {
        let mut after_tokens = vec![TokenSet::EMPTY; automaton.states.len()];
        for edge in automaton.edges() {
            if let Step::Shift(token) = edge.step {
                after_tokens[edge.target].insert(token);
            }
        }
        for (number, state) in automaton.states.iter().enumerate() {
            for (index, edge) in state.edges.iter().enumerate() {
                let after = &automaton.states[edge.target];
                if let Some(callee) = edge.callee().filter(|callee| {
                    after.ends.is_none() && cycles.together(caller, callee.index())
                }) {
                    let before_token = after.edges.iter().all(|edge| edge.callee().is_none());
                    let likeness = (
                        after_tokens[number].meets(&openers),
                        number > 0,
                        !after_tokens[number].is_empty(),
                        before_token,
                    );
                    candidates.push((likeness, caller, callee.index(), number, index));
                }
            }
        }
    }
    candidates.sort_unstable();
    let mut visited_by = vec![usize::MAX; uncounted.len()];
    for (search, ((after_opener, ..), caller, callee, state, edge)) in
        candidates.into_iter().enumerate()
    {
        let mut waiting = vec![callee];
        while let Some(next) =
            waiting.pop().filter(|_| !after_opener && visited_by[caller] != search)
        {
            if cycles.together(next, caller)
                && std::mem::replace(&mut visited_by[next], search) != search
            {
                waiting.extend(&uncounted[next]);
            }
        }
        if after_opener || visited_by[caller] == search {
            automata.list[caller].states[state].edges[edge].step =
                Step::Call { callee: AutomatonId::new(callee), nests: true };
        } else {
            uncounted[caller].push(callee);
        }
    }
}
