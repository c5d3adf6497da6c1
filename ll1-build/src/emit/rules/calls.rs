//! What to make of each call: code in place or a function, and whether to look at the stack.

use crate::grammar::{Grammar, RuleId, Value};
use crate::graph::{self, Components};
use crate::rewrite::{Automata, AutomatonId, Step};

/// A group or repetition with more edges than this is written out at most once.
const SMALL: usize = 12;

/// The stack is looked at with each level of nesting, and after so many calls without one.
const UNCHECKED_CALLS: usize = 64;

pub struct Calls {
    /// For each automaton, whether its code stands in its callers.
    pub is_inlined: Vec<bool>,
    /// For each automaton, whether it looks at the stack as it starts.
    pub checks_stack: Vec<bool>,
    /// For each rule, whether its value holds a list that no action has asked for.
    pub builds_list: Vec<bool>,
}

impl Calls {
    pub fn new(grammar: &Grammar, automata: &Automata) -> Self {
        Self {
            is_inlined: find_inlined(grammar, automata),
            checks_stack: find_stack_checks(automata),
            builds_list: find_list_builders(grammar),
        }
    }
}

fn find_stack_checks(automata: &Automata) -> Vec<bool> {
    let unchecked = |id| {
        let callees = automata[id].edges().filter_map(|edge| match edge.step {
            Step::Call { callee, nests: false } => Some(callee.index()),
            _ => None,
        });
        callees.collect()
    };
    let callees: Vec<Vec<_>> = automata.ids().map(unchecked).collect();
    let mut heights = vec![0; callees.len()];
    for id in Components::new(&callees).members.into_iter().flatten() {
        heights[id] =
            callees[id].iter().map(|&callee| heights[callee] % UNCHECKED_CALLS).max().unwrap_or(0)
                + 1;
    }
    heights.into_iter().map(|height| height == UNCHECKED_CALLS).collect()
}

fn find_inlined(grammar: &Grammar, automata: &Automata) -> Vec<bool> {
    let is_head = |id: AutomatonId| {
        automata[id].chain.is_some_and(|chain| automata.chains[chain].heads.contains(&id))
    };
    let may_inline: Vec<_> =
        automata.ids().map(|id| !grammar[automata[id].rule].is_named() && !is_head(id)).collect();
    let mut uses = vec![0; automata.list.len()];
    let mut inner = vec![Vec::new(); automata.list.len()];
    for (caller, automaton) in automata.list.iter().enumerate() {
        for (callee, _) in automaton.calls().filter(|(callee, _)| may_inline[callee.index()]) {
            uses[callee.index()] += 1;
            inner[caller].push(callee.index());
        }
    }
    let components = Components::new(&inner);
    let (mut is_inlined, mut sizes) = (vec![false; uses.len()], vec![0; uses.len()]);
    for &id in components
        .members
        .iter()
        .flatten()
        .filter(|&&id| may_inline[id] && !components.is_on_cycle(id))
    {
        let size = automata.list[id].edges().count()
            + inner[id].iter().map(|&callee| sizes[callee]).sum::<usize>();
        if uses[id] == 1 || size <= SMALL {
            (is_inlined[id], sizes[id]) = (true, size);
        }
    }
    is_inlined
}

fn find_list_builders(grammar: &Grammar) -> Vec<bool> {
    let mut holders = vec![Vec::new(); grammar.rules.len()];
    for production in
        grammar.productions.iter().filter(|each| matches!(each.value, Value::Parts | Value::Some))
    {
        production.rules().for_each(|rule| holders[rule.index()].push(production.rule.index()));
    }
    let lists = grammar.productions.iter().filter(|each| matches!(each.value, Value::NextItem));
    graph::reachable(&holders, lists.map(|each| RuleId::index(each.rule)))
}
