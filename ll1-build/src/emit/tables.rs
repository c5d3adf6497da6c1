//! Constants and tables: the numbers of tokens, and the machine for errors and trees.

use std::fmt::Write as _;

use ll1_rt::__private::kind;
use proc_macro2::TokenStream;
use quote::quote;

use super::{Context, ident, number};
use crate::grammar::TokenId;
use crate::lexer::Trim;
use crate::machine::{LexerTables, Tables, first_skip, raw_kind};

pub fn items(cx: &Context<'_>) -> TokenStream {
    let (grammar, checked) = (&cx.checked.sound.grammar, cx.checked);
    let tables = Tables::new(
        grammar,
        &checked.automata,
        &checked.lexer.modes,
        grammar.tree.then_some((&cx.kinds, &cx.views)),
    );
    let constants =
        [kind::UNKNOWN].into_iter().chain(grammar.token_ids().map(raw_kind)).map(|kind| {
            let (name, kind) = (ident(&cx.kinds.list[usize::from(kind)].rust_name), number(kind));
            quote!(pub const #name: u16 = #kind;)
        });
    let words = tables.expectable.iter().map(|&id| {
        let (token, words) = (cx.token(id), &grammar[id].description);
        quote!((#token, #words))
    });
    let [code, cells, starts] =
        [&tables.code, &tables.cells, &tables.starts].map(|bytes| table(bytes));
    let brackets = pairs(cx, &tables.brackets);
    quote! {
        /// The kinds of token.
        mod token { #(#constants)* }

        /// The same rules as tables, for what the functions leave out: expected sets, and trees.
        static MACHINE: rt::Machine = rt::Machine {
            words: &[#(#words),*],
            brackets: #brackets,
            starts: #starts,
            code: #code,
            cells: #cells,
        };
    }
}

/// What the lexer's code refers to.
pub fn lexer_statics(cx: &Context<'_>, with_dfa: bool) -> TokenStream {
    let (grammar, lexer) = (&cx.checked.sound.grammar, &cx.checked.lexer);
    let mut statics = TokenStream::new();
    if !lexer.delimiters.is_empty() || with_dfa {
        let delimiters = lexer.delimiters.iter().map(|delimiter| {
            let (kind, closer, ignore_case) = (cx.token(delimiter.token), &delimiter.closer, delimiter.ignore_case);
            let trims = delimiter.around_group.iter().map(|trim| match trim {
                Trim::Count(count) => quote!(rt::Trim::Count(#count)),
                Trim::Among(chars) => quote!(rt::Trim::Among(#chars)),
            });
            let nests = optional(delimiter.nests.as_ref());
            quote!(rt::Delimiter { kind: #kind, closer: &[#(#closer),*], around_group: [#(#trims),*], nests: #nests, ignore_case: #ignore_case })
        });
        statics.extend(quote!(const DELIMITERS: &[rt::Delimiter] = &[#(#delimiters),*];));
    }
    if let Some(layout) = &grammar.layout {
        let [newline, indent, dedent] =
            [layout.newline, layout.indent, layout.dedent].map(|token| cx.token(token));
        let brackets = pairs(cx, &layout.brackets);
        statics.extend(quote!(static LAYOUT: rt::Layout = rt::Layout { newline: #newline, indent: #indent, dedent: #dedent, brackets: #brackets };));
    }
    if with_dfa {
        let LexerTables { ascii, unicode, states, moves, starts } = LexerTables::new(lexer);
        let [ascii, unicode, states, moves, starts] =
            [ascii, unicode, states, moves, starts].map(|bytes| table(&bytes));
        let first_skip = number(first_skip(grammar));
        statics.extend(quote! {
            /// The automaton again, for text in which the longest match keeps falling back.
            static DFA: rt::Dfa = rt::Dfa {
                ascii: #ascii, unicode: #unicode, states: #states, moves: #moves, starts: #starts,
                delimiters: DELIMITERS, first_skip: #first_skip, prelude: None, layout: None,
            };
        });
    }
    statics
}

fn optional(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

fn pairs(cx: &Context<'_>, pairs: &[(TokenId, TokenId)]) -> TokenStream {
    let (openers, closers): (Vec<_>, Vec<_>) =
        pairs.iter().map(|&(opener, closer)| (cx.token(opener), cx.token(closer))).unzip();
    quote!(&[#((#openers, #closers)),*])
}

/// A table, from a byte string in lines of moderate length.
pub fn table(bytes: &[u8]) -> TokenStream {
    const LINE: usize = 96;
    let (mut literal, mut line_start) = (String::from("b\""), 0);
    for &byte in bytes {
        if literal.len() - line_start >= LINE {
            literal.push_str("\\\n");
            line_start = literal.len();
        }
        match byte {
            0 => literal.push_str("\\0"),
            _ if byte.is_ascii_alphabetic() => literal.push(byte.into()),
            _ => _ = write!(literal, "\\x{byte:02X}"),
        }
    }
    let literal = crate::syntax::rust::tokens(&(literal + "\""));
    quote!(rt::Table::new(#literal))
}
