//! Random texts for tokens, by walks through the lexer's automaton.

use std::collections::{HashMap, VecDeque};

use fastrand::Rng;
use ll1_build::stages::{DEAD, Delimiter, Grammar, Lexer, TokenId, Trim};

/// The most steps that a walk takes before it heads for its end.
const WANDERING: usize = 5;

pub struct Lexemes<'a> {
    grammar: &'a Grammar,
    lexer: &'a Lexer,
    /// Characters that are easy to read, with their classes. The likelier ones come several times.
    readable: Vec<(char, usize)>,
    /// For each state, those that lead to it.
    sources: Vec<Vec<usize>>,
    /// For each token so far, how many characters each state is from accepting it.
    distances: HashMap<TokenId, HashMap<usize, usize>>,
}

impl<'a> Lexemes<'a> {
    pub fn new(grammar: &'a Grammar, lexer: &'a Lexer) -> Self {
        let weight = |c| match c {
            'a'..='z' => 12,
            '0'..='9' => 4,
            _ => 1,
        };
        let readable =
            (' '..='~').flat_map(|c| vec![(c, lexer.alphabet.class_of(c.into())); weight(c)]);
        let mut sources = vec![Vec::new(); lexer.dfa.states.len()];
        for (source, targets) in lexer.dfa.graph().into_iter().enumerate() {
            targets.into_iter().for_each(|target| sources[target].push(source));
        }
        Self { grammar, lexer, readable: readable.collect(), sources, distances: HashMap::new() }
    }

    /// The token that the whole of a text is, in the first mode where it is one.
    pub fn token_of(&self, text: &str) -> Option<TokenId> {
        let Lexer { alphabet, dfa, .. } = self.lexer;
        let step = |state: usize, c: char| dfa.states[state].target(alphabet.class_of(c.into()));
        dfa.starts.iter().find_map(|&start| dfa.states[text.chars().fold(start, step)].accepts)
    }

    /// A text that is this token in some mode. The tokens of `layout` have none.
    pub fn draw(&mut self, token: TokenId, rng: &mut Rng) -> Option<String> {
        if let Some(literal) = self.grammar[token].literal() {
            return Some(literal.to_owned());
        }
        self.grammar[token].pattern.as_ref()?;
        let mut text = self.walk(token, rng)?;
        if let Some(delimiter) = self.lexer.delimiters.iter().find(|each| each.token == token) {
            let closer = closer(delimiter, &text);
            text.extend((0..rng.usize(..=WANDERING)).map(|_| rng.lowercase()));
            text.push_str(&closer);
        }
        Some(text)
    }

    fn walk(&mut self, token: TokenId, rng: &mut Rng) -> Option<String> {
        let Lexer { alphabet, dfa, .. } = self.lexer;
        let distances = self.distances.entry(token).or_insert_with(|| {
            let ends =
                (0..dfa.states.len()).filter(|&state| dfa.states[state].accepts == Some(token));
            distances_to(ends, &self.sources)
        });
        let starts: Vec<_> =
            dfa.starts.iter().filter(|start| distances.contains_key(start)).collect();
        let (mut state, mut text) = (*rng.choice(starts)?, String::new());
        let wandering = rng.usize(1..=WANDERING);
        loop {
            let target = |class| dfa.states[state].target(class);
            let readable = |bound: usize, rng: &mut Rng| {
                let leads =
                    |&&(_, class): &&_| distances.get(&target(class)).is_some_and(|&it| it < bound);
                rng.choice(self.readable.iter().filter(leads).collect::<Vec<_>>()).copied()
            };
            let stray = if text.len() < wandering { readable(usize::MAX, rng) } else { None };
            let distance = distances[&state];
            if stray.is_none() && distance == 0 {
                return Some(text);
            }
            let (c, class) = stray.or_else(|| readable(distance, rng)).or_else(|| {
                let is_nearer = |&class: &_| distances.get(&target(class)) == Some(&(distance - 1));
                let class = rng.choice((0..alphabet.len).filter(is_nearer).collect::<Vec<_>>())?;
                Some((alphabet.example(class), class))
            })?;
            text.push(c);
            state = target(class);
        }
    }
}

/// A breadth-first search backwards.
fn distances_to(
    ends: impl Iterator<Item = usize>,
    sources: &[Vec<usize>],
) -> HashMap<usize, usize> {
    let mut distances = HashMap::new();
    let mut waiting: VecDeque<_> = ends.map(|end| (end, 0)).collect();
    while let Some((state, distance)) = waiting.pop_front() {
        if state != DEAD && !distances.contains_key(&state) {
            distances.insert(state, distance);
            waiting.extend(sources[state].iter().map(|&source| (source, distance + 1)));
        }
    }
    distances
}

/// The closer that answers an opener, with the opener's group for `$1`.
fn closer(delimiter: &Delimiter, opener: &str) -> String {
    fn trimmed(chars: impl Iterator<Item = char>, trim: &Trim) -> String {
        match trim {
            Trim::Count(count) => chars.skip(*count).collect(),
            Trim::Among(among) => chars.skip_while(|&c| among.contains(c)).collect(),
        }
    }
    let [before, after] = &delimiter.around_group;
    let backwards = trimmed(trimmed(opener.chars(), before).chars().rev(), after);
    delimiter.closer.join(&backwards.chars().rev().collect::<String>())
}
