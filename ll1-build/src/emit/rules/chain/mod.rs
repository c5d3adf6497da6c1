//! Right recursion as a loop.
//!
//! The rules of a chain are written a second time, as one function in which a call among them pushes
//! a frame on the heap and jumps. Their own functions hand over to it once a level has used its share of the stack.
//! So a short chain allocates nothing, and a long one needs no more stack than a short one. Where no
//! call leaves anything to do, there are no frames, and only the loop is written.

mod plan;

use std::rc::Rc;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::body::{Then, Writer};
use super::values::{self, Slot};
use super::{Emitter, Instance};
use crate::emit::code::{Arm, Pattern, Scope, Stmt};
use crate::emit::flow::{self, Flow, States};
use crate::emit::types::Module;
use crate::emit::{docs, number};
use crate::grammar::Type;
use crate::rewrite::Edge;
pub use plan::Loop;
use plan::{Node, Planner, Site, link};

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
