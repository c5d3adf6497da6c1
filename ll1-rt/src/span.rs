use core::ops::Range;

/// A stretch of the input, in byte offsets.
///
/// ```
/// let span = ll1_rt::Span::new(4, 7);
/// assert_eq!(&"let sum = 0"[span.range()], "sum");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Span {
    /// The offset of the first byte.
    pub start: usize,
    /// The offset just after the last byte.
    pub end: usize,
}

impl Span {
    /// The span from `start` up to, and without, `end`.
    #[inline]
    pub const fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The same stretch as a range, to index the input with.
    #[inline]
    pub const fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

impl From<Span> for Range<usize> {
    fn from(span: Span) -> Self {
        span.range()
    }
}

/// A value and where it was read: what the binding `name:@symbol` gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Spanned<T> {
    /// The symbol's value.
    pub value: T,
    /// From the symbol's first token to its last.
    pub span: Span,
}

impl<T> Spanned<T> {
    /// Pairs a value with its span.
    #[inline]
    pub const fn new(value: T, span: Span) -> Self {
        Self { value, span }
    }
}
