//! Made-up inputs. They are seeded, so a size always gives the same text.

pub mod grammar;
pub mod json;
pub mod lua;

use fastrand::Rng;

/// A lower-case word of 3 to 10 letters.
fn word(rng: &mut Rng) -> String {
    (0..rng.usize(3..=10)).map(|_| rng.lowercase()).collect()
}

/// Joins items with `separator` until there are at least `bytes` of them.
fn fill(bytes: usize, separator: &str, item: impl Fn(&mut Rng) -> String) -> String {
    let mut rng = Rng::with_seed(1);
    let mut text = item(&mut rng);
    while text.len() < bytes {
        text += separator;
        text += &item(&mut rng);
    }
    text
}
