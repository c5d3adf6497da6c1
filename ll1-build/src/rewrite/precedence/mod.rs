//! Gives each level of a `precedence` block a rule of its own.
//!
//! `e@k` is an operand, or `e@k` followed by an operator of level `k` or tighter. The right operand
//! of that operator is `e@` the next level, or the same for `right` and `prefix`. An `e@k` does not
//! end before an operator that it could take. That is precedence climbing, as a grammar.

mod followers;
mod shapes;

pub use shapes::suggest_block;

use super::marked::{Alternative, Element, Marked, RuleRef, Sym};
use super::{Reason, Role, Settled};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::grammar::{Fixity, Precedence, TokenSet};
use shapes::{Operator, Position};

/// The shape that operators are given. Both have the same sentences and values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operators {
    /// An operand costs two calls, however many levels there are. This is what runs.
    Climbing,
    /// Each level's rule has only its own operators, and calls the next. This is what people read.
    Layered,
}

/// Rewrites the rules that have a block, and gives the places where `greedy` took effect.
pub fn apply(
    marked: &mut Marked<'_>,
    shape: Operators,
    diagnostics: &mut Diagnostics,
) -> Vec<Settled> {
    let mut families = Vec::new();
    for block in &marked.grammar.precedences {
        if let Ok((operands, operators)) =
            diagnostics.during(|found| shapes::classify(marked, block, found))
        {
            warn_of_idle_levels(marked, block, &operators, diagnostics);
            let levels = Levels::new(marked, block, operands, &operators);
            levels.fill(marked, &operators, shape);
            families.push((block, operators));
        }
    }
    followers::check(marked, &families, diagnostics)
}

fn warn_of_idle_levels(
    marked: &Marked<'_>,
    block: &Precedence,
    operators: &[Operator],
    diagnostics: &mut Diagnostics,
) {
    for (number, level) in block.levels.iter().enumerate() {
        for &(token, span) in &level.operators {
            if !operators.iter().any(|each| each.level == number && each.tokens.contains(token)) {
                let (rule, token) = (&marked.grammar[block.rule].name, &marked.grammar[token].name);
                let words =
                    format!("`{rule}` has no {} operator {token}", Position::of(level.fixity));
                diagnostics.push(
                    Diagnostic::warning(span, "this level settles nothing").label(span, words),
                );
            }
        }
    }
}

/// The rules of one block.
struct Levels<'g> {
    block: &'g Precedence,
    /// The levels that have infix or postfix operators, loosest first, each with its rule.
    rules: Vec<(usize, RuleRef)>,
    /// The same levels, each with the tokens of those operators.
    loop_tokens: Vec<(usize, TokenSet)>,
    operand: RuleRef,
}

impl<'g> Levels<'g> {
    fn new(
        marked: &mut Marked<'_>,
        block: &'g Precedence,
        operands: Vec<Alternative>,
        operators: &[Operator],
    ) -> Self {
        let whole = RuleRef::of(block.rule);
        let has_loop = |&level: &usize| {
            operators.iter().any(|each| each.level == level && each.position != Position::Prefix)
        };
        let mut rules = Vec::new();
        for level in (0..block.levels.len()).filter(has_loop) {
            let rule = if rules.is_empty() {
                whole
            } else {
                marked.add(block.rule, Role::Level(level), Vec::new())
            };
            rules.push((level, rule));
        }
        let operand = if rules.is_empty() {
            whole
        } else {
            marked.add(block.rule, Role::Operand, Vec::new())
        };
        marked.rules[operand.index()].alternatives = operands;
        for rule in rules.iter().map(|&(_, rule)| rule).chain([operand]) {
            marked.rules[rule.index()].reasons.push(Reason::Precedence);
        }
        let tokens = |level| {
            tokens_of(
                operators
                    .iter()
                    .filter(|each| each.level == level && each.position != Position::Prefix),
            )
        };
        let loop_tokens = rules.iter().map(|&(level, _)| (level, tokens(level))).collect();
        Self { block, rules, loop_tokens, operand }
    }

    /// The rule for the operators of this level and tighter.
    fn from(&self, level: usize) -> RuleRef {
        self.rules.iter().find(|&&(own, _)| own >= level).map_or(self.operand, |&(_, rule)| rule)
    }

    fn fill(&self, marked: &mut Marked<'_>, operators: &[Operator], shape: Operators) {
        let (prefixes, loops): (Vec<_>, Vec<_>) =
            operators.iter().partition(|each| each.position == Position::Prefix);
        for operator in prefixes {
            let alternative = self.alternative(marked, operator, self.operand);
            marked.rules[self.operand.index()].alternatives.push(alternative);
        }
        for &(level, rule) in &self.rules {
            let fixity = self.block.levels[level].fixity;
            let tighter = loops.iter().filter(|each| each.level >= level);
            let inner =
                if shape == Operators::Climbing { self.operand } else { self.from(level + 1) };
            // After a loose postfix operator a tighter operator may come, as in `a + b ! * c`.
            let takes_all = shape == Operators::Climbing || fixity == Fixity::Postfix;
            let left = if takes_all || fixity == Fixity::Left { rule } else { inner };
            let own = tighter.clone().filter(|each| takes_all || each.level == level);
            let mut alternatives: Vec<_> =
                own.map(|operator| self.alternative(marked, operator, left)).collect();
            alternatives
                .push(Alternative { elements: vec![Sym::Rule(inner).into()], production: None });
            let exit_guard = Some(marked.guard(tokens_of(tighter.copied())));
            let rule = &mut marked.rules[rule.index()];
            (rule.alternatives, rule.exit_guard) = (alternatives, exit_guard);
        }
    }

    /// In `e "between" e "and" e`, the inner operand has to leave `"and"` alone. So one that stands
    /// before an operator's token takes only tighter operators.
    fn tighten_inner_operands(&self, marked: &Marked<'_>, elements: &mut [Element]) {
        for at in 1..elements.len() {
            let (after, can_end) = marked.first_as_written(&elements[at + 1..]);
            let tightest = self.loop_tokens.iter().rfind(|(_, tokens)| tokens.meets(&after));
            if let Some((level, _)) = tightest
                .filter(|_| !can_end && elements[at].rule() == Some(RuleRef::of(self.block.rule)))
            {
                elements[at].sym = Sym::Rule(self.from(level + 1));
            }
        }
    }

    /// An operator's alternative, with the rule of the right level for each outer operand.
    fn alternative(
        &self,
        marked: &mut Marked<'_>,
        operator: &Operator,
        left: RuleRef,
    ) -> Alternative {
        let Operator { position, level, ref tokens, ref other_tokens, .. } = *operator;
        let mut alternative = operator.alternative.clone();
        let elements = &mut alternative.elements;
        let fixity = self.block.levels[level].fixity;
        self.tighten_inner_operands(marked, elements);
        if position != Position::Postfix
            && let Some(last) = elements.iter_mut().rfind(|element| element.is_symbol())
        {
            let same = matches!(fixity, Fixity::Right | Fixity::Prefix);
            last.sym = Sym::Rule(self.from(if same { level } else { level + 1 }));
        }
        if position != Position::Prefix {
            elements[0].sym = Sym::Rule(left);
        }
        if !other_tokens.is_empty() {
            let guard = Sym::Not(marked.guard(other_tokens.without(tokens)));
            elements.insert(usize::from(position != Position::Prefix), guard.into());
        }
        if fixity == Fixity::Nonassoc {
            let peers =
                self.block.levels[level].operators.iter().map(|&(token, _)| token).collect();
            elements.push(Element::from(Sym::Not(marked.guard(peers))));
        }
        alternative
    }
}

fn tokens_of<'a>(operators: impl Iterator<Item = &'a Operator>) -> TokenSet {
    operators.fold(TokenSet::EMPTY, |all, operator| all.or(&operator.tokens))
}
