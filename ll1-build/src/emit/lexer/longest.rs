//! The function that finds the longest match in one mode.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::exits::{Bytes, Exits, Unicode};
use crate::diagnostic::listed;
use crate::emit::code::{Arm, Pattern, Scope, Stmt};
use crate::emit::flow::{self, Flow, States};
use crate::emit::{Context, docs, number};
use crate::grammar::Scope as TokenScope;
use crate::graph::{self, Walk};

/// A run is scanned 16 bytes at a time if its bytes, or all the others, make at most so many ranges.
const MOST_RANGES: usize = 5;

/// Runs of so few different bytes, such as digits or spaces, tend to be short.
const FEW_BYTES: usize = 16;

pub fn function(cx: &Context<'_>, exits: &[Exits], mode: usize, may_reread: bool) -> TokenStream {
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
