//! Handles to the nodes and tokens of a tree.

use alloc::string::String;
use core::fmt::{self, Write};
use core::hash::{Hash, Hasher};

use super::builder::{NO_NODE, NodeData, SKIP, TokenData};
use super::{Children, Event, Events, Tree};
use crate::Span;

/// A node of a [`Tree`]: one use of a rule, or the text around an error that fits nowhere.
///
/// Two handles are equal if they are to the same node of the same tree.
#[derive(Clone, Copy)]
pub struct Node<'tree, K: 'static> {
    pub(super) tree: &'tree Tree<'tree, K>,
    pub(super) index: u32,
}

/// A token of a [`Tree`], skipped or not.
///
/// Two handles are equal if they are to the same token of the same tree.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Token<'tree, K: 'static> {
    pub(super) parent: Node<'tree, K>,
    pub(super) index: u32,
}

/// A child of a node.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Element<'tree, K: 'static> {
    /// A node.
    Node(Node<'tree, K>),
    /// A token.
    Token(Token<'tree, K>),
}

impl<K> Tree<'_, K> {
    /// The span of the tokens from the index `first` up to `end`.
    fn span_of(&self, first: u32, end: u32) -> Span {
        let start_of = |index: u32| self.storage.tokens[index as usize].start as usize;
        Span::new(start_of(first), start_of(end))
    }
}

impl<'tree, K: Copy> Node<'tree, K> {
    pub(super) fn new(tree: &'tree Tree<'tree, K>, index: u32) -> Self {
        Self { tree, index }
    }

    pub(super) fn data(self) -> &'tree NodeData {
        &self.tree.storage.nodes[self.index as usize]
    }

    /// The rule or the label that made it.
    pub fn kind(self) -> K {
        self.tree.kinds[usize::from(self.data().kind)].0
    }

    fn name(self) -> &'static str {
        self.tree.kinds[usize::from(self.data().kind)].1
    }

    /// From its first token to its last.
    pub fn span(self) -> Span {
        self.tree.span_of(self.data().first, self.data().end)
    }

    /// The text of its span.
    pub fn text(self) -> &'tree str {
        &self.tree.input[self.span().range()]
    }

    /// The node that holds it; `None` for the root.
    pub fn parent(self) -> Option<Self> {
        let parent = self.data().parent;
        (parent != NO_NODE).then(|| Self::new(self.tree, parent))
    }

    /// The nodes and tokens directly in it, skips included, in the order of the input.
    pub fn children(self) -> Children<'tree, K> {
        Children::of(self)
    }

    /// This node and all the nodes in it, each before those in it.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        self.events().filter_map(|event| match event {
            Event::Open(node) => Some(node),
            _ => None,
        })
    }

    /// All the tokens in it, skips included. Their texts spell its text.
    pub fn tokens(self) -> impl Iterator<Item = Token<'tree, K>> {
        self.events().filter_map(|event| match event {
            Event::Token(token) => Some(token),
            _ => None,
        })
    }

    /// A walk over this node and all in it, in the order that a builder of another tree takes.
    pub fn events(self) -> Events<'tree, K> {
        Events::of(self)
    }

    /// The token that holds the byte at `offset` of the input, if this node does.
    pub fn token_at(self, offset: usize) -> Option<Token<'tree, K>> {
        if !self.span().range().contains(&offset) {
            return None;
        }
        let storage = &self.tree.storage;
        let index =
            storage.tokens.partition_point(|token| token.start as usize <= offset) as u32 - 1;
        let (mut parent, mut child) = (self.index, self.data().first_child);
        while let Some(node) = storage.nodes.get(child as usize).filter(|node| node.first <= index)
        {
            if index < node.end {
                (parent, child) = (child, node.first_child);
            } else {
                child = node.next_sibling;
            }
        }
        Some(Token { parent: Self::new(self.tree, parent), index })
    }

    /// The node on one line, such as `(expr (expr "1") "-" (term "2"))`. Tokens are JSON strings,
    /// and skips are left out.
    pub fn sexp(self) -> String {
        let mut text = String::new();
        for event in self.events() {
            match event {
                Event::Open(node) => {
                    text.push_str(if text.is_empty() { "(" } else { " (" });
                    text.push_str(node.name());
                }
                Event::Token(token) if token.is_skip() => {}
                Event::Token(token) => {
                    text.push(' ');
                    push_json(&mut text, token.text());
                }
                Event::Close(_) => text.push(')'),
            }
        }
        text
    }
}

fn push_json(json: &mut String, text: &str) {
    json.push('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => json.extend(['\\', c]),
            '\n' => json.push_str("\\n"),
            '\r' => json.push_str("\\r"),
            '\t' => json.push_str("\\t"),
            '\u{8}' => json.push_str("\\b"),
            '\u{C}' => json.push_str("\\f"),
            '\0'..' ' => _ = write!(json, "\\u{:04x}", u32::from(c)),
            _ => json.push(c),
        }
    }
    json.push('"');
}

impl<'tree, K: Copy> Token<'tree, K> {
    fn data(self) -> &'tree TokenData {
        &self.parent.tree.storage.tokens[self.index as usize]
    }

    /// Which token of the grammar it is.
    pub fn kind(self) -> K {
        self.parent.tree.kinds[usize::from(self.data().kind)].0
    }

    /// Where it is.
    pub fn span(self) -> Span {
        self.parent.tree.span_of(self.index, self.index + 1)
    }

    /// Its text.
    pub fn text(self) -> &'tree str {
        &self.parent.tree.input[self.span().range()]
    }

    /// The node that holds it.
    pub fn parent(self) -> Node<'tree, K> {
        self.parent
    }

    /// Whether the parser passed over it, as it does over spaces and comments.
    pub fn is_skip(self) -> bool {
        self.data().binding == SKIP
    }
}

impl<'tree, K: Copy> Element<'tree, K> {
    /// The node, if it is one.
    pub fn as_node(self) -> Option<Node<'tree, K>> {
        match self {
            Self::Node(node) => Some(node),
            Self::Token(_) => None,
        }
    }

    /// The token, if it is one.
    pub fn as_token(self) -> Option<Token<'tree, K>> {
        match self {
            Self::Node(_) => None,
            Self::Token(token) => Some(token),
        }
    }

    /// The kind of the node or token.
    pub fn kind(self) -> K {
        match self {
            Self::Node(node) => node.kind(),
            Self::Token(token) => token.kind(),
        }
    }

    /// The span of the node or token.
    pub fn span(self) -> Span {
        match self {
            Self::Node(node) => node.span(),
            Self::Token(token) => token.span(),
        }
    }

    /// The text of the node or token.
    pub fn text(self) -> &'tree str {
        match self {
            Self::Node(node) => node.text(),
            Self::Token(token) => token.text(),
        }
    }
}

/// The children of `node` that have one of the kinds, and the binding of this number if one is given.
pub fn bound<'tree, K: Copy + PartialEq>(
    node: Node<'tree, K>,
    binding: Option<u16>,
    kinds: &'static [K],
) -> impl Iterator<Item = Element<'tree, K>> {
    node.children().filter(move |&child| {
        let own = match child {
            Element::Node(node) => node.data().binding,
            Element::Token(token) => token.data().binding,
        };
        binding.is_none_or(|binding| binding == own) && kinds.contains(&child.kind())
    })
}

impl<K> PartialEq for Node<'_, K> {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.tree, other.tree) && self.index == other.index
    }
}

impl<K> Eq for Node<'_, K> {}

impl<K> Hash for Node<'_, K> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

impl<K: Copy> fmt::Debug for Node<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{:?}", self.name(), self.span().range())
    }
}

impl<K: Copy> fmt::Debug for Token<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}@{:?}", self.text(), self.span().range())
    }
}

impl<K: Copy> fmt::Debug for Element<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Node(node) => node.fmt(f),
            Self::Token(token) => token.fmt(f),
        }
    }
}
