//! Shows a sentence with two trees, from two items that read the same from some point on.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use crate::analysis::Examples;
use crate::grammar::{Grammar, ProductionId, RuleKind, Symbol, TokenId};
use crate::rewrite::factor::{Event, Failure, Trail};
use crate::rewrite::marked::{Alternative, Element, Marked, RuleRef, Sym};

/// A subtree of more tokens than this is shown by its name.
const LARGEST_SUBTREE: usize = 24;

pub fn two_trees(
    marked: &Marked<'_>,
    examples: &Examples<'_>,
    failure: &Failure,
    name: &str,
) -> String {
    let [(sentence, a), (_, b)] = failure.items.map(|item| {
        let mut replay =
            Replay { marked, examples, ahead: Vec::new(), trees: Vec::new(), sentence: Vec::new() };
        replay.run(failure, item);
        (replay.sentence, replay.trees.join(" "))
    });
    let sentence = if sentence.is_empty() {
        "the empty text".to_owned()
    } else {
        format!("`{}`", examples.typed(&sentence))
    };
    format!("in `{name}`, {sentence} has two trees:\n{a}\n{b}")
}

/// Goes through an item's history again, this time building trees.
struct Replay<'a> {
    marked: &'a Marked<'a>,
    examples: &'a Examples<'a>,
    /// What is left to read, last first.
    ahead: Vec<Sym>,
    trees: Vec<String>,
    sentence: Vec<TokenId>,
}

impl Replay<'_> {
    fn run(&mut self, failure: &Failure, item: Trail) {
        for (_, event) in failure.trails.history(item) {
            match *event {
                Event::Read(_) => self.read_next(),
                Event::Chose(rule, alternative) => {
                    self.next_symbol();
                    self.write_out(rule, alternative);
                }
                Event::Start | Event::Clash { .. } => {}
            }
        }
        while !self.ahead.is_empty() {
            self.read_next();
        }
    }

    fn write_out(&mut self, rule: RuleRef, alternative: usize) {
        self.ahead.extend(
            self.marked[rule].alternatives[alternative]
                .elements
                .iter()
                .rev()
                .map(|element| element.sym),
        );
    }

    /// Applies the markers before the next token or rule, and gives that.
    fn next_symbol(&mut self) -> Option<Sym> {
        loop {
            match self.ahead.pop()? {
                Sym::Marker(production) => {
                    let children = self
                        .trees
                        .split_off(self.trees.len() - self.marked.grammar[production].parts.len());
                    self.trees.push(node(self.marked.grammar, production, &children));
                }
                Sym::Not(_) | Sym::Boundary => {}
                symbol => return Some(symbol),
            }
        }
    }

    /// Reads the next symbol as its shortest sentence.
    fn read_next(&mut self) {
        let sym = self.next_symbol();
        match (sym.and_then(|sym| self.marked.written(sym)), sym) {
            (Some(symbol), _) => {
                self.sentence.extend(self.examples.sentence([symbol]));
                self.trees.push(self.shortest_tree(symbol, 0));
            }
            (None, Some(Sym::Rule(tail))) => self.write_out(tail, self.way_out(tail)),
            _ => {}
        }
    }

    /// The alternative of a tail that ends its loop with the fewest tokens.
    fn way_out(&self, tail: RuleRef) -> usize {
        let mut seen = HashSet::new();
        let mut waiting = BinaryHeap::from([Reverse((0_usize, 0, Some(tail), None))]);
        while let Some(Reverse((length, rounds, tail, first))) = waiting.pop() {
            let Some(tail) = tail else { return first.unwrap_or_default() };
            let alternatives = self.marked[tail].alternatives.iter().enumerate();
            for (number, Alternative { elements, .. }) in
                alternatives.take(if seen.insert(tail) { usize::MAX } else { 0 })
            {
                let own = self
                    .examples
                    .length(elements.iter().filter_map(|element| self.marked.written(element.sym)));
                let next = elements.last().and_then(Element::rule);
                waiting.push(Reverse((
                    length.saturating_add(own),
                    rounds + 1,
                    next,
                    first.or(Some(number)),
                )));
            }
        }
        0
    }

    fn shortest_tree(&self, symbol: Symbol, depth: usize) -> String {
        let grammar = self.marked.grammar;
        let length = self.examples.length([symbol]);
        let production = match symbol {
            Symbol::Rule(rule) if length <= LARGEST_SUBTREE && (length > 0 || depth < 3) => {
                self.examples.shortest_production(rule)
            }
            _ => None,
        };
        match (production, symbol) {
            (Some(id), _) => {
                let children: Vec<_> = grammar[id]
                    .symbols()
                    .map(|child| self.shortest_tree(child, depth + 1))
                    .collect();
                node(grammar, id, &children)
            }
            (None, Symbol::Token(token)) => grammar[token].name.clone(),
            (None, Symbol::Rule(rule)) => format!("({} …)", grammar[rule].name),
        }
    }
}

/// A choice or a repetition shows as brackets, since two trees may differ only there.
fn node(grammar: &Grammar, production: ProductionId, children: &[String]) -> String {
    let rule = grammar[production].rule;
    let mut children: Vec<&str> = children.iter().map(String::as_str).collect();
    if let Some(name) = grammar[rule].own_name() {
        children.insert(0, name);
        return format!("({})", children.join(" "));
    }
    if grammar[rule].kind == RuleKind::Group && grammar[rule].productions.len() == 1 {
        return children.join(" ");
    }
    if grammar[production].symbols().next() == Some(Symbol::Rule(rule)) {
        children[0] = children[0]
            .strip_prefix('[')
            .and_then(|list| list.strip_suffix(']'))
            .unwrap_or(children[0]);
    }
    format!("[{}]", children.join(" ").trim_start())
}
