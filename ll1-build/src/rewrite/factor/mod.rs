//! Factors every rule into a deterministic automaton.
//!
//! Whether a call has to be written out depends on the tokens that can continue its callee, and
//! those are known only from the callee's automaton. So rules are factored callees first, and again
//! whenever such a set has grown in a way that matters to them.

mod items;
mod rests;
mod subset;

pub use items::{Event, Trail};
pub use subset::{Draft, Failure};

use super::marked::{Marked, RuleRef};
use super::{Automaton, AutomatonId, Settled, Step, report};
use crate::analysis::propagate_guarded;
use crate::diagnostic::{Diagnostic, Diagnostics, Reported};
use crate::grammar::TokenSet;
use crate::graph::{self, Components};
use crate::limits;
use rests::Rests;

/// All that factoring knows so far. In a [`Draft`], a callee has the number of its [`RuleRef`].
pub struct Factoring<'a> {
    pub marked: &'a Marked<'a>,
    rests: Rests,
    /// For each rule, the tokens before which it could end and could also go on.
    pub continuers: Vec<TokenSet>,
    pub drafts: Vec<Option<Draft>>,
    is_recursive: Vec<bool>,
    /// The steps that one rule may take.
    allowance: usize,
    /// The steps that have led to nothing.
    wasted: usize,
    /// For each rule, the greedy tokens that it has been found to need.
    needs_greedy: Vec<TokenSet>,
    /// The steps that finding those has taken.
    tried: usize,
}

/// The automata that the starts need, and those of the starts.
pub fn all(
    marked: &Marked<'_>,
    settled: &mut Vec<Settled>,
    diagnostics: &mut Diagnostics,
) -> Result<(Vec<Automaton>, Vec<AutomatonId>), Reported> {
    let graph = marked.graph();
    let reachable = graph::reachable(&graph, marked.starts());
    let mut factoring = Factoring::new(marked);
    let mut states = 0;
    for members in Components::new(&graph).members {
        let members = members.into_iter().map(RuleRef::new);
        let members: Vec<_> =
            members.filter(|&rule| reachable[rule.index()] && !marked[rule].is_tail).collect();
        factoring.settle(&members, &mut states).map_err(|fault| diagnostics.push(fault))?;
    }
    diagnostics.during(|diagnostics| report::failures(&mut factoring, diagnostics))?;
    Ok(factoring.finish(settled))
}

impl<'a> Factoring<'a> {
    fn new(marked: &'a Marked<'a>) -> Self {
        let grammar = marked.grammar;
        let recursion = Components::new(&grammar.rule_graph());
        let size: usize =
            grammar.productions.iter().map(|production| production.parts.len() + 1).sum();
        Self {
            marked,
            rests: Rests::new(marked),
            continuers: vec![TokenSet::EMPTY; marked.rules.len()],
            drafts: marked.rules.iter().map(|_| None).collect(),
            is_recursive: grammar
                .productions
                .iter()
                .map(|each| recursion.is_on_cycle(each.rule.index()))
                .collect(),
            allowance: limits::FACTORING_STEPS + 16 * size,
            wasted: 0,
            needs_greedy: vec![TokenSet::EMPTY; marked.rules.len()],
            tried: 0,
        }
    }

    /// Factors one rule, as if these tokens were the greedy ones.
    pub fn draft(&mut self, rule: RuleRef, greedy: &TokenSet) -> Draft {
        let (draft, steps) = subset::factor(self, rule, greedy, self.allowance);
        self.wasted += if draft.failure.is_some() { steps } else { 0 };
        draft
    }

    /// A token that is greedy for the sake of one rule must not cost another its sentences. So each
    /// one that took effect is tried without, and stays only if factoring cannot do without it.
    fn least_greedy_draft(&mut self, rule: RuleRef) -> Draft {
        let mut greedy = self.marked.greedy.clone();
        let mut draft = self.draft(rule, &greedy);
        let used: TokenSet = draft.settled.iter().map(|settled| settled.token).collect();
        for token in used.without(&self.needs_greedy[rule.index()]).iter() {
            if draft.failure.is_some() || self.tried > 4 * self.allowance {
                break;
            }
            let fewer = greedy.without(&TokenSet::of(token));
            let (attempt, steps) = subset::factor(self, rule, &fewer, self.allowance / 4);
            if attempt.failure.is_none() {
                (greedy, draft) = (fewer, attempt);
            } else {
                self.tried += steps;
                self.needs_greedy[rule.index()].insert(token);
            }
        }
        draft
    }

    /// Whether so much work has failed that it is time to report.
    pub fn is_exhausted(&self) -> bool {
        self.wasted > 2 * self.allowance
    }

    /// Factors rules that call each other, until no draft rests on a set that has since grown.
    fn settle(&mut self, members: &[RuleRef], states: &mut usize) -> Result<(), Diagnostic> {
        loop {
            let is_stale = |draft: &Draft| {
                draft
                    .assumed
                    .iter()
                    .any(|(callee, absent)| self.continuers[callee.index()].meets(absent))
            };
            let stale: Vec<_> = members
                .iter()
                .filter(|rule| self.drafts[rule.index()].as_ref().is_none_or(is_stale))
                .collect();
            if stale.is_empty() || self.is_exhausted() {
                return Ok(());
            }
            for &rule in stale {
                if self.is_exhausted() {
                    break;
                }
                let mut draft = self.least_greedy_draft(rule);
                let count = |draft: &Draft| {
                    if draft.failure.is_none() { draft.automaton.states.len() } else { 0 }
                };
                *states += count(&draft);
                if let Some(earlier) = self.drafts[rule.index()].take() {
                    *states -= count(&earlier);
                    // The earlier automaton is whole, so it shows where tokens continue the rule.
                    if draft.failure.is_some() {
                        (draft.automaton, draft.signposts) = (earlier.automaton, earlier.signposts);
                    }
                }
                self.drafts[rule.index()] = Some(draft);
                if *states > limits::STATES {
                    let rule = &self.marked.grammar[self.marked[rule].origin];
                    let message = format!(
                        "with `{}`, the rewritten grammar has more than {} states",
                        rule.name,
                        limits::STATES
                    );
                    return Err(Diagnostic::error(rule.span, message));
                }
            }
            self.find_continuers(members);
        }
    }

    fn find_continuers(&mut self, members: &[RuleRef]) {
        let mut sets: Vec<_> =
            members.iter().map(|rule| self.continuers[rule.index()].clone()).collect();
        let mut includes = vec![Vec::new(); members.len()];
        // Calls at the end of a rule whose guard holds some of the callee's continuers back.
        let mut guarded = Vec::new();
        for (number, rule) in members.iter().enumerate() {
            let Some(Draft { automaton, .. }) = &self.drafts[rule.index()] else { continue };
            for state in &automaton.states {
                state
                    .ends
                    .iter()
                    .for_each(|banned| _ = sets[number].add(&state.first().without(banned)));
            }
            for (callee, banned) in
                automaton.calls().filter_map(|(callee, after)| Some((callee, after.ends.as_ref()?)))
            {
                match members.binary_search(&RuleRef::new(callee.index())) {
                    Ok(other) if banned.is_empty() => includes[number].push(other),
                    Ok(other) => guarded.push((number, other, banned)),
                    Err(_) => {
                        _ = sets[number].add(&self.continuers[callee.index()].without(banned))
                    }
                }
            }
        }
        propagate_guarded(&mut sets, &includes, &guarded);
        members.iter().zip(sets).for_each(|(rule, set)| self.continuers[rule.index()] = set);
    }

    /// Keeps the drafts that are still called, in the order of their rules, and renumbers them.
    fn finish(self, settled: &mut Vec<Settled>) -> (Vec<Automaton>, Vec<AutomatonId>) {
        let callees = |draft: &Option<Draft>| {
            draft
                .iter()
                .flat_map(|draft| draft.automaton.calls())
                .map(|(callee, _)| callee.index())
                .collect()
        };
        let is_called = graph::reachable(
            &self.drafts.iter().map(callees).collect::<Vec<_>>(),
            self.marked.starts(),
        );
        let drafts = self.drafts.into_iter().enumerate().filter(|&(rule, _)| is_called[rule]);
        let mut drafts: Vec<_> = drafts.filter_map(|(rule, draft)| Some((rule, draft?))).collect();
        drafts.sort_by_key(|(_, draft)| draft.automaton.rule);
        let mut ids = vec![AutomatonId::default(); is_called.len()];
        drafts.iter().enumerate().for_each(|(id, &(rule, _))| ids[rule] = AutomatonId::new(id));

        let mut list = Vec::new();
        for (_, Draft { mut automaton, settled: own, .. }) in drafts {
            for edge in automaton.states.iter_mut().flat_map(|state| &mut state.edges) {
                if let Step::Call { callee, .. } = &mut edge.step {
                    *callee = ids[callee.index()];
                }
            }
            settled.extend(own);
            list.push(automaton);
        }
        (list, self.marked.starts().map(|start| ids[start]).collect())
    }
}
