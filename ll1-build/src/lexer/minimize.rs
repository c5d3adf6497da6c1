//! Merges the states of a DFA that no input tells apart.

use super::{DEAD, Dfa, DfaState};
use crate::graph;
use crate::index::IndexMap;

/// Refines the partition by what each state accepts, looking again only at states whose targets moved.
pub fn minimize(dfa: &Dfa) -> Dfa {
    let targets = |state: &DfaState| state.moves.iter().map(|&(_, target)| target).collect();
    let sources = graph::reversed(&dfa.states.iter().map(targets).collect::<Vec<_>>());
    let mut block_of = vec![0; dfa.states.len()];
    let mut sizes = vec![dfa.states.len()];
    let mut unsure: Vec<usize> = (0..dfa.states.len()).collect();
    while !unsure.is_empty() {
        let mut groups: IndexMap<_, Vec<usize>> = IndexMap::default();
        for &state in &unsure {
            groups
                .entry((block_of[state], renamed(&dfa.states[state], &block_of)))
                .or_default()
                .push(state);
        }
        let mut groups: Vec<_> = groups.into_values().collect();
        groups.sort_unstable_by_key(|group| (group.len(), group[0]));
        unsure.clear();
        // The largest group of a block comes last, and stays if nothing else is left in the block.
        for group in groups {
            let block = block_of[group[0]];
            if sizes[block] > group.len() {
                sizes[block] -= group.len();
                sizes.push(group.len());
                group.iter().for_each(|&state| block_of[state] = sizes.len() - 1);
                unsure.extend(group.iter().flat_map(|&state| &sources[state]));
            }
        }
        unsure.sort_unstable();
        unsure.dedup();
    }

    let mut numbers = vec![None; sizes.len()];
    let mut kept = Vec::new();
    for state in std::iter::once(DEAD).chain(0..dfa.states.len()) {
        numbers[block_of[state]].get_or_insert_with(|| {
            kept.push(state);
            kept.len() - 1
        });
    }
    let number_of: Vec<_> = block_of.iter().map(|&block| numbers[block].unwrap_or(DEAD)).collect();
    Dfa {
        states: kept.into_iter().map(|state| renamed(&dfa.states[state], &number_of)).collect(),
        starts: dfa.starts.iter().map(|&start| number_of[start]).collect(),
    }
}

fn renamed(state: &DfaState, names: &[usize]) -> DfaState {
    let mut moves: Vec<_> =
        state.moves.iter().map(|&(class, target)| (class, names[target])).collect();
    moves.dedup_by_key(|&mut (_, target)| target);
    DfaState { accepts: state.accepts, moves }
}
