peg::parser! {
    pub grammar json() for [u8] {
        pub rule document() = _ value() _

        rule value() = string() / number() / object() / array() / "true" / "false" / "null"
        rule object() = "{" _ (member() _) ** ("," _) "}"
        rule member() = string() _ ":" _ value()
        rule array() = "[" _ (value() _) ** ("," _) "]"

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
