//! In each language of the gallery, `parse_*`, `prefix_*` and `tree_*` agree on any text.
//!
//! The first byte picks the language, and the others are the text.

#![no_main]

use libfuzzer_sys::fuzz_target;
use ll1_grammars::{graphql, json, lua, python, toml};
use ll1_rt::{Error, ErrorKind, Tree};

fuzz_target!(|bytes: &[u8]| {
    let [language, bytes @ ..] = bytes else { return };
    let text = &*String::from_utf8_lossy(bytes);
    match language.wrapping_sub(b'0') % 5 {
        0 => agree(text, json::parse_json, json::prefix_json, json::tree_json),
        1 => agree(text, lua::parse_chunk, lua::prefix_chunk, lua::tree_chunk),
        2 => agree(text, toml::parse_toml, toml::prefix_toml, toml::tree_toml),
        3 => agree(text, graphql::parse_document, graphql::prefix_document, graphql::tree_document),
        _ => agree(
            text,
            python::parse_file_input,
            python::prefix_file_input,
            python::tree_file_input,
        ),
    }
});

fn agree<'a, T, K: Copy>(
    text: &'a str,
    parse: fn(&'a str) -> Result<T, Error>,
    prefix: fn(&'a str) -> Result<(T, &'a str), Error>,
    tree: fn(&'a str) -> Tree<'a, K>,
) {
    let (error, tree) = (parse(text).err(), tree(text));
    ll1_fuzz::check_tree(&tree, text);
    // A tree runs no action.
    if !error.as_ref().is_some_and(|error| matches!(error.kind(), ErrorKind::Action(_))) {
        assert_eq!(error.as_ref(), tree.errors().first());
    }
    match prefix(text) {
        Ok((_, rest)) => assert!(text.ends_with(rest)),
        Err(own) => assert_eq!(Some(own), error),
    }
}
