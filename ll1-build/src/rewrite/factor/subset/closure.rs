//! Closes a set of items: writes out leading rules until one token chooses among the groups.

use super::{Stuck, Subsets};
use crate::grammar::TokenSet;
use crate::index::IndexMap;
use crate::rewrite::factor::items::{Event, Held, Item};
use crate::rewrite::factor::rests::Rest;
use crate::rewrite::marked::{RuleRef, Sym};
use crate::rewrite::{Reason, Settled};

/// The items that share an edge.
pub struct Group {
    pub head: Option<Sym>,
    pub members: Vec<usize>,
    pub tokens: TokenSet,
    /// The member that can reach the end of the rule with no more tokens.
    pub ending: Option<usize>,
    /// A guard keeps some of the head's first tokens from it.
    pub is_guarded: bool,
}

impl Subsets<'_> {
    /// Moves past the markers and guards at the front of an item.
    pub(super) fn pass_markers(&self, item: &mut Item) {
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
    pub(super) fn close(&mut self, mut items: Vec<Item>) -> Result<(Vec<Item>, Vec<Group>), Stuck> {
        loop {
            items = self.normalise(items)?;
            let groups = self.group(&items);
            let opened = self.groups_to_open(&items, &groups);
            if opened.is_empty() {
                return Ok((items, groups));
            }
            let mut spared = vec![None; items.len()];
            for (group, tokens) in &opened {
                groups[*group].members.iter().for_each(|&member| spared[member] = Some(tokens));
            }
            let mut longer = Vec::new();
            for (mut item, spared) in items.into_iter().zip(spared) {
                let (Some(Sym::Rule(rule)), Some(spared)) = (self.rests[item.rest].head, spared)
                else {
                    longer.push(item);
                    continue;
                };
                if !spared.is_empty() {
                    let banned =
                        self.rests[item.rest].outlook.first.without(spared).or(&item.banned);
                    longer.push(Item { banned, ..item.clone() });
                    item.banned.add(spared);
                }
                self.open(item, rule, &mut longer);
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
    ///
    /// Each comes with the tokens for which it stays a call, because they clash with nothing. Else
    /// `"(" NAME ")" "=>" e | "(" e ")"` would write `e` out again after every `(`.
    fn groups_to_open(&mut self, items: &[Item], groups: &[Group]) -> Vec<(usize, TokenSet)> {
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
                let is_nullable = self.rests.outlook(head).ends.is_some();
                let rank = (is_nullable && follow.meets(&twice), self.rests.heights[rule.index()]);
                let spared = if is_nullable || continues.is_some() {
                    TokenSet::EMPTY
                } else {
                    group.tokens.without(&twice)
                };
                clashes.push((rank, (number, spared), reason));
            }
        }
        let outermost = clashes.iter().map(|&(rank, ..)| rank).max();
        clashes.retain(|&(rank, ..)| Some(rank) == outermost);
        let chosen = clashes.into_iter().map(|(_, group, reason)| {
            reason.into_iter().for_each(|reason| self.note(reason));
            group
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
    pub(super) fn rely_on(&mut self, rule: RuleRef, rest: Rest, only: Option<&TokenSet>) {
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
}
