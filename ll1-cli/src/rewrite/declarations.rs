//! All that the printed rules need around them to read the same language.

use std::collections::HashSet;

use ll1_build::stages::{
    self, DEAD, Diagnostics, Fixity, Grammar, Lexer, Sources, Token, TokenSet, listed,
};

use super::print::{self, Printed};
use crate::failure::Result;
use crate::textbook::View;

/// The whole file. What it needs is found by reading a first version of it.
pub fn complete(grammar: &Grammar, sources: &Sources, rules: &[Printed]) -> Result<String> {
    let lexical = grammar.lexical_declarations.iter().map(|&span| sources.text(span).trim_end());
    let lexical = lexical.collect::<Vec<_>>().join("\n");
    let body = body(rules);
    let view = super::read(&paragraphs(&[&lexical, &body]))?;
    let greedy = greedy(grammar, &view);
    let text = paragraphs(&[&lexical, &greedy, &body]);
    let reserved = reserved(grammar, &view, &text, rules);
    Ok(paragraphs(&[&lexical, &greedy, &body, &reserved]))
}

fn paragraphs(texts: &[&str]) -> String {
    let texts: Vec<_> = texts.iter().copied().filter(|text| !text.is_empty()).collect();
    texts.join("\n\n") + "\n"
}

/// What came from one rule stands together, and apart from the rest if it takes several lines.
fn body(rules: &[Printed]) -> String {
    let (mut body, mut was_long) = (String::new(), false);
    for family in rules.chunk_by(|a, b| a.owner == b.owner) {
        let text = family.iter().map(|rule| rule.text.as_str()).collect::<Vec<_>>().join("\n");
        let is_long = text.contains('\n');
        if !body.is_empty() {
            body.push_str(if is_long || was_long { "\n\n" } else { "\n" });
        }
        body.push_str(&text);
        was_long = is_long;
    }
    body
}

/// The automata go on wherever they can, so each conflict that the plain table sees is greedy.
fn greedy(grammar: &Grammar, view: &View) -> String {
    let mut tokens = TokenSet::EMPTY;
    view.table.conflicts.iter().for_each(|conflict| _ = tokens.add(&conflict.tokens));
    let names = view.names(&tokens.iter().collect::<Vec<_>>());
    if names.is_empty() {
        return String::new();
    }
    let levels = grammar.precedences.iter().flat_map(|block| &block.levels);
    let nonassoc = levels.filter(|level| level.fixity == Fixity::Nonassoc);
    let nonassoc = nonassoc.flat_map(|level| &level.operators).map(|&(it, _)| &*grammar[it].name);
    let caveat = match listed(nonassoc.filter(|name| names.contains(name)), "or") {
        operators if operators.is_empty() => operators,
        operators => format!(
            "// Plain rules cannot say all of `nonassoc`. Where an operand ends in an expression, as\n\
             // after a looser prefix operator, they take a second {operators}, which is an error\n\
             // in the grammar as written.\n"
        ),
    };
    format!("{caveat}greedy {};", names.join(" "))
}

/// A rule for the literals that the rules have lost, but that keep other tokens from some text.
fn reserved(grammar: &Grammar, view: &View, text: &str, rules: &[Printed]) -> String {
    let kept: HashSet<_> = view.grammar.tokens.iter().map(|token| &token.name).collect();
    let mut lost: Vec<_> = grammar.tokens.iter().filter(|it| !kept.contains(&it.name)).collect();
    if !lost.is_empty()
        && let Ok(checked) =
            stages::check(&mut Sources::from_text("", text), &mut Diagnostics::default())
    {
        lost.retain(|token| has_rival(token, &checked.lexer));
    }
    if lost.is_empty() {
        return String::new();
    }
    let mut taken = print::names_in(grammar);
    taken.extend(rules.iter().map(|rule| rule.name.clone()));
    let literals: Vec<_> = lost.iter().map(|token| token.name.clone()).collect();
    let rule = print::definition(&print::fresh("reserved", &mut taken), &literals);
    format!(
        "// No sentence has these, but without them the same text would be other tokens.\n{rule}"
    )
}

/// Whether some token of the lexer can start as this literal does, in either letter case.
fn has_rival(token: &Token, Lexer { alphabet, dfa, .. }: &Lexer) -> bool {
    let first = token.literal().and_then(|text| text.chars().next()).unwrap_or_default();
    [first].into_iter().chain(first.to_lowercase()).chain(first.to_uppercase()).any(|c| {
        let class = alphabet.class_of(c.into());
        dfa.starts.iter().any(|&start| dfa.states[start].target(class) != DEAD)
    })
}
