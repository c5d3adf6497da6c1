//! Text of the grammar as markup. All of it that reaches the page outside a diagram passes here.

use ll1_build::stages::{Grammar, ProductionId, Symbol, TokenId};

pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// A sentence in which names stand in backticks.
pub fn prose(text: &str) -> String {
    let (mut html, mut is_code, mut is_quoted, mut is_escaped) =
        (String::new(), false, false, false);
    for c in escaped(text).chars() {
        is_quoted ^= c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        if c == '`' && !is_quoted {
            is_code = !is_code;
            html.push_str(if is_code { "<code>" } else { "</code>" });
        } else {
            html.push(c);
        }
    }
    html
}

/// The id of the place that defines a symbol of the grammar as written, if there is one. It is made
/// of a number, so that no name has to be fit for a URL.
pub fn anchor(grammar: &Grammar, symbol: Symbol) -> Option<String> {
    match symbol {
        Symbol::Rule(rule) => Some(format!("rule-{}", grammar.owner(rule).index())),
        Symbol::Token(TokenId::END) => None,
        Symbol::Token(token) => {
            grammar[token].is_declared.then(|| format!("token-{}", token.index()))
        }
    }
}

/// Spells the symbols of one grammar.
#[derive(Clone, Copy)]
pub struct Symbols<'a> {
    pub grammar: &'a Grammar,
    /// Whether this is the grammar whose rules have diagrams to link to.
    pub is_linked: bool,
}

impl Symbols<'_> {
    pub fn one(self, symbol: Symbol) -> String {
        let class = if matches!(symbol, Symbol::Token(_)) { "t" } else { "r" };
        let name = escaped(self.grammar.name(symbol));
        match anchor(self.grammar, symbol).filter(|_| self.is_linked) {
            Some(anchor) => format!(r##"<a class="{class}" href="#{anchor}">{name}</a>"##),
            None => format!(r#"<span class="{class}">{name}</span>"#),
        }
    }

    pub fn row(self, symbols: impl IntoIterator<Item = Symbol>) -> String {
        symbols.into_iter().map(|symbol| self.one(symbol)).collect::<Vec<_>>().join(" ")
    }

    pub fn tokens(self, tokens: &[TokenId]) -> String {
        self.row(tokens.iter().copied().map(Symbol::Token))
    }

    /// Alternatives, a line each.
    pub fn alternatives(self, productions: &[ProductionId]) -> String {
        let line = |&production: &ProductionId| match self.row(self.grammar[production].symbols()) {
            row if row.is_empty() => "<div>ε</div>".to_owned(),
            row => format!("<div>{row}</div>"),
        };
        productions.iter().map(line).collect()
    }
}
