//! Goes on after an error that no repair mends: skips to a token that an open rule can use, and
//! counts what the rules on the way still lack as missing.

use alloc::vec::Vec;

use super::{Edit, Point, QUIET, Recovery};
use crate::lex::{Lexer, kind};

/// How many steps outwards a token may find its rule.
const REACH: usize = 64;

/// Over how many tokens two places to go on are compared.
const WINDOW: usize = 32;

/// A skipped opener takes everything up to its closer with it, if that is within so many tokens.
const LONGEST_GROUP: usize = 256;

impl<L: Lexer> Recovery<'_, '_, L> {
    /// Gives the point from which the parse goes on after an error at `point`.
    pub(super) fn skip(&mut self, mut point: Point) -> Point {
        let mut unbalanced_until = 0;
        loop {
            if self.peek(&point).0.kind == kind::END {
                return self.finish(point);
            }
            if let Some((steps, resumed)) = self.resume(point) {
                self.edits.push((point.read, Edit::Force(steps)));
                return resumed;
            }
            let mut count = 1;
            if point.read >= unbalanced_until {
                match self.group_length(point) {
                    Some(length) => count = length,
                    None => unbalanced_until = point.read + LONGEST_GROUP,
                }
            }
            for _ in 0..count {
                if let Some((edit, next)) = self.remove(point) {
                    self.edits.push((point.read, edit));
                    point = next;
                }
            }
        }
    }

    fn remove(&mut self, point: Point) -> Option<(Edit, Point)> {
        let edit = *self.removals(&point).first()?;
        Some((edit, self.apply(point, edit)?))
    }

    /// Ends every open rule.
    fn finish(&mut self, mut point: Point) -> Point {
        let mut steps = 0;
        while let Some(state) = self.stack.force(point.state) {
            (point.state, steps) = (state, steps + 1);
        }
        self.edits.push((point.read, Edit::Force(steps)));
        // In another mode, the skips before the end may be text that is no token.
        while let Some((edit, next)) = self.remove(point) {
            self.edits.push((point.read, edit));
            point = next;
        }
        Point { finished: true, ..point }
    }

    /// The number of forced steps after which the parse gets furthest, and the point after them.
    fn resume(&mut self, point: Point) -> Option<(usize, Point)> {
        let age = self.stack.age();
        let mut best: Option<(usize, usize, Point)> = None;
        let mut forced = Some(point);
        for steps in 0..REACH {
            let Some(origin) = forced else { break };
            let mut trial = origin;
            self.run(&mut trial, point.read + WINDOW);
            self.stack.forget_since(age);
            let progress = if trial.finished { WINDOW } else { trial.read - point.read };
            if progress >= best.map_or(QUIET, |(most, ..)| most + 1) {
                best = Some((progress, steps, origin));
            }
            // Without fuel, lexing in further modes is too dear.
            forced = self.apply(origin, Edit::Force(1));
            forced = forced.filter(|next| self.fuel > 0 || next.state.mode == point.state.mode);
        }
        best.map(|(_, steps, origin)| (steps, origin))
    }

    /// How many tokens make up the token or bracketed group after `point`.
    fn group_length(&mut self, mut point: Point) -> Option<usize> {
        let brackets = self.machine.brackets;
        let mut closers = Vec::new();
        for length in 1..=LONGEST_GROUP {
            let token = self.peek(&point).0.kind;
            if let Some(&(_, closer)) = brackets.iter().find(|(opener, _)| *opener == token) {
                closers.push(closer);
            } else if closers.last() == Some(&token) {
                closers.pop();
            } else if length > 1 && brackets.iter().any(|(_, closer)| *closer == token) {
                return None;
            }
            if closers.is_empty() {
                return Some(length);
            }
            point = self.remove(point)?.1;
        }
        None
    }
}
