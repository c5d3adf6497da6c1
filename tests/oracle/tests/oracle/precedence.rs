//! Random `precedence` blocks in process, beside Pratt's parser.

use ll1_build::stages::{
    Checked, Diagnostics, Operators, Reported, build_lexer, read_patterns, rewrite,
};
use ll1_oracle::random::{Case, Family};
use ll1_oracle::sweep::seeds;

use crate::rewriting::Inputs;
use crate::stages::{Blame, assert_share, check, with_stack};

#[test]
fn climbing_and_layers_both_give_pratts_trees_and_errors() {
    with_stack(|| {
        let (mut layered, mut inputs) = (0, Inputs::default());
        for seed in seeds(60) {
            let case = Case::new(Family::Operators, seed);
            let text = format!("// seed {seed}\n{}", case.grammar);
            let _blame = Blame(&text);
            let mut checked = check(&text).unwrap_or_else(|report| panic!("{report}"));
            inputs.compare(&case, &checked);

            let _blame = Blame(&"layers");
            // Factoring cannot always see into layers. The command then shows the other shape.
            if layer(&mut checked, &mut Diagnostics::default()).is_ok() {
                inputs.compare(&case, &checked);
                layered += 1;
            }
        }
        assert_share("Operators layered", layered, seeds(60).count(), 70);
        inputs.assert_mixed(Family::Operators);
    });
}

/// The lexer's modes belong to states of the automata, so it is built anew too.
fn layer(checked: &mut Checked, diagnostics: &mut Diagnostics) -> Result<(), Reported> {
    let grammar = &checked.sound.grammar;
    checked.automata = rewrite(&checked.sound, Operators::Layered, diagnostics)?;
    let patterns = read_patterns(grammar, diagnostics)?;
    checked.lexer = build_lexer(grammar, &patterns, Some(&checked.automata), diagnostics)?;
    Ok(())
}
