//! Plain productions, and the trees that they derive.
//!
//! Lists are right-recursive here, where ll1 makes them left-recursive.

use super::grammar::{Grammar, Symbol};

/// A symbol of a production.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Sym {
    Token(usize),
    Rule(usize),
}

/// For each rule, its productions. The grammar's own rules come first, in their order.
///
/// `x?` and `x*` have the empty production first. `x*` is otherwise an `x+`, which is
/// `x | x separator x+`.
#[derive(Clone, Debug)]
pub struct Bnf {
    /// Indexed by rule and alternative.
    pub rules: Vec<Vec<Vec<Sym>>>,
    /// For each production, the height of its lowest tree; `usize::MAX` if it has none.
    pub heights: Vec<Vec<usize>>,
    /// For each rule, whether it derives the empty string.
    pub nullable: Vec<bool>,
}

/// How the tokens `start..end` derive from a symbol. A token has no children.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Derivation {
    pub alternative: usize,
    pub start: usize,
    pub end: usize,
    pub children: Vec<Derivation>,
}

impl Derivation {
    /// The token at this index.
    pub fn token(at: usize) -> Self {
        Self { alternative: 0, start: at, end: at + 1, children: Vec::new() }
    }

    /// If this derives a list: its items, each with the separator after it.
    pub fn items(&self, may_be_empty: bool) -> Vec<(&Self, Option<&Self>)> {
        let mut rest = if may_be_empty { self.children.first() } else { Some(self) };
        let mut items = Vec::new();
        while let Some(Self { children, .. }) = rest {
            items.push((&children[0], children.get(1).filter(|_| children.len() == 3)));
            rest = children[1..].last();
        }
        items
    }
}

impl Bnf {
    /// Writes out groups and repetitions.
    pub fn new(grammar: &Grammar) -> Self {
        let rules = vec![Vec::new(); grammar.rules.len()];
        let mut bnf = Self { rules, heights: Vec::new(), nullable: Vec::new() };
        for (index, rule) in grammar.rules.iter().enumerate() {
            let lowered = rule.alternatives.iter().map(|each| bnf.lower_all(&each.symbols));
            bnf.rules[index] = lowered.collect();
        }
        bnf.measure();
        bnf
    }

    fn lower_all(&mut self, symbols: &[Symbol]) -> Vec<Sym> {
        symbols.iter().map(|symbol| self.lower(symbol)).collect()
    }

    fn lower(&mut self, symbol: &Symbol) -> Sym {
        let productions = match symbol {
            Symbol::Token(token) => return Sym::Token(*token),
            Symbol::Rule(rule) => return Sym::Rule(*rule),
            Symbol::Group(inner) => inner.iter().map(|symbols| self.lower_all(symbols)).collect(),
            Symbol::Optional(inner) => vec![vec![], vec![self.lower(inner)]],
            Symbol::List { item, separator, may_be_empty } => {
                let item = self.lower(item);
                let separator = separator.as_ref().map(|separator| self.lower(separator));
                let list = Sym::Rule(self.rules.len());
                let longer = [Some(item), separator, Some(list)].into_iter().flatten().collect();
                self.rules.push(vec![vec![item], longer]);
                if !may_be_empty {
                    return list;
                }
                vec![vec![], vec![list]]
            }
        };
        self.rules.push(productions);
        Sym::Rule(self.rules.len() - 1)
    }

    fn measure(&mut self) {
        self.heights = self.rules.iter().map(|rule| vec![usize::MAX; rule.len()]).collect();
        self.nullable = vec![false; self.rules.len()];
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (rule, productions) in self.rules.iter().enumerate() {
                for (number, production) in productions.iter().enumerate() {
                    let (mut tallest, mut is_nullable) = (0, true);
                    for &sym in production {
                        is_nullable &= matches!(sym, Sym::Rule(inner) if self.nullable[inner]);
                        if let Sym::Rule(inner) = sym {
                            tallest = tallest.max(self.height(inner));
                        }
                    }
                    let new = (tallest.saturating_add(1), self.nullable[rule] || is_nullable);
                    has_changed |= new != (self.heights[rule][number], self.nullable[rule]);
                    (self.heights[rule][number], self.nullable[rule]) = new;
                }
            }
        }
    }

    /// The height of a rule's lowest tree.
    pub fn height(&self, rule: usize) -> usize {
        self.heights[rule].iter().copied().min().unwrap_or(usize::MAX)
    }

    /// Whether every rule can be reached from the first and derives a sentence.
    pub fn is_reduced(&self) -> bool {
        let mut reached = vec![0];
        let mut done = 0;
        while let Some(&rule) = reached.get(done) {
            for &sym in self.rules[rule].iter().flatten() {
                match sym {
                    Sym::Rule(inner) if !reached.contains(&inner) => reached.push(inner),
                    _ => {}
                }
            }
            done += 1;
        }
        done == self.rules.len() && reached.iter().all(|&rule| self.height(rule) < usize::MAX)
    }

    /// Whether some rule has the token.
    pub fn uses(&self, token: usize) -> bool {
        self.rules.iter().flatten().flatten().any(|&sym| sym == Sym::Token(token))
    }
}
