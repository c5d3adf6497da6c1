//! Grammars of a shape that chance alone would seldom give.

use fastrand::Rng;

use super::super::grammar::{Grammar, Rule, Scope, Symbol, Token};
use super::{one_in, pick};

/// A literal that the grammar has not used yet.
pub fn fresh(grammar: &mut Grammar) -> Symbol {
    const TEXTS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!#%&*+,-./:;<=>?@^_|~";
    Symbol::Token(grammar.token(Token::Literal(&TEXTS[grammar.tokens.len()..][..1])))
}

pub fn number(grammar: &mut Grammar) -> Symbol {
    Symbol::Token(grammar.token(Token::Run(Scope::Global, "01")))
}

/// Makes the tokens of a grammar overlap, so that it matters which of them can come next.
pub fn overlap(grammar: &mut Grammar, rng: &mut Rng) {
    let Symbol::Token(name) = number(grammar) else { return };
    grammar.tokens[name] = Token::Run(pick(rng, &[Scope::Global, Scope::Local]), "01abc");
    for (index, token) in grammar.tokens.iter_mut().enumerate() {
        let Token::Literal(text) = *token else { continue };
        let set = ["a2", "b2", "c2", "d2", "e2", "f2"].into_iter().find(|it| it.starts_with(text));
        match (set, rng.usize(..8)) {
            (Some(set), 0..=2) => *token = Token::Run(Scope::Local, set),
            (Some(set), 3) => *token = Token::Run(Scope::Raw, set),
            _ if "abc".contains(text) => grammar.soft.push((index, name)),
            _ => {}
        }
    }
}

pub fn optional(symbols: Vec<Symbol>) -> Symbol {
    Symbol::Optional(Box::new(Symbol::Group(vec![symbols])))
}

pub fn chains(rng: &mut Rng) -> Grammar {
    let (mut grammar, count) = (Grammar::default(), rng.usize(1..5));
    let leaf = Symbol::Rule(count);
    for rule in 0..count {
        let mut alternatives: Vec<Vec<Symbol>> = Vec::new();
        for number in 0..rng.usize(1..4) {
            let mut symbols = vec![fresh(&mut grammar)];
            let next = if number == 0 { (rule + 1) % count } else { rng.usize(..count) };
            let next = Symbol::Rule(next);
            match rng.usize(..6) {
                0 => symbols.push(leaf.clone()),
                1 => symbols.insert(0, leaf.clone()),
                2 => symbols.extend([Symbol::Rule(rng.usize(..count)), fresh(&mut grammar)]),
                _ => {}
            }
            if one_in(rng, 4) {
                alternatives.push(symbols.clone());
                symbols.push(fresh(&mut grammar));
            }
            match rng.usize(..10) {
                0 => symbols.push(Symbol::Optional(Box::new(next))),
                1 => symbols.push(optional(vec![fresh(&mut grammar), next])),
                2 if number == 0 && rule + 1 < count => symbols = vec![next],
                3 => symbols.extend([next, Symbol::Rule(count + 1)]),
                _ => symbols.push(next),
            }
            alternatives.push(symbols);
        }
        match rng.usize(..4) {
            0 => alternatives.push(Vec::new()),
            1 | 2 => alternatives.push(vec![fresh(&mut grammar)]),
            _ => {}
        }
        grammar.rule(alternatives);
    }
    let digits = number(&mut grammar);
    grammar.rule(vec![vec![digits]]);
    // A rule that is always empty may stand after the recursion, and its action has to run.
    if rng.bool() {
        grammar.rule(vec![Vec::new()]);
        return grammar;
    }
    for alternative in grammar.rules.iter_mut().flat_map(|rule| &mut rule.alternatives) {
        alternative.symbols.retain(|symbol| *symbol != Symbol::Rule(count + 1));
    }
    grammar
}

pub fn dangling(rng: &mut Rng) -> Grammar {
    let mut grammar = Grammar::default();
    let statement = grammar.rule(Vec::new());
    let mut alternatives = vec![vec![number(&mut grammar)]];
    let elses = [fresh(&mut grammar), fresh(&mut grammar)];
    for _ in 0..rng.usize(1..4) {
        let body = match rng.usize(..4) {
            0 => grammar.rule(vec![vec![statement.clone()]]),
            _ => statement.clone(),
        };
        let mut open = vec![fresh(&mut grammar), body];
        let tail = vec![pick(rng, &elses), statement.clone()];
        match rng.usize(..7) {
            0 | 1 => alternatives.push([open.clone(), tail].concat()),
            2 => open.push(optional(tail)),
            3 => open.push(grammar.rule(vec![tail, Vec::new()])),
            4 => {
                let item = Box::new(Symbol::Group(vec![tail]));
                open.push(Symbol::List { item, separator: None, may_be_empty: true });
            }
            5 => {
                let (item, separator) = (Box::new(open.remove(1)), Some(Box::new(tail[0].clone())));
                open.push(Symbol::List { item, separator, may_be_empty: false });
            }
            _ => open.push(fresh(&mut grammar)),
        }
        alternatives.push(open);
    }
    rng.shuffle(&mut alternatives);
    grammar.rules[0] = Rule::plain(alternatives);
    let bnf = super::Bnf::new(&grammar);
    grammar.greedy = (1..=elses.len()).filter(|&token| bnf.uses(token)).collect();
    grammar
}
