//! LALRPOP with a logos lexer on bytes. It generates recursive ascent, which is faster than its
//! default tables.

mod lexer;

use lalrpop_util::lalrpop_mod;
use serde_json::Value;

lalrpop_mod!(recogniser, "/lalrpop/recogniser.rs");
lalrpop_mod!(
    #[expect(clippy::vec_init_then_push)]
    values,
    "/lalrpop/values.rs"
);

pub fn recognise(text: &str) -> bool {
    let parser = recogniser::ValueParser::new();
    parser.parse(lexer::tokens(text)).is_ok()
}

pub fn value(text: &str) -> Option<Value> {
    let parser = values::ValueParser::new();
    parser.parse(text, lexer::tokens(text)).ok()
}
