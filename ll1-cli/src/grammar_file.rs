//! Reads a grammar, and runs the stages of `ll1-build` on it.

use std::fs;
use std::io::Write;
use std::path::Path;

use ll1_build::stages::{
    self, Checked, Diagnostics, Lists, Reported, Severity, Source, Sources, Span, listed,
};

use crate::console::Console;
use crate::failure::{Failure, Result};

pub struct GrammarFile {
    pub sources: Sources,
}

impl GrammarFile {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = fs::read(path).map_err(|cause| Failure::file("read", path, &cause))?;
        Ok(Self { sources: Sources::new(Source::new(path, path, &bytes)) })
    }

    /// Runs some stages, and gives all that they found.
    pub fn run<T>(
        &mut self,
        stages: impl FnOnce(&mut Sources, &mut Diagnostics) -> T,
    ) -> (T, Diagnostics) {
        // Reading adds the imports, so each run starts from the one file.
        self.sources = Sources::new(self.sources.files()[0].clone());
        let mut diagnostics = Diagnostics::default();
        (stages(&mut self.sources, &mut diagnostics), diagnostics)
    }

    /// Runs stages that have to succeed, and shows their errors. Warnings are left to `check`.
    pub fn require<T>(
        &mut self,
        console: &mut Console,
        stages: impl FnOnce(&mut Sources, &mut Diagnostics) -> std::result::Result<T, Reported>,
    ) -> Result<T> {
        let (outcome, diagnostics) = self.run(stages);
        let mut errors = Diagnostics::default();
        for error in diagnostics.sorted().into_iter().filter(|it| it.severity == Severity::Error) {
            errors.push(error.clone());
        }
        self.show(&errors, console);
        Ok(outcome?)
    }

    pub fn checked(&mut self, console: &mut Console) -> Result<Checked> {
        self.require(console, stages::check)
    }

    /// Checks the grammar with the wanted rule among its starts, and gives the number of that start.
    pub fn checked_from(
        &mut self,
        wanted: Option<&str>,
        console: &mut Console,
    ) -> Result<(Checked, usize)> {
        let Some(wanted) = wanted else { return Ok((self.checked(console)?, 0)) };
        let load =
            |sources: &mut _, found: &mut _| stages::load(sources, Lists::LeftRecursive, found);
        let grammar = self.require(console, load)?;
        let plain =
            grammar.rule_ids().filter(|&id| grammar[id].own_name() == Some(&grammar[id].name));
        let Some(rule) = plain.clone().find(|&rule| grammar[rule].name == wanted) else {
            let names = listed(plain.map(|rule| format!("`{}`", grammar[rule].name)), "or");
            return Err(Failure::usage(format!("cannot start from `{wanted}`, only from {names}")));
        };
        let start = grammar.starts.iter().take_while(|&&start| start != rule).count();
        let checked = self.require(console, |sources, diagnostics| {
            let mut grammar = load(sources, diagnostics)?;
            if start == grammar.starts.len() {
                grammar.starts.push(rule);
            }
            stages::check_loaded(&grammar, diagnostics)
        })?;
        Ok((checked, start))
    }

    pub fn show(&self, diagnostics: &Diagnostics, console: &mut Console) {
        let text = diagnostics.render(&self.sources, console.fault_colour.0);
        if !text.is_empty() {
            console.complain(&text);
        }
    }

    /// Writes what was made from the grammar to a file, whole or not at all, or else prints it.
    pub fn write_product(&self, text: &str, to: Option<&Path>, console: &mut Console) -> Result {
        let Some(path) = to.filter(|&path| path != Path::new("-")) else {
            return Ok(console.write_all(text.as_bytes())?);
        };
        let is_path = |source: &Source| match (source.path.canonicalize(), path.canonicalize()) {
            (Ok(source), Ok(path)) => source == path,
            _ => false,
        };
        if self.sources.files().iter().any(is_path) {
            let path = path.display();
            return Err(Failure::usage(format!("writing `{path}` would destroy the grammar")));
        }
        stages::write_file(path, text).map_err(|cause| Failure::file("write", path, &cause))
    }

    /// `file:line:column`
    pub fn place(&self, span: Span) -> String {
        let (line, column) = self.sources.line_and_column(span);
        format!("{}:{line}:{column}", self.sources[span.file].name.display())
    }
}
