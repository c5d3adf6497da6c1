//! The values of tokens. The lexer has checked their form, so nothing here can fail.

use std::borrow::Cow;

use super::Value;

/// The value of a `NUMBER`.
#[inline]
pub fn number(token: &str) -> Value<'static> {
    match token.parse() {
        // Only a float can keep the sign of a zero.
        Ok(integer) if token != "-0" => Value::Integer(integer),
        _ => Value::Float(token.parse().expect("Rust reads every JSON number")),
    }
}

/// The text of a `STRING`.
#[inline]
pub fn string(token: &str) -> Cow<'_, str> {
    let body = &token[1..token.len() - 1];
    if body.contains('\\') { Cow::Owned(unescape(body)) } else { Cow::Borrowed(body) }
}

fn unescape(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    while let Some(backslash) = rest.find('\\') {
        let (character, length) = escape(&rest[backslash..]);
        text.push_str(&rest[..backslash]);
        text.push(character);
        rest = &rest[backslash + length..];
    }
    text + rest
}

/// The character of the escape that starts `text`, and the escape's length.
fn escape(text: &str) -> (char, usize) {
    match text.as_bytes()[1] {
        b'b' => ('\x08', 2),
        b'f' => ('\x0C', 2),
        b'n' => ('\n', 2),
        b'r' => ('\r', 2),
        b't' => ('\t', 2),
        b'u' => {
            let units = [0, 6].into_iter().map_while(|at| code_unit(&text[at..]));
            match char::decode_utf16(units).next() {
                Some(Ok(character)) => (character, 6 * character.len_utf16()),
                _ => (char::REPLACEMENT_CHARACTER, 6),
            }
        }
        itself => (itself.into(), 2),
    }
}

/// The `\uXXXX` that starts `text`, if one does.
fn code_unit(text: &str) -> Option<u16> {
    u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok()
}
