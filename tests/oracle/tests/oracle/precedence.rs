//! Random `precedence` blocks in process, beside Pratt's parser.

use ll1_build::stages::{Diagnostics, Operators, rewrite};
use ll1_oracle::random::{Case, Family};
use ll1_oracle::sweep::seeds;

use crate::rewriting::Inputs;
use crate::stages::{Blame, check, with_stack};

#[test]
fn climbing_and_layers_both_give_pratts_trees_and_errors() {
    with_stack(|| {
        let mut inputs = Inputs::default();
        for seed in seeds(60) {
            let case = Case::new(Family::Operators, seed);
            let text = format!("// seed {seed}\n{}", case.grammar);
            let _blame = Blame(&text);
            let mut checked = check(&text).unwrap_or_else(|report| panic!("{report}"));
            inputs.compare(&case, &checked);

            let _blame = Blame(&"layers");
            let mut diagnostics = Diagnostics::default();
            let layered = rewrite(&checked.sound, Operators::Layered, &mut diagnostics);
            checked.automata = layered.unwrap_or_else(|_| panic!("{diagnostics:#?}"));
            inputs.compare(&case, &checked);
        }
        inputs.assert_mixed(Family::Operators);
    });
}
