//! The subset construction for one rule.
//!
//! A state is a set of items, and items with the same next symbol share an edge. A leading rule is
//! written out only if one token cannot choose it, or cannot tell where it ends. An action runs as
//! soon as every item holds it; until then it waits.

mod closure;

use std::collections::{BTreeMap, VecDeque};

use super::Factoring;
use super::items::{self, Event, Held, Item, Key, Trail, Trails};
use super::rests::{Rest, Rests};
use crate::grammar::{ProductionId, TokenSet};
use crate::index::IndexMap;
use crate::limits;
use crate::rewrite::marked::{Marked, Place, RuleRef, Sym};
use crate::rewrite::{Automaton, AutomatonId, Edge, Reason, Reduce, Settled, State, Step};
use closure::Group;

/// A rule's automaton, as far as it could be built.
pub struct Draft {
    pub automaton: Automaton,
    /// For each state, what a report would point at.
    pub signposts: Vec<Signposts>,
    /// The draft is right only while each of these rules is continued by none of these tokens.
    pub assumed: BTreeMap<RuleRef, TokenSet>,
    pub settled: Vec<Settled>,
    pub failure: Option<Failure>,
}

#[derive(Clone, Debug, Default)]
pub struct Signposts {
    /// The alternative that can end in the state.
    pub ending: Option<ProductionId>,
    /// The symbol of each edge.
    pub edges: Vec<Option<Place>>,
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub trails: Trails,
    /// Two items that could not be told apart. They are one if a single item grew without end.
    pub items: [Trail; 2],
    /// They read the same sentences from here on. Otherwise a bound was reached.
    pub is_ambiguous: bool,
}

/// Why the construction stops.
struct Stuck {
    items: [Trail; 2],
    is_ambiguous: bool,
}

struct Subsets<'a> {
    marked: &'a Marked<'a>,
    rests: &'a mut Rests,
    continuers: &'a [TokenSet],
    is_recursive: &'a [bool],
    greedy: &'a TokenSet,
    steps_left: usize,
    trails: Trails,
    /// For the items after an edge: the actions that they all hold once closed, and their state.
    kernels: IndexMap<Key, (Vec<Reduce>, usize)>,
    states: IndexMap<Key, usize>,
    waiting: VecDeque<(usize, Vec<Item>, Vec<Group>)>,
    draft: Draft,
}

/// Gives the draft, and the steps that it took.
pub fn factor(
    factoring: &mut Factoring<'_>,
    rule: RuleRef,
    greedy: &TokenSet,
    allowance: usize,
) -> (Draft, usize) {
    let Factoring { marked, ref mut rests, ref continuers, ref is_recursive, .. } = *factoring;
    let (origin, role, reasons) =
        (marked[rule].origin, marked[rule].role, marked[rule].reasons.clone());
    let automaton = Automaton {
        rule: origin,
        role,
        entry: Vec::new(),
        states: Vec::new(),
        reasons,
        chain: None,
    };
    let draft = Draft {
        automaton,
        signposts: Vec::new(),
        assumed: BTreeMap::new(),
        settled: Vec::new(),
        failure: None,
    };
    let (kernels, states, waiting) = Default::default();
    let trails = Trails::new();
    let mut subsets = Subsets {
        marked,
        rests,
        continuers,
        is_recursive,
        greedy,
        steps_left: allowance,
        trails,
        kernels,
        states,
        waiting,
        draft,
    };
    let outcome = subsets.run(rule);
    let Subsets { mut draft, trails, steps_left, .. } = subsets;
    draft.failure =
        outcome.err().map(|Stuck { items, is_ambiguous }| Failure { trails, items, is_ambiguous });
    (draft, allowance - steps_left)
}

impl Subsets<'_> {
    fn run(&mut self, rule: RuleRef) -> Result<(), Stuck> {
        let seed = Item {
            held: Vec::new(),
            rest: Rest::EMPTY,
            banned: TokenSet::EMPTY,
            trail: Trail::default(),
        };
        let mut items = Vec::new();
        self.write_out(&seed, rule, Rest::EMPTY, &mut items);
        self.draft.automaton.entry = self.state_of(items)?.0;
        while let Some((state, items, groups)) = self.waiting.pop_front() {
            self.add_edges(state, &items, groups)?;
        }
        Ok(())
    }

    /// Adds a copy of `item` for each alternative of `rule`, to be followed by `rest`.
    fn write_out(&mut self, item: &Item, rule: RuleRef, rest: Rest, items: &mut Vec<Item>) {
        for (number, alternative) in self.marked[rule].alternatives.iter().enumerate() {
            self.spend(1 + alternative.elements.len() / 2 + item.held.len() / 16);
            let trail = self.trails.add(item.trail, Event::Chose(rule, number));
            items.push(Item {
                rest: self.rests.prepend(&alternative.elements, rest),
                trail,
                ..item.clone()
            });
        }
    }

    fn spend(&mut self, steps: usize) {
        self.steps_left = self.steps_left.saturating_sub(steps);
    }

    fn note(&mut self, reason: Reason) {
        const MOST: usize = 32;
        let reasons = &mut self.draft.automaton.reasons;
        if reasons.len() < MOST && !reasons.contains(&reason) {
            reasons.push(reason);
        }
    }

    /// The state of some items, and the actions to run on the way to it.
    fn state_of(&mut self, mut items: Vec<Item>) -> Result<(Vec<Reduce>, usize), Stuck> {
        self.spend(items.len());
        items.iter_mut().for_each(|item| self.pass_markers(item));
        let mut reduces = items::reduce_common(&mut items, self.marked);
        let kernel = items::key(&items);
        if let Some((later, state)) = self.kernels.get(&kernel) {
            reduces.extend(later);
            return Ok((reduces, *state));
        }
        let (mut items, groups) = self.close(items)?;
        let later = items::reduce_common(&mut items, self.marked);
        let number = self.states.len();
        let state = *self.states.entry(items::key(&items)).or_insert(number);
        if state == number {
            self.check_bounds(&items)?;
            self.add_state(items, groups)?;
        }
        reduces.extend(&later);
        self.kernels.insert(kernel, (later, state));
        Ok((reduces, state))
    }

    fn check_bounds(&mut self, items: &[Item]) -> Result<(), Stuck> {
        for item in items.iter().filter(|item| self.size(item) > 2 * limits::UNROLLING) {
            let held = item.held.iter().filter_map(|&held| match held {
                Held::Marker(production) => Some(production),
                Held::Slot => None,
            });
            let ahead = self.rests.symbols(item.rest).filter_map(|sym| match sym {
                Sym::Marker(production) => Some(production),
                _ => None,
            });
            let mut markers: Vec<_> =
                held.chain(ahead).filter(|each| self.is_recursive[each.index()]).collect();
            markers.sort_unstable();
            if markers.windows(limits::UNROLLING + 1).any(|run| run[0] == run[limits::UNROLLING]) {
                return Err(self.too_large(items));
            }
        }
        self.spend(items.iter().map(|item| self.size(item) / 8).sum());
        Ok(())
    }

    fn size(&self, item: &Item) -> usize {
        item.held.len() + self.rests[item.rest].len
    }

    /// Blames the largest item, and the one that parted from it first.
    fn too_large(&self, items: &[Item]) -> Stuck {
        const SAMPLE: usize = 64;
        let largest = items
            .iter()
            .max_by_key(|item| self.size(item))
            .map(|item| item.trail)
            .unwrap_or_default();
        let history = self.trails.history(largest);
        let shared = |other: &Trail| {
            self.trails.history(*other).iter().zip(&history).take_while(|(a, b)| a.0 == b.0).count()
        };
        let others = items.iter().step_by(items.len() / SAMPLE + 1).map(|item| item.trail);
        Stuck {
            items: [others.min_by_key(shared).unwrap_or(largest), largest],
            is_ambiguous: false,
        }
    }

    fn add_state(&mut self, items: Vec<Item>, groups: Vec<Group>) -> Result<(), Stuck> {
        let ending = groups.iter().find_map(|group| group.ending).map(|member| &items[member]);
        let ends = ending
            .and_then(|item| Some(item.banned.or(self.rests[item.rest].outlook.ends.as_ref()?)));
        let marker = |item: &Item| match (self.rests[item.rest].place, item.held.last()) {
            (Some(place), _) => Some(place.production),
            (None, Some(&Held::Marker(production))) => Some(production),
            _ => None,
        };
        self.draft.signposts.push(Signposts { ending: ending.and_then(marker), edges: Vec::new() });
        let slots = items.first().map_or(0, Item::slots);
        self.draft.automaton.states.push(State { slots, ends, ..State::default() });

        let mut twins = Vec::new();
        for members in groups.iter().map(|group| &group.members).filter(|members| members.len() > 1)
        {
            let mut seen = IndexMap::default();
            for item in members.iter().map(|&member| &items[member]) {
                let bare = self.rests[item.rest].bare;
                twins.extend(
                    seen.insert(bare, item.trail)
                        .map(|twin| (self.rests[bare].len, [twin, item.trail])),
                );
            }
        }
        if let Some((_, items)) = twins.into_iter().min() {
            return Err(Stuck { items, is_ambiguous: true });
        }
        self.waiting.push_back((self.draft.automaton.states.len() - 1, items, groups));
        Ok(())
    }

    fn add_edges(&mut self, state: usize, items: &[Item], groups: Vec<Group>) -> Result<(), Stuck> {
        // With no edge that can end, a call may stand for "anything else": its callee will object.
        let may_catch_all = |group: &&Group| match group.head {
            Some(head @ Sym::Rule(_)) if !group.is_guarded => {
                groups.len() == 1 || self.rests.outlook(head).ends.is_none()
            }
            _ => false,
        };
        let widest = groups.iter().filter(may_catch_all).max_by_key(|group| group.tokens.len());
        let catch_all = widest
            .filter(|_| self.draft.automaton.states[state].ends.is_none())
            .map(|group| group.members[0]);

        for Group { head, members, tokens, ending, .. } in groups {
            let mut shared: Vec<_> = members.iter().map(|&member| items[member].clone()).collect();
            let before = items::reduce_common(&mut shared, self.marked);
            let is_fallback =
                ending.is_some() || (catch_all == Some(members[0]) && before.is_empty());
            let step = match head {
                Some(Sym::Token(token)) => Step::Shift(token),
                Some(Sym::Rule(rule)) => {
                    shared.iter().for_each(|item| self.rely_on(rule, item.rest, None));
                    Step::Call { callee: AutomatonId::new(rule.index()), nests: false }
                }
                _ => Step::Return,
            };
            let (place, can_end) = (self.rests[shared[0].rest].place, ending.is_some());
            let (after, target) = match head {
                Some(head) => self.read(head, shared)?,
                None => (Vec::new(), 0),
            };
            self.draft.signposts[state].edges.push(place);
            let edge = Edge {
                tokens,
                soft: TokenSet::EMPTY,
                is_fallback,
                can_end,
                before,
                step,
                after,
                target,
            };
            self.draft.automaton.states[state].edges.push(edge);
        }
        Ok(())
    }

    fn read(&mut self, head: Sym, mut items: Vec<Item>) -> Result<(Vec<Reduce>, usize), Stuck> {
        if let (2.., Some(symbol)) = (items.len(), self.marked.written(head)) {
            self.note(Reason::SharedPrefix(symbol));
        }
        for item in &mut items {
            item.held.push(Held::Slot);
            (item.rest, item.banned) = (self.rests[item.rest].next, TokenSet::EMPTY);
            item.trail = self.trails.add(item.trail, Event::Read(head));
        }
        self.state_of(items)
    }
}
