//! Random sets of tokens, beside the regex crate.

use fastrand::Rng;
use ll1_oracle::random::tokens::{Token, TokenSet};
use ll1_oracle::sweep::seeds;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::{Anchored, Input, MatchKind};

use crate::batch::{LEXERS, Lexeme};
use crate::stages::{Blame, assert_share, check, interpret, with_stack};
use crate::trees::Seen;

#[test]
fn the_interpreter_takes_the_longest_match() {
    with_stack(|| {
        let (mut accepted, mut texts, mut whole) = (0, 0, 0);
        for seed in seeds(100) {
            let set = TokenSet::new(seed);
            let text = format!("// seed {seed}\n{set}");
            let _blame = Blame(&text);
            let Ok(checked) = check(&text) else { continue };
            let (interpreter, mut oracle) = (checked.interpreter(), Oracle::new(&set));
            for input in set.texts(20, &mut Rng::with_seed(seed)) {
                let _blame = Blame(&format_args!("{input:?}"));
                let seen = interpret(&interpreter, &input);
                oracle.check(&input, &seen);
                texts += 1;
                whole += usize::from(seen.errors.is_empty());
            }
            accepted += 1;
        }
        assert_share("token sets accepted", accepted, seeds(100).count(), 50);
        assert_share("texts lexed to their end", whole, texts, 50);
    });
}

#[test]
fn generated_lexers_take_the_longest_match() {
    with_stack(|| {
        let (mut texts, mut whole) = (0, 0);
        for lexer in LEXERS {
            let set = TokenSet::new(lexer.seed);
            let text = format!("// seed {}\n{set}", lexer.seed);
            let _blame = Blame(&text);
            let interpreter = check(&text).expect("it was compiled").interpreter();
            let mut oracle = Oracle::new(&set);
            for input in set.texts(150, &mut Rng::with_seed(lexer.seed)) {
                let _blame = Blame(&format_args!("{input:?}"));
                let seen = (lexer.tree)(&input);
                let mut lexemes = oracle.check(&input, &seen);
                assert_eq!(seen, interpret(&interpreter, &input));
                lexemes.retain(|&(token, ..)| !set.tokens[token].is_skip);
                assert_eq!(
                    (lexer.parse)(&input),
                    seen.errors.first().cloned().map_or(Ok(lexemes), Err)
                );
                texts += 1;
                whole += usize::from(seen.errors.is_empty());
            }
        }
        assert_share("texts compiled lexers read to their end", whole, texts, 50);
    });
}

/// Tries each token by itself, on the engine of the regex crate that can give the longest match.
struct Oracle<'a>(Vec<(&'a Token, DFA, Cache)>);

impl<'a> Oracle<'a> {
    fn new(set: &'a TokenSet) -> Self {
        let compile = |token: &'a Token| {
            // In a literal, an ASCII letter has only its ASCII cases: the Kelvin sign is no `k`.
            let escape = |c: char| match (set.ignore_case, c.is_ascii()) {
                (true, true) => format!("(?i-u:\\x{:02x})", u32::from(c)),
                (true, false) => format!("(?i:{c})"),
                (false, _) => c.escape_unicode().to_string(),
            };
            let pattern = match token.is_literal {
                true => token.text.chars().map(escape).collect(),
                false => token.text.clone(),
            };
            let config = DFA::config().match_kind(MatchKind::All);
            let dfa = DFA::builder().configure(config).build(&pattern).expect("it is a pattern");
            let cache = dfa.create_cache();
            (token, dfa, cache)
        };
        Self(set.tokens.iter().map(compile).collect())
    }

    fn next(&mut self, input: &str, start: usize) -> Option<Lexeme> {
        let matches = self.0.iter_mut().enumerate().filter_map(|(index, (token, dfa, cache))| {
            let rest = Input::new(input).range(start..).anchored(Anchored::Yes);
            let found = dfa.try_search_fwd(cache, &rest.earliest(token.is_lazy)).unwrap()?;
            Some((found.offset(), token.is_literal, std::cmp::Reverse(index)))
        });
        matches.max().map(|(end, _, index)| (index.0, start, end))
    }

    /// Compares the tokens up to the first text that is none, and gives them.
    fn check(&mut self, input: &str, seen: &Seen) -> Vec<Lexeme> {
        let (mut lexemes, mut at) = (Vec::new(), 0);
        while let Some((token, start, end)) = self.next(input, at) {
            let (name, span) = &seen.tokens[lexemes.len()];
            assert_eq!((*name, span), (&*format!("T{token}"), &(start..end)));
            lexemes.push((token, start, end));
            at = end;
        }
        let found = seen.errors.first().and_then(|error| error.found());
        assert_eq!(found.is_some(), at < input.len());
        assert!(input[at..].starts_with(found.unwrap_or_default()));
        lexemes
    }
}
