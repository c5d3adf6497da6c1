//! The grammar that the passes work on: productions with their actions as markers among the symbols.

use std::ops::Index;

use super::{Reason, Role};
use crate::analysis::{Sets, Sound};
use crate::grammar::{Grammar, ProductionId, RuleId, Symbol, TokenId, TokenSet};
use crate::index::index_type;

index_type! {
    /// A rule of the marked grammar. The first ones are those of the grammar as written.
    RuleRef
}
index_type! {
    /// One of the [`Marked::guards`].
    GuardId
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sym {
    Token(TokenId),
    Rule(RuleRef),
    /// Matches nothing. Replaces the values of the production's parts by its own.
    Marker(ProductionId),
    /// Matches nothing, and only if the next token is not in the set.
    Not(GuardId),
    /// Ends a rule that factoring has written out, and that a greedy token may continue.
    Boundary,
}

/// A part of a production as written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub production: ProductionId,
    pub part: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Element {
    pub sym: Sym,
    pub place: Option<Place>,
}

impl From<Sym> for Element {
    fn from(sym: Sym) -> Self {
        Self { sym, place: None }
    }
}

#[derive(Clone, Debug)]
pub struct Alternative {
    pub elements: Vec<Element>,
    /// What to point at in a report.
    pub production: Option<ProductionId>,
}

impl Alternative {
    /// The index of the first token or rule.
    pub fn first_symbol(&self) -> Option<usize> {
        self.elements.iter().position(Element::is_symbol)
    }

    pub fn rules(&self) -> impl Iterator<Item = RuleRef> + '_ {
        self.elements.iter().filter_map(Element::rule)
    }
}

impl Element {
    pub fn is_symbol(&self) -> bool {
        matches!(self.sym, Sym::Token(_) | Sym::Rule(_))
    }

    pub fn rule(&self) -> Option<RuleRef> {
        match self.sym {
            Sym::Rule(rule) => Some(rule),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub origin: RuleId,
    pub role: Role,
    pub alternatives: Vec<Alternative>,
    /// It may not end before these tokens. The left-corner pass writes this into the alternatives.
    pub exit_guard: Option<GuardId>,
    /// It finishes a left-recursive rule whose left corner is in hand. It is never called:
    /// factoring always writes it out, which makes it a loop.
    pub is_tail: bool,
    pub reasons: Vec<Reason>,
}

#[derive(Clone, Debug)]
pub struct Marked<'g> {
    pub grammar: &'g Grammar,
    pub sets: &'g Sets,
    pub rules: Vec<Rule>,
    pub guards: Vec<TokenSet>,
    pub greedy: TokenSet,
    /// For each production, whether it makes a named left-recursive rule one round longer.
    pub is_round: Vec<bool>,
}

impl<'g> Marked<'g> {
    pub fn new(Sound { grammar, sets, .. }: &'g Sound) -> Self {
        let greedy = grammar.greedy.iter().map(|&(token, _)| token).collect();
        let is_round = vec![false; grammar.productions.len()];
        let mut marked =
            Self { grammar, sets, rules: Vec::new(), guards: Vec::new(), greedy, is_round };
        for rule in grammar.rule_ids() {
            let alternatives =
                grammar[rule].productions.iter().map(|&id| marked.alternative(id)).collect();
            marked.add(rule, Role::Whole, alternatives);
        }
        marked
    }

    /// A production as written, with its marker.
    pub fn alternative(&self, production: ProductionId) -> Alternative {
        let element = |(part, symbol)| {
            let sym = match symbol {
                Symbol::Token(token) => Sym::Token(token),
                Symbol::Rule(rule) => Sym::Rule(RuleRef::of(rule)),
            };
            Element { sym, place: Some(Place { production, part }) }
        };
        let parts = self.grammar[production].symbols().enumerate().map(element);
        Alternative {
            elements: parts.chain([Sym::Marker(production).into()]).collect(),
            production: Some(production),
        }
    }

    pub fn add(&mut self, origin: RuleId, role: Role, alternatives: Vec<Alternative>) -> RuleRef {
        self.rules.push(Rule {
            origin,
            role,
            alternatives,
            exit_guard: None,
            is_tail: false,
            reasons: Vec::new(),
        });
        RuleRef::new(self.rules.len() - 1)
    }

    pub fn guard(&mut self, tokens: TokenSet) -> GuardId {
        GuardId::new(self.guards.iter().position(|other| *other == tokens).unwrap_or_else(|| {
            self.guards.push(tokens);
            self.guards.len() - 1
        }))
    }

    /// The symbol as written for which a token or a rule stands.
    pub fn written(&self, sym: Sym) -> Option<Symbol> {
        match sym {
            Sym::Token(token) => Some(Symbol::Token(token)),
            Sym::Rule(rule) if !self[rule].is_tail => Some(Symbol::Rule(self[rule].origin)),
            _ => None,
        }
    }

    /// FIRST of some elements by the sets of the grammar as written, and whether they are nullable.
    pub fn first_as_written(&self, elements: &[Element]) -> (TokenSet, bool) {
        self.sets.first_of(elements.iter().filter_map(|element| self.written(element.sym)))
    }

    /// For each rule, the rules in its alternatives.
    pub fn graph(&self) -> Vec<Vec<usize>> {
        let uses = |rule: &Rule| {
            rule.alternatives.iter().flat_map(Alternative::rules).map(RuleRef::index).collect()
        };
        self.rules.iter().map(uses).collect()
    }

    pub fn starts(&self) -> impl Iterator<Item = usize> + '_ {
        self.grammar.starts.iter().map(|start| start.index())
    }
}

impl RuleRef {
    pub fn of(rule: RuleId) -> Self {
        Self::new(rule.index())
    }
}

impl Index<RuleRef> for Marked<'_> {
    type Output = Rule;

    fn index(&self, rule: RuleRef) -> &Rule {
        &self.rules[rule.index()]
    }
}
