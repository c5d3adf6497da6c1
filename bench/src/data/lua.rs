//! Lua with the common statements and expressions. Real programs are the better test.

use fastrand::Rng;

use super::{fill, word};

/// At least `bytes` of commented functions.
pub fn functions(bytes: usize) -> String {
    fill(bytes, "\n", |rng| {
        let comment: Vec<_> = (0..rng.usize(2..10)).map(|_| word(rng)).collect();
        let (comment, body) = (comment.join(" "), block(rng, 1));
        let [function, a, b] = [(); 3].map(|()| name(rng));
        format!("-- {comment}\nfunction M.{function}({a}, {b})\n{body}  return {a}\nend\n")
    })
}

fn block(rng: &mut Rng, depth: usize) -> String {
    let indent = "  ".repeat(depth);
    let mut text = String::new();
    for _ in 0..rng.usize(1..5) {
        let form = rng.u8(..if depth < 3 { 8 } else { 4 });
        let (name, value) = (name(rng), expression(rng, 0));
        let mut inner = || block(rng, depth + 1) + &indent;
        let statement = match form {
            0 | 1 => format!("local {name} = {value}"),
            2 => format!("self.{name} = {value}"),
            3 => format!("self:{name}({value})"),
            4 => format!("if {value} then\n{}end", inner()),
            5 => format!("if {value} then\n{}else\n{}end", inner(), inner()),
            6 => format!("for _, {name} in pairs({value}) do\n{}end", inner()),
            _ => format!("while {value} do\n{}end", inner()),
        };
        text += &format!("{indent}{statement}\n");
    }
    text
}

fn expression(rng: &mut Rng, depth: usize) -> String {
    const OPERATORS: [&str; 8] = ["+", "-", "*", "..", "==", "<", "and", "or"];
    let (form, name) = (rng.u8(..if depth < 2 { 10 } else { 5 }), name(rng));
    let (number, operator) = (rng.u16(..1000), OPERATORS[rng.usize(..OPERATORS.len())]);
    let mut inner = || expression(rng, depth + 1);
    match form {
        0 | 1 => name,
        2 => format!("self.{name}"),
        3 => number.to_string(),
        4 => format!("\"{name}\""),
        5 | 6 => format!("{} {operator} {}", inner(), inner()),
        7 => format!("{name}({}, {})", inner(), inner()),
        8 => format!("not {name}[{}]", inner()),
        _ => format!("{{ {name} = {}, {} }}", inner(), inner()),
    }
}

/// A name that is no keyword, since none has a digit.
fn name(rng: &mut Rng) -> String {
    format!("{}{}", word(rng), rng.digit(10))
}
