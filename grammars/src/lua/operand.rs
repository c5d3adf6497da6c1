//! The box that lets a tree of any height be dropped.

use std::ops::{Deref, DerefMut};
use std::{fmt, mem};

use super::ast::{Exp, Var};

/// An expression inside another.
///
/// `a.b.c…` and `1 + 1 + …` are lists to the parser, so no limit on nesting bounds them, yet each
/// round makes their tree one level higher. A plain `Box` would drop it by recursion, and overflow
/// the stack. This one drops it in a loop.
///
/// `Debug` and `PartialEq` do recurse, as a walk of your own may. Before using those on input that
/// you do not trust, bound the lists with [`Parser::max_chain`](super::Parser::max_chain).
#[derive(PartialEq)]
pub struct Operand<'a>(Box<Exp<'a>>);

impl<'a> From<Exp<'a>> for Operand<'a> {
    fn from(exp: Exp<'a>) -> Self {
        Self(Box::new(exp))
    }
}

impl<'a> Deref for Operand<'a> {
    type Target = Exp<'a>;

    fn deref(&self) -> &Exp<'a> {
        &self.0
    }
}

impl DerefMut for Operand<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl fmt::Debug for Operand<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Drop for Operand<'_> {
    fn drop(&mut self) {
        let mut detached = Vec::new();
        detach_chains(self, &mut detached);
        while let Some(mut exp) = detached.pop() {
            detach_chains(&mut exp, &mut detached);
        }
    }
}

/// Moves out each operand of `exp` through which a chain goes on.
fn detach_chains<'a>(exp: &mut Exp<'a>, detached: &mut Vec<Exp<'a>>) {
    for link in links(exp) {
        if links(link).next().is_some() {
            detached.push(mem::replace(link, Exp::Nil));
        }
    }
}

/// The operands that stand in no bracket. The limit on nesting bounds the others.
fn links<'e, 'a>(exp: &'e mut Exp<'a>) -> impl Iterator<Item = &'e mut Exp<'a>> {
    let operands = match exp {
        Exp::Binary(left, _, right) => [Some(left), Some(right)],
        Exp::Unary(_, operand) => [Some(operand), None],
        Exp::Var(Var::Index(table, _) | Var::Field(table, _)) => [Some(table), None],
        Exp::Call(call) => [Some(&mut call.callee), None],
        _ => [None, None],
    };
    operands.into_iter().flatten().map(|operand| &mut **operand)
}
