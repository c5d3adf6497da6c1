//! One interface to parsers whose results have different types.

use std::hint::black_box;
use std::ops::Range;
use std::time::{Duration, Instant};

use serde_json::Value;

/// What a parser made of a text, in a form that all parsers of one work share.
#[derive(Debug, PartialEq)]
pub enum Outcome {
    Accepted,
    Value(Value),
    /// The span of each JSON value and member, parents first.
    Outline(Vec<Range<usize>>),
    /// The text that a tree's tokens spell.
    Spelling(String),
}

#[derive(Clone, Copy)]
pub struct Parser {
    pub name: &'static str,
    /// Parses once, and gives the time that it took.
    pub time: fn(&str) -> Duration,
    /// Parses once, and gives the result, or `None` if the text is refused.
    pub outcome: fn(&str) -> Option<Outcome>,
}

/// Makes a [`Parser`] of a name, a function from text to a result, and a function from that result
/// (and the text, if wanted) to an optional [`Outcome`]. A macro, since results may borrow.
macro_rules! parser {
    ($name:literal, $parse:path, |$result:ident $(, $text:ident)?| $outcome:expr) => {
        $crate::parser::Parser {
            name: $name,
            time: |text| $crate::parser::time($parse, text),
            outcome: |text| {
                let $result = $parse(text);
                $(let $text = text;)?
                $outcome
            },
        }
    };
}
pub(crate) use parser;

/// Times `parse`. Its result is dropped after the clock stops.
pub fn time<'a, T>(parse: impl Fn(&'a str) -> T, text: &'a str) -> Duration {
    let start = Instant::now();
    let _result = black_box(parse(black_box(text)));
    start.elapsed()
}
