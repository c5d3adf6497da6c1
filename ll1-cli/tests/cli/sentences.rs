//! Inputs for comparing two parsers: sentences, and texts that are nearly sentences.

use fastrand::Rng;

use crate::desk::Desk;

/// So many sentences of a grammar on the desk.
pub fn sampled(desk: &Desk, grammar: &str, count: usize) -> Vec<String> {
    let ran = desk.run(&format!("sample {grammar} -n {count} --seed 1 --json"));
    assert_eq!(ran.lines().len(), count, "{}", ran.err);
    ran.lines().iter().map(|line| line.as_str().unwrap().to_owned()).collect()
}

/// The sentences, and three damaged copies of each.
pub fn with_damaged(sentences: Vec<String>) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let words: Vec<_> = sentences.iter().flat_map(|each| each.split(' ')).chain(["§"]).collect();
    let mut damage = |sentence: &String| {
        let mut own: Vec<_> = sentence.split(' ').collect();
        for _ in 0..rng.usize(1..=2) {
            let (at, other) = (rng.usize(..own.len()), *rng.choice(&words).unwrap());
            match rng.u8(..4) {
                0 => own[at] = "",
                1 => own[at] = other,
                2 => own.insert(at, other),
                _ => own.truncate(at + 1),
            }
        }
        own.join(" ")
    };
    let damaged: Vec<_> = sentences.iter().flat_map(|each| [each; 3]).map(&mut damage).collect();
    [sentences, damaged].concat()
}
