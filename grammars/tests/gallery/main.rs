//! The tests of the gallery: a module for each language, and two for what holds of them all.

mod graphql;
mod json;
mod limits;
mod lua;
mod python;
mod random;
mod table;
mod toml;
mod trees;
