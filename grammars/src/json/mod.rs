//! JSON, from `json.ll`: a [`Value`] with its strings and numbers decoded, or a lossless tree.
//!
//! ```
//! use ll1_grammars::json::{Value, parse_json};
//!
//! let value = parse_json(r#"[1, "caf\u00e9"]"#)?;
//! assert_eq!(value, Value::Array(vec![Value::Integer(1), Value::String("café".into())]));
//! # Ok::<(), ll1_rt::Error>(())
//! ```

mod decode;

use std::borrow::Cow;

include!(concat!(env!("OUT_DIR"), "/json.rs"));

/// A JSON value. Every text that RFC 8259 allows has one.
#[derive(Clone, Debug, PartialEq)]
pub enum Value<'input> {
    /// `null`.
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A number that has no fraction or exponent, and fits.
    Integer(i64),
    /// Any other number, rounded to the nearest. One that is too big is infinite.
    Float(f64),
    /// A string, borrowed unless it has an escape. Half a surrogate pair becomes U+FFFD.
    String(Cow<'input, str>),
    /// An array.
    Array(Vec<Value<'input>>),
    /// An object's members in the order of the input, with any repeated names.
    Object(Vec<(Cow<'input, str>, Value<'input>)>),
}
