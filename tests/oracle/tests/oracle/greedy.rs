//! Random grammars with `greedy`, in process.

use ll1_oracle::earley::MOST_TREES;
use ll1_oracle::random::{Case, Family};
use ll1_oracle::sweep::seeds;
use ll1_oracle::tree::Element;

use crate::rewriting::Inputs;
use crate::stages::{Blame, assert_share, check, interpret, with_stack};
use crate::trees::fault;

#[test]
fn the_innermost_construct_takes_a_greedy_token() {
    with_stack(|| {
        let mut inputs = Inputs::default();
        for seed in seeds(60) {
            let case = Case::new(Family::Dangling, seed);
            let text = format!("// seed {seed}\n{}", case.grammar);
            let _blame = Blame(&text);
            inputs.compare(&case, &check(&text).unwrap_or_else(|report| panic!("{report}")));
        }
        inputs.assert_mixed(Family::Dangling);
    });
}

/// In any grammar, `greedy` may lose sentences and choose among trees, but invents neither.
#[test]
fn greedy_only_narrows_a_grammar() {
    with_stack(|| {
        let (mut settled, mut inputs) = (0, Inputs::default());
        for seed in seeds(300) {
            let case = Case::new(Family::Greedy, seed);
            let text = format!("// seed {seed}\n{}", case.grammar);
            let _blame = Blame(&text);
            let Ok(checked) = check(&text) else { continue };
            let is_settled = !checked.automata.settled.is_empty();
            settled += usize::from(is_settled);
            if !is_settled {
                inputs.compare(&case, &checked);
                continue;
            }
            let interpreter = checked.interpreter();
            for input in case.texts(24) {
                let _blame = Blame(&format_args!("{input:?}"));
                let seen = interpret(&interpreter, &input);
                if let Some(ours) = seen.errors.first().map(fault) {
                    assert!(!ours.expected.is_empty(), "the parser is in a dead end");
                    let before = case.verdict(&input[..ours.at]);
                    assert_eq!(before.rest().trim(), "", "the error is late");
                    continue;
                }
                let verdict = case.verdict(&input);
                let sexp = |tree| Element::root(&case.grammar, &verdict, tree).sexp(&input);
                let is_among = verdict.trees.iter().any(|tree| sexp(tree) == seen.sexp);
                assert_eq!(verdict.fault, None);
                assert!(is_among || verdict.trees.len() >= MOST_TREES, "{}", seen.sexp);
            }
        }
        assert_share("Greedy settled", settled, seeds(300).count(), 5);
    });
}
