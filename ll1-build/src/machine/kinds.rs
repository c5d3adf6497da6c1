//! Numbers and names for the kinds of token and node.

use std::collections::HashMap;

use ll1_rt::__private::{RawKind, kind};

use crate::grammar::{Grammar, RuleId, TokenId, names};

/// The number of a token at run time.
pub fn raw_kind(token: TokenId) -> RawKind {
    kind::END + token.index() as RawKind
}

#[derive(Clone, Debug)]
pub struct Kind {
    /// As the grammar spells it.
    pub name: String,
    /// Its variant of the generated `Kind`, and for a token its constant.
    pub rust_name: String,
}

#[derive(Clone, Debug)]
pub struct Kinds {
    /// By number: the runtime's own, the tokens, the nodes.
    pub list: Vec<Kind>,
    pub first_node: RawKind,
    /// For each production, the node that it makes.
    pub node_of: Vec<Option<RawKind>>,
    /// For each start, the kind of its root if the rule gives none.
    pub roots: Vec<RawKind>,
    pub(super) taken: names::Unique,
}

impl Kinds {
    pub fn new(grammar: &Grammar) -> Self {
        let mut taken = names::Unique::default();
        let own =
            ["UNKNOWN", "UNCLOSED", "MISALIGNED", "MIXED_TABS", "BLANK", "ERROR", "END_OF_INPUT"];
        let mut list: Vec<_> = own
            .iter()
            .map(|&name| Kind { name: name.to_owned(), rust_name: taken.take(name) })
            .collect();
        for token in &grammar.tokens[1..] {
            let wanted = token
                .literal()
                .filter(|_| !token.is_declared)
                .map_or_else(|| names::upper(&token.name), names::of_literal);
            list.push(Kind { name: token.name.clone(), rust_name: taken.take(wanted) });
        }
        let first_node = list.len() as RawKind;
        let mut numbers = HashMap::new();
        let mut node = |name: &str| {
            *numbers.entry(name.to_owned()).or_insert_with(|| {
                list.push(Kind {
                    name: name.to_owned(),
                    rust_name: taken.take(names::camel(name)),
                });
                list.len() as RawKind - 1
            })
        };
        let node_of = grammar.productions.iter().map(|production| {
            let own_name = grammar[production.rule]
                .own_name()
                .filter(|_| !is_hidden(grammar, production.rule));
            production.label.as_ref().map(|label| label.text.as_str()).or(own_name).map(&mut node)
        });
        let node_of = node_of.collect();
        let roots = grammar.starts.iter().map(|&start| node(&grammar[start].name)).collect();
        Self { list, first_node, node_of, roots, taken }
    }

    pub fn token(&self, token: TokenId) -> &Kind {
        &self.list[usize::from(raw_kind(token))]
    }
}

/// Whether a rule leaves no node unless an alternative has a label.
pub fn is_hidden(grammar: &Grammar, rule: RuleId) -> bool {
    grammar[rule].own_name().is_none_or(|name| name.starts_with('_'))
}
