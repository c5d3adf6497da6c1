//! Random grammars in process, beside Earley's parser.

use fastrand::Rng;
use ll1_build::stages::{Checked, Reason};
use ll1_oracle::earley::Chart;
use ll1_oracle::grammar::Token;
use ll1_oracle::inputs::sentence;
use ll1_oracle::random::{Case, Family};
use ll1_oracle::sweep::seeds;
use ll1_oracle::verdict::Reader;

use crate::ll1;
use crate::stages::{Blame, assert_share, check, interpret, with_stack};

#[test]
fn any_grammar_keeps_its_sentences_trees_and_errors() {
    sweep(Family::Free, 2000, 20, 30);
}

#[test]
fn right_recursion_keeps_them() {
    sweep(Family::Chains, 80, 40, 30);
}

#[test]
fn local_raw_and_soft_tokens_follow_the_exact_expected_set() {
    sweep(Family::Modes, 300, 20, 30);
}

/// The percentages are of the grammars that are accepted, and of those that are factored.
fn sweep(family: Family, count: u64, least_accepted: usize, least_factored: usize) {
    with_stack(|| {
        let (mut accepted, mut factored, mut ambiguous, mut inputs) = (0, 0, 0, Inputs::default());
        for seed in seeds(count) {
            let case = Case::new(family, seed);
            let text = format!("// seed {seed}\n{}", case.grammar);
            let _blame = Blame(&text);
            match check(&text) {
                Ok(checked) => {
                    ll1::check(&checked.automata);
                    inputs.compare(&case, &checked);
                    accepted += 1;
                    factored += usize::from(is_factored(&checked));
                }
                Err(report) if report.contains("ambiguous") => {
                    assert!(finds_two_trees(&case, &report), "the oracle disagrees with\n{report}");
                    ambiguous += 1;
                }
                Err(_) => {}
            }
        }
        let all = seeds(count).count();
        assert_share(&format!("{family:?} accepted"), accepted, all, least_accepted);
        assert_share(&format!("{family:?} factored"), factored, accepted, least_factored);
        assert_share(&format!("{family:?} ambiguous"), ambiguous, all, 5);
        inputs.assert_mixed(family);
    });
}

/// Every `x*` is left-recursive inside ll1, so that alone does not count.
pub fn is_factored(checked: &Checked) -> bool {
    let mut reasons = checked.automata.list.iter().flat_map(|automaton| &automaton.reasons);
    reasons.any(|reason| !matches!(reason, Reason::LeftRecursion(rules) if rules.len() == 1))
}

/// Counts the inputs that were compared.
#[derive(Default)]
pub struct Inputs {
    all: usize,
    sentences: usize,
}

impl Inputs {
    /// Compares the interpreter with the oracle.
    pub fn compare(&mut self, case: &Case, checked: &Checked) {
        let interpreter = checked.interpreter();
        for input in case.texts(24) {
            let _blame = Blame(&format_args!("{input:?}"));
            let verdict = case.verdict(&input);
            interpret(&interpreter, &input).check(&case.grammar, &verdict);
            self.count(verdict.fault.is_none());
        }
    }

    pub fn count(&mut self, is_sentence: bool) {
        self.all += 1;
        self.sentences += usize::from(is_sentence);
    }

    pub fn assert_mixed(&self, family: Family) {
        assert_share(&format!("{family:?} sentences"), self.sentences, self.all, 20);
        assert_share(&format!("{family:?} wrong inputs"), self.all - self.sentences, self.all, 20);
    }
}

/// Searches for a sentence of some rule with two trees. What the report quotes is tried first.
fn finds_two_trees(case: &Case, report: &str) -> bool {
    let is_ambiguous = |rule: usize, tokens: &[usize]| {
        let mut chart = Chart::new(&case.bnf, rule);
        tokens.iter().for_each(|&token| chart.push(token));
        chart.is_ambiguous()
    };
    let token = |word: &str| {
        (0..case.grammar.end()).find(|&token| {
            matches!(case.grammar.tokens[token], Token::Literal(text) if text == word)
                || case.grammar.token_name(token) == word
        })
    };
    let quotes = report.split('`').skip(1).step_by(2);
    let mut quotes = quotes.filter_map(|it| it.split(' ').map(token).collect::<Option<Vec<_>>>());
    let (rules, rng) = (0..case.bnf.rules.len(), &mut Rng::with_seed(case.seed));
    quotes.any(|tokens| rules.clone().any(|rule| is_ambiguous(rule, &tokens)))
        || (0..20_000).any(|tries| {
            let rule = rng.usize(rules.clone());
            is_ambiguous(rule, &sentence(&case.bnf, rule, tries % 24, rng))
        })
}
