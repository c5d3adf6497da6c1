//! Grammars of real languages, each compiled and tested.
//!
//! Each module is the parser that ll1 generates from the `.ll` file of its name.

pub mod graphql;
pub mod json;
pub mod lua;
pub mod python;
pub mod toml;
