//! A tree as an outline, and as a graph. Neither recurses, and both leave the skips out.

use std::io::{self, Write};

use ll1_build::stages::Interpreter;
use ll1_rt::__private::{RawKind, kind};
use ll1_rt::{Element, Event, Node, Token};

use crate::console::{BAD, BOLD, Colour, FAINT, TOKEN};
use crate::dot;
use crate::grid::cut;

pub type Tree<'input> = ll1_rt::Tree<'input, RawKind>;

/// Indentation starts again after so many levels, or a deep tree would take quadratic space.
const LEVELS: usize = 32;
/// The columns of a token in a graph. Graphviz gives up on a very wide box.
const BOX: usize = 80;

pub fn write_outline(
    tree: &Tree<'_>,
    names: &Interpreter,
    colour: Colour,
    out: &mut impl Write,
) -> io::Result<()> {
    let shown = |node| {
        let is_skip = |child: &Element<'_, _>| child.as_token().is_some_and(Token::is_skip);
        Node::children(node).filter(move |child| !is_skip(child)).peekable()
    };
    // For each open node, its children that are still to come.
    let mut open = Vec::new();
    let mut next = Some(Element::Node(tree.root()));
    let mut guides = String::new();
    while let Some(element) = next {
        write!(out, "{}", colour.paint(FAINT, &guides))?;
        if let Some(token) = element.as_token() {
            writeln!(out, "{}", colour.paint(TOKEN, label(token, names, " ")))?;
        } else if let Some(node) = element.as_node() {
            let style = if node.kind() == kind::ERROR { BAD } else { BOLD };
            writeln!(out, "{}", colour.paint(style, names.name(node.kind())))?;
            open.push(shown(node));
        }
        while open.pop_if(|rest| rest.peek().is_none()).is_some() {}
        next = open.last_mut().and_then(Iterator::next);

        let depth = open.len();
        let hidden = depth.saturating_sub(1) / LEVELS * LEVELS;
        guides = if hidden == 0 { String::new() } else { format!("+{hidden} ") };
        for (level, rest) in open.iter_mut().enumerate().skip(hidden) {
            guides.push_str(match (level + 1 == depth, rest.peek().is_some()) {
                (true, true) => "├─ ",
                (true, false) => "└─ ",
                (false, true) => "│  ",
                (false, false) => "   ",
            });
        }
    }
    Ok(())
}

pub fn write_dot(tree: &Tree<'_>, names: &Interpreter, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "digraph tree {{\n  ordering=out;\n  edge [arrowhead=none];")?;
    let mut open = Vec::new();
    for (id, event) in tree.events().enumerate() {
        let parent = open.last().copied();
        let (text, look) = match event {
            Event::Open(node) => {
                open.push(id);
                let look = if node.kind() == kind::ERROR { ", color=red" } else { "" };
                (names.name(node.kind()).to_owned(), look)
            }
            Event::Token(token) if token.is_skip() => continue,
            Event::Token(token) => (cut(&label(token, names, "\n"), BOX), ", shape=box"),
            _ => {
                open.pop();
                continue;
            }
        };
        writeln!(out, "  n{id} [label={}{look}];", dot::quoted(&text))?;
        if let Some(parent) = parent {
            writeln!(out, "  n{parent} -> n{id};")?;
        }
    }
    writeln!(out, "}}")
}

/// A token's kind and its text; only the text for a literal, whose kind would say it again.
fn label(token: Token<'_, RawKind>, names: &Interpreter, between: &str) -> String {
    match names.name(token.kind()) {
        name if name.starts_with('"') => format!("{:?}", token.text()),
        name => format!("{name}{between}{:?}", token.text()),
    }
}
