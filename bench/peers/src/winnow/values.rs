use serde_json::{Map, Value};
use winnow::Parser;
use winnow::combinator::{delimited, dispatch, peek, separated, terminated};
use winnow::error::EmptyError;
use winnow::token::any;

use super::Result;
use super::tokens::{number, space, string};

/// A value and the space after it. `input` is the end of `text`.
pub fn value(text: &str, input: &mut &[u8]) -> Result<Value> {
    let value = dispatch! { peek(any);
        b'"' => decoded(text, string, decode::string).map(Value::String),
        b'{' => |input: &mut _| object(text, input),
        b'[' => |input: &mut _| array(text, input),
        b't' => b"true".map(|_| Value::Bool(true)),
        b'f' => b"false".map(|_| Value::Bool(false)),
        b'n' => b"null".map(|_| Value::Null),
        _ => decoded(text, number, decode::number),
    };
    terminated(value, space).parse_next(input)
}

fn object(text: &str, input: &mut &[u8]) -> Result<Value> {
    let mut map = Map::new();
    let member = |input: &mut &[u8]| {
        let key = decoded(text, string, decode::string).parse_next(input)?;
        (space, b':', space).parse_next(input)?;
        map.insert(key, value(text, input)?);
        Ok(())
    };
    let () =
        delimited((b'{', space), separated(0.., member, (b',', space)), b'}').parse_next(input)?;
    Ok(Value::Object(map))
}

fn array(text: &str, input: &mut &[u8]) -> Result<Value> {
    let item = |input: &mut &[u8]| value(text, input);
    delimited((b'[', space), separated(0.., item, (b',', space)), b']')
        .map(Value::Array)
        .parse_next(input)
}

/// Decodes what `token` matches. It is cut from `text`, so that its UTF-8 is not checked again.
fn decoded<'i, T>(
    text: &str,
    token: impl Fn(&mut &[u8]) -> Result<()>,
    decode: impl Fn(&str) -> std::result::Result<T, decode::Error>,
) -> impl Parser<&'i [u8], T, EmptyError> {
    move |input: &mut &'i [u8]| {
        let start = text.len() - input.len();
        token(input)?;
        decode(&text[start..text.len() - input.len()]).map_err(|_| EmptyError)
    }
}
