//! The tokens that the parser sees: a lexer's, less the skips, plus those of `layout`.

use alloc::vec::Vec;

use super::layout::{Level, Line};
use super::{Lexer, Mode, RawKind, bom_len, kind};

/// A token in the input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lexeme {
    pub kind: RawKind,
    pub start: usize,
    pub end: usize,
}

/// A place between two tokens. It is a plain value, so that recovery can go back to one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Position {
    pub at: usize,
    pub line: Line,
}

#[derive(Debug)]
pub(crate) struct Stream<'input, L> {
    pub input: &'input str,
    pub lexer: L,
    /// Every indentation level met so far. A [`Line`] names its innermost one.
    pub(super) levels: Vec<Level>,
}

impl<'input, L: Lexer> Stream<'input, L> {
    #[inline]
    pub fn new(input: &'input str, lexer: L) -> Self {
        Self { input, lexer, levels: Vec::new() }
    }

    /// Passes what only the start of an input can have. `skipped` gets each kind and start.
    #[inline]
    pub fn begin(&mut self, mut skipped: impl FnMut(RawKind, usize)) -> Position {
        let mut at = bom_len(self.input);
        if at > 0 {
            skipped(kind::BLANK, 0);
        }
        if let Some(mode) = self.lexer.prelude() {
            let (kind, end) = self.lex_shared(at, mode);
            if self.lexer.is_skip(kind) {
                skipped(kind, at);
                at = end;
            }
        }
        Position { at, line: Line::default() }
    }

    /// Reads the next token. `skipped` gets the kind and start of each skip before it.
    ///
    /// If `HOT`, the lexer's code is copied into the caller; all others share one copy.
    #[inline(always)]
    pub fn next<const HOT: bool>(
        &mut self,
        position: &mut Position,
        mode: Mode,
        mut skipped: impl FnMut(RawKind, usize),
    ) -> Lexeme {
        if let Some(layout) = self.lexer.layout() {
            return self.next_in_layout(layout, position, mode, &mut skipped);
        }
        let mut start = position.at;
        loop {
            let (kind, end) = if HOT {
                self.lexer.lex(self.input, start, mode)
            } else {
                self.lex_shared(start, mode)
            };
            if !self.lexer.is_skip(kind) {
                position.at = end;
                return Lexeme { kind, start, end };
            }
            skipped(kind, start);
            start = end;
        }
    }

    /// [`Self::next`] without the skips, as one copy for the parser and for errors. It gives only
    /// the kind and the start, which fit in registers.
    #[inline(never)]
    pub fn next_kind(&mut self, position: &mut Position, mode: Mode) -> (RawKind, usize) {
        let lexeme = self.next::<true>(position, mode, |_, _| {});
        (lexeme.kind, lexeme.start)
    }

    #[inline]
    pub fn next_lexeme(&mut self, position: &mut Position, mode: Mode) -> Lexeme {
        let (kind, start) = self.next_kind(position, mode);
        Lexeme { kind, start, end: position.at }
    }

    #[inline(never)]
    pub(super) fn lex_shared(&mut self, start: usize, mode: Mode) -> (RawKind, usize) {
        self.lexer.lex(self.input, start, mode)
    }

    /// Notes that the parser took a token of this kind.
    #[inline]
    pub fn taken(&self, position: &mut Position, kind: RawKind) {
        if let Some(layout) = self.lexer.layout() {
            position.line.count_bracket(layout, kind);
        }
    }

    /// Where text that is no token ends: after at least one character.
    pub fn end_of_unknown(&self, lexeme: Lexeme) -> usize {
        let first = self.input[lexeme.start..].chars().next();
        lexeme.end.max(lexeme.start + first.map_or(0, char::len_utf8))
    }
}
