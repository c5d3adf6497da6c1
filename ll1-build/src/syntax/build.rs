//! From the pairs of the meta-grammar to an [`Item`].

use pest::iterators::{Pair, Pairs};

use super::ast::{self, *};
use super::{Rule, rust};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::limits;
use crate::source::Span;

/// Builds the item at the start of `rest`, which `gap` precedes.
pub fn item(
    pair: Pair<'_, Rule>,
    rest: Span,
    gap: &str,
    diagnostics: &mut Diagnostics,
) -> Option<Item> {
    let pair = pair.into_inner().next()?;
    Builder { rest, source: pair.as_str(), diagnostics }.item(pair, gap)
}

struct Builder<'a> {
    rest: Span,
    source: &'a str,
    diagnostics: &'a mut Diagnostics,
}

/// The children of a pair, picked by their rule.
struct Children<'a>(Pairs<'a, Rule>);

impl<'a> Children<'a> {
    fn of(pair: &Pair<'a, Rule>) -> Self {
        Self(pair.clone().into_inner())
    }

    fn all(&self, rule: Rule) -> impl Iterator<Item = Pair<'a, Rule>> + use<'a> {
        self.0.clone().filter(move |pair| pair.as_rule() == rule)
    }

    fn get(&self, rule: Rule) -> Option<Pair<'a, Rule>> {
        self.all(rule).next()
    }
}

impl Builder<'_> {
    fn item(&mut self, pair: Pair<'_, Rule>, gap: &str) -> Option<Item> {
        let (children, span) = (Children::of(&pair), self.span(&pair));
        self.check_end(&children);
        let name = children.get(Rule::name).map(|name| self.text(&name));
        Some(match pair.as_rule() {
            Rule::definition => Item::Rule(self.rule(&children, name?, gap)?),
            Rule::token => Item::Token(self.token(&children, name?, span)?),
            Rule::fragment => {
                Item::Fragment { name: name?, pattern: self.pattern(&children)?, span }
            }
            Rule::precedence => {
                let levels = children.all(Rule::level).filter_map(|level| self.level(&level));
                Item::Precedence { rule: name?, levels: levels.collect() }
            }
            Rule::greedy => Item::Greedy(self.terminals(&children)),
            Rule::soft => {
                let mut keywords = self.terminals(&children);
                let Terminal::Name(name) = keywords.pop()? else { return None };
                Item::Soft { keywords, name, span }
            }
            Rule::layout => {
                let names: Vec<_> = children.all(Rule::name).map(|name| self.text(&name)).collect();
                let pairs =
                    children.all(Rule::pair).map(|pair| self.terminals(&Children::of(&pair)));
                let brackets = pairs.filter_map(|pair| pair.try_into().ok()).collect();
                Item::Layout { names: names.try_into().ok()?, brackets, span }
            }
            Rule::import => Item::Import(self.string(&children.get(Rule::string)?)),
            Rule::context => Item::Context { name: self.variable(name?), ty: self.ty(&children)? },
            Rule::error => Item::Error(self.ty(&children)?),
            Rule::r#use => {
                let tree = self.text(&children.get(Rule::use_tree)?);
                Item::Use(self.rust(tree, rust::Piece::Use))
            }
            Rule::tree => Item::Tree,
            _ => Item::IgnoreCase(span),
        })
    }

    /// The span of a pair up to its last token: pest counts in the gap before an absent option.
    fn span(&self, pair: &Pair<'_, Rule>) -> Span {
        let mut last = pair.clone();
        let is_atom =
            |pair: &Pair<'_, Rule>| matches!(pair.as_rule(), Rule::rust_type | Rule::action);
        while let Some(inner) = last.clone().into_inner().rfind(|inner| !inner.as_str().is_empty())
        {
            if is_atom(&last) {
                break;
            }
            last = inner;
        }
        let end = last.as_span().start() + last.as_str().trim_end().len();
        self.rest.part(pair.as_span().start()..end)
    }

    fn text(&self, pair: &Pair<'_, Rule>) -> Text {
        Text { text: pair.as_str().trim_end().to_owned(), span: self.span(pair) }
    }

    fn check_end(&mut self, children: &Children<'_>) {
        if children
            .get(Rule::end)
            .is_some_and(|end| Children::of(&end).get(Rule::semicolon).is_none())
        {
            let before = children.0.clone().rfind(|pair| !pair.as_str().trim().is_empty());
            let end =
                before.map_or(self.rest.start + self.source.len(), |pair| self.span(&pair).end);
            let span = Span { start: end, end, ..self.rest };
            self.diagnostics.push(super::fault::missing_semicolon(span));
        }
    }

    fn string(&mut self, pair: &Pair<'_, Rule>) -> Text {
        let Text { text, span } = self.text(pair);
        let text = rust::string_value(&text).unwrap_or_else(|| {
            let help = r#"write a backslash as `\\`, or use a raw string such as r"\d""#;
            self.diagnostics
                .push(Diagnostic::error(span, "this is not a Rust string literal").help(help));
            text
        });
        Text { text, span }
    }

    fn rust(&mut self, code: Text, piece: rust::Piece) -> Text {
        if let Err(fault) = rust::check(&code, piece) {
            self.diagnostics.push(fault);
        }
        code
    }

    fn ty(&mut self, children: &Children<'_>) -> Option<Text> {
        let code = self.text(&children.get(Rule::rust_type)?);
        Some(self.rust(code, rust::Piece::Type))
    }

    /// Only the arguments of a function type may leave a lifetime out.
    fn check_lifetimes(&mut self, Text { text, span }: &Text) {
        let plain = ["fn", "Fn", "//", "/*"]
            .iter()
            .filter_map(|word| text.find(word))
            .min()
            .unwrap_or(text.len());
        let is_bare = |&(at, _): &(usize, &str)| !text[at + 1..].trim_start().starts_with('\'');
        if let Some((at, _)) = text[..plain].match_indices('&').find(is_bare) {
            let fault = Diagnostic::error(span.part(at..at + 1), "this reference needs a lifetime");
            self.diagnostics.push(fault.help("text from the input is `&'input str`"));
        }
    }

    fn variable(&mut self, name: Text) -> Text {
        if rust::variable(&name.text).is_none() {
            let message = format!("`{}` cannot be the name of a Rust variable", name.text);
            self.diagnostics.push(Diagnostic::error(name.span, message));
        }
        name
    }

    fn terminals(&mut self, children: &Children<'_>) -> Vec<Terminal> {
        let terminals = children.0.clone().filter_map(|pair| match pair.as_rule() {
            Rule::string => Some(Terminal::Literal(self.string(&pair))),
            Rule::name => Some(Terminal::Name(self.text(&pair))),
            _ => None,
        });
        terminals.collect()
    }

    fn pattern(&mut self, children: &Children<'_>) -> Option<Pattern> {
        let pair = children.0.clone().skip_while(|pair| pair.as_rule() != Rule::equals).nth(1)?;
        if pair.as_rule() == Rule::string {
            return Some(Pattern::Literal(self.string(&pair)));
        }
        let Text { text, span } = self.text(&pair);
        let inside = 1..text.len() - 1;
        Some(Pattern::Regex(Text {
            text: text[inside.clone()].to_owned(),
            span: span.part(inside),
        }))
    }

    fn token(&mut self, children: &Children<'_>, name: Text, span: Span) -> Option<Token> {
        let scope = match children.get(Rule::token_kind)?.as_str().split_whitespace().next()? {
            "skip" => Scope::Skip,
            "local" => Scope::Local,
            "raw" => Scope::Raw,
            _ => Scope::Global,
        };
        let mut head = children.0.clone().take_while(|pair| pair.as_rule() != Rule::equals);
        let description =
            head.find(|pair| pair.as_rule() == Rule::string).map(|pair| self.string(&pair));
        let closer =
            children.get(Rule::until).or_else(|| children.get(Rule::nested)).and_then(|pair| {
                let text = self.string(&Children::of(&pair).get(Rule::string)?);
                Some(Closer { text, nests: pair.as_rule() == Rule::nested })
            });
        Some(Token { scope, name, description, pattern: self.pattern(children)?, closer, span })
    }

    fn level(&mut self, pair: &Pair<'_, Rule>) -> Option<Level> {
        let children = Children::of(pair);
        self.check_end(&children);
        let fixity = match children.get(Rule::fixity)?.as_str() {
            "left" => Fixity::Left,
            "right" => Fixity::Right,
            "nonassoc" => Fixity::Nonassoc,
            "prefix" => Fixity::Prefix,
            _ => Fixity::Postfix,
        };
        Some(Level { fixity, operators: self.terminals(&children) })
    }

    fn rule(&mut self, children: &Children<'_>, name: Text, gap: &str) -> Option<ast::Rule> {
        let docs = gap.lines().filter_map(|line| line.trim_start().strip_prefix("///"));
        let parameters =
            children.all(Rule::parameters).flat_map(|list| Children::of(&list).all(Rule::name));
        Some(ast::Rule {
            docs: docs.filter(|line| !line.starts_with('/')).map(str::to_owned).collect(),
            public: children.get(Rule::pub_word).is_some(),
            name,
            parameters: parameters.map(|name| self.text(&name)).collect(),
            ty: self
                .ty(children)
                .filter(|ty| ty.text != "()")
                .inspect(|ty| self.check_lifetimes(ty)),
            alternatives: self.alternatives(children)?,
        })
    }

    fn alternatives(&mut self, children: &Children<'_>) -> Option<Vec<Alternative>> {
        let list = Children::of(&children.get(Rule::alternatives)?);
        list.all(Rule::alternative).map(|pair| self.alternative(&pair)).collect()
    }

    fn alternative(&mut self, pair: &Pair<'_, Rule>) -> Option<Alternative> {
        let children = Children::of(pair);
        let start = self.span(pair).start;
        let end = children.all(Rule::part).last().map_or(start, |part| self.span(&part).end);
        let span = Span { start, end, ..self.rest };
        let parts = children.all(Rule::part).map(|part| self.part(&part));
        let mut parts = parts.collect::<Option<Vec<_>>>()?;
        parts.retain(|part| part.binding.is_some() || !is_epsilon(&part.symbol));
        if parts.len() > limits::ALTERNATIVE_LENGTH {
            let message =
                format!("this alternative has more than {} symbols", limits::ALTERNATIVE_LENGTH);
            self.diagnostics
                .push(Diagnostic::error(parts[limits::ALTERNATIVE_LENGTH].symbol.span, message));
        }
        let label =
            children.get(Rule::label).and_then(|label| Children::of(&label).get(Rule::name));
        let action = children.get(Rule::action).map(|action| {
            let Text { text, span } = self.text(&action);
            let fallible = text.starts_with("{?");
            let text = if fallible { text.replacen('?', " ", 1) } else { text };
            Action { code: self.rust(Text { text, span }, rust::Piece::Block), fallible }
        });
        Some(Alternative { parts, label: label.map(|name| self.text(&name)), action, span })
    }

    fn part(&mut self, pair: &Pair<'_, Rule>) -> Option<Part> {
        let children = Children::of(pair);
        let binding = children.get(Rule::binding).and_then(|binding| {
            let binding = Children::of(&binding);
            let capture = match binding.get(Rule::capture).map(|mark| mark.as_str()) {
                Some("$") => Capture::Text,
                Some(_) => Capture::Spanned,
                None => Capture::Value,
            };
            let name = self.variable(self.text(&binding.get(Rule::name)?));
            Some(Binding { name, mutable: binding.get(Rule::mut_word).is_some(), capture })
        });
        Some(Part { binding, symbol: self.symbol(&children.get(Rule::symbol)?)? })
    }

    fn symbol(&mut self, pair: &Pair<'_, Rule>) -> Option<Symbol> {
        let mut inner = pair.clone().into_inner();
        let item = self.primary(&inner.next()?)?;
        let Some(mark) = inner.next() else { return Some(item) };
        let item = Box::new(item);
        let separator = inner.next().and_then(|pair| self.primary(&pair)).map(Box::new);
        let kind = match mark.as_str() {
            "?" => SymbolKind::Optional(item),
            mark => SymbolKind::List { item, separator, may_be_empty: mark.starts_with('*') },
        };
        Some(Symbol { kind, span: self.span(pair) })
    }

    fn primary(&mut self, pair: &Pair<'_, Rule>) -> Option<Symbol> {
        let children = Children::of(pair);
        let kind = match pair.as_rule() {
            Rule::string => SymbolKind::Literal(self.string(pair)),
            Rule::group => {
                let alternatives = self.alternatives(&children)?;
                alternatives.iter().for_each(|alternative| self.check_plain(alternative));
                SymbolKind::Group(alternatives)
            }
            _ => SymbolKind::Reference {
                name: self.text(&children.get(Rule::name)?),
                arguments: children
                    .all(Rule::symbol)
                    .map(|each| self.symbol(&each))
                    .collect::<Option<_>>()?,
            },
        };
        Some(Symbol { kind, span: self.span(pair) })
    }

    fn check_plain(&mut self, alternative: &Alternative) {
        let bindings = alternative.parts.iter().filter_map(|part| part.binding.as_ref());
        let extras = bindings
            .map(|binding| (binding.name.span, "a binding"))
            .chain(alternative.label.iter().map(|label| (label.span, "a label")))
            .chain(alternative.action.iter().map(|action| (action.code.span, "an action")));
        for (span, what) in extras {
            let help = "bind the whole group, or make it a rule of its own";
            self.diagnostics
                .push(Diagnostic::error(span, format!("a group cannot hold {what}")).help(help));
        }
    }
}

fn is_epsilon(symbol: &Symbol) -> bool {
    matches!(&symbol.kind, SymbolKind::Reference { name, arguments } if name.text == "ε" && arguments.is_empty())
}
