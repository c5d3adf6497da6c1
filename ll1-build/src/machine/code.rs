//! Compiles the automata into instructions.

use ll1_rt::__private::{Op, RawKind};

use super::{Kinds, Views, bytes, raw_kind};
use crate::analysis::brackets;
use crate::grammar::{Grammar, Scope, TokenId};
use crate::index::IndexMap;
use crate::lexer::Modes;
use crate::rewrite::{Automata, AutomatonId, Edge, Reduce, Step};

/// The owned twin of the runtime's `Machine`.
#[derive(Clone, Debug)]
pub struct Tables {
    pub code: Vec<u8>,
    pub cells: Vec<u8>,
    pub starts: Vec<u8>,
    /// The tokens that an error may expect, in the order of messages.
    pub expectable: Vec<TokenId>,
    pub brackets: Vec<(TokenId, TokenId)>,
}

/// An operand, which may be the address of what has not been compiled yet.
#[derive(Clone, Copy)]
enum Operand {
    Number(u32),
    Entry(AutomatonId),
    State(AutomatonId, usize),
}

const FAIL: u32 = 0;
const NONE: Operand = Operand::Number(Op::NONE);

struct Compiler<'a> {
    grammar: &'a Grammar,
    automata: &'a Automata,
    modes: &'a Modes,
    /// Without it, the instructions only recognise.
    tree: Option<(&'a Kinds, &'a Views)>,
    code: Vec<(Op, usize, [Operand; 3])>,
    cells: Cells,
    entries: Vec<u32>,
    states: Vec<Vec<u32>>,
}

impl Tables {
    pub fn new(
        grammar: &Grammar,
        automata: &Automata,
        modes: &Modes,
        tree: Option<(&Kinds, &Views)>,
    ) -> Self {
        let cells = Cells {
            rows: Vec::new(),
            first_free: 0,
            placed: IndexMap::default(),
            width: usize::from(raw_kind(TokenId::new(grammar.tokens.len()))),
        };
        let mut compiler = Compiler {
            grammar,
            automata,
            modes,
            tree,
            code: Vec::new(),
            cells,
            entries: Vec::new(),
            states: Vec::new(),
        };
        compiler.add(Op::Fail, 0, NONE, NONE);
        let starts: Vec<_> =
            (0..automata.starts.len()).map(|start| compiler.start(start)).collect();
        automata.ids().for_each(|id| compiler.automaton(id));

        let resolve = |operand| match operand {
            Operand::Number(number) => number,
            Operand::Entry(id) => compiler.entries[id.index()],
            Operand::State(id, state) => compiler.states[id.index()][state],
        };
        let code = compiler.code.iter().map(|&(op, slot, [a, b, next])| {
            op.encode(slot as u32, resolve(a), resolve(b), resolve(next))
        });

        // A closing bracket is the likeliest thing to have been forgotten, so it is named first.
        let brackets = brackets(grammar);
        let mut expectable: Vec<_> =
            grammar.token_ids().filter(|&token| grammar[token].scope != Scope::Skip).collect();
        expectable.sort_by_cached_key(|&token| {
            (token == TokenId::END, brackets.iter().all(|&(_, closer)| closer != token))
        });
        Self {
            code: bytes(code),
            cells: bytes(compiler.cells.rows),
            starts: bytes(starts),
            expectable,
            brackets,
        }
    }
}

fn number(number: impl TryInto<u32>) -> Operand {
    Operand::Number(number.try_into().unwrap_or(Op::NONE))
}

impl Compiler<'_> {
    fn here(&self) -> u32 {
        self.code.len() as u32
    }

    /// Adds an instruction that goes on to the next one added, and gives its address.
    fn add(&mut self, op: Op, slot: usize, a: Operand, b: Operand) -> u32 {
        let address = self.here();
        self.code.push((op, slot, [a, b, number(address + 1)]));
        address
    }

    /// Makes the last instruction go on elsewhere.
    fn then(&mut self, next: Operand) {
        if let Some((.., operands)) = self.code.last_mut() {
            operands[2] = next;
        }
    }

    fn mode(&self, id: AutomatonId, state: usize) -> Operand {
        self.modes.at(id, state).map_or(NONE, number)
    }

    fn start(&mut self, start: usize) -> [u32; 4] {
        let id = self.automata.starts[start];
        let root = self.tree.map_or(0, |(kinds, _)| kinds.roots[start]);
        let is_hidden = super::kinds::is_hidden(self.grammar, self.automata[id].rule);
        let address = self.add(Op::Call, 0, Operand::Entry(id), NONE);
        self.add(Op::Accept, 0, NONE, NONE);
        [address, self.modes.at(id, 0).unwrap_or_default() as u32, root.into(), is_hidden.into()]
    }

    fn automaton(&mut self, id: AutomatonId) {
        let automaton = &self.automata[id];
        let distances = automaton.distances();
        self.entries.push(self.here());
        self.reduce_all(&automaton.entry, 0);
        let states =
            (0..automaton.states.len()).map(|state| self.state(id, state, &distances)).collect();
        self.states.push(states);
    }

    fn state(&mut self, id: AutomatonId, number_of_state: usize, distances: &[usize]) -> u32 {
        let state = &self.automata[id].states[number_of_state];
        let refused = state.refused();
        if let [edge] = &state.edges[..]
            && refused.is_empty()
            && (edge.is_fallback || (edge.callee().is_none() && edge.soft.is_empty()))
        {
            return self.edge(id, state.slots, edge, Op::Shift);
        }
        let branch = self.add(Op::Branch, 0, NONE, NONE);
        let (mut row, mut otherwise, mut soonest) = (Vec::new(), FAIL, (usize::MAX, FAIL));
        for edge in &state.edges {
            let address = self.edge(id, state.slots, edge, Op::Shift);
            soonest =
                soonest.min((edge.next_state().map_or(0, |next| distances[next] + 1), address));
            if edge.is_fallback {
                otherwise = address;
                continue;
            }
            row.extend(edge.tokens.iter().map(|token| (raw_kind(token), address)));
            let is_soft_shift = edge.callee().is_none() && !edge.soft.is_empty();
            let address =
                if is_soft_shift { self.edge(id, state.slots, edge, Op::ShiftAs) } else { address };
            row.extend(edge.soft.iter().map(|token| (raw_kind(token), address)));
        }
        if !refused.is_empty() {
            let address = self.add(Op::Refuse, 0, NONE, NONE);
            self.then(number(otherwise));
            row.extend(refused.iter().map(|token| (raw_kind(token), address)));
        }
        row.iter_mut().for_each(|(_, address)| *address -= branch);
        let (owner, base) = self.cells.place(row);
        self.code[branch as usize].1 = owner as usize;
        self.code[branch as usize].2 = [number(base), number(soonest.1), number(otherwise)];
        branch
    }

    fn edge(&mut self, id: AutomatonId, slots: usize, edge: &Edge, shift: Op) -> u32 {
        let address = self.here();
        let slots = self.reduce_all(&edge.before, slots);
        let mode = self.mode(id, edge.target);
        match edge.step {
            Step::Shift(token) => self.add(shift, slots, number(raw_kind(token)), mode),
            Step::Call { callee, nests } => self.add(
                if nests { Op::Nest } else { Op::Call },
                slots,
                Operand::Entry(callee),
                mode,
            ),
            Step::Return => self.add(Op::Return, 0, NONE, NONE),
        };
        self.reduce_all(&edge.after, slots + 1);
        self.then(Operand::State(id, edge.target));
        address
    }

    /// Gives the number of slots that are left.
    fn reduce_all(&mut self, reduces: &[Reduce], slots: usize) -> usize {
        reduces.iter().fold(slots, |slots, &reduce| self.reduce(reduce, slots))
    }

    fn reduce(&mut self, Reduce { production, at, .. }: Reduce, slots: usize) -> usize {
        let count = self.grammar[production].parts.len();
        let above = slots - at - count;
        if let Some((kinds, views)) = self.tree {
            let end = |slot: usize| if slot < slots { number(slot) } else { NONE };
            if at == slots {
                self.add(Op::Mark, at, NONE, NONE);
            }
            for part in 0..count {
                if let Some(&binding) = views.marks.get(&(production.index(), part)) {
                    self.add(Op::Bind, at + part, number(binding), end(at + part + 1));
                }
            }
            if let Some(node) = kinds.node_of[production.index()] {
                self.add(Op::Node, at, number(node), end(at + count));
            }
            if above > 0 {
                self.add(Op::Close, at, number(count), number(above));
            }
        }
        at + 1 + above
    }
}

/// The rows of all branches, overlaid so that their cells fall into each other's gaps.
struct Cells {
    rows: Vec<[u32; 2]>,
    /// The number and the base of each row. Branches with equal rows share one.
    placed: IndexMap<Vec<(RawKind, u32)>, (u32, usize)>,
    /// No cell from here on is taken.
    first_free: usize,
    /// How many kinds of token a branch may be asked about.
    width: usize,
}

impl Cells {
    /// Finds room for a row. Gives its number, from 1, and the index from which its tokens count.
    fn place(&mut self, row: Vec<(RawKind, u32)>) -> (u32, usize) {
        const SEARCH: usize = 200;
        if let Some(&known) = self.placed.get(&row) {
            return known;
        }
        let owner = self.placed.len() as u32 + 1;
        let lowest = row.iter().map(|&(token, _)| usize::from(token)).min().unwrap_or(0);
        let is_free = |at: usize| self.rows.get(at).is_none_or(|cell| cell[0] == 0);
        let fits = |&base: &usize| row.iter().all(|&(token, _)| is_free(base + usize::from(token)));
        let from = self.first_free.saturating_sub(SEARCH / 2 + lowest);
        let base =
            (from..from + SEARCH).find(fits).unwrap_or(self.first_free.saturating_sub(lowest));
        self.rows.resize(self.rows.len().max(base + self.width), [0; 2]);
        for &(token, target) in &row {
            self.rows[base + usize::from(token)] = [owner, target];
            self.first_free = self.first_free.max(base + usize::from(token) + 1);
        }
        self.placed.insert(row, (owner, base));
        (owner, base)
    }
}
