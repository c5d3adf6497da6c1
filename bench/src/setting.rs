//! The machine and the versions that figures were measured with.

use std::env::consts::{ARCH, OS};
use std::{fs, thread};

const PEERS: [&str; 8] =
    ["serde_json", "winnow", "peg", "lalrpop", "logos", "lelwel", "pest", "full_moon"];

/// Two sentences to print above any figures.
pub fn describe() -> String {
    let processor = processor().unwrap_or_else(|| "Unknown processor".to_owned());
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let peers: Vec<_> = PEERS.into_iter().filter_map(locked).collect();
    format!(
        "{processor}, {cores} cores, {ARCH} {OS}, {}.\n{}.",
        env!("RUSTC_VERSION"),
        peers.join(", ")
    )
}

fn processor() -> Option<String> {
    let info = fs::read_to_string("/proc/cpuinfo").ok()?;
    let line = info.lines().find(|line| line.starts_with("model name"))?;
    Some(line.split_once(':')?.1.trim().to_owned())
}

/// `package` and its version in the lock file.
fn locked(package: &str) -> Option<String> {
    let name = format!("name = \"{package}\"");
    let mut lines = include_str!("../Cargo.lock").lines();
    lines.find(|&line| line == name)?;
    Some(format!("{package} {}", lines.next()?.split('"').nth(1)?))
}
