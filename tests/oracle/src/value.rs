//! The value of a derivation, spelled out, and the actions that make it.

use std::ops::Range;

use super::bnf::Derivation;
use super::grammar::{Action, Capture, Grammar, Symbol, Type};
use super::verdict::Verdict;
use super::write::action_name;

/// One run of an action.
#[derive(Clone, Debug)]
pub struct Run {
    /// Its name, span and arguments.
    pub entry: String,
    /// The span of its alternative.
    pub span: Range<usize>,
    /// It is written `{? … }`.
    pub is_fallible: bool,
    /// The indices of the runs below it in the tree.
    pub below: Range<usize>,
}

/// The value of a tree of the first rule, and its actions, left to right and children first.
pub fn evaluate(grammar: &Grammar, verdict: &Verdict<'_>, tree: &Derivation) -> (String, Vec<Run>) {
    let mut evaluation = Evaluation { grammar, verdict, runs: Vec::new() };
    (evaluation.symbol(&Symbol::Rule(0), tree), evaluation.runs)
}

struct Evaluation<'a> {
    grammar: &'a Grammar,
    verdict: &'a Verdict<'a>,
    runs: Vec<Run>,
}

impl Evaluation<'_> {
    fn symbol(&mut self, symbol: &Symbol, tree: &Derivation) -> String {
        match symbol {
            Symbol::Token(_) => self.text(tree),
            Symbol::Rule(rule) => self.rule(*rule, tree),
            Symbol::Group(alternatives) => {
                let values = self.each(&alternatives[tree.alternative], tree);
                self.without_action(&alternatives[tree.alternative], values, tree)
            }
            Symbol::Optional(inner) => match tree.children.first() {
                Some(child) => format!("Some({})", self.symbol(inner, child)),
                None => "None".to_owned(),
            },
            Symbol::List { item, separator, may_be_empty } => {
                let mut values = Vec::new();
                for (child, after) in tree.items(*may_be_empty) {
                    values.push(self.symbol(item, child));
                    if let Some((separator, after)) = separator.as_ref().zip(after) {
                        self.symbol(separator, after);
                    }
                }
                format!("[{}]", values.join(", "))
            }
        }
    }

    fn text(&self, tree: &Derivation) -> String {
        format!("'{}'", self.verdict.text(tree))
    }

    fn each(&mut self, symbols: &[Symbol], tree: &Derivation) -> Vec<String> {
        symbols.iter().zip(&tree.children).map(|(it, child)| self.symbol(it, child)).collect()
    }

    fn without_action(&self, symbols: &[Symbol], all: Vec<String>, tree: &Derivation) -> String {
        let valued = all.into_iter().zip(symbols).filter(|(_, it)| !self.grammar.is_literal(it));
        match &valued.map(|(value, _)| value).collect::<Vec<_>>()[..] {
            [] => self.text(tree),
            [only] => only.clone(),
            several => format!("({})", several.join(", ")),
        }
    }

    fn rule(&mut self, rule: usize, tree: &Derivation) -> String {
        let (ty, first) = (&self.grammar.rules[rule].ty, self.runs.len());
        let alternative = &self.grammar.rules[rule].alternatives[tree.alternative];
        let values = self.each(&alternative.symbols, tree);
        match (alternative.action, ty) {
            (Action::None, Type::Unit) => return "()".to_owned(),
            (Action::None, _) => return self.without_action(&alternative.symbols, values, tree),
            _ => {}
        }
        let arguments = alternative.bindings.iter().map(|&(at, _, capture)| match capture {
            Capture::Value => values[at].clone(),
            Capture::Text => self.text(&tree.children[at]),
            Capture::Spanned => {
                format!("{}@{:?}", values[at], self.verdict.span(&tree.children[at]))
            }
        });
        let (arguments, span) = (arguments.collect::<Vec<_>>(), self.verdict.span(tree));
        let name = action_name(rule, tree.alternative);
        let entry = format!("{name}@{span:?}{{{}}}", arguments.join(", "));
        let (value, is_fallible) = (made(ty, &entry), alternative.action == Action::Fallible);
        self.runs.push(Run { entry, span, is_fallible, below: first..self.runs.len() });
        value
    }
}

/// How the value of this type reads that an action makes of its entry.
fn made(ty: &Type, entry: &str) -> String {
    match ty {
        Type::Unit => "()".to_owned(),
        Type::Text => format!("'{entry}'"),
        Type::Own(_) => entry.to_owned(),
        Type::Option(inner) => format!("Some({})", made(inner, entry)),
        Type::Vec(inner) => format!("[{}]", made(inner, entry)),
        Type::Tuple(types) => {
            let parts =
                types.iter().enumerate().map(|(at, ty)| made(ty, if at == 0 { entry } else { "" }));
            format!("({})", parts.collect::<Vec<_>>().join(", "))
        }
    }
}
