//! Times parsers in turn, so that a change in the machine's speed meets them all.

use std::time::Duration;

use crate::input::Input;
use crate::parser::Parser;

/// A sample repeats its parse until this much time is on the clock.
const SAMPLE: Duration = Duration::from_millis(10);

/// For each parser, its speed on `input` in each round, in MB/s.
pub fn speeds(parsers: &[Parser], input: &Input, rounds: usize) -> Vec<Vec<f64>> {
    let mut speeds = vec![Vec::with_capacity(rounds); parsers.len()];
    let mut order: Vec<_> = (0..parsers.len()).collect();
    let mut rng = fastrand::Rng::with_seed(0);
    for _ in 0..rounds {
        rng.shuffle(&mut order);
        for &index in &order {
            speeds[index].push(sample(&parsers[index], input));
        }
    }
    speeds
}

fn sample(parser: &Parser, input: &Input) -> f64 {
    let pass = || input.texts().map(parser.time).sum::<Duration>();
    // Not counted: it pays for the caches and the free lists that the last parser left.
    pass();
    let (mut elapsed, mut bytes) = (Duration::ZERO, 0);
    while elapsed < SAMPLE {
        elapsed += pass();
        bytes += input.bytes();
    }
    bytes as f64 / 1e6 / elapsed.as_secs_f64()
}
