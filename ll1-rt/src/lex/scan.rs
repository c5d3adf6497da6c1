//! Finds the end of a run of bytes, many bytes at a time.
//!
//! This is the one module with `unsafe`. A set of bytes is a few inclusive ranges, given as
//! constants so that they fold into the loop.

#![allow(unsafe_code)]

/// The first offset from `at` on whose byte is in none of the ranges, or the length.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn while_in<const N: usize>(bytes: &[u8], at: usize, ranges: [(u8, u8); N]) -> usize {
    find::<Native, N, false>(bytes, at, ranges)
}

/// The first offset from `at` on whose byte is in one of the ranges, or the length.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn until_in<const N: usize>(bytes: &[u8], at: usize, ranges: [(u8, u8); N]) -> usize {
    find::<Native, N, true>(bytes, at, ranges)
}

/// [`while_in`], for a set such as digits or spaces, whose runs are often very short. A branch on one
/// byte is predicted, and a scan has to be waited for.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn while_few<const N: usize>(bytes: &[u8], mut at: usize, ranges: [(u8, u8); N]) -> usize {
    for _ in 0..2 {
        match bytes.get(at) {
            Some(&byte) if holds(ranges, byte) => at += 1,
            _ => return at,
        }
    }
    while_in(bytes, at, ranges)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn holds<const N: usize>(ranges: [(u8, u8); N], byte: u8) -> bool {
    ranges.iter().any(|&(low, high)| low <= byte && byte <= high)
}

const BLOCK: usize = 16;

/// A way to test a block of bytes at once.
trait Search {
    /// The index of the first byte whose being in the ranges equals `WANTED`.
    fn first<const N: usize, const WANTED: bool>(
        block: &[u8; BLOCK],
        ranges: [(u8, u8); N],
    ) -> Option<usize>;
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn find<S: Search, const N: usize, const WANTED: bool>(
    bytes: &[u8],
    mut at: usize,
    ranges: [(u8, u8); N],
) -> usize {
    let whole_blocks_end = bytes.len().saturating_sub(BLOCK - 1);
    while at < whole_blocks_end {
        // SAFETY: `at + BLOCK <= bytes.len()`, and an array of bytes needs no alignment.
        let block = unsafe { &*bytes.as_ptr().add(at).cast::<[u8; BLOCK]>() };
        if let Some(index) = S::first::<N, WANTED>(block, ranges) {
            return at + index;
        }
        at += BLOCK;
    }
    find_scalar(bytes, at, ranges, WANTED)
}

/// The plain form, which serves for the last bytes of the input. It is inlined because one call
/// would make the whole lexer save its registers.
#[cfg_attr(not(debug_assertions), inline(always))]
fn find_scalar<const N: usize>(
    bytes: &[u8],
    mut at: usize,
    ranges: [(u8, u8); N],
    wanted: bool,
) -> usize {
    while let Some(&byte) = bytes.get(at) {
        if holds(ranges, byte) == wanted {
            break;
        }
        at += 1;
    }
    at
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use sse2::Sse2 as Native;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use words::Words as Native;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2 {
    use core::arch::x86_64::*;

    pub struct Sse2;

    impl super::Search for Sse2 {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn first<const N: usize, const WANTED: bool>(
            block: &[u8; super::BLOCK],
            ranges: [(u8, u8); N],
        ) -> Option<usize> {
            // SAFETY: the module is compiled only where SSE2 is enabled, and the one load, which
            // needs no alignment, reads exactly the 16 bytes of `block`.
            let inside = unsafe {
                let bytes = _mm_loadu_si128(block.as_ptr().cast());
                let mut inside = _mm_setzero_si128();
                for (low, high) in ranges {
                    let hits = if low == high {
                        _mm_cmpeq_epi8(bytes, _mm_set1_epi8(low as i8))
                    } else {
                        let above = _mm_sub_epi8(bytes, _mm_set1_epi8(low as i8));
                        let width = _mm_set1_epi8(high.wrapping_sub(low) as i8);
                        _mm_cmpeq_epi8(_mm_min_epu8(above, width), above)
                    };
                    inside = _mm_or_si128(inside, hits);
                }
                _mm_movemask_epi8(inside) as u32
            };
            let found = if WANTED { inside } else { inside ^ 0xFFFF };
            (found != 0).then(|| found.trailing_zeros() as usize)
        }
    }
}

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod words {
    pub struct Words;

    const ONES: u64 = u64::MAX / 0xFF;
    const TOPS: u64 = ONES * 0x80;

    /// Sets the top bit of each byte of `word` that is at least `bound`.
    #[inline(always)]
    fn at_least(word: u64, bound: u8) -> u64 {
        let low_bits_suffice = (word | TOPS) - ONES * u64::from(bound & 0x7F);
        TOPS & if bound < 0x80 { word | low_bits_suffice } else { word & low_bits_suffice }
    }

    impl super::Search for Words {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn first<const N: usize, const WANTED: bool>(
            block: &[u8; super::BLOCK],
            ranges: [(u8, u8); N],
        ) -> Option<usize> {
            for (index, word) in block.as_chunks::<8>().0.iter().enumerate() {
                let word = u64::from_le_bytes(*word);
                let mut inside = 0;
                for (low, high) in ranges {
                    inside |= at_least(word, low) & at_least(!word, !high);
                }
                let found = if WANTED { inside } else { inside ^ TOPS };
                if found != 0 {
                    return Some(index * 8 + found.trailing_zeros() as usize / 8);
                }
            }
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agree<const N: usize>(bytes: &[u8], at: usize, ranges: [(u8, u8); N]) {
        let [outside, inside] = [false, true].map(|wanted| find_scalar(bytes, at, ranges, wanted));
        assert_eq!(while_in(bytes, at, ranges), outside);
        assert_eq!(while_few(bytes, at, ranges), outside);
        assert_eq!(until_in(bytes, at, ranges), inside);
        assert_eq!(find::<words::Words, N, false>(bytes, at, ranges), outside);
        assert_eq!(find::<words::Words, N, true>(bytes, at, ranges), inside);
    }

    #[test]
    fn every_byte_against_ranges_at_the_edges() {
        let edges = [0, 1, b'0', 0x7E, 0x7F, 0x80, 0x81, 0xFE, 0xFF];
        for (index, &low) in edges.iter().enumerate() {
            for &high in &edges[index..] {
                for byte in 0..=255 {
                    agree(&[byte; 20], 0, [(low, high)]);
                }
            }
        }
    }

    #[test]
    fn every_length_alignment_and_place_of_the_stop() {
        let ranges = [(0, 0x1F), (b'"', b'"'), (0xC0, 0xFF)];
        for (filler, stop) in [(b'a', b'"'), (0xC3, 0xA9)] {
            for len in 0..52 {
                for place in 0..=len {
                    let mut bytes = [filler; 52];
                    bytes[place] = stop;
                    for at in 0..=len.min(17) {
                        agree(&bytes[..len], at, ranges);
                    }
                }
            }
        }
    }
}
