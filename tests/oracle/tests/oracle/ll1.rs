//! The textbook's LL(1) conditions, with each state of the rewritten grammar as one rule.
//!
//! It reads only the steps and targets of the edges, and works out every set for itself.

use std::collections::BTreeSet;

use ll1_build::stages::{Automata, Step, TokenId};

type Tokens = BTreeSet<TokenId>;

#[derive(Clone, Copy)]
enum Symbol {
    Token(TokenId),
    Rule(usize),
}

#[derive(Clone, Default, PartialEq)]
struct Sets {
    is_nullable: bool,
    first: Tokens,
    follow: Tokens,
}

pub fn check(automata: &Automata) {
    let mut firsts = vec![0];
    automata.list.iter().for_each(|it| firsts.push(firsts[firsts.len() - 1] + it.states.len()));
    let mut productions = Vec::new();
    for (automaton, &first) in automata.list.iter().zip(&firsts) {
        for (number, state) in automaton.states.iter().enumerate() {
            for edge in &state.edges {
                let rest = Symbol::Rule(first + edge.target);
                let symbols = match edge.step {
                    Step::Shift(token) => vec![Symbol::Token(token), rest],
                    Step::Call { callee, .. } => vec![Symbol::Rule(firsts[callee.index()]), rest],
                    Step::Return => Vec::new(),
                };
                // An edge may call a rule for only some of its first tokens.
                let is_limited = edge.callee().is_some() && !edge.is_fallback;
                let only = is_limited.then(|| edge.tokens.iter().collect::<Tokens>());
                productions.push((first + number, symbols, only));
            }
        }
    }

    let mut sets = vec![Sets::default(); firsts[automata.list.len()]];
    for start in &automata.starts {
        sets[firsts[start.index()]].follow.insert(TokenId::END);
    }
    let mut before = Vec::new();
    while sets != before {
        before = sets.clone();
        for (rule, symbols, only) in &productions {
            let (first, is_nullable) = first_of(&sets, symbols);
            sets[*rule].first.extend(limited(first, only.as_ref()));
            sets[*rule].is_nullable |= is_nullable;
            for (at, symbol) in symbols.iter().enumerate() {
                if let Symbol::Rule(inner) = *symbol {
                    let after = lookaheads(&sets, *rule, &symbols[at + 1..]);
                    sets[inner].follow.extend(after);
                }
            }
        }
    }

    let mut cells = BTreeSet::new();
    for (rule, symbols, only) in &productions {
        for token in limited(lookaheads(&sets, *rule, symbols), only.as_ref()) {
            assert!(cells.insert((rule, token)), "two edges for {token:?} in {automata:#?}");
        }
    }
}

fn limited(tokens: Tokens, only: Option<&Tokens>) -> Tokens {
    only.map(|only| only & &tokens).unwrap_or(tokens)
}

fn first_of(sets: &[Sets], symbols: &[Symbol]) -> (Tokens, bool) {
    let mut first = Tokens::new();
    let is_nullable = symbols.iter().all(|&symbol| match symbol {
        Symbol::Token(token) => {
            first.insert(token);
            false
        }
        Symbol::Rule(rule) => {
            first.extend(&sets[rule].first);
            sets[rule].is_nullable
        }
    });
    (first, is_nullable)
}

fn lookaheads(sets: &[Sets], rule: usize, symbols: &[Symbol]) -> Tokens {
    let (first, is_nullable) = first_of(sets, symbols);
    if is_nullable { &first | &sets[rule].follow } else { first }
}
