//! The bodies of `until` and `nested` tokens.

use alloc::vec::Vec;

use super::{RawKind, kind, scan};

/// How a token goes on after its opener.
#[derive(Clone, Copy, Debug)]
pub struct Delimiter {
    /// The token.
    pub kind: RawKind,
    /// The closer, split where the text of the opener's group goes.
    pub closer: &'static [&'static str],
    /// What stands before and after the group in the opener.
    pub around_group: [Trim; 2],
    /// The opener, if openers are counted.
    pub nests: Option<&'static str>,
    /// Whether ASCII letters match in either case.
    pub ignore_case: bool,
}

/// What to cut from one side of an opener to leave its group.
#[derive(Clone, Copy, Debug)]
pub enum Trim {
    /// So many characters.
    Count(usize),
    /// All the characters that are among these.
    Among(&'static str),
}

/// A closer longer than this is not searched for naively, which could take quadratic time.
const SHORT_CLOSER: usize = 32;

impl Delimiter {
    /// The kind and end of the token whose opener is at `start..body`.
    pub fn close(&self, input: &str, start: usize, body: usize) -> (RawKind, usize) {
        let end = match self.nests {
            Some(opener) => self.close_nested(input.as_bytes(), body, opener.as_bytes()),
            None => self.close_until(input.as_bytes(), body, self.group(&input[start..body])),
        };
        end.map_or((kind::UNCLOSED, body), |end| (self.kind, end))
    }

    fn group<'a>(&self, opener: &'a str) -> &'a [u8] {
        let rest = match self.around_group[0] {
            Trim::Count(n) => opener.char_indices().nth(n).map_or("", |(at, _)| &opener[at..]),
            Trim::Among(set) => opener.trim_start_matches(|c| set.contains(c)),
        };
        let group = match self.around_group[1] {
            Trim::Count(0) => rest,
            Trim::Count(n) => rest.char_indices().nth_back(n - 1).map_or("", |(at, _)| &rest[..at]),
            Trim::Among(set) => rest.trim_end_matches(|c| set.contains(c)),
        };
        group.as_bytes()
    }

    fn fold(&self, byte: u8) -> u8 {
        if self.ignore_case { byte.to_ascii_lowercase() } else { byte }
    }

    fn stands_at(&self, bytes: &[u8], at: usize, text: &[u8]) -> bool {
        bytes.get(at..at + text.len()).is_some_and(|found| {
            found.iter().zip(text).all(|(&a, &b)| self.fold(a) == self.fold(b))
        })
    }

    /// The first offset from `at` on that may hold `a` or `b`.
    fn next_of(&self, bytes: &[u8], at: usize, a: u8, b: u8) -> Option<usize> {
        let either_case = self.ignore_case && (a.is_ascii_alphabetic() || b.is_ascii_alphabetic());
        let at = if either_case { at } else { scan::until_in(bytes, at, [(a, a), (b, b)]) };
        (at < bytes.len()).then_some(at)
    }

    fn close_nested(&self, bytes: &[u8], mut at: usize, opener: &[u8]) -> Option<usize> {
        let closer = self.closer[0].as_bytes();
        let mut open = 1_usize;
        while open > 0 {
            at = self.next_of(bytes, at, opener[0], closer[0])?;
            if self.stands_at(bytes, at, closer) {
                (open, at) = (open - 1, at + closer.len());
            } else if self.stands_at(bytes, at, opener) {
                (open, at) = (open + 1, at + opener.len());
            } else {
                at += 1;
            }
        }
        Some(at)
    }

    fn close_until(&self, bytes: &[u8], mut at: usize, group: &[u8]) -> Option<usize> {
        let spelled = || {
            let pieces = self.closer.iter().flat_map(|piece| [group, piece.as_bytes()]);
            pieces.skip(1).flatten().copied()
        };
        let len = spelled().count();
        if len > SHORT_CLOSER {
            let closer: Vec<u8> = spelled().map(|byte| self.fold(byte)).collect();
            return self.find_long(bytes, at, &closer);
        }
        let mut buffer = [0; SHORT_CLOSER];
        buffer.iter_mut().zip(spelled()).for_each(|(slot, byte)| *slot = byte);
        while !self.stands_at(bytes, at, &buffer[..len]) {
            at = self.next_of(bytes, at + 1, buffer[0], buffer[0])?;
        }
        Some(at + len)
    }

    /// Knuth, Morris and Pratt's search.
    fn find_long(&self, bytes: &[u8], from: usize, closer: &[u8]) -> Option<usize> {
        let step = |borders: &[usize], mut matched: usize, byte: u8| {
            while matched > 0 && closer[matched] != byte {
                matched = borders[matched - 1];
            }
            matched + usize::from(closer[matched] == byte)
        };
        let mut borders = alloc::vec![0];
        for (index, &byte) in closer[1..].iter().enumerate() {
            borders.push(step(&borders, borders[index], byte));
        }
        let mut matched = 0;
        let last = bytes[from..].iter().position(|&byte| {
            matched = step(&borders, matched, self.fold(byte));
            matched == closer.len()
        });
        last.map(|last| from + last + 1)
    }
}
