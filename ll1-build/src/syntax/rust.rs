//! The Rust inside a grammar: types, actions, `use` trees and string literals.

use proc_macro2::{Ident, LineColumn, TokenStream, TokenTree};
use syn::parse::Parser as _;

use super::ast::Text;
use crate::diagnostic::Diagnostic;
use crate::limits;

#[derive(Clone, Copy, Debug)]
pub enum Piece {
    Type,
    Block,
    Use,
}

/// Checks the syntax of a piece of Rust.
pub fn check(code: &Text, piece: Piece) -> Result<(), Diagnostic> {
    let what = match piece {
        Piece::Type => "type",
        Piece::Block => "action",
        Piece::Use => "`use`",
    };
    let fault = |place: proc_macro2::Span, cause: &str| {
        let (start, end) = (offset(&code.text, place.start()), offset(&code.text, place.end()));
        let span = if end == 0 { code.span } else { code.span.part(start..end) };
        Diagnostic::error(span, format!("this {what} is not valid Rust: {cause}"))
    };
    let tokens: TokenStream = code.text.parse().map_err(|error: proc_macro2::LexError| {
        fault(error.span(), "a bracket is unmatched, or this is no token")
    })?;
    let (size, depth) = measure(tokens.clone());
    if depth > limits::NESTING {
        let note = format!("brackets may nest {} deep", limits::NESTING);
        return Err(
            Diagnostic::error(code.span, format!("this {what} is nested too deeply")).note(note)
        );
    }
    if size > limits::RUST_TOKENS {
        let message = format!("this {what} has more than {} tokens", limits::RUST_TOKENS);
        return Err(Diagnostic::error(code.span, message).help("move it into a function"));
    }
    let parsed = match piece {
        Piece::Type => syn::parse2::<syn::Type>(tokens).map(drop),
        Piece::Block => syn::parse2::<syn::Block>(tokens).map(drop),
        Piece::Use => use_tree.parse2(tokens),
    };
    parsed.map_err(|error| fault(error.span(), &error.to_string()))
}

fn use_tree(input: syn::parse::ParseStream<'_>) -> syn::Result<()> {
    input.parse::<Option<syn::Token![::]>>()?;
    input.parse::<syn::UseTree>().map(drop)
}

/// How many tokens there are, and how deep their brackets nest.
fn measure(tokens: TokenStream) -> (usize, usize) {
    let (mut size, mut depth) = (0, 0);
    let mut open = vec![tokens.into_iter()];
    while let Some(rest) = open.last_mut() {
        match rest.next() {
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => size += 1,
            None => drop(open.pop()),
        }
        depth = depth.max(open.len().saturating_sub(1));
    }
    (size, depth)
}

fn offset(text: &str, place: LineColumn) -> usize {
    let line: usize =
        text.split_inclusive('\n').take(place.line.saturating_sub(1)).map(str::len).sum();
    text[line..].char_indices().nth(place.column).map_or(text.len(), |(at, _)| line + at)
}

/// The value of a string literal.
pub fn string_value(literal: &str) -> Option<String> {
    match literal.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(plain) if !plain.contains('\\') => Some(plain.to_owned()),
        _ => syn::parse_str::<syn::LitStr>(literal).ok().map(|literal| literal.value()),
    }
}

/// A name as a Rust variable, raw if it is a keyword.
pub fn variable(name: &str) -> Option<Ident> {
    let plain = syn::parse_str::<Ident>(name).ok().filter(|_| name != "gen" && name != "try");
    plain.or_else(|| syn::parse_str(&format!("r#{name}")).ok())
}

/// Whether a word stands anywhere in the code. Strings count: `format!` reads names from them.
pub fn mentions(code: &str, word: &str) -> bool {
    let is_inside = |c: char| c.is_alphanumeric() || c == '_';
    code.match_indices(word).any(|(at, _)| {
        !code[..at].ends_with(is_inside) && !code[at + word.len()..].starts_with(is_inside)
    })
}

/// The tokens of a piece that [`check`] has passed.
pub fn tokens(code: &str) -> TokenStream {
    code.parse().unwrap_or_default()
}
