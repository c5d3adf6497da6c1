//! Which rules a parse can start from.

use std::collections::HashMap;

use super::{Grammar, RuleId, names, scope};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::Span;
use crate::syntax::ast::Ast;

/// The `pub` rules, or else the first.
pub fn choose(ast: &Ast, grammar: &mut Grammar, diagnostics: &mut Diagnostics) {
    for rule in ast.rules().filter(|rule| rule.public && !rule.parameters.is_empty()) {
        let help =
            format!("start from a rule that uses it, such as `pub start = {}<…>;`", rule.name.text);
        diagnostics.push(
            Diagnostic::error(rule.name.span, "a rule with parameters cannot be `pub`").help(help),
        );
    }
    let plain: Vec<_> = ast.rules().filter(|rule| rule.parameters.is_empty()).collect();
    let mut functions = HashMap::new();
    for (index, rule) in plain.iter().enumerate().filter(|(_, rule)| rule.public) {
        let function = format!("parse_{}", names::snake(&rule.name.text));
        if let Some(first) = functions.insert(function.clone(), rule.name.span) {
            let what = format!("the function `{function}` would be generated");
            diagnostics.push(
                scope::twice(&what, first, rule.name.span).help("rename one of the two rules"),
            );
        }
        grammar.starts.push(RuleId::new(index));
    }
    if grammar.starts.is_empty() {
        let own = plain.iter().position(|rule| !rule.name.span.is_imported());
        match own.or((!plain.is_empty()).then_some(0)) {
            Some(first) => grammar.starts.push(RuleId::new(first)),
            None => {
                let fault =
                    Diagnostic::error(Span::default(), "the grammar has no rule to start from");
                diagnostics.push(fault.help(r#"a rule is written `greeting = "hello" | "hi";`"#));
            }
        }
    }
}
