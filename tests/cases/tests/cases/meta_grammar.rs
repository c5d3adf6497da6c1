//! The parser of `.ll` files is what pest makes of the meta-grammar.

use std::path::Path;
use std::{env, fs};

const NOTICE: &str =
    "// @generated from meta.pest. `LL1_BLESS=1 cargo test -p ll1-cases` renews it.";

#[test]
fn the_checked_in_parser_is_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../ll1-build/src/syntax");
    let grammar = fs::read_to_string(folder.join("meta.pest")).unwrap();
    let input = quote::quote!(#[grammar_inline = #grammar] pub struct Meta;);
    let code =
        prettyplease::unparse(&syn::parse2(pest_generator::derive_parser(input, false)).unwrap());
    // Most of the file would be indentation.
    let lines = [NOTICE].into_iter().chain(code.lines().map(str::trim_start));
    let code: String = lines.flat_map(|line| [line, "\n"]).collect();

    let path = folder.join("meta.generated.rs");
    if env::var_os("LL1_BLESS").is_some() {
        fs::write(&path, &code).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap().replace("\r\n", "\n") == code, "{NOTICE}");
}
