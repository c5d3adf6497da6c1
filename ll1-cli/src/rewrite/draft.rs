//! Automata → rules that have no names yet.

use std::collections::HashMap;

use ll1_build::stages::{
    Automata, AutomatonId, Grammar, Role, RuleId, RuleKind, State, Step, Symbol, TokenId, TokenSet,
};

use crate::reasons;

pub struct Draft {
    pub nodes: Vec<Node>,
    pub starts: Vec<usize>,
}

/// A rule to be.
pub struct Node {
    /// The rule as written, and the part of it, whose automaton this came from.
    pub origin: (RuleId, Role),
    pub form: Form,
    pub alternatives: Vec<Vec<Item>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// What others call: the first state of an automaton, or a named rule as written.
    Head,
    /// A later state.
    Tail,
    /// A group or repetition that needed nothing. It gets no name, and is spelled where it is used.
    /// A repetition has one alternative: its item, and any separator.
    Written,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Item {
    Token(TokenId),
    Node(usize),
}

impl Node {
    pub fn callees(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.alternatives.iter().flatten().filter_map(|&item| match item {
            Item::Node(node) => Some(node),
            Item::Token(_) => None,
        })
    }
}

impl Draft {
    pub fn of(grammar: &Grammar, automata: &Automata) -> Self {
        let mut drafter = Drafter::new(grammar, automata);
        let starts = automata.starts.iter().map(|&start| drafter.number(start, 0)).collect();
        let mut nodes = Vec::new();
        while let Some(&(automaton, state)) = drafter.wanted.get(nodes.len()) {
            nodes.push(drafter.node(automaton, state));
        }
        Self { nodes, starts }
    }

    /// The nodes that the starts lead to, in the order in which a reader meets them.
    pub fn reachable(&self) -> Vec<usize> {
        let (mut order, mut is_seen) = (Vec::new(), vec![false; self.nodes.len()]);
        let mut waiting: Vec<_> = self.starts.iter().rev().copied().collect();
        while let Some(node) = waiting.pop() {
            if !std::mem::replace(&mut is_seen[node], true) {
                order.push(node);
                waiting.extend(self.nodes[node].callees().rev());
            }
        }
        order
    }
}

/// The place of a part of a rule among the others: the whole, its levels, its operand.
pub fn rank(role: Role) -> usize {
    match role {
        Role::Whole => 0,
        Role::Level(level) => level + 1,
        Role::Operand => usize::MAX,
    }
}

struct Drafter<'a> {
    grammar: &'a Grammar,
    automata: &'a Automata,
    /// By rule and [`rank`]. Copies differ only in how they lex, so one stands for all.
    originals: HashMap<(RuleId, usize), AutomatonId>,
    /// The automaton and the state of each node.
    wanted: Vec<(AutomatonId, usize)>,
    numbers: HashMap<(AutomatonId, usize), usize>,
}

impl<'a> Drafter<'a> {
    fn new(grammar: &'a Grammar, automata: &'a Automata) -> Self {
        let key = |id| ((automata[id].rule, rank(automata[id].role)), id);
        let originals = automata.ids().map(key).collect();
        Self { grammar, automata, originals, wanted: Vec::new(), numbers: HashMap::new() }
    }

    fn number(&mut self, copy: AutomatonId, state: usize) -> usize {
        let copy = &self.automata[copy];
        let key = (self.originals[&(copy.rule, rank(copy.role))], state);
        *self.numbers.entry(key).or_insert_with(|| {
            self.wanted.push(key);
            self.wanted.len() - 1
        })
    }

    fn node(&mut self, id: AutomatonId, state: usize) -> Node {
        let automaton = &self.automata[id];
        let origin = (automaton.rule, automaton.role);
        if state == 0
            && self.needed_nothing(automaton.rule)
            && let Some(alternatives) = self.as_written(automaton.rule)
        {
            let form =
                if self.grammar[automaton.rule].is_named() { Form::Head } else { Form::Written };
            return Node { origin, form, alternatives };
        }
        let mut alternatives = self.ways(id, state, &automaton.states[state].first(), true);
        alternatives.sort_by_key(Vec::is_empty);
        Node { origin, form: if state == 0 { Form::Head } else { Form::Tail }, alternatives }
    }

    fn whole(&self, rule: RuleId) -> Option<AutomatonId> {
        self.originals.get(&(rule, rank(Role::Whole))).copied()
    }

    fn needed_nothing(&self, rule: RuleId) -> bool {
        let is_plain = |rule| {
            let reasons = |id| reasons::visible(self.grammar, &self.automata[id]).count();
            self.whole(rule).is_some_and(|id| reasons(id) == 0)
        };
        match self.grammar[rule].kind {
            // `x*` may be built on `x+`, and is spelled without it.
            RuleKind::List { item, separator, .. } => {
                let inner = self.grammar.productions_of(rule).flat_map(|each| each.rules());
                let is_own =
                    |&other: &_| ![Some(item), separator].contains(&Some(Symbol::Rule(other)));
                is_plain(rule) && inner.filter(is_own).all(is_plain)
            }
            _ => is_plain(rule),
        }
    }

    /// `None` if a rule in it is never called, and so has no automaton.
    fn as_written(&mut self, rule: RuleId) -> Option<Vec<Vec<Item>>> {
        let written: Vec<Vec<Symbol>> = match self.grammar[rule].kind {
            RuleKind::Optional(inner) => vec![vec![inner]],
            RuleKind::List { item, separator, .. } => {
                vec![[item].into_iter().chain(separator).collect()]
            }
            _ => self.grammar.productions_of(rule).map(|each| each.symbols().collect()).collect(),
        };
        let mut item = |symbol| match symbol {
            Symbol::Token(token) => Some(Item::Token(token)),
            Symbol::Rule(rule) => Some(Item::Node(self.number(self.whole(rule)?, 0))),
        };
        written.into_iter().map(|symbols| symbols.into_iter().map(&mut item).collect()).collect()
    }

    /// The ways on from a state that start with one of `tokens`, and the empty one if it `may_end`.
    fn ways(
        &mut self,
        id: AutomatonId,
        state: usize,
        tokens: &TokenSet,
        may_end: bool,
    ) -> Vec<Vec<Item>> {
        let automata = self.automata;
        let mut ways = Vec::new();
        for edge in &automata[id].states[state].edges {
            let (tokens, may_end) = (tokens.and(&edge.tokens), may_end && edge.can_end);
            if tokens.is_empty() && !may_end {
                continue;
            }
            match edge.step {
                Step::Return => ways.push(Vec::new()),
                Step::Shift(token) => {
                    ways.push(vec![Item::Token(token), Item::Node(self.number(id, edge.target))]);
                }
                Step::Call { callee, .. } => {
                    ways.extend(self.call(callee, (id, edge.target), &tokens, may_end));
                }
            }
        }
        ways
    }

    /// The ways through a call. If only some of the callee's are allowed, such as the operators of
    /// one level, they are written out. They start with different tokens, so they stay few.
    fn call(
        &mut self,
        callee: AutomatonId,
        (caller, target): (AutomatonId, usize),
        tokens: &TokenSet,
        may_end: bool,
    ) -> Vec<Vec<Item>> {
        let (entry, after) =
            (&self.automata[callee].states[0], &self.automata[caller].states[target]);
        let then = Item::Node(self.number(caller, target));
        let allows = |state: &State| state.first().without(tokens).is_empty();
        let allows_after = allows(after) && (may_end || after.ends.is_none());
        if allows(entry) && (entry.ends.is_none() || allows_after) {
            return vec![vec![Item::Node(self.number(callee, 0)), then]];
        }
        let mut ways = self.ways(callee, 0, tokens, false);
        ways.iter_mut().for_each(|way| way.push(then));
        if entry.ends.is_some() {
            ways.extend(self.ways(caller, target, &tokens.without(&entry.first()), may_end));
        }
        ways
    }
}
