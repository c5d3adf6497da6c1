use std::fmt;

use super::TokenId;

/// A set of tokens, as bits. Equal sets are equal values: the last word is never zero.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct TokenSet(Vec<u64>);

// Plain loops, because build scripts run unoptimised and these are the generator's hottest lines.
impl TokenSet {
    pub const EMPTY: Self = Self(Vec::new());

    pub fn of(token: TokenId) -> Self {
        let mut set = Self::EMPTY;
        set.insert(token);
        set
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn contains(&self, token: TokenId) -> bool {
        let (words, at) = (self.0.as_slice(), token.index() / 64);
        at < words.len() && words[at] >> (token.index() % 64) & 1 == 1
    }

    pub fn insert(&mut self, token: TokenId) {
        let at = token.index() / 64;
        if self.0.len() <= at {
            self.0.resize(at + 1, 0);
        }
        self.0[at] |= 1 << (token.index() % 64);
    }

    /// Adds the tokens of `other`, and tells whether any was new.
    pub fn add(&mut self, other: &Self) -> bool {
        if self.0.len() < other.0.len() {
            self.0.resize(other.0.len(), 0);
        }
        let (mine, theirs) = (self.0.as_mut_slice(), other.0.as_slice());
        let (mut at, mut new) = (0, 0);
        while at < theirs.len() {
            new |= theirs[at] & !mine[at];
            mine[at] |= theirs[at];
            at += 1;
        }
        new != 0
    }

    /// Whether the two have a token in common.
    pub fn meets(&self, other: &Self) -> bool {
        let (mine, theirs) = (self.0.as_slice(), other.0.as_slice());
        let mut at = 0;
        while at < mine.len() && at < theirs.len() {
            if mine[at] & theirs[at] != 0 {
                return true;
            }
            at += 1;
        }
        false
    }

    /// The tokens that are in both.
    pub fn and(&self, other: &Self) -> Self {
        if !self.meets(other) {
            return Self::EMPTY;
        }
        Self(self.0.iter().zip(&other.0).map(|(a, b)| a & b).collect()).trimmed()
    }

    /// The tokens that are in either.
    pub fn or(&self, other: &Self) -> Self {
        let mut set = self.clone();
        set.add(other);
        set
    }

    /// The tokens that are not in `other`.
    pub fn without(&self, other: &Self) -> Self {
        let mut set = self.clone();
        if self.meets(other) {
            set.0.iter_mut().zip(&other.0).for_each(|(a, b)| *a &= !b);
        }
        set.trimmed()
    }

    fn trimmed(mut self) -> Self {
        while let [.., 0] = self.0[..] {
            self.0.pop();
        }
        self
    }

    /// The tokens, ascending.
    pub fn iter(&self) -> impl Iterator<Item = TokenId> + Clone + '_ {
        let (words, mut at, mut word) = (self.0.as_slice(), 0, 0_u64);
        std::iter::from_fn(move || {
            while word == 0 {
                if at == words.len() {
                    return None;
                }
                (word, at) = (words[at], at + 1);
            }
            let bit = word.trailing_zeros() as usize;
            word &= word - 1;
            Some(TokenId::new((at - 1) * 64 + bit))
        })
    }
}

impl FromIterator<TokenId> for TokenSet {
    fn from_iter<I: IntoIterator<Item = TokenId>>(tokens: I) -> Self {
        let mut set = Self::EMPTY;
        tokens.into_iter().for_each(|token| set.insert(token));
        set
    }
}

impl fmt::Debug for TokenSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter().map(TokenId::index)).finish()
    }
}
