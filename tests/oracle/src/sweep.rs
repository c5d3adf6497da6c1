//! Which seeds a run tries.

use std::ops::Range;

/// The variable that picks other seeds.
pub const SEED: &str = "LL1_ORACLE_SEED";
/// The variable that multiplies the grammars that are checked in process.
pub const SCALE: &str = "LL1_ORACLE_SCALE";
/// The variable that multiplies the grammars that are compiled.
pub const BATCH: &str = "LL1_ORACLE_BATCH";

/// The number in an environment variable.
pub fn setting(name: &str, default: u64) -> u64 {
    let number = |text: String| text.parse().unwrap_or_else(|_| panic!("{name} is no number"));
    std::env::var(name).map_or(default, number)
}

/// The first seed. Runs with different settings share none.
pub fn first_seed() -> u64 {
    setting(SEED, 0) * 1_000_000_000
}

/// The seeds for a test that usually tries `count` grammars.
pub fn seeds(count: u64) -> Range<u64> {
    first_seed()..first_seed() + count * setting(SCALE, 1)
}
