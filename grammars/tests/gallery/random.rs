//! Seeded inputs, made from a sample.

use fastrand::Rng;

/// Random text from the pieces of `sample`, and damaged copies of it, in turns.
pub fn inputs(sample: &str, count: u64) -> impl Iterator<Item = String> {
    let pieces = pieces(sample);
    (0..count).map(move |seed| {
        let mut rng = Rng::with_seed(seed);
        if seed % 2 == 0 { rubbish(&pieces, &mut rng) } else { damaged(&pieces, &mut rng) }
    })
}

const STRANGERS: &[&str] = &["\0", "\r", "\t", "\"", "'", "\\", "?", "é", "😀", "\u{FEFF}"];

/// Each word, and each other character.
fn pieces(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while let Some(first) = text.chars().next() {
        let word = text.find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len());
        let (piece, rest) = text.split_at(word.max(first.len_utf8()));
        pieces.push(piece);
        text = rest;
    }
    pieces
}

fn any<'a>(pieces: &[&'a str], rng: &mut Rng) -> &'a str {
    let from = if rng.u8(..10) == 0 { STRANGERS } else { pieces };
    from[rng.usize(..from.len())]
}

fn rubbish(pieces: &[&str], rng: &mut Rng) -> String {
    (0..rng.usize(..40)).map(|_| any(pieces, rng)).collect()
}

fn damaged(pieces: &[&str], rng: &mut Rng) -> String {
    let mut copy = pieces.to_vec();
    for _ in 0..rng.usize(1..=3) {
        let at = rng.usize(..copy.len());
        match rng.u8(..10) {
            0 => copy.truncate(at + 1),
            1..4 => copy[at] = "",
            4..7 => copy[at] = any(pieces, rng),
            _ => copy.insert(at, any(pieces, rng)),
        }
    }
    copy.concat()
}
