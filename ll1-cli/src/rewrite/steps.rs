//! Each rule that the rewriting changed: why, before and after.

use std::io::{self, Write};

use ll1_build::stages::{Automata, Grammar, Reason, RuleId, Sound, listed};

use super::print::{Printed, definition};
use crate::console::{BOLD, Console, FAINT};
use crate::grid::wrap;
use crate::reasons;

pub struct Step {
    pub rule: String,
    /// Sentences, with names in backticks.
    pub why: Vec<String>,
    pub before: String,
    /// Empty if the rule is gone.
    pub after: String,
}

pub fn of(sound: &Sound, automata: &Automata, printed: &[Printed]) -> Vec<Step> {
    let grammar = &sound.grammar;
    let reasons = reasons::by_rule(grammar, automata);
    let step = |rule: RuleId| {
        let family = &printed[printed.partition_point(|each| each.owner < rule)..];
        let family = family.iter().take_while(|each| each.owner == rule);
        let after: Vec<_> = family.map(|each| each.text.as_str()).collect();
        let why = match reasons.get(&rule) {
            Some(reasons) => explain(grammar, rule, reasons),
            None if !after.is_empty() => return None,
            None if sound.sets.reachable[rule.index()] => {
                vec!["It has been written out wherever it was used.".to_owned()]
            }
            None => vec!["No start rule leads to it.".to_owned()],
        };
        let name = grammar[rule].name.clone();
        let head =
            if grammar.starts.contains(&rule) { format!("pub {name}") } else { name.clone() };
        let written: Vec<_> =
            grammar.productions_of(rule).map(|each| grammar.spell(each.symbols())).collect();
        Some(Step { rule: name, why, before: definition(&head, &written), after: after.join("\n") })
    };
    grammar.rule_ids().filter(|&rule| grammar[rule].is_named()).filter_map(step).collect()
}

/// A sentence for each kind of reason.
fn explain(grammar: &Grammar, rule: RuleId, reasons: &[&Reason]) -> Vec<String> {
    let name = |rule: RuleId| format!("`{}`", grammar[rule].name);
    let (mut why, mut shared, mut alike) = (Vec::new(), Vec::new(), Vec::new());
    for &reason in reasons {
        match *reason {
            Reason::Precedence => {
                why.push("Each level of its `precedence` block becomes a rule.".to_owned());
            }
            Reason::LeftRecursion(ref through) => {
                let others = through.iter().copied().filter(|&other| other != rule).map(name);
                let others = listed(others, "and");
                let through = if others.is_empty() { others } else { format!(" through {others}") };
                why.push(format!(
                    "It is left-recursive{through}, so what repeats moves to a new rule."
                ));
            }
            Reason::SharedPrefix(symbol) => shared.push(format!("`{}`", grammar.name(symbol))),
            Reason::StartsAlike(inner, _) if alike.contains(&inner) => {}
            Reason::StartsAlike(inner, token) => {
                alike.push(inner);
                let (inner, token) = (name(inner), &grammar[token].name);
                why.push(format!(
                    "{inner} is written out: {token} starts it, and another alternative too."
                ));
            }
            Reason::Continues(inner, token) => {
                let (inner, token) = (name(inner), &grammar[token].name);
                why.push(format!(
                    "{inner} is written out: {token} can continue it, and follow it too."
                ));
            }
        }
    }
    if !shared.is_empty() {
        let shared = listed(shared, "and");
        why.push(format!("Alternatives share {shared}, so the choice waits until after that."));
    }
    why.dedup();
    why
}

/// The steps, and a heading for the grammar that is to follow.
pub fn write(steps: &[Step], console: &mut Console) -> io::Result<()> {
    const LABEL: usize = "  before  ".len();
    let (colour, width) = (console.colour, console.width().saturating_sub(LABEL));
    for (number, step) in (1..).zip(steps) {
        writeln!(console, "{}", colour.paint(BOLD, format_args!("Step {number}: {}", step.rule)))?;
        let why = wrap(&step.why.join("\n"), width).join("\n");
        for (mut label, text) in
            [("  why", &why), ("  before", &step.before), ("  after", &step.after)]
        {
            for line in text.lines() {
                writeln!(console, "{}{line}", colour.paint(FAINT, format_args!("{label:LABEL$}")))?;
                label = "";
            }
        }
        writeln!(console)?;
    }
    let heading = if steps.is_empty() { "No rule needs rewriting:" } else { "The result:" };
    writeln!(console, "{}\n", colour.paint(BOLD, heading))
}
