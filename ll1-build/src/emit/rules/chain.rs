//! Right recursion as a loop.
//!
//! The rules of a chain are written a second time, as one function in which a call among them pushes
//! a frame on the heap and jumps. Their own functions hand over to it once they have used some stack.
//! So a short chain allocates nothing, and a long one needs no more stack than a short one. Where no
//! call leaves anything to do, there are no frames, and only the loop is written.

use std::collections::BTreeMap;
use std::rc::Rc;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::body::{self, Then, Writer};
use super::needs::{Row, capture_of, valued};
use super::shapes::Shape;
use super::values::{self, Slot};
use super::{Emitter, Goal, Instance};
use crate::emit::code::{Arm, Pattern, Scope, Stmt};
use crate::emit::flow::{self, Flow, States};
use crate::emit::types::Module;
use crate::emit::{docs, number};
use crate::grammar::{Capture, Type, Value};
use crate::rewrite::Edge;

/// The plan of one such function.
pub struct Loop {
    name: Ident,
    /// The instances at which it can be entered, by the number that it takes.
    heads: Vec<Instance>,
    /// The types that it can give back. With several, it gives a variant of an enum.
    results: Vec<Type>,
    nodes: Vec<Node>,
    numbers: BTreeMap<Node, usize>,
    /// The types with which rules end: a [`Node::Return`] holds an index.
    types: Vec<Type>,
    sites: Vec<Site>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Node {
    /// Chooses the head.
    Start,
    Entry(Instance),
    State(Instance, usize),
    /// A rule of this type has ended: goes on with the newest frame.
    Return(usize),
}

/// A call that leaves something to do.
struct Site {
    caller: Instance,
    state: usize,
    edge: Edge,
    callee: Instance,
    /// What is needed of the slots, the call's own included.
    row: Row,
}

impl Emitter<'_, '_> {
    /// If the instance is a head of a chain: the call of its loop, and whether that is all it needs.
    pub(super) fn call_of_loop(&mut self, instance: Instance) -> Option<(TokenStream, bool)> {
        let chain = self.automata[instance.id]
            .chain
            .filter(|&chain| self.automata.chains[chain].heads.contains(&instance.id))?;
        let known = self
            .chains
            .get(&chain)
            .and_then(|loops| loops.iter().find(|each| each.heads.contains(&instance)));
        let plan = known.cloned().unwrap_or_else(|| {
            let (plan, successors) = Planner::plan(self, chain, instance);
            let plan = Rc::new(plan);
            let function = self.write_loop(&plan, &successors);
            self.helpers.push(function);
            self.chains.entry(chain).or_default().push(Rc::clone(&plan));
            plan
        });
        let (name, arguments) = (&plan.name, self.arguments());
        let head = plan
            .heads
            .iter()
            .position(|&head| head == instance)
            .filter(|_| plan.heads.len() > 1)
            .map(number)
            .into_iter();
        let mut call = quote!(#name(#arguments #(, #head)*));
        if let Some(variant) = plan.variant(&self.result_type(instance)) {
            call = quote!(match #call? { #variant(value) => Ok(value), _ => unreachable!() });
        }
        Some((call, plan.sites.is_empty()))
    }

    fn write_loop(&mut self, plan: &Rc<Loop>, successors: &[Vec<usize>]) -> TokenStream {
        let mut body = vec![Stmt::Plain(quote!(let mut rounds = 0;))];
        if !plan.sites.is_empty() {
            let mut parameters = Vec::new();
            let variants = plan.sites.iter().enumerate().map(|(at, site)| {
                let (variant, first) = (format_ident!("After{at}"), parameters.len());
                parameters
                    .extend((first..first + site.saved()).map(|number| format_ident!("T{number}")));
                let fields = &parameters[first..];
                quote!(#variant(#(#fields),*))
            });
            let variants: Vec<_> = variants.collect();
            body.push(Stmt::Plain(quote!(enum Frame<#(#parameters),*> { #(#variants),* })));
            body.push(Stmt::Plain(quote!(let mut frames = rt::Vec::new();)));
        }
        flow::write(&mut Nodes { emitter: self, plan }, successors, Vec::new(), &mut body);
        let body = std::mem::take(&mut self.scope).print(&body);

        let types: Vec<_> =
            plan.results.iter().map(|ty| self.cx.types.rust(ty, Module::Parser)).collect();
        let (result, declaration) = if let [only] = &types[..] {
            (only.clone(), None)
        } else {
            let (name, variants) = (
                plan.enum_name(),
                (0..types.len()).map(|number| format_ident!("T{number}")).collect::<Vec<_>>(),
            );
            (
                quote!(#name<#(#types),*>),
                Some(quote!(enum #name<#(#variants),*> { #(#variants(#variants)),* })),
            )
        };
        let (name, generics, parameters) = (&plan.name, self.generics(), self.parameters());
        let head = (plan.heads.len() > 1).then(|| quote!(, head: usize));
        let cold = (!plan.sites.is_empty()).then(|| quote!(#[cold] #[inline(never)]));
        let rule = &self.grammar[self.automata[plan.heads[0].id].rule].name;
        let docs = docs(&format!("The right recursion of `{rule}`, as a loop."));
        quote! {
            #docs #cold
            fn #name<#generics>(#parameters #head) -> Step<#result> { #body }
            #declaration
        }
    }
}

impl Loop {
    fn enum_name(&self) -> Ident {
        format_ident!("value_of_{}", self.name)
    }

    /// The variant in which a result of this type is given back, if it needs one.
    fn variant(&self, ty: &Type) -> Option<TokenStream> {
        let number = self
            .results
            .iter()
            .position(|result| result == ty)
            .filter(|_| self.results.len() > 1)?;
        let (name, variant) = (self.enum_name(), format_ident!("T{number}"));
        Some(quote!(#name::#variant))
    }

    fn return_of(&self, ty: &Type) -> usize {
        self.numbers
            [&Node::Return(self.types.iter().position(|other| other == ty).unwrap_or_default())]
    }
}

impl Site {
    /// The needs that a frame has to meet: all but the value that the call will give.
    fn saved_row(&self) -> Row {
        let mut row = self.row.clone();
        row.last_mut().into_iter().for_each(|need| need.value = false);
        row
    }

    fn saved(&self) -> usize {
        self.saved_row().iter().map(|need| usize::from(need.value) + usize::from(need.mark)).sum()
    }
}

/// The callee of an edge that stays in the chain, the needs after the call, and whether it leaves
/// nothing to do.
fn link(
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
struct Planner<'e, 'a, 'cx> {
    emitter: &'e mut Emitter<'a, 'cx>,
    plan: Loop,
    successors: Vec<Vec<usize>>,
}

impl Planner<'_, '_, '_> {
    fn plan(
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

struct Nodes<'e, 'a, 'cx> {
    emitter: &'e mut Emitter<'a, 'cx>,
    plan: &'e Loop,
}

impl States for Nodes<'_, '_, '_> {
    fn scope(&mut self) -> &mut Scope {
        &mut self.emitter.scope
    }

    fn write(&mut self, flow: &mut Flow, node: usize, values: Vec<Ident>, out: &mut Vec<Stmt>) {
        let plan = self.plan;
        match plan.nodes[node] {
            Node::Start => self.start(flow, out),
            Node::Entry(instance) => {
                let values = self.writer(instance).entry(self.emitter, out);
                flow.jump(self, plan.numbers[&Node::State(instance, 0)], values, out);
            }
            Node::State(instance, state) => {
                let writer = self.writer(instance);
                let mut edge = |emitter: &mut Emitter<'_, '_>,
                                edge: &Edge,
                                is_unchecked,
                                slots,
                                out: &mut Vec<Stmt>| {
                    let mut nodes = Nodes { emitter, plan };
                    match link(nodes.emitter, instance, edge) {
                        Some((callee, ..)) => {
                            nodes.call(flow, &writer, (state, edge), callee, slots, out)
                        }
                        None => {
                            let then = writer.edge(nodes.emitter, edge, is_unchecked, slots, out);
                            nodes.go_on(flow, &writer, then, out);
                        }
                    }
                };
                writer.state(self.emitter, state, values, &mut edge, out);
            }
            Node::Return(ty) => self.resume(flow, &plan.types[ty], values.into_iter().next(), out),
        }
    }
}

impl Nodes<'_, '_, '_> {
    fn writer(&mut self, instance: Instance) -> Writer {
        Writer { instance, needs: self.emitter.needs(instance), rounds: format_ident!("rounds") }
    }

    fn start(&mut self, flow: &mut Flow, out: &mut Vec<Stmt>) {
        let plan = self.plan;
        if let [only] = plan.heads[..] {
            return flow.jump(self, plan.numbers[&Node::Entry(only)], Vec::new(), out);
        }
        let arms = plan.heads.iter().enumerate().map(|(at, &head)| {
            let (mut body, value) = (Vec::new(), number(at));
            flow.jump(self, plan.numbers[&Node::Entry(head)], Vec::new(), &mut body);
            Arm {
                pattern: if at + 1 == plan.heads.len() {
                    Pattern::Otherwise
                } else {
                    Pattern::Value(quote!(#value))
                },
                body,
            }
        });
        let arms = arms.collect();
        out.push(Stmt::Match { on: quote!(head), arms });
    }

    fn call(
        &mut self,
        flow: &mut Flow,
        writer: &Writer,
        (state, edge): (usize, &Edge),
        callee: Instance,
        mut slots: Vec<Slot>,
        out: &mut Vec<Stmt>,
    ) {
        let plan = self.plan;
        writer.before_step(self.emitter, edge, &mut slots, out);
        if plan.heads.contains(&callee) {
            out.push(Stmt::Plain(quote!(p.round(&mut rounds)?;)));
        }
        let is_here = |site: &Site| {
            (site.caller, site.state, &site.edge.tokens, site.edge.step)
                == (writer.instance, state, &edge.tokens, edge.step)
        };
        if let Some(at) = plan.sites.iter().position(is_here) {
            let (variant, saved) = (
                format_ident!("After{at}"),
                values::variables(&slots, &plan.sites[at].saved_row()),
            );
            out.push(Stmt::Plain(
                quote!(rt::Vec::push(&mut frames, Frame::#variant(#(#saved),*));),
            ));
        }
        flow.jump(self, plan.numbers[&Node::Entry(callee)], Vec::new(), out);
    }

    fn go_on(&mut self, flow: &mut Flow, writer: &Writer, then: Then, out: &mut Vec<Stmt>) {
        let (target, values) = match then {
            Then::Go(state, slots) => (
                self.plan.numbers[&Node::State(writer.instance, state)],
                writer.variables(state, &slots),
            ),
            Then::End(value) => (
                self.plan.return_of(&self.emitter.result_type(writer.instance)),
                value.into_iter().collect(),
            ),
        };
        flow.jump(self, target, values, out);
    }

    /// Hands the value of a rule that has ended to the newest frame, or gives it back.
    fn resume(&mut self, flow: &mut Flow, ty: &Type, value: Option<Ident>, out: &mut Vec<Stmt>) {
        let plan = self.plan;
        let result = value.as_ref().map_or_else(|| quote!(()), |value| quote!(#value));
        let last = match plan.variant(ty) {
            Some(variant) => quote!(Ok(#variant(#result))),
            None if plan.results.contains(ty) => quote!(Ok(#result)),
            None => quote!(unreachable!()),
        };
        let mut arms = Vec::new();
        for (at, site) in plan.sites.iter().enumerate() {
            if self.emitter.result_type(site.callee) != *ty {
                continue;
            }
            let saved: Vec<_> =
                (0..site.saved()).map(|_| self.emitter.scope.variable("saved")).collect();
            let (writer, slots, mut body) = (
                self.writer(site.caller),
                values::slots(saved.clone(), &site.saved_row()),
                Vec::new(),
            );
            let then = writer.after_step(self.emitter, &site.edge, value.clone(), slots, &mut body);
            self.go_on(flow, &writer, then, &mut body);
            let (variant, saved) = (
                format_ident!("After{at}"),
                saved.iter().map(|name| self.emitter.scope.declared(name)),
            );
            arms.push(Arm {
                pattern: Pattern::Binding(quote!(Some(Frame::#variant(#(#saved),*)))),
                body,
            });
        }
        if arms.is_empty() {
            return out.push(Stmt::Return(last));
        }
        arms.push(Arm { pattern: Pattern::Otherwise, body: vec![Stmt::Return(last)] });
        out.push(Stmt::Match { on: quote!(frames.pop()), arms });
    }
}
