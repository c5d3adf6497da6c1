//! [`Automata`] and [`Lexer`] → the tables of the runtime's machine.
//!
//! Takes the rewritten grammar, and gives the same automata as instructions. Generated code holds
//! them for errors and trees; the [`Interpreter`] runs them at once, with no Rust compiler.
//!
//! ```text
//! 1 —"+"→ 2,  1 → return   →   Branch { "+": Shift "+", otherwise: Return }
//! ```

mod code;
mod interpreter;
mod kinds;
mod lexer_tables;
mod views;

pub use code::Tables;
pub use interpreter::{Interpreter, Outcome};
pub use kinds::{Kinds, raw_kind};
pub use lexer_tables::{LexerTables, first_skip, unicode_table};
pub use views::{Getter, Views};

/// Rows of numbers as the runtime's `Table` reads them.
fn bytes<const N: usize>(rows: impl IntoIterator<Item = [u32; N]>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for row in rows {
        row.iter().for_each(|number| bytes.extend_from_slice(&number.to_le_bytes()));
    }
    bytes
}
