//! What users call: `parse_*`, `prefix_*`, `tree_*` and `Parser`.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::types::Module;
use super::{Context, docs, number};
use crate::grammar::{RuleKind, names};
use crate::syntax::rust;

/// Takes each start rule's function for its value and, with `tree;`, for its tree.
pub fn items(cx: &Context<'_>, starts: &[Ident], tree_starts: &[Ident]) -> TokenStream {
    let entries = starts
        .iter()
        .enumerate()
        .flat_map(|(start, function)| entries(cx, start, function, tree_starts.get(start)));
    let (functions, methods): (Vec<_>, Vec<_>) = entries.unzip();
    quote! {
        #(#functions)*

        /// A parser for one input, with limits other than the usual ones.
        #[derive(Clone, Copy, Debug)]
        #[must_use]
        pub struct Parser<'input> {
            input: &'input str,
            limits: rt::Limits,
        }

        impl<'input> Parser<'input> {
            /// A parser for `input`, with the usual limits.
            pub fn new(input: &'input str) -> Self {
                Self { input, limits: rt::Limits::DEFAULT }
            }

            /// Sets how deep brackets and blocks may nest. The default is 256.
            pub fn max_depth(mut self, levels: usize) -> Self {
                self.limits.depth = levels;
                self
            }

            /// Sets how much stack nesting may use. The default is 768 KiB.
            pub fn max_stack(mut self, bytes: usize) -> Self {
                self.limits.stack = bytes;
                self
            }

            /// Bounds the rounds of one recursive list, for values that drop recursively. By default
            /// there is no bound. A tree is flat, and ignores it.
            pub fn max_chain(mut self, rounds: usize) -> Self {
                self.limits.chain = rounds;
                self
            }

            #(#methods)*
        }
    }
}

/// Each function for one start rule, with its method.
fn entries(
    cx: &Context<'_>,
    start: usize,
    rule_function: &Ident,
    tree_function: Option<&Ident>,
) -> Vec<(TokenStream, TokenStream)> {
    let (grammar, types) = (&cx.checked.sound.grammar, &cx.types);
    let rule = &grammar[grammar.starts[start]];
    let own_docs = match &rule.kind {
        RuleKind::Named { docs, .. } if !docs.is_empty() => quote!(#(#[doc = #docs])* #[doc = ""]),
        _ => TokenStream::new(),
    };
    let (name, stem, index) = (&rule.name, names::snake(&rule.name), number(start));
    let (ty, error, lifetimes) =
        (types.rust(&rule.ty, Module::Parser), types.error(Module::Parser), &types.lifetimes);
    let mode =
        number(cx.checked.lexer.modes.at(cx.checked.automata.starts[start], 0).unwrap_or_default());
    let context = grammar.context.as_ref().map(|(name, _)| {
        let is_free = !["input", "p", "_"].contains(&name.text.as_str());
        rust::variable(&name.text).filter(|_| is_free).unwrap_or_else(|| format_ident!("context"))
    });
    let parameter = types.context_parameter(Module::Parser).map(|ty| quote!(#context: #ty));

    let entry = |verb: &str, summary: String, value: TokenStream, finish: TokenStream| {
        let function = format_ident!("{verb}_{stem}");
        let errors = "# Errors\n\nAt the first token that cannot come where it does, if an action fails, or past a limit.";
        let (docs, method_docs) = (
            docs(&format!("{summary}\n\n{errors}")),
            docs(&format!("[`{function}`], with these limits.")),
        );
        let result = quote!(Result<#value, ::ll1_rt::Error<#error>>);
        let free = quote! {
            #own_docs #docs
            pub fn #function<'input, #(#lifetimes),*>(input: &'input str, #parameter) -> #result {
                Parser::new(input).#function(#context)
            }
        };
        let method = quote! {
            #method_docs
            pub fn #function<#(#lifetimes),*>(self, #parameter) -> #result {
                let mut p = rt::Cursor::new(self.input, lexer::Lexer::new(), #mode, self.limits);
                let value = rules::#rule_function(&mut p, #context);
                p.#finish(value, &MACHINE, #index)
            }
        };
        (free, method)
    };
    let prefix = format!(
        "Parses `{name}` at the start of `input`, as far as the text continues it, and gives the rest too."
    );
    let mut entries = vec![
        entry("parse", format!("Parses all of `input` as `{name}`."), ty.clone(), quote!(whole)),
        entry("prefix", prefix, quote!((#ty, &'input str)), quote!(prefix)),
    ];
    if let Some(tree_function) = tree_function {
        let function = format_ident!("tree_{stem}");
        let summary = docs(&format!(
            "The lossless tree of `input` as `{name}`, with all its errors. It runs no action."
        ));
        let method_docs = docs(&format!("[`{function}`], with these limits."));
        let free = quote! {
            #own_docs #summary
            #[must_use]
            pub fn #function(input: &str) -> ::ll1_rt::Tree<'_, Kind> {
                Parser::new(input).#function()
            }
        };
        let method = quote! {
            #method_docs
            #[must_use]
            pub fn #function(self) -> ::ll1_rt::Tree<'input, Kind> {
                let mut p = rt::TreeCursor::for_tree(self.input, lexer::Lexer::new(), #mode, self.limits);
                let outcome = trees::#tree_function(&mut p);
                ::ll1_rt::Tree::new(p.into_tree(outcome, &MACHINE, #index), KINDS)
            }
        };
        entries.push((free, method));
    }
    entries
}
