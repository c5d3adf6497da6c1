//! The lossless tree of a derivation.

use std::ops::Range;

use super::bnf::Derivation;
use super::grammar::{Grammar, Symbol};
use super::verdict::Verdict;

/// A node or a token. Skips are left out.
#[derive(Clone, Debug, Default)]
pub struct Element {
    /// The name of a node; `None` for a token.
    pub name: Option<String>,
    /// From its first token to its last.
    pub span: Range<usize>,
    /// What a node holds.
    pub children: Vec<Element>,
    /// The bindings whose getters have to give it.
    pub bound_by: Vec<usize>,
    /// The bindings that cover it. A getter may leave out punctuation, and what is bound twice.
    pub covered_by: Vec<usize>,
    is_punctuation: bool,
}

impl Element {
    /// The tree of a derivation of the first rule.
    pub fn root(grammar: &Grammar, verdict: &Verdict<'_>, tree: &Derivation) -> Self {
        Shaper { grammar, verdict }.symbol(&Symbol::Rule(0), tree).remove(0)
    }

    /// As `Tree::sexp` has it.
    pub fn sexp(&self, input: &str) -> String {
        let Some(name) = &self.name else { return format!("{:?}", &input[self.span.clone()]) };
        let children = self.children.iter().map(|child| format!(" {}", child.sexp(input)));
        format!("({name}{})", children.collect::<String>())
    }

    /// The nodes, each before those in it.
    pub fn nodes(&self) -> Vec<&Self> {
        let own = self.name.as_ref().map(|_| self);
        own.into_iter().chain(self.children.iter().flat_map(Self::nodes)).collect()
    }
}

struct Shaper<'a> {
    grammar: &'a Grammar,
    verdict: &'a Verdict<'a>,
}

impl Shaper<'_> {
    /// What a symbol leaves in the node around it.
    fn symbol(&self, symbol: &Symbol, tree: &Derivation) -> Vec<Element> {
        match symbol {
            Symbol::Token(_) => {
                vec![Element { span: self.verdict.span(tree), ..Element::default() }]
            }
            Symbol::Rule(rule) => self.rule(*rule, tree),
            Symbol::Group(inner) => self.parts(&inner[tree.alternative], tree, true).concat(),
            Symbol::Optional(inner) => {
                tree.children.iter().flat_map(|child| self.symbol(inner, child)).collect()
            }
            Symbol::List { item, separator, may_be_empty } => {
                let mut elements = Vec::new();
                for (child, after) in tree.items(*may_be_empty) {
                    elements.extend(self.symbol(item, child));
                    if let Some((separator, after)) = separator.as_ref().zip(after) {
                        let mark = |element| Element { is_punctuation: true, ..element };
                        elements.extend(self.symbol(separator, after).into_iter().map(mark));
                    }
                }
                elements
            }
        }
    }

    fn parts(&self, symbols: &[Symbol], tree: &Derivation, moves_up: bool) -> Vec<Vec<Element>> {
        let has_value = symbols.iter().any(|symbol| !self.grammar.is_literal(symbol));
        let part = |(symbol, child)| {
            let mut elements = self.symbol(symbol, child);
            if moves_up && has_value && self.grammar.is_literal(symbol) {
                elements[0].is_punctuation = true;
            }
            elements
        };
        symbols.iter().zip(&tree.children).map(part).collect()
    }

    fn rule(&self, rule: usize, tree: &Derivation) -> Vec<Element> {
        let alternative = &self.grammar.rules[rule].alternatives[tree.alternative];
        let own = (!self.grammar.rules[rule].is_hidden).then(|| self.grammar.rule_name(rule));
        let name = alternative.label.map(|label| format!("l{label}")).or(own);
        let mut parts = self.parts(&alternative.symbols, tree, name.is_none());
        for &(at, binding, _) in &alternative.bindings {
            let is_direct = match alternative.symbols[at] {
                Symbol::Token(_) => true,
                Symbol::Rule(inner) => !self.grammar.rules[inner].is_hidden,
                _ => false,
            };
            for element in &mut parts[at] {
                let is_given = is_direct || (name.is_some() && !element.is_punctuation);
                element.bound_by = Vec::from_iter(is_given.then_some(binding));
                element.covered_by.push(binding);
            }
        }
        let (span, children) = (self.verdict.span(tree), parts.concat());
        if name.is_none() {
            children
        } else {
            vec![Element { name, span, children, ..Element::default() }]
        }
    }
}
