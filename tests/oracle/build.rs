//! Compiles a seeded batch of random grammars, and writes `batch.rs`, which lists their parsers.

#[allow(dead_code, unused_imports)]
#[path = "src/lib.rs"]
mod oracle;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::{env, fs};

use ll1_build::{Config, Result};
use oracle::random::tokens::TokenSet;
use oracle::random::{Case, Family};
use oracle::sweep;

const COUNTS: [(Family, usize); 6] = [
    (Family::Free, 24),
    (Family::Greedy, 4),
    (Family::Modes, 8),
    (Family::Chains, 12),
    (Family::Dangling, 4),
    (Family::Operators, 8),
];
const LEXERS: usize = 16;

fn main() -> Result<()> {
    println!("cargo::rerun-if-env-changed={}", sweep::SEED);
    println!("cargo::rerun-if-env-changed={}", sweep::BATCH);
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let scale = sweep::setting(sweep::BATCH, 1) as usize;
    // A bound on the tries makes a generator that refuses everything fail the tests, not hang.
    let seeds = |count: usize| (sweep::first_seed()..).take(200 * count * scale);
    let compiles = |name: &str, text: String| {
        let path = out.join(format!("{name}.ll"));
        fs::write(&path, text).expect("`OUT_DIR` is writable");
        let outcome = Config::new().cargo_directives(false).compile(&path);
        outcome
            .map_err(|error| assert!(!error.to_string().contains("fault in ll1"), "{error}"))
            .is_ok()
    };

    let mut parsers = String::new();
    for (family, count) in COUNTS {
        let name = |number: usize| format!("{family:?}_{number}").to_lowercase();
        let mut cases = seeds(count).map(|seed| Case::new(family, seed)).filter(is_worth_compiling);
        for name in (0..count * scale).map(name) {
            if let Some(case) = cases.find(|case| compiles(&name, case.grammar.to_string())) {
                let (seed, views) = (case.seed, views(&case));
                parsers += &format!("{name} \"/{name}.rs\" {family:?} {seed} [{views}],\n");
            }
        }
    }
    let (mut lexers, mut seeds) = (String::new(), seeds(LEXERS));
    for name in (0..LEXERS * scale).map(|number| format!("lexer_{number}")) {
        if let Some(seed) = seeds.find(|&seed| compiles(&name, TokenSet::new(seed).to_string())) {
            lexers += &format!("{name} \"/{name}.rs\" {seed},\n");
        }
    }
    fs::write(out.join("batch.rs"), format!("parsers! {{\n{parsers}}}\nlexers! {{\n{lexers}}}\n"))?;
    Ok(())
}

/// Small grammars are accepted most often, and would crowd out the others.
fn is_worth_compiling(case: &Case) -> bool {
    case.bnf.rules.iter().flatten().count() >= 7
}

/// The names of the typed views.
fn views(case: &Case) -> String {
    let mut names = BTreeSet::new();
    for (index, rule) in case.grammar.rules.iter().enumerate() {
        names.extend(rule.alternatives.iter().filter_map(|alternative| {
            let own = (!rule.is_hidden).then(|| format!("R{index}"));
            alternative.label.map(|label| format!("L{label}")).or(own)
        }));
    }
    Vec::from_iter(names).join(" ")
}
