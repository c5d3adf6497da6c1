//! The bounds at which the generator refuses a grammar. `docs/limits.md` lists them for users.

/// Groups, arguments and brackets inside each other. `syntax/meta.pest` holds the number too.
pub const NESTING: usize = 64;
/// Rust tokens in one action or type. It bounds the recursion of syn.
pub const RUST_TOKENS: usize = 10_000;
/// Symbols in one alternative.
pub const ALTERNATIVE_LENGTH: usize = 500;
/// Tokens in a grammar.
pub const TOKENS: usize = 20_000;
/// Rules in a grammar, counting each group, repetition and use of a rule with parameters.
pub const RULES: usize = 20_000;
/// Different labels, and different names of bindings.
pub const LABELS: usize = 20_000;
/// Characters in a rule's name together with its arguments.
pub const INSTANCE_NAME: usize = 1_000;
/// Nodes in the tree of a rule that matches nothing.
pub const EMPTY_TREE: usize = 10_000;
/// Levels in one `precedence` block.
pub const LEVELS: usize = 64;
/// Parts of one pattern, with its fragments written out.
pub const PATTERN_SIZE: usize = 10_000;
/// States that the patterns may add to the lexer's automaton.
pub const LEXER_STATES: usize = 5_000;
/// Different sets of `local` and `raw` tokens.
pub const MODES: usize = 256;
/// Alternatives that are copied to remove left recursion through several rules.
pub const LEFT_CORNER_COPIES: usize = 20_000;
/// How often factoring may unroll one rule while it waits for two alternatives to differ.
pub const UNROLLING: usize = 8;
/// Steps of factoring for one rule, beyond those that its size calls for.
pub const FACTORING_STEPS: usize = 60_000;
/// States of the rewritten grammar.
pub const STATES: usize = 100_000;
/// Errors and warnings that are shown.
pub const DIAGNOSTICS: usize = 100;
/// Bytes of stack for the generator's thread: ample for the deepest recursion under the above.
pub const STACK: usize = 256 << 20;
