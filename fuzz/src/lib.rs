//! What several targets check.

use ll1_rt::{Element, Tree};

/// What holds of a tree, however broken its input is.
pub fn check_tree<K: Copy>(tree: &Tree<'_, K>, input: &str) {
    let root = tree.root();
    assert_eq!(root.tokens().map(|token| token.text()).collect::<String>(), input);
    for node in root.descendants() {
        let mut at = node.span().start;
        for child in node.children() {
            assert_eq!(child.span().start, at, "{child:?} in {node:?}");
            at = child.span().end;
            if let Element::Node(inner) = child {
                assert_eq!(inner.parent(), Some(node));
            }
        }
        assert_eq!(at, node.span().end, "{node:?}");
    }
    assert!(tree.errors().is_sorted_by_key(|error| error.span().start));
    for error in tree.errors() {
        assert!(input.get(error.span().range()).is_some(), "{error:?}");
        assert!(error.render("input", input).contains('^'));
    }
}
