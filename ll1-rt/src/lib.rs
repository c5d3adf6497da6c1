//! The runtime of parsers that ll1 generates.
//!
//! A generated parser returns an [`Error`], hands [`Span`]s to actions, and, if its grammar says
//! `tree;`, builds a lossless [`Tree`]. This crate has no dependencies and needs only `alloc`.
//!
//! Use the same version of this crate as of `ll1-build`.

#![no_std]

extern crate alloc;

mod cursor;
mod error;
mod lex;
mod machine;
mod span;
mod table;
mod tree;

pub use error::{Error, ErrorKind};
pub use span::{Span, Spanned};
pub use tree::{Children, Element, Event, Events, Node, Token, Tree};

/// What generated code and the `ll1` command call. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::cursor::{Cursor, Limits, Mark, Step, Stop, list_of};
    pub use crate::lex::{Delimiter, Dfa, Layout, Lexer, Mode, RawKind, TableLexer, Trim};
    pub use crate::lex::{by_byte, byte, char_class, char_end, fall_back, kind, scan};
    pub use crate::machine::{Machine, Op, Parsed, parse_tree};
    pub use crate::table::Table;
    pub use crate::tree::{KindInfo, TreeCursor, TreeMark, bound};
    pub use alloc::{string::String, vec::Vec};
    pub use core::{iter::Iterator, ops::Deref, option::Option};
}
