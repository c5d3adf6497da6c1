//! The code of one reduction where a tree is built: its bindings and its node.

use quote::quote;

use super::Emitter;
use super::needs::Row;
use super::values::{Slot, mark};
use crate::emit::code::Stmt;
use crate::emit::{Context, ident, number};
use crate::grammar::ProductionId;
use crate::rewrite::Reduce;

/// What a production does to a tree.
#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub struct Shape {
    pub node: Option<u16>,
    /// The parts to mark, each with the number of its binding.
    pub bindings: Vec<(usize, u16)>,
}

impl Shape {
    pub fn of(cx: &Context<'_>, id: ProductionId) -> Self {
        let parts = 0..cx.checked.sound.grammar[id].parts.len();
        let binding = |part| Some((part, *cx.views.marks.get(&(id.index(), part))?));
        Self { node: cx.kinds.node_of[id.index()], bindings: parts.filter_map(binding).collect() }
    }
}

impl Emitter<'_, '_> {
    /// `after` has the needs after the reduction.
    pub(super) fn shape(
        &mut self,
        Reduce { production, at, .. }: Reduce,
        after: &Row,
        slots: &mut [Slot],
        out: &mut Vec<Stmt>,
    ) {
        let Shape { node, bindings } = Shape::of(self.cx, production);
        for (part, binding) in bindings {
            let (binding, from, to) =
                (number(binding), mark(slots, at + part), mark(slots, at + part + 1));
            out.push(Stmt::Plain(quote!(p.bind(#binding, #from, #to);)));
        }
        let Some(node) = node else { return };
        let (kind, from) =
            (ident(&self.cx.kinds.list[usize::from(node)].rust_name), mark(slots, at));
        let end = at + self.grammar[production].parts.len();
        if end == slots.len() {
            return out.push(Stmt::Plain(quote!(p.node(node::#kind, #from);)));
        }
        let to = mark(slots, end);
        let shift = self.declare("shift", quote!(p.late_node(node::#kind, #from, #to)), out);
        for (slot, _) in slots[end..].iter_mut().zip(&after[at + 1..]).filter(|(_, need)| need.mark)
        {
            slot.mark = slot.mark.take().map(|mark| {
                self.declare("mark", quote!(rt::TreeMark::shifted(#mark, #shift)), out)
            });
        }
    }
}
