//! Tables of inputs.

use ll1_rt::Error;

/// A parser, without its value.
pub type Recogniser = fn(&str) -> Result<(), Error>;

/// Checks that each input parses.
#[track_caller]
pub fn accepts(parse: Recogniser, inputs: &[&str]) {
    for input in inputs {
        assert_eq!(parse(input), Ok(()), "{input:?}");
    }
}

/// Checks that each input fails at the place that a `‸` marks in it.
#[track_caller]
pub fn refuses(parse: Recogniser, inputs: &[&str]) {
    for marked in inputs {
        let input = marked.replace('‸', "");
        let Err(error) = parse(&input) else { panic!("{input:?} was accepted") };
        let (before, after) = input.split_at(error.span().start);
        assert_eq!(&format!("{before}‸{after}"), marked, "{error}");
    }
}
