//! winnow, as its notes on performance advise: bytes, `dispatch!`, and small results. Its errors
//! are empty, so it tells only where a text went wrong.

mod recogniser;
mod tokens;
mod values;

use serde_json::Value;
use winnow::Parser;
use winnow::combinator::preceded;
use winnow::error::EmptyError;

type Result<T> = winnow::Result<T, EmptyError>;

pub fn recognise(text: &str) -> bool {
    let mut document = preceded(tokens::space, recogniser::value);
    document.parse(text.as_bytes()).is_ok()
}

pub fn value(text: &str) -> Option<Value> {
    let mut document = preceded(tokens::space, |input: &mut _| values::value(text, input));
    document.parse(text.as_bytes()).ok()
}
