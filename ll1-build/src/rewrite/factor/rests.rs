//! What an item has still to read: lists that share their ends, so that equal lists have one number.

use std::ops::Index;
use std::rc::Rc;

use crate::grammar::TokenSet;
use crate::graph::Components;
use crate::index::{IndexMap, index_type};
use crate::rewrite::marked::{Element, Marked, Place, RuleRef, Sym};

index_type! {
    /// A list of elements.
    Rest
}

impl Rest {
    pub const EMPTY: Self = Self::new(0);
}

/// How a rule or a list can start.
#[derive(Clone, Debug, Default)]
pub struct Outlook {
    pub first: Rc<TokenSet>,
    /// If it is nullable: the tokens before which it may not be empty.
    pub ends: Option<Rc<TokenSet>>,
}

impl Outlook {
    fn of_nothing() -> Self {
        Self { first: Rc::default(), ends: Some(Rc::default()) }
    }

    fn then(&self, after: &Self) -> Self {
        let Some(banned) = &self.ends else { return self.clone() };
        if self.first.is_empty() && banned.is_empty() {
            return after.clone();
        }
        let first = Rc::new(self.first.or(&after.first.without(banned)));
        Self { first, ends: after.ends.as_ref().map(|later| Rc::new(later.or(banned))) }
    }
}

#[derive(Clone, Debug)]
pub struct Cell {
    /// `None` for the empty list.
    pub head: Option<Sym>,
    pub place: Option<Place>,
    pub next: Rest,
    pub len: usize,
    pub outlook: Outlook,
    /// The same list without its markers and what is free to be empty. Two items that agree in this
    /// have a sentence in common.
    pub bare: Rest,
}

pub struct Rests {
    cells: Vec<Cell>,
    numbers: IndexMap<(Sym, Rest), Rest>,
    rules: Vec<Outlook>,
    tokens: Vec<Outlook>,
    guards: Vec<Outlook>,
    nothing: Outlook,
    greedy: TokenSet,
    /// For each rule, how long a chain of left corners it has below it.
    pub heights: Vec<usize>,
}

impl Rests {
    pub fn new(marked: &Marked<'_>) -> Self {
        let nothing = Outlook::of_nothing();
        let token = |token| Outlook { first: Rc::new(TokenSet::of(token)), ends: None };
        let guard =
            |set: &TokenSet| Outlook { first: Rc::default(), ends: Some(Rc::new(set.clone())) };
        let mut rests = Self {
            cells: vec![Cell {
                head: None,
                place: None,
                next: Rest::EMPTY,
                len: 0,
                outlook: nothing.clone(),
                bare: Rest::EMPTY,
            }],
            numbers: IndexMap::default(),
            rules: vec![Outlook::default(); marked.rules.len()],
            tokens: marked.grammar.token_ids().map(token).collect(),
            guards: marked.guards.iter().map(guard).collect(),
            nothing,
            greedy: marked.greedy.clone(),
            heights: vec![0; marked.rules.len()],
        };
        // Left corners form no cycle any more, so there is an order with corners first. Whether a
        // tail is nullable is not known yet, and need not be: only the end of an alternative has one.
        let corners = |elements: &[Element]| {
            let is_solid = |element: &Element| {
                marked.written(element.sym).is_some_and(|each| !marked.sets.is_nullable(each))
            };
            let end = elements.iter().position(is_solid).map_or(elements.len(), |at| at + 1);
            elements[..end].iter().filter_map(Element::rule).map(RuleRef::index).collect::<Vec<_>>()
        };
        let graph: Vec<Vec<_>> = marked
            .rules
            .iter()
            .map(|rule| rule.alternatives.iter().flat_map(|each| corners(&each.elements)).collect())
            .collect();
        for rule in Components::new(&graph).members.into_iter().flatten() {
            let (mut first, mut ends) = (TokenSet::EMPTY, None);
            for alternative in &marked.rules[rule].alternatives {
                let elements = alternative.elements.iter();
                let outlook = elements.fold(rests.nothing.clone(), |before, element| {
                    before.then(rests.outlook(element.sym))
                });
                first.add(&outlook.first);
                ends = ends.or(outlook.ends);
            }
            rests.rules[rule] = Outlook { first: Rc::new(first), ends };
            rests.heights[rule] =
                graph[rule].iter().map(|&corner| rests.heights[corner] + 1).max().unwrap_or(0);
        }
        rests
    }

    pub fn outlook(&self, sym: Sym) -> &Outlook {
        match sym {
            Sym::Token(token) => &self.tokens[token.index()],
            Sym::Rule(rule) => &self.rules[rule.index()],
            Sym::Not(guard) => &self.guards[guard.index()],
            Sym::Marker(_) | Sym::Boundary => &self.nothing,
        }
    }

    pub fn prepend(&mut self, elements: &[Element], rest: Rest) -> Rest {
        elements.iter().rfold(rest, |rest, &element| self.cons(element, rest))
    }

    pub fn cons(&mut self, Element { sym, place }: Element, next: Rest) -> Rest {
        if let Some(&known) = self.numbers.get(&(sym, next)) {
            return known;
        }
        let Outlook { first, ends } = self.outlook(sym);
        let may_vanish =
            ends.as_ref().is_some_and(|banned| banned.is_empty()) && !first.meets(&self.greedy);
        let bare = match (sym, self[next].bare) {
            (Sym::Marker(_) | Sym::Rule(_), bare) if may_vanish => Some(bare),
            (_, bare) if bare == next => None,
            (_, bare) => Some(self.cons(sym.into(), bare)),
        };
        let rest = Rest::new(self.cells.len());
        let outlook = self.outlook(sym).then(&self[next].outlook);
        self.cells.push(Cell {
            head: Some(sym),
            place,
            next,
            len: self[next].len + 1,
            outlook,
            bare: bare.unwrap_or(rest),
        });
        self.numbers.insert((sym, next), rest);
        rest
    }

    pub fn symbols(&self, mut rest: Rest) -> impl Iterator<Item = Sym> + '_ {
        std::iter::from_fn(move || {
            let cell = &self[rest];
            rest = cell.next;
            cell.head
        })
    }

    /// FIRST of what `rest` has before `end`, if `end` is a proper end of it.
    pub fn first_before(&self, mut rest: Rest, end: Rest) -> Option<Rc<TokenSet>> {
        let mut outlook = self.nothing.clone();
        while self[rest].len > self[end].len {
            outlook = outlook.then(self.outlook(self[rest].head?));
            rest = self[rest].next;
        }
        (rest == end).then_some(outlook.first)
    }
}

impl Index<Rest> for Rests {
    type Output = Cell;

    #[inline(always)]
    fn index(&self, rest: Rest) -> &Cell {
        &self.cells.as_slice()[rest.index()]
    }
}
