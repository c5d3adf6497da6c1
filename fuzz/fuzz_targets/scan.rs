//! The scans that take a block at a time stop where a loop over single bytes does.
//!
//! The first eight bytes are the ranges, and the others the text.

#![no_main]

use libfuzzer_sys::fuzz_target;
use ll1_rt::__private::scan::{until_in, while_few, while_in};

/// Room for four blocks at any alignment.
const LONGEST: usize = 80;

fuzz_target!(|bytes: &[u8]| {
    let Some((bounds, text)) = bytes.split_first_chunk::<8>() else { return };
    let text = &text[..text.len().min(LONGEST)];
    agree::<1>(bounds, text);
    agree::<2>(bounds, text);
    agree::<3>(bounds, text);
    agree::<4>(bounds, text);
});

fn agree<const N: usize>(bounds: &[u8; 8], text: &[u8]) {
    let ranges: [(u8, u8); N] = std::array::from_fn(|index| {
        let (a, b) = (bounds[2 * index], bounds[2 * index + 1]);
        (a.min(b), a.max(b))
    });
    let is_in = |byte: u8| ranges.iter().any(|&(low, high)| (low..=high).contains(&byte));
    for at in 0..=text.len() {
        let stop = |wanted| (at..text.len()).find(|&index| is_in(text[index]) == wanted);
        let [outside, inside] = [false, true].map(|wanted| stop(wanted).unwrap_or(text.len()));
        for len in at..=text.len() {
            assert_eq!(while_in(&text[..len], at, ranges), outside.min(len));
            assert_eq!(while_few(&text[..len], at, ranges), outside.min(len));
            assert_eq!(until_in(&text[..len], at, ranges), inside.min(len));
        }
    }
}
