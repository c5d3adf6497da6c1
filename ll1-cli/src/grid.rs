//! Text in aligned columns, which wrap to fit a terminal.

use std::io::{self, Write};

use anstyle::Style;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::console::{BOLD, Colour, FAINT};

const GAP: &str = "  ";
/// No column is squeezed further: that would only make it tall.
const NARROWEST: usize = 12;
/// What a line starts with if it goes on from the one above.
const HANG: &str = " ";

/// A cell's text may have several lines.
#[derive(Default)]
pub struct Cell {
    text: String,
    style: Style,
}

impl Cell {
    pub fn styled(style: Style, text: impl Into<String>) -> Self {
        Self { text: text.into(), style }
    }

    pub fn plain(text: impl Into<String>) -> Self {
        Self::styled(Style::new(), text)
    }
}

pub struct Grid {
    /// The first is the heading.
    rows: Vec<Vec<Cell>>,
    /// So many columns, from the first on, are flush right.
    flush_right: usize,
}

impl Grid {
    pub fn new<'a>(headings: impl IntoIterator<Item = &'a str>) -> Self {
        let headings = headings.into_iter().map(|text| Cell::styled(BOLD, text));
        Self { rows: vec![headings.collect()], flush_right: 0 }
    }

    pub fn flush_right(self, columns: usize) -> Self {
        Self { flush_right: columns, ..self }
    }

    pub fn push(&mut self, row: impl IntoIterator<Item = Cell>) {
        self.rows.push(row.into_iter().collect());
    }

    /// Whether it fits with no wrapping.
    pub fn fits(&self, width: usize) -> bool {
        total(&self.natural_widths()) <= width
    }

    fn natural_widths(&self) -> Vec<usize> {
        let mut widths = vec![0; self.rows[0].len()];
        for row in &self.rows {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = cell.text.lines().map(str::width).fold(*width, usize::max);
            }
        }
        widths
    }

    /// Narrows the widest columns until all fit.
    fn widths(&self, width: usize) -> Vec<usize> {
        let mut widths = self.natural_widths();
        while total(&widths) > width
            && let Some(widest) = widths.iter_mut().max().filter(|widest| **widest > NARROWEST)
        {
            *widest -= 1;
        }
        widths
    }

    pub fn write(&self, width: usize, colour: Colour, out: &mut impl Write) -> io::Result<()> {
        let widths = self.widths(width);
        let rule: Vec<_> = widths.iter().map(|&it| Cell::styled(FAINT, "─".repeat(it))).collect();
        for row in [&self.rows[0], &rule].into_iter().chain(&self.rows[1..]) {
            let cells: Vec<_> =
                row.iter().zip(&widths).map(|(cell, &width)| wrap(&cell.text, width)).collect();
            for line in 0..cells.iter().map(Vec::len).max().unwrap_or_default() {
                // Spaces wait for the next text, so that no line ends in them.
                let mut spaces = 0;
                for (column, lines) in cells.iter().enumerate() {
                    let text = lines.get(line).map_or("", String::as_str);
                    let room = widths[column].saturating_sub(text.width());
                    let before = if column < self.flush_right { room } else { 0 };
                    spaces += before;
                    if !text.is_empty() {
                        let text = colour.paint(row[column].style, text);
                        write!(out, "{}{text}", " ".repeat(spaces))?;
                        spaces = 0;
                    }
                    spaces += room - before + GAP.len();
                }
                writeln!(out)?;
            }
        }
        Ok(())
    }
}

fn total(widths: &[usize]) -> usize {
    widths.iter().sum::<usize>() + GAP.len() * widths.len().saturating_sub(1)
}

/// Breaks lines at spaces, but not inside a literal. A word that is too wide sticks out.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let (mut is_quoted, mut is_escaped) = (false, false);
        let mut words = paragraph.split(|c| {
            is_quoted ^= c == '"' && !is_escaped;
            is_escaped = c == '\\' && !is_escaped;
            c == ' ' && !is_quoted
        });
        let mut line = words.next().unwrap_or_default().to_owned();
        for word in words {
            if line.width() + 1 + word.width() > width {
                lines.push(std::mem::replace(&mut line, HANG.to_owned()));
            } else {
                line.push(' ');
            }
            line.push_str(word);
        }
        lines.push(line);
    }
    lines
}

/// The text, or its start and `…`, in at most so many columns.
pub fn cut(text: &str, width: usize) -> String {
    let (mut used, mut kept) = (0, 0);
    for (at, c) in text.char_indices() {
        kept = if used < width { at } else { kept };
        used += c.width().unwrap_or(1).max(1);
        if used > width {
            return format!("{}…", &text[..kept]);
        }
    }
    text.to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_is_never_broken() {
        assert_eq!(wrap(r#"a "b \" c" "\\" d"#, 6), ["a", r#" "b \" c""#, r#" "\\""#, " d"]);
    }

    #[test]
    fn wide_characters_count_twice() {
        assert_eq!(wrap("日本 語", 6), ["日本", " 語"]);
        assert_eq!(cut("日本語", 6), "日本語");
        assert_eq!(cut("日本語", 5), "日本…");
        assert_eq!(cut("日本語", 4), "日…");
    }
}
