//! Turns JSON tokens into values. Every generator calls these same functions, so that what differs
//! between them is the parsing.
//!
//! Each takes a token that a parser has already matched, and gives exactly what serde_json gives.

#![forbid(unsafe_code)]

mod number;
mod string;

pub use number::number;
pub use string::string;

/// Why a well-formed token has no value.
pub type Error = &'static str;
