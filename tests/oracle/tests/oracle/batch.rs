//! The parsers that `build.rs` compiled, behind types that are the same for all.

use std::ops::Range;

use ll1_oracle::random::{Family, NAMES};
use ll1_rt::{Element, Error};

use crate::actions::{Log, Spell};
use crate::trees::Seen;

type Parsed<T> = Result<T, Error>;

/// For each node, in the order of the input, and each name of a binding: what its getter gives.
pub type Bound = Vec<[Vec<Range<usize>>; NAMES]>;

pub struct Parser {
    pub family: Family,
    pub seed: u64,
    /// The number is `max_chain`.
    pub parse: fn(&str, Option<usize>, &mut Log) -> Parsed<String>,
    pub prefix: fn(&str, &mut Log) -> Parsed<(String, String)>,
    pub tree: fn(&str) -> (Seen, Bound),
    /// With this `max_depth` and `max_chain`: the error of `parse_*`, and the tree.
    pub shallow: fn(&str, usize, usize) -> (Option<Error>, Seen),
}

/// The index of a token, its start and its end.
pub type Lexeme = (usize, usize, usize);

pub struct Lexer {
    pub seed: u64,
    pub parse: fn(&str) -> Parsed<Vec<Lexeme>>,
    pub tree: fn(&str) -> Seen,
}

/// Stands in for the getters that a view lacks: a view's own methods come first.
#[allow(dead_code)]
trait NoGetter: Sized {
    fn x0(self) -> Option<Element<'static, ()>> {
        None
    }
    fn x1(self) -> Option<Element<'static, ()>> {
        None
    }
    fn x2(self) -> Option<Element<'static, ()>> {
        None
    }
    fn x3(self) -> Option<Element<'static, ()>> {
        None
    }
    fn x4(self) -> Option<Element<'static, ()>> {
        None
    }
    fn x5(self) -> Option<Element<'static, ()>> {
        None
    }
}

impl<T> NoGetter for T {}

macro_rules! spans {
    ($view:ident: $($getter:ident)*) => {
        [$($view.$getter().into_iter().map(|child| child.span().range()).collect()),*]
    };
}

macro_rules! parsers {
    ($($name:ident $file:literal $family:ident $seed:literal [$($view:ident)*],)*) => {
        $(mod $name {
            include!(concat!(env!("OUT_DIR"), $file));
        })*

        pub static PARSERS: &[Parser] = &[$(Parser {
            family: Family::$family,
            seed: $seed,
            parse: |input, max_chain, log| {
                let value = match max_chain {
                    Some(rounds) => $name::Parser::new(input).max_chain(rounds).parse_r0(log),
                    None => $name::parse_r0(input, log),
                };
                Ok(value?.spell())
            },
            prefix: |input, log| {
                let (value, rest) = $name::prefix_r0(input, log)?;
                Ok((value.spell(), rest.to_owned()))
            },
            tree: |input| {
                let tree = $name::tree_r0(input);
                let bound = tree.root().descendants().map(|node| {
                    $(if let Some(view) = $name::nodes::$view::cast(node) {
                        return spans!(view: x0 x1 x2 x3 x4 x5);
                    })*
                    Default::default()
                });
                (Seen::new(&tree, input, $name::Kind::name), bound.collect())
            },
            shallow: |input, levels, rounds| {
                let parser = $name::Parser::new(input).max_depth(levels).max_chain(rounds);
                let seen = Seen::new(&parser.tree_r0(), input, $name::Kind::name);
                (parser.parse_r0(&mut Log::default()).err(), seen)
            },
        }),*];
    };
}

macro_rules! lexers {
    ($($name:ident $file:literal $seed:literal,)*) => {
        $(mod $name {
            include!(concat!(env!("OUT_DIR"), $file));
        })*

        pub static LEXERS: &[Lexer] = &[$(Lexer {
            seed: $seed,
            parse: $name::parse_all,
            tree: |input| Seen::new(&$name::tree_all(input), input, $name::Kind::name),
        }),*];
    };
}

include!(concat!(env!("OUT_DIR"), "/batch.rs"));
