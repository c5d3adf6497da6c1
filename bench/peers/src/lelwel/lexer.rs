use logos::Logos;

use super::parser::{Diagnostic, Span};

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(utf8 = false)]
#[expect(clippy::upper_case_acronyms, reason = "lelwel names `EOF`")]
pub enum Token {
    #[token("{")]
    LBrace,
    #[token("}")]
    RBrace,
    #[token("[")]
    LBracket,
    #[token("]")]
    RBracket,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[token("null")]
    Null,
    #[regex(br#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r"[ \t\r\n]+")]
    Space,
    Error,
    EOF,
}

pub fn tokenize(text: &str, diagnostics: &mut Vec<Diagnostic>) -> (Vec<Token>, Vec<Span>) {
    let mut tokens = Vec::new();
    let mut spans = Vec::new();
    for (token, span) in Token::lexer(text.as_bytes()).spanned() {
        tokens.push(token.unwrap_or_else(|()| {
            diagnostics.push((span.clone(), "invalid token".to_owned()));
            Token::Error
        }));
        spans.push(span);
    }
    (tokens, spans)
}
