//! Line ends and indentation as tokens, by Python's rules.

use core::cmp::Ordering;

use super::{Lexeme, Lexer, Mode, Position, RawKind, Stream, kind, scan};

/// The tokens of a `layout` declaration.
#[derive(Debug)]
pub struct Layout {
    /// Ends a line that has tokens. The lexer gives this kind for every line end.
    pub newline: RawKind,
    /// Opens a block. It is empty, and stands just before the block's first token.
    pub indent: RawKind,
    /// Closes a block. It is empty, and stands just after the block's last line end.
    pub dedent: RawKind,
    /// The openers and closers between which lines do not count.
    pub brackets: &'static [(RawKind, RawKind)],
}

/// An indentation, measured with tabs of two widths. It is clear only if both agree on its order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Width {
    wide_tabs: usize,
    narrow_tabs: usize,
}

impl Width {
    fn of(line: &[u8]) -> Self {
        let mut width = Self::default();
        for byte in line {
            let Self { wide_tabs, narrow_tabs } = width;
            width = match byte {
                b' ' => Self { wide_tabs: wide_tabs + 1, narrow_tabs: narrow_tabs + 1 },
                b'\t' => Self { wide_tabs: (wide_tabs / 8 + 1) * 8, narrow_tabs: narrow_tabs + 1 },
                b'\x0C' => Self::default(),
                _ => break,
            };
        }
        width
    }
}

/// An open block.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Level {
    width: Width,
    outer: usize,
    /// Recovery dropped its indent, so it closes without a dedent.
    silent: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Phase {
    /// Before a line that has not been measured.
    #[default]
    Fresh,
    /// Before a line of this width.
    Measured(Width),
    /// Among the tokens of a line.
    Within,
}

/// The state of the layout at one place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Line {
    phase: Phase,
    /// The innermost open block, counted from 1; 0 is the margin.
    level: usize,
    brackets: usize,
}

impl Line {
    pub(super) fn count_bracket(&mut self, layout: &Layout, kind: RawKind) {
        if layout.brackets.iter().any(|&(opener, _)| opener == kind) {
            self.brackets += 1;
        } else if layout.brackets.iter().any(|&(_, closer)| closer == kind) {
            self.brackets = self.brackets.saturating_sub(1);
        }
    }
}

impl<L: Lexer> Stream<'_, L> {
    pub(super) fn next_in_layout(
        &mut self,
        layout: &Layout,
        position: &mut Position,
        mode: Mode,
        skipped: &mut dyn FnMut(RawKind, usize),
    ) -> Lexeme {
        let empty = |kind, at| Lexeme { kind, start: at, end: at };
        let width = match position.line.phase {
            Phase::Within => return self.next_in_line(layout, position, mode, skipped),
            Phase::Measured(width) => width,
            Phase::Fresh => self.first_of_line(layout, position.at, mode, &mut |_, _| {}).1,
        };
        let mut level = self.level(position.line.level);
        while position.line.level > 0 && width.wide_tabs <= self.level(level.outer).width.wide_tabs
        {
            position.line.level = level.outer;
            if !level.silent {
                position.line.phase = Phase::Measured(width);
                return empty(layout.dedent, position.at);
            }
            level = self.level(level.outer);
        }
        let (first, _) = self.first_of_line(layout, position.at, mode, skipped);
        if first.kind != kind::END {
            position.line.phase = Phase::Within;
        }
        let order = width.wide_tabs.cmp(&level.width.wide_tabs);
        let lexeme = match order {
            Ordering::Less => empty(kind::MISALIGNED, first.start),
            _ if order != width.narrow_tabs.cmp(&level.width.narrow_tabs) => {
                empty(kind::MIXED_TABS, first.start)
            }
            Ordering::Equal => first,
            Ordering::Greater => {
                self.open(position, Level { width, outer: position.line.level, silent: false });
                empty(layout.indent, first.start)
            }
        };
        position.at = lexeme.end;
        lexeme
    }

    /// Notes that recovery dropped a token of this kind.
    pub fn dropped(&mut self, position: &mut Position, kind: RawKind) {
        if self.lexer.layout().is_some_and(|layout| layout.indent == kind) {
            self.open(position, Level { silent: true, ..self.level(position.line.level) });
        }
    }

    fn level(&self, number: usize) -> Level {
        number.checked_sub(1).map_or_else(Level::default, |index| self.levels[index])
    }

    fn open(&mut self, position: &mut Position, level: Level) {
        self.levels.push(level);
        position.line.level = self.levels.len();
    }

    /// The first token after any blank lines, and the indentation of its line.
    fn first_of_line(
        &mut self,
        layout: &Layout,
        mut start: usize,
        mode: Mode,
        skipped: &mut dyn FnMut(RawKind, usize),
    ) -> (Lexeme, Width) {
        let bytes = self.input.as_bytes();
        let mut line_start = start;
        loop {
            let (kind, mut end) = self.lex_shared(start, mode);
            if self.lexer.is_skip(kind) {
                skipped(kind, start);
            } else if kind == layout.newline {
                skipped(kind::BLANK, start);
                line_start = end;
            } else if start == line_start && matches!(bytes.get(start), Some(b' ' | b'\t')) {
                skipped(kind::BLANK, start);
                end = scan::while_in(bytes, start, [(b' ', b' '), (b'\t', b'\t')]);
            } else {
                let line = if kind == kind::END { &[] } else { &bytes[line_start..start] };
                return (Lexeme { kind, start, end }, Width::of(line));
            }
            start = end;
        }
    }

    fn next_in_line(
        &mut self,
        layout: &Layout,
        position: &mut Position,
        mode: Mode,
        skipped: &mut dyn FnMut(RawKind, usize),
    ) -> Lexeme {
        let bracketed = position.line.brackets > 0;
        loop {
            let start = position.at;
            let (mut kind, end) = self.lex_shared(start, mode);
            position.at = end;
            if self.lexer.is_skip(kind) {
                skipped(kind, start);
            } else if bracketed && kind == layout.newline {
                skipped(kind::BLANK, start);
            } else {
                // The last line needs no line end.
                if !bracketed && (kind == layout.newline || kind == kind::END) {
                    kind = layout.newline;
                    position.line.phase = Phase::Fresh;
                }
                return Lexeme { kind, start, end };
            }
        }
    }
}
