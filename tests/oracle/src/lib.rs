//! Random grammars, and slow, plain parsers that say what ll1 has to do with them.
//!
//! Nothing in this library uses ll1. The tests put the two side by side: in process for many
//! grammars, and through the generated code for the batch that `build.rs` compiles.
//!
//! `LL1_ORACLE_SCALE` multiplies the number of grammars in process, `LL1_ORACLE_BATCH` that of the
//! compiled ones, and `LL1_ORACLE_SEED` picks other grammars for both.

pub mod bnf;
pub mod earley;
pub mod grammar;
pub mod inputs;
pub mod pratt;
pub mod random;
pub mod sweep;
pub mod tree;
pub mod value;
pub mod verdict;
pub mod write;
