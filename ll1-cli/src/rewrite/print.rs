//! Names the rules of a draft, and spells them.

use std::collections::{HashMap, HashSet};

use ll1_build::stages::{Grammar, Role, RuleId, RuleKind};
use unicode_width::UnicodeWidthStr;

use super::draft::{Draft, Form, Item, Node, rank};

/// A wider rule gets a line for each alternative.
const WIDTH: usize = 80;
/// More primes than these are hard to count, so numbers take over.
const PRIMES: usize = 3;

/// A rule of the rewritten grammar.
pub struct Printed {
    /// The named rule that it came from.
    pub owner: RuleId,
    pub name: String,
    /// Its whole definition.
    pub text: String,
}

/// The rules in the order of their owners: each head, and then its tails.
pub fn rules(grammar: &Grammar, draft: &Draft) -> Vec<Printed> {
    let mut order = draft.reachable();
    order.retain(|&node| draft.nodes[node].form != Form::Written);
    order.sort_by_key(|&node| {
        let Node { origin: (rule, role), form, .. } = draft.nodes[node];
        (grammar.owner(rule), rule, rank(role), form == Form::Tail)
    });
    let mut namer = Namer::new(grammar);
    let names = order.iter().map(|&node| (node, namer.name(&draft.nodes[node]))).collect();
    let speller = Speller { grammar, draft, names };
    let print = |node: usize| {
        let name = speller.names[&node].clone();
        let head = if draft.starts.contains(&node) { format!("pub {name}") } else { name.clone() };
        let text = definition(&head, &speller.alternatives(node));
        Printed { owner: grammar.owner(draft.nodes[node].origin.0), name, text }
    };
    order.into_iter().map(print).collect()
}

/// `head = a | b;`, on one line or on several.
pub fn definition(head: &str, alternatives: &[String]) -> String {
    let line = format!("{head} = {};", alternatives.join(" | "));
    if line.width() <= WIDTH || alternatives.len() == 1 {
        return line;
    }
    format!("{head}\n    = {};", alternatives.join("\n    | "))
}

struct Speller<'a> {
    grammar: &'a Grammar,
    draft: &'a Draft,
    names: HashMap<usize, String>,
}

impl Speller<'_> {
    fn alternatives(&self, node: usize) -> Vec<String> {
        let spell = |way: &Vec<Item>| {
            let items: Vec<_> = way.iter().map(|&item| self.item(item)).collect();
            if items.is_empty() { "ε".to_owned() } else { items.join(" ") }
        };
        self.draft.nodes[node].alternatives.iter().map(spell).collect()
    }

    fn item(&self, item: Item) -> String {
        let number = match item {
            Item::Token(token) => return self.grammar[token].name.clone(),
            Item::Node(number) => number,
        };
        let node = &self.draft.nodes[number];
        let operand = |at: usize| self.operand(node.alternatives[0][at]);
        match self.grammar[node.origin.0].kind {
            _ if node.form != Form::Written => self.names[&number].clone(),
            RuleKind::Optional(_) => format!("{}?", operand(0)),
            RuleKind::List { separator, may_be_empty, .. } => {
                let mark = if may_be_empty { '*' } else { '+' };
                let separator = separator.map(|_| format!(" {mark}{mark} {}", operand(1)));
                operand(0) + &separator.unwrap_or(mark.into())
            }
            _ => format!("({})", self.alternatives(number).join(" | ")),
        }
    }

    /// An item as a part of a repetition, which another repetition can be only in brackets.
    fn operand(&self, item: Item) -> String {
        let is_repetition = |node: &Node| {
            node.form == Form::Written && self.grammar[node.origin.0].kind != RuleKind::Group
        };
        match item {
            Item::Node(node) if is_repetition(&self.draft.nodes[node]) => {
                format!("({})", self.item(item))
            }
            _ => self.item(item),
        }
    }
}

/// Hands out names that no rule or token of the user's has.
struct Namer<'a> {
    grammar: &'a Grammar,
    taken: HashSet<String>,
    /// The name of each head, and how many names its tails have tried.
    heads: HashMap<(RuleId, usize), (String, usize)>,
}

impl<'a> Namer<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, taken: names_in(grammar), heads: HashMap::new() }
    }

    fn name(&mut self, node: &Node) -> String {
        let (rule, role) = node.origin;
        let (head, tried) = self.heads.entry((rule, rank(role))).or_insert_with(|| {
            let written = &self.grammar[rule];
            if role == Role::Whole && written.own_name() == Some(&written.name) {
                return (written.name.clone(), 0);
            }
            (fresh(&stem(self.grammar, rule, role), &mut self.taken), 0)
        });
        if node.form == Form::Head {
            return head.clone();
        }
        loop {
            *tried += 1;
            let name = match *tried {
                ..=PRIMES => format!("{head}{}", "'".repeat(*tried)),
                number => format!("{}_{number}'", head.trim_end_matches('\'')),
            };
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}

/// The names of a grammar's rules, tokens and fragments.
pub fn names_in(grammar: &Grammar) -> HashSet<String> {
    let rules = grammar.rules.iter().map(|rule| &rule.name);
    let tokens = grammar.tokens.iter().map(|token| &token.name);
    let fragments = grammar.fragments.iter().map(|(name, _)| &name.text);
    rules.chain(tokens).chain(fragments).cloned().collect()
}

/// `wanted`, or else `wanted_2`, `wanted_3` and so on.
pub fn fresh(wanted: &str, taken: &mut HashSet<String>) -> String {
    let (mut name, mut number) = (wanted.to_owned(), 1);
    while !taken.insert(name.clone()) {
        number += 1;
        name = format!("{wanted}_{number}");
    }
    name
}

/// What to call a head that has no name yet: `list_value`, `args_group`, `expr_2`, `expr_operand`.
fn stem(grammar: &Grammar, rule: RuleId, role: Role) -> String {
    let owner = &grammar[grammar.owner(rule)];
    let own_name = owner.own_name().unwrap_or_default();
    let arguments = owner.name[own_name.len()..].split(|c: char| !c.is_ascii_alphanumeric());
    let suffix = match (role, &grammar[rule].kind) {
        (Role::Level(level), _) => &(level + 1).to_string(),
        (Role::Operand, _) => "operand",
        (Role::Whole, RuleKind::Named { .. }) => "",
        (Role::Whole, RuleKind::Group) => "group",
        (Role::Whole, RuleKind::Optional(_)) => "option",
        (Role::Whole, RuleKind::List { .. }) => "list",
    };
    let words = arguments.chain([suffix]).filter(|word| !word.is_empty());
    words.fold(own_name.trim_end_matches('\'').to_owned(), |stem, word| stem + "_" + word)
}
