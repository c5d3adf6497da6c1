//! Reads a text with one of the parsers, lexing by what that parser expects.

use std::collections::BTreeSet;
use std::ops::Range;

use super::bnf::Derivation;
use super::grammar::{Grammar, Scope, Token};

/// A parser that is fed a token at a time.
pub trait Reader {
    /// The tokens with which some sentence goes on.
    fn expected(&self) -> BTreeSet<usize>;
    /// Whether the token is one of those.
    fn takes(&self, token: usize) -> bool {
        self.expected().contains(&token)
    }
    /// Whether the tokens so far are a sentence.
    fn can_end(&self) -> bool;
    /// Reads a token.
    fn push(&mut self, token: usize);
    /// The trees of the tokens so far.
    fn trees(&self) -> Vec<Derivation>;
}

/// What an oracle says of one text.
#[derive(Clone, Debug)]
pub struct Verdict<'a> {
    /// The text.
    pub input: &'a str,
    /// The tokens that fit, up to the first that does not.
    pub tokens: Vec<Range<usize>>,
    /// Their trees, if they are a sentence.
    pub trees: Vec<Derivation>,
    /// Why the whole text is no sentence.
    pub fault: Option<Fault>,
}

/// A syntax error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// Its byte offset.
    pub at: usize,
    /// The words for the tokens that could come there, sorted.
    pub expected: Vec<String>,
}

impl<'a> Verdict<'a> {
    /// Reads for as long as the text continues a sentence.
    pub fn new(grammar: &Grammar, reader: &mut dyn Reader, input: &'a str) -> Self {
        let (mut tokens, mut end) = (Vec::new(), 0);
        let stop = loop {
            let (start, token) = lex(grammar, reader, input, end);
            let Some((token, len)) = token else { break start };
            let as_name = grammar.soft.iter().filter(|soft| soft.0 == token).map(|soft| soft.1);
            let Some(token) = [token].into_iter().chain(as_name).find(|&it| reader.takes(it))
            else {
                break start;
            };
            reader.push(token);
            end = start + len;
            tokens.push(start..end);
        };
        let fault = (stop < input.len() || !reader.can_end()).then(|| {
            let all = reader.expected().into_iter().chain(reader.can_end().then(|| grammar.end()));
            let mut expected: Vec<_> = all.map(|token| grammar.token_name(token)).collect();
            expected.sort();
            Fault { at: if stop == input.len() { end } else { stop }, expected }
        });
        Self { input, tokens, trees: reader.trees(), fault }
    }

    /// From the first token of a derivation to its last; if it has none, the end of the one before.
    pub fn span(&self, of: &Derivation) -> Range<usize> {
        let end = self.tokens[..of.end].last().map_or(0, |token| token.end);
        if of.start == of.end { end..end } else { self.tokens[of.start].start..end }
    }

    /// The text of that span.
    pub fn text(&self, of: &Derivation) -> &'a str {
        &self.input[self.span(of)]
    }

    /// What comes after the last token that fits.
    pub fn rest(&self) -> &'a str {
        &self.input[self.tokens.last().map_or(0, |token| token.end)..]
    }
}

/// Where the token after `at` starts, and its kind and length if there is one.
fn lex(
    grammar: &Grammar,
    reader: &dyn Reader,
    input: &str,
    at: usize,
) -> (usize, Option<(usize, usize)>) {
    let scope = |token: usize| match grammar.tokens[token] {
        Token::Run(scope, _) => scope,
        Token::Literal(_) => Scope::Global,
    };
    let all = 0..grammar.tokens.len();
    let is_raw = all.clone().any(|token| scope(token) == Scope::Raw && reader.takes(token));
    let rest = if is_raw { &input[at..] } else { input[at..].trim_start_matches([' ', '\n']) };
    let exists = |&token: &usize| (!is_raw && scope(token) == Scope::Global) || reader.takes(token);
    let matches = all.filter(exists).map(|token| match grammar.tokens[token] {
        Token::Literal(text) => (if rest.starts_with(text) { text.len() } else { 0 }, true, token),
        Token::Run(_, set) => (rest.find(|c| !set.contains(c)).unwrap_or(rest.len()), false, token),
    });
    let best = matches.max_by_key(|&(len, is_literal, token)| (len, is_literal, !token));
    (input.len() - rest.len(), best.filter(|best| best.0 > 0).map(|(len, _, token)| (token, len)))
}
