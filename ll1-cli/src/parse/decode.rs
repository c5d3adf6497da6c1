//! From the bytes of an input to its text, with no guessing.

use encoding_rs::{DecoderResult, Encoding, UTF_8};

/// The first byte that is not text.
pub struct Undecodable {
    /// Its line and column.
    pub place: (usize, usize),
    pub message: String,
}

/// The encoding that has this name in the WHATWG Encoding Standard.
pub fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("no such encoding; some are utf-8, utf-16le, latin1, windows-1251 and shift_jis")
}

/// Decodes by the byte-order mark, or else as `named`, or else as UTF-8.
///
/// The mark of UTF-8 stays, so that offsets are those of the file. The lexer skips it.
pub fn text(bytes: &[u8], named: Option<&'static Encoding>) -> Result<String, Undecodable> {
    let marked = Encoding::for_bom(bytes);
    let (encoding, mut at) = match marked {
        Some((encoding, _)) if encoding == UTF_8 => (UTF_8, 0),
        Some(marked) => marked,
        None => (named.unwrap_or(UTF_8), 0),
    };
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::new();
    loop {
        // Room for at least one more character.
        text.reserve(bytes.len() - at + 4);
        let (result, read) =
            decoder.decode_to_string_without_replacement(&bytes[at..], &mut text, true);
        at += read;
        match result {
            DecoderResult::InputEmpty => return Ok(text),
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(bad, after) => {
                let at = at - usize::from(bad) - usize::from(after);
                let advice = if marked.is_some() { "" } else { "; name another with `--encoding`" };
                let (byte, name) = (bytes[at], encoding.name());
                let message = format!(
                    "byte 0x{byte:02X} at offset {at} is not valid in the encoding {name}{advice}"
                );
                return Err(Undecodable { place: end_of(&text), message });
            }
        }
    }
}

fn end_of(text: &str) -> (usize, usize) {
    let line = text.trim_start_matches('\u{FEFF}').rsplit('\n').next().unwrap_or_default();
    (text.matches('\n').count() + 1, line.chars().count() + 1)
}
