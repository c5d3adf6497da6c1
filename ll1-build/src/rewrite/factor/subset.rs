//! The subset construction for one rule.
//!
//! A state is a set of items, and items with the same next symbol share an edge. A leading rule is
//! written out only if one token cannot choose it, or cannot tell where it ends. An action runs as
//! soon as every item holds it; until then it waits.

use std::collections::{BTreeMap, VecDeque};

use super::Factoring;
use super::items::{self, Event, Held, Item, Key, Trail, Trails};
use super::rests::{Rest, Rests};
use crate::grammar::{ProductionId, TokenSet};
use crate::index::IndexMap;
use crate::limits;
use crate::rewrite::marked::{Marked, Place, RuleRef, Sym};
use crate::rewrite::{Automaton, AutomatonId, Edge, Reason, Reduce, Settled, State, Step};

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

/// The items that share an edge.
struct Group {
    head: Option<Sym>,
    members: Vec<usize>,
    tokens: TokenSet,
    /// The member that can reach the end of the rule with no more tokens.
    ending: Option<usize>,
    /// A guard keeps some of the head's first tokens from it.
    is_guarded: bool,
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
pub fn factor(factoring: &mut Factoring<'_>, rule: RuleRef, greedy: &TokenSet) -> (Draft, usize) {
    let Factoring { marked, ref mut rests, ref continuers, ref is_recursive, allowance, .. } =
        *factoring;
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

    /// Moves past the markers and guards at the front of an item.
    fn pass_markers(&self, item: &mut Item) {
        loop {
            let cell = &self.rests[item.rest];
            match cell.head {
                Some(Sym::Marker(production)) => item.held.push(Held::Marker(production)),
                Some(Sym::Not(guard)) => _ = item.banned.add(&self.marked.guards[guard.index()]),
                _ => return,
            }
            item.rest = cell.next;
        }
    }

    /// Writes out leading rules until one token chooses among the groups.
    fn close(&mut self, mut items: Vec<Item>) -> Result<(Vec<Item>, Vec<Group>), Stuck> {
        loop {
            items = self.normalise(items)?;
            let groups = self.group(&items);
            let opened = self.groups_to_open(&items, &groups);
            if opened.is_empty() {
                return Ok((items, groups));
            }
            let mut is_opened = vec![false; items.len()];
            opened
                .iter()
                .flat_map(|&group| &groups[group].members)
                .for_each(|&member| is_opened[member] = true);
            let mut longer = Vec::new();
            for (item, is_opened) in items.into_iter().zip(is_opened) {
                match self.rests[item.rest].head {
                    Some(Sym::Rule(rule)) if is_opened => self.open(item, rule, &mut longer),
                    _ => longer.push(item),
                }
            }
            items = longer;
        }
    }

    /// Leaves every item at a token, at a rule that may be called, or at its end.
    fn normalise(&mut self, mut waiting: Vec<Item>) -> Result<Vec<Item>, Stuck> {
        let mut items = Vec::with_capacity(waiting.len());
        waiting.reverse();
        self.spend(waiting.len());
        while let Some(mut item) = waiting.pop() {
            self.pass_markers(&mut item);
            let cell = &self.rests[item.rest];
            let (next, outlook) = (cell.next, &cell.outlook);
            match cell.head {
                _ if self.steps_left == 0 => {
                    items.push(item);
                    return Err(self.too_large(&[items, waiting].concat()));
                }
                _ if outlook.ends.is_none()
                    && !item.banned.is_empty()
                    && outlook.first.without(&item.banned).is_empty() => {}
                Some(Sym::Rule(rule)) if self.marked[rule].is_tail => {
                    let from = waiting.len();
                    self.write_out(&item, rule, next, &mut waiting);
                    waiting[from..].reverse();
                }
                Some(Sym::Boundary) => {
                    self.spend(items.len() + waiting.len());
                    for other in items.iter().chain(&waiting) {
                        if let Some(first) = self.rests.first_before(other.rest, item.rest) {
                            item.banned.add(&first.and(self.greedy).without(&other.banned));
                        }
                    }
                    waiting.push(Item { rest: next, ..item });
                }
                _ => items.push(item),
            }
        }
        Ok(items)
    }

    fn group(&self, items: &[Item]) -> Vec<Group> {
        let mut groups: Vec<Group> = Vec::new();
        let mut numbers = IndexMap::default();
        for (member, item) in items.iter().enumerate() {
            let cell = &self.rests[item.rest];
            let (head, outlook) = (cell.head, &cell.outlook);
            let banned = item.banned.and(&outlook.first);
            let is_guarded = !banned.is_empty();
            let number = *numbers.entry((head, banned)).or_insert(groups.len());
            if number == groups.len() {
                groups.push(Group {
                    head,
                    members: Vec::new(),
                    tokens: TokenSet::EMPTY,
                    ending: None,
                    is_guarded,
                });
            }
            let group = &mut groups[number];
            group.members.push(member);
            if is_guarded {
                group.tokens.add(&outlook.first.without(&item.banned))
            } else {
                group.tokens.add(&outlook.first)
            };
            group.ending = group.ending.or(outlook.ends.as_ref().map(|_| member));
        }
        groups
    }

    /// The groups whose leading rule has to be written out next: the outermost of those that clash.
    fn groups_to_open(&mut self, items: &[Item], groups: &[Group]) -> Vec<usize> {
        let (mut once, mut twice) = (TokenSet::EMPTY, TokenSet::EMPTY);
        for group in groups {
            if once.meets(&group.tokens) {
                twice.add(&once.and(&group.tokens));
            }
            once.add(&group.tokens);
        }
        let several_end = groups.iter().filter(|group| group.ending.is_some()).count() > 1;
        let mut clashes = Vec::new();
        for (number, group) in groups.iter().enumerate() {
            let Some(head @ Sym::Rule(rule)) = group.head else { continue };
            let mut follow = TokenSet::EMPTY;
            group.members.iter().for_each(|&member| {
                _ = follow.add(&self.rests[self.rests[items[member].rest].next].outlook.first)
            });
            let origin = self.marked[rule].origin;
            let continues =
                self.continuers[rule.index()].and(&follow).without(self.greedy).iter().next();
            let starts_alike = group.tokens.and(&twice).iter().next();
            let reason = continues.map(|token| Reason::Continues(origin, token));
            let reason = reason.or(starts_alike.map(|token| Reason::StartsAlike(origin, token)));
            if reason.is_some() || (several_end && group.ending.is_some()) {
                // What clashes behind a nullable rule may be shared once that rule is out of the way.
                let hides_clash = self.rests.outlook(head).ends.is_some() && follow.meets(&twice);
                clashes.push(((hides_clash, self.rests.heights[rule.index()]), number, reason));
            }
        }
        let outermost = clashes.iter().map(|&(rank, ..)| rank).max();
        clashes.retain(|&(rank, ..)| Some(rank) == outermost);
        let chosen = clashes.into_iter().map(|(_, number, reason)| {
            reason.into_iter().for_each(|reason| self.note(reason));
            number
        });
        chosen.collect()
    }

    fn open(&mut self, mut item: Item, rule: RuleRef, items: &mut Vec<Item>) {
        let cell = &self.rests[item.rest];
        let (place, mut rest) = (cell.place, cell.next);
        let clash = self.continuers[rule.index()].and(&self.rests[rest].outlook.first);
        let tokens = clash.without(self.greedy);
        if !tokens.is_empty() {
            item.trail = self.trails.add(item.trail, Event::Clash { rule, tokens, place });
        }
        self.rely_on(rule, item.rest, Some(self.greedy));
        if clash.meets(self.greedy) {
            rest = self.rests.cons(Sym::Boundary.into(), rest);
        }
        self.write_out(&item, rule, rest, items);
    }

    /// Notes which of the tokens after the rule at the front of `rest` were taken not to continue
    /// it, and which continue it because they are greedy. `only` limits that to some tokens.
    fn rely_on(&mut self, rule: RuleRef, rest: Rest, only: Option<&TokenSet>) {
        let cell = &self.rests[rest];
        let (follow, continuers) =
            (&self.rests[cell.next].outlook.first, &self.continuers[rule.index()]);
        let absent = follow.without(continuers);
        self.draft
            .assumed
            .entry(rule)
            .or_default()
            .add(&only.map_or_else(|| absent.clone(), |only| absent.and(only)));
        if follow.meets(self.greedy) {
            let grammar = self.marked.grammar;
            let place = cell.place.map_or(grammar[self.marked[rule].origin].span, |place| {
                grammar[place.production].parts[place.part].span
            });
            self.draft.settled.extend(
                follow
                    .and(self.greedy)
                    .and(continuers)
                    .iter()
                    .map(|token| Settled { token, place }),
            );
        }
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
