//! The lexer's DFA as tables.

use ll1_rt::__private::{RawKind, kind};

use super::{bytes, raw_kind};
use crate::grammar::{Grammar, Scope, TokenId};
use crate::lexer::Lexer;

/// The tables of the runtime's `Dfa`.
#[derive(Clone, Debug)]
pub struct LexerTables {
    pub ascii: Vec<u8>,
    pub unicode: Vec<u8>,
    pub states: Vec<u8>,
    pub moves: Vec<u8>,
    pub starts: Vec<u8>,
}

impl LexerTables {
    pub fn new(Lexer { alphabet, dfa, .. }: &Lexer) -> Self {
        let mut first_move = 0;
        let states = dfa.states.iter().map(|state| {
            let (first, accepts) = (first_move, state.accepts.map_or(kind::UNKNOWN, raw_kind));
            first_move += state.moves.len() as u32;
            [accepts.into(), first, first_move]
        });
        Self {
            ascii: bytes((0..128).map(|c| [alphabet.class_of(c) as u32])),
            unicode: unicode_table(alphabet.unicode().iter().copied()),
            states: bytes(states),
            moves: bytes(
                dfa.states
                    .iter()
                    .flat_map(|state| &state.moves)
                    .map(|&(class, target)| [class as u32, target as u32]),
            ),
            starts: bytes(dfa.starts.iter().map(|&start| [start as u32])),
        }
    }
}

/// The first code point and the class of each range, as the runtime's `char_class` reads them.
pub fn unicode_table(ranges: impl Iterator<Item = (u32, usize)>) -> Vec<u8> {
    let mut rows: Vec<_> = ranges.map(|(start, class)| [start, class as u32]).collect();
    rows.dedup_by_key(|row| row[1]);
    bytes(rows)
}

/// The first kind of token that is skipped.
pub fn first_skip(grammar: &Grammar) -> RawKind {
    raw_kind(TokenId::new(grammar.tokens.partition_point(|token| token.scope != Scope::Skip)))
}
