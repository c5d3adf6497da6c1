//! A grammar as a textbook sees it: plain productions, their sets, and their table.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::PathBuf;

use ll1_build::stages::{
    self, Conflict, Diagnostics, Grammar, Lists, ProductionId, Reported, RuleId, Sets, Sources,
    Table, TokenId, TokenSet, listed,
};

use crate::console::{BAD, Console};
use crate::failure::Result;
use crate::grammar_file::GrammarFile;
use crate::grid::wrap;
use crate::rewrite::Rewritten;

/// The arguments that choose a [`View`].
#[derive(clap::Args)]
pub struct Subject {
    /// The grammar, a .ll file
    grammar: PathBuf,
    /// Show the grammar that `ll1 rewrite` prints, and not the one as written
    #[arg(long)]
    rewritten: bool,
}

impl Subject {
    pub fn view(&self, console: &mut Console) -> Result<View> {
        let mut file = GrammarFile::read(&self.grammar)?;
        if self.rewritten {
            let checked = file.checked(console)?;
            Ok(Rewritten::of(&checked, &file.sources)?.view)
        } else {
            file.require(console, View::load)
        }
    }
}

/// It may have conflicts. A group or a repetition is a rule, named by its text.
pub struct View {
    pub grammar: Grammar,
    pub sets: Sets,
    pub table: Table,
}

/// The cells of one row that hold the same alternatives.
pub struct Entry<'a> {
    pub tokens: Vec<TokenId>,
    pub productions: &'a [ProductionId],
}

impl View {
    pub fn load(
        sources: &mut Sources,
        diagnostics: &mut Diagnostics,
    ) -> std::result::Result<Self, Reported> {
        let mut grammar = stages::load(sources, Lists::RightRecursive, diagnostics)?;
        // Two groups can read the same and differ in their values, and here a name is a key.
        let mut names = HashSet::new();
        for rule in &mut grammar.rules {
            while !names.insert(rule.name.clone()) {
                rule.name.push('\'');
            }
        }
        let sets = Sets::of(&grammar);
        let table = Table::of(&grammar, &sets);
        Ok(Self { grammar, sets, table })
    }

    /// Each named rule, followed by its groups and repetitions.
    pub fn rules(&self) -> Vec<RuleId> {
        let mut rules: Vec<_> = self.grammar.rule_ids().collect();
        rules.sort_by_key(|&rule| self.grammar.owner(rule));
        rules
    }

    /// The tokens that some cell is for.
    pub fn lookaheads(&self) -> Vec<TokenId> {
        in_order(&self.table.rows.iter().flat_map(|row| row.keys().copied()).collect())
    }

    /// The cells of a rule that are not empty, in the order of the columns.
    pub fn row(&self, rule: RuleId) -> Vec<(TokenId, &[ProductionId])> {
        let row = &self.table.rows[rule.index()];
        let mut cells: Vec<_> = row.iter().map(|(&token, cell)| (token, cell.as_slice())).collect();
        cells.sort_by_key(|&(token, _)| token == TokenId::END);
        cells
    }

    /// A row in short, in the order of the alternatives.
    pub fn entries(&self, rule: RuleId) -> Vec<Entry<'_>> {
        let mut cells = self.row(rule);
        cells.sort_by_key(|&(_, productions)| productions);
        let entries = cells.chunk_by(|a, b| a.1 == b.1).map(|cells| Entry {
            tokens: cells.iter().map(|&(token, _)| token).collect(),
            productions: cells[0].1,
        });
        entries.collect()
    }

    pub fn names(&self, tokens: &[TokenId]) -> Vec<&str> {
        tokens.iter().map(|&token| self.grammar[token].name.as_str()).collect()
    }

    /// FIRST, without ε.
    pub fn first(&self, rule: RuleId) -> Vec<&str> {
        self.names(&in_order(&self.sets.first[rule.index()]))
    }

    pub fn follow(&self, rule: RuleId) -> Vec<&str> {
        self.names(&in_order(&self.sets.follow[rule.index()]))
    }

    pub fn symbols(&self, production: ProductionId) -> Vec<&str> {
        self.grammar[production].symbols().map(|symbol| self.grammar.name(symbol)).collect()
    }

    /// The right side of a production, or `ε`.
    pub fn spell(&self, production: ProductionId) -> String {
        self.grammar.spell(self.grammar[production].symbols())
    }

    pub fn rule_of(&self, conflict: &Conflict) -> RuleId {
        self.grammar[conflict.productions[0]].rule
    }

    /// Lists the conflicts, after an empty line, if there are any.
    pub fn write_conflicts(&self, console: &mut Console) -> io::Result<()> {
        if !self.table.conflicts.is_empty() {
            writeln!(console)?;
        }
        let (mark, width) = (console.colour.paint(BAD, "!"), console.width().saturating_sub(2));
        for conflict in &self.table.conflicts {
            let rule = &self.grammar[self.rule_of(conflict)].name;
            let tokens = listed(self.names(&in_order(&conflict.tokens)), "or");
            let [a, b] = conflict.productions.map(|production| self.spell(production));
            let text =
                format!("{} conflict in `{rule}` on {tokens}: `{a}` or `{b}`", conflict.kind);
            writeln!(console, "{mark} {}", wrap(&text, width).join("\n  "))?;
        }
        Ok(())
    }
}

/// As the grammar first has them, and the end of input last.
pub fn in_order(tokens: &TokenSet) -> Vec<TokenId> {
    let mut tokens: Vec<_> = tokens.iter().collect();
    tokens.sort_by_key(|&token| token == TokenId::END);
    tokens
}
