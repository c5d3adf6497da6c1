//! Pratt's parser, for a first rule whose operators have a `precedence` block.
//!
//! Any other rule reads as far as it can, so this is the oracle for `greedy` too.

use std::collections::BTreeSet;

use super::bnf::{Bnf, Derivation, Sym};
use super::grammar::{Fixity, Grammar};
use super::verdict::Reader;

const EXPRESSION: Sym = Sym::Rule(0);

/// The tokens read so far. Each question parses them anew.
#[derive(Debug)]
pub struct Pratt<'a> {
    grammar: &'a Grammar,
    bnf: &'a Bnf,
    tokens: Vec<usize>,
}

/// The error is the index of the token that does not fit.
type Parsed<T = Derivation> = Result<T, usize>;

impl<'a> Pratt<'a> {
    /// A parser that has read nothing.
    pub fn new(grammar: &'a Grammar, bnf: &'a Bnf) -> Self {
        Self { grammar, bnf, tokens: Vec::new() }
    }

    fn whole(&self) -> Parsed {
        let tree = self.symbol(EXPRESSION, 0, 0)?;
        if tree.end == self.tokens.len() { Ok(tree) } else { Err(tree.end) }
    }

    /// `loosest` is the level below which an expression takes no operator.
    fn symbol(&self, sym: Sym, at: usize, loosest: usize) -> Parsed {
        match sym {
            Sym::Token(token) if self.tokens.get(at) == Some(&token) => Ok(Derivation::token(at)),
            Sym::Token(_) => Err(at),
            EXPRESSION if !self.grammar.levels.is_empty() => self.expression(at, loosest),
            Sym::Rule(rule) => self.rule(rule, at),
        }
    }

    /// Tries each production, and takes the one that gets furthest. On a tie, one that ends wins.
    fn rule(&self, rule: usize, start: usize) -> Parsed {
        // Productions that start alike share the work, or nesting would take exponential time.
        let mut known: Vec<(Sym, usize, Parsed)> = Vec::new();
        let production = |(alternative, symbols): (usize, &Vec<Sym>)| {
            let (mut children, mut end) = (Vec::new(), start);
            for &sym in symbols {
                if !known.iter().any(|it| (it.0, it.1) == (sym, end)) {
                    known.push((sym, end, self.symbol(sym, end, 0)));
                }
                let (.., child) = known.iter().find(|it| (it.0, it.1) == (sym, end)).ok_or(end)?;
                children.push(child.clone()?);
                end = children[children.len() - 1].end;
            }
            Ok(Derivation { alternative, start, end, children })
        };
        let reach = |parsed: &Parsed| parsed.as_ref().map_or_else(|&at| (at, 0), |it| (it.end, 1));
        self.bnf.rules[rule].iter().enumerate().map(production).max_by_key(reach).ok_or(start)?
    }

    /// Whether the token at `at` can start the symbols.
    fn starts(&self, symbols: &[Sym], at: usize) -> bool {
        match symbols {
            [] => false,
            [Sym::Token(token), ..] => self.tokens.get(at) == Some(token),
            [EXPRESSION, ..] if !self.grammar.levels.is_empty() => self.form(at, false).is_some(),
            [Sym::Rule(rule), rest @ ..] => {
                self.bnf.rules[*rule].iter().any(|inner| self.starts(inner, at))
                    || (self.bnf.nullable[*rule] && self.starts(rest, at))
            }
        }
    }

    /// The production that goes on with the token at `at`, after a left operand or without one.
    /// Before its symbols come the alternatives that lead to it through helper rules.
    fn form(&self, at: usize, has_left: bool) -> Option<(Vec<usize>, &'a [Sym])> {
        let mut waiting = vec![(Vec::new(), 0)];
        while let Some((path, rule)) = waiting.pop() {
            for (alternative, symbols) in self.bnf.rules[rule].iter().enumerate() {
                let path = [&path[..], &[alternative]].concat();
                match symbols[..] {
                    [Sym::Rule(helper)] => waiting.push((path, helper)),
                    _ if (symbols[0] == EXPRESSION) == has_left
                        && self.starts(&symbols[usize::from(has_left)..], at) =>
                    {
                        return Some((path, symbols));
                    }
                    _ => {}
                }
            }
        }
        None
    }

    fn level(&self, at: usize, is_prefix: bool) -> Option<(usize, Fixity)> {
        let token = self.tokens.get(at)?;
        let mut levels = self.grammar.levels.iter().enumerate();
        let (level, (fixity, _)) = levels.find(|(_, (fixity, tokens))| {
            (*fixity == Fixity::Prefix) == is_prefix && tokens.contains(token)
        })?;
        Some((level, *fixity))
    }

    fn expression(&self, at: usize, loosest: usize) -> Parsed {
        let own = self.level(at, true).map_or(0, |(level, _)| level);
        let mut left = self.operation(None, at, own)?;
        while let Some((level, fixity)) = self.level(left.end, false).filter(|it| it.0 >= loosest) {
            let (at, right) = (left.end, level + usize::from(fixity != Fixity::Right));
            left = self.operation(Some(left), at, right)?;
            if self.level(left.end, false) == Some((level, Fixity::Nonassoc)) {
                return Err(left.end);
            }
        }
        Ok(left)
    }

    /// One production of the expression. `right` is the loosest level of its right operand.
    fn operation(&self, left: Option<Derivation>, at: usize, right: usize) -> Parsed {
        let (path, symbols) = self.form(at, left.is_some()).ok_or(at)?;
        let (mut children, mut end) = (Vec::from_iter(left), at);
        for (dot, &sym) in symbols.iter().enumerate().skip(children.len()) {
            children.push(self.symbol(
                sym,
                end,
                if dot + 1 == symbols.len() { right } else { 0 },
            )?);
            end = children[dot].end;
        }
        let start = children[0].start;
        for alternative in path.into_iter().rev() {
            children = vec![Derivation { alternative, start, end, children }];
        }
        Ok(children.remove(0))
    }
}

impl Reader for Pratt<'_> {
    fn expected(&self) -> BTreeSet<usize> {
        (0..self.grammar.tokens.len()).filter(|&token| self.takes(token)).collect()
    }

    fn takes(&self, token: usize) -> bool {
        let longer = Self { tokens: [&self.tokens[..], &[token]].concat(), ..*self };
        longer.whole() != Err(self.tokens.len())
    }

    fn can_end(&self) -> bool {
        self.whole().is_ok()
    }

    fn push(&mut self, token: usize) {
        self.tokens.push(token);
    }

    fn trees(&self) -> Vec<Derivation> {
        self.whole().into_iter().collect()
    }
}
