//! Runs a grammar with no Rust compiler: the runtime's machine, on tables made in this process.

use ll1_rt::__private::{self as rt, Limits, Machine, RawKind, Table, TableLexer, kind};
use ll1_rt::Tree;

use super::{Kinds, LexerTables, Tables, Views, first_skip, raw_kind};
use crate::grammar::{Grammar, TokenId};
use crate::lexer::{Delimiter, Lexer, Trim};
use crate::rewrite::Automata;

/// A parser for one grammar. Its tables are never freed, because errors and trees borrow their
/// words for `'static`, as they do from generated code.
#[derive(Clone, Copy, Debug)]
pub struct Interpreter {
    machine: Machine,
    dfa: &'static rt::Dfa,
    kinds: &'static [(RawKind, &'static str)],
    first_node: RawKind,
}

/// The tree of one input, and the tokens that each of its errors expects.
#[derive(Debug)]
pub struct Outcome<'input> {
    pub tree: Tree<'input, RawKind>,
    pub expected: Vec<Vec<TokenId>>,
}

fn table<const N: usize>(bytes: Vec<u8>) -> Table<N> {
    Table::new(bytes.leak())
}

fn text(text: &str) -> &'static str {
    text.to_owned().leak()
}

fn list<T>(items: impl Iterator<Item = T>) -> &'static [T] {
    items.collect::<Vec<_>>().leak()
}

fn pairs(pairs: &[(TokenId, TokenId)]) -> &'static [(RawKind, RawKind)] {
    list(pairs.iter().map(|&(opener, closer)| (raw_kind(opener), raw_kind(closer))))
}

fn delimiter(owned: &Delimiter) -> rt::Delimiter {
    rt::Delimiter {
        kind: raw_kind(owned.token),
        closer: list(owned.closer.iter().map(|piece| text(piece))),
        around_group: owned.around_group.each_ref().map(|trim| match trim {
            Trim::Count(count) => rt::Trim::Count(*count),
            Trim::Among(chars) => rt::Trim::Among(text(chars)),
        }),
        nests: owned.nests.as_deref().map(text),
        ignore_case: owned.ignore_case,
    }
}

impl Interpreter {
    pub fn new(grammar: &Grammar, automata: &Automata, lexer: &Lexer) -> Self {
        let kinds = Kinds::new(grammar);
        let tables =
            Tables::new(grammar, automata, &lexer.modes, Some((&kinds, &Views::default())));
        let machine = Machine {
            code: table(tables.code),
            cells: table(tables.cells),
            starts: table(tables.starts),
            words: list(
                tables
                    .expectable
                    .iter()
                    .map(|&token| (raw_kind(token), text(&grammar[token].description))),
            ),
            brackets: pairs(&tables.brackets),
        };
        let layout = grammar.layout.as_ref().map(|layout| {
            let [newline, indent, dedent] =
                [layout.newline, layout.indent, layout.dedent].map(raw_kind);
            &*Box::leak(Box::new(rt::Layout {
                newline,
                indent,
                dedent,
                brackets: pairs(&layout.brackets),
            }))
        });
        let LexerTables { ascii, unicode, states, moves, starts } = LexerTables::new(lexer);
        let dfa = rt::Dfa {
            ascii: table(ascii),
            unicode: table(unicode),
            states: table(states),
            moves: table(moves),
            starts: table(starts),
            delimiters: list(lexer.delimiters.iter().map(delimiter)),
            first_skip: first_skip(grammar),
            prelude: lexer.modes.prelude.map(|mode| mode as rt::Mode),
            layout,
        };
        let names = list((0..).zip(&kinds.list).map(|(number, kind)| (number, text(&kind.name))));
        Self { machine, dfa: Box::leak(Box::new(dfa)), kinds: names, first_node: kinds.first_node }
    }

    /// Parses by the start rule of this number, as `tree_*` does with its default limits.
    pub fn parse<'input>(&self, start: usize, input: &'input str) -> Outcome<'input> {
        let mut parsed = rt::parse_tree(
            &self.machine,
            start,
            input,
            TableLexer::new(self.dfa),
            Limits::DEFAULT.depth,
        );
        let tokens =
            |kinds: Vec<RawKind>| kinds.into_iter().filter_map(|kind| self.token(kind)).collect();
        let expected = std::mem::take(&mut parsed.expected).into_iter().map(tokens).collect();
        Outcome { tree: Tree::new(parsed, self.kinds), expected }
    }

    /// A kind of token or node, as the grammar spells it.
    pub fn name(&self, kind: RawKind) -> &'static str {
        self.kinds[usize::from(kind)].1
    }

    /// The grammar's token of this kind, if it is one.
    pub fn token(&self, kind: RawKind) -> Option<TokenId> {
        (kind::END..self.first_node)
            .contains(&kind)
            .then(|| TokenId::new(usize::from(kind - kind::END)))
    }
}
