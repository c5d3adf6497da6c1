//! The types of a resolved grammar.

use std::ops::Index;

use super::{Action, Binding, Capture, Closer, Fixity, Pattern, Scope, Text, TokenSet};
use crate::index::index_type;
use crate::source::Span;

index_type! {
    /// A token. The first is the end of input, and the skipped ones come last.
    TokenId
}
index_type! {
    /// A rule. Those that the user named, without parameters, come first and in their order.
    RuleId
}
index_type! {
    /// An alternative of some rule.
    ProductionId
}

impl TokenId {
    pub const END: Self = Self::new(0);
}

#[derive(Clone, Debug, Default)]
pub struct Grammar {
    pub tokens: Vec<Token>,
    pub rules: Vec<Rule>,
    pub productions: Vec<Production>,
    pub starts: Vec<RuleId>,
    pub fragments: Vec<(Text, Pattern)>,
    pub precedences: Vec<Precedence>,
    pub greedy: Vec<(TokenId, Span)>,
    /// Each soft keyword, and a token as which it also passes.
    pub soft: Vec<(TokenId, TokenId)>,
    pub layout: Option<Layout>,
    pub ignore_case: bool,
    pub tree: bool,
    /// The declarations that bear on lexing, in their order.
    pub lexical_declarations: Vec<Span>,
    pub uses: Vec<Text>,
    pub error_type: Option<Text>,
    /// The name and the type of the `context`.
    pub context: Option<(Text, Text)>,
    /// The types that rules declare.
    pub declared_types: Vec<DeclaredType>,
}

#[derive(Clone, Debug)]
pub struct Token {
    /// As the grammar spells it: `NUMBER`, `"+"`, or `$` for the end of input.
    pub name: String,
    /// As errors call it.
    pub description: String,
    pub scope: Scope,
    /// `None` for the end of input and the tokens of `layout`.
    pub pattern: Option<Pattern>,
    pub closer: Option<Closer>,
    /// Its name in its declaration, or the first use of a literal.
    pub span: Span,
    pub is_declared: bool,
    /// Its place among the declarations: of two patterns that tie, the earlier wins.
    pub order: usize,
}

impl Token {
    /// Its one text, if it has only one.
    pub fn literal(&self) -> Option<&str> {
        match (&self.pattern, &self.closer) {
            (Some(Pattern::Literal(literal)), None) => Some(&literal.text),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub newline: TokenId,
    pub indent: TokenId,
    pub dedent: TokenId,
    pub brackets: Vec<(TokenId, TokenId)>,
}

#[derive(Clone, Debug)]
pub struct Precedence {
    pub rule: RuleId,
    /// The rule's name in the block.
    pub span: Span,
    /// Loosest first.
    pub levels: Vec<Level>,
}

#[derive(Clone, Debug)]
pub struct Level {
    pub fixity: Fixity,
    pub operators: Vec<(TokenId, Span)>,
}

#[derive(Clone, Debug)]
pub struct Rule {
    /// As it is written where it is used: `expr`, `list<value>`, `("," expr)*`.
    pub name: String,
    pub kind: RuleKind,
    pub ty: Type,
    pub productions: Vec<ProductionId>,
    /// Its name in its definition, or the first place where a group or repetition stands.
    pub span: Span,
    /// Groups and repetitions that read the same are one rule. These are all its places, each
    /// with the named rule that has it.
    pub places: Vec<(RuleId, Span)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RuleKind {
    /// A rule that the user wrote. `name` has no arguments.
    Named {
        name: String,
        docs: Vec<String>,
    },
    Group,
    Optional(Symbol),
    List {
        item: Symbol,
        separator: Option<Symbol>,
        may_be_empty: bool,
    },
}

impl Rule {
    /// The name that the user gave it, without arguments; `None` for a group or repetition.
    pub fn own_name(&self) -> Option<&str> {
        match &self.kind {
            RuleKind::Named { name, .. } => Some(name),
            _ => None,
        }
    }

    pub fn is_named(&self) -> bool {
        self.own_name().is_some()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    Token(TokenId),
    Rule(RuleId),
}

#[derive(Clone, Debug)]
pub struct Production {
    pub rule: RuleId,
    pub parts: Vec<Part>,
    pub value: Value,
    pub label: Option<Text>,
    /// Without its label and action.
    pub span: Span,
}

impl Production {
    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = Symbol> + Clone + '_ {
        self.parts.iter().map(|part| part.symbol)
    }

    /// The rules among its symbols.
    pub fn rules(&self) -> impl Iterator<Item = RuleId> + '_ {
        self.symbols().filter_map(|symbol| match symbol {
            Symbol::Rule(rule) => Some(rule),
            Symbol::Token(_) => None,
        })
    }
}

#[derive(Clone, Debug)]
pub struct Part {
    pub symbol: Symbol,
    pub binding: Option<Binding>,
    /// It gives nothing to the value of an alternative without an action: it is a literal, or the
    /// separator of a list.
    pub is_punctuation: bool,
    pub span: Span,
}

impl Part {
    pub fn capture(&self) -> Capture {
        self.binding.as_ref().map_or(Capture::Value, |binding| binding.capture)
    }
}

/// How a production makes its value from those of its parts.
#[derive(Clone, Debug)]
pub enum Value {
    Unit,
    Action(Action),
    /// The one part that is not punctuation, a tuple of several, or else the matched text.
    Parts,
    None,
    Some,
    EmptyList,
    FirstItem,
    /// The first part, which is a list, with the last part added.
    NextItem,
}

/// The Rust type of a value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// `&'input str`
    Text,
    /// The declared type of this number, with the types of the parameters that it mentions.
    Declared(usize, Vec<Type>),
    Option(Box<Type>),
    Vec(Box<Type>),
    Spanned(Box<Type>),
    Tuple(Vec<Type>),
}

impl Type {
    pub const UNIT: Self = Self::Tuple(Vec::new());
}

#[derive(Clone, Debug)]
pub struct DeclaredType {
    /// The first rule that declares it. Rules whose types read the same share it.
    pub rule_name: String,
    pub code: Text,
    /// The rule's parameters that it mentions.
    pub parameters: Vec<String>,
}

impl Grammar {
    pub fn token_ids(&self) -> impl Iterator<Item = TokenId> + Clone + use<> {
        (0..self.tokens.len()).map(TokenId::new)
    }

    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + Clone + use<> {
        (0..self.rules.len()).map(RuleId::new)
    }

    pub fn productions_of(&self, rule: RuleId) -> impl Iterator<Item = &Production> + Clone {
        self[rule].productions.iter().map(|&production| &self[production])
    }

    /// The tokens with one of these scopes.
    pub fn tokens_in(&self, scopes: &[Scope]) -> TokenSet {
        self.token_ids().filter(|&token| scopes.contains(&self[token].scope)).collect()
    }

    /// For each rule, the rules in its productions.
    pub fn rule_graph(&self) -> Vec<Vec<usize>> {
        let uses = |rule| self.productions_of(rule).flat_map(Production::rules).map(RuleId::index);
        self.rule_ids().map(|rule| uses(rule).collect()).collect()
    }

    /// A symbol as the grammar spells it.
    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Token(token) => &self[token].name,
            Symbol::Rule(rule) => &self[rule].name,
        }
    }

    /// Symbols as the grammar spells them, or `ε` for none.
    pub fn spell(&self, symbols: impl IntoIterator<Item = Symbol>) -> String {
        let names: Vec<_> = symbols.into_iter().map(|symbol| self.name(symbol)).collect();
        if names.is_empty() { "ε".to_owned() } else { names.join(" ") }
    }

    /// The named rule that is, or first holds, this rule.
    pub fn owner(&self, rule: RuleId) -> RuleId {
        self[rule].places.first().map_or(rule, |&(owner, _)| owner)
    }

    pub fn type_of(&self, symbol: Symbol) -> Type {
        match symbol {
            Symbol::Token(_) => Type::Text,
            Symbol::Rule(rule) => self[rule].ty.clone(),
        }
    }

    /// The type of what a part gives to its binding.
    pub fn type_of_part(&self, part: &Part) -> Type {
        match part.capture() {
            Capture::Value => self.type_of(part.symbol),
            Capture::Text => Type::Text,
            Capture::Spanned => Type::Spanned(Box::new(self.type_of(part.symbol))),
        }
    }

    /// The type of [`Value::Parts`].
    pub fn type_of_parts(&self, parts: &[Part]) -> Type {
        let valued = parts.iter().filter(|part| !part.is_punctuation);
        let mut types: Vec<_> = valued.map(|part| self.type_of_part(part)).collect();
        if types.len() > 1 { Type::Tuple(types) } else { types.pop().unwrap_or(Type::Text) }
    }
}

impl Index<TokenId> for Grammar {
    type Output = Token;

    fn index(&self, token: TokenId) -> &Token {
        &self.tokens[token.index()]
    }
}

impl Index<RuleId> for Grammar {
    type Output = Rule;

    fn index(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }
}

impl Index<ProductionId> for Grammar {
    type Output = Production;

    fn index(&self, production: ProductionId) -> &Production {
        &self.productions[production.index()]
    }
}
