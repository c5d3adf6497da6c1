//! Which values and places each state has to keep, so that nothing unused is built.

use super::Goal;
use super::shapes::Shape;
use crate::emit::Context;
use crate::emit::actions::Inputs;
use crate::grammar::{Capture, Grammar, Part, ProductionId, Symbol, Type, Value};
use crate::rewrite::{Automaton, Edge, Reduce, Step};

/// What is needed of one slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Need {
    pub value: bool,
    /// The place where it starts, for some span.
    pub mark: bool,
}

/// A need for each slot.
pub type Row = Vec<Need>;

#[derive(Debug)]
pub struct Needs {
    pub states: Vec<Row>,
    /// Before each reduction of the entry, and after the last.
    pub entry: Vec<Row>,
    goal: Goal,
    is_wanted: bool,
}

/// The needs along an edge: before each of its reductions, and after the last.
pub struct EdgeNeeds {
    pub before: Vec<Row>,
    pub after: Vec<Row>,
}

impl Needs {
    pub fn new(cx: &Context<'_>, goal: Goal, automaton: &Automaton, is_wanted: bool) -> Self {
        let states =
            automaton.states.iter().map(|state| vec![Need::default(); state.slots]).collect();
        let mut needs = Self { states, entry: Vec::new(), goal, is_wanted };
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (number, state) in automaton.states.iter().enumerate().rev() {
                for edge in &state.edges {
                    let asked = needs.along(cx, edge).before.swap_remove(0);
                    for (need, asked) in needs.states[number].iter_mut().zip(asked) {
                        let both = Need {
                            value: need.value || asked.value,
                            mark: need.mark || asked.mark,
                        };
                        has_grown |= std::mem::replace(need, both) != both;
                    }
                }
            }
        }
        needs.entry = needs.backwards(cx, &automaton.entry, needs.states[0].clone());
        needs
    }

    pub fn along(&self, cx: &Context<'_>, edge: &Edge) -> EdgeNeeds {
        if edge.step == Step::Return {
            let result = vec![Need { value: self.is_wanted, mark: false }];
            return EdgeNeeds {
                before: self.backwards(cx, &edge.before, result),
                after: Vec::new(),
            };
        }
        let after = self.backwards(cx, &edge.after, self.states[edge.target].clone());
        let older = after[0][..after[0].len() - 1].to_vec();
        EdgeNeeds { before: self.backwards(cx, &edge.before, older), after }
    }

    fn backwards(&self, cx: &Context<'_>, reduces: &[Reduce], last: Row) -> Vec<Row> {
        let mut rows = vec![last];
        for &reduce in reduces.iter().rev() {
            rows.push(before_reduce(cx, self.goal, reduce, &rows[rows.len() - 1]));
        }
        rows.reverse();
        rows
    }
}

/// What a part gives, where a token's text is simply its value.
pub fn capture_of(part: &Part) -> Capture {
    match (part.capture(), part.symbol) {
        (Capture::Text, Symbol::Token(_)) => Capture::Value,
        (capture, _) => capture,
    }
}

/// The parts of which the value of an alternative without an action is made. With none, it is the
/// text of them all.
pub fn valued(parts: &[Part]) -> Vec<(usize, &Part)> {
    parts.iter().enumerate().filter(|(_, part)| !part.is_punctuation || parts.len() == 1).collect()
}

fn before_reduce(
    cx: &Context<'_>,
    goal: Goal,
    Reduce { production: id, at, .. }: Reduce,
    after: &Row,
) -> Row {
    let grammar = &cx.checked.sound.grammar;
    let count = grammar[id].parts.len();
    // One for each part, and one for the place after them.
    let mut own = vec![Need::default(); count + 1];
    let needs_span = match goal {
        Goal::Values => ask_for_value(grammar, id, after[at].value, &mut own),
        Goal::Tree => {
            let Shape { node, bindings } = Shape::of(cx, id);
            bindings
                .into_iter()
                .for_each(|(part, _)| (own[part].mark, own[part + 1].mark) = (true, true));
            node.is_some()
        }
    };
    own[0].mark |= needs_span || after[at].mark;
    let mut row = [&after[..at], &own[..count], &after[at + 1..]].concat();
    // The place after the last slot is where the parser stands, and needs no keeping.
    if let Some(next) = row.get_mut(at + count) {
        next.mark |= needs_span || own[count].mark;
    }
    row
}

/// Notes what the value of a production needs of its parts, and tells whether it needs its span.
fn ask_for_value(grammar: &Grammar, id: ProductionId, is_needed: bool, own: &mut [Need]) -> bool {
    let production = &grammar[id];
    let (parts, needs_span) = match &production.value {
        Value::Action(action) => {
            let inputs = Inputs::of(grammar, id, action);
            (inputs.parts, inputs.span || action.fallible)
        }
        _ if !is_needed => return false,
        value => {
            let parts = valued(&production.parts);
            let is_text = matches!(value, Value::Parts) && parts.is_empty();
            (parts, is_text)
        }
    };
    for (index, part) in parts {
        let capture = capture_of(part);
        own[index].value = capture != Capture::Text && grammar.type_of(part.symbol) != Type::UNIT;
        if capture != Capture::Value {
            (own[index].mark, own[index + 1].mark) = (true, true);
        }
    }
    needs_span
}
