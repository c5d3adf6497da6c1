//! What each name stands for.

use std::collections::HashMap;

use super::{Scope, Text, TokenId};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::Span;
use crate::syntax::ast::{self, Ast, Item, SymbolKind, Terminal};

#[derive(Clone, Copy, Debug)]
pub enum Meaning<'a> {
    Rule(&'a ast::Rule),
    Token,
    Skip,
    Fragment,
}

#[derive(Debug, Default)]
pub struct Names<'a> {
    meanings: HashMap<&'a str, (Meaning<'a>, Span)>,
    pub tokens: HashMap<&'a str, TokenId>,
    /// By [`Self::literal_key`].
    pub literals: HashMap<String, TokenId>,
    pub ignore_case: bool,
}

impl<'a> Names<'a> {
    pub fn new(ast: &'a Ast, diagnostics: &mut Diagnostics) -> Self {
        let mut names = Self::default();
        for item in &ast.items {
            match item {
                Item::Rule(rule) => names.define(&rule.name, Meaning::Rule(rule), diagnostics),
                Item::Token(token) if token.scope == Scope::Skip => {
                    names.define(&token.name, Meaning::Skip, diagnostics);
                }
                Item::Token(token) => names.define(&token.name, Meaning::Token, diagnostics),
                Item::Fragment { name, .. } => names.define(name, Meaning::Fragment, diagnostics),
                Item::Layout { names: three, .. } => {
                    three.iter().for_each(|name| names.define(name, Meaning::Token, diagnostics));
                }
                Item::IgnoreCase(_) => names.ignore_case = true,
                _ => {}
            }
        }
        names
    }

    fn define(&mut self, name: &'a Text, meaning: Meaning<'a>, diagnostics: &mut Diagnostics) {
        if name.text == "ε" {
            diagnostics.push(Diagnostic::error(
                name.span,
                "`ε` is the empty string, and cannot be defined",
            ));
        } else if let Some(&(first, span)) = self.meanings.get(name.text.as_str()) {
            let both_rules = matches!((first, meaning), (Meaning::Rule(_), Meaning::Rule(_)));
            let help = both_rules.then(|| "join the alternatives with `|` in one rule".to_owned());
            diagnostics
                .push(twice(&format!("`{}` is defined", name.text), span, name.span).help_if(help));
        } else {
            self.meanings.insert(&name.text, (meaning, name.span));
        }
    }

    pub fn meaning(&self, name: &str) -> Option<Meaning<'a>> {
        self.meanings.get(name).map(|&(meaning, _)| meaning)
    }

    /// Literals with one key are one token.
    pub fn literal_key(&self, literal: &str) -> String {
        if self.ignore_case { literal.to_lowercase() } else { literal.to_owned() }
    }

    pub fn literal(&self, literal: &str) -> Option<TokenId> {
        self.literals.get(&self.literal_key(literal)).copied()
    }

    /// The token that a declaration means. It is `None` for a literal that no rule has.
    pub fn terminal(&self, terminal: &Terminal) -> Result<Option<TokenId>, Diagnostic> {
        match terminal {
            Terminal::Literal(literal) => Ok(self.literal(&literal.text)),
            Terminal::Name(name) => self.token(name).map(Some),
        }
    }

    pub fn token(&self, name: &Text) -> Result<TokenId, Diagnostic> {
        match (self.meaning(&name.text), self.tokens.get(name.text.as_str())) {
            (Some(Meaning::Token), Some(&token)) => Ok(token),
            (Some(meaning), _) => Err(misused(name, meaning, "a token")),
            (None, _) => Err(self.undefined(name)),
        }
    }

    pub fn undefined(&self, name: &Text) -> Diagnostic {
        const WORDS: [&str; 9] = [
            "greedy",
            "soft",
            "layout",
            "import",
            "context",
            "tree",
            "ignore_case",
            "use",
            "error",
        ];
        let help = match nearest(&name.text, self.meanings.keys().copied()) {
            _ if name.text == "ε" => {
                "`ε` stands by itself, with no binding or repetition".to_owned()
            }
            Some(near) => format!("did you mean `{near}`?"),
            None if WORDS.contains(&name.text.as_str()) => "is a `;` missing before it?".to_owned(),
            None => format!("define it as a rule or a token, or write the literal {:?}", name.text),
        };
        Diagnostic::error(name.span, format!("`{}` is not defined", name.text)).help(help)
    }

    /// Checks every name in every rule, whether or not the rule is ever used.
    pub fn check_uses(&self, ast: &Ast, diagnostics: &mut Diagnostics) {
        for rule in ast.rules() {
            check_distinct("the parameter", &rule.parameters, diagnostics);
            for alternative in &rule.alternatives {
                let bindings = alternative.parts.iter().filter_map(|part| part.binding.as_ref());
                check_distinct("the binding", bindings.map(|binding| &binding.name), diagnostics);
            }
            ast::walk(&rule.alternatives, &mut |symbol| {
                if let SymbolKind::Reference { name, arguments } = &symbol.kind
                    && !diagnostics.is_full()
                    && let Err(fault) = self.check_use(rule, name, arguments.len())
                    && !ast.might_define(&name.text)
                {
                    diagnostics.push(fault);
                }
            });
        }
    }

    fn check_use(&self, user: &ast::Rule, name: &Text, given: usize) -> Result<(), Diagnostic> {
        let wanted = match self.meaning(&name.text) {
            _ if user.parameters.iter().any(|parameter| parameter.text == name.text) => 0,
            Some(Meaning::Rule(rule)) => rule.parameters.len(),
            Some(Meaning::Token) => 0,
            Some(meaning) => return Err(misused(name, meaning, "a rule or a token")),
            None => return Err(self.undefined(name)),
        };
        if wanted == given {
            return Ok(());
        }
        let plural = if wanted == 1 { "" } else { "s" };
        let message =
            format!("`{}` takes {wanted} argument{plural}, and is given {given}", name.text);
        Err(Diagnostic::error(name.span, message))
    }
}

fn check_distinct<'a>(
    what: &str,
    names: impl IntoIterator<Item = &'a Text>,
    diagnostics: &mut Diagnostics,
) {
    let mut seen = HashMap::new();
    for name in names {
        if let Some(first) = seen.insert(&name.text, name.span) {
            diagnostics.push(twice(&format!("{what} `{}` is given", name.text), first, name.span));
        }
    }
}

/// The error that something "is defined", "is given" or the like a second time.
pub fn twice(what: &str, first: Span, second: Span) -> Diagnostic {
    Diagnostic::error(second, format!("{what} twice"))
        .label(first, "first here")
        .label(second, "and again here")
}

pub fn misused(name: &Text, meaning: Meaning<'_>, wanted: &str) -> Diagnostic {
    let (what, help) = match meaning {
        Meaning::Rule(_) => ("a rule", None),
        Meaning::Token => ("a token", None),
        Meaning::Skip => ("skipped", Some("no rule sees a skip: declare it with `token` instead")),
        Meaning::Fragment => {
            ("a fragment", Some("a fragment stands only in patterns, as `(?&NAME)`"))
        }
    };
    Diagnostic::error(name.span, format!("`{}` is {what}, and here {wanted} is needed", name.text))
        .help_if(help.map(str::to_owned))
}

/// The candidate that `name` is most likely a slip for.
pub fn nearest<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 64;
    let letters = |name: &str| name.to_lowercase().chars().collect::<Vec<_>>();
    let most = name.len().min(LONGEST) / 3;
    let close = candidates
        .filter(|other| other.len() <= LONGEST && other.len().abs_diff(name.len()) <= most);
    let scored = close.map(|other| (distance(&letters(name), &letters(other)), other));
    scored.filter(|&(distance, _)| distance <= most).min().map(|(_, other)| other)
}

/// The number of characters to add, drop, change or swap.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut table = vec![(0..=b.len()).collect::<Vec<_>>()];
    for i in 1..=a.len() {
        let mut row = vec![i];
        for j in 1..=b.len() {
            let changed = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let is_swap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            let swapped = if is_swap { table[i - 2][j - 2] + 1 } else { changed };
            row.push(changed.min(swapped).min(table[i - 1][j] + 1).min(row[j - 1] + 1));
        }
        table.push(row);
    }
    table[a.len()][b.len()]
}
