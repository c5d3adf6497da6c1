use logos::Logos;

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(utf8 = false, error = &'static str, skip r"[ \t\r\n]+")]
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
}

/// The tokens of `text`, each between its offsets, as LALRPOP takes them.
pub fn tokens(text: &str) -> impl Iterator<Item = Result<(usize, Token, usize), &'static str>> {
    Token::lexer(text.as_bytes()).spanned().map(|(token, span)| Ok((span.start, token?, span.end)))
}
