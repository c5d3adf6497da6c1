//! The code of one reduction: an action's call, or the value of a group or a repetition.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::needs::{Need, Row, capture_of, valued};
use super::{Emitter, Goal};
use crate::emit::actions::Inputs;
use crate::emit::code::Stmt;
use crate::grammar::{Capture, Part, RuleId, RuleKind, Value, names};
use crate::rewrite::Reduce;

/// The variables that hold what is needed of a slot. A value of the type `()` has none.
#[derive(Clone, Debug, Default)]
pub struct Slot {
    pub value: Option<Ident>,
    pub mark: Option<Ident>,
}

/// The variables of the slots that the row needs, in a fixed order.
pub fn variables(slots: &[Slot], row: &[Need]) -> Vec<Ident> {
    let needed = |(slot, need): (&Slot, &Need)| {
        [slot.value.clone().filter(|_| need.value), slot.mark.clone().filter(|_| need.mark)]
    };
    slots.iter().zip(row).flat_map(needed).flatten().collect()
}

/// The inverse of [`variables`].
pub fn slots(variables: Vec<Ident>, row: &[Need]) -> Vec<Slot> {
    let mut variables = variables.into_iter();
    let mut next_if = |is_needed: bool| if is_needed { variables.next() } else { None };
    row.iter().map(|need| Slot { value: next_if(need.value), mark: next_if(need.mark) }).collect()
}

fn value(slot: &Slot) -> TokenStream {
    slot.value.as_ref().map_or_else(|| quote!(()), |name| quote!(#name))
}

/// The place before a slot; before none, that is where the parser stands.
pub fn mark(slots: &[Slot], at: usize) -> TokenStream {
    slots
        .get(at)
        .and_then(|slot| slot.mark.as_ref())
        .map_or_else(|| quote!(p.mark()), |name| quote!(#name))
}

fn span(slots: &[Slot], from: usize, to: usize) -> TokenStream {
    let (from, to) = (mark(slots, from), mark(slots, to));
    quote!(rt::Mark::span(#from, #to))
}

fn captured(slots: &[Slot], at: usize, part: &Part) -> TokenStream {
    let (value, span) = (value(&slots[at]), span(slots, at, at + 1));
    match capture_of(part) {
        Capture::Value => value,
        Capture::Text => quote!(p.slice(#span)),
        Capture::Spanned => quote!(::ll1_rt::Spanned::new(#value, #span)),
    }
}

impl Emitter<'_, '_> {
    /// A new variable for the value of a rule.
    pub(super) fn variable_for(&mut self, rule: RuleId) -> Ident {
        let stem = match &self.grammar[rule].kind {
            RuleKind::Named { name, .. } => names::snake(name),
            RuleKind::Group => "group".to_owned(),
            RuleKind::Optional(_) => "option".to_owned(),
            RuleKind::List { .. } => "list".to_owned(),
        };
        let is_free = stem.starts_with(|c: char| c.is_ascii_alphabetic())
            && !["parse", "skip", "loop", "starts"].iter().any(|verb| stem.starts_with(verb));
        self.scope.variable(if is_free { &stem } else { "value" })
    }

    /// Runs reductions in turn. `rows` has the needs before each, and after the last.
    pub(super) fn reduce_all(
        &mut self,
        reduces: &[Reduce],
        rows: &[Row],
        rounds: &Ident,
        slots: &mut Vec<Slot>,
        out: &mut Vec<Stmt>,
    ) {
        for (&reduce, after) in reduces.iter().zip(rows.iter().skip(1)) {
            if reduce.is_round && self.goal == Goal::Values {
                out.push(Stmt::Plain(quote!(p.round(&mut #rounds)?;)));
            }
            let (at, need, count) =
                (reduce.at, after[reduce.at], self.grammar[reduce.production].parts.len());
            let mark = need.mark.then(|| match slots.get(at).and_then(|slot| slot.mark.clone()) {
                Some(mark) if count > 0 => mark,
                // A loop may assign to it, so two slots must not share one variable.
                _ => self.declare("mark", mark(slots, at), out),
            });
            let value = match self.goal {
                Goal::Values => self.value_of(reduce, need.value, slots, out),
                Goal::Tree => {
                    self.shape(reduce, after, slots, out);
                    None
                }
            };
            slots.splice(at..at + count, [Slot { value, mark }]);
        }
    }

    pub(super) fn declare(&mut self, stem: &str, value: TokenStream, out: &mut Vec<Stmt>) -> Ident {
        let name = self.scope.variable(stem);
        out.push(Stmt::Let(name.clone(), value));
        name
    }

    fn value_of(
        &mut self,
        Reduce { production: id, at, .. }: Reduce,
        is_needed: bool,
        slots: &[Slot],
        out: &mut Vec<Stmt>,
    ) -> Option<Ident> {
        let (grammar, production) = (self.grammar, &self.grammar[id]);
        let end = at + production.parts.len();
        let last = || value(&slots[end - 1]);
        let code = match &production.value {
            Value::Action(action) => {
                let (inputs, function, span) = (
                    Inputs::of(grammar, id, action),
                    self.actions.function(id),
                    span(slots, at, end),
                );
                let parts =
                    inputs.parts.iter().map(|&(index, part)| captured(slots, at + index, part));
                let arguments = parts
                    .chain(inputs.span.then(|| span.clone()))
                    .chain(inputs.context.then(|| quote!(context)));
                let mut call = quote!(#function(#(#arguments),*));
                if action.fallible {
                    let result = self.declare("result", call, out);
                    call = quote!(p.fallible(#result, #span)?);
                }
                if !is_needed {
                    out.push(Stmt::Plain(quote!(#call;)));
                    return None;
                }
                call
            }
            _ if !is_needed => return None,
            Value::Unit => quote!(()),
            Value::None => quote!(None),
            Value::EmptyList => quote!(rt::Vec::new()),
            Value::Some => {
                let inner = last();
                quote!(Some(#inner))
            }
            // A list that starts with room for one item would move at the second.
            Value::FirstItem => {
                let item = last();
                quote!(rt::list_of(#item))
            }
            Value::NextItem => {
                let (list, item) = (slots[at].value.clone()?, last());
                self.scope.mutable.insert(list.clone());
                // Out of a frame, the list's type is not inferred yet, so this cannot be a method call.
                out.push(Stmt::Plain(quote!(rt::Vec::push(&mut #list, #item);)));
                return Some(list);
            }
            Value::Parts => {
                let parts = valued(&production.parts);
                let fits = grammar.type_of_parts(&production.parts) == grammar[production.rule].ty;
                let code = match parts[..] {
                    [(index, part)] if fits && capture_of(part) == Capture::Value => {
                        return slots[at + index].value.clone();
                    }
                    [(index, part)] => captured(slots, at + index, part),
                    [] => {
                        let span = span(slots, at, end);
                        quote!(p.slice(#span))
                    }
                    _ => {
                        let parts =
                            parts.iter().map(|&(index, part)| captured(slots, at + index, part));
                        quote!((#(#parts),*))
                    }
                };
                let function = (!fits).then(|| self.actions.function(id));
                function.map_or_else(|| code.clone(), |function| quote!(#function(#code)))
            }
        };
        let name = self.variable_for(production.rule);
        out.push(Stmt::Let(name.clone(), code));
        Some(name)
    }
}
