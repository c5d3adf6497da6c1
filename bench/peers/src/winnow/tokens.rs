use winnow::Parser;
use winnow::combinator::{dispatch, empty, fail, opt, peek};
use winnow::stream::AsChar;
use winnow::token::{any, one_of, take_till, take_while};

use super::Result;

#[inline]
pub fn space(input: &mut &[u8]) -> Result<()> {
    take_while(0.., |byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\n')).void().parse_next(input)
}

#[inline]
pub fn string(input: &mut &[u8]) -> Result<()> {
    b'"'.parse_next(input)?;
    loop {
        take_till(0.., |byte| matches!(byte, b'"' | b'\\' | ..0x20)).parse_next(input)?;
        match any.parse_next(input)? {
            b'"' => return Ok(()),
            b'\\' => escape(input)?,
            _ => return fail.parse_next(input),
        }
    }
}

fn escape(input: &mut &[u8]) -> Result<()> {
    dispatch! { any;
        b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't' => empty,
        b'u' => take_while(4, AsChar::is_hex_digit).void(),
        _ => fail,
    }
    .parse_next(input)
}

#[inline]
pub fn number(input: &mut &[u8]) -> Result<()> {
    let whole = dispatch! { peek(any);
        b'0' => any.void(),
        _ => digits,
    };
    let exponent = (one_of(b"eE"), opt(one_of(b"+-")), digits);
    (opt(b'-'), whole, opt((b'.', digits)), opt(exponent)).void().parse_next(input)
}

#[inline]
fn digits(input: &mut &[u8]) -> Result<()> {
    take_while(1.., AsChar::is_dec_digit).void().parse_next(input)
}
