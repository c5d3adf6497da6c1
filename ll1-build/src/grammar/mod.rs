//! [`Ast`] → [`Grammar`].
//!
//! Takes the items, and gives plain productions over indices. Afterwards every name is defined
//! once; each group, repetition and use of a rule with parameters is a rule of its own; and every
//! production says how its value is made. This is still "the grammar as written".
//!
//! ```text
//! args = expr ++ ",";   →   args → L;   L → expr {first item} | L "," expr {next item}
//! ```

mod declarations;
mod lower;
mod model;
pub mod names;
mod scope;
mod starts;
mod token_set;
mod tokens;

pub use crate::syntax::ast::{Action, Binding, Capture, Closer, Fixity, Pattern, Scope, Text};
pub use model::*;
pub(crate) use scope::nearest;
pub use token_set::TokenSet;

use crate::diagnostic::{Diagnostics, Reported};
use crate::syntax::ast::Ast;

/// The rules that a repetition becomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lists {
    /// `x* → ε | x* x`. The list so far is one value, which lets factoring see past it.
    LeftRecursive,
    /// `x* → x x* | ε`, as a textbook has it. This form is for showing only: it has no values.
    RightRecursive,
}

/// Resolves and expands the items.
pub fn resolve(
    ast: &Ast,
    lists: Lists,
    diagnostics: &mut Diagnostics,
) -> Result<Grammar, Reported> {
    let mut grammar = Grammar::default();
    let scope = diagnostics.during(|diagnostics| {
        let mut scope = scope::Names::new(ast, diagnostics);
        tokens::declare(ast, &mut scope, &mut grammar, diagnostics);
        scope.check_uses(ast, diagnostics);
        declarations::read(ast, &scope, &mut grammar, diagnostics);
        scope
    })?;
    diagnostics.during(|diagnostics| {
        lower::rules(ast, &scope, lists, &mut grammar, diagnostics);
        grammar
    })
}

/// Finds the faults of names in a grammar of which some part could not be read.
pub fn check_names(ast: &Ast, diagnostics: &mut Diagnostics) {
    scope::Names::new(ast, diagnostics).check_uses(ast, diagnostics);
}

/// The tokens and fragments of a grammar that does not resolve, so that their patterns can be checked.
pub fn only_tokens(ast: &Ast) -> Grammar {
    let (mut grammar, known_faults) = (Grammar::default(), &mut Diagnostics::default());
    let mut scope = scope::Names::new(ast, known_faults);
    tokens::declare(ast, &mut scope, &mut grammar, known_faults);
    declarations::read(ast, &scope, &mut grammar, known_faults);
    grammar
}
