//! From text to tokens: what a generated lexer implements and calls.

mod delimited;
mod dfa;
mod layout;
pub mod scan;
mod stream;

pub use delimited::{Delimiter, Trim};
pub use dfa::{Dfa, TableLexer};
pub use layout::Layout;
pub(crate) use stream::{Lexeme, Position, Stream};

use crate::table::Table;

/// The number of a kind of token or node. The grammar's own come after those of [`kind`].
pub type RawKind = u16;

/// The number of a set of tokens that exist at some place in the grammar.
pub type Mode = u16;

/// The kinds that every grammar has.
pub mod kind {
    use super::RawKind;

    /// Text that is no token.
    pub const UNKNOWN: RawKind = 0;
    /// An `until` or `nested` token without its closer; it covers the opener.
    pub const UNCLOSED: RawKind = 1;
    /// An empty token before a line that is dedented to no open level.
    pub const MISALIGNED: RawKind = 2;
    /// An empty token before a line whose level depends on the width of a tab.
    pub const MIXED_TABS: RawKind = 3;
    /// A byte-order mark, or a line end or indentation that `layout` passes over.
    pub const BLANK: RawKind = 4;
    /// The node that holds what recovery could not place.
    pub const ERROR: RawKind = 5;
    /// The end of input.
    pub const END: RawKind = 6;
}

/// The tokens of one grammar.
pub trait Lexer {
    /// The kind and the end of the token at `start`, which may be a skipped one.
    ///
    /// Where nothing matches, the kind is [`kind::UNKNOWN`] and the end is where the automaton
    /// stopped, which may be `start`.
    fn lex(&mut self, input: &str, start: usize, mode: Mode) -> (RawKind, usize);

    /// Whether tokens of this kind may stand between any two others.
    fn is_skip(&self, kind: RawKind) -> bool;

    /// The mode of the skips that are anchored to the start of the input, if there are any.
    #[inline]
    fn prelude(&self) -> Option<Mode> {
        None
    }

    /// The grammar's `layout`.
    #[inline]
    fn layout(&self) -> Option<&'static Layout> {
        None
    }

    /// The kind of the token that this byte is, if no longer token starts with it; else
    /// [`kind::UNKNOWN`]. A lexer may always answer the latter.
    #[inline]
    fn lone_byte(&self, _byte: u8, _mode: Mode) -> RawKind {
        kind::UNKNOWN
    }
}

pub(crate) fn bom_len(input: &str) -> usize {
    const BOM: &str = "\u{FEFF}";
    if input.starts_with(BOM) { BOM.len() } else { 0 }
}

/// The byte at `at`.
#[inline(always)]
pub fn byte(bytes: &[u8], at: usize) -> Option<u8> {
    if at < bytes.len() { Some(bytes[at]) } else { None }
}

/// A table with the kind for each of these bytes, and [`kind::UNKNOWN`] for the rest. Where it is
/// inlined, a lookup is shorter and faster than a `match`.
pub const fn by_byte(mut pairs: &[(u8, RawKind)]) -> [RawKind; 256] {
    let mut table = [kind::UNKNOWN; 256];
    while let [(byte, kind), rest @ ..] = pairs {
        (table[*byte as usize], pairs) = (*kind, rest);
    }
    table
}

/// The outcome of a match that stopped at `stop` with no token: the `longest` before, if any.
#[inline]
pub fn fall_back(longest: (RawKind, usize), stop: usize) -> (RawKind, usize) {
    if longest.0 == kind::UNKNOWN { (kind::UNKNOWN, stop) } else { longest }
}

/// The end of the character that starts at `at` with the byte `first`, which is not ASCII.
#[inline]
pub fn char_end(first: u8, at: usize) -> usize {
    at + first.leading_ones() as usize
}

/// The class and the end of the character at `at`. Each row of `classes` holds the first code
/// point of a range and the class of that range; the first range starts at or before the character.
pub fn char_class(classes: Table<2>, input: &str, at: usize) -> (u32, usize) {
    let c = input[at..].chars().next().unwrap_or_default();
    let (mut low, mut high) = (0, classes.len());
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        if classes.row(middle)[0] <= u32::from(c) {
            low = middle;
        } else {
            high = middle;
        }
    }
    (classes.row(low)[1], at + c.len_utf8())
}
