//! Random sets of tokens, for the lexer.

use std::fmt::{self, Display, Formatter};

use fastrand::Rng;

use super::{one_in, pick};

/// Few enough that tokens overlap. They are one to four bytes long, and `K` folds to `k`.
const CHARACTERS: [char; 14] =
    ['a', 'a', 'b', 'b', 'k', 'A', 'K', '\u{212A}', '0', '-', ' ', '\n', 'é', '𝛼'];

/// A grammar that takes any row of its tokens.
#[derive(Clone, Debug)]
pub struct TokenSet {
    /// In the order of their declarations. The token of index 0 is called `T0`.
    pub tokens: Vec<Token>,
    /// The grammar says `ignore_case;`.
    pub ignore_case: bool,
}

/// One declaration.
#[derive(Clone, Debug)]
pub struct Token {
    /// The literal, or the pattern.
    pub text: String,
    /// Which of those it is.
    pub is_literal: bool,
    /// The pattern has a lazy repetition.
    pub is_lazy: bool,
    /// It is declared with `skip`.
    pub is_skip: bool,
    /// Texts that it is likely to match.
    samples: Vec<String>,
}

impl TokenSet {
    /// The same seed gives the same set.
    pub fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let mut tokens: Vec<_> = (0..rng.usize(2..8)).map(|_| token(rng)).collect();
        tokens[1..].iter_mut().for_each(|token| token.is_skip = one_in(rng, 5));
        // With a token for any character, the whole of every text is compared.
        if !one_in(rng, 3) {
            let any = Piece::Class("(?s:.)");
            tokens.push(any.token(rng));
        }
        Self { tokens, ignore_case: one_in(rng, 4) }
    }

    /// Texts made of its tokens, whole, cut short and repeated.
    pub fn texts(&self, count: usize, rng: &mut Rng) -> Vec<String> {
        let part = |rng: &mut Rng| {
            let token = &self.tokens[rng.usize(..self.tokens.len())];
            let sample = pick(rng, &token.samples);
            let cut: String = sample.chars().take(rng.usize(..=sample.chars().count())).collect();
            match rng.usize(..10) {
                0 => pick(rng, &CHARACTERS).to_string(),
                1 => sample.to_uppercase(),
                2 => cut.repeat(rng.usize(..40) / (1 + cut.len() / 8)),
                3 | 4 => cut,
                _ => sample,
            }
        };
        (0..count).map(|_| (0..rng.usize(1..6)).map(|_| part(rng)).collect()).collect()
    }
}

impl Display for TokenSet {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "tree;{}", if self.ignore_case { " ignore_case;" } else { "" })?;
        let mut alternatives = Vec::new();
        for (index, Token { text, is_literal, is_skip, .. }) in self.tokens.iter().enumerate() {
            let pattern = if *is_literal { format!("{text:?}") } else { format!("/{text}/") };
            writeln!(f, "{} T{index} = {pattern};", if *is_skip { "skip" } else { "token" })?;
            let action = format!("T{index} {{ ({index}, span.start, span.end) }}");
            alternatives.extend((!is_skip).then_some(action));
        }
        writeln!(f, "all -> Vec<(usize, usize, usize)> = one*;")?;
        writeln!(f, "one -> (usize, usize, usize) = {};", alternatives.join(" | "))
    }
}

fn token(rng: &mut Rng) -> Token {
    if one_in(rng, 3) {
        let text: String = (0..rng.usize(1..5)).map(|_| pick(rng, &CHARACTERS)).collect();
        let samples = vec![text.clone()];
        return Token { text, is_literal: true, is_lazy: false, is_skip: false, samples };
    }
    // A piece that cannot be empty keeps the token from being so.
    let mut pieces: Vec<_> = (0..rng.usize(..3)).map(|_| Piece::new(rng, 2)).collect();
    pieces.insert(rng.usize(..=pieces.len()), Piece::new(rng, 0));
    if one_in(rng, 6) {
        let lazy = Piece::Repeat(Box::new(Piece::new(rng, 0)), pick(rng, &["*?", "+?"]));
        pieces.extend([lazy, Piece::new(rng, 0)]);
        return Token { is_lazy: true, ..Piece::Row(pieces).token(rng) };
    }
    Piece::Row(pieces).token(rng)
}

enum Piece {
    Character(char),
    Class(&'static str),
    Row(Vec<Piece>),
    Either(Box<[Piece; 2]>),
    AnyCase(Box<Piece>),
    Repeat(Box<Piece>, &'static str),
}

impl Piece {
    fn new(rng: &mut Rng, depth: usize) -> Self {
        const CLASSES: [&str; 12] = [
            "[ab]",
            "[a-k]",
            "[^a]",
            "[^b\\n]",
            ".",
            "\\s",
            "[0-9A-Z]",
            "[aé]",
            "[^\\x00-\\x7F]",
            "[a-z0-9_é-]",
            "\\p{Lu}",
            "\\w",
        ];
        let inner = |rng: &mut Rng| Self::new(rng, depth - 1);
        match rng.usize(..if depth == 0 { 4 } else { 12 }) {
            0 | 1 => Self::Character(pick(rng, &CHARACTERS)),
            2 | 3 => Self::Class(pick(rng, &CLASSES)),
            4 => Self::Row(vec![inner(rng), inner(rng)]),
            5 => Self::Either(Box::new([inner(rng), inner(rng)])),
            6 => Self::AnyCase(Box::new(inner(rng))),
            _ => Self::Repeat(Box::new(inner(rng)), pick(rng, &["*", "*", "+", "+", "?", "{2,3}"])),
        }
    }

    fn token(&self, rng: &mut Rng) -> Token {
        let samples = (0..6).map(|_| self.sample(rng)).collect();
        Token { text: self.pattern(), is_literal: false, is_lazy: false, is_skip: false, samples }
    }

    fn pattern(&self) -> String {
        match self {
            Self::Character(c) => c.escape_debug().to_string(),
            Self::Class(class) => (*class).to_owned(),
            Self::Row(pieces) => pieces.iter().map(Self::pattern).collect(),
            Self::Either(both) => format!("({}|{})", both[0].pattern(), both[1].pattern()),
            Self::AnyCase(inner) => format!("(?i:{})", inner.pattern()),
            Self::Repeat(inner, how) => format!("(?:{}){how}", inner.pattern()),
        }
    }

    fn sample(&self, rng: &mut Rng) -> String {
        match self {
            Self::Character(c) => c.to_string(),
            Self::Class(class) if class.starts_with("[a") => "a".to_owned(),
            Self::Class(_) => pick(rng, &CHARACTERS).to_string(),
            Self::Row(pieces) => pieces.iter().map(|piece| piece.sample(rng)).collect(),
            Self::Either(both) => both[rng.usize(..2)].sample(rng),
            Self::AnyCase(inner) => inner.sample(rng).to_uppercase(),
            Self::Repeat(inner, how) => {
                let counts = if how.starts_with(['*', '+']) { [0, 1, 3, 19] } else { [0, 1, 2, 3] };
                (0..pick(rng, &counts)).map(|_| inner.sample(rng)).collect()
            }
        }
    }
}
