//! What `tree;` adds: `Kind`, and the typed views in `nodes`.

use std::collections::BTreeSet;

use ll1_rt::__private::{RawKind, kind};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{Context, docs, ident, number};
use crate::grammar::names;
use crate::machine::Getter;
use crate::syntax::rust;

pub fn items(cx: &Context<'_>) -> TokenStream {
    let all = 0..cx.kinds.list.len() as RawKind;
    // These never stand in a tree, or only as text that is no token.
    let is_shown = |raw: &RawKind| {
        ![kind::UNCLOSED, kind::MISALIGNED, kind::MIXED_TABS, kind::END].contains(raw)
    };
    let variants = all.clone().filter(is_shown).map(|raw| {
        let name = &cx.kinds.list[usize::from(raw)].name;
        let docs = docs(&match raw {
            kind::UNKNOWN => "Text that is no token.".to_owned(),
            kind::BLANK => {
                "A byte-order mark, or a line end or indentation that does not count.".to_owned()
            }
            kind::ERROR => "A node around tokens that fit nowhere.".to_owned(),
            _ if raw >= cx.kinds.first_node => format!("A node of `{name}`."),
            _ if name.contains('`') => format!("The token `` {name} ``."),
            _ => format!("The token `{name}`."),
        });
        let variant = variant(cx, raw);
        quote!(#docs #variant)
    });
    let (shown, names): (Vec<_>, Vec<_>) = all
        .clone()
        .filter(is_shown)
        .map(|raw| (variant(cx, raw), &cx.kinds.list[usize::from(raw)].name))
        .unzip();
    let by_number = all.map(|raw| {
        let raw = if is_shown(&raw) { raw } else { kind::UNKNOWN };
        let (variant, name) = (variant(cx, raw), &cx.kinds.list[usize::from(raw)].name);
        quote!((Kind::#variant, #name))
    });
    let numbers = (cx.kinds.first_node..cx.kinds.list.len() as RawKind).map(|raw| {
        let (name, raw) = (variant(cx, raw), number(raw));
        quote!(pub const #name: u16 = #raw;)
    });
    let structs = (cx.kinds.first_node..cx.kinds.list.len() as RawKind).map(|raw| view(cx, raw));
    let enums =
        cx.views.choices.iter().map(|(name, rule, kinds)| choice(cx, &ident(name), rule, kinds));
    quote! {
        /// The kinds of token and node in a tree.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u16)]
        #[non_exhaustive]
        pub enum Kind { #(#variants),* }

        impl Kind {
            /// The kind whose `as u16` is `number`.
            #[must_use]
            pub fn from_u16(number: u16) -> Option<Self> {
                const ALL: &[Kind] = &[#(Kind::#shown),*];
                ALL.get(usize::from(number)).copied()
            }

            /// The name as the grammar spells it.
            #[must_use]
            pub fn name(self) -> &'static str {
                const NAMES: &[&str] = &[#(#names),*];
                NAMES[self as usize]
            }
        }

        /// The kinds of node, as the runtime numbers them.
        mod node { #(#numbers)* }

        static KINDS: &[rt::KindInfo<Kind>] = &[#(#by_number),*];

        /// A typed view for each kind of node, with a getter for each binding.
        ///
        /// A view dereferences to its node. A getter may find nothing, since a broken tree may lack anything.
        pub mod nodes {
            use super::rt;
            #(#structs)*
            #(#enums)*
        }
    }
}

fn variant(cx: &Context<'_>, raw: RawKind) -> Ident {
    ident(&cx.kinds.list[usize::from(raw)].rust_name)
}

// A view may be called `Option` or `Some`, so its module spells out every path.
fn node_type() -> TokenStream {
    quote!(::ll1_rt::Node<'tree, super::Kind>)
}

fn view(cx: &Context<'_>, raw: RawKind) -> TokenStream {
    let (name, node) = (variant(cx, raw), node_type());
    let mut taken = names::Unique::default();
    taken.take("cast");
    let getters = cx
        .views
        .getters
        .get(&raw)
        .into_iter()
        .flatten()
        .filter(|(name, each)| *name != "_" && !each.kinds.is_empty());
    let getters = getters.map(|(binding, each)| getter(cx, binding, &taken.take(binding), each));
    let docs = docs(&format!("A node of `{}`.", cx.kinds.list[usize::from(raw)].name));
    quote! {
        #docs
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct #name<'tree>(#node);

        impl<'tree> #name<'tree> {
            /// This view of a node, if it is of this kind.
            pub fn cast(node: #node) -> rt::Option<Self> {
                (node.kind() == super::Kind::#name).then_some(Self(node))
            }
            #(#getters)*
        }

        impl<'tree> rt::Deref for #name<'tree> {
            type Target = #node;
            fn deref(&self) -> &Self::Target { &self.0 }
        }
    }
}

fn getter(cx: &Context<'_>, binding: &str, name: &str, getter: &Getter) -> TokenStream {
    let nodes: Vec<_> =
        getter.kinds.iter().copied().filter(|&raw| raw >= cx.kinds.first_node).collect();
    let choice = cx
        .views
        .choices
        .iter()
        .filter(|(.., kinds)| getter.kinds.is_subset(kinds))
        .min_by_key(|(.., kinds)| kinds.len());
    let cast = |view: Ident| {
        (quote!(#view<'tree>), quote!(.filter_map(|child| #view::cast(child.as_node()?))))
    };
    let (item, convert) = match (&nodes[..], choice) {
        ([], _) => (
            quote!(::ll1_rt::Token<'tree, super::Kind>),
            quote!(.filter_map(::ll1_rt::Element::as_token)),
        ),
        _ if nodes.len() < getter.kinds.len() => {
            (quote!(::ll1_rt::Element<'tree, super::Kind>), TokenStream::new())
        }
        (&[only], _) => cast(variant(cx, only)),
        (_, Some((choice, ..))) => cast(ident(choice)),
        (_, None) => (node_type(), quote!(.filter_map(::ll1_rt::Element::as_node))),
    };
    let mark = getter
        .binding
        .map(number)
        .map_or_else(|| quote!(rt::Option::None), |mark| quote!(rt::Option::Some(#mark)));
    let kinds = getter.kinds.iter().map(|&raw| variant(cx, raw));
    let children = quote!(rt::bound(self.0, #mark, &[#(super::Kind::#kinds),*]) #convert);
    let name = rust::variable(name).unwrap_or_else(|| format_ident!("binding"));
    if getter.is_many {
        let docs = docs(&format!("The children that `{binding}` binds."));
        quote!(#docs pub fn #name(self) -> impl rt::Iterator<Item = #item> { #children })
    } else {
        let docs = docs(&format!("The child that `{binding}` binds."));
        quote!(#docs pub fn #name(self) -> rt::Option<#item> { #children.next() })
    }
}

fn choice(cx: &Context<'_>, name: &Ident, rule: &str, kinds: &BTreeSet<RawKind>) -> TokenStream {
    let (variants, node): (Vec<_>, _) =
        (kinds.iter().map(|&raw| variant(cx, raw)).collect(), node_type());
    let words = kinds
        .iter()
        .map(|&raw| docs(&format!("A node of `{}`.", cx.kinds.list[usize::from(raw)].name)));
    let docs = docs(&format!("Any of the nodes that the alternatives of `{rule}` make."));
    quote! {
        #docs
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum #name<'tree> { #(#words #variants(#variants<'tree>)),* }

        impl<'tree> #name<'tree> {
            /// This view of a node, if it is of one of these kinds.
            pub fn cast(node: #node) -> rt::Option<Self> {
                match node.kind() {
                    #(super::Kind::#variants => rt::Option::Some(Self::#variants(#variants(node))),)*
                    _ => rt::Option::None,
                }
            }
        }

        impl<'tree> rt::Deref for #name<'tree> {
            type Target = #node;
            fn deref(&self) -> &Self::Target {
                match self { #(Self::#variants(view) => &view.0,)* }
            }
        }
    }
}
