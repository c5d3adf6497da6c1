//! Directed graphs over indices, given as lists of successors.

use std::collections::VecDeque;

/// The strongly connected components of a graph.
#[derive(Clone, Debug)]
pub struct Components {
    /// The component of each node.
    pub of: Vec<usize>,
    /// The nodes of each component, ascending. A component comes after all that it leads to.
    pub members: Vec<Vec<usize>>,
    /// Whether each component holds a cycle.
    pub cyclic: Vec<bool>,
}

impl Components {
    /// Tarjan's algorithm, without recursion.
    pub fn new(successors: &[Vec<usize>]) -> Self {
        const NONE: usize = usize::MAX;
        let count = successors.len();
        let mut found = Self { of: vec![NONE; count], members: Vec::new(), cyclic: Vec::new() };
        let (mut place, mut low) = (vec![NONE; count], vec![0; count]);
        let (mut open, mut path) = (Vec::new(), Vec::new());
        for root in 0..count {
            if place[root] == NONE {
                path.push((root, 0));
            }
            while let Some((node, edge)) = path.pop() {
                if edge == 0 {
                    (place[node], low[node]) = (open.len(), open.len());
                    open.push(node);
                } else if found.of[successors[node][edge - 1]] == NONE {
                    low[node] = low[node].min(low[successors[node][edge - 1]]);
                }
                if let Some(&next) = successors[node].get(edge) {
                    path.push((node, edge + 1));
                    if place[next] == NONE {
                        path.push((next, 0));
                    }
                } else if low[node] == place[node] {
                    let mut members = open.split_off(place[node]);
                    members.sort_unstable();
                    members.iter().for_each(|&member| found.of[member] = found.members.len());
                    found.cyclic.push(members.len() > 1 || successors[node].contains(&node));
                    found.members.push(members);
                }
            }
        }
        found
    }

    /// Whether an edge from `a` to `b` lies on a cycle.
    pub fn together(&self, a: usize, b: usize) -> bool {
        self.of[a] == self.of[b]
    }

    pub fn is_on_cycle(&self, node: usize) -> bool {
        self.cyclic[self.of[node]]
    }
}

/// Which nodes some root leads to.
pub fn reachable(successors: &[Vec<usize>], roots: impl IntoIterator<Item = usize>) -> Vec<bool> {
    let mut seen = vec![false; successors.len()];
    let mut waiting: VecDeque<usize> = roots.into_iter().collect();
    while let Some(node) = waiting.pop_front() {
        if !std::mem::replace(&mut seen[node], true) {
            waiting.extend(&successors[node]);
        }
    }
    seen
}

/// The same graph with every edge turned round.
pub fn reversed(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (node, targets) in successors.iter().enumerate() {
        targets.iter().for_each(|&target| predecessors[target].push(node));
    }
    predecessors
}

/// A depth-first walk from some roots.
#[derive(Clone, Debug, Default)]
pub struct Walk {
    /// The nodes reached, each before those that it leads to, but for cycles.
    pub order: Vec<usize>,
    /// The edges that close a cycle.
    pub back_edges: Vec<(usize, usize)>,
}

impl Walk {
    pub fn new(successors: &[Vec<usize>], roots: impl IntoIterator<Item = usize>) -> Self {
        let (mut seen, mut open) = (vec![false; successors.len()], vec![false; successors.len()]);
        let mut walk = Self::default();
        for root in roots {
            let mut path = if seen[root] { vec![] } else { vec![(root, 0)] };
            while let Some((node, edge)) = path.pop() {
                (seen[node], open[node]) = (true, true);
                let Some(&next) = successors[node].get(edge) else {
                    open[node] = false;
                    walk.order.push(node);
                    continue;
                };
                path.push((node, edge + 1));
                if open[next] {
                    walk.back_edges.push((node, next));
                } else if !seen[next] {
                    path.push((next, 0));
                }
            }
        }
        walk.order.reverse();
        walk
    }
}
