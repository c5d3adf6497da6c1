//! Which values and places each state has to keep, so that nothing unused is built.

use crate::emit::actions::Inputs;
use crate::grammar::{Capture, Grammar, Part, Symbol, Type, Value};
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
    is_wanted: bool,
}

/// The needs along an edge: before each of its reductions, and after the last.
pub struct EdgeNeeds {
    pub before: Vec<Row>,
    pub after: Vec<Row>,
}

impl Needs {
    pub fn new(grammar: &Grammar, automaton: &Automaton, is_wanted: bool) -> Self {
        let states =
            automaton.states.iter().map(|state| vec![Need::default(); state.slots]).collect();
        let mut needs = Self { states, entry: Vec::new(), is_wanted };
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (number, state) in automaton.states.iter().enumerate().rev() {
                for edge in &state.edges {
                    let asked = needs.along(grammar, edge).before.swap_remove(0);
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
        needs.entry = backwards(grammar, &automaton.entry, needs.states[0].clone());
        needs
    }

    pub fn along(&self, grammar: &Grammar, edge: &Edge) -> EdgeNeeds {
        if edge.step == Step::Return {
            let result = vec![Need { value: self.is_wanted, mark: false }];
            return EdgeNeeds {
                before: backwards(grammar, &edge.before, result),
                after: Vec::new(),
            };
        }
        let after = backwards(grammar, &edge.after, self.states[edge.target].clone());
        let older = after[0][..after[0].len() - 1].to_vec();
        EdgeNeeds { before: backwards(grammar, &edge.before, older), after }
    }
}

fn backwards(grammar: &Grammar, reduces: &[Reduce], last: Row) -> Vec<Row> {
    let mut rows = vec![last];
    for &reduce in reduces.iter().rev() {
        rows.push(before_reduce(grammar, reduce, &rows[rows.len() - 1]));
    }
    rows.reverse();
    rows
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

fn before_reduce(grammar: &Grammar, Reduce { production: id, at, .. }: Reduce, after: &Row) -> Row {
    let (production, result) = (&grammar[id], after[at]);
    let (parts, mut needs_span) = match &production.value {
        Value::Action(action) => {
            let inputs = Inputs::of(grammar, id, action);
            (inputs.parts, inputs.span || action.fallible)
        }
        _ if !result.value => (Vec::new(), false),
        _ => (valued(&production.parts), false),
    };
    needs_span |= result.value && matches!(production.value, Value::Parts) && parts.is_empty();

    let count = production.parts.len();
    let mut row = [&after[..at], &vec![Need::default(); count], &after[at + 1..]].concat();
    // The place after the last slot is where the parser stands, and needs no keeping.
    let mut marks = Vec::new();
    marks.extend(result.mark.then_some(at));
    marks.extend([at, at + count].into_iter().filter(|_| needs_span));
    for (index, part) in parts {
        let capture = capture_of(part);
        row[at + index].value =
            capture != Capture::Text && grammar.type_of(part.symbol) != Type::UNIT;
        marks
            .extend([at + index, at + index + 1].into_iter().filter(|_| capture != Capture::Value));
    }
    for slot in marks {
        row.get_mut(slot).into_iter().for_each(|need| need.mark = true);
    }
    row
}
