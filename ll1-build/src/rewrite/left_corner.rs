//! Removes left recursion by the left-corner transform (Rosenkrantz and Lewis 1970), inside each
//! left-recursive component only.
//!
//! For `A` and `B` in one component, the tail `A/B` means "a `B` is in hand; finish an `A`".
//! `B → β` gives `A → β A/B`; `B → C γ` with `C` in the component gives `A/C → γ A/B`; and
//! `A/A → ε`. Unlike substitution in a fixed order, this does not blow up.

use super::marked::{Alternative, Element, Marked, RuleRef, Sym};
use super::{Reason, Role};
use crate::diagnostic::Diagnostic;
use crate::graph::{self, Components};
use crate::limits;

pub fn apply(marked: &mut Marked<'_>) -> Result<(), Diagnostic> {
    let corner = |alternative: &Alternative| alternative.elements.first().and_then(Element::rule);
    let corners = marked
        .rules
        .iter()
        .map(|rule| rule.alternatives.iter().filter_map(corner).map(RuleRef::index).collect());
    let components = Components::new(&corners.collect::<Vec<_>>());
    let inner_corner = |rule: usize, alternative: &Alternative| {
        corner(alternative).map(RuleRef::index).filter(|&corner| components.together(rule, corner))
    };

    // A rule that is only ever a left corner in its component needs no tails of its own.
    let reachable = graph::reachable(&marked.graph(), marked.starts());
    let mut is_called = vec![false; marked.rules.len()];
    marked.starts().for_each(|start| is_called[start] = true);
    for (number, rule) in marked.rules.iter().enumerate().filter(|&(number, _)| reachable[number]) {
        for alternative in &rule.alternatives {
            let is_inner = inner_corner(number, alternative).is_some();
            alternative
                .rules()
                .skip(usize::from(is_inner))
                .for_each(|callee| is_called[callee.index()] = true);
            if let (true, Some(id)) = (is_inner, alternative.production) {
                let production = &marked.grammar[id];
                marked.is_round[id.index()] |=
                    production.parts.len() > 1 && marked.grammar[production.rule].is_named();
            }
        }
    }

    check_size(marked, &components, &is_called)?;

    let before = marked.rules.clone();
    for (root, rule) in before.iter().enumerate() {
        let exit: Vec<Element> =
            rule.exit_guard.map(|guard| Sym::Not(guard).into()).into_iter().collect();
        if !components.is_on_cycle(root) {
            marked.rules[root].alternatives.iter_mut().for_each(|each| each.elements.extend(&exit));
            continue;
        }
        marked.rules[root].alternatives.clear();
        if !is_called[root] {
            continue;
        }
        let members = &components.members[components.of[root]];
        let first_tail = marked.rules.len();
        let tail = |member: usize| first_tail + members.partition_point(|&other| other < member);
        for &member in members {
            marked.add(before[member].origin, Role::Whole, Vec::new());
            marked.rules[tail(member)].is_tail = true;
        }
        for &member in members {
            for alternative in &before[member].alternatives {
                let (owner, from) =
                    inner_corner(member, alternative).map_or((root, 0), |corner| (tail(corner), 1));
                let mut elements = alternative.elements[from..].to_vec();
                elements.push(Sym::Rule(RuleRef::new(tail(member))).into());
                marked.rules[owner]
                    .alternatives
                    .push(Alternative { elements, production: alternative.production });
            }
        }
        marked.rules[tail(root)]
            .alternatives
            .push(Alternative { elements: exit, production: None });

        let origins = members.iter().map(|&member| before[member].origin);
        let named: Vec<_> = origins.filter(|&origin| marked.grammar[origin].is_named()).collect();
        if !named.is_empty() && !rule.reasons.contains(&Reason::Precedence) {
            marked.rules[root].reasons.push(Reason::LeftRecursion(named));
        }
    }
    Ok(())
}

/// Each called rule of a component gets a copy of all its alternatives, which is quadratic.
fn check_size(
    marked: &Marked<'_>,
    components: &Components,
    is_called: &[bool],
) -> Result<(), Diagnostic> {
    let mut copies = 0;
    for members in components.members.iter().filter(|members| members.len() > 1) {
        let alternatives: usize =
            members.iter().map(|&member| marked.rules[member].alternatives.len()).sum();
        copies += alternatives
            * members.iter().filter(|&&member| is_called[member]).count().saturating_sub(1);
        if copies > limits::LEFT_CORNER_COPIES {
            let rule = &marked.grammar[marked.rules[members[0]].origin];
            let message = format!(
                "`{}` is left-recursive through {} rules, which is too many to rewrite",
                rule.name,
                members.len()
            );
            return Err(Diagnostic::error(rule.span, message)
                .help("break the cycle, or use fewer of its rules from outside it"));
        }
    }
    Ok(())
}
