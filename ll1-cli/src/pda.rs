//! `ll1 pda`: the pushdown automaton that keeps one token of lookahead in its state.
//!
//! `start` pushes the start rule over `$`. `read` takes a token `t` and goes to `[t]`, which expands
//! rules by the table until it can pop `t`. Popping `$` accepts.

use std::collections::BTreeMap;
use std::io::{self, Write};

use ll1_build::stages::{Symbol, TokenId, TokenSet};
use serde_json::{Value, json};

use crate::console::Console;
use crate::dot::quoted;
use crate::failure::Result;
use crate::textbook::{Subject, View, in_order};

/// Print the pushdown automaton of the table
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ll1 pda calc.ll --rewritten | dot -Tsvg > calc.svg
  ll1 pda calc.ll --format json")]
pub struct Args {
    #[command(flatten)]
    subject: Subject,
    /// How to print it
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// A graph for Graphviz
    #[default]
    Dot,
    /// States and transitions as data
    Json,
}

pub fn run(args: &Args, console: &mut Console) -> Result {
    let view = args.subject.view(console)?;
    let pda = Pda::of(&view);
    match args.format {
        Format::Dot => pda.write_dot(console)?,
        Format::Json => writeln!(console, "{}", pda.to_json())?,
    }
    Ok(())
}

const START: usize = 0;
const READ: usize = 1;

struct Pda<'a> {
    /// The last one accepts.
    states: Vec<String>,
    transitions: Vec<Transition<'a>>,
}

#[derive(Default)]
struct Transition<'a> {
    from: usize,
    read: Option<&'a str>,
    pop: Option<&'a str>,
    to: usize,
    /// The new top first.
    push: Vec<&'a str>,
    /// Another transition applies wherever this one does.
    has_rival: bool,
}

impl<'a> Pda<'a> {
    fn of(view: &'a View) -> Self {
        let grammar = &view.grammar;
        let mut tokens = TokenSet::of(TokenId::END);
        for symbol in grammar.productions.iter().flat_map(|production| production.symbols()) {
            if let Symbol::Token(token) = symbol {
                tokens.insert(token);
            }
        }
        let tokens = in_order(&tokens);
        let accept = READ + tokens.len() + 1;

        let push = vec![&*grammar[grammar.starts[0]].name, &grammar[TokenId::END].name];
        let mut transitions = vec![Transition { from: START, to: READ, push, ..<_>::default() }];
        let mut states = vec!["start".to_owned(), "read".to_owned()];
        let mut state_of = vec![0; grammar.tokens.len()];
        for token in tokens {
            let (name, state) = (Some(&*grammar[token].name), states.len());
            let after = if token == TokenId::END { accept } else { READ };
            states.push(format!("[{}]", grammar[token].name));
            state_of[token.index()] = state;
            transitions.push(Transition { from: READ, read: name, to: state, ..<_>::default() });
            transitions.push(Transition { from: state, pop: name, to: after, ..<_>::default() });
        }
        states.push("accept".to_owned());
        for rule in view.rules() {
            for (token, cell) in view.row(rule) {
                transitions.extend(cell.iter().map(|&production| Transition {
                    from: state_of[token.index()],
                    read: None,
                    pop: Some(&grammar[rule].name),
                    to: state_of[token.index()],
                    push: view.symbols(production),
                    has_rival: cell.len() > 1,
                }));
            }
        }
        transitions.sort_by_key(|transition| transition.from);
        Self { states, transitions }
    }

    fn to_json(&self) -> Value {
        let transitions = self.transitions.iter().map(|each| {
            json!({
                "from": self.states[each.from],
                "read": each.read,
                "pop": each.pop,
                "to": self.states[each.to],
                "push": each.push,
            })
        });
        json!({
            "deterministic": self.transitions.iter().all(|each| !each.has_rival),
            "states": self.states,
            "start": self.states[START],
            "accept": self.states.last(),
            "transitions": Value::from_iter(transitions),
        })
    }

    fn write_dot(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "digraph pda {{\n  rankdir=LR;\n  label=\"read, pop → push\";")?;
        writeln!(out, "  entry [shape=point];\n  entry -> s{START};")?;
        for (state, name) in self.states.iter().enumerate() {
            let rings = if state + 1 == self.states.len() { ", peripheries=2" } else { "" };
            writeln!(out, "  s{state} [label={}{rings}];", quoted(name))?;
        }
        // One arrow stands for all the transitions between two states, but conflicts get their own.
        let mut arrows: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for each in &self.transitions {
            let [read, pop] = [each.read, each.pop].map(|symbol| symbol.unwrap_or("ε"));
            let push = if each.push.is_empty() { "ε".to_owned() } else { each.push.join(" ") };
            let lines = arrows.entry((each.from, each.to, each.has_rival)).or_default();
            lines.push(format!("{read}, {pop} → {push}"));
        }
        for ((from, to, has_rival), lines) in arrows {
            let look = if has_rival { ", color=red, fontcolor=red" } else { "" };
            writeln!(out, "  s{from} -> s{to} [label={}{look}];", quoted(&lines.join("\n")))?;
        }
        writeln!(out, "}}")
    }
}
