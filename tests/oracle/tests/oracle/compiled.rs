//! The generated code of the batch, beside the oracles and the interpreter.

use ll1_oracle::bnf::Derivation;
use ll1_oracle::random::{Case, Family};
use ll1_oracle::tree::Element;
use ll1_oracle::value::{Run, evaluate};
use ll1_oracle::verdict::Verdict;
use ll1_rt::{Error, ErrorKind};

use crate::actions::Log;
use crate::batch::{Bound, PARSERS, Parser};
use crate::rewriting::{Inputs, is_factored};
use crate::stages::{Blame, assert_share, check, interpret, with_stack};
use crate::trees::{fault, place};

/// With any `max_chain`, right recursion runs as a loop from its first round.
const FORMS: [Option<usize>; 2] = [None, Some(usize::MAX - 1)];

#[test]
fn any_grammar() {
    compare(Family::Free);
}

#[test]
fn greedy_tokens() {
    compare(Family::Greedy);
    compare(Family::Dangling);
}

#[test]
fn local_raw_and_soft_tokens() {
    compare(Family::Modes);
}

#[test]
fn right_recursion() {
    compare(Family::Chains);
}

#[test]
fn operators() {
    compare(Family::Operators);
}

/// Plain recursion hands over to the loop somewhere inside a long chain.
#[test]
fn a_long_chain_has_one_value_in_both_forms() {
    with_stack(|| {
        let (mut long, mut all) = (0, 0);
        for parser in PARSERS.iter().filter(|parser| parser.family == Family::Chains) {
            let case = Case::new(parser.family, parser.seed);
            let _blame = Blame(&case.grammar);
            for input in case.long_texts(6) {
                let _blame = Blame(&format_args!("{input:?}"));
                let [mixed, looped] = FORMS.map(|form| {
                    let mut log = Log::default();
                    ((parser.parse)(&input, form, &mut log), log.entries)
                });
                // The forms use different amounts of stack, so `max_stack` may stop them apart.
                let is_too_deep = |error: &Error| *error.kind() == ErrorKind::TooDeep;
                if [&mixed, &looped].iter().any(|form| form.0.as_ref().is_err_and(is_too_deep)) {
                    continue;
                }
                assert!(mixed == looped, "the forms differ");
                long += usize::from(mixed.0.is_ok() && mixed.1.len() > 100);
                all += 1;
            }
        }
        assert_share("long chains", long, all, 10);
    });
}

#[test]
fn values_and_trees_count_the_same_levels() {
    let (mut too_deep, mut all) = (0, 0);
    for parser in PARSERS {
        let case = Case::new(parser.family, parser.seed);
        let _blame = Blame(&case.grammar);
        for (number, input) in case.texts(30).into_iter().enumerate() {
            let (levels, rounds) = (number % 3, usize::MAX - number % 2);
            let _blame = Blame(&format_args!("{input:?}, max_depth {levels}, max_chain {rounds}"));
            let (error, seen) = (parser.shallow)(&input, levels, rounds);
            assert_eq!(error.as_ref(), seen.errors.first());
            too_deep += usize::from(error.is_some_and(|it| *it.kind() == ErrorKind::TooDeep));
            all += 1;
        }
    }
    assert_share("nested too deeply", too_deep, all, 3);
}

fn compare(family: Family) {
    with_stack(|| {
        let mut inputs = Inputs::default();
        for parser in PARSERS.iter().filter(|parser| parser.family == family) {
            let case = Case::new(family, parser.seed);
            let text = format!("// seed {}\n{}", parser.seed, case.grammar);
            let _blame = Blame(&text);
            let checked = check(&text).expect("it was compiled");
            let interpreter = checked.interpreter();
            let trial = Trial { parser, case: &case, may_wait: is_factored(&checked) };
            for input in case.texts(80) {
                let _blame = Blame(&format_args!("{input:?}"));
                let (seen, bound) = (parser.tree)(&input);
                assert_eq!(seen, interpret(&interpreter, &input));
                for form in FORMS {
                    let parsed = (parser.parse)(&input, form, &mut Log::default());
                    assert_eq!(parsed.as_ref().err(), seen.errors.first(), "{form:?}");
                }
                inputs.count(seen.errors.is_empty());

                let verdict = case.verdict(&input);
                if family != Family::Greedy {
                    seen.check(&case.grammar, &verdict);
                    trial.prefix(&verdict);
                }
                let shapes =
                    verdict.trees.iter().map(|it| (it, Element::root(&case.grammar, &verdict, it)));
                let same: Vec<_> =
                    shapes.filter(|(_, root)| root.sexp(&input) == seen.sexp).collect();
                if let ([(tree, root)], []) = (&same[..], &seen.errors[..]) {
                    trial.values(&verdict, tree);
                    check_getters(root, &bound);
                }
            }
        }
        inputs.assert_mixed(family);
    });
}

struct Trial<'a> {
    parser: &'a Parser,
    case: &'a Case,
    /// Factoring may have changed the order of siblings.
    may_wait: bool,
}

impl Trial<'_> {
    fn values(&self, verdict: &Verdict<'_>, tree: &Derivation) {
        let (value, runs) = evaluate(&self.case.grammar, verdict, tree);
        for form in FORMS {
            let _blame = Blame(&format_args!("max_chain {form:?}"));
            let mut log = Log::default();
            assert_eq!((self.parser.parse)(verdict.input, form, &mut log).as_ref(), Ok(&value));
            self.check_log(&log, &runs);

            for run in runs.iter().filter(|run| run.is_fallible) {
                let mut log = Log { doomed: Some(run.entry.clone()), ..Log::default() };
                let error = (self.parser.parse)(verdict.input, form, &mut log).unwrap_err();
                assert_eq!(error.kind(), &ErrorKind::Action(run.entry.clone()));
                assert_eq!(error.span().range(), run.span);
                assert_eq!(log.entries.last(), Some(&run.entry), "an action ran after the error");
            }
        }
    }

    fn prefix(&self, verdict: &Verdict<'_>) {
        let mut log = Log::default();
        let parsed = (self.parser.prefix)(verdict.input, &mut log);
        let Some(tree) = verdict.trees.first() else {
            return assert_eq!(parsed.as_ref().err().map(fault), verdict.fault, "prefix");
        };
        let (value, runs) = evaluate(&self.case.grammar, verdict, tree);
        assert_eq!(parsed, Ok((value, verdict.rest().to_owned())), "prefix");
        self.check_log(&log, &runs);
    }

    /// Each action ran once, after those below it.
    fn check_log(&self, log: &Log, runs: &[Run]) {
        let mut ran: Vec<_> = log.entries.iter().collect();
        let mut due: Vec<_> = runs.iter().map(|run| &run.entry).collect();
        if self.may_wait {
            ran.sort();
            due.sort();
        }
        assert_eq!(ran, due);
        let time = |run: &Run| log.entries.iter().position(|entry| *entry == run.entry);
        for run in runs {
            assert!(runs[run.below.clone()].iter().all(|it| time(it) < time(run)), "{log:?}");
        }
    }
}

fn check_getters(root: &Element, bound: &Bound) {
    for (node, getters) in root.nodes().into_iter().zip(bound) {
        for (name, spans) in getters.iter().enumerate() {
            let children = |is_wanted: &dyn Fn(&Element) -> bool| -> Vec<_> {
                node.children.iter().filter(|it| is_wanted(it)).map(|it| place(&it.span)).collect()
            };
            let least = children(&|child| child.bound_by.contains(&name));
            let most = children(&|child| child.covered_by.contains(&name));
            let given: Vec<_> = spans.iter().map(place).collect();
            assert!(
                is_subsequence(&least, &given) && is_subsequence(&given, &most),
                "x{name} of {:?} at {:?} gives {given:?}, not {least:?} up to {most:?}",
                node.name,
                node.span
            );
        }
    }
}

fn is_subsequence<T: PartialEq>(part: &[T], whole: &[T]) -> bool {
    let mut whole = whole.iter();
    part.iter().all(|wanted| whole.any(|item| item == wanted))
}
