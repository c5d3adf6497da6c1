//! serde_json, written by hand, with its default features. It reads `&str`, so it checks no UTF-8.

use serde::de::IgnoredAny;
use serde_json::Value;

pub fn recognise(text: &str) -> bool {
    serde_json::from_str::<IgnoredAny>(text).is_ok()
}

pub fn value(text: &str) -> Option<Value> {
    serde_json::from_str(text).ok()
}
