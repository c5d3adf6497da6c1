//! Gives bare rules their types, bindings, labels and actions.

use fastrand::Rng;

use super::super::grammar::{Action, Alternative, Capture, Grammar, Symbol, Type};
use super::{one_in, pick};

/// Bindings are called `x0`, `x1` and so on, up to this many.
pub const NAMES: usize = 6;

pub fn dress(grammar: &mut Grammar, rng: &mut Rng) {
    for (index, rule) in grammar.rules.iter_mut().enumerate() {
        rule.is_hidden = index > 0 && one_in(rng, 3);
        // As a start, a helper of an expression would have operators with no level.
        rule.is_public = grammar.levels.is_empty() && one_in(rng, 10);
        let types =
            [Type::Own(0), Type::Own(0), Type::Own(1), Type::Own(2), Type::Text, Type::Unit];
        rule.ty = pick(rng, &types);
    }
    // A rule that has the type of one of its alternatives needs no action there.
    for rule in (0..grammar.rules.len()).rev() {
        let ty = grammar.type_of_all(&pick(rng, &grammar.rules[rule].alternatives).symbols);
        if let Some(ty) = ty.filter(|ty| one_in(rng, 3) && ty.to_string().len() < 60) {
            grammar.rules[rule].ty = ty;
        }
    }
    for rule in 0..grammar.rules.len() {
        let bare = std::mem::take(&mut grammar.rules[rule].alternatives);
        let dressed = bare.into_iter().map(|it| alternative(grammar, rule, it.symbols, rng));
        grammar.rules[rule].alternatives = dressed.collect();
    }
}

fn alternative(grammar: &Grammar, rule: usize, symbols: Vec<Symbol>, rng: &mut Rng) -> Alternative {
    let ty = &grammar.rules[rule].ty;
    let may_lack_action = *ty == Type::Unit || grammar.type_of_all(&symbols).as_ref() == Some(ty);
    let action = match may_lack_action && !one_in(rng, 3) {
        true => Action::None,
        false => pick(rng, &[Action::Plain, Action::Plain, Action::Fallible]),
    };
    let (mut bindings, first_name) = (Vec::new(), rng.usize(..2));
    for (at, symbol) in symbols.iter().enumerate().take(NAMES) {
        let (name, has_type) = ((first_name + at) % NAMES, grammar.type_of(symbol).is_some());
        let capture = match (rng.usize(..10), action) {
            (0 | 1, _) => continue,
            (2..=4, _) if grammar.is_literal(symbol) => continue,
            (_, Action::None) if !has_type => continue,
            (_, Action::None) => Capture::Value,
            (choice, _) if choice == 8 || !has_type => Capture::Text,
            (9, _) => Capture::Spanned,
            _ => Capture::Value,
        };
        bindings.push((at, name, capture));
    }
    let label = one_in(rng, 4).then(|| rng.usize(..3));
    Alternative { symbols, bindings, label, action }
}
