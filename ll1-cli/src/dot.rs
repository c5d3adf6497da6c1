//! Text for Graphviz.

/// Graphviz refuses a string of 16 KiB, and draws nothing useful long before that.
const LONGEST: usize = 2_000;

/// A label that shows just this text: Graphviz finds no escape and no entity in it.
pub fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for (count, c) in text.chars().enumerate() {
        match c {
            _ if count == LONGEST => {
                quoted.push('…');
                break;
            }
            '"' | '\\' => quoted.extend(['\\', c]),
            '\n' => quoted.push_str("\\n"),
            '&' => quoted.push_str("&amp;"),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
