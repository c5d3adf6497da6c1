//! What each binding names in a tree: the getters of the typed views.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use ll1_rt::__private::RawKind;

use super::kinds::{Kinds, is_hidden, raw_kind};
use crate::grammar::{Grammar, Part, Production, RuleId, RuleKind, Symbol, names};
use crate::graph::{self, Components};

#[derive(Clone, Debug, Default)]
pub struct Getter {
    pub kinds: BTreeSet<RawKind>,
    /// A sound tree can have more than one such child.
    pub is_many: bool,
    /// The number with which such children are marked, if their kind does not tell them from others.
    pub binding: Option<u16>,
}

#[derive(Clone, Debug, Default)]
pub struct Views {
    /// For each kind of node, by name.
    pub getters: BTreeMap<RawKind, BTreeMap<String, Getter>>,
    /// For each rule whose alternatives make several kinds: a Rust name, its own name, and the kinds.
    pub choices: Vec<(String, String, BTreeSet<RawKind>)>,
    /// For each production and part, the number with which to mark what it matches.
    pub marks: HashMap<(usize, usize), u16>,
}

/// The children that a symbol leaves in a node.
#[derive(Clone, Default)]
struct Leaves {
    all: BTreeSet<RawKind>,
    /// Without punctuation, unless there is nothing else.
    valued: BTreeSet<RawKind>,
    /// The kinds that stand somewhere as punctuation. They may be valued elsewhere.
    punctuation: BTreeSet<RawKind>,
    /// The most valued ones at a time, up to 2.
    most: usize,
}

impl Views {
    pub fn new(grammar: &Grammar, kinds: &Kinds) -> Self {
        // For each rule, the rules whose children move up into it.
        let mut inner = vec![Vec::new(); grammar.rules.len()];
        let mut unbound_inner = inner.clone();
        for (production, _) in
            grammar.productions.iter().zip(&kinds.node_of).filter(|(_, node)| node.is_none())
        {
            inner[production.rule.index()].extend(production.rules().map(RuleId::index));
            unbound_inner[production.rule.index()].extend(unbound_rules(production));
        }
        let recursion = &Components::new(&inner);
        let leaves = leaves(grammar, kinds, recursion);
        let of_part = |part: &Part| of_symbol(&leaves, part.symbol);
        let bindings = |id: usize| {
            let production = &grammar.productions[id];
            // Marking a hidden list anew in each round would take quadratic time.
            let is_own_list = move |part: &Part| {
                kinds.node_of[id].is_none()
                    && matches!(part.symbol, Symbol::Rule(rule) if recursion.together(rule.index(), production.rule.index()))
            };
            production
                .parts
                .iter()
                .enumerate()
                .filter(move |(_, part)| !is_own_list(part))
                .filter_map(|(at, part)| Some((at, part, &part.binding.as_ref()?.name.text)))
        };

        let mut views = Self::default();
        let mut numbers = HashMap::new();
        let mut by_kind: BTreeMap<RawKind, Vec<usize>> = BTreeMap::new();
        kinds.node_of.iter().enumerate().for_each(|(id, node)| {
            node.iter().for_each(|&node| by_kind.entry(node).or_default().push(id))
        });
        for (node, own) in by_kind {
            let roots: Vec<_> = own
                .iter()
                .flat_map(|&id| unbound_rules(&grammar.productions[id]))
                .filter(|&rule| is_hidden(grammar, RuleId::new(rule)))
                .collect();
            let mut inherited = Vec::new();
            if !roots.is_empty() {
                let reached = graph::reachable(&unbound_inner, roots);
                let rules = grammar.rule_ids().filter(|rule| reached[rule.index()]);
                inherited.extend(
                    rules
                        .flat_map(|rule| &grammar[rule].productions)
                        .map(|id| id.index())
                        .filter(|&id| kinds.node_of[id].is_none()),
                );
            }
            let getters = views.getters.entry(node).or_default();
            let mut needs_mark = HashSet::new();
            let mut punctuation: HashMap<_, BTreeSet<_>> = HashMap::new();
            for &id in own.iter().chain(&inherited) {
                for (_, part, name) in bindings(id) {
                    let (getter, leaves) =
                        (getters.entry(name.clone()).or_default(), of_part(part));
                    let is_inherited = kinds.node_of[id].is_none();
                    getter.kinds.extend(&leaves.valued);
                    // A getter finds children by kind, so it meets punctuation of a valued kind too.
                    let punctuation = punctuation.entry(name).or_default();
                    punctuation.extend(&leaves.punctuation);
                    let meets_punctuation = !getter.kinds.is_disjoint(punctuation);
                    getter.is_many |= leaves.most > 1 || is_inherited || meets_punctuation;
                    needs_mark.extend(is_inherited.then_some(name.clone()));
                }
            }
            for part in own.iter().flat_map(|&id| &grammar.productions[id].parts) {
                let (name, leaves) =
                    (part.binding.as_ref().map(|binding| &binding.name.text), of_part(part));
                let rivals = getters.iter().filter(|(other, getter)| {
                    Some(*other) != name && !getter.kinds.is_disjoint(&leaves.all)
                });
                needs_mark.extend(rivals.map(|(other, _)| other.clone()));
            }
            for &id in own.iter().chain(&inherited) {
                for (at, _, name) in bindings(id).filter(|(.., name)| needs_mark.contains(*name)) {
                    let next = numbers.len() as u16 + 1;
                    let number = *numbers.entry(name).or_insert(next);
                    views.marks.insert((id, at), number);
                    getters.entry(name.clone()).or_default().binding = Some(number);
                }
            }
        }
        views.choices = choices(grammar, kinds);
        views
    }
}

fn unbound_rules(production: &Production) -> impl Iterator<Item = usize> + '_ {
    production.parts.iter().filter_map(|part| match part.symbol {
        Symbol::Rule(rule) if part.binding.is_none() => Some(rule.index()),
        _ => None,
    })
}

fn of_symbol(leaves: &[Leaves], symbol: Symbol) -> Leaves {
    match symbol {
        Symbol::Token(token) => {
            let all = BTreeSet::from([raw_kind(token)]);
            Leaves { valued: all.clone(), all, most: 1, ..Leaves::default() }
        }
        Symbol::Rule(rule) => leaves[rule.index()].clone(),
    }
}

fn leaves(grammar: &Grammar, kinds: &Kinds, recursion: &Components) -> Vec<Leaves> {
    let mut leaves = vec![Leaves::default(); grammar.rules.len()];
    for (members, &is_cyclic) in recursion.members.iter().zip(&recursion.cyclic) {
        let mut own = Leaves { most: if is_cyclic { 2 } else { 0 }, ..Leaves::default() };
        for &id in members.iter().flat_map(|&member| &grammar.rules[member].productions) {
            if let Some(node) = kinds.node_of[id.index()] {
                own.all.insert(node);
                own.valued.insert(node);
                own.most = own.most.max(1);
                continue;
            }
            let parts = &grammar[id].parts;
            let is_list = matches!(grammar[grammar[id].rule].kind, RuleKind::List { .. });
            let only_punctuation = !is_list && parts.iter().all(|part| part.is_punctuation);
            let mut count = 0;
            for part in parts {
                let inner = of_symbol(&leaves, part.symbol);
                own.all.extend(&inner.all);
                own.punctuation.extend(inner.punctuation);
                if only_punctuation || !part.is_punctuation {
                    own.valued.extend(inner.valued);
                    count += inner.most;
                } else {
                    own.punctuation.extend(inner.all);
                }
            }
            own.most = own.most.max(count.min(2));
        }
        members.iter().for_each(|&member| leaves[member] = own.clone());
    }
    leaves
}

fn choices(grammar: &Grammar, kinds: &Kinds) -> Vec<(String, String, BTreeSet<RawKind>)> {
    let (mut taken, mut seen) = (kinds.taken.clone(), HashSet::new());
    let choice = |rule: &crate::grammar::Rule| {
        let nodes: BTreeSet<_> =
            rule.productions.iter().filter_map(|id| kinds.node_of[id.index()]).collect();
        let name =
            rule.own_name().filter(|name| nodes.len() > 1 && seen.insert((*name).to_owned()))?;
        Some((taken.take(format!("Any{}", names::camel(name))), name.to_owned(), nodes))
    };
    grammar.rules.iter().filter_map(choice).collect()
}
