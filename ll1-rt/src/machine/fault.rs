//! Syntax errors: their exact place, and exactly what could have come there.

use alloc::vec::Vec;

use super::Machine;
use super::stack::{Stack, State};
use crate::error::Locator;
use crate::lex::{Lexeme, Lexer, Position, RawKind, Stream, kind};
use crate::{Error, ErrorKind, Span};

/// A syntax error, before it is put into words.
pub(crate) struct Fault<'input> {
    pub(super) span: Span,
    /// The kind and text of the offending token.
    found: (RawKind, &'input str),
    /// The input after that text.
    rest: &'input str,
    /// Whether it is a token of `layout`, whose text says nothing.
    is_layout: bool,
    pub(super) expected: Vec<RawKind>,
}

impl Machine {
    /// Replays an input that the generated parser has refused.
    pub(crate) fn first_fault<'input, L: Lexer>(
        &self,
        stream: &mut Stream<'input, L>,
        start: usize,
    ) -> Fault<'input> {
        let (mut stack, mut state) = Stack::new(self, start);
        let mut position = stream.begin(|_, _| {});
        loop {
            let before = position;
            let lexeme = stream.next_lexeme(&mut position, state.mode);
            match stack.take(state, lexeme.kind) {
                Some((next, _)) if lexeme.kind != kind::END => state = next,
                _ => return Fault::new(stream, &mut stack, state, before),
            }
            stream.taken(&mut position, lexeme.kind);
            stack.keep_only(state);
        }
    }

    fn words_for(&self, token: RawKind) -> Option<&'static str> {
        self.words.iter().find(|(kind, _)| *kind == token).map(|(_, words)| *words)
    }
}

impl<'input> Fault<'input> {
    /// The fault of the token after `position`, which `state` cannot take.
    pub(super) fn new<L: Lexer>(
        stream: &mut Stream<'input, L>,
        stack: &mut Stack<'_>,
        state: State,
        mut position: Position,
    ) -> Self {
        let last_end = position.at;
        let Lexeme { mut kind, mut start, mut end } = stream.next_lexeme(&mut position, state.mode);
        let mut is_layout = false;
        if let Some(layout) = stream.lexer.layout() {
            is_layout = [layout.newline, layout.indent, layout.dedent].contains(&kind);
            // A dedent is blamed on the line that makes it.
            let mut next = Lexeme { kind, start, end };
            while next.kind == layout.dedent
                || (next.kind == layout.newline && next.start == next.end)
            {
                next = stream.next_lexeme(&mut position, state.mode);
                (start, end) = (next.start, next.start);
            }
            if next.kind == kind::END {
                (kind, is_layout) = (kind::END, false);
            }
        }
        match kind {
            kind::END => (start, end) = (last_end, last_end),
            kind::UNKNOWN => end = stream.end_of_unknown(Lexeme { kind, start, end }),
            _ => {}
        }
        Self {
            span: Span::new(start, end),
            found: (kind, &stream.input[start..end]),
            rest: &stream.input[end..],
            is_layout,
            expected: stack.expected(state),
        }
    }

    pub(crate) fn into_error<E>(self, machine: &Machine, locator: &mut Locator<'_>) -> Error<E> {
        let (token, text) = self.found;
        let mut details = locator.locate(self.span);
        details.found = (token != kind::END).then(|| text.into());
        details.found_in_words = machine.words_for(token).filter(|_| self.is_layout);
        if token == kind::UNKNOWN && text.chars().nth(1).is_some() {
            details.cut_off_by =
                Some(self.rest[..self.rest.chars().next().map_or(0, char::len_utf8)].into());
        }
        for words in self.expected.iter().filter_map(|&token| machine.words_for(token)) {
            if !details.expected.contains(&words) {
                details.expected.push(words);
            }
        }
        let kind = match token {
            kind::UNCLOSED => ErrorKind::Unclosed,
            kind::MISALIGNED => ErrorKind::Misaligned,
            kind::MIXED_TABS => ErrorKind::MixedTabs,
            _ => ErrorKind::Unexpected,
        };
        Error::new(kind, details)
    }
}
