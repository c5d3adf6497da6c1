//! The parsers that ll1 is timed against, a module for each tool.
//!
//! All JSON parsers accept RFC 8259 and nothing else. A module has those of these that suit it:
//!
//! - `recognise` says whether the text is JSON;
//! - `value` builds a `serde_json::Value`, inserting each member as it comes, as serde_json does;
//! - `tree` builds a syntax tree, and `outline` lists the span of each value and member in it,
//!   parents first, so that trees of different types can be compared.

pub mod full_moon;
pub mod lalrpop;
pub mod lelwel;
pub mod peg;
pub mod pest;
pub mod serde_json;
pub mod winnow;
