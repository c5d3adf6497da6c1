//! An expression takes every operator that it can. If some other rule wants such a token after an
//! expression, only `greedy` may settle that; else it would be a silent choice.

use super::shapes::{self, Operator, Position};
use crate::analysis::{ConflictKind, Examples, propagate};
use crate::diagnostic::{Diagnostic, Diagnostics, listed};
use crate::grammar::{Precedence, Symbol, TokenSet};
use crate::graph;
use crate::rewrite::Settled;
use crate::rewrite::marked::{Element, Marked, Place, RuleRef, Sym};

pub fn check(
    marked: &Marked<'_>,
    families: &[(&Precedence, Vec<Operator>)],
    diagnostics: &mut Diagnostics,
) -> Vec<Settled> {
    let mut settled = Vec::new();
    if families.is_empty() {
        return settled;
    }
    let uses = uses(marked);
    for (block, operators) in families {
        let loops = || operators.iter().filter(|each| each.position != Position::Prefix);
        let mut open = super::tokens_of(loops());
        for each in uses
            .iter()
            .filter(|each| each.rule == RuleRef::of(block.rule) && each.follow.meets(&open))
            .collect::<Vec<_>>()
        {
            let is_own = marked[each.owner].origin == block.rule;
            let Some(place) = each.place.filter(|&place| !(is_own && is_operand(operators, place)))
            else {
                continue;
            };
            let (clash, span) =
                (each.follow.and(&open), marked.grammar[place.production].parts[place.part].span);
            // If only operators can follow, letting them win would leave the alternative dead.
            let is_fatal = !each.is_last && clash == each.follow;
            let greedy = if is_fatal { TokenSet::EMPTY } else { clash.and(&marked.greedy) };
            settled.extend(greedy.iter().map(|token| Settled { token, place: span }));
            let clash = clash.without(&greedy);
            if let Some(operator) = loops().find(|operator| operator.tokens.meets(&clash)) {
                diagnostics.push(report(marked, block, operator, place, &clash, is_fatal));
                open = open.without(&clash);
            }
        }
    }
    settled
}

/// Whether the block gives a level to what stands at this place.
fn is_operand(operators: &[Operator], place: Place) -> bool {
    operators.iter().any(|Operator { alternative, position, .. }| {
        let is_here =
            |element: Option<&Element>| element.is_some_and(|element| element.place == Some(place));
        (*position != Position::Prefix && is_here(alternative.elements.first()))
            || (*position != Position::Postfix
                && is_here(alternative.elements.iter().rfind(|each| each.is_symbol())))
    })
}

/// One place where a rule stands, and what can follow it there.
struct Use {
    rule: RuleRef,
    owner: RuleRef,
    place: Option<Place>,
    is_last: bool,
    follow: TokenSet,
}

fn uses(marked: &Marked<'_>) -> Vec<Use> {
    let reachable = graph::reachable(&marked.graph(), marked.starts());
    let mut follow = vec![TokenSet::EMPTY; marked.rules.len()];
    let mut includes = vec![Vec::new(); marked.rules.len()];
    let mut uses = Vec::new();
    for (owner, rule) in marked.rules.iter().enumerate().filter(|&(owner, _)| reachable[owner]) {
        for elements in rule.alternatives.iter().map(|alternative| &alternative.elements) {
            for (at, element) in elements.iter().enumerate() {
                let Sym::Rule(rule) = element.sym else { continue };
                let (after, is_last) = marked.first_as_written(&elements[at + 1..]);
                follow[rule.index()].add(&after);
                includes[rule.index()].extend(is_last.then_some(owner));
                uses.push(Use {
                    rule,
                    owner: RuleRef::new(owner),
                    place: element.place,
                    is_last,
                    follow: after,
                });
            }
        }
    }
    propagate(&mut follow, &includes);
    for each in uses.iter_mut().filter(|each| each.is_last) {
        each.follow.add(&follow[each.owner.index()]);
    }
    uses
}

fn report(
    marked: &Marked<'_>,
    block: &Precedence,
    operator: &Operator,
    place: Place,
    clash: &TokenSet,
    is_fatal: bool,
) -> Diagnostic {
    let grammar = marked.grammar;
    let production = &grammar[place.production];
    let names = |tokens: &TokenSet| {
        tokens.iter().map(|token| grammar[token].name.as_str()).collect::<Vec<_>>()
    };
    let token = operator.tokens.and(clash).iter().next().unwrap_or_default();
    let (rule, span) = (&grammar[block.rule].name, production.parts[place.part].span);
    let read = production.symbols().take(place.part).chain([Symbol::Rule(block.rule)]);
    let help = match shapes::open_ended(marked, block.rule, place) {
        Some(first) => format!(
            "this ends a prefix operator: add `prefix {};` to the `precedence` block",
            names(&first).join(" ")
        ),
        None if is_fatal => format!(
            "put a rule here that lacks this operator, such as one for the operands of `{rule}`"
        ),
        None => format!("if the operator is to win, add `greedy {};`", names(clash).join(" ")),
    };
    let operator_span =
        operator.alternative.production.map_or(block.span, |production| grammar[production].span);
    let message = format!(
        "{} conflict on {}, which can continue `{rule}` or follow it",
        ConflictKind::FirstFollow,
        listed(names(clash), "or")
    );
    Diagnostic::error(span, message)
        .label(span, format!("{} can follow this", grammar[token].name))
        .label(operator_span, format!("and {} continues `{rule}` here", grammar[token].name))
        .note(Examples::new(grammar).choice(production.rule, read, token))
        .help(help)
}
