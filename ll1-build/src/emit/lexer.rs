//! The lexer as code: a jump on the first byte, then tight loops.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::code::{Arm, Pattern, Scope, Stmt};
use super::flow::{self, Flow, States};
use super::{Context, docs, number, tables};
use crate::diagnostic::listed;
use crate::grammar::{Scope as TokenScope, TokenId};
use crate::graph::{self, Walk};
use crate::lexer::{DEAD, Lexer};
use crate::machine::{first_skip, unicode_table};

/// A run is scanned 16 bytes at a time if its bytes, or all the others, make at most so many ranges.
const MOST_RANGES: usize = 5;

/// Runs of so few different bytes, such as digits or spaces, tend to be short.
const FEW_BYTES: usize = 16;

pub fn module(cx: &Context<'_>) -> TokenStream {
    let (grammar, lexer) = (&cx.checked.sound.grammar, &cx.checked.lexer);
    let may_reread = lexer.dfa.may_reread(lexer.alphabet.len);
    let mut class_tables = Vec::new();
    let exits: Vec<_> = (0..lexer.lean.states.len())
        .map(|state| Exits::of(lexer, state, &mut class_tables))
        .collect();
    let functions = (0..lexer.modes.list.len()).map(|mode| function(cx, &exits, mode, may_reread));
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
            grammar[token].scope != TokenScope::Skip && grammar[token].closer.is_none()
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

/// Inclusive ranges of bytes.
type Bytes = Vec<(u8, u8)>;

/// The ways out of a state.
#[derive(Default)]
struct Exits {
    /// The bytes on which it stays.
    run: Bytes,
    ascii: BTreeMap<usize, Bytes>,
    unicode: Unicode,
}

/// Where the characters beyond ASCII lead, if not back to the state.
#[derive(Default)]
enum Unicode {
    #[default]
    Nowhere,
    All(usize),
    /// A table gives an index into these targets.
    Some(usize, Vec<usize>),
}

impl Exits {
    fn of(Lexer { alphabet, lean, .. }: &Lexer, number: usize, tables: &mut Vec<Vec<u8>>) -> Self {
        let (state, mut exits) = (&lean.states[number], Self::default());
        let add = |ranges: &mut Bytes, low: u8, high: u8| match ranges.last_mut() {
            Some(last) if last.1 + 1 == low => last.1 = high,
            _ => ranges.push((low, high)),
        };
        let ascii = &alphabet.ranges[..=alphabet.ranges.len() - alphabet.unicode().len()];
        for pair in ascii.windows(2) {
            let (low, high, target) =
                (pair[0].0 as u8, (pair[1].0 - 1) as u8, state.target(pair[0].1));
            match target {
                DEAD => {}
                _ if target == number => add(&mut exits.run, low, high),
                _ => add(exits.ascii.entry(target).or_default(), low, high),
            }
        }
        let mut targets = vec![DEAD];
        let mut index_of = vec![None; alphabet.len];
        let mut index = |class: usize| {
            *index_of[class].get_or_insert_with(|| {
                let target = state.target(class);
                targets.extend((!targets.contains(&target)).then_some(target));
                targets.iter().position(|&other| other == target).unwrap_or_default()
            })
        };
        let ranges: Vec<_> =
            alphabet.unicode().iter().map(|&(start, class)| (start, index(class))).collect();
        match targets[..] {
            [DEAD] => {}
            [_, only] if ranges.iter().all(|&(_, index)| index == 1) && only == number => {
                add(&mut exits.run, 0x80, 0xFF)
            }
            [_, only] if ranges.iter().all(|&(_, index)| index == 1) => {
                exits.unicode = Unicode::All(only)
            }
            _ => {
                let table = unicode_table(ranges.into_iter());
                tables.extend((!tables.contains(&table)).then(|| table.clone()));
                exits.unicode = Unicode::Some(
                    tables.iter().position(|other| *other == table).unwrap_or_default(),
                    targets,
                );
            }
        }
        exits
    }

    /// One entry for each jump.
    fn targets(&self) -> Vec<usize> {
        let unicode = match &self.unicode {
            Unicode::Nowhere => &[],
            Unicode::All(target) => std::slice::from_ref(target),
            Unicode::Some(_, targets) => &targets[1..],
        };
        self.ascii.keys().chain(unicode).copied().collect()
    }
}

fn function(cx: &Context<'_>, exits: &[Exits], mode: usize, may_reread: bool) -> TokenStream {
    let (grammar, lexer) = (&cx.checked.sound.grammar, &cx.checked.lexer);
    let dfa = &lexer.lean;
    let graph: Vec<_> = exits.iter().map(Exits::targets).collect();
    let states = Walk::new(&graph, [dfa.starts[mode]]).order;
    let mut numbers = vec![0; graph.len()];
    states.iter().enumerate().for_each(|(number, &state)| numbers[state] = number);
    let successors: Vec<Vec<_>> = states
        .iter()
        .map(|&state| graph[state].iter().map(|&target| numbers[target]).collect())
        .collect();
    let accepting = states.iter().copied().filter(|&state| dfa.states[state].accepts.is_some());
    let after_match = graph::reachable(&graph, accepting);
    let falls_back =
        states.iter().any(|&state| after_match[state] && dfa.states[state].accepts.is_none());

    let mut writer = Writer {
        cx,
        exits,
        states: &states,
        numbers: &numbers,
        after_match: &after_match,
        may_reread,
        scope: Scope::default(),
    };
    let mut body = Vec::new();
    flow::write(&mut writer, &successors, Vec::new(), &mut body);
    let body = writer.scope.print(&body);
    let longest = falls_back.then(|| quote!(let mut longest = (token::UNKNOWN, start);));
    let local = lexer.modes.list[mode]
        .tokens
        .iter()
        .filter(|&token| matches!(grammar[token].scope, TokenScope::Local | TokenScope::Raw));
    let local = listed(local.map(|token| format!("`{}`", grammar[token].name)), "and");
    let docs = docs(&match local.is_empty() {
        _ if lexer.modes.prelude == Some(mode) => {
            "The longest match at the start of the input.".to_owned()
        }
        true => "The longest match at `start`.".to_owned(),
        false => format!("The longest match at `start`, where {local} can come."),
    });
    let (name, guard) =
        (format_ident!("longest_{mode}"), may_reread.then(|| quote!(table: &mut rt::TableLexer,)));
    let inline = if lexer.modes.are_several() {
        quote!(#[inline])
    } else {
        quote!(#[cfg_attr(not(debug_assertions), inline(always))])
    };
    quote! {
        #docs #inline
        fn #name(#guard input: &str, start: usize) -> (rt::RawKind, usize) {
            let bytes = input.as_bytes();
            if start >= bytes.len() { return (token::END_OF_INPUT, start); }
            let mut at = start;
            #longest
            #body
        }
    }
}

struct Writer<'a> {
    cx: &'a Context<'a>,
    exits: &'a [Exits],
    /// The DFA's state for each node of the flow, and the inverse.
    states: &'a [usize],
    numbers: &'a [usize],
    /// For each state, whether some token can have ended before it.
    after_match: &'a [bool],
    may_reread: bool,
    scope: Scope,
}

impl States for Writer<'_> {
    fn scope(&mut self) -> &mut Scope {
        &mut self.scope
    }

    fn write(&mut self, flow: &mut Flow, node: usize, _: Vec<Ident>, out: &mut Vec<Stmt>) {
        let state = self.states[node];
        let exits = &self.exits[state];
        out.extend((!exits.run.is_empty()).then(|| Stmt::Plain(scan(&exits.run))));
        let mut arms = Vec::new();
        for (&target, bytes) in &exits.ascii {
            let pattern = match bytes[..] {
                [(low, high)] if low == high => {
                    let byte = Literal::byte_character(low);
                    Pattern::Value(quote!(Some(#byte)))
                }
                _ => Pattern::Test(some_of(bytes)),
            };
            arms.push(Arm { pattern, body: self.go(flow, state, target, quote!(at += 1;)) });
        }
        match &exits.unicode {
            Unicode::Nowhere => {}
            &Unicode::All(target) => {
                let body = self.go(flow, state, target, quote!(at = rt::char_end(first, at);));
                arms.push(Arm { pattern: Pattern::Binding(quote!(Some(first @ 0x80..))), body });
            }
            Unicode::Some(table, targets) => {
                let arm = |(class, &target)| {
                    let class = number(class);
                    Arm {
                        pattern: Pattern::Value(quote!(#class)),
                        body: self.go(flow, state, target, quote!(at = end;)),
                    }
                };
                let mut classes: Vec<_> = targets.iter().enumerate().skip(1).map(arm).collect();
                classes.push(Arm { pattern: Pattern::Otherwise, body: self.stop(state) });
                let table = format_ident!("CLASSES_{table}");
                let lookup =
                    Stmt::Plain(quote!(let (class, end) = rt::char_class(#table, input, at);));
                arms.push(Arm {
                    pattern: Pattern::Test(quote!(Some(0x80..))),
                    body: vec![lookup, Stmt::Match { on: quote!(class), arms: classes }],
                });
            }
        }
        if arms.is_empty() {
            return out.extend(self.stop(state));
        }
        arms.push(Arm { pattern: Pattern::Otherwise, body: self.stop(state) });
        out.push(Stmt::Match { on: quote!(rt::byte(bytes, at)), arms });
    }
}

impl Writer<'_> {
    fn accepted(&self, state: usize) -> Option<TokenStream> {
        self.cx.checked.lexer.lean.states[state].accepts.map(|token| self.cx.token(token))
    }

    fn go(&mut self, flow: &mut Flow, state: usize, target: usize, step: TokenStream) -> Vec<Stmt> {
        let token = self.accepted(state).filter(|_| self.accepted(target).is_none()).into_iter();
        let mut body = vec![Stmt::Plain(quote!(#(longest = (#token, at);)* #step))];
        let node = self.numbers[target];
        flow.jump(self, node, Vec::new(), &mut body);
        body
    }

    fn stop(&self, state: usize) -> Vec<Stmt> {
        vec![Stmt::Return(match self.accepted(state) {
            Some(token) => quote!((#token, at)),
            None if !self.after_match[state] => quote!((token::UNKNOWN, at)),
            None if self.may_reread => quote!(table.fall_back(longest, at)),
            None => quote!(rt::fall_back(longest, at)),
        })]
    }
}

fn byte(byte: u8) -> Literal {
    if byte.is_ascii() { Literal::byte_character(byte) } else { Literal::u8_unsuffixed(byte) }
}

fn some_of(bytes: &Bytes) -> TokenStream {
    let ranges = bytes.iter().map(|&(low, high)| {
        let (first, last) = (byte(low), byte(high));
        if low == high { quote!(#first) } else { quote!(#first..=#last) }
    });
    quote!(Some(#(#ranges)|*))
}

/// Moves past a run of these bytes.
fn scan(run: &Bytes) -> TokenStream {
    let edges = run.iter().flat_map(|&(low, high)| [i32::from(low) - 1, i32::from(high) + 1]);
    let edges: Vec<_> = [0].into_iter().chain(edges).chain([255]).collect();
    let others: Bytes = edges
        .chunks(2)
        .filter(|gap| gap[0] <= gap[1])
        .map(|gap| (gap[0] as u8, gap[1] as u8))
        .collect();
    let cost = |ranges: &Bytes| {
        ranges.iter().map(|(low, high)| if low == high { 1 } else { 2 }).sum::<usize>()
    };
    let (function, ranges) = match run.iter().map(|&(low, high)| usize::from(high - low) + 1).sum()
    {
        ..=FEW_BYTES => (quote!(while_few), run),
        _ if cost(run) <= cost(&others) => (quote!(while_in), run),
        _ => (quote!(until_in), &others),
    };
    if ranges.len() > MOST_RANGES {
        let pattern = some_of(run);
        return quote!(while matches!(rt::byte(bytes, at), #pattern) {
            at += 1;
        });
    }
    let (lows, highs): (Vec<_>, Vec<_>) =
        ranges.iter().map(|&(low, high)| (byte(low), byte(high))).unzip();
    quote!(at = rt::scan::#function(bytes, at, [#((#lows, #highs)),*]);)
}
