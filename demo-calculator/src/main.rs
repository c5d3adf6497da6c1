//! Computes its arguments, or else each line of standard input.

use std::io::{self, BufRead, Write};
use std::process::ExitCode;

mod calc {
    include!(concat!(env!("OUT_DIR"), "/calc.rs"));
}

/// Prints the value of one expression or draws its mistake, and tells which it was.
fn answer(input: &str) -> io::Result<bool> {
    match calc::parse_expr(input) {
        Ok(value) => writeln!(io::stdout(), "{value}").map(|()| true),
        Err(error) => writeln!(io::stderr(), "{}", error.render("input", input)).map(|()| false),
    }
}

fn run() -> io::Result<bool> {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    if !words.is_empty() {
        return answer(&words.join(" ".as_ref()).to_string_lossy());
    }
    let mut all_right = true;
    for line in io::stdin().lock().split(b'\n') {
        let line = line?;
        if !line.trim_ascii().is_empty() {
            all_right &= answer(&String::from_utf8_lossy(&line))?;
        }
    }
    Ok(all_right)
}

fn main() -> io::Result<ExitCode> {
    Ok(if run()? { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
