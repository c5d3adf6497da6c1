//! The `ll1` command.

fn main() {}
