//! The text of grammar files, and places in it.

use std::ops::{Index, Range};
use std::path::PathBuf;

use crate::index::index_type;

index_type! {
    /// A file among the [`Sources`]. The first is the one that the user named.
    FileId
}

/// A stretch of one grammar file, in byte offsets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    /// The part of this span at `range`, counted from its start.
    pub fn part(self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start, end: self.start + range.end, ..self }
    }

    /// Whether it lies in a file that another imports.
    pub fn is_imported(self) -> bool {
        self.file != FileId::default()
    }
}

/// One grammar file. Its text has no byte-order mark, and every line ends in `\n`.
#[derive(Clone, Debug)]
pub struct Source {
    /// What messages call it.
    pub name: PathBuf,
    /// Where it is read from.
    pub path: PathBuf,
    pub text: String,
    /// Where the file stops being text. What `text` holds from there on is a guess.
    pub undecodable: Option<usize>,
}

impl Source {
    /// Decodes UTF-8, or UTF-16 that starts with its mark.
    pub fn new(name: impl Into<PathBuf>, path: impl Into<PathBuf>, bytes: &[u8]) -> Self {
        let (good, rest) = match bytes {
            [0xFF, 0xFE, units @ ..] => utf16(units, u16::from_le_bytes),
            [0xFE, 0xFF, units @ ..] => utf16(units, u16::from_be_bytes),
            _ => utf8(bytes),
        };
        let tidy = |text: &str| text.replace("\r\n", "\n").replace('\r', "\n");
        let mut text = tidy(good.strip_prefix('\u{FEFF}').unwrap_or(&good));
        let undecodable = rest.map(|rest| {
            let at = text.len();
            text.push_str(&tidy(&rest));
            at
        });
        Self { name: name.into(), path: path.into(), text, undecodable }
    }
}

/// The text that decodes, and a guess at the rest if there is one.
fn utf8(bytes: &[u8]) -> (String, Option<String>) {
    let good = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    // A NUL is valid, but in a grammar it means UTF-16 without a mark.
    let good = good.split('\0').next().unwrap_or_default();
    let rest = &bytes[good.len()..];
    (good.to_owned(), (!rest.is_empty()).then(|| String::from_utf8_lossy(rest).into_owned()))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, Option<String>) {
    let (units, odd) = bytes.as_chunks::<2>();
    let decoded = char::decode_utf16(units.iter().copied().map(unit));
    let good: String = decoded.map_while(Result::ok).collect();
    let whole = odd.is_empty() && good.encode_utf16().count() == units.len();
    (good, (!whole).then(|| char::REPLACEMENT_CHARACTER.to_string()))
}

/// A grammar file and all that it imports.
#[derive(Clone, Debug)]
pub struct Sources {
    files: Vec<Source>,
    /// Imports that could not be read. A build has to run again when one of them appears.
    pub missing: Vec<PathBuf>,
}

impl Sources {
    /// Only the file that the user named; reading it adds the imports.
    pub fn new(main: Source) -> Self {
        Self { files: vec![main], missing: Vec::new() }
    }

    /// A grammar that is in no file.
    pub fn from_text(name: &str, text: &str) -> Self {
        Self::new(Source::new(name, name, text.as_bytes()))
    }

    pub(crate) fn add(&mut self, source: Source) -> FileId {
        self.files.push(source);
        FileId::new(self.files.len() - 1)
    }

    pub fn files(&self) -> &[Source] {
        &self.files
    }

    pub fn text(&self, span: Span) -> &str {
        &self[span.file].text[span.range()]
    }

    /// The line and the column at which a span starts, from 1. Columns count characters.
    pub fn line_and_column(&self, span: Span) -> (usize, usize) {
        let before = &self[span.file].text[..span.start];
        let line = before.rsplit('\n').next().unwrap_or_default();
        (before.matches('\n').count() + 1, line.chars().count() + 1)
    }
}

impl Index<FileId> for Sources {
    type Output = Source;

    fn index(&self, file: FileId) -> &Source {
        &self.files[file.index()]
    }
}
