//! The code of an automaton's states and edges.

use std::rc::Rc;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::needs::Needs;
use super::shapes::Shape;
use super::values::{self, Slot};
use super::{Emitter, Goal, Instance};
use crate::emit::code::{self, Arm, Label, Pattern, Scope, Stmt};
use crate::emit::flow::{self, Flow, States};
use crate::emit::number;
use crate::grammar::{Capture, ProductionId, RuleId, TokenSet, Value};
use crate::index::IndexMap;
use crate::rewrite::{AutomatonId, Edge, Reduce, State, Step};

/// Where the value of an automaton goes.
#[derive(Clone, Copy)]
pub enum Exit {
    Return,
    /// It is written out in its caller, in this block.
    Break(Label),
}

/// An edge, and all the tokens that choose it or one that needs the same code.
pub struct Choice<'a> {
    pub edge: &'a Edge,
    tokens: TokenSet,
}

/// What is left to do on an edge once its own code is written.
pub enum Then {
    /// Go to this state, with these slots.
    Go(usize, Vec<Slot>),
    /// End the rule with this value.
    End(Option<Ident>),
}

/// Writes the states of one instance. How control passes between them is up to its user.
#[derive(Clone)]
pub struct Writer {
    pub instance: Instance,
    pub needs: Rc<Needs>,
    pub rounds: Ident,
}

/// Writes a whole automaton.
pub fn write(emitter: &mut Emitter<'_, '_>, instance: Instance, exit: Exit, out: &mut Vec<Stmt>) {
    let automaton = &emitter.automata[instance.id];
    let writer = Writer {
        instance,
        needs: emitter.needs(instance),
        rounds: emitter.scope.variable("rounds"),
    };
    if automaton
        .edges()
        .flat_map(|edge| edge.before.iter().chain(&edge.after))
        .any(|reduce| reduce.is_round && emitter.goal == Goal::Values)
    {
        let rounds = &writer.rounds;
        out.push(Stmt::Plain(quote!(let mut #rounds = 0;)));
    }
    if emitter.calls.checks_stack[instance.id.index()] {
        out.push(Stmt::Plain(quote!(p.check_stack()?;)));
    }
    let targets = |state| {
        let targets =
            choices(emitter, state).into_iter().filter_map(|choice| choice.edge.next_state());
        targets.filter(|&target| !only_returns(&automaton.states[target])).collect()
    };
    let successors: Vec<_> = automaton.states.iter().map(targets).collect();
    let values = writer.entry(emitter, out);
    flow::write(&mut Body { emitter, writer, exit }, &successors, values, out);
}

/// Such a state is written again at each edge to it, which is shorter than a jump.
pub fn only_returns(state: &State) -> bool {
    matches!(&state.edges[..], [edge] if edge.step == Step::Return && edge.before.is_empty())
        && state.refused().is_empty()
}

/// All that decides the code of a reduction, but for its slots.
#[derive(PartialEq, Eq, Hash)]
enum Effect {
    /// The rule has no value, or hands on that of its one part.
    Plain(RuleId),
    Value(ProductionId),
    Shape(usize, Shape),
}

fn effect(emitter: &Emitter<'_, '_>, reduce: &Reduce) -> (usize, Effect) {
    let (grammar, id) = (emitter.grammar, reduce.production);
    let production = &grammar[id];
    let is_plain = !reduce.is_round
        && matches!(&production.parts[..], [only] if only.capture() == Capture::Value);
    let effect = match production.value {
        _ if emitter.goal == Goal::Tree => {
            Effect::Shape(production.parts.len(), Shape::of(emitter.cx, id))
        }
        Value::Unit if is_plain => Effect::Plain(production.rule),
        Value::Parts
            if is_plain
                && grammar.type_of_parts(&production.parts) == grammar[production.rule].ty =>
        {
            Effect::Plain(production.rule)
        }
        _ => Effect::Value(id),
    };
    (reduce.at, effect)
}

/// The edges of a state, the fallback last. Tokens that are treated alike share one.
pub fn choices<'a>(emitter: &Emitter<'_, '_>, state: &'a State) -> Vec<Choice<'a>> {
    let effect = |reduce| effect(emitter, reduce);
    let mut choices: Vec<Choice<'a>> = Vec::new();
    let mut shifts = IndexMap::default();
    for edge in &state.edges {
        let mut number = choices.len();
        if matches!(edge.step, Step::Shift(_)) && edge.soft.is_empty() {
            let effects = [&edge.before, &edge.after]
                .map(|reduces| reduces.iter().map(effect).collect::<Vec<_>>());
            number = *shifts.entry((edge.target, effects)).or_insert(number);
        }
        if number == choices.len() {
            choices.push(Choice { edge, tokens: TokenSet::EMPTY });
        }
        choices[number].tokens.add(&edge.tokens.or(&edge.soft));
    }
    choices.sort_by_key(|choice| choice.edge.is_fallback);
    choices
}

/// Writes the rest of an edge whose first part [`Writer::state`] has written.
pub type EdgeWriter<'w, 'a, 'cx> =
    dyn FnMut(&mut Emitter<'a, 'cx>, &Edge, bool, Vec<Slot>, &mut Vec<Stmt>) + 'w;

impl Writer {
    /// Runs what comes before the first state, and gives that state's variables.
    pub fn entry(&self, emitter: &mut Emitter<'_, '_>, out: &mut Vec<Stmt>) -> Vec<Ident> {
        let mut slots = Vec::new();
        emitter.reduce_all(
            &emitter.automata[self.instance.id].entry,
            &self.needs.entry,
            &self.rounds,
            &mut slots,
            out,
        );
        values::variables(&slots, &self.needs.states[0])
    }

    /// Writes the choice among a state's edges, and has `edge` write each. That is told whether the
    /// token is still unchecked.
    pub fn state<'a, 'cx>(
        &self,
        emitter: &mut Emitter<'a, 'cx>,
        number: usize,
        variables: Vec<Ident>,
        edge: &mut EdgeWriter<'_, 'a, 'cx>,
        out: &mut Vec<Stmt>,
    ) {
        let state = &emitter.automata[self.instance.id].states[number];
        let slots = values::slots(variables, &self.needs.states[number]);
        let (choices, refused) = (choices(emitter, state), state.refused());
        if !refused.is_empty() {
            let tokens = refused.iter().map(|token| emitter.cx.token(token));
            out.push(Stmt::Plain(quote!(if matches!(p.token, #(#tokens)|*) {
                p.refuse();
            })));
        }
        if let [only] = &choices[..]
            && (only.edge.is_fallback || (only.edge.callee().is_none() && only.tokens.len() == 1))
        {
            return edge(emitter, only.edge, true, slots, out);
        }
        let mut arms = Vec::new();
        for choice in choices {
            let mut body = Vec::new();
            edge(emitter, choice.edge, false, slots.clone(), &mut body);
            let pattern = if choice.edge.is_fallback {
                Pattern::Otherwise
            } else {
                emitter.pattern(&choice.tokens, choice.edge.callee())
            };
            arms.push(Arm { pattern, body });
        }
        if state.fallback().is_none() {
            arms.push(Arm {
                pattern: Pattern::Otherwise,
                body: vec![Stmt::Return(quote!(Err(Stop)))],
            });
        }
        out.push(Stmt::Match { on: quote!(p.token), arms });
    }

    /// Writes a whole edge.
    pub fn edge(
        &self,
        emitter: &mut Emitter<'_, '_>,
        edge: &Edge,
        is_unchecked: bool,
        mut slots: Vec<Slot>,
        out: &mut Vec<Stmt>,
    ) -> Then {
        let is_needed = self.before_step(emitter, edge, &mut slots, out);
        let value = match edge.step {
            Step::Return => {
                return Then::End(
                    slots.pop().and_then(|slot| slot.value).filter(|_| self.instance.is_wanted),
                );
            }
            Step::Call { callee, nests } => call(emitter, callee, nests, is_needed, out),
            Step::Shift(token) => {
                let (token, modes) = (emitter.cx.token(token), &emitter.cx.checked.lexer.modes);
                let mode = modes
                    .at(self.instance.id, edge.target)
                    .filter(|_| modes.are_several())
                    .map(number);
                if is_unchecked && !is_needed && mode.is_none() {
                    out.push(Stmt::Plain(quote!(p.expect(#token)?;)));
                    return self.after_step(emitter, edge, None, slots, out);
                }
                out.extend(is_unchecked.then(|| Stmt::Plain(quote!(p.check(#token)?;))));
                if emitter.goal == Goal::Tree && !edge.soft.is_empty() {
                    out.push(Stmt::Plain(quote!(p.token = #token;)));
                }
                let text = is_needed.then(|| emitter.declare("text", quote!(p.text()), out));
                out.push(Stmt::Plain(
                    mode.map_or_else(|| quote!(p.advance();), |mode| quote!(p.advance_in(#mode);)),
                ));
                text
            }
        };
        self.after_step(emitter, edge, value, slots, out)
    }

    /// Runs the reductions before a step and opens its slot. Tells whether its value is needed.
    pub fn before_step(
        &self,
        emitter: &mut Emitter<'_, '_>,
        edge: &Edge,
        slots: &mut Vec<Slot>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let needs = self.needs.along(emitter.cx, edge);
        emitter.reduce_all(&edge.before, &needs.before, &self.rounds, slots, out);
        let Some(need) = needs.after.first().and_then(|row| row.last()) else { return false };
        slots.push(Slot {
            value: None,
            mark: need.mark.then(|| emitter.declare("mark", quote!(p.mark()), out)),
        });
        need.value
    }

    /// Puts the value of a step into its slot, and runs the reductions after it.
    pub fn after_step(
        &self,
        emitter: &mut Emitter<'_, '_>,
        edge: &Edge,
        value: Option<Ident>,
        mut slots: Vec<Slot>,
        out: &mut Vec<Stmt>,
    ) -> Then {
        slots.last_mut().into_iter().for_each(|slot| slot.value.clone_from(&value));
        emitter.reduce_all(
            &edge.after,
            &self.needs.along(emitter.cx, edge).after,
            &self.rounds,
            &mut slots,
            out,
        );
        match only_returns(&emitter.automata[self.instance.id].states[edge.target]) {
            true => Then::End(
                slots.pop().and_then(|slot| slot.value).filter(|_| self.instance.is_wanted),
            ),
            false => Then::Go(edge.target, slots),
        }
    }

    /// The variables with which a state is entered.
    pub fn variables(&self, state: usize, slots: &[Slot]) -> Vec<Ident> {
        values::variables(slots, &self.needs.states[state])
    }
}

fn call(
    emitter: &mut Emitter<'_, '_>,
    callee: AutomatonId,
    nests: bool,
    is_needed: bool,
    out: &mut Vec<Stmt>,
) -> Option<Ident> {
    let instance = emitter.instance(callee, is_needed);
    let value = is_needed.then(|| emitter.variable_for(emitter.automata[callee].rule));
    let outer = nests.then(|| emitter.declare("outer", quote!(p.enter()?), out));
    if emitter.calls.is_inlined[callee.index()] {
        let (label, mut body) = (emitter.scope.label(), Vec::new());
        write(emitter, instance, Exit::Break(label), &mut body);
        out.push(Stmt::Block(label, value.iter().cloned().collect(), body));
    } else {
        let (function, arguments) = (emitter.function_of(instance), emitter.arguments());
        let call = quote!(#function(#arguments)?);
        out.push(
            value.clone().map_or_else(
                || Stmt::Plain(quote!(#call;)),
                |value| Stmt::Let(value, call.clone()),
            ),
        );
    }
    out.extend(outer.map(|outer| Stmt::Plain(quote!(p.leave(#outer);))));
    value
}

/// `Ok(value)`, or just `result` where the value is `result?`.
pub fn returned(value: Option<&Ident>, out: &mut Vec<Stmt>) -> TokenStream {
    let value = value.map_or_else(|| quote!(()), |value| code::last_value(value, out));
    let mut tokens: Vec<_> = value.clone().into_iter().collect();
    match tokens.pop() {
        Some(proc_macro2::TokenTree::Punct(mark)) if mark.as_char() == '?' => {
            tokens.into_iter().collect()
        }
        _ => quote!(Ok(#value)),
    }
}

struct Body<'e, 'a, 'cx> {
    emitter: &'e mut Emitter<'a, 'cx>,
    writer: Writer,
    exit: Exit,
}

impl States for Body<'_, '_, '_> {
    fn scope(&mut self) -> &mut Scope {
        &mut self.emitter.scope
    }

    fn write(&mut self, flow: &mut Flow, state: usize, values: Vec<Ident>, out: &mut Vec<Stmt>) {
        let Self { ref mut emitter, ref writer, exit } = *self;
        let mut edge = |emitter: &mut Emitter<'_, '_>,
                        edge: &Edge,
                        is_unchecked,
                        slots,
                        out: &mut Vec<Stmt>| {
            match (writer.edge(emitter, edge, is_unchecked, slots, out), exit) {
                (Then::Go(target, slots), _) => {
                    let variables = writer.variables(target, &slots);
                    flow.jump(
                        &mut Body { emitter, writer: writer.clone(), exit },
                        target,
                        variables,
                        out,
                    );
                }
                (Then::End(value), Exit::Break(label)) => {
                    out.push(Stmt::Break(label, value.into_iter().collect()))
                }
                (Then::End(value), Exit::Return) => {
                    let value = returned(value.as_ref(), out);
                    out.push(Stmt::Return(value));
                }
            }
        };
        writer.state(emitter, state, values, &mut edge, out);
    }
}
