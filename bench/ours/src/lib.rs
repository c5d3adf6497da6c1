//! The JSON parsers that ll1 generates, behind the same functions as those of `peers`.

use std::ops::Range;

use ll1_rt::{Event, Tree};
use serde_json::Value;

mod recogniser {
    include!(concat!(env!("OUT_DIR"), "/recogniser.rs"));
}

mod reworded {
    include!(concat!(env!("OUT_DIR"), "/reworded.rs"));
}

mod tree {
    include!(concat!(env!("OUT_DIR"), "/tree.rs"));
}

mod values {
    include!(concat!(env!("OUT_DIR"), "/values.rs"));
}

pub fn recognise(text: &str) -> bool {
    recogniser::parse_value(text).is_ok()
}

pub fn recognise_reworded(text: &str) -> bool {
    reworded::parse_text(text).is_ok()
}

pub fn value(text: &str) -> Option<Value> {
    values::parse_value(text).ok()
}

pub fn tree(text: &str) -> Tree<'_, tree::Kind> {
    tree::tree_document(text)
}

/// The span of each value and member, parents first, or `None` if the tree has errors.
///
/// Panics if the tree is not lossless, which it must be even then.
pub fn outline(tree: &Tree<tree::Kind>, text: &str) -> Option<Vec<Range<usize>>> {
    assert!(tokens(tree) == text, "the tree's tokens do not spell its input");
    let is_punctuation = |text| matches!(text, "{" | "}" | "[" | "]" | "," | ":");
    let spans = tree.events().skip(1).filter_map(|event| match event {
        Event::Open(node) => Some(node.span()),
        Event::Token(token) if !token.is_skip() && !is_punctuation(token.text()) => {
            Some(token.span())
        }
        _ => None,
    });
    tree.errors().is_empty().then(|| spans.map(|span| span.start..span.end).collect())
}

/// The text that the tree's tokens spell, or `None` if it has errors.
pub fn spelling<K: Copy>(tree: &Tree<K>) -> Option<String> {
    tree.errors().is_empty().then(|| tokens(tree))
}

fn tokens<K: Copy>(tree: &Tree<K>) -> String {
    tree.root().tokens().map(|token| token.text()).collect()
}
