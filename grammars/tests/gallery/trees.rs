//! What holds of the tree of any text.

use ll1_grammars::{graphql, json, lua, python, toml};
use ll1_rt::{Node, Tree};

use crate::random;
use crate::table::Recogniser;

const INPUTS: u64 = 600;

fn check<K: Copy>(sample: &str, parse: Recogniser, tree: fn(&str) -> Tree<'_, K>) {
    assert_eq!(tree(sample).errors(), []);
    let mut sentences = 0;
    for input in random::inputs(sample, INPUTS) {
        let tree = tree(&input);
        let (root, errors) = (tree.root(), tree.errors());
        assert_eq!(root.tokens().map(|token| token.text()).collect::<String>(), input);
        assert_eq!(root.span().range(), 0..input.len(), "{input:?}");
        for node in root.descendants() {
            assert!(children_fill(node), "{node:?} of {input:?}");
        }
        assert_eq!(errors.first(), parse(&input).err().as_ref(), "{input:?}");
        assert!(errors.is_sorted_by_key(|error| error.span().start), "{input:?}");
        sentences += u64::from(errors.is_empty());
    }
    assert!((INPUTS / 50..INPUTS / 2).contains(&sentences), "{sentences} inputs had no error");
}

/// Whether the spans of the children, end to end, are the span of the node.
fn children_fill<K: Copy>(node: Node<'_, K>) -> bool {
    let end = node.children().try_fold(node.span().start, |at, child| {
        (child.span().start == at).then_some(child.span().end)
    });
    end == Some(node.span().end)
}

#[test]
fn json() {
    check(crate::json::SAMPLE, crate::json::PARSE, json::tree_json);
}

#[test]
fn lua() {
    check(crate::lua::SAMPLE, crate::lua::PARSE, lua::tree_chunk);
}

#[test]
fn toml() {
    check(crate::toml::SAMPLE, crate::toml::PARSE, toml::tree_toml);
}

#[test]
fn graphql() {
    check(crate::graphql::SAMPLE, crate::graphql::PARSE, graphql::tree_document);
}

#[test]
fn python() {
    check(crate::python::SAMPLE, crate::python::PARSE, python::tree_file_input);
}
