//! Leaves only the tails that are worth a name. Heads stay: they are the rules that the user knows.

use std::collections::{BTreeSet, HashMap};

use super::draft::{Draft, Form, Item, rank};

/// A tail with no choice that is used more than once is copied if it has at most so many symbols.
const SHORT: usize = 4;
/// No longer tail is inlined, which keeps alternatives within the generator's limit.
const LONG: usize = 100;

/// Makes one of the tails of a rule that read the same. They differed only in the values that they
/// held. This is Moore's partition refinement.
pub fn merge(draft: &mut Draft) {
    let first_keys = draft.nodes.iter().enumerate().map(|(number, node)| {
        ((node.form != Form::Tail).then_some(number), node.origin.0, rank(node.origin.1))
    });
    // For each node, the first that has not been told from it.
    let mut leaders = leaders_by(first_keys);
    loop {
        let keys = draft.nodes.iter().zip(&leaders).map(|(node, &leader)| {
            let way = |way: &Vec<Item>| way.iter().map(|&item| led(item, &leaders)).collect();
            (leader, node.alternatives.iter().map(way).collect::<BTreeSet<Vec<_>>>())
        });
        let finer = leaders_by(keys);
        if finer == leaders {
            break;
        }
        leaders = finer;
    }
    for item in draft.nodes.iter_mut().flat_map(|node| node.alternatives.iter_mut().flatten()) {
        *item = led(*item, &leaders);
    }
}

/// For each key, the index of the first that is equal to it.
fn leaders_by<K: Eq + std::hash::Hash>(keys: impl Iterator<Item = K>) -> Vec<usize> {
    let mut firsts = HashMap::new();
    keys.enumerate().map(|(number, key)| *firsts.entry(key).or_insert(number)).collect()
}

fn led(item: Item, leaders: &[usize]) -> Item {
    match item {
        Item::Node(node) => Item::Node(leaders[node]),
        Item::Token(_) => item,
    }
}

/// Writes the tails that have one alternative into the places where they are used.
pub fn inline(draft: &mut Draft) {
    let reachable = draft.reachable();
    let mut uses = vec![0; draft.nodes.len()];
    for callee in reachable.iter().flat_map(|&node| draft.nodes[node].callees()) {
        uses[callee] += 1;
    }
    let mut inliner = Inliner { is_done: vec![false; uses.len()], uses, draft };
    reachable.into_iter().for_each(|node| inliner.fill(node));
}

struct Inliner<'a> {
    draft: &'a mut Draft,
    uses: Vec<usize>,
    is_done: Vec<bool>,
}

impl Inliner<'_> {
    /// The recursion ends, because a cycle of tails with no choice would derive no sentence.
    fn fill(&mut self, node: usize) {
        if std::mem::replace(&mut self.is_done[node], true) {
            return;
        }
        let mut alternatives = self.draft.nodes[node].alternatives.clone();
        for way in &mut alternatives {
            *way = way.iter().flat_map(|&item| self.replacement(item)).collect();
        }
        self.draft.nodes[node].alternatives = alternatives;
    }

    fn replacement(&mut self, item: Item) -> Vec<Item> {
        if let Item::Node(node) = item
            && self.draft.nodes[node].form == Form::Tail
            && self.draft.nodes[node].alternatives.len() == 1
        {
            self.fill(node);
            let only = &self.draft.nodes[node].alternatives[0];
            if only.len() <= if self.uses[node] == 1 { LONG } else { SHORT } {
                return only.clone();
            }
        }
        vec![item]
    }
}
