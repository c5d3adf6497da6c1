//! The subset construction, with the rules for which token wins.

use std::collections::BTreeMap;

use super::nfa::{Nfa, Node};
use super::{Alphabet, Modes, Patterns};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, TokenId};
use crate::graph::{self, Components};
use crate::index::IndexMap;
use crate::limits;

/// The state from which no token can end.
pub const DEAD: usize = 0;

#[derive(Clone, Debug, Default)]
pub struct Dfa {
    pub states: Vec<DfaState>,
    /// By mode.
    pub starts: Vec<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct DfaState {
    pub accepts: Option<TokenId>,
    /// The first class of each run, from class 0 on, and the state to which the run leads.
    pub moves: Vec<(usize, usize)>,
}

impl DfaState {
    pub fn target(&self, class: usize) -> usize {
        self.moves[self.moves.partition_point(|&(first, _)| first <= class) - 1].1
    }
}

impl Dfa {
    /// For each state, the live states that it leads to.
    pub fn graph(&self) -> Vec<Vec<usize>> {
        let targets = |state: &DfaState| {
            let mut targets: Vec<_> = state
                .moves
                .iter()
                .map(|&(_, target)| target)
                .filter(|&target| target != DEAD)
                .collect();
            targets.sort_unstable();
            targets.dedup();
            targets
        };
        self.states.iter().map(targets).collect()
    }

    /// Whether one token after another can read far past its end, over the same text.
    ///
    /// That takes a cycle of states that accept nothing, entered after some token could have ended;
    /// and a token has to be able to reach such a cycle on nothing but the characters of those cycles.
    pub fn may_reread(&self, classes: usize) -> bool {
        let graph = self.graph();
        let accepts = |state: usize| self.states[state].accepts.is_some();
        let after_accept =
            graph::reachable(&graph, (0..graph.len()).filter(|&state| accepts(state)));
        let mut in_vain = graph;
        for (state, targets) in in_vain.iter_mut().enumerate() {
            targets.retain(|&target| after_accept[state] && !accepts(state) && !accepts(target));
        }
        let cycles = Components::new(&in_vain);
        let cyclic: Vec<_> =
            (0..self.states.len()).filter(|&state| cycles.is_on_cycle(state)).collect();
        let is_looped = |&class: &usize| {
            cyclic.iter().any(|&state| cycles.together(state, self.states[state].target(class)))
        };
        let looped: Vec<_> = (0..classes).filter(is_looped).collect();
        let by_looped =
            |state: &DfaState| looped.iter().map(|&class| state.target(class)).collect();
        let reached = graph::reachable(
            &self.states.iter().map(by_looped).collect::<Vec<_>>(),
            self.starts.iter().copied(),
        );
        cyclic.iter().any(|&state| reached[state])
    }
}

/// The DFA before it is minimised, with all that each state matches.
pub struct Subsets {
    pub dfa: Dfa,
    /// For each state, the tokens that end in it, the winner first.
    pub matches: Vec<Vec<TokenId>>,
    /// For each token that an opener cut short, that opener's token.
    pub cut_short_by: BTreeMap<TokenId, TokenId>,
}

struct Builder<'a> {
    grammar: &'a Grammar,
    patterns: &'a Patterns,
    nfa: &'a Nfa,
    found: Subsets,
    /// The nodes of each state that read something.
    readers: Vec<Vec<usize>>,
    by_seeds: IndexMap<Vec<usize>, usize>,
    by_nodes: IndexMap<(Vec<usize>, Vec<TokenId>), usize>,
    /// For each node, the number of the last closure that met it.
    met_by: Vec<usize>,
    steps: usize,
}

impl Subsets {
    pub fn new(
        grammar: &Grammar,
        patterns: &Patterns,
        nfa: &Nfa,
        alphabet: &Alphabet,
        modes: &Modes,
    ) -> Result<Self, Diagnostic> {
        let found =
            Self { dfa: Dfa::default(), matches: Vec::new(), cut_short_by: BTreeMap::new() };
        let (readers, by_seeds, by_nodes) = Default::default();
        let met_by = vec![usize::MAX; nfa.nodes.len()];
        let mut builder = Builder {
            grammar,
            patterns,
            nfa,
            found,
            readers,
            by_seeds,
            by_nodes,
            met_by,
            steps: 0,
        };
        builder.state_of(&[]);
        for mode in &modes.list {
            let start = builder.state_of(
                &mode
                    .tokens
                    .iter()
                    .filter_map(|token| nfa.starts[token.index()])
                    .collect::<Vec<_>>(),
            );
            builder.found.dfa.starts.push(start);
        }

        // A literal adds at most one state for each character, in each mode.
        let literals: usize =
            grammar.tokens.iter().filter_map(|token| token.literal()).map(str::len).sum();
        let most = limits::LEXER_STATES + 2 * literals * modes.list.len().min(8);
        let mut seeds = vec![Vec::new(); alphabet.len];
        let mut state = 0;
        while state < builder.readers.len() {
            if builder.readers.len() > most || builder.steps > most * 500 {
                return Err(builder.explosion());
            }
            for &node in &builder.readers[state] {
                if let Node::Read { set, next } = nfa.nodes[node].0 {
                    alphabet.classes_of[set].iter().for_each(|&class| seeds[class].push(next));
                }
            }
            let mut moves: Vec<(usize, usize)> = Vec::new();
            for class in
                (0..alphabet.len).filter(|&class| class == 0 || seeds[class] != seeds[class - 1])
            {
                let target =
                    if seeds[class].is_empty() { DEAD } else { builder.state_of(&seeds[class]) };
                moves.extend(
                    (moves.last().is_none_or(|&(_, last)| last != target))
                        .then_some((class, target)),
                );
            }
            seeds.iter_mut().for_each(Vec::clear);
            builder.found.dfa.states[state].moves = moves;
            state += 1;
        }
        Ok(builder.found)
    }
}

impl Builder<'_> {
    fn state_of(&mut self, seeds: &[usize]) -> usize {
        self.steps += seeds.len();
        if let Some(&state) = self.by_seeds.get(seeds) {
            return state;
        }
        let (readers, matches) = self.closure(seeds);
        let state =
            *self.by_nodes.entry((readers, matches)).or_insert_with_key(|(readers, matches)| {
                self.found
                    .dfa
                    .states
                    .push(DfaState { accepts: matches.first().copied(), moves: Vec::new() });
                self.found.matches.push(matches.clone());
                self.readers.push(readers.clone());
                self.readers.len() - 1
            });
        self.by_seeds.insert(seeds.to_vec(), state);
        state
    }

    /// The nodes that may still read, and the tokens that end here, the winner first.
    fn closure(&mut self, seeds: &[usize]) -> (Vec<usize>, Vec<TokenId>) {
        let (grammar, nodes, number) = (self.grammar, &self.nfa.nodes, self.by_seeds.len());
        let (mut readers, mut matches, mut waiting) = (Vec::new(), Vec::new(), seeds.to_vec());
        while let Some(node) = waiting.pop() {
            self.steps += 1;
            match &nodes[node] {
                _ if std::mem::replace(&mut self.met_by[node], number) == number => {}
                (Node::Split(targets), _) => waiting.extend(targets),
                (Node::Read { .. }, _) => readers.push(node),
                (Node::Accept, token) => matches.push(*token),
            }
        }
        readers.sort_unstable();
        matches.sort_by_key(|&id| {
            (grammar[id].closer.is_none(), grammar[id].literal().is_none(), grammar[id].order, id)
        });
        for &token in matches.iter().filter(|token| {
            self.patterns.list[token.index()].as_ref().is_some_and(|each| each.is_lazy)
        }) {
            readers.retain(|&node| nodes[node].1 != token);
        }
        // Once an opener has matched, only a longer opener can still win.
        if let Some(&opener) = matches.first().filter(|&&token| grammar[token].closer.is_some()) {
            readers.retain(|&node| {
                let stays = grammar[nodes[node].1].closer.is_some();
                self.found.cut_short_by.extend((!stays).then_some((nodes[node].1, opener)));
                stays
            });
        }
        (readers, matches)
    }

    /// Blames the pattern that is in the most different conditions among the newest states.
    fn explosion(&self) -> Diagnostic {
        const SAMPLE: usize = 200;
        let mut conditions: BTreeMap<TokenId, Vec<&[usize]>> = BTreeMap::new();
        let token_of = |node: usize| self.nfa.nodes[node].1;
        for readers in self.readers.iter().rev().take(SAMPLE) {
            for own in readers.chunk_by(|&a, &b| token_of(a) == token_of(b)) {
                let known = conditions.entry(token_of(own[0])).or_default();
                known.extend((!known.contains(&own)).then_some(own));
            }
        }
        let worst =
            conditions.into_iter().max_by_key(|(_, known)| known.len()).map(|(token, _)| token);
        let token = &self.grammar[worst.unwrap_or_default()];
        Diagnostic::error(token.span, format!("the automaton of the token `{}` grows too large", token.name))
            .note(format!("the patterns may need {} states; a long counted repetition after a loop doubles them at each step", limits::LEXER_STATES))
            .help("match more loosely, and check the rest in a fallible action")
    }
}
