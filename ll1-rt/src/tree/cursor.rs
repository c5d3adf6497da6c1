//! The cursor of the generated functions that build a tree.
//!
//! They are twice as fast as the machine, and know nothing of errors: at any failure their
//! work is dropped, and the machine reads the input from its start.

use core::convert::Infallible;

use super::{Builder, TreeMark};
use crate::cursor::{Cursor, Limits, Sink, Step};
use crate::lex::{Lexer, Mode, RawKind, kind};
use crate::machine::{Machine, Parsed, Prospect, parse_again};

/// A cursor that keeps every token.
pub type TreeCursor<'input, L> = Cursor<'input, L, Infallible, Builder>;

impl Sink for Builder {
    const KEEPS_SKIPS: bool = true;

    #[inline(always)]
    fn token(&mut self, kind: RawKind, start: usize) {
        self.token(kind, start);
    }

    #[inline(always)]
    fn skip(&mut self, kind: RawKind, start: usize) {
        self.skip(kind, start);
    }
}

impl<'input, L: Lexer> TreeCursor<'input, L> {
    /// Reads the first token. A tree is flat, so it needs no bound on chains.
    #[inline]
    pub fn for_tree(input: &'input str, lexer: L, mode: Mode, limits: Limits) -> Self {
        let limits = Limits { chain: usize::MAX, ..limits };
        let mut cursor = Self::with_sink(input, lexer, mode, limits, Builder::new(input.len()));
        if u32::try_from(input.len()).is_err() {
            cursor.refuse();
        }
        cursor
    }

    /// The place before the lookahead.
    #[inline(always)]
    pub fn mark(&self) -> TreeMark {
        self.sink.here()
    }

    /// Makes a node of all from a mark to here.
    #[inline]
    pub fn node(&mut self, kind: RawKind, from: TreeMark) {
        self.sink.node(kind, from);
    }

    /// Makes a node before values that have been read since, and gives the shift for their marks.
    #[inline]
    pub fn late_node(&mut self, kind: RawKind, from: TreeMark, to: TreeMark) -> u32 {
        self.sink.late_node(kind, from, to)
    }

    /// Names the nodes and tokens between two marks.
    #[inline]
    pub fn bind(&mut self, binding: u16, from: TreeMark, to: TreeMark) {
        self.sink.bind(binding, from, to);
    }

    /// Ends a parse by the machine's start rule number `start`.
    pub fn into_tree(self, outcome: Step<()>, machine: &Machine, start: usize) -> Parsed<'input> {
        let Self { token, stream, sink, limits, failure, .. } = self;
        let prospect = match outcome {
            _ if failure.is_some() || sink.is_full() => Prospect::Unknown,
            Ok(()) if token == kind::END => return Parsed::new(machine, start, stream.input, sink),
            _ => Prospect::Broken,
        };
        drop(sink);
        parse_again(machine, start, stream, limits.depth, prospect)
    }
}
