//! A grammar as its author would write it.

/// Rules, tokens and declarations. The first rule is the start.
#[derive(Clone, Debug, Default)]
pub struct Grammar {
    /// Of two patterns that tie, the earlier wins.
    pub tokens: Vec<Token>,
    /// All are reachable and derive a sentence.
    pub rules: Vec<Rule>,
    /// The tokens of `greedy`.
    pub greedy: Vec<usize>,
    /// Each soft keyword, and the token as which it passes.
    pub soft: Vec<(usize, usize)>,
    /// The `precedence` block of the first rule, loosest level first.
    pub levels: Vec<(Fixity, Vec<usize>)>,
}

/// A kind of token.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// Exactly this text.
    Literal(&'static str),
    /// One or more of these characters.
    Run(Scope, &'static str),
}

/// Where a token exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// `token`
    Global,
    /// `local token`
    Local,
    /// `raw token`
    Raw,
}

/// The word that starts a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Fixity {
    Left,
    Right,
    Nonassoc,
    Prefix,
    Postfix,
}

/// A named rule.
#[derive(Clone, Debug, Default)]
pub struct Rule {
    /// It is a start too, besides the first rule.
    pub is_public: bool,
    /// Its name starts with `_`.
    pub is_hidden: bool,
    /// What it gives.
    pub ty: Type,
    /// At least one.
    pub alternatives: Vec<Alternative>,
}

/// An alternative of a named rule.
#[derive(Clone, Debug, Default)]
pub struct Alternative {
    /// What it matches.
    pub symbols: Vec<Symbol>,
    /// Each bound symbol: its index, the number in the name, and what is bound.
    pub bindings: Vec<(usize, usize, Capture)>,
    /// The number in the name of its node.
    pub label: Option<usize>,
    /// Whether it ends in a block.
    pub action: Action,
}

/// What a binding takes: `x`, `$x` or `@x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Capture {
    Value,
    Text,
    Spanned,
}

/// No block, `{ … }` or `{? … }`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Action {
    #[default]
    None,
    Plain,
    Fallible,
}

/// Tokens and rules are indices into the grammar's lists.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Symbol {
    Token(usize),
    Rule(usize),
    Group(Vec<Vec<Symbol>>),
    Optional(Box<Symbol>),
    List { item: Box<Symbol>, separator: Option<Box<Symbol>>, may_be_empty: bool },
}

/// The Rust type of a value. `Own` is one of a family of types that have no `Clone`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Type {
    #[default]
    Unit,
    Text,
    Own(usize),
    Option(Box<Type>),
    Vec(Box<Type>),
    Tuple(Vec<Type>),
}

impl Rule {
    /// A rule with no type, bindings or actions.
    pub fn plain(alternatives: Vec<Vec<Symbol>>) -> Self {
        let plain = |symbols| Alternative { symbols, ..Alternative::default() };
        Self { alternatives: alternatives.into_iter().map(plain).collect(), ..Self::default() }
    }
}

impl Grammar {
    /// The number that stands for the end of input.
    pub fn end(&self) -> usize {
        self.tokens.len()
    }

    /// The index of a token, which is added if it is new.
    pub fn token(&mut self, token: Token) -> usize {
        self.tokens.iter().position(|known| *known == token).unwrap_or_else(|| {
            self.tokens.push(token);
            self.tokens.len() - 1
        })
    }

    /// Adds a plain rule.
    pub fn rule(&mut self, alternatives: Vec<Vec<Symbol>>) -> Symbol {
        self.rules.push(Rule::plain(alternatives));
        Symbol::Rule(self.rules.len() - 1)
    }

    /// A token as the grammar and its errors spell it.
    pub fn token_name(&self, token: usize) -> String {
        match self.tokens.get(token) {
            Some(Token::Literal(text)) => format!("{text:?}"),
            Some(Token::Run(..)) => format!("T{token}"),
            None => "end of input".to_owned(),
        }
    }

    /// A rule as the grammar spells it.
    pub fn rule_name(&self, rule: usize) -> String {
        format!("{}r{rule}", if self.rules[rule].is_hidden { "_" } else { "" })
    }

    /// Whether a symbol gives nothing to an alternative without an action.
    pub fn is_literal(&self, symbol: &Symbol) -> bool {
        matches!(symbol, Symbol::Token(token) if matches!(self.tokens[*token], Token::Literal(_)))
    }

    /// The type of a symbol; `None` if the alternatives of a group disagree.
    pub fn type_of(&self, symbol: &Symbol) -> Option<Type> {
        Some(match symbol {
            Symbol::Token(_) => Type::Text,
            Symbol::Rule(rule) => self.rules[*rule].ty.clone(),
            Symbol::Optional(inner) => Type::Option(Box::new(self.type_of(inner)?)),
            Symbol::List { item, .. } => Type::Vec(Box::new(self.type_of(item)?)),
            Symbol::Group(alternatives) => {
                let mut types = alternatives.iter().map(|symbols| self.type_of_all(symbols));
                let first = types.next()??;
                types.all(|other| other.as_ref() == Some(&first)).then_some(first)?
            }
        })
    }

    /// The type of an alternative without an action.
    pub fn type_of_all(&self, symbols: &[Symbol]) -> Option<Type> {
        let valued = symbols.iter().filter(|symbol| !self.is_literal(symbol));
        let mut types = valued.map(|symbol| self.type_of(symbol)).collect::<Option<Vec<_>>>()?;
        Some(if types.len() > 1 { Type::Tuple(types) } else { types.pop().unwrap_or(Type::Text) })
    }
}
