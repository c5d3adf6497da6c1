//! Tokens → [`Lexer`].
//!
//! Takes the patterns and, from the automata, the tokens that can come at each place. Gives one
//! minimal DFA with a start state for each mode. Afterwards no token can be empty, and each can win
//! wherever it is expected.
//!
//! The DFA reads classes of characters, not bytes: `\w` is then one edge, and not hundreds of states.
//!
//! ```text
//! INT = /[0-9]+/;  ".."   →   0 —[0-9]→ 1 (INT),  1 —[0-9]→ 1,  0 —.→ 2,  2 —.→ 3 ("..")
//! ```

mod alphabet;
mod delimiter;
mod dfa;
mod minimize;
mod modes;
mod nfa;
mod pattern;
mod winners;

pub use alphabet::Alphabet;
pub use delimiter::{Delimiter, Trim};
pub use dfa::{DEAD, Dfa, DfaState};
pub use modes::Modes;
pub use pattern::{Patterns, read};

use crate::diagnostic::{Diagnostics, Reported};
use crate::grammar::{Grammar, TokenId};
use crate::rewrite::Automata;

#[derive(Clone, Debug)]
pub struct Lexer {
    pub alphabet: Alphabet,
    pub modes: Modes,
    pub dfa: Dfa,
    /// The same, but a keyword that a pattern also matches is read as that pattern. It is far
    /// smaller, and one comparison afterwards finds the keyword.
    pub lean: Dfa,
    /// For each mode: each such pattern, and a keyword that it may turn out to be.
    pub keywords: Vec<Vec<(TokenId, TokenId)>>,
    pub delimiters: Vec<Delimiter>,
}

/// Builds the lexer. Without automata, as when the rules have a fault, it judges the global tokens.
pub fn build(
    grammar: &Grammar,
    patterns: &Patterns,
    automata: Option<&Automata>,
    diagnostics: &mut Diagnostics,
) -> Result<Lexer, Reported> {
    let modes = Modes::new(grammar, patterns, automata).map_err(|fault| diagnostics.push(fault))?;
    let nfa = nfa::Nfa::new(patterns);
    let alphabet = Alphabet::new(&nfa.sets);
    let subsets = dfa::Subsets::new(grammar, patterns, &nfa, &alphabet, &modes)
        .map_err(|fault| diagnostics.push(fault))?;
    diagnostics
        .during(|diagnostics| winners::check(grammar, &subsets, &alphabet, &modes, diagnostics))?;
    let (lean, keywords) = winners::without_keywords(grammar, &subsets);
    let delimiters =
        patterns.list.iter().flatten().filter_map(|pattern| pattern.delimiter.clone()).collect();
    Ok(Lexer {
        alphabet,
        modes,
        dfa: minimize::minimize(&subsets.dfa),
        lean: minimize::minimize(&lean),
        keywords,
        delimiters,
    })
}
