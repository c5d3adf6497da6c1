//! Strings and their escapes.

use memchr::memchr;

use crate::Error;

const LONE_SURROGATE: Error = "lone surrogate";

/// The text of a string token, given with its quotes. Fails on half a surrogate pair.
#[inline]
pub fn string(token: &str) -> Result<String, Error> {
    let body = &token[1..token.len() - 1];
    match memchr(b'\\', body.as_bytes()) {
        None => Ok(body.to_owned()),
        Some(_) => unescape(body),
    }
}

fn unescape(mut rest: &str) -> Result<String, Error> {
    let mut text = String::with_capacity(rest.len());
    while let Some(backslash) = memchr(b'\\', rest.as_bytes()) {
        text.push_str(&rest[..backslash]);
        let (character, length) = escape(&rest.as_bytes()[backslash..])?;
        text.push(character);
        rest = &rest[backslash + length..];
    }
    text.push_str(rest);
    Ok(text)
}

/// The character that the escape at the start of `bytes` stands for, and the escape's length.
fn escape(bytes: &[u8]) -> Result<(char, usize), Error> {
    let character = match bytes[1] {
        b'b' => '\x08',
        b'f' => '\x0c',
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        b'u' => return unicode_escape(bytes).ok_or(LONE_SURROGATE),
        itself => itself.into(),
    };
    Ok((character, 2))
}

fn unicode_escape(bytes: &[u8]) -> Option<(char, usize)> {
    let first = code_unit(bytes)?;
    if let Some(character) = char::from_u32(first.into()) {
        return Some((character, 6));
    }
    let pair = [first, code_unit(&bytes[6..])?];
    Some((char::decode_utf16(pair).next()?.ok()?, 12))
}

/// Reads the `\uXXXX` at the start of `bytes`, if there is one.
fn code_unit(bytes: &[u8]) -> Option<u16> {
    let digits = bytes.strip_prefix(b"\\u")?.first_chunk::<4>()?;
    // A letter has bit 6 set, and its low four bits count from 1.
    let value = |digit: u8| u16::from((digit & 0xf) + 9 * (digit >> 6));
    Some(digits.iter().fold(0, |unit, &d| unit << 4 | value(d)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strings_are_read_as_serde_json_reads_them() {
        let pieces = r#"a é 日本 \" \\ \/ \b \f \n \r \t \u0000 \u00e9 \uFFFF \ud83d \uDE00"#;
        let pieces: Vec<_> = pieces.split(' ').collect();
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let body: String =
                (0..rng.usize(..6)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
            let token = format!("\"{body}\"");
            let expected = serde_json::from_str::<String>(&token).ok();
            assert_eq!(string(&token).ok(), expected, "{token}");
        }
    }
}
