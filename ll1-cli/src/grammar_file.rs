//! Reads a grammar, and runs the stages of `ll1-build` on it.

use std::fs;
use std::path::Path;

use ll1_build::stages::{self, Checked, Diagnostics, Reported, Severity, Source, Sources, Span};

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

    pub fn show(&self, diagnostics: &Diagnostics, console: &mut Console) {
        let text = diagnostics.render(&self.sources, console.fault_colour.0);
        if !text.is_empty() {
            console.complain(&text);
        }
    }

    /// `file:line:column`
    pub fn place(&self, span: Span) -> String {
        let (line, column) = self.sources.line_and_column(span);
        format!("{}:{line}:{column}", self.sources[span.file].name.display())
    }
}
