//! The user's types, as aliases that the rest of the generated code can name.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};

use crate::grammar::{Grammar, Type, names};
use crate::syntax::rust;

/// The module in which a type is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Module {
    /// Beside the user's names, which may hide any of the usual ones.
    Actions,
    Parser,
}

pub struct Types<'g> {
    grammar: &'g Grammar,
    /// For each declared type.
    pub aliases: Vec<Ident>,
    /// The lifetimes that the `context` names, other than `'input`. Types may use them.
    pub lifetimes: Vec<syn::Lifetime>,
    /// The type of the `context` with a name for each elided lifetime, as an alias needs, and those names.
    pub context: Option<(TokenStream, Vec<syn::Lifetime>)>,
}

impl<'g> Types<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let mut taken = names::Unique::default();
        let alias = |declared: &crate::grammar::DeclaredType| {
            format_ident!(
                "{}",
                taken.take(format!("type_of_{}", names::snake(&declared.rule_name)))
            )
        };
        let mut found = Lifetimes::default();
        let context =
            grammar.context.as_ref().map(|(_, ty)| found.name_all(rust::tokens(&ty.text)));
        let aliases = grammar.declared_types.iter().map(alias).collect();
        Self {
            grammar,
            aliases,
            lifetimes: found.named,
            context: context.map(|ty| (ty, found.elided)),
        }
    }

    /// The lifetimes that every function and alias has.
    pub fn generics(&self) -> TokenStream {
        let lifetimes = &self.lifetimes;
        quote!('input #(, #lifetimes)*)
    }

    pub fn rust(&self, ty: &Type, module: Module) -> TokenStream {
        let (inner, is_exposed) = (|ty: &Type| self.rust(ty, module), module == Module::Actions);
        let (name, argument) = match ty {
            Type::Text if is_exposed => return quote!(&'input ::core::primitive::str),
            Type::Text => return quote!(&'input str),
            Type::Tuple(types) => {
                let types = types.iter().map(inner);
                return quote!((#(#types),*));
            }
            Type::Declared(number, arguments) => {
                return self.alias(&self.aliases[*number], arguments.iter().map(inner), module);
            }
            Type::Option(ty) => {
                (if is_exposed { quote!(::core::option::Option) } else { quote!(Option) }, ty)
            }
            Type::Vec(ty) => {
                (if is_exposed { quote!(::ll1_rt::__private::Vec) } else { quote!(rt::Vec) }, ty)
            }
            Type::Spanned(ty) => (quote!(::ll1_rt::Spanned), ty),
        };
        let argument = inner(argument);
        quote!(#name<#argument>)
    }

    fn alias(
        &self,
        name: &Ident,
        arguments: impl Iterator<Item = TokenStream>,
        module: Module,
    ) -> TokenStream {
        let (path, generics) =
            ((module == Module::Parser).then(|| quote!(actions::)), self.generics());
        quote!(#path #name<#generics #(, #arguments)*>)
    }

    /// The error type of fallible actions.
    pub fn error(&self, module: Module) -> TokenStream {
        match (&self.grammar.error_type, module) {
            (Some(_), _) => self.alias(&format_ident!("error_type"), std::iter::empty(), module),
            (None, Module::Actions) => quote!(::ll1_rt::__private::String),
            (None, Module::Parser) => quote!(rt::String),
        }
    }

    /// The type of the `context`, as a parameter has it.
    pub fn context_parameter(&self, module: Module) -> Option<TokenStream> {
        let (_, elided) = self.context.as_ref()?;
        Some(self.alias(&format_ident!("context_type"), elided.iter().map(|_| quote!('_)), module))
    }
}

#[derive(Default)]
struct Lifetimes {
    named: Vec<syn::Lifetime>,
    elided: Vec<syn::Lifetime>,
}

impl Lifetimes {
    fn fresh(&mut self) -> TokenStream {
        let lifetime =
            syn::Lifetime::new(&format!("'_{}", self.elided.len()), proc_macro2::Span::call_site());
        self.elided.push(lifetime.clone());
        lifetime.into_token_stream()
    }

    /// The arguments and the result of a function type elide by rules of their own, and stay as they are.
    fn name_all(&mut self, ty: TokenStream) -> TokenStream {
        let mut out = TokenStream::new();
        let mut tokens = ty.into_iter().peekable();
        let is_punct = |token: &TokenTree, c: char| matches!(token, TokenTree::Punct(punct) if punct.as_char() == c);
        let is_parens = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis);
        while let Some(token) = tokens.next() {
            match &token {
                TokenTree::Ident(word)
                    if word == "for" || (word != "mut" && tokens.peek().is_some_and(is_parens)) =>
                {
                    out.extend([token].into_iter().chain(tokens));
                    break;
                }
                TokenTree::Group(group) => {
                    Group::new(group.delimiter(), self.name_all(group.stream())).to_tokens(&mut out)
                }
                _ if is_punct(&token, '&')
                    && !tokens.peek().is_some_and(|next| is_punct(next, '\'')) =>
                {
                    let lifetime = self.fresh();
                    out.extend(quote!(& #lifetime));
                }
                TokenTree::Punct(mark) if mark.as_char() == '\'' => match tokens.next() {
                    Some(TokenTree::Ident(name)) if name != "_" => {
                        let is_known = name == "input"
                            || name == "static"
                            || self.named.iter().any(|known| known.ident == name);
                        let lifetime = syn::Lifetime { apostrophe: mark.span(), ident: name };
                        lifetime.to_tokens(&mut out);
                        self.named.extend((!is_known).then_some(lifetime));
                    }
                    _ => out.extend(self.fresh()),
                },
                _ => token.to_tokens(&mut out),
            }
        }
        out
    }
}
