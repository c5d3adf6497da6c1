//! Numbers, with the rounding of serde_json's default features.
//!
//! serde_json scales the digits by a power of ten in one floating-point step, which is fast and can
//! miss the nearest `f64`. Doing the same keeps the work equal and the results equal to the bit.

use serde_json::{Number, Value};

use crate::Error;

/// This many decimal digits always fit a `u64`.
const MAX_DIGITS: usize = 19;

const POWERS_OF_TEN: [f64; MAX_DIGITS] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18,
];

/// The value of a number token. Fails if it is too large for an `f64`.
#[inline]
pub fn number(token: &str) -> Result<Value, Error> {
    match plain(token.as_bytes()) {
        Some(number) => Ok(Value::Number(number)),
        None => unusual(token),
    }
}

/// Reads a number that has no exponent and whose digits fit a `u64`.
#[inline]
fn plain(token: &[u8]) -> Option<Number> {
    let (negative, unsigned) = match token {
        [b'-', rest @ ..] => (true, rest),
        _ => (false, token),
    };
    if unsigned.len() > MAX_DIGITS {
        return None;
    }
    match leading_digits(unsigned) {
        (whole, []) if !negative => Some(whole.into()),
        // serde_json reads `-0` as a float.
        (whole @ 1.., []) => Some((-i64::try_from(whole).ok()?).into()),
        (whole, [b'.', fraction @ ..]) => {
            let size = append_digits(whole, fraction)? as f64 / POWERS_OF_TEN[fraction.len()];
            Number::from_f64(if negative { -size } else { size })
        }
        _ => None,
    }
}

#[cold]
fn unusual(token: &str) -> Result<Value, Error> {
    let number = token.parse().map_err(|_| "number out of range")?;
    Ok(Value::Number(number))
}

/// The value of the digits at the start of `bytes`, and what follows them.
#[inline]
fn leading_digits(mut bytes: &[u8]) -> (u64, &[u8]) {
    let mut value = 0;
    while let [digit @ b'0'..=b'9', rest @ ..] = bytes {
        value = value * 10 + u64::from(digit - b'0');
        bytes = rest;
    }
    (value, bytes)
}

/// `value` with `digits` written after it, or `None` if they hold an exponent.
#[inline]
fn append_digits(mut value: u64, mut digits: &[u8]) -> Option<u64> {
    while let Some((eight, rest)) = digits.split_first_chunk() {
        value = value * 100_000_000 + eight_digits(*eight)?;
        digits = rest;
    }
    digits.iter().try_fold(value, |value, digit| {
        digit.is_ascii_digit().then(|| value * 10 + u64::from(digit - b'0'))
    })
}

/// Reads eight bytes of a fraction at once, by joining neighbours into pairs, fours and an eight.
#[inline]
fn eight_digits(bytes: [u8; 8]) -> Option<u64> {
    let word = u64::from_le_bytes(bytes);
    // Of the bytes in a number, only `e` and `E` have this bit, and a sign comes after one of them.
    if word & 0x4040_4040_4040_4040 != 0 {
        return None;
    }
    let ones = word & 0x0f0f_0f0f_0f0f_0f0f;
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    Some((fours * 10_000 + (fours >> 32)) & 0xffff_ffff)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Compares as text, which tells `0.0` from `-0.0`.
    fn assert_as_serde_json(token: &str) {
        let expected = serde_json::from_str::<Value>(token).ok();
        assert_eq!(format!("{:?}", number(token).ok()), format!("{expected:?}"), "{token}");
    }

    #[test]
    fn edges_are_read_as_serde_json_reads_them() {
        let edges = "0 -0 -0.0 1e999 1e-999 9999999999999999999 18446744073709551615 \
            18446744073709551616 -9223372036854775808 -9223372036854775809 0.1234567e+1";
        edges.split(' ').for_each(assert_as_serde_json);
    }

    #[test]
    fn random_numbers_are_read_as_serde_json_reads_them() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..100_000 {
            let mut token = format!("{}", rng.i64(..) >> rng.u32(..64));
            if rng.bool() {
                token.push('.');
                token.extend((0..rng.usize(1..22)).map(|_| rng.digit(10)));
            }
            if rng.u8(..4) == 0 {
                token += &format!("e{}", rng.i32(-330..330));
            }
            assert_as_serde_json(&token);
        }
    }
}
