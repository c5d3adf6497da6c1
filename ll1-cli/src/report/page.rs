//! The sections of the report.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};

use ll1_build::stages::{ProductionId, RuleId, RuleKind, Sources, Symbol};

use super::diagram;
use super::html::{Symbols, anchor, escaped, prose};
use crate::rewrite::Rewritten;
use crate::textbook::{View, in_order};

/// A table with more tokens than this is shown as a list.
const MOST_COLUMNS: usize = 12;

pub struct Page<'a> {
    pub title: &'a str,
    pub sources: &'a Sources,
    pub written: &'a View,
    /// `None` if the grammar has errors.
    pub rewritten: Option<&'a Rewritten>,
    /// Errors and warnings, as `ll1 check` draws them.
    pub faults: &'a str,
}

type Section<'a> = fn(&Page<'a>, &mut Formatter<'_>) -> fmt::Result;

impl Display for Page<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let sections: [(&str, Section<'_>); 6] = [
            ("Rules", Self::rules),
            ("Tokens", Self::tokens),
            ("Sets", Self::sets),
            ("Table", Self::table),
            ("Conflicts", Self::conflicts),
            ("Rewrite", Self::rewrite),
        ];
        let title = escaped(self.title);
        writeln!(f, "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">")?;
        writeln!(f, r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#)?;
        writeln!(f, "<title>{title}</title>\n<style>\n{}</style>", include_str!("style.css"))?;
        writeln!(f, "<nav>")?;
        for (name, _) in sections {
            writeln!(f, r##"<a class="part" href="#{}">{name}</a>"##, name.to_lowercase())?;
        }
        writeln!(f, "<div>{}</div>\n</nav>", self.symbols().row(self.named().map(Symbol::Rule)))?;
        writeln!(f, "<main>\n<h1>{title}</h1>")?;
        self.verdict(f)?;
        for (name, section) in sections {
            writeln!(f, "<section id=\"{}\">\n<h2>{name}</h2>", name.to_lowercase())?;
            section(self, f)?;
            writeln!(f, "</section>")?;
        }
        writeln!(f, "</main>\n</html>")
    }
}

impl Page<'_> {
    fn symbols(&self) -> Symbols<'_> {
        Symbols { grammar: &self.written.grammar, is_linked: true }
    }

    fn named(&self) -> impl Iterator<Item = RuleId> {
        let grammar = &self.written.grammar;
        grammar.rule_ids().filter(|&rule| grammar[rule].is_named())
    }

    fn verdict(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (class, words) = match (self.rewritten, self.written.table.conflicts.len()) {
            (None, _) => ("bad", "No parser can be generated from this grammar."),
            (Some(_), 0) => ("good", "This grammar is LL(1) as written."),
            (Some(_), _) => ("good", "This grammar is LL(1) after rewriting."),
        };
        writeln!(f, r#"<p class="verdict {class}">{words}</p>"#)?;
        if !self.faults.is_empty() {
            writeln!(f, "<pre>{}</pre>", escaped(self.faults))?;
        }
        Ok(())
    }

    fn rules(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let grammar = &self.written.grammar;
        let mut users = vec![BTreeSet::new(); grammar.rules.len()];
        for production in &grammar.productions {
            let holder = &grammar[production.rule];
            let owners = holder.places.iter().map(|&(owner, _)| owner);
            let owners = owners.chain(holder.is_named().then_some(production.rule));
            for rule in production.rules() {
                users[rule.index()].extend(owners.clone().map(Symbol::Rule));
            }
        }
        for rule in self.named() {
            let id = anchor(grammar, Symbol::Rule(rule)).unwrap_or_default();
            let tag = if grammar.starts.contains(&rule) { " <small>start</small>" } else { "" };
            writeln!(f, "<article id=\"{id}\">\n<h3>{}{tag}</h3>", escaped(&grammar[rule].name))?;
            if let RuleKind::Named { docs, .. } = &grammar[rule].kind
                && !docs.is_empty()
            {
                writeln!(f, "<p>{}</p>", escaped(docs.join("\n").trim()))?;
            }
            writeln!(f, r#"<div class="wide">{}</div>"#, diagram::svg(grammar, rule))?;
            self.levels(rule, f)?;
            if !users[rule.index()].is_empty() {
                let users = users[rule.index()].iter().map(|&user| self.symbols().one(user));
                let users = users.collect::<Vec<_>>().join(", ");
                writeln!(f, r#"<p class="users">Used by {users}</p>"#)?;
            }
            writeln!(f, "</article>")?;
        }
        Ok(())
    }

    /// A diagram cannot show how tightly operators bind.
    fn levels(&self, rule: RuleId, f: &mut Formatter<'_>) -> fmt::Result {
        for block in self.written.grammar.precedences.iter().filter(|block| block.rule == rule) {
            writeln!(f, "<table><caption>Precedence, loosest first</caption>")?;
            for level in &block.levels {
                let fixity = format!("{:?}", level.fixity).to_lowercase();
                let operators = level.operators.iter().map(|&(token, _)| Symbol::Token(token));
                writeln!(f, "<tr><td>{fixity}<td>{}", self.symbols().row(operators))?;
            }
            writeln!(f, "</table>")?;
        }
        Ok(())
    }

    fn tokens(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let grammar = &self.written.grammar;
        if grammar.lexical_declarations.is_empty() {
            return writeln!(f, "<p>All tokens are literals, and nothing is skipped.</p>");
        }
        let mut declared: Vec<_> = grammar
            .token_ids()
            .filter_map(|token| Some((grammar[token].span, anchor(grammar, Symbol::Token(token))?)))
            .collect();
        declared.sort();
        write!(f, r#"<pre class="declarations">"#)?;
        for &span in &grammar.lexical_declarations {
            let inside = declared[declared.partition_point(|(name, _)| *name < span)..].iter();
            let inside =
                inside.take_while(|(name, _)| name.file == span.file && name.end <= span.end);
            let mut html = escaped(self.sources.text(span).trim_end());
            for (_, id) in inside {
                html = format!(r#"<span id="{id}">{html}</span>"#);
            }
            writeln!(f, "{html}")?;
        }
        writeln!(f, "</pre>")
    }

    fn sets(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (view, symbols) = (self.written, self.symbols());
        open_table(f, ["Rule", "FIRST", "FOLLOW"])?;
        for rule in view.rules() {
            let [first, follow] = [&view.sets.first, &view.sets.follow]
                .map(|sets| symbols.tokens(&in_order(&sets[rule.index()])));
            let empty = if view.sets.nullable[rule.index()] { " ε" } else { "" };
            let name = symbols.one(Symbol::Rule(rule));
            writeln!(f, "<tr><th>{name}<td>{first}{empty}<td>{follow}")?;
        }
        close_table(f)
    }

    fn table(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "<p>The alternative that each rule, as written, takes on each token.")?;
        writeln!(f, "A cell with several is a conflict.</p>")?;
        write_table(f, self.written, self.symbols())
    }

    fn conflicts(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (view, symbols) = (self.written, self.symbols());
        let words = match (view.table.conflicts.is_empty(), self.rewritten) {
            (true, _) => "The table has no conflict.",
            (false, Some(_)) => {
                "These are in the grammar as written. The rewriting settles them all."
            }
            (false, None) => {
                "These are in the grammar as written. The errors at the top of the page \
                              say what no rewriting settles."
            }
        };
        writeln!(f, "<p>{words}</p>")?;
        if !view.table.conflicts.is_empty() {
            open_table(f, ["Rule", "Kind", "Lookahead", "Alternatives"])?;
            for conflict in &view.table.conflicts {
                let name = symbols.one(Symbol::Rule(view.rule_of(conflict)));
                let tokens = symbols.tokens(&in_order(&conflict.tokens));
                let rivals = symbols.alternatives(&conflict.productions);
                writeln!(f, "<tr><th>{name}<td>{}<td>{tokens}<td>{rivals}", conflict.kind)?;
            }
            close_table(f)?;
        }
        for &(rule, token) in &view.table.settled {
            let [rule, token] =
                [Symbol::Rule(rule), Symbol::Token(token)].map(|it| symbols.one(it));
            writeln!(f, "<p><code>greedy</code> settles {rule} on {token}.</p>")?;
        }
        Ok(())
    }

    fn rewrite(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Some(Rewritten { text, view, steps }) = self.rewritten else {
            return writeln!(f, "<p>There is none while the grammar has errors.</p>");
        };
        if steps.is_empty() {
            return writeln!(f, "<p>No rule needs rewriting.</p>");
        }
        for step in steps {
            writeln!(f, "<article>\n<h3>{}</h3>", escaped(&step.rule))?;
            writeln!(f, "<p>{}</p>\n<div class=\"change\">", prose(&step.why.join(" ")))?;
            for (label, text) in [("Before", &step.before), ("After", &step.after)] {
                if !text.is_empty() {
                    writeln!(f, "<span>{label}</span><pre>{}</pre>", escaped(text))?;
                }
            }
            writeln!(f, "</div>\n</article>")?;
        }
        writeln!(f, "<details>\n<summary>The whole rewritten grammar</summary>")?;
        writeln!(f, "<pre>{}</pre>\n</details>", escaped(text))?;
        writeln!(f, "<details>\n<summary>Its table</summary>")?;
        write_table(f, view, Symbols { grammar: &view.grammar, is_linked: false })?;
        writeln!(f, "</details>")
    }
}

fn write_table(f: &mut Formatter<'_>, view: &View, symbols: Symbols<'_>) -> fmt::Result {
    let cell = |productions: &[ProductionId]| {
        let class = if productions.len() > 1 { r#" class="conflict""# } else { "" };
        format!("<td{class}>{}", symbols.alternatives(productions))
    };
    let tokens = view.lookaheads();
    if tokens.len() <= MOST_COLUMNS {
        let headings = tokens.iter().map(|&token| symbols.tokens(&[token]));
        open_table(f, ["Rule".to_owned()].into_iter().chain(headings))?;
        for rule in view.rules() {
            let row = &view.table.rows[rule.index()];
            let cells = tokens.iter().map(|token| cell(row.get(token).map_or(&[], Vec::as_slice)));
            let name = symbols.one(Symbol::Rule(rule));
            writeln!(f, r#"<tr class="matrix"><th>{name}{}"#, cells.collect::<String>())?;
        }
    } else {
        open_table(f, ["Rule", "Lookahead", "Alternative"])?;
        for rule in view.rules() {
            let (entries, name) = (view.entries(rule), symbols.one(Symbol::Rule(rule)));
            let mut heading = format!(r#"<th rowspan="{}">{name}"#, entries.len());
            for entry in entries {
                let (heading, tokens) =
                    (std::mem::take(&mut heading), symbols.tokens(&entry.tokens));
                writeln!(f, "<tr>{heading}<td>{tokens}{}", cell(entry.productions))?;
            }
        }
    }
    close_table(f)
}

fn open_table(f: &mut Formatter<'_>, headings: impl IntoIterator<Item: Display>) -> fmt::Result {
    write!(f, r#"<div class="wide"><table><thead><tr>"#)?;
    headings.into_iter().try_for_each(|heading| write!(f, "<th>{heading}"))?;
    writeln!(f, "<tbody>")
}

fn close_table(f: &mut Formatter<'_>) -> fmt::Result {
    writeln!(f, "</table></div>")
}
