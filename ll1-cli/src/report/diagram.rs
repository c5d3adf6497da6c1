//! The railroad diagram of a rule as written.

use ll1_build::stages::{Grammar, Production, RuleId, RuleKind, Symbol};
use railroad::{
    Choice, Diagram, Empty, Link, MultiChoice, Node, NonTerminal, Optional, Repeat, Sequence,
    SimpleEnd, SimpleStart, Stack, Terminal,
};

use super::html::anchor;

/// In pixels. A longer sequence goes on in the next row.
const WIDTH: i64 = 820;
/// A choice among more single tokens than this is set in columns.
const COLUMN: usize = 6;

type Part = Box<dyn Node>;

/// An `svg` element, without styles.
pub fn svg(grammar: &Grammar, rule: RuleId) -> String {
    let parts: Vec<Part> = vec![Box::new(SimpleStart), choice(grammar, rule), Box::new(SimpleEnd)];
    let mut diagram = Diagram::new(Sequence::new(parts));
    let width = diagram.width();
    diagram.attr("width".to_owned()).or_insert(width.to_string());
    diagram.to_string()
}

fn choice(grammar: &Grammar, rule: RuleId) -> Part {
    let productions = grammar.productions_of(rule);
    let is_token = |each: &Production| each.parts.len() == 1 && each.rules().next().is_none();
    let mut ways: Vec<_> = productions.clone().map(|each| sequence(grammar, each)).collect();
    if ways.len() == 1 {
        return ways.remove(0);
    }
    if ways.len() <= COLUMN || !productions.clone().all(is_token) {
        return Box::new(Choice::new(ways));
    }
    let height = ways.len().div_ceil(ways.len().div_ceil(COLUMN).min(4));
    let mut columns = Vec::new();
    while !ways.is_empty() {
        columns.push(ways.drain(..height.min(ways.len())).collect());
    }
    Box::new(MultiChoice::new(columns))
}

fn sequence(grammar: &Grammar, production: &Production) -> Part {
    let (mut rows, mut width) = (Vec::<Sequence<Part>>::new(), 0);
    for part in production.symbols().map(|each| symbol(grammar, each)) {
        let own = part.width() + 10;
        width += own;
        match rows.last_mut() {
            Some(row) if width <= WIDTH => _ = row.push(part),
            _ => {
                rows.push(Sequence::new(vec![part]));
                width = own;
            }
        }
    }
    match rows.len() {
        0 => Box::new(Empty),
        1 => Box::new(rows.remove(0)),
        _ => Box::new(Stack::new(rows)),
    }
}

fn symbol(grammar: &Grammar, symbol: Symbol) -> Part {
    let name = grammar.name(symbol).to_owned();
    let inner = |inner| self::symbol(grammar, inner);
    let boxed: Part = match symbol {
        Symbol::Token(_) => Box::new(Terminal::new(name)),
        Symbol::Rule(rule) => match grammar[rule].kind {
            RuleKind::Named { .. } => Box::new(NonTerminal::new(name)),
            RuleKind::Group => return choice(grammar, rule),
            RuleKind::Optional(item) => return Box::new(Optional::new(inner(item))),
            RuleKind::List { item, separator, may_be_empty } => {
                let back = separator.map_or_else(|| Box::new(Empty) as Part, inner);
                let list = Repeat::new(inner(item), back);
                return if may_be_empty { Box::new(Optional::new(list)) } else { Box::new(list) };
            }
        },
    };
    match anchor(grammar, symbol) {
        Some(anchor) => Box::new(Link::new(boxed, format!("#{anchor}"))),
        None => boxed,
    }
}
