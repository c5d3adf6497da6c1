//! The table-driven parser, with an explicit stack.
//!
//! It runs the same automata as the generated functions, for all that they leave out: it finds
//! exact expected sets, recovers from errors, and builds the trees of broken inputs. The `ll1` command has only this.

mod build;
mod fault;
mod recover;
mod stack;

pub use build::{Parsed, parse_tree};
pub(crate) use build::{Prospect, parse_again};

use crate::lex::{Mode, RawKind};
use crate::table::Table;

/// The index of an instruction.
type Address = u32;

/// The tables of one grammar.
#[derive(Clone, Copy, Debug)]
pub struct Machine {
    /// The instructions, as [`Op::encode`] lays them out.
    pub code: Table<4>,
    /// The rows of all branches, overlaid: the row that owns a cell, and how far ahead it leads.
    pub cells: Table<2>,
    /// For each start rule: its first instruction, its first mode, the kind of its root, and whether
    /// the rule is hidden, so that it makes no root itself.
    pub starts: Table<4>,
    /// The tokens that errors may expect, in the order and words of messages.
    pub words: &'static [(RawKind, &'static str)],
    /// The tokens that the grammar uses only in pairs, which recovery keeps balanced.
    pub brackets: &'static [(RawKind, RawKind)],
}

/// What an instruction does. It has a `slot`, two operands `a` and `b`, and names the `next` one.
///
/// Each rule has a row of slots, one for each value that it holds. The tree builder keeps a mark
/// in each: the place in the input where that value starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    /// Looks the token up in the row `slot`, from the cell `a` on; `next` is for a token without one. `b` is the
    /// choice that ends the rule soonest.
    Branch,
    /// Takes a token of kind `a` into `slot`. `b` is the mode of the token after it.
    Shift,
    /// The same for a soft keyword that passes as `a`.
    ShiftAs,
    /// Runs the rule at `a`, whose slots start at `slot`. `b` is the mode after it, if known.
    Call,
    /// The same, one level of nesting deeper.
    Nest,
    /// Goes back to after the call.
    Return,
    /// Keeps every rule from taking the token.
    Refuse,
    /// Marks `slot` as starting here.
    Mark,
    /// Makes a node of kind `a` from `slot` up to the mark in slot `b`, or up to here.
    Node,
    /// Gives the binding `a` to what is in `slot`, up to the mark in slot `b` or up to here.
    Bind,
    /// Turns the `a` slots from `slot` on into one, under `b` slots that stay.
    Close,
    /// Ends the parse, if the input ends here.
    Accept,
    /// Takes no token.
    Fail,
}

impl Op {
    /// An operand that is absent.
    pub const NONE: u32 = u32::MAX;

    /// The row of one instruction.
    pub fn encode(self, slot: u32, a: u32, b: u32, next: u32) -> [u32; 4] {
        [self as u32 | slot << 8, a, b, next]
    }

    #[inline(always)]
    fn decode(word: u32) -> Self {
        match word as u8 {
            0 => Self::Branch,
            1 => Self::Shift,
            2 => Self::ShiftAs,
            3 => Self::Call,
            4 => Self::Nest,
            5 => Self::Return,
            6 => Self::Refuse,
            7 => Self::Mark,
            8 => Self::Node,
            9 => Self::Bind,
            10 => Self::Close,
            11 => Self::Accept,
            _ => Self::Fail,
        }
    }
}

#[derive(Clone, Copy)]
struct Instruction {
    op: Op,
    slot: usize,
    a: u32,
    b: u32,
    next: Address,
}

impl Instruction {
    /// The mode after a call, or else `current`.
    fn mode_after(self, current: Mode) -> Mode {
        Mode::try_from(self.b).unwrap_or(current)
    }
}

impl Machine {
    #[inline(always)]
    fn at(&self, address: Address) -> Instruction {
        let [word, a, b, next] = self.code.row(address as usize);
        Instruction { op: Op::decode(word), slot: word as usize >> 8, a, b, next }
    }

    /// Where the branch at `address` goes on `token`.
    #[inline(always)]
    fn choose(&self, address: Address, branch: Instruction, token: RawKind) -> Address {
        let [owner, distance] = self.cells.row(branch.a as usize + usize::from(token));
        if owner as usize == branch.slot { address + distance } else { branch.next }
    }
}
