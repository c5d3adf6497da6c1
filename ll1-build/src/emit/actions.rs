//! The user's Rust: `use` trees, types, and a function for each action.
//!
//! For rustc to report an error at its place in the grammar, each piece has to stand at that line
//! and column of some file. Pieces lie too close for their signatures to fit between them. So the
//! file is one call of a macro, which takes all the pieces first and what surrounds each of them last.

use std::collections::BTreeMap;
use std::fmt::Write as _;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::types::Module;
use super::{Context, Files, UserCode};
use crate::grammar::{Action, Grammar, Part, ProductionId, Text, Type, Value, names};
use crate::source::{FileId, Sources, Span};
use crate::syntax::rust;

/// What an action's function takes.
pub struct Inputs<'g> {
    /// The parts whose bindings it mentions, each with its index.
    pub parts: Vec<(usize, &'g Part)>,
    pub span: bool,
    pub context: bool,
}

impl<'g> Inputs<'g> {
    pub fn of(grammar: &'g Grammar, production: ProductionId, action: &Action) -> Self {
        let mentions = |name: &str| rust::mentions(&action.code.text, name);
        let name_of =
            |part: &'g Part| part.binding.as_ref().map(|binding| binding.name.text.as_str());
        let parts = grammar[production].parts.iter().enumerate();
        let parts: Vec<_> = parts
            .filter(|(_, part)| name_of(part).is_some_and(|name| name != "_" && mentions(name)))
            .collect();
        let sees = |name: &str| {
            mentions(name) && parts.iter().all(|(_, part)| name_of(part) != Some(name))
        };
        let context = grammar.context.as_ref().map(|(name, _)| name.text.as_str());
        Self {
            span: sees("span") && context != Some("span"),
            context: context.is_some_and(sees),
            parts,
        }
    }
}

/// One token tree of the user's, and the items that are made around it.
struct Piece {
    code: String,
    /// How many characters of `code` come before what the user wrote.
    lead: usize,
    /// What stands before and after it, once for each item.
    items: Vec<(TokenStream, TokenStream)>,
}

pub struct Actions<'a> {
    cx: &'a Context<'a>,
    taken: names::Unique,
    functions: BTreeMap<ProductionId, Ident>,
    pieces: BTreeMap<Span, Piece>,
}

impl<'a> Actions<'a> {
    pub fn new(cx: &'a Context<'a>) -> Self {
        let mut actions = Self {
            cx,
            taken: names::Unique::default(),
            functions: BTreeMap::new(),
            pieces: BTreeMap::new(),
        };
        let (grammar, generics) = (&cx.checked.sound.grammar, cx.types.generics());
        for tree in &grammar.uses {
            actions.enclosed(tree, ['{', '}'], quote!(use));
        }
        for (declared, alias) in grammar.declared_types.iter().zip(&cx.types.aliases) {
            let parameters = declared.parameters.iter().filter_map(|name| rust::variable(name));
            actions.enclosed(
                &declared.code,
                ['(', ')'],
                quote!(pub(super) type #alias<#generics #(, #parameters)*> =),
            );
        }
        if let Some(ty) = &grammar.error_type {
            actions.enclosed(ty, ['(', ')'], quote!(pub(super) type error_type<#generics> =));
        }
        if let (Some((_, written)), Some((ty, elided))) = (&grammar.context, &cx.types.context) {
            let ty = Text { text: ty.to_string(), span: written.span };
            actions.enclosed(
                &ty,
                ['(', ')'],
                quote!(pub(super) type context_type<#generics #(, #elided)*> =),
            );
        }
        actions
    }

    fn enclosed(&mut self, code: &Text, [opener, closer]: [char; 2], before: TokenStream) {
        let ends_in_comment = code.text.lines().last().is_some_and(|line| line.contains("//"));
        let text =
            format!("{opener}{}{}{closer}", code.text, if ends_in_comment { "\n" } else { "" });
        self.add(code.span, text, 1, (before, quote!(;)));
    }

    fn add(&mut self, span: Span, code: String, lead: usize, item: (TokenStream, TokenStream)) {
        self.pieces.entry(span).or_insert(Piece { code, lead, items: Vec::new() }).items.push(item);
    }

    /// The function of a production. Without an action it gives its argument back, and is there so
    /// that a value of the wrong type is an error at the alternative.
    pub fn function(&mut self, id: ProductionId) -> TokenStream {
        let name = self.functions.get(&id).cloned().unwrap_or_else(|| self.declare(id));
        quote!(actions::#name)
    }

    fn declare(&mut self, id: ProductionId) -> Ident {
        let (grammar, types) = (&self.cx.checked.sound.grammar, &self.cx.types);
        let (production, generics) = (&grammar[id], types.generics());
        let rule = &grammar[production.rule];
        let number = rule.productions.iter().position(|&other| other == id).unwrap_or_default() + 1;
        let owner =
            names::snake(grammar[grammar.owner(production.rule)].own_name().unwrap_or_default());
        let name = format_ident!("{}", self.taken.take(format!("action_{owner}_{number}")));
        let ty = types.rust(&rule.ty, Module::Actions);
        self.functions.insert(id, name.clone());

        let Value::Action(action) = &production.value else {
            let given = types.rust(&grammar.type_of_parts(&production.parts), Module::Actions);
            let signature = quote!(#[inline] pub(super) fn #name<#generics>(v: #given) -> #ty);
            self.add(production.span, "{v}".to_owned(), 1, (signature, TokenStream::new()));
            return name;
        };
        let inputs = Inputs::of(grammar, id, action);
        let parts = inputs.parts.iter().filter_map(|(_, part)| {
            let binding = part.binding.as_ref()?;
            let (mutable, name) =
                (binding.mutable.then(|| quote!(mut)), rust::variable(&binding.name.text));
            let ty = types.rust(&grammar.type_of_part(part), Module::Actions);
            Some(quote!(#mutable #name: #ty))
        });
        let span = inputs.span.then(|| quote!(span: ::ll1_rt::Span));
        let context = grammar.context.as_ref().filter(|_| inputs.context).map(|(name, _)| {
            let (name, ty) = (rust::variable(&name.text), types.context_parameter(Module::Actions));
            quote!(#name: #ty)
        });
        let (parameters, error) = (parts.chain(span).chain(context), types.error(Module::Actions));
        let result = match action.fallible {
            true => quote!(-> ::core::result::Result<#ty, #error>),
            false if rule.ty == Type::UNIT => TokenStream::new(),
            false => quote!(-> #ty),
        };
        let signature = quote!(#[inline] pub(super) fn #name<#generics>(#(#parameters),*) #result);
        self.add(action.code.span, action.code.text.clone(), 0, (signature, TokenStream::new()));
        name
    }

    /// The items of the user's module, and the files that they include.
    pub fn finish(
        self,
        sources: &Sources,
        stem: &str,
        user_code: UserCode,
    ) -> (TokenStream, Files) {
        if user_code == UserCode::Inline || self.pieces.is_empty() {
            return (self.pieces.values().map(inline).collect(), Vec::new());
        }
        let mut by_file: BTreeMap<FileId, Vec<_>> = BTreeMap::new();
        self.pieces.iter().for_each(|(span, piece)| {
            by_file.entry(span.file).or_default().push((span.start, piece))
        });
        let file = |(file, pieces): (FileId, Vec<_>)| {
            let name = sources[file].name.file_name().unwrap_or_default().to_string_lossy();
            let path = if file == FileId::default() {
                format!("{stem}.ll.rs")
            } else {
                format!("{stem}.import-{}.{name}.rs", file.index())
            };
            (path, in_place(&sources[file].text, &pieces))
        };
        let files: Files = by_file.into_iter().map(file).collect();
        let paths = files.iter().map(|(path, _)| path);
        let items = quote! {
            /// Puts each piece of an included file between what goes before and after it.
            macro_rules! L {
                ([$($piece:tt)*] $([$([$($before:tt)*] [$($after:tt)*])*])*) => {
                    $($($($before)* $piece $($after)*)*)*
                };
            }
            #(include!(#paths);)*
        };
        (items, files)
    }
}

fn inline(piece: &Piece) -> TokenStream {
    let code = if piece.code.starts_with('(') {
        &piece.code[1..piece.code.len() - 1]
    } else {
        &piece.code
    };
    let code = rust::tokens(code);
    piece.items.iter().map(|(before, after)| quote!(#before #code #after)).collect()
}

/// The file in which each piece stands at its offset of `grammar`, or as soon after as there is room.
fn in_place(grammar: &str, pieces: &[(usize, &Piece)]) -> String {
    let advance = |(line, column): (usize, usize), text: &str| match text.rsplit_once('\n') {
        Some((before, last)) => (line + before.matches('\n').count() + 1, last.chars().count()),
        None => (line, column + text.chars().count()),
    };
    let mut file = String::from("L!{[");
    let (mut here, mut wanted, mut offset) = ((0, file.len()), (0, 0), 0);
    for &(start, piece) in pieces {
        (wanted, offset) = (advance(wanted, &grammar[offset..start]), start);
        let lines = "\n".repeat(wanted.0.saturating_sub(here.0));
        let spaces = " ".repeat(wanted.1.saturating_sub(advance(here, &lines).1 + piece.lead));
        for text in [&lines, &spaces, &piece.code] {
            here = advance(here, text);
            file.push_str(text);
        }
    }
    file.push_str("\n]\n// Above: the Rust of the grammar, each piece in its place. Below: what surrounds each.\n");
    for (_, piece) in pieces {
        let items = piece.items.iter().map(|(before, after)| quote!([#before] [#after]));
        _ = writeln!(file, "{}", quote!([#(#items)*]));
    }
    file + "}\n"
}
