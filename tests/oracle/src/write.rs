//! A grammar as the text of a `.ll` file.

use std::fmt::{self, Display, Formatter};

use super::grammar::{Action, Alternative, Capture, Grammar, Scope, Symbol, Token, Type};

impl Display for Grammar {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "use crate::actions::*;\ncontext log: &mut Log;\ntree;")?;
        writeln!(f, "skip SPACE = /[ \\n]+/;")?;
        for (index, token) in self.tokens.iter().enumerate() {
            if let Token::Run(scope, characters) = token {
                let scope = match scope {
                    Scope::Global => "",
                    Scope::Local => "local ",
                    Scope::Raw => "raw ",
                };
                writeln!(f, "{scope}token T{index} \"T{index}\" = /[{characters}]+/;")?;
            }
        }
        if !self.greedy.is_empty() {
            writeln!(f, "greedy {};", self.names(&self.greedy))?;
        }
        for &(keyword, name) in &self.soft {
            writeln!(f, "soft {} as {};", self.token_name(keyword), self.token_name(name))?;
        }
        if !self.levels.is_empty() {
            writeln!(f, "precedence r0 {{")?;
            for (fixity, tokens) in &self.levels {
                writeln!(
                    f,
                    "    {} {};",
                    format!("{fixity:?}").to_lowercase(),
                    self.names(tokens)
                )?;
            }
            writeln!(f, "}}")?;
        }
        for (index, rule) in self.rules.iter().enumerate() {
            let visibility = if index == 0 || rule.is_public { "pub " } else { "" };
            write!(f, "{visibility}{}", self.rule_name(index))?;
            if rule.ty != Type::Unit {
                write!(f, " -> {}", rule.ty)?;
            }
            for (number, alternative) in rule.alternatives.iter().enumerate() {
                write!(f, "\n    {}", if number == 0 { '=' } else { '|' })?;
                self.write_alternative(f, alternative, &action_name(index, number))?;
            }
            writeln!(f, ";")?;
        }
        Ok(())
    }
}

/// What an action calls itself in its value and in the log.
pub fn action_name(rule: usize, alternative: usize) -> String {
    format!("r{rule}.{alternative}")
}

impl Grammar {
    fn names(&self, tokens: &[usize]) -> String {
        tokens.iter().map(|&token| self.token_name(token)).collect::<Vec<_>>().join(" ")
    }

    fn write_alternative(
        &self,
        f: &mut Formatter<'_>,
        it: &Alternative,
        name: &str,
    ) -> fmt::Result {
        for (at, symbol) in it.symbols.iter().enumerate() {
            match it.bindings.iter().find(|binding| binding.0 == at) {
                Some((_, name, Capture::Value)) => write!(f, " x{name}:")?,
                Some((_, name, Capture::Text)) => write!(f, " x{name}:$")?,
                Some((_, name, Capture::Spanned)) => write!(f, " x{name}:@")?,
                None => write!(f, " ")?,
            }
            write!(f, "{}", self.spell(symbol))?;
        }
        if let Some(label) = it.label {
            write!(f, " #l{label}")?;
        }
        let values: String = it.bindings.iter().map(|(_, name, _)| format!("&x{name}, ")).collect();
        match it.action {
            Action::None => Ok(()),
            Action::Plain => write!(f, " {{ log.run({name:?}, span, &[{values}]) }}"),
            Action::Fallible => write!(f, " {{? log.attempt({name:?}, span, &[{values}]) }}"),
        }
    }

    fn spell(&self, symbol: &Symbol) -> String {
        match symbol {
            Symbol::Token(token) => self.token_name(*token),
            Symbol::Rule(rule) => self.rule_name(*rule),
            Symbol::Group(alternatives) => {
                let spell = |symbols: &Vec<Symbol>| {
                    symbols.iter().map(|symbol| self.spell(symbol)).collect::<Vec<_>>().join(" ")
                };
                format!("({})", alternatives.iter().map(spell).collect::<Vec<_>>().join(" | "))
            }
            Symbol::Optional(inner) => format!("{}?", self.operand(inner)),
            Symbol::List { item, separator, may_be_empty } => {
                let (item, mark) = (self.operand(item), if *may_be_empty { '*' } else { '+' });
                match separator {
                    Some(separator) => format!("{item} {mark}{mark} {}", self.operand(separator)),
                    None => format!("{item}{mark}"),
                }
            }
        }
    }

    /// A group of one repetition has the value and the tree of that repetition.
    fn operand(&self, symbol: &Symbol) -> String {
        match symbol {
            Symbol::Optional(_) | Symbol::List { .. } => format!("({})", self.spell(symbol)),
            _ => self.spell(symbol),
        }
    }
}

impl Display for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unit => write!(f, "()"),
            Self::Text => write!(f, "&'input str"),
            Self::Own(number) => write!(f, "Own<{number}>"),
            Self::Option(inner) => write!(f, "Option<{inner}>"),
            Self::Vec(inner) => write!(f, "Vec<{inner}>"),
            Self::Tuple(types) => {
                write!(f, "({})", types.iter().map(Self::to_string).collect::<Vec<_>>().join(", "))
            }
        }
    }
}
