//! Turns tokens into a text that the interpreter reads as just those tokens.

use fastrand::Rng;
use ll1_build::stages::{Checked, Grammar, Interpreter, Scope, TokenId, TokenSet};

use super::lexemes::Lexemes;

/// How often in a row the text may be mended without getting further.
const PATIENCE: usize = 12;
/// How often it may be mended in all. Each time costs a parse.
const MENDINGS: usize = 200;
const INDENT: &str = "    ";

pub struct Typesetter<'a> {
    grammar: &'a Grammar,
    interpreter: Interpreter,
    start: usize,
    lexemes: Lexemes<'a>,
    skips: Vec<TokenId>,
    /// The plainest text that is skipped, or else nothing.
    space: &'static str,
    /// Tokens that can come where nothing is skipped.
    tight: TokenSet,
}

/// A token in the making.
struct Piece {
    token: TokenId,
    /// What is to be skipped before it.
    gap: String,
    text: String,
}

enum Reading {
    AsMeant,
    /// The token of this number is read as another.
    Differs(usize),
    /// The tokens are right, and are no sentence after all.
    Refused,
}

impl<'a> Typesetter<'a> {
    pub fn new(checked: &'a Checked, start: usize) -> Self {
        let grammar = &checked.sound.grammar;
        let lexemes = Lexemes::new(grammar, &checked.lexer);
        let skips = grammar.tokens_in(&[Scope::Skip]);
        let is_skipped = |text: &&str| lexemes.token_of(text).is_some_and(|it| skips.contains(it));
        let space = [" ", "\t", "\n"].into_iter().find(is_skipped).unwrap_or_default();
        let mut tight = TokenSet::EMPTY;
        for mode in checked.lexer.modes.list.iter().filter(|mode| !mode.tokens.meets(&skips)) {
            tight.add(&mode.expected);
        }
        let (interpreter, skips) = (checked.interpreter(), skips.iter().collect());
        Self { grammar, interpreter, start, lexemes, skips, space, tight }
    }

    /// Guesses a text, and draws again around the first token that is misread until none is.
    pub fn typeset(&mut self, tokens: &[TokenId], rng: &mut Rng) -> Option<String> {
        let piece = |(at, &token)| {
            let gap = if at == 0 || self.tight.contains(token) { "" } else { self.space };
            Piece {
                token,
                gap: gap.to_owned(),
                text: self.lexemes.draw(token, rng).unwrap_or_default(),
            }
        };
        let mut pieces: Vec<_> = tokens.iter().enumerate().map(piece).collect();
        let (mut furthest, mut in_vain) = (0, 0);
        for _ in 0..MENDINGS {
            let text = self.join(&pieces);
            let at = match self.read(&text, tokens) {
                Reading::AsMeant => return Some(text),
                Reading::Differs(at) => at,
                Reading::Refused => break,
            };
            (furthest, in_vain) = if at > furthest { (at, 0) } else { (furthest, in_vain + 1) };
            if in_vain == PATIENCE {
                break;
            }
            // The one before may have run into it, or it into the one after.
            for piece in pieces.iter_mut().take(at + 2).skip(at.saturating_sub(1)) {
                piece.text = self.lexemes.draw(piece.token, rng).unwrap_or_default();
            }
            for piece in pieces.iter_mut().take(at + 2).skip(at) {
                piece.gap = self.gap(rng);
            }
        }
        None
    }

    fn gap(&mut self, rng: &mut Rng) -> String {
        match rng.choice(&self.skips) {
            _ if rng.bool() => String::new(),
            Some(&skip) if self.space.is_empty() => {
                self.lexemes.draw(skip, rng).unwrap_or_default()
            }
            _ => self.space.to_owned(),
        }
    }

    fn join(&self, pieces: &[Piece]) -> String {
        let mut text = String::new();
        let (mut level, mut starts_line) = (0_usize, false);
        for piece in pieces {
            match &self.grammar.layout {
                Some(layout) if piece.token == layout.indent => level += 1,
                Some(layout) if piece.token == layout.dedent => level = level.saturating_sub(1),
                Some(layout) if piece.token == layout.newline => {
                    text.push('\n');
                    starts_line = true;
                }
                _ if starts_line || (level > 0 && text.is_empty()) => {
                    text.extend([&*INDENT.repeat(level), &piece.text]);
                    starts_line = false;
                }
                _ => text.extend([&*piece.gap, &piece.text]),
            }
        }
        text
    }

    fn read(&self, text: &str, meant: &[TokenId]) -> Reading {
        let tree = self.interpreter.parse(self.start, text).tree;
        let stop = tree.errors().first().map_or(usize::MAX, |error| error.span().start);
        let mut count = 0;
        for token in tree.root().tokens().filter(|token| !token.is_skip()) {
            if token.span().start > stop {
                return Reading::Refused;
            }
            if self
                .interpreter
                .token(token.kind())
                .is_none_or(|read| meant.get(count) != Some(&read))
            {
                return Reading::Differs(count);
            }
            count += 1;
        }
        match tree.errors() {
            _ if count < meant.len() => Reading::Differs(count),
            [] => Reading::AsMeant,
            _ => Reading::Refused,
        }
    }
}
