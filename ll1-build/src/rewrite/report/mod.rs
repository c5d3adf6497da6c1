//! Says, in the rules as written, why a rule could not be factored.
//!
//! Factoring stops at two items that it cannot tell apart. Either they come from a token that can
//! both continue a rule and follow it, which `greedy` would settle, or from two alternatives that
//! start alike. To know which, the rule is factored once more as if that token were greedy.

mod ambiguity;

use std::collections::{HashSet, VecDeque};

use super::factor::{Draft, Event, Factoring, Failure, Trail};
use super::marked::{Place, RuleRef};
use super::{Step, precedence};
use crate::analysis::{ConflictKind, Examples};
use crate::diagnostic::{Diagnostic, Diagnostics, listed};
use crate::grammar::{Grammar, Production, ProductionId, RuleId, Symbol, TokenId, TokenSet};
use crate::graph;
use crate::source::Span;

/// Reports each cause of failure once.
pub fn failures(factoring: &mut Factoring<'_>, diagnostics: &mut Diagnostics) {
    let drafts = factoring.drafts.iter().enumerate();
    let mut failed: Vec<_> = drafts
        .filter_map(|(rule, draft)| Some((RuleRef::new(rule), draft.as_ref()?.failure.clone()?)))
        .collect();
    if failed.is_empty() {
        return;
    }
    // A rule that wrote out a faulty one fails too, further from the cause.
    failed.sort_by_key(|(_, failure)| failure.trails.history(failure.items[0]).len());
    let examples = Examples::new(factoring.marked.grammar);
    let (mut blamed, mut causes) = (HashSet::new(), HashSet::new());
    for (rule, failure) in failed {
        let events = failure.items.iter().flat_map(|&item| failure.trails.history(item));
        let opened: Vec<_> = events
            .filter_map(|(_, event)| match *event {
                Event::Chose(inner, _) => Some(factoring.marked[inner].origin),
                _ => None,
            })
            .collect();
        if opened.iter().any(|origin| blamed.contains(origin)) {
            continue;
        }
        blamed.insert(factoring.marked[rule].origin);
        let clash = clash_to_blame(factoring, rule, &failure);
        let reporter = Reporter {
            factoring,
            grammar: factoring.marked.grammar,
            examples: &examples,
            rule,
            failure: &failure,
            opened,
        };
        let (cause, report) = match clash {
            Some(clash) => reporter.first_follow(&clash),
            None => reporter.first_first(),
        };
        if causes.insert(cause) {
            diagnostics.push(report);
        }
    }
}

/// Tokens that can both continue `rule` and follow it at `place`.
struct Clash {
    trail: Trail,
    rule: RuleRef,
    tokens: TokenSet,
    place: Option<Place>,
}

/// The choice at which the two items parted: its trail, its rule and the two alternatives.
fn parting(failure: &Failure) -> Option<(Trail, RuleRef, [usize; 2])> {
    let [a, b] = failure.items.map(|item| failure.trails.history(item));
    match a.into_iter().zip(b).find(|(a, b)| a.0 != b.0)? {
        ((trail, &Event::Chose(rule, a)), (_, &Event::Chose(_, b))) => {
            Some((trail, rule, [a.min(b), a.max(b)]))
        }
        _ => None,
    }
}

fn clash_to_blame(
    factoring: &mut Factoring<'_>,
    rule: RuleRef,
    failure: &Failure,
) -> Option<Clash> {
    const TRIES: usize = 3;
    let events = failure.items.iter().flat_map(|&item| failure.trails.history(item));
    let mut clashes: Vec<_> = events
        .filter_map(|(trail, event)| match event.clone() {
            Event::Clash { rule, tokens, place } => Some(Clash { trail, rule, tokens, place }),
            _ => None,
        })
        .collect();
    clashes.sort_by_key(|clash| clash.trail);
    let mut tried = HashSet::new();
    clashes.retain(|clash| tried.insert(clash.tokens.clone()));
    let cause =
        |failure: &Failure| parting(failure).map(|(_, rule, alternatives)| (rule, alternatives));
    let mut fallback = None;
    for clash in clashes.into_iter().take(TRIES) {
        if factoring.is_exhausted() {
            return fallback.or(Some(clash));
        }
        match factoring.draft(rule, &factoring.marked.greedy.or(&clash.tokens)).failure {
            None => return Some(clash),
            Some(next) if cause(&next) != cause(failure) || cause(failure).is_none() => {
                fallback = fallback.or(Some(clash))
            }
            Some(_) => {}
        }
    }
    fallback
}

/// What two reports of one fault have in common.
type Cause = (ConflictKind, [Span; 2]);

struct Reporter<'a> {
    factoring: &'a Factoring<'a>,
    grammar: &'a Grammar,
    examples: &'a Examples<'a>,
    rule: RuleRef,
    failure: &'a Failure,
    /// The rules that were written out on the way to the failure.
    opened: Vec<RuleId>,
}

/// Where a token continues a rule that could also end.
#[derive(Default)]
struct Continuation {
    read: Vec<Symbol>,
    ending: Option<ProductionId>,
    going_on: Option<Place>,
}

impl Reporter<'_> {
    fn origin(&self, rule: RuleRef) -> RuleId {
        self.factoring.marked[rule].origin
    }

    /// Of all the places where one group or repetition stands, the one that this failure is about.
    fn place_of(&self, rule: RuleId) -> Option<(RuleId, Span)> {
        let places = &self.grammar[rule].places;
        places.iter().find(|(owner, _)| self.opened.contains(owner)).or(places.first()).copied()
    }

    fn owner_name(&self, rule: RuleId) -> &str {
        &self.grammar[self.place_of(rule).map_or(rule, |(owner, _)| owner)].name
    }

    /// `span`, which is in the production, or else the place of the whole group if that is elsewhere.
    fn moved(&self, production: ProductionId, span: Span) -> Span {
        let rule = self.grammar[production].rule;
        self.place_of(rule)
            .map(|(_, place)| place)
            .filter(|&place| place != self.grammar[rule].span)
            .unwrap_or(span)
    }

    fn production_span(&self, production: ProductionId) -> Span {
        self.moved(production, self.grammar[production].span)
    }

    fn part_span(&self, Place { production, part }: Place) -> Span {
        self.moved(production, self.grammar[production].parts[part].span)
    }

    /// The symbols that were read on a trail.
    fn read(&self, trail: Trail) -> Vec<Symbol> {
        let events = self.failure.trails.history(trail).into_iter();
        events
            .filter_map(|(_, event)| match *event {
                Event::Read(sym) => self.factoring.marked.written(sym),
                _ => None,
            })
            .collect()
    }

    fn names(&self, tokens: &TokenSet) -> Vec<&str> {
        tokens.iter().map(|token| self.grammar[token].name.as_str()).collect()
    }

    fn headline(&self, kind: ConflictKind, rule: RuleId, tokens: &TokenSet) -> String {
        let on = if tokens.contains(TokenId::END) {
            "the end of input".to_owned()
        } else {
            listed(self.names(tokens), "or")
        };
        match self.owner_name(rule) {
            name if self.failure.is_ambiguous => {
                format!("`{name}` is ambiguous: {kind} conflict on {on}")
            }
            name => format!("{kind} conflict in `{name}` on {on}"),
        }
    }

    fn with_example(&self, report: Diagnostic, read: Vec<Symbol>, token: TokenId) -> Diagnostic {
        let report = report.note(self.examples.choice(self.origin(self.rule), read, token));
        report.note(match self.failure.is_ambiguous {
            true => ambiguity::two_trees(
                self.factoring.marked,
                self.examples,
                self.failure,
                self.owner_name(self.origin(self.rule)),
            ),
            false => {
                "the two readings can stay alike for longer than any factoring can wait".to_owned()
            }
        })
    }

    fn first_follow(&self, clash: &Clash) -> (Cause, Diagnostic) {
        let (grammar, inner) = (self.grammar, self.origin(clash.rule));
        let token = clash.tokens.iter().next().unwrap_or_default();
        let (name, token_name) = (&grammar[inner].name, &grammar[token].name);
        let Continuation { read, ending, going_on } = self.continuation(clash.rule, token);
        let span = clash.place.map_or(grammar[inner].span, |place| self.part_span(place));
        let goes_on = going_on.map_or(grammar[inner].span, |place| self.part_span(place));
        let mut report = Diagnostic::error(
            span,
            self.headline(ConflictKind::FirstFollow, self.origin(self.rule), &clash.tokens),
        )
        .label(
            span,
            if goes_on == span {
                format!("{token_name} can continue this, or follow it")
            } else {
                format!("{token_name} can follow this `{name}`")
            },
        )
        .label(goes_on, format!("{token_name} can also continue `{name}` here"));
        if let Some(ending) =
            ending.filter(|&ending| going_on.is_none_or(|place| place.production != ending))
        {
            report = report.label(
                self.production_span(ending),
                format!("or this can end before {token_name}"),
            );
        }
        let report = self.with_example(report, [self.read(clash.trail), read].concat(), token);

        let marked = self.factoring.marked;
        let greedy = format!("`greedy {};`", self.names(&clash.tokens).join(" "));
        let block = precedence::suggest_block(marked, inner)
            .or_else(|| precedence::suggest_block(marked, self.origin(self.rule)));
        let report = match block.filter(|_| self.failure.is_ambiguous) {
            Some(block) => report.help(format!("say how tightly the operators bind, loosest first:\n{block}")),
            None if self.failure.is_ambiguous => report.help(format!("to give {token_name} to the innermost rule that can take it, add {greedy}")),
            None => report
                .help(match going_on.is_some_and(|place| self.is_right_recursive(place.production)) {
                    true => "write this list with `*`, `++` or left recursion, which factoring can see past".to_owned(),
                    false => format!("if `{name}` is never to take {token_name} here, put a rule here that lacks that alternative"),
                })
                .help(format!("or add {greedy}, if `{name}` is always to take {token_name} where it can")),
        };
        ((ConflictKind::FirstFollow, [goes_on; 2]), report)
    }

    fn is_right_recursive(&self, id: ProductionId) -> bool {
        let last = |production: &Production| {
            production
                .rules()
                .last()
                .filter(|&rule| production.symbols().next_back() == Some(Symbol::Rule(rule)))
        };
        let lasts =
            |rule| self.grammar.productions_of(rule).filter_map(last).map(RuleId::index).collect();
        let graph: Vec<_> = self.grammar.rule_ids().map(lasts).collect();
        let production = &self.grammar[id];
        graph::reachable(&graph, last(production).map(RuleId::index))[production.rule.index()]
    }

    /// Searches the drafts, nearest first, for the state in which `token` continues `rule`.
    fn continuation(&self, rule: RuleRef, token: TokenId) -> Continuation {
        let mut seen = HashSet::from([(rule, 0)]);
        let mut waiting = VecDeque::from([(rule, 0, Vec::new())]);
        while let Some((rule, number, read)) = waiting.pop_front() {
            let Some(Draft { automaton, signposts, .. }) = &self.factoring.drafts[rule.index()]
            else {
                continue;
            };
            let Some(state) = automaton.states.get(number) else { continue };
            let can_end = |number: usize| {
                automaton.states[number].ends.as_ref().is_some_and(|banned| !banned.contains(token))
            };
            for (edge, &going_on) in state.edges.iter().zip(&signposts[number].edges) {
                if can_end(number) && edge.tokens.contains(token) && !edge.can_end {
                    return Continuation { read, ending: signposts[number].ending, going_on };
                }
                let symbol = match edge.step {
                    Step::Shift(token) => Symbol::Token(token),
                    Step::Call { callee, .. } => {
                        let callee = RuleRef::new(callee.index());
                        let continues = self.factoring.continuers[callee.index()].contains(token);
                        if continues && can_end(edge.target) && seen.insert((callee, 0)) {
                            waiting.push_back((callee, 0, read.clone()));
                        }
                        Symbol::Rule(self.origin(callee))
                    }
                    Step::Return => continue,
                };
                if seen.insert((rule, edge.target)) {
                    waiting.push_back((rule, edge.target, [&read[..], &[symbol]].concat()));
                }
            }
        }
        Continuation::default()
    }

    fn first_first(&self) -> (Cause, Diagnostic) {
        let (grammar, marked) = (self.grammar, self.factoring.marked);
        let Some((trail, rule, numbers)) = parting(self.failure) else {
            let rule = &grammar[self.origin(self.rule)];
            let report = Diagnostic::error(
                rule.span,
                format!("the rewriting of `{}` does not end", rule.name),
            );
            return (
                (ConflictKind::FirstFirst, [rule.span; 2]),
                report.help("split it into smaller rules that start with different tokens"),
            );
        };
        let alternatives = numbers.map(|number| &marked[rule].alternatives[number]);
        let spans = alternatives.map(|each| {
            each.production.map_or(grammar[self.origin(rule)].span, |id| self.production_span(id))
        });
        let firsts = alternatives.map(|each| marked.first_as_written(&each.elements).0);

        // The token is the one that the failing input has at the choice, or else one that follows.
        let read = self.read(trail);
        let later =
            self.examples.sentence(self.read(self.failure.items[0]).into_iter().skip(read.len()));
        let both = firsts[0].and(&firsts[1]);
        let follower = marked.sets.follow[self.origin(rule).index()].iter().next();
        let token = later.first().copied().or(both.iter().next()).or(follower).unwrap_or_default();
        let kind =
            if both.contains(token) { ConflictKind::FirstFirst } else { ConflictKind::FirstFollow };
        let verb = if marked[rule].is_tail { "go on" } else { "start" };
        let words = firsts.each_ref().map(|first| match first.contains(token) {
            true => format!("can {verb} with {}", grammar[token].name),
            false => "can be finished with no more tokens".to_owned(),
        });
        let report = Diagnostic::error(
            spans[0],
            self.headline(kind, self.origin(rule), &TokenSet::of(token)),
        )
        .label(spans[0], format!("this {}", words[0]))
        .label(
            spans[1],
            if words[0] == words[1] {
                "and so can this".to_owned()
            } else {
                format!("this {}", words[1])
            },
        );
        let report = self.with_example(report, read, token);

        let [a, b] = alternatives.map(|each| {
            each.production.map_or("ε".to_owned(), |id| grammar.spell(grammar[id].symbols()))
        });
        let help = match self.failure.is_ambiguous {
            _ if kind == ConflictKind::FirstFollow
                && token != TokenId::END
                && firsts.iter().any(|first| first.contains(token)) =>
            {
                format!(
                    "add `greedy {};` if the alternative that takes it is always to win; else merge the rule into its user",
                    grammar[token].name
                )
            }
            true => {
                format!("`{a}` and `{b}` overlap: take the overlap out of one, or merge the two")
            }
            false => format!(
                "merge `{a}` and `{b}` into one rule that reads both, and tell them apart in its action"
            ),
        };
        ((kind, spans), report.help(help))
    }
}
