//! The rewritten grammar: what the lexer, the tables and the emitter are made from.

use std::collections::VecDeque;
use std::ops::Index;

use crate::grammar::{ProductionId, RuleId, Symbol, TokenId, TokenSet};
use crate::index::index_type;
use crate::source::Span;

index_type! {
    /// One of the [`Automata`].
    AutomatonId
}

/// A grammar that has been proved LL(1). Only [`super::rewrite`] makes one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Automata {
    /// Every one is reachable from a start.
    pub list: Vec<Automaton>,
    /// In the order of the grammar's starts.
    pub starts: Vec<AutomatonId>,
    /// Where `greedy` took effect.
    pub settled: Vec<Settled>,
    /// The groups of rules that are right-recursive through each other.
    pub chains: Vec<Chain>,
}

/// `token` could have followed the symbol at `place`, and continues it instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settled {
    pub token: TokenId,
    pub place: Span,
}

#[derive(Clone, Debug)]
pub struct Chain {
    pub members: Vec<AutomatonId>,
    /// Every cycle among the members passes through one of these.
    pub heads: Vec<AutomatonId>,
}

/// One rule of the rewritten grammar.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// The rule as written whose sentences, or some of them, it reads, and whose type it gives.
    pub rule: RuleId,
    pub role: Role,
    /// Runs before the first state.
    pub entry: Vec<Reduce>,
    /// The first is the start.
    pub states: Vec<State>,
    /// Why it is not simply the rule as written. Empty if it is.
    pub reasons: Vec<Reason>,
    /// An index into [`Automata::chains`].
    pub chain: Option<usize>,
}

/// Which of its rule's sentences an automaton reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Whole,
    /// Those whose outermost operator has this level of the `precedence` block or a tighter one.
    Level(usize),
    /// Those that are no infix or postfix operation.
    Operand,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    Precedence,
    /// Through these rules, its own included.
    LeftRecursion(Vec<RuleId>),
    /// Several alternatives go on with this symbol.
    SharedPrefix(Symbol),
    /// The rule was written out, because the token starts it and another alternative too.
    StartsAlike(RuleId, TokenId),
    /// The rule was written out, because the token can continue it and follow it too.
    Continues(RuleId, TokenId),
}

/// A place in a rule. It holds a row of values, its slots: those of the symbols read so far, some
/// of them already reduced.
#[derive(Clone, Debug, Default)]
pub struct State {
    pub slots: usize,
    /// Their `tokens` are disjoint.
    pub edges: Vec<Edge>,
    /// If the rule can end here with no more tokens: those before which it may not.
    pub ends: Option<TokenSet>,
    /// All that can come next, in the rule or after it. Filled only if the grammar has local tokens.
    pub next: TokenSet,
}

#[derive(Clone, Debug)]
pub struct Edge {
    /// The lookaheads that choose it.
    pub tokens: TokenSet,
    /// Soft keywords that choose it too, as the name for which they pass.
    pub soft: TokenSet,
    /// It is also taken on any token that chooses no edge.
    pub is_fallback: bool,
    /// It leads to the end of the rule with no more tokens. Such an edge is the fallback.
    pub can_end: bool,
    pub before: Vec<Reduce>,
    pub step: Step,
    pub after: Vec<Reduce>,
    /// An index into the states. A return has no target, and this is 0.
    pub target: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Takes a token into a new slot.
    Shift(TokenId),
    /// Runs a rule, and takes its value into a new slot. It may count as a level of nesting.
    Call { callee: AutomatonId, nests: bool },
    /// Ends the rule with the value of the one slot.
    Return,
}

/// Replaces the slots from `at` on, one for each part of the production, by its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reduce {
    pub production: ProductionId,
    pub at: usize,
    /// It is one more round of a left-recursive list.
    pub is_round: bool,
}

impl State {
    /// The tokens with which the rule can go on.
    pub fn first(&self) -> TokenSet {
        let mut first = TokenSet::EMPTY;
        self.edges.iter().for_each(|edge| _ = first.add(&edge.tokens));
        first
    }

    /// Tokens that are an error here, though an outer rule could take them: `nonassoc` operators.
    pub fn refused(&self) -> TokenSet {
        self.ends.as_ref().map_or(TokenSet::EMPTY, |banned| banned.without(&self.first()))
    }

    pub fn fallback(&self) -> Option<&Edge> {
        self.edges.iter().find(|edge| edge.is_fallback)
    }
}

impl Edge {
    pub fn callee(&self) -> Option<AutomatonId> {
        match self.step {
            Step::Call { callee, .. } => Some(callee),
            _ => None,
        }
    }

    /// The state that it leads to, unless it returns.
    pub fn next_state(&self) -> Option<usize> {
        (self.step != Step::Return).then_some(self.target)
    }
}

impl Automaton {
    pub fn edges(&self) -> impl Iterator<Item = &Edge> {
        self.states.iter().flat_map(|state| &state.edges)
    }

    /// Each call: its callee, and the state after it.
    pub fn calls(&self) -> impl Iterator<Item = (AutomatonId, &State)> {
        self.edges().filter_map(|edge| Some((edge.callee()?, &self.states[edge.target])))
    }

    /// For each state, the fewest edges to one that returns; `usize::MAX` if there is no way.
    pub fn distances(&self) -> Vec<usize> {
        let sources = crate::graph::reversed(&self.graph());
        let mut distances = vec![usize::MAX; self.states.len()];
        let returns =
            |&state: &usize| self.states[state].edges.iter().any(|edge| edge.step == Step::Return);
        let mut waiting: VecDeque<_> =
            (0..self.states.len()).filter(returns).map(|state| (state, 0)).collect();
        while let Some((state, distance)) = waiting.pop_front() {
            if distances[state] == usize::MAX {
                distances[state] = distance;
                waiting.extend(sources[state].iter().map(|&source| (source, distance + 1)));
            }
        }
        distances
    }

    /// For each state, those that it leads to.
    pub fn graph(&self) -> Vec<Vec<usize>> {
        self.states
            .iter()
            .map(|state| state.edges.iter().filter_map(Edge::next_state).collect())
            .collect()
    }
}

impl Automata {
    pub fn ids(&self) -> impl Iterator<Item = AutomatonId> + Clone + use<> {
        (0..self.list.len()).map(AutomatonId::new)
    }
}

impl Index<AutomatonId> for Automata {
    type Output = Automaton;

    fn index(&self, id: AutomatonId) -> &Automaton {
        &self.list[id.index()]
    }
}
