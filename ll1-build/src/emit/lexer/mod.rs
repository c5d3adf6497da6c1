//! The lexer as code: a jump on the first byte, then tight loops.

mod exits;
mod longest;

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::{Context, number, tables};
use crate::grammar::{Scope, TokenId};
use crate::lexer::{DEAD, Lexer};
use crate::machine::first_skip;
use exits::Exits;

pub fn module(cx: &Context<'_>) -> TokenStream {
    let (grammar, lexer) = (&cx.checked.sound.grammar, &cx.checked.lexer);
    let may_reread = lexer.dfa.may_reread(lexer.alphabet.len);
    let mut class_tables = Vec::new();
    let exits: Vec<_> = (0..lexer.lean.states.len())
        .map(|state| Exits::of(lexer, state, &mut class_tables))
        .collect();
    let functions =
        (0..lexer.modes.list.len()).map(|mode| longest::function(cx, &exits, mode, may_reread));
    let class_tables = class_tables.iter().enumerate().map(|(number, bytes)| {
        let (name, table) = (format_ident!("CLASSES_{number}"), tables::table(bytes));
        quote!(static #name: rt::Table<2> = #table;)
    });

    let guard = may_reread.then(|| quote!(&mut self.0,));
    let in_mode = |mode: usize| {
        let (function, finish) = (format_ident!("longest_{mode}"), finish(cx, mode));
        let longest = quote!(#function(#guard input, start));
        if finish.is_empty() {
            longest
        } else {
            quote!(match #longest { #(#finish)* token => token })
        }
    };
    let lex = by_mode(lexer, in_mode);
    let (declaration, new, detour) = match may_reread {
        true => (
            quote!(
                pub(super) struct Lexer(rt::TableLexer);
            ),
            quote!(Self(rt::TableLexer::new(&DFA))),
            Some(quote!(if self.0.has_read(start) {
                return rt::Lexer::lex(&mut self.0, input, start, mode);
            })),
        ),
        false => (
            quote!(
                pub(super) struct Lexer;
            ),
            quote!(Self),
            None,
        ),
    };
    let first_skip = number(first_skip(grammar));
    let prelude = lexer
        .modes
        .prelude
        .map(number)
        .map(|mode| quote!(#[inline] fn prelude(&self) -> Option<rt::Mode> { Some(#mode) }));
    // With `layout`, what a byte is depends on the line.
    let shortcut = match grammar.layout {
        Some(_) => quote!(
            #[inline]
            fn layout(&self) -> Option<&'static rt::Layout> {
                Some(&LAYOUT)
            }
        ),
        None => {
            let body = by_mode(lexer, |mode| lone_bytes(cx, mode));
            quote!(#[inline] fn lone_byte(&self, byte: u8, mode: rt::Mode) -> rt::RawKind { #body })
        }
    };
    let statics = tables::lexer_statics(cx, may_reread);
    quote! {
        /// The tokens' automaton, as code.
        mod lexer {
            use super::{rt, token};

            #declaration
            impl Lexer {
                #[inline]
                pub(super) fn new() -> Self { #new }
            }
            impl rt::Lexer for Lexer {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn lex(&mut self, input: &str, start: usize, mode: rt::Mode) -> (rt::RawKind, usize) {
                    #detour
                    #lex
                }
                #[inline]
                fn is_skip(&self, kind: rt::RawKind) -> bool { kind >= #first_skip }
                #prelude
                #shortcut
            }
            #(#functions)*
            #(#class_tables)*
            #statics
        }
    }
}

/// Chooses among the code of each mode.
fn by_mode(lexer: &Lexer, code: impl Fn(usize) -> TokenStream) -> TokenStream {
    let first = code(0);
    let (modes, others): (Vec<_>, Vec<_>) =
        (1..lexer.modes.list.len()).map(|mode| (number(mode), code(mode))).unzip();
    if modes.is_empty() { first } else { quote!(match mode { #(#modes => #others,)* _ => #first }) }
}

/// The tokens of one byte with which no longer token starts.
fn lone_bytes(cx: &Context<'_>, mode: usize) -> TokenStream {
    let (grammar, Lexer { dfa, alphabet, .. }) = (&cx.checked.sound.grammar, &cx.checked.lexer);
    let pairs = (0..128).filter_map(|byte: u8| {
        let state =
            &dfa.states[dfa.states[dfa.starts[mode]].target(alphabet.class_of(byte.into()))];
        let is_plain = |&token: &TokenId| {
            grammar[token].scope != Scope::Skip && grammar[token].closer.is_none()
        };
        let token = state.accepts.filter(|token| is_plain(token) && state.moves == [(0, DEAD)])?;
        let (byte, token) = (Literal::byte_character(byte), cx.token(token));
        Some(quote!((#byte, #token)))
    });
    quote!({
        static KINDS: [rt::RawKind; 256] = rt::by_byte(&[#(#pairs),*]);
        KINDS[usize::from(byte)]
    })
}

/// The arms for the matches that are not yet the token: names that may be keywords, and openers.
fn finish(cx: &Context<'_>, mode: usize) -> Vec<TokenStream> {
    let (grammar, lexer) = (&cx.checked.sound.grammar, &cx.checked.lexer);
    let keywords = lexer.keywords[mode].chunk_by(|a, b| a.0 == b.0).map(|keywords| {
        let arms = keywords.iter().map(|&(_, keyword)| {
            let (text, token) = (grammar[keyword].literal().unwrap_or_default(), cx.token(keyword));
            let (len, text) = (number(text.len()), Literal::byte_string(text.as_bytes()));
            if grammar.ignore_case {
                quote!(#len if word.eq_ignore_ascii_case(#text) => #token,)
            } else {
                quote!(#text => #token,)
            }
        });
        let (name, key) = (
            cx.token(keywords[0].0),
            if grammar.ignore_case { quote!(word.len()) } else { quote!(word) },
        );
        quote!((#name, end) => {
            let word = &input.as_bytes()[start..end];
            let kind = match #key { #(#arms)* _ => #name };
            (kind, end)
        })
    });
    let delimiters = lexer
        .delimiters
        .iter()
        .enumerate()
        .filter(|(_, each)| lexer.modes.list[mode].tokens.contains(each.token));
    let openers = delimiters.map(|(at, delimiter)| {
        let (token, at) = (cx.token(delimiter.token), number(at));
        quote!((#token, end) => DELIMITERS[#at].close(input, start, end),)
    });
    keywords.chain(openers).collect()
}
