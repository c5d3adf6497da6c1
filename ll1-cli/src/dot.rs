//! Text for Graphviz.

/// Graphviz refuses a string of 16 KiB, but joins shorter ones.
const PIECE: usize = 2_000;

/// A label that shows just this text: Graphviz finds no escape and no entity in it.
pub fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for (count, c) in text.chars().enumerate() {
        if count > 0 && count % PIECE == 0 {
            quoted.push_str("\" + \"");
        }
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '\n' => quoted.push_str("\\n"),
            '&' => quoted.push_str("&amp;"),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
