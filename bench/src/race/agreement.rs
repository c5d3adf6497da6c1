//! Makes sure that the parsers do the same work: the same results, and the same texts refused.

use anyhow::{Context, Result, bail, ensure};

use crate::input::Input;
use crate::parser::Parser;
use crate::work::{Language, Work};

const GOOD_JSON: &[&str] = &[
    " null ",
    "[ ]",
    "{\t}\r\n",
    "[true , false,-0,0.5,1E+2,-1e-2,18446744073709551616]",
    r#"{ "a" : 1 , "" : [ [ ] , { } ] , "a" : 2 }"#,
    r#""\"\\\/\b\f\n\r\t\u00e9\ud83d\uDE00 é 😀""#,
];

/// Texts that a parser could be faster by accepting.
#[rustfmt::skip]
const BAD_JSON: &[&str] = &[
    "", "[", "[1,]", "[,1]", "[1 2]", "[1}", "1 2", "[] x", "{1:2}", r#"{"a"}"#, r#"{"a":1,}"#,
    "01", "-", "+1", "1.", ".5", "1e", "1e+", "tru", "nul1", "\u{c}1",
    "\"", "\"\n\"", r#""\x""#, r#""\u12""#, r#""\u12g4""#,
];

/// Gives the inputs as they are to be timed, or an error if the parsers disagree.
///
/// A folder of Lua may hold other dialects. A file there that any parser refuses is left out for
/// all, and named on standard error.
pub fn check<'a>(
    work: Work,
    parsers: &[Parser],
    inputs: impl Iterator<Item = &'a Input>,
) -> Result<Vec<Input>> {
    if work.language() == Language::Json {
        check_strictness(parsers).context(work.title())?;
    }
    inputs.map(|input| accepted(parsers, input).context(work.title())).collect()
}

fn check_strictness(parsers: &[Parser]) -> Result<()> {
    for text in GOOD_JSON {
        let refusers = compare(parsers, text).with_context(|| format!("on {text:?}"))?;
        ensure!(refusers.is_empty(), "{refusers:?} refused {text:?}");
    }
    for text in BAD_JSON {
        if let Some(parser) = parsers.iter().find(|it| (it.outcome)(text).is_some()) {
            bail!("{} accepted {text:?}", parser.name);
        }
    }
    Ok(())
}

fn accepted(parsers: &[Parser], input: &Input) -> Result<Input> {
    let mut files = Vec::new();
    for file in &input.files {
        let name = &file.name;
        let refusers = compare(parsers, &file.text).with_context(|| format!("on {name}"))?;
        if refusers.is_empty() {
            files.push(file.clone());
        } else {
            let refusal = format!("{name} is refused by {}", refusers.join(", "));
            ensure!(input.files.len() > 1, refusal);
            eprintln!("left out: {refusal}");
        }
    }
    ensure!(!files.is_empty(), "no file of {} is left", input.name);
    Ok(Input { name: input.name.clone(), language: input.language, files })
}

/// Names the parsers that refuse `text`. Fails if two of the others differ on it.
fn compare(parsers: &[Parser], text: &str) -> Result<Vec<&'static str>> {
    let mut refusers = Vec::new();
    let mut first = None;
    for parser in parsers {
        match ((parser.outcome)(text), &first) {
            (None, _) => refusers.push(parser.name),
            (Some(outcome), None) => first = Some((parser.name, outcome)),
            (Some(outcome), Some((name, expected))) => {
                ensure!(outcome == *expected, "{name} and {} disagree", parser.name);
            }
        }
    }
    Ok(refusers)
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;

    use super::*;
    use crate::parser::{Outcome, parser};
    use crate::{input, roster};

    #[test]
    fn all_parsers_agree_on_the_seeded_data() {
        let inputs = input::seeded();
        for &work in Work::value_variants() {
            let inputs = inputs.iter().filter(|it| it.language == work.language());
            check(work, &roster::parsers(work), inputs).unwrap();
        }
    }

    #[test]
    fn a_lax_parser_is_caught() {
        let lax = parser!("lax", str::len, |_length| Some(Outcome::Accepted));
        assert!(check_strictness(&[lax]).is_err());
    }

    #[test]
    fn a_different_result_is_caught() {
        let one = parser!("one", str::to_owned, |it| Some(Outcome::Spelling(it)));
        let other = parser!("other", str::to_uppercase, |it| Some(Outcome::Spelling(it)));
        assert!(compare(&[one, other], "a").is_err());
    }
}
