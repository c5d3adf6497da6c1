//! The declarations that are neither rules nor tokens.

use super::scope::{Meaning, Names, misused, twice};
use super::{Fixity, Grammar, Layout, Level, Precedence, RuleId, Text, TokenId};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::limits;
use crate::source::Span;
use crate::syntax::ast::{self, Ast, Item, Terminal};

pub fn read(ast: &Ast, names: &Names<'_>, grammar: &mut Grammar, diagnostics: &mut Diagnostics) {
    grammar.ignore_case = names.ignore_case;
    let mut reader = Reader { ast, names, grammar, diagnostics };
    for item in &ast.items {
        if let Err(fault) = reader.item(item) {
            reader.diagnostics.push(fault);
        }
    }
}

struct Reader<'a> {
    ast: &'a Ast,
    names: &'a Names<'a>,
    grammar: &'a mut Grammar,
    diagnostics: &'a mut Diagnostics,
}

impl Reader<'_> {
    fn item(&mut self, item: &Item) -> Result<(), Diagnostic> {
        let grammar = &mut *self.grammar;
        if let Item::Token(ast::Token { span, .. })
        | Item::Fragment { span, .. }
        | Item::Soft { span, .. }
        | Item::Layout { span, .. }
        | Item::IgnoreCase(span) = item
        {
            grammar.lexical_declarations.push(*span);
        }
        match item {
            Item::Fragment { name, pattern, .. } => {
                grammar.fragments.push((name.clone(), pattern.clone()))
            }
            Item::Use(tree) => {
                // Two files may need the same name, and Rust would refuse it the second time.
                if grammar.uses.iter().all(|other| other.text != tree.text) {
                    grammar.uses.push(tree.clone());
                }
            }
            Item::Tree => grammar.tree = true,
            Item::Error(ty) => {
                if let Some(first) = grammar.error_type.replace(ty.clone()) {
                    return Err(twice("`error` is declared", first.span, ty.span));
                }
            }
            Item::Context { name, ty } => {
                if let Some((first, _)) = grammar.context.replace((name.clone(), ty.clone())) {
                    let help = "pass one struct or tuple that holds both";
                    return Err(twice("`context` is declared", first.span, name.span).help(help));
                }
            }
            Item::Greedy(tokens) => {
                let tokens = self.terminals(tokens, "this `greedy`");
                self.grammar.greedy.extend(tokens);
            }
            Item::Precedence { rule, levels } => self.precedence(rule, levels)?,
            Item::Soft { keywords, name, .. } => self.soft(keywords, name)?,
            Item::Layout { names, brackets, .. } => self.layout(names, brackets)?,
            Item::Rule(_)
            | Item::Token(_)
            | Item::Import(_)
            | Item::IgnoreCase(_)
            | Item::Unread(_) => {}
        }
        Ok(())
    }

    fn terminals(&mut self, terminals: &[Terminal], what: &str) -> Vec<(TokenId, Span)> {
        let mut tokens = Vec::new();
        for terminal in terminals {
            let span = terminal.span();
            match self.names.terminal(terminal) {
                Ok(Some(token)) => tokens.push((token, span)),
                Ok(None) => {
                    let warning = Diagnostic::warning(span, format!("{what} settles nothing"));
                    self.diagnostics.push(warning.label(span, "no rule has this token"));
                }
                Err(fault) => _ = self.diagnostics.push(fault),
            }
        }
        tokens
    }

    fn precedence(&mut self, name: &Text, written: &[ast::Level]) -> Result<(), Diagnostic> {
        let mut plain_rules = self.ast.rules().filter(|rule| rule.parameters.is_empty());
        let Some(rule) = plain_rules.position(|rule| rule.name.text == name.text).map(RuleId::new)
        else {
            return Err(match self.names.meaning(&name.text) {
                Some(meaning @ Meaning::Rule(_)) => {
                    misused(name, meaning, "one without parameters")
                }
                Some(meaning) => misused(name, meaning, "a rule"),
                None => self.names.undefined(name),
            });
        };
        if let Some(first) = self.grammar.precedences.iter().find(|block| block.rule == rule) {
            return Err(twice(
                &format!("the precedence of `{}` is declared", name.text),
                first.span,
                name.span,
            ));
        }
        if written.len() > limits::LEVELS {
            return Err(Diagnostic::error(
                name.span,
                format!("this block has more than {} levels", limits::LEVELS),
            ));
        }
        let mut levels = Vec::new();
        let mut seen = std::collections::HashMap::new();
        for &ast::Level { fixity, ref operators } in written {
            let operators = self.terminals(operators, "this level");
            let place = match fixity {
                Fixity::Prefix => "a prefix",
                Fixity::Postfix => "a postfix",
                _ => "an infix",
            };
            for &(token, span) in &operators {
                if let Some(first) = seen.insert((token, place), span) {
                    let what = format!(
                        "{} is given a level as {place} operator",
                        self.grammar[token].name
                    );
                    self.diagnostics.push(twice(&what, first, span));
                }
            }
            levels.push(Level { fixity, operators });
        }
        self.grammar.precedences.push(Precedence { rule, span: name.span, levels });
        Ok(())
    }

    fn soft(&mut self, keywords: &[Terminal], name: &Text) -> Result<(), Diagnostic> {
        let target = self.names.token(name)?;
        if self.grammar[target].literal().is_some() || self.grammar[target].pattern.is_none() {
            let message = format!(
                "keywords can pass only as a token with a pattern, and `{}` has none",
                name.text
            );
            return Err(Diagnostic::error(name.span, message));
        }
        for (keyword, span) in self.terminals(keywords, "this `soft`") {
            let spelled = &self.grammar[keyword].name;
            if self.grammar[keyword].literal().is_none() {
                return Err(Diagnostic::error(
                    span,
                    format!("`{spelled}` is no keyword: it is not a literal"),
                ));
            }
            match self.grammar.soft.iter().find(|(other, _)| *other == keyword) {
                Some(&(_, other)) if other != target => {
                    let message =
                        format!("{spelled} already passes as `{}`", self.grammar[other].name);
                    return Err(Diagnostic::error(span, message));
                }
                Some(_) => {}
                None => self.grammar.soft.push((keyword, target)),
            }
        }
        Ok(())
    }

    fn layout(&mut self, names: &[Text; 3], written: &[[Terminal; 2]]) -> Result<(), Diagnostic> {
        if let Some(first) = &self.grammar.layout {
            return Err(twice(
                "`layout` is declared",
                self.grammar[first.newline].span,
                names[0].span,
            ));
        }
        let mut brackets = Vec::new();
        for pair in written {
            if let [(opener, _), (closer, span)] = self.terminals(pair, "this bracket")[..] {
                if opener == closer {
                    return Err(Diagnostic::error(span, "a bracket cannot be its own closer"));
                }
                brackets.push((opener, closer));
            }
        }
        let [newline, indent, dedent] = names.each_ref().map(|name| self.names.token(name));
        self.grammar.layout =
            Some(Layout { newline: newline?, indent: indent?, dedent: dedent?, brackets });
        Ok(())
    }
}
