//! [`Sound`] → [`Automata`].
//!
//! Takes the grammar as written, and gives an LL(1) grammar with the same sentences and values: one
//! small automaton a rule, whose edges are tokens and calls. The passes, and what holds after each:
//!
//! 1. [`marked`]: each production ends in a marker, "pop its values, push one". Any rewrite that
//!    keeps the order of symbols and markers now keeps the values.
//! 2. [`precedence`]: no rule with a `precedence` block is ambiguous in its operators.
//! 3. [`left_corner`]: no rule is left-recursive.
//! 4. [`factor`]: one token chooses the edge in every state. Else [`report`] says why it cannot.
//! 5. [`proof`]: the plain LL(1) conditions have been checked on the result, and by
//!    [`dead_ends`] that `greedy` has left each alternative a way to end.
//! 6. [`context`]: each state knows which local tokens and soft keywords can come next.
//! 7. [`recursion`]: every cycle of calls either counts as nesting or can run as a loop.
//!
//! ```text
//! E = E "+" T | T;   →   0 —T→ 1,   1 —"+"→ 2,   2 —T→ 1 (and add),   1 → return
//! ```

mod automata;
mod context;
mod dead_ends;
mod factor;
mod left_corner;
mod marked;
mod precedence;
mod proof;
mod recursion;
mod report;

pub use automata::*;
pub use precedence::Operators;

use crate::analysis::Sound;
use crate::diagnostic::{Diagnostic, Diagnostics, Reported};

/// Rewrites a grammar until it is LL(1), or reports why that cannot be.
pub fn rewrite(
    sound: &Sound,
    operators: Operators,
    diagnostics: &mut Diagnostics,
) -> Result<Automata, Reported> {
    let mut marked = marked::Marked::new(sound);
    let mut settled =
        diagnostics.during(|diagnostics| precedence::apply(&mut marked, operators, diagnostics))?;
    left_corner::apply(&mut marked).map_err(|fault| diagnostics.push(fault))?;
    let (list, starts) = factor::all(&marked, &mut settled, diagnostics)?;
    settled.sort_unstable_by_key(|each| (each.token, each.place));
    settled.dedup();
    warn_of_idle_greedy(sound, &settled, diagnostics);

    let mut automata = Automata { list, starts, settled, chains: Vec::new() };
    proof::check(&sound.grammar, &automata).map_err(|fault| diagnostics.push(fault))?;
    dead_ends::check(&sound.grammar, &automata).map_err(|fault| diagnostics.push(fault))?;
    context::specialise(&sound.grammar, &mut automata).map_err(|fault| diagnostics.push(fault))?;
    recursion::classify(&sound.grammar, &mut automata);
    Ok(automata)
}

fn warn_of_idle_greedy(sound: &Sound, settled: &[Settled], diagnostics: &mut Diagnostics) {
    for &(token, span) in &sound.grammar.greedy {
        if settled.iter().all(|each| each.token != token) && !span.is_imported() {
            let words = format!("no conflict on {} needs it", sound.grammar[token].name);
            diagnostics.push(
                Diagnostic::warning(span, "this `greedy` settles nothing").label(span, words),
            );
        }
    }
}
