//! [`Grammar`] → [`Sets`], and the faults that they show.
//!
//! Takes the grammar as written, and gives nullable, FIRST and FOLLOW. After [`check`], every rule
//! derives a sentence, none derives itself, and no left recursion hides behind a nullable rule: the
//! rewriting relies on all three. The table and its conflicts are those of a textbook.
//!
//! ```text
//! S = A "c";  A = "a" | ε;   →   FIRST(S) = {"a", "c"},  FOLLOW(A) = {"c"}
//! ```

mod brackets;
mod examples;
mod sets;
mod table;
mod useless;

pub use brackets::brackets;
pub use examples::Examples;
pub use sets::{Sets, propagate, propagate_guarded};
pub use table::{Conflict, ConflictKind, Table};

use crate::diagnostic::{Diagnostics, Reported};
use crate::grammar::Grammar;

/// A grammar that [`check`] has passed, and its sets.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sound {
    pub grammar: Grammar,
    pub sets: Sets,
}

/// Finds the faults that no rewriting can mend, and warns of what is unused.
pub fn check(grammar: &Grammar, diagnostics: &mut Diagnostics) -> Result<Sound, Reported> {
    let sets = Sets::of(grammar);
    useless::warn_of_unused(grammar, &sets, diagnostics);
    diagnostics.during(|diagnostics| {
        let productive = useless::check_productive(grammar, diagnostics);
        useless::check_repetitions(grammar, &sets, diagnostics);
        useless::check_empty_trees(grammar, &sets, diagnostics);
        useless::check_recursion(grammar, &sets, &productive, diagnostics);
    })?;
    Ok(Sound { grammar: grammar.clone(), sets })
}
