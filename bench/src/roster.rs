//! Which parsers do each work.

use ll1_grammars::lua;
use peers::{full_moon, lalrpop, lelwel, peg, pest, serde_json, winnow};

use crate::parser::Outcome::{Accepted, Outline, Spelling, Value};
use crate::parser::{Parser, parser};
use crate::work::Work;

/// The parsers that do `work`. The first is the one that the others are compared with.
pub fn parsers(work: Work) -> Vec<Parser> {
    macro_rules! recogniser {
        ($name:literal, $parse:path) => {
            parser!($name, $parse, |ok| ok.then_some(Accepted))
        };
    }
    macro_rules! builder {
        ($name:literal, $parse:path) => {
            parser!($name, $parse, |value| value.map(Value))
        };
    }
    match work {
        Work::Recognise => vec![
            recogniser!("ll1", ours::recognise),
            recogniser!("ll1-reworded", ours::recognise_reworded),
            recogniser!("serde_json", serde_json::recognise),
            recogniser!("winnow", winnow::recognise),
            recogniser!("peg", peg::recognise),
            recogniser!("lalrpop", lalrpop::recognise),
            recogniser!("lelwel", lelwel::recognise),
            recogniser!("pest", pest::recognise),
        ],
        Work::Value => vec![
            builder!("ll1", ours::value),
            builder!("serde_json", serde_json::value),
            builder!("winnow", winnow::value),
            builder!("peg", peg::value),
            builder!("lalrpop", lalrpop::value),
            builder!("lelwel", lelwel::value),
            builder!("pest", pest::value),
        ],
        Work::JsonTree => vec![
            parser!("ll1", ours::tree, |tree, text| ours::outline(&tree, text).map(Outline)),
            parser!("lelwel", lelwel::tree, |tree| Some(Outline(lelwel::outline(&tree?)))),
            parser!("pest", pest::tree, |tree| Some(Outline(pest::outline(&tree?)))),
        ],
        Work::LuaTree => vec![
            parser!("ll1", lua::tree_chunk, |tree| ours::spelling(&tree).map(Spelling)),
            parser!("full_moon", full_moon::tree, |tree| full_moon::spelling(&tree).map(Spelling)),
        ],
    }
}
