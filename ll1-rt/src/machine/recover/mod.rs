//! Finds all the errors of an input, and the edits that make it a sentence.
//!
//! At an error it first tries to [`repair`] one token; failing that, it [`skip`]s to a token that
//! an open rule can use. The tree builder then reads the input through the edits, and so never
//! meets an error itself. The work for each error is bounded, which keeps time linear.

mod repair;
mod skip;

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::Machine;
use super::fault::Fault;
use super::stack::{Stack, State};
use crate::lex::{Lexeme, Lexer, Mode, Position, RawKind, Stream, kind};

/// A change to the input, made just before some token is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Edit {
    /// A token of this kind counts as missing.
    Insert(RawKind),
    /// The token fits nowhere.
    Delete,
    /// The text from the token's start to this offset is no token.
    Discard(usize),
    /// So many steps of [`Stack::force`].
    Force(usize),
}

/// The recogniser at a place in the input.
#[derive(Clone, Copy, Debug)]
struct Point {
    state: State,
    position: Position,
    /// How many tokens have been read, taken or not.
    read: usize,
    finished: bool,
}

/// An error within so many tokens of the last one only follows from it. A way to go on that does
/// not get this far is none.
const QUIET: usize = 3;

/// A mistake often shows only some tokens later, so repairs are tried up to this far back.
const HISTORY: usize = 32;

/// How many tokens are remembered, so that many attempts lex each once.
const CACHE: usize = 512;

#[derive(Default)]
pub(super) struct Recovered<'input> {
    pub faults: Vec<Fault<'input>>,
    /// Each with the number of tokens read before it.
    pub edits: Vec<(usize, Edit)>,
}

struct Recovery<'a, 'input, L> {
    machine: &'a Machine,
    stream: &'a mut Stream<'input, L>,
    stack: Stack<'a>,
    cache: Vec<Option<(Position, Mode, Lexeme, Position)>>,
    /// Bytes that may still be lexed before recovery stops trying several ways. An unclosed token
    /// reads to the end of the input each time, so there must be an end to that.
    fuel: usize,
    edits: Vec<(usize, Edit)>,
}

pub(super) fn recover<'input, L: Lexer>(
    machine: &Machine,
    stream: &mut Stream<'input, L>,
    start: usize,
) -> Recovered<'input> {
    let (stack, state) = Stack::new(machine, start);
    let position = stream.begin(|_, _| {});
    let fuel = stream.input.len().saturating_mul(32).saturating_add(1 << 20);
    let cache = alloc::vec![None; CACHE];
    let mut recovery = Recovery { machine, stream, stack, cache, fuel, edits: Vec::new() };

    let mut faults = Vec::new();
    let mut point = Point { state, position, read: 0, finished: false };
    let mut history = VecDeque::with_capacity(HISTORY);
    let mut quiet_until = 0;
    while !point.finished {
        if history.len() == HISTORY {
            history.pop_front();
        }
        history.push_back(point);
        if recovery.step(&mut point) {
            continue;
        }
        if point.read >= quiet_until {
            let Recovery { stream, stack, .. } = &mut recovery;
            faults.push(Fault::new(stream, stack, point.state, point.position));
        }
        let failed_at = point.read;
        point = match recovery.repair(history.make_contiguous()) {
            Some(repaired) => repaired,
            None => recovery.skip(point),
        };
        quiet_until = point.read.max(failed_at) + QUIET;
        history.clear();
    }
    Recovered { faults, edits: recovery.edits }
}

impl<L: Lexer> Recovery<'_, '_, L> {
    /// The token after `point`, and the position after that.
    fn peek(&mut self, point: &Point) -> (Lexeme, Position) {
        let (from, mode) = (point.position, point.state.mode);
        let entry = &mut self.cache[(from.at + usize::from(mode) * 67) % CACHE];
        match *entry {
            Some((a, b, lexeme, after)) if (a, b) == (from, mode) => (lexeme, after),
            _ => {
                let mut after = from;
                let lexeme = self.stream.next_lexeme(&mut after, mode);
                let unclosed = lexeme.kind == kind::UNCLOSED;
                let reached = if unclosed { self.stream.input.len() } else { lexeme.end };
                self.fuel = self.fuel.saturating_sub(reached - from.at);
                *entry = Some((from, mode, lexeme, after));
                (lexeme, after)
            }
        }
    }

    /// Takes the next token, if it can come there.
    fn step(&mut self, point: &mut Point) -> bool {
        let (lexeme, mut position) = self.peek(point);
        let Some((state, _)) = self.stack.take(point.state, lexeme.kind) else {
            return false;
        };
        self.stream.taken(&mut position, lexeme.kind);
        *point =
            Point { state, position, read: point.read + 1, finished: lexeme.kind == kind::END };
        true
    }

    /// Takes tokens until `horizon` have been read. It is false if an error comes first.
    fn run(&mut self, point: &mut Point, horizon: usize) -> bool {
        while point.read < horizon && !point.finished {
            if !self.step(point) {
                return false;
            }
        }
        true
    }

    /// The point after an edit, if the edit is possible there.
    fn apply(&mut self, mut point: Point, edit: Edit) -> Option<Point> {
        match edit {
            Edit::Insert(token) => {
                point.state = self.stack.take(point.state, token)?.0;
                self.stream.taken(&mut point.position, token);
            }
            Edit::Delete | Edit::Discard(_) => {
                let (lexeme, mut after) = self.peek(&point);
                if lexeme.kind == kind::END {
                    return None;
                }
                self.stream.dropped(&mut after, lexeme.kind);
                if let Edit::Discard(end) = edit {
                    after.at = end;
                }
                (point.position, point.read) = (after, point.read + 1);
            }
            Edit::Force(steps) => {
                for _ in 0..steps {
                    point.state = self.stack.force(point.state)?;
                }
            }
        }
        Some(point)
    }

    /// The ways to drop the token after `point`, the likeliest first. Text that is no token has no
    /// certain end: it may be a stray character, or a string with a bad escape or with no closer.
    fn removals(&mut self, point: &Point) -> Vec<Edit> {
        const LONGEST_LINE: usize = 1000;
        let (lexeme, _) = self.peek(point);
        let input = self.stream.input;
        let stopped = match lexeme.kind {
            kind::END => return Vec::new(),
            kind::UNKNOWN => self.stream.end_of_unknown(lexeme),
            kind::UNCLOSED => input.len(),
            _ => return alloc::vec![Edit::Delete],
        };
        let mut rest = input[lexeme.start..].char_indices().map(|(at, c)| (lexeme.start + at, c));
        let Some((_, first)) = rest.next().filter(|_| self.fuel > 0) else {
            return alloc::vec![Edit::Discard(stopped)];
        };
        let after_first = lexeme.start + first.len_utf8();
        if stopped == after_first {
            return alloc::vec![Edit::Discard(stopped)];
        }
        let mut line = rest.take(LONGEST_LINE).take_while(|(_, c)| !matches!(c, '\r' | '\n'));
        let line_end = line.clone().last().map_or(after_first, |(at, c)| at + c.len_utf8());
        let twin =
            line.find(|&(at, c)| c == first && at >= stopped).map(|(at, c)| at + c.len_utf8());
        let mut ends: Vec<usize> = twin.into_iter().collect();
        ends.extend([stopped.min(line_end), after_first]);
        // What an unclosed string swallowed may be the brackets and commas that end its line.
        let swallowed = input[after_first..stopped.min(line_end)].char_indices().rev().take(4);
        ends.extend(swallowed.map(|(at, _)| after_first + at));
        ends.into_iter().map(Edit::Discard).collect()
    }
}
