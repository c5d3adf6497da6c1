//! A lexer that runs from tables, in linear time however often the longest match falls back.
//!
//! It remembers from which states and offsets no token can end (Reps, "Maximal-munch tokenization
//! in linear time"). The `ll1` command always lexes this way. A generated lexer hands over to it
//! only inside text that it has read once in vain.

use alloc::{collections::BTreeMap, vec::Vec};

use super::{Delimiter, Layout, Lexer, Mode, RawKind, char_class, kind};
use crate::table::Table;

/// A deterministic automaton over classes of characters. State 0 is dead.
#[derive(Clone, Copy, Debug)]
pub struct Dfa {
    /// The class of each ASCII character.
    pub ascii: Table<1>,
    /// The classes of the others, as [`char_class`] takes them.
    pub unicode: Table<2>,
    /// For each state: the kind that it accepts, and the range of its rows in `moves`.
    pub states: Table<3>,
    /// The first of a run of classes, and the state to which they lead.
    pub moves: Table<2>,
    /// The start state of each mode.
    pub starts: Table<1>,
    /// The `until` and `nested` tokens.
    pub delimiters: &'static [Delimiter],
    /// The first skipped kind; all later kinds of token are skipped too.
    pub first_skip: RawKind,
    /// See [`Lexer::prelude`].
    pub prelude: Option<Mode>,
    /// See [`Lexer::layout`].
    pub layout: Option<&'static Layout>,
}

impl Dfa {
    fn target(&self, state: u32, class: u32) -> u32 {
        let [_, mut low, mut high] = self.states.row(state as usize);
        while high - low > 1 {
            let middle = low + (high - low) / 2;
            if self.moves.row(middle as usize)[0] <= class {
                low = middle;
            } else {
                high = middle;
            }
        }
        self.moves.row(low as usize)[1]
    }
}

/// Dead ends are noted once in so many bytes: that keeps their memory small, and costs each token
/// at most as many more steps.
const STRIDE: usize = 16;

/// Runs a [`Dfa`] over one input.
#[derive(Debug)]
pub struct TableLexer {
    dfa: &'static Dfa,
    /// From this offset and state no token ends, and the automaton stops at that offset.
    dead_ends: BTreeMap<(usize, u32), usize>,
    since_accept: Vec<(usize, u32)>,
    read_in_vain: usize,
}

impl TableLexer {
    /// A lexer that has read nothing.
    pub const fn new(dfa: &'static Dfa) -> Self {
        Self { dfa, dead_ends: BTreeMap::new(), since_accept: Vec::new(), read_in_vain: 0 }
    }

    /// Whether a token at `start` is in text that was read in vain.
    #[inline]
    pub fn has_read(&self, start: usize) -> bool {
        start < self.read_in_vain
    }

    /// [`super::fall_back`], which also notes how far the match went in vain.
    #[inline]
    pub fn fall_back(&mut self, longest: (RawKind, usize), stop: usize) -> (RawKind, usize) {
        if stop > longest.1 + STRIDE {
            self.read_in_vain = self.read_in_vain.max(stop);
        }
        super::fall_back(longest, stop)
    }
}

impl Lexer for TableLexer {
    fn lex(&mut self, input: &str, start: usize, mode: Mode) -> (RawKind, usize) {
        if start == input.len() {
            return (kind::END, start);
        }
        let dfa = self.dfa;
        let [mut state] = dfa.starts.row(mode.into());
        let (mut at, mut longest) = (start, (kind::UNKNOWN, start));
        self.since_accept.clear();
        while let Some(&byte) = input.as_bytes().get(at) {
            let (class, next) = match byte {
                0..0x80 => (dfa.ascii.row(byte.into())[0], at + 1),
                _ => char_class(dfa.unicode, input, at),
            };
            state = dfa.target(state, class);
            if state == 0 {
                break;
            }
            let crossed = next / STRIDE != at / STRIDE;
            at = next;
            let accepted = dfa.states.row(state as usize)[0] as RawKind;
            if accepted != kind::UNKNOWN {
                longest = (accepted, at);
                self.since_accept.clear();
            } else if crossed {
                if let Some(&stop) = self.dead_ends.get(&(at, state)) {
                    at = stop;
                    break;
                }
                self.since_accept.push((at, state));
            }
        }
        self.dead_ends.extend(self.since_accept.iter().map(|&key| (key, at)));
        let (kind, end) = self.fall_back(longest, at);
        match dfa.delimiters.iter().find(|delimiter| delimiter.kind == kind) {
            Some(delimiter) => delimiter.close(input, start, end),
            None => (kind, end),
        }
    }

    fn is_skip(&self, kind: RawKind) -> bool {
        kind >= self.dfa.first_skip
    }

    fn prelude(&self) -> Option<Mode> {
        self.dfa.prelude
    }

    fn layout(&self) -> Option<&'static Layout> {
        self.dfa.layout
    }
}
