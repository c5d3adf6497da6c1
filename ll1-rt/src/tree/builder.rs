//! Flat storage for a tree, and how the machine fills it.
//!
//! Tokens lie in one array in the order of the input. A node holds a range of them and links to its
//! child nodes; the tokens in its range that no child covers are its own. So a skipped token hangs
//! in the lowest node that holds both its neighbours, at no cost.

use alloc::vec::Vec;

use crate::lex::{RawKind, kind};

/// The absence of a node.
pub(super) const NO_NODE: u32 = u32::MAX;

/// In place of a binding: the token is skipped.
pub(super) const SKIP: u16 = u16::MAX;
/// In place of a binding: the token fits nowhere.
const STRAY: u16 = u16::MAX - 1;

#[derive(Clone, Copy, Debug)]
pub(super) struct TokenData {
    /// The token ends where the next one starts.
    pub start: u32,
    pub kind: RawKind,
    /// The binding that names it in its parent, or 0.
    pub binding: u16,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct NodeData {
    /// The index of its first token.
    pub first: u32,
    /// The index after its last token.
    pub end: u32,
    pub parent: u32,
    pub first_child: u32,
    pub next_sibling: u32,
    pub kind: RawKind,
    pub binding: u16,
}

const _: () = assert!(size_of::<NodeData>() <= 24 && size_of::<TokenData>() <= 8);

#[derive(Clone, Debug)]
pub(crate) struct Storage {
    /// The last one only marks the end of the input.
    pub(super) tokens: Vec<TokenData>,
    pub(super) nodes: Vec<NodeData>,
    pub(super) root: u32,
}

/// A place between two values.
#[derive(Clone, Copy, Debug, Default)]
pub struct TreeMark {
    /// The index after the token before it.
    last_end: u32,
    /// The index of the token after it.
    next: u32,
    /// How many nodes wait for a parent before it.
    orphans: u32,
    /// How many things were missing before it.
    missing: u32,
}

impl TreeMark {
    /// The same place, after a node before it has changed the number of orphans by `shift`.
    #[inline]
    pub fn shifted(mark: Self, shift: u32) -> Self {
        Self { orphans: mark.orphans.wrapping_add(shift), ..mark }
    }
}

/// A tree in the making. The machine keeps its marks in here; generated code has variables for them.
#[derive(Debug)]
pub struct Builder {
    tokens: Vec<TokenData>,
    nodes: Vec<NodeData>,
    orphans: Vec<u32>,
    marks: Vec<TreeMark>,
    last_end: u32,
    missing: u32,
    /// How many orphans the last node under later slots has added, modulo 2³².
    displaced: u32,
    /// Ranges of tokens that fit nowhere.
    strays: Vec<(u32, u32)>,
}

impl Builder {
    pub fn new(input_len: usize) -> Self {
        // Dense inputs then grow the arrays a few times, and sparse ones waste little.
        let guess = (input_len / 16).min(1 << 24);
        Self {
            tokens: Vec::with_capacity(guess),
            nodes: Vec::with_capacity(guess / 2),
            orphans: Vec::new(),
            marks: Vec::new(),
            last_end: 0,
            missing: 0,
            displaced: 0,
            strays: Vec::new(),
        }
    }

    /// Whether indices are about to outgrow 32 bits.
    #[inline]
    pub fn is_full(&self) -> bool {
        (self.tokens.len() | self.nodes.len()) > i32::MAX as usize
    }

    #[inline]
    pub fn token(&mut self, kind: RawKind, start: usize) {
        self.tokens.push(TokenData { start: start as u32, kind, binding: 0 });
        self.last_end = self.tokens.len() as u32;
    }

    #[inline]
    pub fn skip(&mut self, kind: RawKind, start: usize) {
        self.tokens.push(TokenData { start: start as u32, kind, binding: SKIP });
    }

    pub fn stray(&mut self, kind: RawKind, start: usize) {
        let index = self.tokens.len() as u32;
        self.tokens.push(TokenData { start: start as u32, kind, binding: STRAY });
        match self.strays.last_mut() {
            Some((_, end)) if *end > self.last_end => *end = index + 1,
            _ => self.strays.push((index, index + 1)),
        }
    }

    pub fn missing(&mut self) {
        self.missing = self.missing.wrapping_add(1);
    }

    #[inline(always)]
    pub fn here(&self) -> TreeMark {
        TreeMark {
            last_end: self.last_end,
            next: self.tokens.len() as u32,
            orphans: self.orphans.len() as u32,
            missing: self.missing,
        }
    }

    #[inline(always)]
    pub fn mark(&mut self, slot: usize) {
        let here = self.here();
        match self.marks.get_mut(slot) {
            Some(mark) => *mark = here,
            None => self.marks.resize(slot * 2 + 16, here),
        }
    }

    #[inline(always)]
    fn mark_in(&self, slot: Option<usize>) -> TreeMark {
        slot.map_or_else(|| self.here(), |slot| self.marks[slot])
    }

    /// Makes a node of all from a mark to here, where nothing is missing.
    #[inline(always)]
    pub fn node(&mut self, kind: RawKind, from: TreeMark) {
        let index = self.adopt(kind, from, self.here());
        self.orphans.truncate(from.orphans as usize);
        self.orphans.push(index);
    }

    /// Makes a node that may lack parts, or that had to wait while later values were read. Gives
    /// the shift for the marks of those.
    #[inline(never)]
    pub fn late_node(&mut self, kind: RawKind, from: TreeMark, to: TreeMark) -> u32 {
        let only_missing = from.next >= to.last_end && from.missing != to.missing;
        let node = (!only_missing).then(|| self.adopt(kind, from, to));
        self.orphans.splice(from.orphans as usize..to.orphans as usize, node);
        u32::from(node.is_some()).wrapping_sub(to.orphans - from.orphans)
    }

    /// Makes a node of all from the mark in `slot` to the mark in `end`, or to here.
    #[inline(always)]
    pub fn node_in(&mut self, kind: RawKind, slot: usize, end: Option<usize>) {
        if end.is_none() && self.marks[slot].missing == self.missing {
            return self.node(kind, self.marks[slot]);
        }
        // A mark before something missing was set before the skips that follow were read.
        let (to, from) = (self.mark_in(end), &mut self.marks[slot]);
        while from.next < to.last_end && self.tokens[from.next as usize].binding >= STRAY {
            from.next += 1;
        }
        let shift = self.late_node(kind, self.marks[slot], to);
        self.displaced = if end.is_some() { shift } else { 0 };
    }

    #[inline(always)]
    fn adopt(&mut self, kind: RawKind, from: TreeMark, to: TreeMark) -> u32 {
        let parent = self.nodes.len() as u32;
        let (first, end) = (from.next.min(to.last_end), to.last_end);
        let mut first_child = NO_NODE;
        for orphan in (from.orphans..to.orphans).rev() {
            let index = self.orphans[orphan as usize];
            let child = &mut self.nodes[index as usize];
            (child.parent, child.next_sibling) = (parent, first_child);
            first_child = index;
            if child.first < first {
                self.move_empty(index, first);
            }
        }
        let (next_sibling, binding) = (NO_NODE, 0);
        self.nodes.push(NodeData {
            first,
            end,
            parent: NO_NODE,
            first_child,
            next_sibling,
            kind,
            binding,
        });
        parent
    }

    /// Moves an empty node past the skips before its parent's first token, so that spans nest.
    #[inline(never)]
    fn move_empty(&mut self, top: u32, to: u32) {
        let mut index = top;
        loop {
            let node = &mut self.nodes[index as usize];
            (node.first, node.end) = (to, to);
            if node.first_child != NO_NODE {
                index = node.first_child;
                continue;
            }
            while index != top && self.nodes[index as usize].next_sibling == NO_NODE {
                index = self.nodes[index as usize].parent;
            }
            if index == top {
                return;
            }
            index = self.nodes[index as usize].next_sibling;
        }
    }

    /// Names the nodes and tokens from the mark in `slot` to the mark in `end`, or to here.
    #[inline]
    pub fn bind_in(&mut self, binding: u16, slot: usize, end: Option<usize>) {
        self.bind(binding, self.marks[slot], self.mark_in(end));
    }

    /// Names the nodes and tokens between two marks.
    #[inline]
    pub fn bind(&mut self, binding: u16, from: TreeMark, to: TreeMark) {
        let mut name_tokens = |first: u32, end: u32| {
            for token in self.tokens.get_mut(first as usize..end as usize).unwrap_or_default() {
                if token.binding < STRAY {
                    token.binding = binding;
                }
            }
        };
        let mut next = from.next;
        for &index in &self.orphans[from.orphans as usize..to.orphans as usize] {
            let node = &mut self.nodes[index as usize];
            node.binding = binding;
            name_tokens(next, node.first);
            next = next.max(node.end);
        }
        name_tokens(next, to.last_end);
    }

    /// Turns `count` slots from `slot` on into one, and moves the `above` later ones to match.
    pub fn close(&mut self, slot: usize, count: usize, above: usize) {
        if self.marks.len() <= slot + above {
            self.marks.push(TreeMark::default());
        }
        self.marks.copy_within(slot + count..slot + count + above, slot + 1);
        let displaced = core::mem::take(&mut self.displaced);
        for mark in &mut self.marks[slot + 1..=slot + above] {
            *mark = TreeMark::shifted(*mark, displaced);
        }
    }

    /// Stretches the start rule's node over the whole input. If that rule is hidden, or all of it is
    /// missing, the root is a new node of the kind `root`.
    pub(crate) fn finish(mut self, root: RawKind, is_hidden: bool, input_len: usize) -> Storage {
        let root = match self.orphans[..] {
            [own] if !is_hidden => own,
            _ => self.adopt(root, TreeMark::default(), self.here()),
        };
        let node = &mut self.nodes[root as usize];
        (node.first, node.end) = (0, self.tokens.len() as u32);
        self.skip(kind::END, input_len);
        self.wrap_strays(root);
        Storage { tokens: self.tokens, nodes: self.nodes, root }
    }

    fn leaf(&mut self, kind: RawKind, first: u32, end: u32) -> u32 {
        let from = TreeMark { next: first, ..TreeMark::default() };
        self.adopt(kind, from, TreeMark { last_end: end, ..TreeMark::default() })
    }

    /// Puts each range of stray tokens into an error node, where a skip would hang, in one walk.
    fn wrap_strays(&mut self, root: u32) {
        let (mut parent, mut previous) = (root, NO_NODE);
        for (first, end) in core::mem::take(&mut self.strays) {
            let next_sibling = loop {
                let node = self.nodes[parent as usize];
                let next = match previous {
                    NO_NODE => node.first_child,
                    _ => self.nodes[previous as usize].next_sibling,
                };
                match self.nodes.get(next as usize) {
                    _ if node.end <= first => (parent, previous) = (node.parent, parent),
                    Some(child) if child.end <= first => previous = next,
                    Some(child) if child.first <= first => (parent, previous) = (next, NO_NODE),
                    _ => break next,
                }
            };
            let error = self.leaf(kind::ERROR, first, end);
            let node = &mut self.nodes[error as usize];
            (node.parent, node.next_sibling) = (parent, next_sibling);
            match previous {
                NO_NODE => self.nodes[parent as usize].first_child = error,
                _ => self.nodes[previous as usize].next_sibling = error,
            }
            previous = error;
        }
    }
}
