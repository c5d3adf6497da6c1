//! Grammars of any shape, with a leaning towards what has to be rewritten.

use fastrand::Rng;

use super::super::grammar::{Grammar, Scope, Symbol, Token};
use super::{one_in, pick};

pub fn plain(rng: &mut Rng) -> Grammar {
    let literals = ["a", "b", "c", "d", "e", "f", "g", "é", "(", ")", ",", ";"].map(Token::Literal);
    let mut pool = literals[..pick(rng, &[2, 4, 8, 12, 12, 12])].to_vec();
    pool.extend(["01", "xλ"].map(|set| Token::Run(Scope::Global, set)));
    with_tokens(&pool, rng)
}

pub fn greedy(rng: &mut Rng) -> Grammar {
    let mut grammar = plain(rng);
    grammar.greedy = (0..grammar.tokens.len()).filter(|_| !one_in(rng, 3)).collect();
    grammar
}

pub fn modes(rng: &mut Rng) -> Grammar {
    let name = Token::Run(pick(rng, &[Scope::Global, Scope::Global, Scope::Local]), "abc");
    let mut pool = ["a", "ab", "c", "(", ")", ",", "1"].map(Token::Literal).to_vec();
    pool.extend([name.clone(), name.clone(), Token::Run(Scope::Local, "b1,")]);
    pool.push(Token::Run(Scope::Local, "12"));
    pool.extend(rng.bool().then_some(Token::Run(Scope::Raw, "a 2(")));
    let mut grammar = with_tokens(&pool, rng);
    let find = |wanted: &Token| grammar.tokens.iter().position(|token| token == wanted);
    let keywords = pool[..3].iter().filter(|_| !one_in(rng, 3));
    grammar.soft = keywords.filter_map(|keyword| find(keyword).zip(find(&name))).collect();
    grammar
}

fn with_tokens(pool: &[Token], rng: &mut Rng) -> Grammar {
    let rules = pick(rng, &[1, 2, 2, 3, 3, 3, 4, 4, 5, 6]);
    let draws = pick(rng, &[0, 2, 8]);
    let mut maker =
        Maker { grammar: Grammar::default(), pool, rules, draws, written: Vec::new(), rng };
    for rule in 0..rules {
        let count = pick(maker.rng, &[1, 2, 2, 2, 3, 3]);
        let mut alternatives = Vec::new();
        for _ in 0..count {
            let symbols = maker.alternative(rule);
            if !alternatives.contains(&symbols) {
                maker.written.push(symbols.clone());
                alternatives.push(symbols);
            }
        }
        maker.grammar.rule(alternatives);
    }
    maker.grammar
}

struct Maker<'a> {
    grammar: Grammar,
    pool: &'a [Token],
    rules: usize,
    /// How often to draw for a token that is new.
    draws: usize,
    /// The alternatives so far, whose prefixes later ones share.
    written: Vec<Vec<Symbol>>,
    rng: &'a mut Rng,
}

impl Maker<'_> {
    fn alternative(&mut self, rule: usize) -> Vec<Symbol> {
        let mut symbols = match self.rng.usize(..12) {
            0 => return Vec::new(),
            1 | 2 => vec![Symbol::Rule(rule), self.token()],
            3 => vec![self.rule(rule), self.token()],
            4 => vec![Symbol::Rule(self.rng.usize(..=rule)), self.token()],
            5..=7 if !self.written.is_empty() => {
                let recent = self.written.len().saturating_sub(pick(self.rng, &[1, 1, 4]));
                let mut shared = pick(self.rng, &self.written[recent..]);
                shared.truncate(self.rng.usize(1..4));
                shared.push(self.token());
                shared
            }
            8 | 9 => vec![self.symbol(rule, 2)],
            _ => vec![self.token()],
        };
        for _ in 0..pick(self.rng, &[0, 0, 1, 1, 2]) {
            symbols.push(self.symbol(rule, 2));
        }
        symbols
    }

    fn token(&mut self) -> Symbol {
        // A new token is preferred, or nearly every large grammar would be ambiguous.
        let mut draws = (0..self.draws).map(|_| pick(self.rng, self.pool));
        let new = draws.find(|token| !self.grammar.tokens.contains(token));
        Symbol::Token(self.grammar.token(new.unwrap_or_else(|| pick(self.rng, self.pool))))
    }

    /// Mostly a later rule, so that fewer grammars are ambiguous.
    fn rule(&mut self, within: usize) -> Symbol {
        let is_later = within + 1 < self.rules && !one_in(self.rng, 4);
        Symbol::Rule(self.rng.usize(if is_later { within + 1 } else { 0 }..self.rules))
    }

    fn symbol(&mut self, rule: usize, depth: usize) -> Symbol {
        match self.rng.usize(..if depth == 0 { 8 } else { 13 }) {
            0..=3 => self.token(),
            4..=7 => self.rule(rule),
            8 => Symbol::Optional(Box::new(self.symbol(rule, depth - 1))),
            9 | 10 => {
                let item = Box::new(self.symbol(rule, depth - 1));
                let separator = match self.rng.usize(..8) {
                    0..=3 => None,
                    4 => Some(self.symbol(rule, depth - 1)),
                    _ => Some(self.token()),
                };
                let separator = separator.map(Box::new);
                Symbol::List { item, separator, may_be_empty: self.rng.bool() }
            }
            _ => {
                let lengths: Vec<_> =
                    (0..self.rng.usize(1..3)).map(|_| self.rng.usize(1..3)).collect();
                let sequence = |length| (0..length).map(|_| self.symbol(rule, depth - 1)).collect();
                Symbol::Group(lengths.into_iter().map(sequence).collect())
            }
        }
    }
}
