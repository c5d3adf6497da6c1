//! Turns rules with groups, repetitions and parameters into plain productions.

mod repetitions;

use std::collections::{HashMap, HashSet, VecDeque};

use super::scope::{Meaning, Names};
use super::*;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::source::Span;
use crate::syntax::ast::{self, SymbolKind};
use crate::syntax::rust;

pub fn rules(
    ast: &Ast,
    names: &Names<'_>,
    lists: Lists,
    grammar: &mut Grammar,
    diagnostics: &mut Diagnostics,
) {
    let mut lowering =
        Lowering { names, lists, grammar, known: Known::default(), waiting: VecDeque::new() };
    let outcome = lowering.all(ast).and_then(|()| check_labels(lowering.grammar));
    match outcome {
        Ok(()) => starts::choose(ast, lowering.grammar, diagnostics),
        Err(fault) => _ = diagnostics.push(fault),
    }
}

/// What makes two groups or repetitions one rule. Factoring can then share it.
#[derive(PartialEq, Eq, Hash)]
enum Shape {
    /// Each symbol with whether it is punctuation.
    Group(Vec<Vec<(Symbol, bool)>>),
    Optional(Symbol),
    List(Symbol, Option<Symbol>, bool),
}

#[derive(Default)]
struct Known<'a> {
    instances: HashMap<(&'a str, Vec<Symbol>), RuleId>,
    shapes: HashMap<Shape, RuleId>,
    types: HashMap<(String, Vec<String>), usize>,
}

struct Lowering<'a> {
    names: &'a Names<'a>,
    lists: Lists,
    grammar: &'a mut Grammar,
    known: Known<'a>,
    waiting: VecDeque<Instance<'a>>,
}

/// A named rule, with arguments for its parameters.
struct Instance<'a> {
    id: RuleId,
    written: &'a ast::Rule,
    arguments: Vec<Symbol>,
}

type Lowered<T> = Result<T, Diagnostic>;

impl<'a> Lowering<'a> {
    fn all(&mut self, ast: &'a Ast) -> Lowered<()> {
        for rule in ast.rules().filter(|rule| rule.parameters.is_empty()) {
            self.instance(rule, Vec::new(), rule.name.span)?;
        }
        while let Some(instance) = self.waiting.pop_front() {
            for alternative in &instance.written.alternatives {
                let value = match (&alternative.action, &instance.written.ty) {
                    (Some(action), _) => Value::Action(action.clone()),
                    (None, Some(_)) => Value::Parts,
                    (None, None) => Value::Unit,
                };
                let (parts, label) =
                    (self.parts(&instance, alternative)?, alternative.label.clone());
                self.add(Production {
                    rule: instance.id,
                    parts,
                    value,
                    label,
                    span: alternative.span,
                });
            }
        }
        self.fill_lists();
        Ok(())
    }

    fn new_rule(&mut self, name: String, kind: RuleKind, ty: Type, span: Span) -> Lowered<RuleId> {
        if self.grammar.rules.len() == limits::RULES {
            let message =
                format!("with `{name}`, the grammar has more than {} rules", limits::RULES);
            let note = "each group, repetition and use of a rule with other arguments counts";
            return Err(Diagnostic::error(span, message).note(note));
        }
        self.grammar.rules.push(Rule {
            name,
            kind,
            ty,
            productions: Vec::new(),
            span,
            places: Vec::new(),
        });
        Ok(RuleId::new(self.grammar.rules.len() - 1))
    }

    fn add(&mut self, production: Production) {
        let id = ProductionId::new(self.grammar.productions.len());
        self.grammar.rules[production.rule.index()].productions.push(id);
        self.grammar.productions.push(production);
    }

    fn instance(
        &mut self,
        written: &'a ast::Rule,
        arguments: Vec<Symbol>,
        place: Span,
    ) -> Lowered<RuleId> {
        let key = (written.name.text.as_str(), arguments.clone());
        if let Some(&id) = self.known.instances.get(&key) {
            return Ok(id);
        }
        let mut name = written.name.text.clone();
        if !arguments.is_empty() {
            let spelled: Vec<_> =
                arguments.iter().map(|&argument| self.grammar.name(argument)).collect();
            name = format!("{name}<{}>", spelled.join(", "));
            if name.len() > limits::INSTANCE_NAME {
                return Err(self.endless(written, place));
            }
        }
        let kind = RuleKind::Named { name: written.name.text.clone(), docs: written.docs.clone() };
        let ty = self.declared_type(written, &arguments);
        let id = self.new_rule(name, kind, ty, written.name.span)?;
        self.known.instances.insert(key, id);
        self.waiting.push_back(Instance { id, written, arguments });
        Ok(id)
    }

    /// Blames the rule that was given the most different arguments.
    fn endless(&self, written: &ast::Rule, place: Span) -> Diagnostic {
        let mut counts = HashMap::new();
        self.known.instances.keys().for_each(|(name, _)| *counts.entry(*name).or_insert(0) += 1);
        let name = counts.into_iter().map(|(name, count)| (count, name)).max();
        let name = name.map_or(written.name.text.as_str(), |(_, name)| name);
        Diagnostic::error(place, format!("the arguments of `{name}` grow without end"))
            .label(place, "each round makes this longer")
            .help("a rule may use itself only with arguments that do not wrap its own parameters")
    }

    fn declared_type(&mut self, written: &ast::Rule, arguments: &[Symbol]) -> Type {
        let Some(code) = &written.ty else { return Type::UNIT };
        if code.text == "&'input str" {
            return Type::Text;
        }
        let mentioned = written.parameters.iter().zip(arguments);
        let mentioned =
            mentioned.filter(|(parameter, _)| rust::mentions(&code.text, &parameter.text));
        let (parameters, types): (Vec<_>, Vec<_>) = mentioned
            .map(|(parameter, &argument)| (parameter.text.clone(), self.grammar.type_of(argument)))
            .unzip();
        let declared = &mut self.grammar.declared_types;
        let number =
            *self.known.types.entry((code.text.clone(), parameters.clone())).or_insert_with(|| {
                declared.push(DeclaredType {
                    rule_name: written.name.text.clone(),
                    code: code.clone(),
                    parameters,
                });
                declared.len() - 1
            });
        Type::Declared(number, types)
    }

    fn parts(
        &mut self,
        within: &Instance<'a>,
        alternative: &'a ast::Alternative,
    ) -> Lowered<Vec<Part>> {
        let part = |ast::Part { binding, symbol }: &'a ast::Part| {
            let is_punctuation = matches!(symbol.kind, SymbolKind::Literal(_));
            let (binding, span) = (binding.clone(), symbol.span);
            Ok(Part { symbol: self.symbol(within, symbol)?, binding, is_punctuation, span })
        };
        alternative.parts.iter().map(part).collect()
    }

    fn symbol(&mut self, within: &Instance<'a>, symbol: &'a ast::Symbol) -> Lowered<Symbol> {
        let place = (within.id, symbol.span);
        Ok(Symbol::Rule(match &symbol.kind {
            SymbolKind::Literal(literal) => {
                return self
                    .names
                    .literal(&literal.text)
                    .map(Symbol::Token)
                    .ok_or_else(|| self.names.undefined(literal));
            }
            SymbolKind::Reference { name, arguments } => {
                if let Some(at) =
                    within.written.parameters.iter().position(|each| each.text == name.text)
                {
                    return Ok(within.arguments[at]);
                }
                let Some(Meaning::Rule(rule)) = self.names.meaning(&name.text) else {
                    return self.names.token(name).map(Symbol::Token);
                };
                let arguments = arguments.iter().map(|argument| self.symbol(within, argument));
                let arguments = arguments.collect::<Lowered<_>>()?;
                self.instance(rule, arguments, symbol.span)?
            }
            SymbolKind::Group(alternatives) => self.group(within, alternatives, place)?,
            SymbolKind::Optional(inner) => {
                let inner = self.symbol(within, inner)?;
                self.optional(inner, place)?
            }
            SymbolKind::List { item, separator, may_be_empty } => {
                let item = self.symbol(within, item)?;
                let separator = separator.as_ref().map(|separator| self.symbol(within, separator));
                self.list(item, separator.transpose()?, *may_be_empty, place)?
            }
        }))
    }

    /// The rule of a shape, and whether it is new.
    fn shaped(
        &mut self,
        shape: Shape,
        name: String,
        kind: RuleKind,
        ty: Type,
        place: (RuleId, Span),
    ) -> Lowered<(RuleId, bool)> {
        let known = self.known.shapes.get(&shape).copied();
        let id = match known {
            Some(id) => id,
            None => self.new_rule(name, kind, ty, place.1)?,
        };
        self.known.shapes.insert(shape, id);
        self.grammar.rules[id.index()].places.push(place);
        Ok((id, known.is_none()))
    }

    fn group(
        &mut self,
        within: &Instance<'a>,
        written: &'a [ast::Alternative],
        place: (RuleId, Span),
    ) -> Lowered<RuleId> {
        let alternatives = written.iter().map(|alternative| self.parts(within, alternative));
        let alternatives = alternatives.collect::<Lowered<Vec<_>>>()?;
        let key = |parts: &Vec<Part>| {
            parts.iter().map(|part| (part.symbol, part.is_punctuation)).collect()
        };
        let spelled = |parts: &Vec<Part>| self.grammar.spell(parts.iter().map(|part| part.symbol));
        let name =
            format!("({})", alternatives.iter().map(spelled).collect::<Vec<_>>().join(" | "));
        let ty = self.grammar.type_of_parts(&alternatives[0]);
        let shape = Shape::Group(alternatives.iter().map(key).collect());
        let (rule, is_new) = self.shaped(shape, name, RuleKind::Group, ty, place)?;
        for (parts, written) in alternatives.into_iter().zip(written).filter(|_| is_new) {
            self.add(Production {
                rule,
                parts,
                value: Value::Parts,
                label: None,
                span: written.span,
            });
        }
        Ok(rule)
    }
}

/// A tree numbers its kinds and bindings in 16 bits.
fn check_labels(grammar: &Grammar) -> Lowered<()> {
    let mut seen = HashSet::new();
    for production in &grammar.productions {
        let bindings =
            production.parts.iter().filter_map(|part| Some(&part.binding.as_ref()?.name));
        for name in bindings.chain(&production.label) {
            if seen.insert(&name.text) && seen.len() > limits::LABELS {
                let message = format!(
                    "the grammar has more than {} names of labels and bindings",
                    limits::LABELS
                );
                return Err(Diagnostic::error(name.span, message));
            }
        }
    }
    Ok(())
}
