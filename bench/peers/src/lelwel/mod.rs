//! lelwel with a logos lexer on bytes. It always builds its tree, so values come from a walk.

mod lexer;
mod parser;

use std::ops::Range;

use serde_json::{Map, Value};

use lexer::Token;
use parser::{Cst, Node, NodeRef, Parser, Rule};

pub fn recognise(text: &str) -> bool {
    tree(text).is_some()
}

pub fn value(text: &str) -> Option<Value> {
    let tree = tree(text)?;
    build(&tree, parts(&tree, NodeRef::ROOT).next()?)
}

pub fn tree(text: &str) -> Option<Cst<'_>> {
    let mut diagnostics = Vec::new();
    let tree = Parser::new(text, &mut diagnostics).parse(&mut diagnostics);
    diagnostics.is_empty().then_some(tree)
}

pub fn outline(tree: &Cst) -> Vec<Range<usize>> {
    fn visit(tree: &Cst, node: NodeRef, spans: &mut Vec<Range<usize>>) {
        for part in parts(tree, node) {
            spans.push(tree.span(part));
            visit(tree, part, spans);
        }
    }
    let mut spans = Vec::new();
    visit(tree, NodeRef::ROOT, &mut spans);
    spans
}

/// The children of `node` that are neither space nor punctuation.
fn parts(tree: &Cst, node: NodeRef) -> impl Iterator<Item = NodeRef> {
    use Token::{False, Null, Number, String, True};
    tree.children(node).filter(|&child| {
        matches!(
            tree.get(child),
            Node::Rule(..) | Node::Token(String | Number | True | False | Null, _)
        )
    })
}

fn build(tree: &Cst, node: NodeRef) -> Option<Value> {
    Some(match tree.get(node) {
        Node::Rule(Rule::Object, _) => {
            let mut map = Map::new();
            for node in parts(tree, node) {
                let (key, value) = member(tree, node)?;
                map.insert(key, value);
            }
            Value::Object(map)
        }
        Node::Rule(Rule::Array, _) => {
            let items = parts(tree, node).map(|node| build(tree, node));
            Value::Array(items.collect::<Option<_>>()?)
        }
        Node::Token(Token::String, at) => Value::String(decode::string(tree.span_text(at)).ok()?),
        Node::Token(Token::Number, at) => decode::number(tree.span_text(at)).ok()?,
        Node::Token(Token::True, _) => Value::Bool(true),
        Node::Token(Token::False, _) => Value::Bool(false),
        Node::Token(Token::Null, _) => Value::Null,
        _ => return None,
    })
}

fn member(tree: &Cst, node: NodeRef) -> Option<(String, Value)> {
    let mut parts = parts(tree, node);
    let (key, _) = tree.match_token(parts.next()?, Token::String)?;
    Some((decode::string(key).ok()?, build(tree, parts.next()?)?))
}
