//! Turns a graph of states into structured code, for the parser and the lexer alike.
//!
//! A state with one way in is written where that edge is. A cycle is a `loop`. A state where ways
//! meet follows a block in its dominator (Ramsey, "Beyond Relooper"). Only states in a cycle with
//! several ways in, or very deep ones, are reached through a `match` on a variable.

use std::collections::BTreeMap;

use proc_macro2::Ident;
use quote::{format_ident, quote};

use super::code::{Arm, Label, Pattern, Scope, Stmt};
use crate::graph::{self, Walk};

/// Code nests no deeper than this, which keeps it readable and rustc's recursion short.
const DEEPEST: usize = 24;

/// What the states do.
pub trait States {
    fn scope(&mut self) -> &mut Scope;

    /// Writes a state, whose live values are in `values`. It leaves by [`Flow::jump`] or otherwise.
    fn write(&mut self, flow: &mut Flow, state: usize, values: Vec<Ident>, out: &mut Vec<Stmt>);
}

#[derive(Debug)]
pub struct Flow {
    is_loop: Vec<bool>,
    is_dispatched: Vec<bool>,
    /// For each state, the states where ways meet that it dominates, earliest first.
    joins: Vec<Vec<usize>>,
    /// The loops around the code that is being written, with their variables.
    loops: BTreeMap<usize, (Label, Vec<Ident>)>,
    /// The blocks around it, with the values of each jump out of them.
    blocks: BTreeMap<usize, (Label, Vec<Vec<Ident>>)>,
    /// The loop around the `match`, its variable and its type.
    dispatch: Option<(Label, Ident, Ident)>,
    /// The values of the first jump to each dispatched state.
    dispatched_with: BTreeMap<usize, Vec<Ident>>,
}

/// Writes the states that state 0 leads to. `successors` has an entry for each jump.
pub fn write(
    states: &mut dyn States,
    successors: &[Vec<usize>],
    values: Vec<Ident>,
    out: &mut Vec<Stmt>,
) {
    let order = Walk::new(successors, [0]).order;
    let mut flow = Flow::new(successors, &order);
    if !flow.is_dispatched[0] {
        return flow.enter(states, 0, values, out);
    }
    let (label, variable) = (states.scope().label(), states.scope().variable("state"));
    let ty = format_ident!("{}", crate::grammar::names::camel(&variable.to_string()));
    let start = quote!(#ty::At0(#(#values),*));
    flow.dispatch = Some((label, variable.clone(), ty.clone()));
    flow.dispatched_with.insert(0, values);

    let (mut arms, mut variants, mut parameters) = (Vec::new(), Vec::new(), Vec::new());
    for state in order.into_iter().filter(|&state| flow.is_dispatched[state]).collect::<Vec<_>>() {
        let like = flow.dispatched_with.get(&state).cloned().unwrap_or_default();
        let values: Vec<_> = like.iter().map(|value| states.scope().variable_like(value)).collect();
        let (variant, first) = (format_ident!("At{state}"), parameters.len());
        parameters.extend((first..first + values.len()).map(|number| format_ident!("T{number}")));
        let fields = &parameters[first..];
        variants.push(quote!(#variant(#(#fields),*)));
        let mut body = Vec::new();
        flow.enter(states, state, values.clone(), &mut body);
        let values = values.iter().map(|value| states.scope().declared(value));
        arms.push(Arm { pattern: Pattern::Binding(quote!(#ty::#variant(#(#values),*))), body });
    }
    states.scope().mutable.insert(variable.clone());
    out.push(Stmt::Plain(quote!(enum #ty<#(#parameters),*> { #(#variants),* })));
    out.push(Stmt::Let(variable.clone(), start));
    out.push(Stmt::Loop(label, vec![Stmt::Match { on: quote!(#variable), arms }]));
}

impl Flow {
    fn new(successors: &[Vec<usize>], order: &[usize]) -> Self {
        let count = successors.len();
        let mut rank = vec![usize::MAX; count];
        order.iter().enumerate().for_each(|(at, &state)| rank[state] = at);
        let mut sources = graph::reversed(successors);
        sources.iter_mut().for_each(|sources| sources.retain(|&source| rank[source] != usize::MAX));
        let is_forward = |source: usize, state: usize| rank[source] < rank[state];

        // A dispatched state is the root of a tree of dominators of its own.
        let mut is_dispatched = vec![false; count];
        let mut parents: Vec<Option<usize>> = vec![None; count];
        let dominates = |parents: &[Option<usize>], state: usize, other: usize| {
            std::iter::successors(Some(other), |&at| parents[at])
                .take_while(|&at| rank[at] >= rank[state])
                .any(|at| at == state)
        };
        loop {
            let (mut depths, mut joined) = (vec![0; count], vec![0; count]);
            for &state in &order[1..] {
                let mut forward =
                    sources[state].iter().copied().filter(|&source| is_forward(source, state));
                let is_join = forward.clone().count() > 1;
                let first = forward.next().filter(|_| !is_dispatched[state]);
                let parent = first.and_then(|first| {
                    forward.try_fold(first, |a, b| common_dominator(&parents, &rank, a, b))
                });
                let depth = parent
                    .map_or(0, |parent| depths[parent] + usize::from(successors[parent].len() > 1));
                parents[state] = parent
                    .filter(|&parent| depth <= DEEPEST && (!is_join || joined[parent] < DEEPEST));
                match parents[state] {
                    Some(parent) => {
                        (depths[state], joined[parent]) =
                            (depth, joined[parent] + usize::from(is_join))
                    }
                    None => is_dispatched[state] = true,
                }
            }
            // A jump back to a state that does not dominate it enters a cycle from the side.
            let is_side_entry = |&&state: &&usize| {
                let mut backward =
                    sources[state].iter().filter(|&&source| !is_forward(source, state));
                !is_dispatched[state] && backward.any(|&source| !dominates(&parents, state, source))
            };
            let entered: Vec<_> = order.iter().filter(is_side_entry).copied().collect();
            if entered.is_empty() {
                break;
            }
            entered.into_iter().for_each(|state| is_dispatched[state] = true);
        }
        is_dispatched[0] = is_dispatched.contains(&true);

        let (mut is_loop, mut joins) = (vec![false; count], vec![Vec::new(); count]);
        for &state in order {
            let (forward, backward): (Vec<usize>, Vec<usize>) =
                sources[state].iter().partition(|&&source| is_forward(source, state));
            is_loop[state] = backward.into_iter().any(|source| dominates(&parents, state, source));
            if let (Some(parent), 2..) = (parents[state], forward.len()) {
                joins[parent].push(state);
            }
        }
        let (loops, blocks, dispatched_with) = Default::default();
        Self { is_loop, is_dispatched, joins, loops, blocks, dispatch: None, dispatched_with }
    }

    /// Goes on with another state, which takes these values.
    pub fn jump(
        &mut self,
        states: &mut dyn States,
        target: usize,
        values: Vec<Ident>,
        out: &mut Vec<Stmt>,
    ) {
        if let Some((label, variables)) = self.loops.get(&target) {
            let moves: Vec<_> = variables
                .iter()
                .cloned()
                .zip(values)
                .filter(|(variable, value)| variable != value)
                .collect();
            states.scope().mutable.extend(moves.iter().map(|(variable, _)| variable.clone()));
            out.push(Stmt::Continue(*label, moves));
        } else if let Some((label, jumps)) = self.blocks.get_mut(&target) {
            jumps.push(values.clone());
            out.push(Stmt::Break(*label, values));
        } else if let (true, Some((label, variable, ty))) =
            (self.is_dispatched[target], &self.dispatch)
        {
            let variant = format_ident!("At{target}");
            out.push(Stmt::Plain(quote!(#variable = #ty::#variant(#(#values),*);)));
            out.push(Stmt::Continue(*label, Vec::new()));
            self.dispatched_with.entry(target).or_insert(values);
        } else {
            self.enter(states, target, values, out);
        }
    }

    fn enter(
        &mut self,
        states: &mut dyn States,
        state: usize,
        values: Vec<Ident>,
        out: &mut Vec<Stmt>,
    ) {
        let joins = self.joins[state].clone();
        if !self.is_loop[state] {
            return self.within_blocks(states, state, &joins, values, out);
        }
        let (label, mut body) = (states.scope().label(), Vec::new());
        self.loops.insert(state, (label, values.clone()));
        self.within_blocks(states, state, &joins, values, &mut body);
        self.loops.remove(&state);
        out.push(Stmt::Loop(label, body));
    }

    /// Writes a state inside one block for each of its joins, and each join after its block.
    fn within_blocks(
        &mut self,
        states: &mut dyn States,
        state: usize,
        joins: &[usize],
        values: Vec<Ident>,
        out: &mut Vec<Stmt>,
    ) {
        let Some((&join, inner)) = joins.split_last() else {
            return states.write(self, state, values, out);
        };
        let (label, mut body) = (states.scope().label(), Vec::new());
        self.blocks.insert(join, (label, Vec::new()));
        self.within_blocks(states, state, inner, values.clone(), &mut body);
        let jumps = self.blocks.remove(&join).map(|(_, jumps)| jumps).unwrap_or_default();

        let mut joined = jumps.first().cloned().unwrap_or_default();
        let stays = |(at, value): (usize, &Ident)| {
            values.contains(value) && jumps.iter().all(|jump| jump[at] == *value)
        };
        let taken: Vec<_> = joined.iter().enumerate().map(|each| !stays(each)).collect();
        let mut declared = Vec::new();
        for (value, _) in joined.iter_mut().zip(&taken).filter(|(_, taken)| **taken) {
            *value = states.scope().variable_like(value);
            declared.push(value.clone());
        }
        states.scope().taken.insert(label, taken);
        out.push(Stmt::Block(label, declared, body));
        self.enter(states, join, joined, out);
    }
}

/// The nearest state that dominates both, if they are in one tree.
fn common_dominator(
    parents: &[Option<usize>],
    rank: &[usize],
    mut a: usize,
    mut b: usize,
) -> Option<usize> {
    while a != b {
        if rank[a] > rank[b] {
            a = parents[a]?;
        } else {
            b = parents[b]?;
        }
    }
    Some(a)
}
