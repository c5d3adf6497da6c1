//! The rules for `?`, `*`, `+`, `**` and `++`.

use super::{Lowered, Lowering, Shape};
use crate::grammar::{Lists, Part, Production, RuleId, RuleKind, Symbol, Type, Value};
use crate::source::Span;

impl Lowering<'_> {
    /// A symbol's name as the operand of a repetition.
    fn operand(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Rule(rule)
                if matches!(
                    self.grammar[rule].kind,
                    RuleKind::Optional(_) | RuleKind::List { .. }
                ) =>
            {
                format!("({})", self.grammar[rule].name)
            }
            _ => self.grammar.name(symbol).to_owned(),
        }
    }

    pub(super) fn optional(&mut self, inner: Symbol, place: (RuleId, Span)) -> Lowered<RuleId> {
        let (name, ty) = (
            format!("{}?", self.operand(inner)),
            Type::Option(Box::new(self.grammar.type_of(inner))),
        );
        let (rule, is_new) =
            self.shaped(Shape::Optional(inner), name, RuleKind::Optional(inner), ty, place)?;
        if is_new {
            self.derive(rule, &[inner], Value::Some);
            self.derive(rule, &[], Value::None);
        }
        Ok(rule)
    }

    pub(super) fn list(
        &mut self,
        item: Symbol,
        separator: Option<Symbol>,
        may_be_empty: bool,
        place: (RuleId, Span),
    ) -> Lowered<RuleId> {
        let mark = if may_be_empty { "*" } else { "+" };
        let name = match separator {
            Some(separator) => {
                format!("{} {mark}{mark} {}", self.operand(item), self.operand(separator))
            }
            None => format!("{}{mark}", self.operand(item)),
        };
        let (kind, ty) = (
            RuleKind::List { item, separator, may_be_empty },
            Type::Vec(Box::new(self.grammar.type_of(item))),
        );
        let (rule, is_new) =
            self.shaped(Shape::List(item, separator, may_be_empty), name, kind, ty, place)?;
        let helper = match (self.lists, separator, may_be_empty) {
            (_, Some(_), true) => self.list(item, separator, false, place)?,
            (Lists::RightRecursive, None, false) => self.list(item, None, true, place)?,
            (Lists::RightRecursive, Some(separator), false) => {
                self.separated_rest(item, separator, place)?
            }
            _ => return Ok(rule),
        };
        if is_new && may_be_empty {
            self.derive(rule, &[Symbol::Rule(helper)], Value::Parts);
            self.derive(rule, &[], Value::EmptyList);
        } else if is_new {
            self.derive(rule, &[item, Symbol::Rule(helper)], Value::Unit);
        }
        Ok(rule)
    }

    /// `(separator item)*`, in the textbook's form.
    fn separated_rest(
        &mut self,
        item: Symbol,
        separator: Symbol,
        place: (RuleId, Span),
    ) -> Lowered<RuleId> {
        let name = format!("({})", self.grammar.spell([separator, item]));
        let is_literal =
            |symbol| matches!(symbol, Symbol::Token(token) if !self.grammar[token].is_declared);
        let shape = Shape::Group(vec![
            [separator, item].map(|symbol| (symbol, is_literal(symbol))).to_vec(),
        ]);
        let (pair, is_new) = self.shaped(shape, name, RuleKind::Group, Type::UNIT, place)?;
        if is_new {
            self.derive(pair, &[separator, item], Value::Unit);
        }
        self.list(Symbol::Rule(pair), None, true, place)
    }

    /// Writes out the recursive lists. That waits for the end because `x*` is built on `x+` where a
    /// grammar has both, so that the two can share a prefix.
    pub(super) fn fill_lists(&mut self) {
        for rule in self.grammar.rule_ids() {
            let RuleKind::List { item, separator, may_be_empty } = self.grammar[rule].kind else {
                continue;
            };
            if !self.grammar[rule].productions.is_empty() {
                continue;
            }
            let list = Symbol::Rule(rule);
            let longer: Vec<_> =
                [Some(list), separator, Some(item)].into_iter().flatten().collect();
            match self.known.shapes.get(&Shape::List(item, None, false)) {
                _ if self.lists == Lists::RightRecursive => {
                    self.derive(rule, &[item, list], Value::Unit)
                }
                Some(&nonempty) if may_be_empty => {
                    self.derive(rule, &[Symbol::Rule(nonempty)], Value::Parts)
                }
                _ => self.derive(rule, &longer, Value::NextItem),
            }
            if may_be_empty {
                self.derive(rule, &[], Value::EmptyList);
            } else {
                self.derive(rule, &[item], Value::FirstItem);
            }
        }
    }

    /// Adds a production that the user did not write out.
    fn derive(&mut self, rule: RuleId, symbols: &[Symbol], value: Value) {
        let span = self.grammar[rule].span;
        let part = |(at, &symbol)| Part {
            symbol,
            binding: None,
            is_punctuation: symbols.len() == 3 && at == 1,
            span,
        };
        self.add(Production {
            rule,
            parts: symbols.iter().enumerate().map(part).collect(),
            value,
            label: None,
            span,
        });
    }
}
