//! The moves of the textbook's predictive parser, by the table of the rewritten grammar.
//!
//! It only shows. The verdict and the tokens are those of the interpreter.

use std::collections::HashMap;

use ll1_build::stages::{Grammar, Interpreter, RuleId, Symbol, TokenId};
use unicode_width::UnicodeWidthStr;

use super::tree::Tree;
use crate::console::{BAD, GOOD};
use crate::grid::{Cell, Grid, cut};
use crate::textbook::View;

/// The columns of a token's text in a move.
const EXCERPT: usize = 24;

pub struct Tracer {
    view: View,
    start: RuleId,
    /// For each token of the grammar as written, the same one in the view.
    tokens: Vec<Option<TokenId>>,
    /// The columns for the stack, and for the input. A bound keeps the trace linear in size.
    width: usize,
}

/// A token of the input.
struct Word<'a> {
    /// `None` for text that is no token of the rules.
    token: Option<TokenId>,
    name: &'a str,
    text: &'a str,
    /// The interpreter stopped at it, or earlier.
    is_refused: bool,
}

impl Tracer {
    pub fn new(written: &Grammar, view: View, start: usize, width: usize) -> Self {
        let grammar = &view.grammar;
        let ids: HashMap<_, _> = grammar.token_ids().map(|id| (&grammar[id].name, id)).collect();
        let tokens = written.tokens.iter().map(|token| ids.get(&token.name).copied()).collect();
        let name = &written[written.starts[start]].name;
        let start = grammar.starts.iter().find(|&&rule| grammar[rule].name == *name);
        let start = *start.expect("a start keeps its name in the rewritten grammar");
        Self { view, start, tokens, width: (width / 3).clamp(16, 200) }
    }

    pub fn trace(&self, tree: &Tree<'_>, interpreter: &Interpreter) -> Grid {
        let View { grammar, table, .. } = &self.view;
        let words = self.words(tree, interpreter);
        let mut grid = Grid::new(["stack", "input", "move"]).flush_right(2);
        let mut stack = vec![Symbol::Token(TokenId::END), Symbol::Rule(self.start)];
        let mut rest = words.as_slice();
        while let (Some(&top), [word, later @ ..]) = (stack.last(), rest) {
            let shown_stack = self.fitted(stack.iter().rev().map(|&symbol| grammar.name(symbol)));
            let shown_input = self.fitted(rest.iter().map(|word| word.name));
            stack.pop();
            let outcome = match top {
                Symbol::Rule(rule) => {
                    let name = &grammar[rule].name;
                    match word.token.and_then(|token| table.rows[rule.index()].get(&token)) {
                        Some(cell) => {
                            stack.extend(grammar[cell[0]].symbols().rev());
                            Ok(Cell::plain(format!("{name} → {}", self.view.spell(cell[0]))))
                        }
                        None => Err(format!("no cell for {name} and {}", word.name)),
                    }
                }
                Symbol::Token(token) if word.token != Some(token) => {
                    Err(format!("{} is not {}", word.name, grammar[token].name))
                }
                // A `nonassoc` operator, or too deep a nesting: the table knows of neither.
                Symbol::Token(_) if word.is_refused => Err(tree.errors()[0].message().to_string()),
                Symbol::Token(TokenId::END) => Ok(Cell::styled(GOOD, "accept")),
                Symbol::Token(token) => {
                    rest = later;
                    let text = cut(&format!(" {:?}", word.text), EXCERPT);
                    let text = if grammar[token].is_declared { &text } else { "" };
                    Ok(Cell::plain(format!("match {}{text}", word.name)))
                }
            };
            let step = outcome.unwrap_or_else(|cause| {
                stack.clear();
                Cell::styled(BAD, format!("error: {cause}"))
            });
            grid.push([shown_stack, shown_input, step]);
        }
        grid
    }

    fn words<'a>(&self, tree: &'a Tree<'_>, interpreter: &Interpreter) -> Vec<Word<'a>> {
        let stop = tree.errors().first().map(|error| error.span().start);
        let tokens = tree.root().tokens().filter(|token| !token.is_skip());
        let words = tokens.map(|token| Word {
            token: interpreter.token(token.kind()).and_then(|id| self.tokens[id.index()]),
            name: interpreter.name(token.kind()),
            text: token.text(),
            is_refused: stop.is_some_and(|stop| token.span().end > stop),
        });
        let end =
            Word { token: Some(TokenId::END), name: "$", text: "", is_refused: stop.is_some() };
        words.chain([end]).collect()
    }

    /// The first of some names: at least one, and as many as fit.
    fn fitted<'a>(&self, mut names: impl ExactSizeIterator<Item = &'a str>) -> Cell {
        let mut text = names.next().unwrap_or_default().to_owned();
        while let Some(name) = names.next() {
            let ellipsis = if names.len() == 0 { 0 } else { " …".width() };
            if text.width() + 1 + name.width() + ellipsis > self.width {
                text.push_str(" …");
                break;
            }
            text.extend([" ", name]);
        }
        Cell::plain(cut(&text, self.width))
    }
}
