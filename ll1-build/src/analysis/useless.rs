//! Rules and tokens that serve nothing, and recursion that no parser could follow.

use super::sets::{Sets, derivable};
use crate::diagnostic::{Diagnostic, Diagnostics, listed};
use crate::grammar::{Grammar, Production, RuleId, RuleKind, Scope, Symbol, TokenSet};
use crate::graph::Components;
use crate::limits;

/// An imported file is a library, so what is unused in it is no news. Nor is a token named `_LIKE_THIS`,
/// which is there to keep some text from being read as other tokens.
pub fn warn_of_unused(grammar: &Grammar, sets: &Sets, diagnostics: &mut Diagnostics) {
    for (rule, &reachable) in grammar.rules.iter().zip(&sets.reachable) {
        if rule.own_name() == Some(&rule.name) && !reachable && !rule.span.is_imported() {
            let warning =
                Diagnostic::warning(rule.span, format!("the rule `{}` is unreachable", rule.name));
            diagnostics.push(warning.help("use it, remove it, or make it `pub`"));
        }
    }
    let symbols = grammar.productions.iter().flat_map(Production::symbols);
    let used: TokenSet = symbols
        .filter_map(|symbol| match symbol {
            Symbol::Token(token) => Some(token),
            Symbol::Rule(_) => None,
        })
        .collect();
    for id in grammar.token_ids().filter(|&id| !used.contains(id)) {
        let token = &grammar[id];
        if token.is_declared
            && token.pattern.is_some()
            && token.scope != Scope::Skip
            && !token.name.starts_with('_')
            && !token.span.is_imported()
        {
            diagnostics.push(Diagnostic::warning(
                token.span,
                format!("the token `{}` is unused", token.name),
            ));
        }
    }
}

fn named(grammar: &Grammar, members: &[usize]) -> Vec<RuleId> {
    members
        .iter()
        .map(|&member| RuleId::new(member))
        .filter(|&rule| grammar[rule].is_named())
        .collect()
}

fn names(grammar: &Grammar, rules: &[RuleId]) -> String {
    listed(rules.iter().map(|&rule| format!("`{}`", grammar[rule].name)), "and")
}

/// Reports the recursions that never end, and not the rules that only depend on one.
pub fn check_productive(grammar: &Grammar, diagnostics: &mut Diagnostics) -> Vec<bool> {
    let productive = derivable(grammar, |_| true);
    let mut needs = grammar.rule_graph();
    for (rule, needs) in needs.iter_mut().enumerate() {
        needs.retain(|&other| !productive[rule] && !productive[other]);
    }
    let components = Components::new(&needs);
    for (number, members) in components.members.iter().enumerate() {
        let is_cause = members
            .iter()
            .flat_map(|&member| &needs[member])
            .all(|&other| components.of[other] == number);
        let rules = named(grammar, members);
        if let (true, Some(&first)) = (components.cyclic[number] && is_cause, rules.first()) {
            let verb = if rules.len() == 1 { "derives" } else { "derive" };
            let fault = Diagnostic::error(
                grammar[first].span,
                format!("{} {verb} no sentence", names(grammar, &rules)),
            );
            let fault = rules.iter().take(8).fold(fault, |fault, &rule| {
                fault.label(grammar[rule].span, "every alternative recurses")
            });
            diagnostics.push(fault.help("add an alternative that ends the recursion"));
        }
    }
    productive
}

/// The item of a repetition that is ambiguous because that item can be empty.
fn empty_item(kind: &RuleKind, sets: &Sets) -> Option<Symbol> {
    let item = match *kind {
        // The separators tell how many items there are.
        RuleKind::List { separator: Some(separator), may_be_empty: false, .. }
            if !sets.is_nullable(separator) =>
        {
            return None;
        }
        RuleKind::Optional(item) | RuleKind::List { item, .. } => item,
        _ => return None,
    };
    sets.is_nullable(item).then_some(item)
}

pub fn check_repetitions(grammar: &Grammar, sets: &Sets, diagnostics: &mut Diagnostics) {
    let mut reported = std::collections::HashSet::new();
    for rule in &grammar.rules {
        if let Some(item) = empty_item(&rule.kind, sets)
            && reported.insert(rule.span)
        {
            let outcome = match rule.kind {
                RuleKind::Optional(_) => "it could be there or not",
                _ => "nothing says how often it is there",
            };
            let name = grammar.name(item);
            let mut fault = Diagnostic::error(
                rule.span,
                format!("`{}` is ambiguous, because `{name}` can be empty", rule.name),
            )
            .label(rule.span, format!("on empty text, {outcome}"));
            if let Symbol::Rule(item) = item
                && let Some(empty) =
                    grammar.productions_of(item).find(|each| sets.first_of(each.symbols()).1)
                && grammar[item].is_named()
            {
                fault = fault.label(empty.span, "this can be empty");
            }
            diagnostics.push(fault.help(format!("make `{name}` take at least one token")));
        }
    }
}

/// Reports rules that derive themselves, and left recursion behind a nullable rule.
pub fn check_recursion(
    grammar: &Grammar,
    sets: &Sets,
    productive: &[bool],
    diagnostics: &mut Diagnostics,
) {
    let mut corners = vec![Vec::new(); grammar.rules.len()];
    let mut units = corners.clone();
    // Each left corner that is a rule: its production and index, and whether it can be all there is.
    let mut edges = Vec::new();
    for production in
        grammar.productions.iter().filter(|each| each.rules().all(|rule| productive[rule.index()]))
    {
        let solid = production
            .symbols()
            .enumerate()
            .filter(|&(_, symbol)| !sets.is_nullable(symbol))
            .last();
        for (at, symbol) in sets.left_corners(production).enumerate() {
            if let Symbol::Rule(rule) = symbol {
                let is_unit = solid.is_none_or(|(last, _)| last == at);
                corners[production.rule.index()].push(rule.index());
                units[production.rule.index()].extend(is_unit.then_some(rule.index()));
                edges.push((production, at, rule, is_unit));
            }
        }
    }
    let (corners, units) = (Components::new(&corners), Components::new(&units));
    // One report for each group of rules. A repetition of what can be empty has had its own.
    let mut reported = vec![false; corners.members.len()];
    for (id, rule) in grammar.rules.iter().enumerate() {
        reported[corners.of[id]] |= empty_item(&rule.kind, sets).is_some() && units.is_on_cycle(id);
    }
    let mut is_first =
        |rule: RuleId| !std::mem::replace(&mut reported[corners.of[rule.index()]], true);
    for &(production, at, rule, is_unit) in &edges {
        if is_unit && units.together(production.rule.index(), rule.index()) && is_first(rule) {
            let rules = named(grammar, &units.members[units.of[rule.index()]]);
            let (owner, span) =
                (&grammar[grammar.owner(production.rule)].name, production.parts[at].span);
            let fault = Diagnostic::error(
                span,
                format!("`{owner}` derives itself, so the grammar is ambiguous"),
            )
            .label(span, format!("this can be all of `{owner}`"))
            .help("make the alternative take at least one more token, or remove it");
            diagnostics.push(if rules.len() > 1 {
                fault.note(format!("the cycle runs through {}", names(grammar, &rules)))
            } else {
                fault
            });
        }
    }
    for &(production, at, rule, _) in &edges {
        if at > 0 && corners.together(production.rule.index(), rule.index()) && is_first(rule) {
            let (owner, empty) =
                (&grammar[grammar.owner(production.rule)].name, &production.parts[0]);
            let name = grammar.name(empty.symbol);
            let message =
                format!("the left recursion of `{owner}` is hidden behind the nullable `{name}`");
            let span = production.parts[at].span;
            diagnostics.push(
                Diagnostic::error(span, message)
                    .label(empty.span, "this can be empty")
                    .label(span, format!("so `{owner}` can start with itself here"))
                    .help(format!("write two alternatives: one in which `{name}` takes a token, and one without it")),
            );
        }
    }
}

/// An empty match can double in size with each rule, and a parser would then hang on no input at all.
pub fn check_empty_trees(grammar: &Grammar, sets: &Sets, diagnostics: &mut Diagnostics) {
    let empty = |rule: usize| {
        grammar
            .productions_of(RuleId::new(rule))
            .filter(|each| each.symbols().all(|symbol| sets.is_nullable(symbol)))
    };
    let children: Vec<Vec<_>> = (0..grammar.rules.len())
        .map(|rule| empty(rule).flat_map(Production::rules).map(RuleId::index).collect())
        .collect();
    let mut sizes = vec![0; children.len()];
    for rule in Components::new(&children).members.into_iter().flatten() {
        sizes[rule] = 1 + children[rule].iter().map(|&child| sizes[child]).sum::<usize>();
        if sizes[rule] > limits::EMPTY_TREE {
            let rule = &grammar.rules[rule];
            let message = format!(
                "the tree of an empty `{}` has more than {} nodes",
                rule.name,
                limits::EMPTY_TREE
            );
            diagnostics.push(Diagnostic::error(rule.span, message));
            return;
        }
    }
}
