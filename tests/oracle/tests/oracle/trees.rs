//! What must hold of every tree, and of a tree beside the oracle's verdict.

use std::ops::Range;

use ll1_oracle::grammar::Grammar;
use ll1_oracle::tree;
use ll1_oracle::verdict::{Fault, Verdict};
use ll1_rt::{Element, Error, ErrorKind, Node, Tree};

/// A tree, free of its type of kinds.
#[derive(Debug, PartialEq)]
pub struct Seen {
    pub sexp: String,
    /// Each before those in it.
    pub nodes: Vec<Range<usize>>,
    /// Skips included.
    pub tokens: Vec<(&'static str, Range<usize>)>,
    pub errors: Vec<Error>,
}

impl Seen {
    /// Also checks what holds of a tree however broken its input is.
    pub fn new<K: Copy>(tree: &Tree<'_, K>, input: &str, name: impl Fn(K) -> &'static str) -> Self {
        let (root, errors) = (tree.root(), tree.errors().to_vec());
        assert_eq!(root.tokens().map(|token| token.text()).collect::<String>(), input);
        assert_eq!(root.span().range(), 0..input.len());
        for node in root.descendants() {
            check_children(node);
            assert!(!errors.is_empty() || name(node.kind()) != "ERROR", "{tree:?}");
        }
        for token in root.tokens().filter(|token| !token.text().is_empty()) {
            let found = root.token_at(token.span().start).map(|it| (it.parent(), it.span()));
            assert_eq!(found, Some((token.parent(), token.span())), "{tree:?}");
        }
        assert!(errors.is_sorted_by_key(|error| error.span().start), "{tree:?}");
        for error in &errors {
            let before = &input[..error.span().start];
            let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
            assert_eq!((error.line(), error.column()), (before.split('\n').count(), column));
            if *error.kind() == ErrorKind::Unexpected {
                assert_eq!(error.found().unwrap_or_default(), &input[error.span().range()]);
            }
        }
        let nodes = root.descendants().map(|node| node.span().range()).collect();
        let tokens = root.tokens().map(|it| (name(it.kind()), it.span().range())).collect();
        Self { sexp: tree.sexp(), nodes, tokens, errors }
    }

    /// The tree is the oracle's, or else the first error is.
    pub fn check(&self, grammar: &Grammar, verdict: &Verdict<'_>) {
        assert_eq!(self.errors.first().map(fault), verdict.fault);
        assert!(verdict.trees.len() <= 1, "ll1 took an ambiguous grammar");
        if verdict.fault.is_none() {
            let root = tree::Element::root(grammar, verdict, &verdict.trees[0]);
            assert_eq!(self.sexp, root.sexp(verdict.input));
            // The root has the skips at both ends too, and an empty node lies inside its parent.
            for (span, node) in self.nodes.iter().zip(root.nodes()).skip(1) {
                assert_eq!(place(span), place(&node.span), "in {}", self.sexp);
            }
        }
    }
}

/// A span, unless it is empty.
pub fn place(span: &Range<usize>) -> Option<Range<usize>> {
    (!span.is_empty()).then(|| span.clone())
}

/// The children tile their parent, and only the root starts or ends on a skip.
fn check_children<K: Copy>(node: Node<'_, K>) {
    let mut at = node.span().start;
    for child in node.children() {
        assert_eq!(child.span().start, at, "{child:?} in {node:?}");
        at = child.span().end;
        match child {
            Element::Node(inner) => assert_eq!(inner.parent(), Some(node)),
            Element::Token(token) if token.is_skip() && node.parent().is_some() => {
                let is_inside = node.span().start < token.span().start && at < node.span().end;
                assert!(is_inside, "{node:?} has a skip at an end");
            }
            _ => {}
        }
    }
    assert_eq!(at, node.span().end, "{node:?}");
}

/// A syntax error, as the oracle has it.
pub fn fault(error: &Error) -> Fault {
    assert_eq!(error.kind(), &ErrorKind::Unexpected);
    let mut expected: Vec<_> = error.expected().iter().map(|&words| words.to_owned()).collect();
    expected.sort();
    Fault { at: error.span().start, expected }
}
