//! An expression rule with a random `precedence` block.

use fastrand::Rng;

use super::super::grammar::{Fixity, Grammar, Rule, Symbol};
use super::shaped::{fresh, number};
use super::{one_in, pick};

const EXPRESSION: Symbol = Symbol::Rule(0);

pub fn grammar(rng: &mut Rng) -> Grammar {
    let mut grammar = Grammar::default();
    grammar.rule(Vec::new());
    let mut forms = vec![vec![number(&mut grammar)]];
    if rng.bool() {
        forms.push(vec![fresh(&mut grammar), EXPRESSION, fresh(&mut grammar)]);
    }
    // The operators that come from one rule, whatever their levels: infix, prefix and postfix.
    let mut pooled: [Vec<Vec<Symbol>>; 3] = Default::default();
    let (mut after_operand, mut prefixes) = (Vec::new(), Vec::new());
    for _ in 0..rng.usize(1..7) {
        use Fixity::{Left, Nonassoc, Postfix, Prefix, Right};
        let (fixity, mut tokens) =
            (pick(rng, &[Left, Right, Nonassoc, Prefix, Postfix]), Vec::new());
        for _ in 0..rng.usize(1..3) {
            // As with `-`, one token may be an operator before an operand and after one.
            let (own, other) = match fixity {
                Prefix => (&mut prefixes, &after_operand),
                _ => (&mut after_operand, &prefixes),
            };
            let shared = other.iter().find(|token| !own.contains(*token)).filter(|_| rng.bool());
            let first = shared.cloned().unwrap_or_else(|| fresh(&mut grammar));
            own.push(first.clone());
            if let Symbol::Token(token) = first {
                tokens.push(token);
            }
            let position = usize::from(fixity == Prefix) + 2 * usize::from(fixity == Postfix);
            let operator = operator(&mut grammar, first, rng);
            if one_in(rng, 3) {
                pooled[position].push(operator);
            } else {
                forms.push(with_operands(position, operator));
            }
        }
        grammar.levels.push((fixity, tokens));
    }
    for (position, operators) in pooled.into_iter().enumerate().filter(|(_, it)| !it.is_empty()) {
        let operator =
            if one_in(rng, 3) { Symbol::Group(operators) } else { grammar.rule(operators) };
        forms.push(with_operands(position, vec![operator]));
    }
    // As in Lua's `{ NAME "=" exp | exp }`, factoring has to look into the expression.
    if rng.bool() {
        let mut key: Vec<_> =
            prefixes.first().filter(|_| rng.bool()).cloned().into_iter().collect();
        key.push(number(&mut grammar));
        let plain = |form: &&Vec<Symbol>| form.len() == 3 && form[0] == EXPRESSION;
        if let Some(form) = forms.iter().rfind(plain).filter(|_| rng.bool()) {
            key.extend([form[1].clone(), number(&mut grammar)]);
        }
        key.extend([fresh(&mut grammar), EXPRESSION]);
        let field = grammar.rule(vec![key, vec![EXPRESSION]]);
        forms.push(vec![fresh(&mut grammar), field, fresh(&mut grammar)]);
    }
    for _ in 0..pick(rng, &[0, 0, 1, 2, 3]) {
        rng.shuffle(&mut forms);
        let moved = forms.split_off(forms.len().saturating_sub(rng.usize(1..3)));
        forms.push(vec![grammar.rule(moved)]);
    }
    grammar.rules[0] = Rule::plain(forms);
    grammar
}

/// An operator without its outer operands. It may hold others, as a ternary or a call does.
fn operator(grammar: &mut Grammar, first: Symbol, rng: &mut Rng) -> Vec<Symbol> {
    match rng.usize(..10) {
        0 | 1 => vec![first, EXPRESSION, fresh(grammar)],
        2 => {
            let (item, separator) = (Box::new(EXPRESSION), Some(Box::new(fresh(grammar))));
            vec![first, Symbol::List { item, separator, may_be_empty: true }, fresh(grammar)]
        }
        3 => vec![first, Symbol::Optional(Box::new(fresh(grammar)))],
        _ => vec![first],
    }
}

fn with_operands(position: usize, operator: Vec<Symbol>) -> Vec<Symbol> {
    let (left, right) =
        ((position != 1).then_some(EXPRESSION), (position != 2).then_some(EXPRESSION));
    left.into_iter().chain(operator).chain(right).collect()
}
