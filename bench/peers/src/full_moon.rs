//! full_moon, a lossless Lua parser written by hand.

use full_moon::{LuaVersion, ast::AstResult};

pub fn tree(text: &str) -> AstResult {
    full_moon::parse_fallible(text, LuaVersion::lua54())
}

/// The text that the tree's tokens spell, or `None` if it has errors.
pub fn spelling(tree: &AstResult) -> Option<String> {
    tree.errors().is_empty().then(|| tree.ast().to_string())
}
