//! JSON of three shapes, each at least as long as asked.

use fastrand::Rng;
use serde_json::{Value, json};

use super::{fill, word};

/// Rings of coordinates: nearly all floats, and no space.
pub fn numbers(bytes: usize) -> String {
    array(bytes, |rng| {
        let ring = (0..rng.usize(4..60)).map(|_| [rng.f64() * -180.0, rng.f64() * 90.0]);
        json!(ring.collect::<Vec<_>>()).to_string()
    })
}

/// Indented objects, with short keys and whole numbers.
pub fn records(bytes: usize) -> String {
    array(bytes, |rng| {
        let parts: Vec<Value> = (0..rng.usize(..5))
            .map(|_| json!({ "partId": rng.u32(..), "amount": rng.i16(..), "labels": [] }))
            .collect();
        let record = json!({
            "id": rng.u32(..),
            "name": word(rng),
            "active": rng.bool(),
            "parent": rng.bool().then(|| rng.u32(..)),
            "stock": { "site": word(rng), "parts": parts },
        });
        format!("{record:#}")
    })
}

/// Messages: long strings, with some escapes and some text outside ASCII.
pub fn prose(bytes: usize) -> String {
    array(bytes, |rng| {
        let words: Vec<_> = (0..rng.usize(3..60)).map(|_| rich_word(rng)).collect();
        let (author, text) = (word(rng), words.join(" "));
        format!(r#"{{"author": "{author}", "text": "{text}"}}"#)
    })
}

/// `text` with a mistake about every 1,000 bytes: a mark of punctuation lost, doubled or replaced.
pub fn damaged(text: &str) -> String {
    const MARKS: [char; 7] = ['{', '}', '[', ']', ',', ':', '"'];
    let mut rng = Rng::with_seed(1);
    let mut result = String::with_capacity(text.len());
    let mut next_mistake = 1000;
    for (offset, character) in text.char_indices() {
        if offset < next_mistake || !MARKS.contains(&character) {
            result.push(character);
            continue;
        }
        next_mistake = offset + rng.usize(500..1500);
        match rng.u8(..3) {
            0 => {}
            1 => result.extend([character; 2]),
            _ => result.push('?'),
        }
    }
    result
}

fn rich_word(rng: &mut Rng) -> String {
    const RARE: [&str; 6] = [r"\n", r#"\""#, r"\u00e9", r"\ud83d\ude00", "größer", "構文解析"];
    match RARE.get(rng.usize(..60)) {
        Some(&rare) => rare.to_owned(),
        None => word(rng),
    }
}

fn array(bytes: usize, item: impl Fn(&mut Rng) -> String) -> String {
    format!("[{}]", fill(bytes, ",\n", item))
}
