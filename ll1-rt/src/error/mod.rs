//! What went wrong, where, and how it reads.

mod render;
mod width;

use alloc::{boxed::Box, string::String, vec::Vec};
use core::fmt;

use crate::Span;

/// Why a parse failed, and where. `E` is the error type of the grammar's fallible actions.
///
/// It owns its data, so it may outlive the input. It displays as `line:column: message`.
#[derive(Clone, PartialEq, Eq)]
pub struct Error<E = String>(Box<(ErrorKind<E>, Details)>);

/// The cause of an [`Error`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind<E = String> {
    /// A token that no sentence can have here, text that is no token, or the end of input.
    Unexpected,
    /// An `until` or `nested` token has no closer.
    Unclosed,
    /// A line is dedented to a column at which no open block starts.
    Misaligned,
    /// A line's level depends on how wide a tab is.
    MixedTabs,
    /// The input nests deeper than `max_depth` allows.
    TooDeep,
    /// Its nesting needs more stack than `max_stack` allows.
    OutOfStack,
    /// A recursive list has more rounds than `max_chain` allows.
    TooLong,
    /// The input is too large for the 32-bit offsets of a tree.
    TooLarge,
    /// A fallible action returned this error.
    Action(E),
}

/// All of an error that does not depend on `E`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Details {
    pub span: Span,
    pub line: usize,
    pub column: usize,
    pub found: Option<String>,
    /// What to call a token that has no text to show, such as an indent.
    pub found_in_words: Option<&'static str>,
    pub expected: Vec<&'static str>,
    /// For the start of a token that never became one: the character that stopped it, if any.
    pub cut_off_by: Option<String>,
}

impl<E> Error<E> {
    pub(crate) fn new(kind: ErrorKind<E>, details: Details) -> Self {
        Self(Box::new((kind, details)))
    }

    /// The cause.
    pub fn kind(&self) -> &ErrorKind<E> {
        &self.0.0
    }

    /// The cause, by value: the way to take an action's error out.
    pub fn into_kind(self) -> ErrorKind<E> {
        self.0.0
    }

    /// The offending token, or the alternative whose action failed. At the end of input it is
    /// empty, and just after the last token.
    pub fn span(&self) -> Span {
        self.0.1.span
    }

    /// The line on which the span starts, from 1.
    pub fn line(&self) -> usize {
        self.0.1.line
    }

    /// The column at which the span starts, in characters, from 1.
    pub fn column(&self) -> usize {
        self.0.1.column
    }

    /// The offending text. It is `None` at the end of input, and where the syntax is not at fault.
    pub fn found(&self) -> Option<&str> {
        self.0.1.found.as_deref()
    }

    /// Exactly the tokens that could have come here, in the words and order of the message.
    pub fn expected(&self) -> &[&'static str] {
        &self.0.1.expected
    }
}

impl<E: fmt::Display> Error<E> {
    /// The message, without its place.
    pub fn message(&self) -> impl fmt::Display + '_ {
        Message(self)
    }

    /// Draws the error as rustc would, with a caret under its place in `input`. `name` is what to
    /// call the input, usually its path.
    ///
    /// ```text
    /// error: found ")" while expecting a number, "-" or "("
    ///  --> sum.txt:1:5
    ///   |
    /// 1 | 1 + )
    ///   |     ^
    /// ```
    pub fn render(&self, name: impl fmt::Display, input: &str) -> String {
        render::render(&self.message(), &name, &self.0.1, input)
    }
}

struct Message<'a, E>(&'a Error<E>);

impl<E: fmt::Display> fmt::Display for Message<'_, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (kind, details) = &*self.0.0;
        match kind {
            ErrorKind::Unexpected => details.write_unexpected(f),
            ErrorKind::Unclosed => {
                details.write_found(f)?;
                f.write_str(", which is never closed")
            }
            ErrorKind::Misaligned => f.write_str("this dedent matches no open indentation level"),
            ErrorKind::MixedTabs => {
                f.write_str("tabs and spaces are mixed so that the indentation level is unclear")
            }
            ErrorKind::TooDeep => f.write_str("nested too deeply"),
            ErrorKind::OutOfStack => f.write_str("nested too deeply for the limit on the stack"),
            ErrorKind::TooLong => f.write_str("this chain is too long"),
            ErrorKind::TooLarge => f.write_str("the input is too large for a tree (4 GiB at most)"),
            ErrorKind::Action(error) => error.fmt(f),
        }
    }
}

impl Details {
    fn write_found(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LONGEST_QUOTE: usize = 40;
        f.write_str("found ")?;
        match (self.found_in_words, &self.found) {
            (Some(words), _) => f.write_str(words),
            (None, None) => f.write_str("end of input"),
            (None, Some(text)) => match text.char_indices().nth(LONGEST_QUOTE) {
                Some((cut, _)) => write!(f, "{:?}…", &text[..cut]),
                None => write!(f, "{text:?}"),
            },
        }
    }

    fn write_unexpected(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_found(f)?;
        for (index, words) in self.expected.iter().enumerate() {
            f.write_str(match index {
                0 => " while expecting ",
                _ if index + 1 == self.expected.len() => " or ",
                _ => ", ",
            })?;
            f.write_str(words)?;
        }
        match self.cut_off_by.as_deref() {
            None => Ok(()),
            Some("") => f.write_str(" (the input ends inside this token)"),
            Some("\n" | "\r") => f.write_str(" (the line ends inside this token)"),
            Some(next) => write!(f, " (no token goes on from there with {next:?})"),
        }
    }
}

impl<E: fmt::Display> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.line(), self.column(), self.message())
    }
}

impl<E: fmt::Debug> fmt::Debug for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", self.kind())
            .field("line", &self.line())
            .field("column", &self.column())
            .field("found", &self.found())
            .field("expected", &self.expected())
            .finish()
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for Error<E> {}

/// Turns ascending offsets into lines and columns, in one pass over the input for all of them.
pub(crate) struct Locator<'input> {
    input: &'input [u8],
    at: usize,
    line: usize,
    column: usize,
}

impl<'input> Locator<'input> {
    pub fn new(input: &'input str) -> Self {
        let at = crate::lex::bom_len(input);
        Self { input: input.as_bytes(), at, line: 1, column: 1 }
    }

    /// Details that hold only the place of `span`.
    pub fn locate(&mut self, span: Span) -> Details {
        for &byte in self.input.get(self.at..span.start).unwrap_or_default() {
            match byte {
                b'\n' => (self.line, self.column) = (self.line + 1, 1),
                0x80..=0xBF => {}
                _ => self.column += 1,
            }
        }
        self.at = self.at.max(span.start);
        Details { span, line: self.line, column: self.column, ..Details::default() }
    }
}
