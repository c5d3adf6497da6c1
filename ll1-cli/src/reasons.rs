//! Why rules were rewritten, sorted by the rules that the user named.

use std::collections::BTreeMap;

use ll1_build::stages::{Automata, Automaton, Grammar, Reason, RuleId, RuleKind};

/// The reasons that a reader of the grammar can see. That a repetition is left-recursive inside
/// the generator is not among them.
pub fn visible<'a>(
    grammar: &'a Grammar,
    automaton: &'a Automaton,
) -> impl Iterator<Item = &'a Reason> {
    let is_list = |&rule: &RuleId| matches!(grammar[rule].kind, RuleKind::List { .. });
    automaton.reasons.iter().filter(move |reason| match reason {
        Reason::LeftRecursion(through) => !through.iter().all(is_list),
        _ => true,
    })
}

/// For each named rule that was rewritten, its reasons and those of its groups and repetitions.
pub fn by_rule<'a>(
    grammar: &'a Grammar,
    automata: &'a Automata,
) -> BTreeMap<RuleId, Vec<&'a Reason>> {
    let mut rules: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for automaton in &automata.list {
        for reason in visible(grammar, automaton) {
            let reasons = rules.entry(grammar.owner(automaton.rule)).or_default();
            if !reasons.contains(&reason) {
                reasons.push(reason);
            }
        }
    }
    rules
}
