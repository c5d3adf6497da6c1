//! Sorts the alternatives of a rule into operands and operators, by where the rule stands in them.

use std::collections::BTreeMap;
use std::fmt;

use crate::diagnostic::{Diagnostic, Diagnostics, listed};
use crate::grammar::{Fixity, Precedence, RuleId, Symbol, TokenId, TokenSet};
use crate::graph;
use crate::rewrite::marked::{Alternative, Element, Marked, Place, RuleRef, Sym};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Position {
    Infix,
    Prefix,
    Postfix,
}

impl Position {
    pub fn of(fixity: Fixity) -> Self {
        match fixity {
            Fixity::Prefix => Self::Prefix,
            Fixity::Postfix => Self::Postfix,
            Fixity::Left | Fixity::Right | Fixity::Nonassoc => Self::Infix,
        }
    }

    /// The word with which to suggest a level.
    fn keyword(self) -> &'static str {
        match self {
            Self::Infix => "left",
            Self::Prefix => "prefix",
            Self::Postfix => "postfix",
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Infix { "infix" } else { self.keyword() })
    }
}

/// An alternative, as far as it starts with the tokens of one level.
#[derive(Clone, Debug)]
pub struct Operator {
    pub alternative: Alternative,
    pub position: Position,
    pub level: usize,
    pub tokens: TokenSet,
    /// The tokens of other levels with which it can start.
    pub other_tokens: TokenSet,
}

/// The operands and the operators of a rule with a block.
pub fn classify(
    marked: &Marked<'_>,
    block: &Precedence,
    diagnostics: &mut Diagnostics,
) -> (Vec<Alternative>, Vec<Operator>) {
    let level_of = |position: Position, token: TokenId| {
        let lists =
            |level: &crate::grammar::Level| level.operators.iter().any(|&(own, _)| own == token);
        block.levels.iter().position(|level| Position::of(level.fixity) == position && lists(level))
    };
    let tokens = block.levels.iter().flat_map(|level| &level.operators).map(|&(token, _)| token);
    let prefixes = tokens.filter(|&token| level_of(Position::Prefix, token).is_some()).collect();
    let (mut operands, mut operators) = (Vec::new(), Vec::new());
    for (alternative, shape) in Shapes::new(marked, block.rule, prefixes).all() {
        let Some((position, first)) = shape else {
            operands.push(alternative);
            continue;
        };
        let mut by_level: BTreeMap<_, TokenSet> = BTreeMap::new();
        first
            .iter()
            .for_each(|token| by_level.entry(level_of(position, token)).or_default().insert(token));
        for (level, tokens) in by_level {
            let other_tokens = first.without(&tokens);
            match level {
                Some(level) => operators.push(Operator {
                    alternative: alternative.clone(),
                    position,
                    level,
                    tokens,
                    other_tokens,
                }),
                None => {
                    _ = diagnostics.push(no_level(marked, block, &alternative, position, &tokens))
                }
            }
        }
    }
    (operands, operators)
}

fn no_level(
    marked: &Marked<'_>,
    block: &Precedence,
    alternative: &Alternative,
    position: Position,
    tokens: &TokenSet,
) -> Diagnostic {
    let grammar = marked.grammar;
    let names: Vec<_> = tokens.iter().map(|token| grammar[token].name.as_str()).collect();
    let span = alternative.production.map_or(block.span, |production| grammar[production].span);
    let (what, verb) = if names.len() == 1 { ("operator", "has") } else { ("operators", "have") };
    let message = format!(
        "the {position} {what} {} {verb} no level in the `precedence` block",
        listed(&names, "and")
    );
    let mut listed_as = block
        .levels
        .iter()
        .flat_map(|level| level.operators.iter().map(|&(token, span)| (token, span, level.fixity)));
    let (place, words) = match listed_as.find(|&(token, ..)| tokens.contains(token)) {
        Some((_, span, fixity)) => {
            (span, format!("this level is for {} operators only", Position::of(fixity)))
        }
        None => (block.span, "the block is here".to_owned()),
    };
    Diagnostic::error(span, message)
        .label(span, "nothing says how tightly this binds")
        .label(place, words)
        .help(format!(
            "add `{} {};` to the block, which lists the loosest level first",
            position.keyword(),
            names.join(" ")
        ))
}

/// The first tokens of the alternative that `place` is in, if it lacks only a level to be a prefix operator.
pub fn open_ended(marked: &Marked<'_>, rule: RuleId, place: Place) -> Option<TokenSet> {
    let mut shapes =
        Shapes::new(marked, rule, marked.grammar.token_ids().collect()).all().into_iter();
    shapes.find_map(|(alternative, shape)| {
        let last = alternative.elements.iter().rfind(|element| element.is_symbol())?;
        shape
            .filter(|&(position, _)| position == Position::Prefix && last.place == Some(place))
            .map(|(_, first)| first)
    })
}

/// A block for a rule that needs one and has none, with its operators in the order written.
pub fn suggest_block(marked: &Marked<'_>, rule: RuleId) -> Option<String> {
    let grammar = marked.grammar;
    if !grammar[rule].is_named() || grammar.precedences.iter().any(|block| block.rule == rule) {
        return None;
    }
    let shapes = Shapes::new(marked, rule, grammar.token_ids().collect()).all();
    let mut shapes: Vec<_> = shapes.into_iter().filter_map(|(_, shape)| shape).collect();
    shapes.sort_by_key(|&(position, _)| position);
    let has = |wanted| shapes.iter().any(|&(position, _)| position == wanted);
    if !(has(Position::Infix) || (has(Position::Prefix) && has(Position::Postfix))) {
        return None;
    }
    let mut block = format!("precedence {} {{\n", grammar[rule].name);
    let mut seen: BTreeMap<_, TokenSet> = BTreeMap::new();
    for (position, first) in shapes {
        let seen = seen.entry(position).or_default();
        let names: Vec<_> =
            first.without(seen).iter().map(|token| grammar[token].name.as_str()).collect();
        if seen.add(&first) {
            block += &format!("    {} {};\n", position.keyword(), names.join(" "));
        }
    }
    Some(block + "}")
}

/// Where an operator stands, and the tokens with which it starts. An operand has none.
type Shape = Option<(Position, TokenSet)>;

struct Shapes<'a> {
    marked: &'a Marked<'a>,
    rule: RuleId,
    /// An alternative that only ends in the rule is an operator if it starts with one of these.
    prefixes: TokenSet,
    /// For each rule, whether its last symbol can be `rule`.
    ends_in_rule: Vec<bool>,
    /// How many more alternatives may be written out.
    room: usize,
}

impl<'a> Shapes<'a> {
    fn new(marked: &'a Marked<'a>, rule: RuleId, prefixes: TokenSet) -> Self {
        let grammar = marked.grammar;
        let mut ended_by = vec![Vec::new(); grammar.rules.len()];
        for production in &grammar.productions {
            if let Some(Symbol::Rule(last)) = production.symbols().next_back() {
                ended_by[last.index()].push(production.rule.index());
            }
        }
        let ends_in_rule = graph::reachable(&ended_by, [rule.index()]);
        Self { marked, rule, prefixes, ends_in_rule, room: 2 * grammar.productions.len() + 1000 }
    }

    fn all(mut self) -> Vec<(Alternative, Shape)> {
        let marked = self.marked;
        let written =
            marked.grammar[self.rule].productions.iter().map(|&id| marked.alternative(id));
        written.flat_map(|alternative| self.open(alternative, &mut vec![self.rule])).collect()
    }

    /// Writes out the last symbol of an alternative, if that brings operators or right operands to light.
    fn open(
        &mut self,
        alternative: Alternative,
        path: &mut Vec<RuleId>,
    ) -> Vec<(Alternative, Shape)> {
        let (marked, shape) = (self.marked, self.shape(&alternative));
        let last = alternative.elements.iter().rposition(Element::is_symbol);
        let Some((last, inner)) =
            last.and_then(|last| Some((last, marked[alternative.elements[last].rule()?].origin)))
        else {
            return vec![(alternative, shape)];
        };
        let is_alone = alternative.first_symbol() == Some(last);
        let is_operator = shape.is_some()
            || marked.first_as_written(&alternative.elements).0.meets(&self.prefixes);
        let productions = &marked.grammar[inner].productions;
        let is_closed = path.contains(&inner)
            || productions.len() > self.room
            || marked.grammar.precedences.iter().any(|block| block.rule == inner);
        if is_closed || !(is_alone || (is_operator && self.ends_in_rule[inner.index()])) {
            return vec![(alternative, shape)];
        }
        self.room -= productions.len();
        path.push(inner);
        let mut opened = Vec::new();
        for &id in productions {
            let mut longer = alternative.clone();
            longer.elements.splice(last..=last, marked.alternative(id).elements);
            longer.production = if is_alone { Some(id) } else { longer.production };
            opened.extend(self.open(longer, path));
        }
        path.pop();
        if opened.iter().any(|(_, shape)| shape.is_some()) {
            opened
        } else {
            vec![(alternative, shape)]
        }
    }

    fn shape(&self, alternative: &Alternative) -> Shape {
        let elements = &alternative.elements;
        let is_rule = |at: usize| elements[at].sym == Sym::Rule(RuleRef::of(self.rule));
        let last = elements.iter().rposition(Element::is_symbol).filter(|&last| last > 0)?;
        let first_from = |at: usize| self.marked.first_as_written(&elements[at..]).0;
        match (is_rule(0), is_rule(last)) {
            (true, true) => Some((Position::Infix, first_from(1))),
            (true, false) => Some((Position::Postfix, first_from(1))),
            (false, true) => Some((Position::Prefix, first_from(0)))
                .filter(|(_, first)| first.meets(&self.prefixes)),
            (false, false) => None,
        }
    }
}
