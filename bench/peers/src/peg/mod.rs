//! peg, on bytes, which spares it decoding UTF-8. Tokens are `quiet!`, which spares it noting each
//! failure inside them.

mod recogniser;
mod values;

use serde_json::Value;

pub fn recognise(text: &str) -> bool {
    recogniser::json::document(text.as_bytes()).is_ok()
}

pub fn value(text: &str) -> Option<Value> {
    values::json::document(text.as_bytes(), text).ok()
}
