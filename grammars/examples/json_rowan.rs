//! Turns the tree of a JSON file into a rowan tree, and prints it: `json_rowan FILE`.

use std::error::Error;
use std::{env, fs};

use ll1_grammars::json::{Kind, tree_json};
use ll1_rt::{Event, Tree};
use rowan::{GreenNodeBuilder, Language, SyntaxKind, SyntaxNode};

fn main() -> Result<(), Box<dyn Error>> {
    let file = env::args().nth(1).ok_or("usage: json_rowan FILE")?;
    let source = fs::read_to_string(&file)?;
    let tree = tree_json(&source);
    for error in tree.errors() {
        eprintln!("{file}:{error}");
    }
    print!("{:#?}", to_rowan(&tree));
    Ok(())
}

/// Tells rowan how to store a [`Kind`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Json {}

impl Language for Json {
    type Kind = Kind;

    fn kind_from_raw(raw: SyntaxKind) -> Kind {
        Kind::from_u16(raw.0).expect("each raw kind came from `kind_to_raw`")
    }

    fn kind_to_raw(kind: Kind) -> SyntaxKind {
        SyntaxKind(kind as u16)
    }
}

fn to_rowan(tree: &Tree<'_, Kind>) -> SyntaxNode<Json> {
    let mut builder = GreenNodeBuilder::new();
    for event in tree.events() {
        match event {
            Event::Open(node) => builder.start_node(Json::kind_to_raw(node.kind())),
            Event::Token(token) => builder.token(Json::kind_to_raw(token.kind()), token.text()),
            Event::Close(_) => builder.finish_node(),
            _ => {}
        }
    }
    SyntaxNode::new_root(builder.finish())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rowan_gets_the_same_text_and_nodes() {
        for source in [r#" {"a": [1, null], "é": {}} "#, r#"[1 2, ? {"a" 3"#, ""] {
            let tree = tree_json(source);
            let root = to_rowan(&tree);
            assert_eq!(root.to_string(), source);

            let ours = tree.root().descendants().map(|node| (node.kind(), node.span().range()));
            let theirs = root.descendants().map(|node| (node.kind(), node.text_range().into()));
            assert_eq!(ours.collect::<Vec<_>>(), theirs.collect::<Vec<_>>());
        }
    }
}
