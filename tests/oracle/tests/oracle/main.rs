//! ll1 beside the oracles. The library's documentation says how to run a larger sweep.

mod actions;
mod batch;
mod compiled;
mod greedy;
mod lexer;
mod ll1;
mod precedence;
mod rewriting;
mod stages;
mod trees;
