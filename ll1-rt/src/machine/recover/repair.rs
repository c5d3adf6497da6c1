//! Mends an error by inserting, deleting or replacing one token, at the error or shortly before.
//!
//! All repairs race over the input that follows, and the one that goes furthest wins.

use alloc::vec::Vec;

use super::{Edit, Point, QUIET, Recovery};
use crate::lex::{Lexer, kind};

/// How many tokens after the error the repairs have to pass, round by round.
const HORIZONS: [usize; 5] = [8, 32, 128, 512, 2048];

/// How many repairs may enter the race.
const FIELD: usize = 48;

#[derive(Clone, Copy)]
struct Repair {
    /// Where it applies.
    origin: Point,
    edits: [Option<Edit>; 2],
    /// How far the parse has got with it.
    point: Point,
}

impl<L: Lexer> Recovery<'_, '_, L> {
    /// Applies the best repair for an error at the last of `history`, and gives the point after it.
    pub(super) fn repair(&mut self, history: &[Point]) -> Option<Point> {
        let error = *history.last().filter(|_| self.fuel > 0)?;
        let age = self.stack.age();
        let field = self.field(history, error);
        let winner = self.race(field, error);
        self.stack.forget_since(age);

        let Repair { origin: mut point, edits, .. } = winner?;
        for edit in edits.into_iter().flatten() {
            self.edits.push((point.read, edit));
            point = self.apply(point, edit)?;
        }
        Some(point)
    }

    /// The repairs that get past the error, each with another outcome, the likeliest first.
    fn field(&mut self, history: &[Point], error: Point) -> Vec<Repair> {
        let mut field = Vec::new();
        for &origin in history.iter().rev() {
            let removals = self.removals(&origin);
            let mut tokens = self.stack.expected(origin.state);
            tokens.retain(|&token| token != kind::END);
            let insertions = tokens.iter().map(|&token| Some(Edit::Insert(token)));
            let deletions = removals.iter().map(|&removal| [Some(removal), None]);
            let replacements = removals.iter().flat_map(|&removal| {
                insertions.clone().map(move |insertion| [Some(removal), insertion])
            });
            let insertions = insertions.clone().map(|insertion| [insertion, None]);
            for edits in deletions.chain(insertions).chain(replacements) {
                if field.len() == FIELD {
                    return field;
                }
                let age = self.stack.age();
                match self.attempt(origin, edits, error) {
                    Some(point) if !self.has_like(&field, point) => {
                        field.push(Repair { origin, edits, point });
                    }
                    _ => self.stack.forget_since(age),
                }
            }
        }
        field
    }

    fn attempt(&mut self, origin: Point, edits: [Option<Edit>; 2], error: Point) -> Option<Point> {
        let mut point = origin;
        for edit in edits.into_iter().flatten() {
            point = self.apply(point, edit)?;
        }
        let horizon = point.read.max(error.read) + QUIET;
        self.run(&mut point, horizon).then(|| {
            // All stand at one token, if they can, so that those with one outcome are seen to.
            self.run(&mut point, error.read + QUIET + 1);
            point
        })
    }

    fn has_like(&self, field: &[Repair], point: Point) -> bool {
        field.iter().any(|other| {
            other.point.position == point.position
                && self.stack.alike(other.point.state, point.state)
        })
    }

    fn race(&mut self, mut field: Vec<Repair>, error: Point) -> Option<Repair> {
        for horizon in HORIZONS {
            if field.len() < 2 {
                break;
            }
            let mut survivors = Vec::new();
            for repair in &mut field {
                let survives = self.run(&mut repair.point, error.read + horizon);
                if survives && !self.has_like(&survivors, repair.point) {
                    survivors.push(*repair);
                }
            }
            if survivors.is_empty() {
                return field.into_iter().rev().max_by_key(|repair| repair.point.position.at);
            }
            field = survivors;
        }
        field.first().copied()
    }
}
