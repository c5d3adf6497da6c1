//! Draws the line of an error with a caret under it.

use alloc::{format, string::String};
use core::fmt::Display;

use super::{Details, width::width};

/// How many characters of a huge line are shown on each side of the caret.
const CONTEXT: usize = 60;

pub(super) fn render(
    message: &dyn Display,
    name: &dyn Display,
    details: &Details,
    input: &str,
) -> String {
    let Details { span, line, column, .. } = *details;
    let gutter = " ".repeat(line.ilog10() as usize + 1);
    let heading = format!("error: {message}\n{gutter}--> {name}:{line}:{column}");
    // The caller may pass another text than the one that was parsed.
    let Some((before, after)) = input.split_at_checked(span.start) else {
        return heading;
    };
    // Only what is shown is looked at, so that drawing every error of one huge line stays linear.
    let before = before.strip_prefix('\u{FEFF}').unwrap_or(before);
    let shown = before.char_indices().rev().take_while(|&(_, c)| c != '\n').take(CONTEXT);
    let (cut, before) = before.split_at(shown.last().map_or(before.len(), |(at, _)| at));
    let after = &after[..after.char_indices().nth(CONTEXT + 2).map_or(after.len(), |(at, _)| at)];
    let after = after.lines().next().unwrap_or_default();

    let mut text = String::from(if cut.is_empty() || cut.ends_with('\n') { "" } else { "..." });
    let indent = text.len() + before.chars().map(|c| draw(c, &mut text)).sum::<usize>();
    let mut carets = 0;
    for (count, (at, c)) in after.char_indices().enumerate() {
        if count == CONTEXT {
            text.push_str("...");
            break;
        }
        let columns = draw(c, &mut text);
        if span.start + at < span.end {
            carets += columns;
        }
    }
    let (indent, carets) = (" ".repeat(indent), "^".repeat(carets.max(1)));
    format!("{heading}\n{gutter} |\n{line} | {text}\n{gutter} | {indent}{carets}")
}

/// Appends a character in a form that is safe for a terminal, and gives the columns that it takes.
fn draw(c: char, text: &mut String) -> usize {
    match c {
        '\t' => {
            text.push_str("    ");
            4
        }
        // Bidirectional overrides would move the text away from the caret.
        _ if c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}') => {
            text.push(char::REPLACEMENT_CHARACTER);
            1
        }
        _ => {
            text.push(c);
            width(c)
        }
    }
}
