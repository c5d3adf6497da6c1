//! A grammar as it is written, with names still text.

use crate::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Ast {
    pub items: Vec<Item>,
}

/// A name, the value of a string, the inside of a pattern, or a piece of Rust.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Item {
    Rule(Rule),
    Token(Token),
    Fragment {
        name: Text,
        pattern: Pattern,
        span: Span,
    },
    Precedence {
        rule: Text,
        levels: Vec<Level>,
    },
    Greedy(Vec<Terminal>),
    Soft {
        keywords: Vec<Terminal>,
        name: Text,
        span: Span,
    },
    Layout {
        names: [Text; 3],
        brackets: Vec<[Terminal; 2]>,
        span: Span,
    },
    Import(Text),
    Context {
        name: Text,
        ty: Text,
    },
    Error(Text),
    Use(Text),
    Tree,
    IgnoreCase(Span),
    /// Text with a syntax error, or `None` for a whole file that could not be read.
    Unread(Option<String>),
}

#[derive(Clone, Debug)]
pub struct Token {
    pub scope: Scope,
    pub name: Text,
    pub description: Option<Text>,
    pub pattern: Pattern,
    pub closer: Option<Closer>,
    pub span: Span,
}

/// Where a token exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Everywhere.
    Global,
    /// Between any two others.
    Skip,
    /// Only where it can come next.
    Local,
    /// The same, and there nothing is skipped.
    Raw,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Literal(Text),
    Regex(Text),
}

impl Pattern {
    pub fn span(&self) -> Span {
        let (Self::Literal(text) | Self::Regex(text)) = self;
        text.span
    }
}

#[derive(Clone, Debug)]
pub struct Closer {
    pub text: Text,
    pub nests: bool,
}

/// A token, in a declaration.
#[derive(Clone, Debug)]
pub enum Terminal {
    Literal(Text),
    Name(Text),
}

impl Terminal {
    pub fn span(&self) -> Span {
        let (Self::Literal(text) | Self::Name(text)) = self;
        text.span
    }
}

#[derive(Clone, Debug)]
pub struct Level {
    pub fixity: Fixity,
    pub operators: Vec<Terminal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    Left,
    Right,
    Nonassoc,
    Prefix,
    Postfix,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub docs: Vec<String>,
    pub public: bool,
    pub name: Text,
    pub parameters: Vec<Text>,
    pub ty: Option<Text>,
    pub alternatives: Vec<Alternative>,
}

#[derive(Clone, Debug)]
pub struct Alternative {
    pub parts: Vec<Part>,
    pub label: Option<Text>,
    pub action: Option<Action>,
    /// Without its label and action.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Action {
    /// The block. A space stands for the `?` of a fallible one.
    pub code: Text,
    pub fallible: bool,
}

#[derive(Clone, Debug)]
pub struct Part {
    pub binding: Option<Binding>,
    pub symbol: Symbol,
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub name: Text,
    pub mutable: bool,
    pub capture: Capture,
}

/// What a binding takes from its symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Capture {
    Value,
    /// `$x`
    Text,
    /// `@x`
    Spanned,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    pub kind: SymbolKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum SymbolKind {
    Literal(Text),
    Reference { name: Text, arguments: Vec<Symbol> },
    Group(Vec<Alternative>),
    Optional(Box<Symbol>),
    List { item: Box<Symbol>, separator: Option<Box<Symbol>>, may_be_empty: bool },
}

impl Symbol {
    /// Calls `visit` on this symbol and on every symbol in it, in the order written.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Symbol)) {
        visit(self);
        match &self.kind {
            SymbolKind::Literal(_) => {}
            SymbolKind::Reference { arguments, .. } => {
                arguments.iter().for_each(|each| each.walk(visit))
            }
            SymbolKind::Group(alternatives) => walk(alternatives, visit),
            SymbolKind::Optional(inner) => inner.walk(visit),
            SymbolKind::List { item, separator, .. } => {
                item.walk(visit);
                separator.iter().for_each(|separator| separator.walk(visit));
            }
        }
    }
}

/// Calls `visit` on every symbol in the alternatives, in the order written.
pub fn walk<'a>(alternatives: &'a [Alternative], visit: &mut impl FnMut(&'a Symbol)) {
    for part in alternatives.iter().flat_map(|alternative| &alternative.parts) {
        part.symbol.walk(visit);
    }
}

impl Ast {
    pub fn has_unread(&self) -> bool {
        self.items.iter().any(|item| matches!(item, Item::Unread(_)))
    }

    /// Whether what could not be read might define this name.
    pub fn might_define(&self, name: &str) -> bool {
        let might = |text: &String| text.starts_with("import") || super::rust::mentions(text, name);
        self.items
            .iter()
            .any(|item| matches!(item, Item::Unread(text) if text.as_ref().is_none_or(might)))
    }

    pub fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.items.iter().filter_map(|item| match item {
            Item::Rule(rule) => Some(rule),
            _ => None,
        })
    }
}
