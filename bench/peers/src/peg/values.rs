use std::cell::RefCell;

use serde_json::{Map, Value};

peg::parser! {
    pub grammar json(text: &str) for [u8] {
        pub rule document() -> Value = _ v:value() _ { v }

        rule value() -> Value
            = s:decoded_string() { Value::String(s) }
            / start:position!() number() end:position!() {? decode::number(&text[start..end]) }
            / "{" _ map:empty() (member(&map) _) ** ("," _) "}" { Value::Object(map.into_inner()) }
            / "[" _ items:(v:value() _ { v }) ** ("," _) "]" { Value::Array(items) }
            / "true" { Value::Bool(true) }
            / "false" { Value::Bool(false) }
            / "null" { Value::Null }
        rule empty() -> RefCell<Map<String, Value>> = { RefCell::default() }
        rule member(map: &RefCell<Map<String, Value>>)
            = k:decoded_string() _ ":" _ v:value() { map.borrow_mut().insert(k, v); }
        rule decoded_string() -> String
            = start:position!() string() end:position!() {? decode::string(&text[start..end]) }

        rule string() = quiet! { "\"" plain()* (escape() plain()*)* "\"" } / expected!("a string")
        rule plain() = [^ b'"' | b'\\' | 0..=0x1f]
        rule escape()
            = "\\" ([b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't'] / "u" hex()*<4>)
        rule hex() = [b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F']

        rule number() = quiet! { "-"? ("0" / digits()) ("." digits())? exponent()? }
            / expected!("a number")
        rule exponent() = [b'e' | b'E'] [b'+' | b'-']? digits()
        rule digits() = [b'0'..=b'9']+

        rule _ = quiet! { [b' ' | b'\t' | b'\r' | b'\n']* }
    }
}
