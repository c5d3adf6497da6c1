//! Runs the machine over an input, and builds the tree of the grammar as written.

use alloc::vec::Vec;

use super::recover::{Edit, Recovered, recover};
use super::{Address, Instruction, Machine, Op};
use crate::error::Locator;
use crate::lex::{Lexer, Mode, RawKind, Stream, kind};
use crate::tree::{Builder, Storage};
use crate::{Error, ErrorKind, Span};

/// A tree without its kinds' names, and the errors.
#[derive(Debug)]
pub struct Parsed<'input> {
    pub(crate) input: &'input str,
    pub(crate) storage: Storage,
    pub(crate) errors: Vec<Error>,
    /// The kinds of token that each error expects.
    pub expected: Vec<Vec<RawKind>>,
}

impl<'input> Parsed<'input> {
    /// Ends the tree of an input by the start rule number `start`. It has no errors yet.
    pub(crate) fn new(machine: &Machine, start: usize, input: &'input str, tree: Builder) -> Self {
        let [.., root, is_hidden] = machine.starts.row(start);
        let storage = tree.finish(root as RawKind, is_hidden != 0, input.len());
        Self { input, storage, errors: Vec::new(), expected: Vec::new() }
    }
}

/// What is known of an input before the machine reads it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Prospect {
    Unknown,
    /// It has a syntax error, and is not nested too deeply before that.
    Broken,
}

/// Parses `input` by the start rule number `start`, recovering from every error.
pub fn parse_tree<'input, L: Lexer>(
    machine: &Machine,
    start: usize,
    input: &'input str,
    lexer: L,
    max_depth: usize,
) -> Parsed<'input> {
    parse_again(machine, start, Stream::new(input, lexer), max_depth, Prospect::Unknown)
}

#[inline(never)]
pub(crate) fn parse_again<'input, L: Lexer>(
    machine: &Machine,
    start: usize,
    mut stream: Stream<'input, L>,
    max_depth: usize,
    prospect: Prospect,
) -> Parsed<'input> {
    let input = stream.input;
    let mut recovered = Recovered::default();
    let mut run = Run::new(machine, start, max_depth, input.len());
    let mut outcome = match prospect {
        _ if u32::try_from(input.len()).is_err() => Outcome::TooLarge,
        Prospect::Unknown => run.read_all(&mut stream, &[]),
        Prospect::Broken => Outcome::Refused,
    };
    let mut too_deep = run.too_deep;
    if outcome == Outcome::Refused {
        recovered = recover(machine, &mut stream, start);
        run = Run::new(machine, start, max_depth, input.len());
        outcome = run.read_all(&mut stream, &recovered.edits);
        debug_assert!(outcome != Outcome::Refused, "the edits make the input a sentence");
        // Up to the first syntax error, only the first run did what `parse_*` does.
        let first = recovered.faults.first().map_or(0, |fault| fault.span.start);
        too_deep = too_deep.or(run.too_deep.filter(|span| span.start > first));
    }

    let mut locator = Locator::new(input);
    if outcome == Outcome::TooLarge {
        let errors = alloc::vec![Error::new(ErrorKind::TooLarge, locator.locate(Span::default()))];
        let empty = Parsed::new(machine, start, "", Builder::new(0));
        return Parsed { errors, expected: alloc::vec![Vec::new()], ..empty };
    }
    let mut parsed = Parsed::new(machine, start, input, run.tree);
    for fault in recovered.faults.into_iter().map(Some).chain([None]) {
        let until = fault.as_ref().map_or(usize::MAX, |fault| fault.span.start);
        if let Some(span) = too_deep.take_if(|span| span.start <= until) {
            parsed.expected.push(Vec::new());
            parsed.errors.push(Error::new(ErrorKind::TooDeep, locator.locate(span)));
        }
        if let Some(fault) = fault {
            parsed.expected.push(fault.expected.clone());
            parsed.errors.push(fault.into_error(machine, &mut locator));
        }
    }
    parsed
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Accepted,
    Refused,
    TooLarge,
}

#[derive(Clone, Copy)]
struct Frame {
    call: Address,
    resume: Address,
    base: usize,
    levels_left: usize,
}

struct Run<'m> {
    machine: &'m Machine,
    tree: Builder,
    frames: Vec<Frame>,
    address: Address,
    mode: Mode,
    /// The first slot of the rule that is running.
    base: usize,
    levels_left: usize,
    /// Whether a level too many was entered on the present token.
    went_too_deep: bool,
    too_deep: Option<Span>,
}

impl<'m> Run<'m> {
    fn new(machine: &'m Machine, start: usize, max_depth: usize, len: usize) -> Self {
        let [address, mode, ..] = machine.starts.row(start);
        Self {
            machine,
            tree: Builder::new(len),
            frames: Vec::new(),
            address,
            mode: mode as Mode,
            base: 0,
            levels_left: max_depth,
            went_too_deep: false,
            too_deep: None,
        }
    }

    #[inline(never)]
    fn read_all<L: Lexer>(
        &mut self,
        stream: &mut Stream<'_, L>,
        edits: &[(usize, Edit)],
    ) -> Outcome {
        let mut position = stream.begin(|kind, start| self.tree.skip(kind, start));
        let mut edits = edits.iter().peekable();
        let mut read = 0;
        loop {
            while let Some(&(_, edit)) = edits.next_if(|(before, _)| *before == read) {
                read += self.edit(stream, &mut position, edit);
            }
            let last_end = position.at;
            let lexeme = stream
                .next::<false>(&mut position, self.mode, |kind, start| self.tree.skip(kind, start));
            let taken = self.advance_to(lexeme.kind);
            if self.went_too_deep {
                self.went_too_deep = false;
                let at_end = lexeme.kind == kind::END;
                let (start, end) =
                    if at_end { (last_end, last_end) } else { (lexeme.start, lexeme.end) };
                self.too_deep.get_or_insert(Span::new(start, end));
            }
            match taken {
                _ if self.tree.is_full() => return Outcome::TooLarge,
                None => return Outcome::Refused,
                Some(kind::END) => return Outcome::Accepted,
                Some(kind) => self.tree.token(kind, lexeme.start),
            }
            stream.taken(&mut position, lexeme.kind);
            read += 1;
        }
    }

    /// Makes an edit, and gives the number of tokens that it read.
    #[cold]
    #[inline(never)]
    fn edit<L: Lexer>(
        &mut self,
        stream: &mut Stream<'_, L>,
        position: &mut crate::lex::Position,
        edit: Edit,
    ) -> usize {
        match edit {
            Edit::Insert(token) => {
                self.advance_to(token);
                self.tree.missing();
                stream.taken(position, token);
                0
            }
            Edit::Force(steps) => {
                (0..steps).for_each(|_| self.force());
                0
            }
            Edit::Delete | Edit::Discard(_) => {
                let lexeme = stream
                    .next::<false>(position, self.mode, |kind, start| self.tree.skip(kind, start));
                stream.dropped(position, lexeme.kind);
                let mut kind = lexeme.kind;
                if let Edit::Discard(end) = edit {
                    (kind, position.at) = (kind::UNKNOWN, end);
                }
                self.tree.stray(kind, lexeme.start);
                1
            }
        }
    }

    /// Runs up to and including the instruction that takes `token`, and gives the kind it counts as.
    #[inline(always)]
    fn advance_to(&mut self, mut token: RawKind) -> Option<RawKind> {
        let machine = *self.machine;
        let mut address = self.address;
        loop {
            let step = machine.at(address);
            address = match step.op {
                Op::Branch => machine.choose(address, step, token),
                Op::Shift if step.a != u32::from(token) => return None,
                Op::Shift | Op::ShiftAs => {
                    self.tree.mark(self.base + step.slot);
                    (self.address, self.mode) = (step.next, step.b as Mode);
                    return Some(step.a as RawKind);
                }
                Op::Call => self.call(address, step),
                Op::Nest => {
                    let callee = self.call(address, step);
                    self.went_too_deep |= self.levels_left == 0;
                    self.levels_left = self.levels_left.saturating_sub(1);
                    callee
                }
                Op::Return => self.pop()?.resume,
                Op::Refuse => {
                    token = kind::UNKNOWN;
                    step.next
                }
                Op::Mark | Op::Node | Op::Bind | Op::Close => self.shape(step),
                Op::Accept => return (token == kind::END).then_some(token),
                Op::Fail => return None,
            };
        }
    }

    /// The twin of [`super::stack::Stack::force`].
    fn force(&mut self) {
        let last = loop {
            let step = self.machine.at(self.address);
            self.address = match step.op {
                Op::Branch => step.b,
                Op::Refuse => step.next,
                Op::Mark | Op::Node | Op::Bind | Op::Close => self.shape(step),
                Op::Shift | Op::ShiftAs | Op::Call | Op::Nest => {
                    self.tree.mark(self.base + step.slot);
                    self.tree.missing();
                    break step;
                }
                Op::Return => match self.pop() {
                    Some(frame) => break self.machine.at(frame.call),
                    None => return,
                },
                Op::Accept | Op::Fail => return,
            };
        };
        (self.address, self.mode) = (last.next, last.mode_after(self.mode));
    }

    #[inline(always)]
    fn call(&mut self, call: Address, step: Instruction) -> Address {
        let Self { base, levels_left, .. } = *self;
        self.frames.push(Frame { call, resume: step.next, base, levels_left });
        self.base += step.slot;
        step.a
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<Frame> {
        let frame = self.frames.pop()?;
        (self.base, self.levels_left) = (frame.base, frame.levels_left);
        Some(frame)
    }

    /// Runs an instruction that only shapes the tree.
    #[inline(always)]
    fn shape(&mut self, step: Instruction) -> Address {
        let slot = self.base + step.slot;
        let end = (step.b != Op::NONE).then(|| self.base + step.b as usize);
        match step.op {
            Op::Mark => self.tree.mark(slot),
            Op::Node => self.tree.node_in(step.a as RawKind, slot, end),
            Op::Bind => self.tree.bind_in(step.a as u16, slot, end),
            _ => self.tree.close(slot, step.a as usize, step.b as usize),
        }
        step.next
    }
}
