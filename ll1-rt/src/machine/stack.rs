//! A recogniser whose states are plain values, so that a token can be tried and taken back.
//!
//! Frames never change once pushed, and each names the one below it. All states share them.

use alloc::vec::Vec;

use super::{Address, Machine, Op};
use crate::lex::{Mode, RawKind, kind};

/// All that the recogniser knows between two tokens.
#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    address: Address,
    top: usize,
    pub mode: Mode,
}

#[derive(Clone, Copy)]
struct Frame {
    call: Address,
    /// Frames below this one, modulo 2³².
    height: u32,
    below: usize,
    /// Its newest shortcut, counted from 1.
    shortcut: usize,
}

/// A token that ends the rule of some frame also ends all rules down to `landing`.
///
/// Right recursion leaves any number of rules that are about to end. Without shortcuts, each
/// attempt at a repair would walk through them all.
#[derive(Clone, Copy)]
struct Shortcut {
    token: RawKind,
    /// The token on arrival: a rule on the way may have refused it.
    arrives_as: RawKind,
    landing: usize,
    older: usize,
}

/// One frame in so many keeps shortcuts.
const SHORTCUT_SPACING: u32 = 32;

/// How a token was taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Taken {
    AsItself,
    AsName,
}

pub(super) struct Stack<'m> {
    machine: &'m Machine,
    frames: Vec<Frame>,
    shortcuts: Vec<Shortcut>,
    passed: Vec<(usize, RawKind)>,
}

impl<'m> Stack<'m> {
    /// The stack and the state before the first token of a start rule.
    pub fn new(machine: &'m Machine, start: usize) -> (Self, State) {
        let [address, mode, ..] = machine.starts.row(start);
        let frames = alloc::vec![Frame { call: 0, height: 0, below: 0, shortcut: 0 }];
        let stack = Self { machine, frames, shortcuts: Vec::new(), passed: Vec::new() };
        (stack, State { address, top: 0, mode: mode as Mode })
    }

    /// How many frames there are, for [`Self::forget_since`].
    pub fn age(&self) -> usize {
        self.frames.len()
    }

    /// Drops the frames of all states made since that age.
    pub fn forget_since(&mut self, age: usize) {
        self.frames.truncate(age);
    }

    /// Drops the frames that are newer than those of this state.
    pub fn keep_only(&mut self, state: State) {
        self.forget_since(state.top + 1);
    }

    /// The state after `token`, if it can come here.
    pub fn take(&mut self, state: State, mut token: RawKind) -> Option<(State, Taken)> {
        let State { mut address, mut top, mut mode } = state;
        let age = self.age();
        let mut landing = (top, token);
        let taken = loop {
            let step = self.machine.at(address);
            address = match step.op {
                Op::Branch => self.machine.choose(address, step, token),
                Op::Shift if step.a != u32::from(token) => break None,
                Op::Shift | Op::ShiftAs => {
                    (address, mode) = (step.next, step.b as Mode);
                    break Some(if step.op == Op::Shift { Taken::AsItself } else { Taken::AsName });
                }
                Op::Call | Op::Nest => {
                    let height = self.frames[top].height.wrapping_add(1);
                    self.frames.push(Frame { call: address, height, below: top, shortcut: 0 });
                    top = self.frames.len() - 1;
                    step.a
                }
                Op::Return => {
                    if top < age {
                        (top, token) = self.follow_shortcut(top, token);
                        landing = (top, token);
                    }
                    let frame = self.frames[top];
                    top = frame.below;
                    self.machine.at(frame.call).next
                }
                Op::Refuse => {
                    token = kind::UNKNOWN;
                    step.next
                }
                Op::Mark | Op::Node | Op::Bind | Op::Close => step.next,
                Op::Accept => break (token == kind::END).then_some(Taken::AsItself),
                Op::Fail => break None,
            };
        };
        self.leave_shortcuts(landing);
        self.forget_since(if taken.is_some() { age.max(top + 1) } else { age });
        Some((State { address, top, mode }, taken?))
    }

    fn follow_shortcut(&mut self, top: usize, token: RawKind) -> (usize, RawKind) {
        let frame = self.frames[top];
        if frame.height.is_multiple_of(SHORTCUT_SPACING) {
            let mut number = frame.shortcut;
            while let Some(shortcut) = number.checked_sub(1).map(|index| self.shortcuts[index]) {
                if shortcut.token == token {
                    return (shortcut.landing, shortcut.arrives_as);
                }
                number = shortcut.older;
            }
            self.passed.push((top, token));
        }
        (top, token)
    }

    fn leave_shortcuts(&mut self, (landing, arrives_as): (usize, RawKind)) {
        while let Some((index, token)) = self.passed.pop() {
            let height = self.frames[landing].height;
            let frame = &mut self.frames[index];
            if frame.height.wrapping_sub(height) >= SHORTCUT_SPACING {
                self.shortcuts.push(Shortcut { token, arrives_as, landing, older: frame.shortcut });
                frame.shortcut = self.shortcuts.len();
            }
        }
    }

    /// The state after one step towards the end of the input, made without reading any: a token or
    /// a rule counts as missing, or a rule ends. It is `None` if the input may end here.
    pub fn force(&self, state: State) -> Option<State> {
        let State { mut address, top, mode } = state;
        loop {
            let step = self.machine.at(address);
            let (step, top) = match step.op {
                Op::Shift | Op::ShiftAs | Op::Call | Op::Nest => (step, top),
                Op::Return => (self.machine.at(self.frames[top].call), self.frames[top].below),
                Op::Accept | Op::Fail => return None,
                _ => {
                    address = if step.op == Op::Branch { step.b } else { step.next };
                    continue;
                }
            };
            return Some(State { address: step.next, top, mode: step.mode_after(mode) });
        }
    }

    /// Whether two states will treat every input alike. It may miss a likeness that lies deep.
    pub fn alike(&self, a: State, b: State) -> bool {
        const DEEPEST: usize = 64;
        if (a.address, a.mode) != (b.address, b.mode) {
            return false;
        }
        let (mut a, mut b) = (a.top, b.top);
        for _ in 0..DEEPEST {
            let (frame_a, frame_b) = (self.frames[a], self.frames[b]);
            if a == b || (frame_a.call, frame_a.height) != (frame_b.call, frame_b.height) {
                break;
            }
            (a, b) = (frame_a.below, frame_b.below);
        }
        a == b
    }

    /// The tokens that can come here, in the order of messages.
    pub fn expected(&mut self, state: State) -> Vec<RawKind> {
        let age = self.age();
        let mut expected = Vec::new();
        for &(token, _) in self.machine.words {
            if let Some((_, Taken::AsItself)) = self.take(state, token) {
                expected.push(token);
            }
            self.forget_since(age);
        }
        expected
    }
}
