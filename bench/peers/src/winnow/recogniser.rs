use winnow::Parser;
use winnow::combinator::{delimited, dispatch, peek, separated, terminated};
use winnow::token::any;

use super::Result;
use super::tokens::{number, space, string};

/// A value and the space after it.
pub fn value(input: &mut &[u8]) -> Result<()> {
    let value = dispatch! { peek(any);
        b'"' => string,
        b'{' => delimited((b'{', space), separated(0.., member, (b',', space)), b'}'),
        b'[' => delimited((b'[', space), separated(0.., value, (b',', space)), b']'),
        b't' => b"true".void(),
        b'f' => b"false".void(),
        b'n' => b"null".void(),
        _ => number,
    };
    terminated(value, space).parse_next(input)
}

fn member(input: &mut &[u8]) -> Result<()> {
    (string, space, b':', space, value).void().parse_next(input)
}
