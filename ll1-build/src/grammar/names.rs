//! The Rust names that the names of a grammar become.

use std::collections::HashSet;

/// The words of a name: `DeclList`, `decl_list` and `DECL_LIST` have the same two, and a prime is one.
fn words(name: &str) -> Vec<String> {
    let chars: Vec<char> = name.chars().collect();
    let mut words = vec![String::new()];
    for (at, &c) in chars.iter().enumerate() {
        let before = at.checked_sub(1).map(|at| chars[at]);
        let starts_word = c.is_uppercase()
            && before.is_some_and(|before| {
                before.is_lowercase()
                    || (before.is_alphanumeric()
                        && chars.get(at + 1).is_some_and(|c| c.is_lowercase()))
            });
        if starts_word || !is_letter(c) {
            words.push(String::new());
        }
        match (c, words.last_mut()) {
            ('\'', Some(word)) => word.push_str("prime"),
            (_, Some(word)) if is_letter(c) => word.extend(c.to_lowercase()),
            _ => {}
        }
    }
    words.retain(|word| !word.is_empty());
    words
}

/// Whether a character may stand inside a word of a Rust name.
fn is_letter(c: char) -> bool {
    c.is_ascii_alphanumeric()
        || (!c.is_ascii() && syn::parse_str::<syn::Ident>(&format!("a{c}a")).is_ok())
}

/// `decl_list`. It may be empty or start with a digit, so it needs a prefix.
pub fn snake(name: &str) -> String {
    words(name).join("_")
}

/// `DeclList`, which is a Rust name by itself.
pub fn camel(name: &str) -> String {
    let capital = |word: &String| {
        let mut chars = word.chars();
        chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect::<String>()
    };
    standalone(words(name).iter().map(capital).collect(), "Rule")
}

/// `DECL_LIST`, which is a Rust name by itself.
pub fn upper(name: &str) -> String {
    standalone(snake(name).to_uppercase(), "TOKEN_")
}

fn standalone(name: String, prefix: &str) -> String {
    let is_plain = name.starts_with(|c: char| c.is_ascii_alphabetic()) && name != "Self";
    if is_plain || syn::parse_str::<syn::Ident>(&name).is_ok() {
        name
    } else {
        format!("{prefix}{name}")
    }
}

/// The name of a literal token: `IF_KW` for a word, `LT_EQ` for marks.
pub fn of_literal(literal: &str) -> String {
    let mut pieces = vec![String::new()];
    for c in literal.chars() {
        match (mark(c), pieces.last_mut()) {
            (None, Some(word)) if c.is_ascii_alphanumeric() => word.push(c.to_ascii_uppercase()),
            (Some(mark), _) => pieces.extend([mark.to_owned(), String::new()]),
            _ => pieces.extend([format!("U{:X}", u32::from(c)), String::new()]),
        }
    }
    pieces.retain(|piece| !piece.is_empty());
    let is_word = literal.starts_with(|c: char| c.is_ascii_alphabetic())
        && literal.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if is_word {
        format!("{}_KW", literal.to_ascii_uppercase())
    } else {
        standalone(pieces.join("_"), "TOKEN_")
    }
}

fn mark(c: char) -> Option<&'static str> {
    const MARKS: &str = "\t\n\r !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
    #[rustfmt::skip]
    const NAMES: [&str; MARKS.len()] = [
        "TAB", "LF", "CR", "SPACE", "BANG", "QUOTE", "HASH", "DOLLAR", "PERCENT", "AMP", "APOSTROPHE",
        "L_PAREN", "R_PAREN", "STAR", "PLUS", "COMMA", "MINUS", "DOT", "SLASH", "COLON", "SEMICOLON",
        "LT", "EQ", "GT", "QUESTION", "AT", "L_BRACKET", "BACKSLASH", "R_BRACKET", "CARET",
        "UNDERSCORE", "BACKTICK", "L_BRACE", "PIPE", "R_BRACE", "TILDE",
    ];
    MARKS.find(c).map(|at| NAMES[at])
}

/// Hands out names so that no two are the same.
#[derive(Clone, Debug, Default)]
pub struct Unique(HashSet<String>);

impl Unique {
    /// `wanted`, or else `wanted_2`, `wanted_3` and so on.
    pub fn take(&mut self, wanted: impl Into<String>) -> String {
        let wanted = wanted.into();
        let (mut name, mut number) = (wanted.clone(), 1);
        while !self.0.insert(name.clone()) {
            number += 1;
            name = format!("{wanted}_{number}");
        }
        name
    }
}
