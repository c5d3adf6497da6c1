//! Which states a chain's loop has, and which of its calls need a frame.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::emit::rules::needs::{Row, capture_of, valued};
use crate::emit::rules::shapes::Shape;
use crate::emit::rules::{Emitter, Goal, Instance, body};
use crate::grammar::{Capture, Type, Value};
use crate::rewrite::Edge;

/// The plan of one loop's function.
pub struct Loop {
    pub name: Ident,
    /// The instances at which it can be entered, by the number that it takes.
    pub heads: Vec<Instance>,
    /// The types that it can give back. With several, it gives a variant of an enum.
    pub results: Vec<Type>,
    pub nodes: Vec<Node>,
    pub numbers: BTreeMap<Node, usize>,
    /// The types with which rules end: a [`Node::Return`] holds an index.
    pub types: Vec<Type>,
    pub sites: Vec<Site>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Node {
    /// Chooses the head.
    Start,
    Entry(Instance),
    State(Instance, usize),
    /// A rule of this type has ended: goes on with the newest frame.
    Return(usize),
}

/// A call that leaves something to do.
pub struct Site {
    pub caller: Instance,
    pub state: usize,
    pub edge: Edge,
    pub callee: Instance,
    /// What is needed of the slots, the call's own included.
    pub row: Row,
}

impl Loop {
    pub fn enum_name(&self) -> Ident {
        format_ident!("value_of_{}", self.name)
    }

    /// The variant in which a result of this type is given back, if it needs one.
    pub fn variant(&self, ty: &Type) -> Option<TokenStream> {
        let number = self
            .results
            .iter()
            .position(|result| result == ty)
            .filter(|_| self.results.len() > 1)?;
        let (name, variant) = (self.enum_name(), format_ident!("T{number}"));
        Some(quote!(#name::#variant))
    }

    pub fn return_of(&self, ty: &Type) -> usize {
        self.numbers
            [&Node::Return(self.types.iter().position(|other| other == ty).unwrap_or_default())]
    }
}

impl Site {
    /// The needs that a frame has to meet: all but the value that the call will give.
    pub fn saved_row(&self) -> Row {
        let mut row = self.row.clone();
        row.last_mut().into_iter().for_each(|need| need.value = false);
        row
    }

    pub fn saved(&self) -> usize {
        self.saved_row().iter().map(|need| usize::from(need.value) + usize::from(need.mark)).sum()
    }
}

/// The callee of an edge that stays in the chain, the needs after the call, and whether it leaves
/// nothing to do.
pub fn link(
    emitter: &mut Emitter<'_, '_>,
    caller: Instance,
    edge: &Edge,
) -> Option<(Instance, Row, bool)> {
    let (grammar, automaton) = (emitter.grammar, &emitter.automata[caller.id]);
    let after = &automaton.states[edge.next_state()?];
    let callee = edge.callee().filter(|&callee| {
        after.ends.is_some() && emitter.automata[callee].chain == automaton.chain
    })?;
    let rows = emitter.needs(caller).along(emitter.cx, edge).after;
    let row = rows[0].clone();
    let callee = emitter.instance(callee, row.last().is_some_and(|need| need.value));
    let hands_on = edge.after.iter().zip(&rows[1..]).all(|(reduce, row)| {
        if emitter.goal == Goal::Tree {
            return Shape::of(emitter.cx, reduce.production) == Shape::default();
        }
        let production = &grammar[reduce.production];
        !reduce.is_round
            && match (&production.value, &valued(&production.parts)[..]) {
                (Value::Action(_), _) => false,
                _ if !row[reduce.at].value => true,
                (Value::Parts, [(_, part)]) => {
                    capture_of(part) == Capture::Value
                        && grammar.type_of(part.symbol) == grammar[production.rule].ty
                }
                _ => false,
            }
    });
    let keeps_nothing = row.iter().rev().skip(1).all(|need| !need.value);
    let is_last = body::only_returns(after)
        && hands_on
        && keeps_nothing
        && emitter.result_type(callee) == emitter.result_type(caller);
    Some((callee, row, is_last))
}

/// Finds the nodes of a loop, and the jumps between them.
pub struct Planner<'e, 'a, 'cx> {
    emitter: &'e mut Emitter<'a, 'cx>,
    plan: Loop,
    successors: Vec<Vec<usize>>,
}

impl Planner<'_, '_, '_> {
    pub fn plan(
        emitter: &mut Emitter<'_, '_>,
        chain: usize,
        first: Instance,
    ) -> (Loop, Vec<Vec<usize>>) {
        let name =
            format_ident!("{}", emitter.taken.take(format!("loop_{}", emitter.stem(first.id))));
        let (heads, results, nodes, numbers, types, sites) = Default::default();
        let mut planner = Planner {
            emitter,
            plan: Loop { name, heads, results, nodes, numbers, types, sites },
            successors: Vec::new(),
        };
        planner.number(Node::Start);
        planner.number(Node::Entry(first));
        let mut next = 1;
        while let Some(&node) = planner.plan.nodes.get(next) {
            match node {
                Node::Entry(instance) => {
                    planner.add_jump(next, Node::State(instance, 0));
                    if planner.emitter.automata.chains[chain].heads.contains(&instance.id) {
                        planner.add_head(instance, next);
                    }
                }
                Node::State(instance, state) => planner.add_state(next, instance, state),
                Node::Start | Node::Return(_) => {}
            }
            next += 1;
        }
        (planner.plan, planner.successors)
    }

    fn number(&mut self, node: Node) -> usize {
        *self.plan.numbers.entry(node).or_insert_with(|| {
            self.plan.nodes.push(node);
            self.successors.push(Vec::new());
            self.plan.nodes.len() - 1
        })
    }

    fn add_jump(&mut self, from: usize, to: Node) {
        let to = self.number(to);
        self.successors[from].push(to);
    }

    fn add_head(&mut self, head: Instance, entry: usize) {
        let ty = self.emitter.result_type(head);
        self.plan.heads.push(head);
        self.successors[0].push(entry);
        if !self.plan.results.contains(&ty) {
            self.plan.results.push(ty);
        }
    }

    fn return_of(&mut self, instance: Instance) -> Node {
        let (ty, types) = (self.emitter.result_type(instance), &mut self.plan.types);
        Node::Return(types.iter().position(|other| *other == ty).unwrap_or_else(|| {
            types.push(ty);
            types.len() - 1
        }))
    }

    fn add_state(&mut self, from: usize, instance: Instance, state: usize) {
        let automaton = &self.emitter.automata[instance.id];
        for edge in body::choices(self.emitter, &automaton.states[state])
            .into_iter()
            .map(|choice| choice.edge)
        {
            let target =
                edge.next_state().filter(|&target| !body::only_returns(&automaton.states[target]));
            let then = target
                .map_or_else(|| self.return_of(instance), |target| Node::State(instance, target));
            let Some((callee, row, is_last)) = link(self.emitter, instance, edge) else {
                self.add_jump(from, then);
                continue;
            };
            self.add_jump(from, Node::Entry(callee));
            if !is_last {
                let end = self.return_of(callee);
                let end = self.number(end);
                self.add_jump(end, then);
                self.plan.sites.push(Site {
                    caller: instance,
                    state,
                    edge: edge.clone(),
                    callee,
                    row,
                });
            }
        }
    }
}
