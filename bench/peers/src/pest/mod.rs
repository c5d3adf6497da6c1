//! pest. The recogniser's rules are all silent. The tree has no pairs for space and punctuation,
//! which are the gaps between its spans, so it holds less than the other trees.

use std::ops::Range;

use pest::Parser;
use pest::iterators::{Pair, Pairs};
use serde_json::{Map, Value};

use tree::Rule;

mod recogniser {
    #[derive(pest_derive::Parser)]
    #[grammar = "pest/recogniser.pest"]
    #[grammar = "pest/tokens.pest"]
    pub struct Json;
}

mod tree {
    #[derive(pest_derive::Parser)]
    #[grammar = "pest/tree.pest"]
    #[grammar = "pest/tokens.pest"]
    pub struct Json;
}

pub fn recognise(text: &str) -> bool {
    recogniser::Json::parse(recogniser::Rule::document, text).is_ok()
}

pub fn value(text: &str) -> Option<Value> {
    build(tree(text)?.next()?)
}

pub fn tree(text: &str) -> Option<Pairs<'_, Rule>> {
    tree::Json::parse(Rule::document, text).ok()
}

pub fn outline(tree: &Pairs<Rule>) -> Vec<Range<usize>> {
    let pairs = tree.clone().flatten();
    pairs
        .filter(|pair| pair.as_rule() != Rule::EOI)
        .map(|pair| pair.as_span().start()..pair.as_span().end())
        .collect()
}

fn build(pair: Pair<Rule>) -> Option<Value> {
    Some(match pair.as_rule() {
        Rule::object => {
            let mut map = Map::new();
            for pair in pair.into_inner() {
                let (key, value) = member(pair)?;
                map.insert(key, value);
            }
            Value::Object(map)
        }
        Rule::array => Value::Array(pair.into_inner().map(build).collect::<Option<_>>()?),
        Rule::string => Value::String(decode::string(pair.as_str()).ok()?),
        Rule::number => decode::number(pair.as_str()).ok()?,
        Rule::yes => Value::Bool(true),
        Rule::no => Value::Bool(false),
        Rule::null => Value::Null,
        _ => return None,
    })
}

fn member(pair: Pair<Rule>) -> Option<(String, Value)> {
    let mut parts = pair.into_inner();
    let key = decode::string(parts.next()?.as_str()).ok()?;
    Some((key, build(parts.next()?)?))
}
