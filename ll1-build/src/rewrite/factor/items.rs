//! Items: one way in which the input so far can be read, with the actions that still wait.

use super::rests::Rest;
use crate::grammar::{ProductionId, TokenSet};
use crate::index::index_type;
use crate::rewrite::Reduce;
use crate::rewrite::marked::{Marked, Place, RuleRef, Sym};

/// One entry of an item's values, which are terms in postfix form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Held {
    /// The next of the state's slots. Every item has them all, in order.
    Slot,
    /// An action that has to wait, because other items do not have it.
    Marker(ProductionId),
}

#[derive(Clone, Debug)]
pub struct Item {
    pub held: Vec<Held>,
    pub rest: Rest,
    /// Tokens that a guard has ruled out as the next one.
    pub banned: TokenSet,
    /// How it came about. This is for reports only, and no part of its identity.
    pub trail: Trail,
}

/// What makes two states one.
pub type Key = Vec<(Rest, Vec<Held>, TokenSet)>;

pub fn key(items: &[Item]) -> Key {
    let mut key: Key =
        items.iter().map(|item| (item.rest, item.held.clone(), item.banned.clone())).collect();
    key.sort_by_key(|(rest, ..)| *rest);
    key
}

impl Item {
    pub fn slots(&self) -> usize {
        self.held.iter().filter(|&&held| held == Held::Slot).count()
    }

    /// The markers whose arguments are all slots: each with its index, and how many slots precede it.
    fn ready<'a>(
        &'a self,
        marked: &'a Marked<'_>,
    ) -> impl Iterator<Item = (usize, ProductionId, usize)> + 'a {
        let (mut slots, mut run) = (0, 0);
        self.held.iter().enumerate().filter_map(move |(at, &held)| match held {
            Held::Slot => {
                (slots, run) = (slots + 1, run + 1);
                None
            }
            Held::Marker(id) => (std::mem::take(&mut run) >= marked.grammar[id].parts.len())
                .then_some((at, id, slots)),
        })
    }
}

/// Runs every action that all the items hold, from left to right.
pub fn reduce_common(items: &mut [Item], marked: &Marked<'_>) -> Vec<Reduce> {
    let mut reduces = Vec::new();
    while let Some((production, end, places)) = find_common(items, marked) {
        let arity = marked.grammar[production].parts.len();
        for (item, at) in items.iter_mut().zip(places) {
            item.held[at] = Held::Slot;
            item.held.drain(at - arity..at);
        }
        reduces.push(Reduce {
            production,
            at: end - arity,
            is_round: marked.is_round[production.index()],
        });
    }
    reduces
}

fn find_common(items: &[Item], marked: &Marked<'_>) -> Option<(ProductionId, usize, Vec<usize>)> {
    items.first()?.ready(marked).find_map(|(_, production, end)| {
        let place = |item: &Item| {
            item.ready(marked).find(|&(_, id, slots)| (id, slots) == (production, end))
        };
        let places = items.iter().map(|item| place(item).map(|(at, ..)| at));
        Some((production, end, places.collect::<Option<_>>()?))
    })
}

index_type! {
    /// The last of a list of events.
    Trail
}

#[derive(Clone, Debug)]
pub enum Event {
    Start,
    /// An edge was taken.
    Read(Sym),
    /// The rule at `place` is written out because the tokens can both continue it and follow it.
    Clash {
        rule: RuleRef,
        tokens: TokenSet,
        place: Option<Place>,
    },
    /// A rule was written out, and the item is for the alternative of this number.
    Chose(RuleRef, usize),
}

/// The histories of all the items of one rule, as a tree.
#[derive(Clone, Debug)]
pub struct Trails(Vec<(Event, Trail)>);

impl Trails {
    pub fn new() -> Self {
        Self(vec![(Event::Start, Trail::default())])
    }

    pub fn add(&mut self, before: Trail, event: Event) -> Trail {
        self.0.push((event, before));
        Trail::new(self.0.len() - 1)
    }

    /// The events of a trail, oldest first.
    pub fn history(&self, mut trail: Trail) -> Vec<(Trail, &Event)> {
        let mut events = Vec::new();
        while trail != Trail::default() {
            let (event, before) = &self.0[trail.index()];
            events.push((trail, event));
            trail = *before;
        }
        events.reverse();
        events
    }
}
