//! Texts to try on a grammar.

use fastrand::Rng;

use super::bnf::{Bnf, Sym};
use super::grammar::{Grammar, Token};

/// A random sentence of a rule. After about `budget` choices it takes the shortest way out.
pub fn sentence(bnf: &Bnf, rule: usize, mut budget: usize, rng: &mut Rng) -> Vec<usize> {
    let (mut tokens, mut ahead) = (Vec::new(), vec![Sym::Rule(rule)]);
    while let Some(sym) = ahead.pop() {
        match sym {
            Sym::Token(token) => tokens.push(token),
            Sym::Rule(rule) => {
                let (heights, lowest) = (&bnf.heights[rule], bnf.height(rule));
                // A large budget is to be spent, so the last rule in hand does not end early.
                let must_grow = budget > 30 && ahead.iter().all(|it| matches!(it, Sym::Token(_)));
                let grows =
                    (must_grow || rng.usize(..3) == 0) && heights.iter().any(|&h| h > lowest);
                let fits = |&number: &usize| match heights[number] == lowest {
                    true => budget == 0 || !grows,
                    false => budget > 0,
                };
                let choices: Vec<_> = (0..heights.len()).filter(fits).collect();
                ahead.extend(bnf.rules[rule][choices[rng.usize(..choices.len())]].iter().rev());
                budget = budget.saturating_sub(1);
            }
        }
    }
    tokens
}

/// Sentences that are as long as a large budget makes them.
pub fn long_texts(grammar: &Grammar, bnf: &Bnf, count: usize, rng: &mut Rng) -> Vec<String> {
    (0..count).map(|_| spell(grammar, &sentence(bnf, 0, 400, rng), rng)).collect()
}

/// Different texts: sentences, damaged sentences and rubbish, from `tries` tries.
pub fn texts(grammar: &Grammar, bnf: &Bnf, tries: usize, rng: &mut Rng) -> Vec<String> {
    let mut texts = vec![String::new()];
    for number in 0..tries {
        let mut tokens = sentence(bnf, 0, 1 + number % 16, rng);
        for _ in 0..[0, 0, 0, 1, 1, 1, 2, 8][rng.usize(..8)] {
            let (at, other) = (rng.usize(..=tokens.len()), rng.usize(..=grammar.end()));
            match rng.usize(..7) {
                0 => tokens.truncate(at),
                1 | 2 if at < tokens.len() => _ = tokens.remove(at),
                3 | 4 if at < tokens.len() => tokens[at] = other,
                _ => tokens.insert(at, other),
            }
        }
        texts.push(spell(grammar, &tokens, rng));
    }
    texts.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    texts.dedup();
    texts
}

/// Tokens with random skips around them. One that the grammar lacks is text that is no token.
fn spell(grammar: &Grammar, tokens: &[usize], rng: &mut Rng) -> String {
    let skips = if rng.bool() { ["", "", "", " "] } else { [" ", " ", "\n", " \n "] };
    let mut text = String::from(["", " "][rng.usize(..2)]);
    for &token in tokens {
        match grammar.tokens.get(token) {
            Some(Token::Literal(literal)) => text += literal,
            Some(Token::Run(_, set)) => {
                let set: Vec<_> = set.chars().collect();
                text.extend((0..rng.usize(1..3)).map(|_| set[rng.usize(..set.len())]));
            }
            None => text.push('¤'),
        }
        text += skips[rng.usize(..skips.len())];
    }
    text
}
