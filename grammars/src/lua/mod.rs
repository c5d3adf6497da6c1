//! Lua 5.4, from `lua.ll`: a typed syntax tree ([`ast`]), or a lossless tree with all its errors.
//!
//! ```
//! use ll1_grammars::lua::{ast::Stat, parse_chunk, tree_chunk};
//!
//! let block = parse_chunk("print 'hello'")?;
//! assert!(matches!(block.stats[..], [Stat::Call(_)]));
//!
//! let tree = tree_chunk("x = = 1\nprint(x)\ny = (2");
//! assert_eq!(tree.errors().len(), 2);
//! # Ok::<(), ll1_rt::Error>(())
//! ```

pub mod ast;
mod operand;

include!(concat!(env!("OUT_DIR"), "/lua.rs"));
