//! Lossless syntax trees.

mod builder;
mod cursor;
mod node;
mod walk;

use alloc::string::String;
use core::fmt;

pub(crate) use builder::Storage;
pub use builder::{Builder, TreeMark};
pub use cursor::TreeCursor;
pub use node::{Element, Node, Token, bound};
pub use walk::{Children, Event, Events};

use crate::Error;
use crate::machine::Parsed;

/// A kind of token or node, and its name in the grammar.
pub type KindInfo<K> = (K, &'static str);

/// The tree of an input by the grammar as written, with every byte of it, and all its errors.
///
/// `K` is the `Kind` that was generated for the grammar. Storage is flat, at 24 bytes a node and
/// 8 a token: a tree of any depth is built, walked, printed and dropped within a bounded stack.
#[derive(Clone)]
pub struct Tree<'input, K: 'static> {
    input: &'input str,
    storage: Storage,
    errors: alloc::vec::Vec<Error>,
    kinds: &'static [KindInfo<K>],
}

impl<'input, K: Copy> Tree<'input, K> {
    #[doc(hidden)]
    pub fn new(parsed: Parsed<'input>, kinds: &'static [KindInfo<K>]) -> Self {
        Self { input: parsed.input, storage: parsed.storage, errors: parsed.errors, kinds }
    }

    /// The node of the start rule. It spans the whole input, skips at both ends included.
    pub fn root(&self) -> Node<'_, K> {
        Node::new(self, self.storage.root)
    }

    /// The errors, in the order of the input. The first is the one that `parse_*` gives.
    pub fn errors(&self) -> &[Error] {
        &self.errors
    }

    /// A walk over the whole tree: see [`Node::events`].
    pub fn events(&self) -> Events<'_, K> {
        self.root().events()
    }

    /// The tree on one line: see [`Node::sexp`].
    pub fn sexp(&self) -> String {
        self.root().sexp()
    }
}

impl<K: Copy> fmt::Debug for Tree<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let root = self.sexp();
        f.debug_struct("Tree")
            .field("root", &format_args!("{root}"))
            .field("errors", &self.errors)
            .finish()
    }
}
