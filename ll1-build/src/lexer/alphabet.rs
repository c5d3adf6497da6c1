//! Sorts all characters into the classes that no pattern tells apart.

use super::nfa::CharSet;
use crate::index::IndexMap;

#[derive(Clone, Debug)]
pub struct Alphabet {
    /// The first code point of each range, with its class. One range starts at 0, and one at 128.
    pub ranges: Vec<(u32, usize)>,
    /// How many classes there are. They are numbered in the order of their first characters.
    pub len: usize,
    /// The classes that make up each of the NFA's sets.
    pub(super) classes_of: Vec<Vec<usize>>,
}

impl Alphabet {
    pub(super) fn new(sets: &[CharSet]) -> Self {
        let mut starts: Vec<u32> = sets
            .iter()
            .flatten()
            .flat_map(|&(low, high)| [low, high + 1])
            .chain([0, 128])
            .collect();
        // No character has a surrogate's number, so no range may consist of those.
        starts
            .iter_mut()
            .filter(|start| (0xD800..0xE000).contains(*start))
            .for_each(|start| *start = 0xE000);
        starts.sort_unstable();
        starts.dedup();
        starts.retain(|&start| start <= char::MAX.into());
        let covered = |set: &CharSet| -> Vec<usize> {
            let indices = |&(low, high)| {
                starts.partition_point(|&start| start < low)
                    ..starts.partition_point(|&start| start <= high)
            };
            set.iter().flat_map(indices).collect()
        };
        let covered: Vec<_> = sets.iter().map(covered).collect();

        let mut memberships = vec![Vec::new(); starts.len()];
        for (set, ranges) in covered.iter().enumerate() {
            ranges.iter().for_each(|&range| memberships[range].push(set));
        }
        let mut numbers = IndexMap::default();
        let class = |membership| {
            let next = numbers.len();
            *numbers.entry(membership).or_insert(next)
        };
        let ranges: Vec<_> =
            starts.iter().copied().zip(memberships.into_iter().map(class)).collect();
        let mut classes_of = vec![Vec::new(); sets.len()];
        for (membership, &class) in &numbers {
            membership.iter().for_each(|&set| classes_of[set].push(class));
        }
        Self { ranges, len: numbers.len(), classes_of }
    }

    pub fn class_of(&self, c: u32) -> usize {
        self.ranges[self.ranges.partition_point(|&(start, _)| start <= c) - 1].1
    }

    /// The ranges beyond ASCII.
    pub fn unicode(&self) -> &[(u32, usize)] {
        &self.ranges[self.ranges.partition_point(|&(start, _)| start < 128)..]
    }

    /// A character of a class, one that can be read if there is any.
    pub fn example(&self, class: usize) -> char {
        let readable = ('a'..='z').chain('!'..='~').find(|&c| self.class_of(c.into()) == class);
        let first = self
            .ranges
            .iter()
            .filter(|&&(_, own)| own == class)
            .find_map(|&(start, _)| char::from_u32(start));
        readable.or(first).unwrap_or_default()
    }
}
