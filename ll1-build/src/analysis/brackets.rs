//! Finds the tokens that a grammar uses as brackets.

use std::collections::BTreeMap;

use crate::grammar::{Grammar, Symbol, TokenId};

/// Each opener with its closer. Two tokens are such a pair if each is in just the productions that
/// have the other, in the same order and with something between. Of more, the outermost two count.
pub fn brackets(grammar: &Grammar) -> Vec<(TokenId, TokenId)> {
    let mut places = vec![Vec::new(); grammar.tokens.len()];
    for (id, production) in grammar.productions.iter().enumerate() {
        for (at, symbol) in production.symbols().enumerate() {
            if let Symbol::Token(token) = symbol {
                places[token.index()].push((id, at));
            }
        }
    }
    let mut companions: BTreeMap<Vec<usize>, Vec<TokenId>> = BTreeMap::new();
    for token in grammar.token_ids() {
        let productions: Vec<_> = places[token.index()].iter().map(|&(id, _)| id).collect();
        companions.entry(productions).or_default().push(token);
    }
    let pair = |tokens: Vec<TokenId>| {
        let first_place = |token: &&TokenId| places[token.index()].first();
        let (opener, closer) =
            (*tokens.iter().min_by_key(first_place)?, *tokens.iter().max_by_key(first_place)?);
        let mut both = places[opener.index()].iter().zip(&places[closer.index()]);
        let encloses = both.clone().any(|(a, b)| b.1 > a.1 + 1);
        (encloses && both.all(|(a, b)| a.1 < b.1)).then_some((opener, closer))
    };
    companions.into_values().filter_map(pair).collect()
}
