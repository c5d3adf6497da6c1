//! Numbers the tokens: the end of input, the declared ones, the literals of rules, and the skips.

use super::scope::{Names, twice};
use super::{Grammar, Pattern, Scope, Text, Token, TokenId};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::limits;
use crate::source::Span;
use crate::syntax::ast::{self, Ast, Item, SymbolKind, Terminal};

pub fn declare<'a>(
    ast: &'a Ast,
    names: &mut Names<'a>,
    grammar: &mut Grammar,
    diagnostics: &mut Diagnostics,
) {
    let mut table = Table { names, tokens: &mut grammar.tokens, diagnostics };
    table.add(without_pattern("$", "end of input", Span::default()));
    let (mut skips, mut literals) = (Vec::new(), Vec::new());
    for (order, item) in ast.items.iter().enumerate() {
        match item {
            Item::Token(token) if token.scope == Scope::Skip => skips.push((token, order)),
            Item::Token(token) => table.declared(token, order),
            Item::Layout { names, .. } => {
                for (name, description) in
                    names.iter().zip(["end of line", "an indent", "a dedent"])
                {
                    let token = table.add(without_pattern(&name.text, description, name.span));
                    table.names.tokens.insert(&name.text, token);
                }
            }
            Item::Rule(rule) => ast::walk(&rule.alternatives, &mut |symbol| {
                if let SymbolKind::Literal(literal) = &symbol.kind {
                    literals.push(literal);
                }
            }),
            _ => {}
        }
    }
    // A soft keyword or a bracket of `layout` is a token even if no rule has it yet.
    let declared = ast.items.iter().flat_map(|item| match item {
        Item::Soft { keywords, .. } => keywords.as_slice(),
        Item::Layout { brackets, .. } => brackets.as_flattened(),
        _ => &[],
    });
    literals.extend(declared.filter_map(|terminal| match terminal {
        Terminal::Literal(literal) => Some(literal),
        Terminal::Name(_) => None,
    }));
    literals.into_iter().for_each(|literal| table.literal(literal));
    skips.into_iter().for_each(|(token, order)| table.declared(token, order));
}

struct Table<'t, 'a> {
    names: &'t mut Names<'a>,
    tokens: &'t mut Vec<Token>,
    diagnostics: &'t mut Diagnostics,
}

impl<'a> Table<'_, 'a> {
    fn add(&mut self, token: Token) -> TokenId {
        if self.tokens.len() == limits::TOKENS {
            let message = format!("the grammar has more than {} tokens", limits::TOKENS);
            self.diagnostics.push(Diagnostic::error(token.span, message));
        }
        self.tokens.push(token);
        TokenId::new(self.tokens.len() - 1)
    }

    fn declared(&mut self, declaration: &'a ast::Token, order: usize) {
        let ast::Token { scope, name, description, pattern, closer, .. } = declaration.clone();
        let mut token = Token {
            scope,
            pattern: Some(pattern),
            closer,
            order,
            ..without_pattern(&name.text, "", name.span)
        };
        let literal = token.literal().map(str::to_owned);
        let quoted = literal.as_deref().map(quoted);
        token.description =
            description.map(|text| text.text).or(quoted.clone()).unwrap_or(name.text);
        let id = self.add(token);
        self.names.tokens.insert(&declaration.name.text, id);
        // A skip or a local token may share its text: the lexer judges whether each can win.
        if let (Some(literal), Some(quoted), true) = (literal, quoted, scope != Scope::Skip) {
            let first = *self.names.literals.entry(self.names.literal_key(&literal)).or_insert(id);
            let earlier = &self.tokens[first.index()];
            if first != id && scope == Scope::Global && earlier.scope == Scope::Global {
                self.diagnostics.push(twice(
                    &format!("the token {quoted} is declared"),
                    earlier.span,
                    name.span,
                ));
            }
        }
    }

    fn literal(&mut self, literal: &Text) {
        if literal.text.is_empty() {
            let fault = Diagnostic::error(literal.span, "a literal cannot be empty");
            self.diagnostics.push(fault.help("for the empty string, write `ε` or nothing"));
        } else if self.names.literal(&literal.text).is_none() {
            let name = quoted(&literal.text);
            let pattern = Some(Pattern::Literal(literal.clone()));
            let id = self.add(Token {
                pattern,
                is_declared: false,
                ..without_pattern(&name, &name, literal.span)
            });
            self.names.literals.insert(self.names.literal_key(&literal.text), id);
        }
    }
}

fn without_pattern(name: &str, description: &str, span: Span) -> Token {
    let (name, description) = (name.to_owned(), description.to_owned());
    Token {
        name,
        description,
        scope: Scope::Global,
        pattern: None,
        closer: None,
        span,
        is_declared: true,
        order: 0,
    }
}

/// A text as a Rust string literal.
fn quoted(text: &str) -> String {
    format!("{text:?}")
}
