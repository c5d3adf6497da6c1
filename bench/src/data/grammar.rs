//! Grammars of any size, for timing the generator.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::word;

const COMMON: &str = r#"
skip SPACE = /\s+/;
token NAME = /[a-z_][a-z0-9_]*/;
token NUMBER = /[0-9]+/;

pub program = statement*;
sum = sum "+" atom | atom;
atom = NAME | NUMBER | "(" sum ")";
"#;

/// A language of `count` statements, each a rule with a keyword of its own. Some need factoring,
/// some are left-recursive, and some hold other statements.
pub fn statements(count: usize) -> String {
    let mut rng = Rng::with_seed(1);
    let mut keywords = BTreeSet::new();
    while keywords.len() < count {
        keywords.insert(word(&mut rng));
    }
    let names: Vec<_> = (0..count).map(|index| format!("rule{index}")).collect();
    let mut text = format!("{COMMON}statement = ({}) \";\";\n", names.join(" | "));
    for (index, (name, keyword)) in names.iter().zip(&keywords).enumerate() {
        let body = match index % 4 {
            0 => format!(r#""{keyword}" sum ** ",""#),
            1 => format!(r#""{keyword}" NAME "=" sum | "{keyword}" NAME"#),
            2 => format!(r#"{name} "," NAME | "{keyword}" NAME"#),
            _ => format!(r#""{keyword}" sum "{{" statement* "}}""#),
        };
        text += &format!("{name} = {body};\n");
    }
    text
}
