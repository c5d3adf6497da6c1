//! Puts pest's errors into the user's words.

use pest::error::{Error, ErrorVariant, InputLocation};

use super::Rule;
use crate::diagnostic::{Diagnostic, listed};
use crate::limits;
use crate::source::Span;

pub struct Fault {
    pub diagnostic: Diagnostic,
    /// No item starts before this offset of the file.
    pub resume_from: usize,
}

/// Explains why the item at the start of `text`, which is at `rest`, could not be read.
pub fn explain(error: &Error<Rule>, text: &str, rest: Span) -> Fault {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let (positives, negatives) = match &error.variant {
        ErrorVariant::ParsingError { positives, negatives } => (&positives[..], &negatives[..]),
        ErrorVariant::CustomError { .. } => (&[][..], &[Rule::too_deep][..]),
    };
    let found = first_word(&text[at..]);
    let span = rest.part(at..at + found.len());
    let before = text[..at].trim_end();
    let is_new_line = text[before.len()..at].contains('\n');
    let diagnostic = if negatives.contains(&Rule::too_deep) {
        let note = format!("brackets may nest {} deep", limits::NESTING);
        Diagnostic::error(span, "this is nested too deeply").note(note)
    } else if let Some(what) = unclosed(&text[at..], positives) {
        Diagnostic::error(span, format!("this {what}"))
    } else if positives.contains(&Rule::rust_text) {
        let start = text[..at].find('{').unwrap_or(at);
        Diagnostic::error(rest.part(start..start + 1), "an action from here on is never closed")
            .help("a `}` is missing")
    } else if is_new_line
        && positives.contains(&Rule::semicolon)
        && found.starts_with(char::is_alphabetic)
    {
        missing_semicolon(rest.part(before.len()..before.len()))
    } else {
        let shown =
            if found.is_empty() { "the end of the file".to_owned() } else { format!("`{found}`") };
        let message = format!("expected {}, found {shown}", listed(expected(positives, at), "or"));
        Diagnostic::error(span, message).help_if(hint(&text[at..], positives).map(str::to_owned))
    };
    Fault { diagnostic, resume_from: span.start }
}

pub fn missing_semicolon(span: Span) -> Diagnostic {
    Diagnostic::error(span, "missing `;`").label(span, "add `;` here")
}

fn first_word(text: &str) -> &str {
    let word = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    &text[..word.max(text.chars().next().map_or(0, char::len_utf8))]
}

fn unclosed(text: &str, positives: &[Rule]) -> Option<&'static str> {
    let wants = |rule| positives.contains(&rule);
    let is_string = <super::Meta as pest::Parser<Rule>>::parse(Rule::string, text).is_ok();
    if text.starts_with("/*") {
        Some("comment is never closed, or nested too deeply")
    } else if text.starts_with('"') && !is_string {
        Some("string is never closed")
    } else if text.starts_with('/') && wants(Rule::regex) {
        Some("pattern is never closed: it needs a `]` for each `[`, and a `/` on the same line")
    } else {
        None
    }
}

fn expected(positives: &[Rule], at: usize) -> Vec<&'static str> {
    if at == 0 {
        return vec!["a rule", "a declaration"];
    }
    let mut words = Vec::new();
    for word in positives.iter().filter_map(|&rule| describe(rule)) {
        if !words.contains(&word) {
            words.push(word);
        }
    }
    if words.contains(&"a symbol") {
        words.retain(|word| !matches!(*word, "a name" | "a string" | "`<`" | "`:`" | "`,`"));
        words.iter_mut().filter(|word| **word == "`{`").for_each(|word| *word = "an action");
    }
    if words.is_empty() {
        words.push("something else");
    }
    words
}

fn describe(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::name => "a name",
        Rule::string | Rule::pair => "a string",
        Rule::regex => "a /pattern/",
        Rule::part | Rule::symbol | Rule::reference | Rule::group | Rule::open_paren => "a symbol",
        Rule::action => "an action",
        Rule::rust_type | Rule::type_text => "a Rust type",
        Rule::use_tree => "a Rust path",
        Rule::level | Rule::fixity => "`left`, `right`, `nonassoc`, `prefix`, `postfix`",
        Rule::end | Rule::semicolon => "`;`",
        Rule::until | Rule::until_word => "`until`",
        Rule::nested | Rule::nested_word => "`nested`",
        Rule::as_word => "`as`",
        Rule::except_word => "`except`",
        Rule::arrow => "`->`",
        Rule::bar => "`|`",
        Rule::close_angle => "`>`",
        Rule::close_brace => "`}`",
        Rule::close_bracket => "`]`",
        Rule::close_paren => "`)`",
        Rule::colon => "`:`",
        Rule::comma => "`,`",
        Rule::equals => "`=`",
        Rule::open_angle | Rule::parameters => "`<`",
        Rule::open_brace => "`{`",
        _ => return None,
    })
}

/// What someone who is used to another notation may have meant.
fn hint(text: &str, positives: &[Rule]) -> Option<&'static str> {
    let wants = |rule| positives.contains(&rule);
    Some(match text.chars().next()? {
        ':' | '→' | '←' if wants(Rule::equals) => {
            "a rule is written `name = alternative | alternative;`"
        }
        '\'' => "a literal stands in double quotes",
        '/' if !wants(Rule::regex) => {
            "a pattern needs a name: declare `token NAME = /…/;`, and use `NAME` here"
        }
        '[' => "an optional part is written `( … )?`",
        '=' if text.starts_with("=>") => "an action is a block: `{ … }`",
        '$' | '@' => "`$` and `@` go with a binding, as in `text:$symbol`",
        '*' | '+' | '?' => "to repeat a repetition, put it in parentheses",
        ',' | '~' => "symbols follow each other with only spaces between them",
        _ => return None,
    })
}
