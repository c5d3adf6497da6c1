//! The state of a generated recursive-descent parser: one token of lookahead, and its limits.
//!
//! The path of success keeps no lines, columns or expected sets. A failure unwinds as [`Stop`],
//! and only then does [`Machine`] replay the input to say what could have come.

use alloc::vec::Vec;

use crate::error::Locator;
use crate::lex::{Lexer, Mode, Position, RawKind, Stream, kind};
use crate::machine::Machine;
use crate::{Error, ErrorKind, Span};

/// The parse has failed. The cause is in the [`Cursor`], so that results stay small.
#[derive(Debug)]
pub struct Stop;

/// What the function of a rule returns.
pub type Step<T> = Result<T, Stop>;

/// The bounds on one parse.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// Levels of nesting.
    pub depth: usize,
    /// Bytes of stack.
    pub stack: usize,
    /// Rounds of one recursive list.
    pub chain: usize,
}

impl Limits {
    /// What a parser has unless told otherwise.
    pub const DEFAULT: Self = Self { depth: 256, stack: 768 << 10, chain: usize::MAX };
}

/// However large the limit on the stack, right recursion counts on no more room than this.
const ROOM: usize = 512 << 10;

/// The level around the one that was entered.
#[derive(Debug)]
pub struct Outer {
    level_base: usize,
}

/// A place between two tokens: the skips between them belong to neither side.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    last_end: usize,
    next_start: usize,
}

impl Mark {
    /// The span of the tokens between two marks.
    #[inline]
    pub fn span(start: Mark, end: Mark) -> Span {
        Span::new(start.next_start.min(end.last_end), end.last_end)
    }
}

/// What becomes of the tokens that a cursor passes. `()` drops them.
pub trait Sink {
    /// Whether [`Self::skip`] does anything.
    const KEEPS_SKIPS: bool = false;

    /// A token that the parser took.
    #[inline(always)]
    fn token(&mut self, _kind: RawKind, _start: usize) {}

    /// A token that the parser does not see.
    #[inline(always)]
    fn skip(&mut self, _kind: RawKind, _start: usize) {}
}

impl Sink for () {}

/// A generated parser's place in its input.
#[derive(Debug)]
pub struct Cursor<'input, L, E, S = ()> {
    /// The kind of the lookahead.
    pub token: RawKind,
    start: usize,
    last_end: usize,
    /// Just after the lookahead.
    position: Position,
    pub(crate) stream: Stream<'input, L>,
    pub(crate) sink: S,
    levels_left: usize,
    stack_base: usize,
    /// The bytes of stack that were in use when the innermost level was entered.
    level_base: usize,
    /// How much of the stack right recursion may fill.
    recursion_stack: usize,
    pub(crate) limits: Limits,
    /// The cause of a failure that is not a syntax error.
    pub(crate) failure: Option<(ErrorKind<E>, Span)>,
}

impl<'input, L: Lexer, E, S: Sink> Cursor<'input, L, E, S> {
    #[inline]
    pub(crate) fn with_sink(
        input: &'input str,
        lexer: L,
        mode: Mode,
        limits: Limits,
        mut sink: S,
    ) -> Self {
        let mut stream = Stream::new(input, lexer);
        let position = stream.begin(|kind, start| sink.skip(kind, start));
        // Only the loop counts rounds, so a bound on them leaves recursion no room.
        let counted = limits.chain != usize::MAX;
        let mut cursor = Self {
            token: kind::UNKNOWN,
            start: 0,
            last_end: position.at,
            position,
            stream,
            sink,
            levels_left: limits.depth,
            stack_base: stack_address(),
            level_base: 0,
            recursion_stack: if counted { 0 } else { limits.stack / 3 * 2 },
            limits,
            failure: None,
        };
        cursor.lex(mode);
        cursor
    }

    /// Moves past the lookahead.
    #[inline(always)]
    pub fn advance(&mut self) {
        self.advance_in(0);
    }

    /// Moves past the lookahead, to a place that has the tokens of `mode`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance_in(&mut self, mode: Mode) {
        let at = self.position.at;
        self.last_end = at;
        self.sink.token(self.token, self.start);
        self.stream.taken(&mut self.position, self.token);
        if let Some(&byte) = self.stream.input.as_bytes().get(at) {
            let kind = self.stream.lexer.lone_byte(byte, mode);
            if kind != kind::UNKNOWN {
                (self.token, self.start, self.position.at) = (kind, at, at + 1);
                return;
            }
        }
        self.lex(mode);
    }

    #[inline(always)]
    fn lex(&mut self, mode: Mode) {
        (self.token, self.start) = match S::KEEPS_SKIPS {
            true => self.lex_with_skips(mode),
            false => self.stream.next_kind(&mut self.position, mode),
        };
    }

    #[inline(never)]
    fn lex_with_skips(&mut self, mode: Mode) -> (RawKind, usize) {
        let lexeme = self
            .stream
            .next::<true>(&mut self.position, mode, |kind, start| self.sink.skip(kind, start));
        (lexeme.kind, lexeme.start)
    }

    /// Fails unless the lookahead is of this kind.
    #[inline]
    pub fn check(&self, kind: RawKind) -> Step<()> {
        if self.token == kind { Ok(()) } else { Err(Stop) }
    }

    /// Moves past the lookahead, which must be of this kind.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn expect(&mut self, kind: RawKind) -> Step<()> {
        self.check(kind)?;
        self.advance();
        Ok(())
    }

    /// The text of the lookahead.
    #[inline]
    pub fn text(&self) -> &'input str {
        self.slice(Span::new(self.start, self.position.at))
    }

    /// The text of a span.
    #[inline]
    pub fn slice(&self, span: Span) -> &'input str {
        // Without a panic to keep, the compiler drops a slice that nothing reads.
        self.stream.input.get(span.range()).unwrap_or_default()
    }

    /// Keeps every rule from taking the lookahead: it is an operator that does not associate.
    #[inline]
    pub fn refuse(&mut self) {
        self.token = kind::UNKNOWN;
    }

    /// Goes one level deeper.
    #[inline]
    pub fn enter(&mut self) -> Step<Outer> {
        if self.levels_left == 0 {
            return Err(self.stop_here(ErrorKind::TooDeep));
        }
        self.check_stack()?;
        self.levels_left -= 1;
        let used = self.stack_used();
        Ok(Outer { level_base: core::mem::replace(&mut self.level_base, used) })
    }

    /// Fails if too much stack is in use.
    #[inline]
    pub fn check_stack(&mut self) -> Step<()> {
        if self.stack_used() > self.limits.stack {
            Err(self.stop_here(ErrorKind::OutOfStack))
        } else {
            Ok(())
        }
    }

    /// Comes back from [`Self::enter`].
    #[inline]
    pub fn leave(&mut self, outer: Outer) {
        self.level_base = outer.level_base;
        self.levels_left += 1;
    }

    /// Whether right recursion is to go on as a loop. One level may use an eighth of the room that
    /// is left. Nesting alone does not call for the loop, whose frame is larger than a rule's.
    #[inline]
    pub fn must_loop(&self) -> bool {
        let used = self.stack_used();
        used.saturating_sub(self.level_base)
            >= self.recursion_stack.saturating_sub(used).min(ROOM) / 8
    }

    /// Counts one more round of a recursive list.
    #[inline]
    pub fn round(&mut self, rounds: &mut usize) -> Step<()> {
        *rounds += 1;
        if *rounds > self.limits.chain { Err(self.stop_here(ErrorKind::TooLong)) } else { Ok(()) }
    }

    /// Takes the result of a fallible action over `span`.
    #[inline]
    pub fn fallible<T>(&mut self, result: Result<T, E>, span: Span) -> Step<T> {
        result.map_err(|error| self.stop(ErrorKind::Action(error), span))
    }

    #[inline(always)]
    fn stack_used(&self) -> usize {
        self.stack_base.abs_diff(stack_address())
    }

    #[cold]
    fn stop(&mut self, kind: ErrorKind<E>, span: Span) -> Stop {
        self.failure = Some((kind, span));
        Stop
    }

    #[cold]
    fn stop_here(&mut self, kind: ErrorKind<E>) -> Stop {
        let span = match self.token {
            kind::END => Span::new(self.last_end, self.last_end),
            _ => Span::new(self.start, self.position.at),
        };
        self.stop(kind, span)
    }
}

impl<'input, L: Lexer, E> Cursor<'input, L, E> {
    /// Reads the first token, in this mode.
    #[inline]
    pub fn new(input: &'input str, lexer: L, mode: Mode, limits: Limits) -> Self {
        Self::with_sink(input, lexer, mode, limits, ())
    }

    /// The place before the lookahead.
    #[inline]
    pub fn mark(&self) -> Mark {
        Mark { last_end: self.last_end, next_start: self.start }
    }

    /// Ends a parse of the whole input by the machine's start rule number `start`.
    #[inline]
    pub fn whole<T>(self, value: Step<T>, machine: &Machine, start: usize) -> Result<T, Error<E>> {
        match value {
            Ok(value) if self.token == kind::END => Ok(value),
            _ => Err(self.into_error(machine, start)),
        }
    }

    /// Ends a parse of a prefix, and gives the rest of the input too.
    #[inline]
    pub fn prefix<T>(
        self,
        value: Step<T>,
        machine: &Machine,
        start: usize,
    ) -> Result<(T, &'input str), Error<E>> {
        match value {
            Ok(value) => Ok((value, &self.stream.input[self.last_end..])),
            Err(Stop) => Err(self.into_error(machine, start)),
        }
    }

    #[cold]
    #[inline(never)]
    fn into_error(mut self, machine: &Machine, start: usize) -> Error<E> {
        let mut locator = Locator::new(self.stream.input);
        match self.failure {
            Some((kind, span)) => Error::new(kind, locator.locate(span)),
            None => machine.first_fault(&mut self.stream, start).into_error(machine, &mut locator),
        }
    }
}

/// A list with its first item, and the room that a first `push` would make.
#[inline]
pub fn list_of<T>(item: T) -> Vec<T> {
    let mut list = Vec::with_capacity(if size_of::<T>() <= 1024 { 4 } else { 1 });
    list.push(item);
    list
}

#[inline(always)]
fn stack_address() -> usize {
    let probe = core::mem::MaybeUninit::<u8>::uninit();
    probe.as_ptr().addr()
}
