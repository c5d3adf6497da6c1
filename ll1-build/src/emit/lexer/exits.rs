//! A state's moves over classes of characters, as tests on bytes.

use std::collections::BTreeMap;

use crate::lexer::{DEAD, Lexer};
use crate::machine::unicode_table;

/// Inclusive ranges of bytes.
pub type Bytes = Vec<(u8, u8)>;

/// The ways out of a state.
#[derive(Default)]
pub struct Exits {
    /// The bytes on which it stays.
    pub run: Bytes,
    pub ascii: BTreeMap<usize, Bytes>,
    pub unicode: Unicode,
}

/// Where the characters beyond ASCII lead, if not back to the state.
#[derive(Default)]
pub enum Unicode {
    #[default]
    Nowhere,
    All(usize),
    /// A table gives an index into these targets.
    Some(usize, Vec<usize>),
}

impl Exits {
    pub fn of(
        Lexer { alphabet, lean, .. }: &Lexer,
        number: usize,
        tables: &mut Vec<Vec<u8>>,
    ) -> Self {
        let (state, mut exits) = (&lean.states[number], Self::default());
        let add = |ranges: &mut Bytes, low: u8, high: u8| match ranges.last_mut() {
            Some(last) if last.1 + 1 == low => last.1 = high,
            _ => ranges.push((low, high)),
        };
        let ascii = &alphabet.ranges[..=alphabet.ranges.len() - alphabet.unicode().len()];
        for pair in ascii.windows(2) {
            let (low, high, target) =
                (pair[0].0 as u8, (pair[1].0 - 1) as u8, state.target(pair[0].1));
            match target {
                DEAD => {}
                _ if target == number => add(&mut exits.run, low, high),
                _ => add(exits.ascii.entry(target).or_default(), low, high),
            }
        }
        let mut targets = vec![DEAD];
        let mut index_of = vec![None; alphabet.len];
        let mut index = |class: usize| {
            *index_of[class].get_or_insert_with(|| {
                let target = state.target(class);
                targets.extend((!targets.contains(&target)).then_some(target));
                targets.iter().position(|&other| other == target).unwrap_or_default()
            })
        };
        let ranges: Vec<_> =
            alphabet.unicode().iter().map(|&(start, class)| (start, index(class))).collect();
        match targets[..] {
            [DEAD] => {}
            [_, only] if ranges.iter().all(|&(_, index)| index == 1) && only == number => {
                add(&mut exits.run, 0x80, 0xFF)
            }
            [_, only] if ranges.iter().all(|&(_, index)| index == 1) => {
                exits.unicode = Unicode::All(only)
            }
            _ => {
                let table = unicode_table(ranges.into_iter());
                tables.extend((!tables.contains(&table)).then(|| table.clone()));
                exits.unicode = Unicode::Some(
                    tables.iter().position(|other| *other == table).unwrap_or_default(),
                    targets,
                );
            }
        }
        exits
    }

    /// One entry for each jump.
    pub fn targets(&self) -> Vec<usize> {
        let unicode = match &self.unicode {
            Unicode::Nowhere => &[],
            Unicode::All(target) => std::slice::from_ref(target),
            Unicode::Some(_, targets) => &targets[1..],
        };
        self.ascii.keys().chain(unicode).copied().collect()
    }
}
