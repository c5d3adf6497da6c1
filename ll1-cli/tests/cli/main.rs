//! The `ll1` command, run as a user runs it.

mod agreement;
mod desk;
mod docs;
mod files;
mod parse;
mod pictures;
mod rewrite;
mod sample;
mod sentences;
mod views;
