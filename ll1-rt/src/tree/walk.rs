//! Walks over a tree, in constant space.

use core::fmt;
use core::iter::FusedIterator;

use super::{Element, Node, Token};

/// The children of a node: see [`Node::children`].
#[derive(Clone)]
pub struct Children<'tree, K: 'static> {
    parent: Node<'tree, K>,
    next_node: u32,
    next_token: u32,
}

impl<'tree, K: Copy> Children<'tree, K> {
    pub(super) fn of(parent: Node<'tree, K>) -> Self {
        Self { parent, next_node: parent.data().first_child, next_token: parent.data().first }
    }

    /// The children of `parent` that come after its child `node`.
    fn after(parent: Node<'tree, K>, node: Node<'tree, K>) -> Self {
        Self { parent, next_node: node.data().next_sibling, next_token: node.data().end }
    }
}

impl<'tree, K: Copy> Iterator for Children<'tree, K> {
    type Item = Element<'tree, K>;

    fn next(&mut self) -> Option<Self::Item> {
        let Self { parent, next_node, next_token } = *self;
        match parent.tree.storage.nodes.get(next_node as usize) {
            Some(data) if data.first <= next_token => {
                let node = Node::new(parent.tree, next_node);
                *self = Self::after(parent, node);
                Some(Element::Node(node))
            }
            _ if next_token < parent.data().end => {
                self.next_token += 1;
                Some(Element::Token(Token { parent, index: next_token }))
            }
            _ => None,
        }
    }
}

impl<K: Copy> FusedIterator for Children<'_, K> {}

/// One step of a walk over a tree.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<'tree, K: 'static> {
    /// A node starts.
    Open(Node<'tree, K>),
    /// A token of the innermost open node.
    Token(Token<'tree, K>),
    /// A node ends.
    Close(Node<'tree, K>),
}

/// A walk over a node and all in it: see [`Node::events`].
#[derive(Clone)]
pub struct Events<'tree, K: 'static> {
    top: Node<'tree, K>,
    opened: bool,
    /// What is left of the innermost open node.
    rest: Option<Children<'tree, K>>,
}

impl<'tree, K: Copy> Events<'tree, K> {
    pub(super) fn of(top: Node<'tree, K>) -> Self {
        Self { top, opened: false, rest: Some(top.children()) }
    }
}

impl<'tree, K: Copy> Iterator for Events<'tree, K> {
    type Item = Event<'tree, K>;

    fn next(&mut self) -> Option<Self::Item> {
        if !core::mem::replace(&mut self.opened, true) {
            return Some(Event::Open(self.top));
        }
        let rest = self.rest.as_mut()?;
        Some(match rest.next() {
            Some(Element::Token(token)) => Event::Token(token),
            Some(Element::Node(node)) => {
                *rest = node.children();
                Event::Open(node)
            }
            None => {
                let node = rest.parent;
                let parent = node.parent().filter(|_| node != self.top);
                self.rest = parent.map(|parent| Children::after(parent, node));
                Event::Close(node)
            }
        })
    }
}

impl<K: Copy> FusedIterator for Events<'_, K> {}

impl<K: Copy> fmt::Debug for Event<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Open(node) => f.debug_tuple("Open").field(node).finish(),
            Self::Token(token) => f.debug_tuple("Token").field(token).finish(),
            Self::Close(node) => f.debug_tuple("Close").field(node).finish(),
        }
    }
}

impl<K: Copy> fmt::Debug for Children<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<K: Copy> fmt::Debug for Events<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
