//! Faults in a grammar: values with spans, drawn in one place.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::limits;
use crate::source::{Sources, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// One fault, or one warning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    pub span: Span,
    /// Words for places. One whose span is `span` is the main one.
    pub labels: Vec<(Span, String)>,
    pub notes: Vec<String>,
    pub helps: Vec<String>,
}

impl Diagnostic {
    pub fn error(span: Span, message: impl Into<String>) -> Self {
        let (labels, notes, helps) = Default::default();
        Self { severity: Severity::Error, message: message.into(), span, labels, notes, helps }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message) }
    }

    /// Adds words for a place, unless it has some.
    pub fn label(mut self, span: Span, words: impl Into<String>) -> Self {
        if self.labels.iter().all(|(other, _)| *other != span) {
            self.labels.push((span, words.into()));
        }
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        self.help_if(Some(help.into()))
    }

    pub fn help_if(mut self, help: Option<String>) -> Self {
        self.helps.extend(help);
        self
    }

    /// Draws it as rustc draws its own.
    pub fn render(&self, sources: &Sources, colour: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let mut files = vec![self.span.file];
        for (span, _) in &self.labels {
            if !files.contains(&span.file) {
                files.push(span.file);
            }
        }
        let snippets = files.into_iter().map(|file| {
            let words = self.labels.iter().find(|(span, _)| *span == self.span);
            let main = AnnotationKind::Primary.span(self.span.range());
            let main = main.label(words.map(|(_, words)| words.as_str()));
            let others =
                self.labels.iter().filter(|(span, _)| span.file == file && *span != self.span);
            let others =
                others.map(|(span, words)| AnnotationKind::Context.span(span.range()).label(words));
            Snippet::source(&sources[file].text)
                .path(sources[file].name.to_string_lossy())
                .annotations((file == self.span.file).then_some(main).into_iter().chain(others))
        });
        let report = Group::with_title(level.primary_title(&self.message))
            .elements(snippets)
            .elements(self.notes.iter().map(|note| Level::NOTE.message(note)))
            .elements(self.helps.iter().map(|help| Level::HELP.message(help)));
        if colour { Renderer::styled() } else { Renderer::plain() }.render(&[report])
    }
}

/// A stage has reported an error, so it has no value for the next one.
#[derive(Clone, Copy, Debug)]
pub struct Reported(());

/// All that the stages have found so far.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    found: Vec<Diagnostic>,
    errors: usize,
}

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) -> Reported {
        let is_error = diagnostic.severity == Severity::Error;
        self.errors += usize::from(is_error);
        let has_room = self.found.len() < limits::DIAGNOSTICS || (is_error && self.errors == 1);
        if has_room && !self.found.contains(&diagnostic) {
            self.found.push(diagnostic);
        }
        Reported(())
    }

    /// Whether further errors would go unseen.
    pub fn is_full(&self) -> bool {
        self.errors >= limits::DIAGNOSTICS
    }

    /// Runs a stage, which fails if it reports any error.
    pub fn during<T>(&mut self, stage: impl FnOnce(&mut Self) -> T) -> Result<T, Reported> {
        let before = self.errors;
        let value = stage(self);
        if self.errors == before { Ok(value) } else { Err(Reported(())) }
    }

    /// Errors before warnings, each in the order of the files.
    pub fn sorted(&self) -> Vec<&Diagnostic> {
        let mut sorted: Vec<_> = self.found.iter().collect();
        sorted.sort_by_key(|each| (each.severity == Severity::Warning, each.span));
        sorted
    }

    /// Draws all of them, with an empty line between two.
    pub fn render(&self, sources: &Sources, colour: bool) -> String {
        let drawn: Vec<_> = self.sorted().iter().map(|each| each.render(sources, colour)).collect();
        drawn.join("\n\n")
    }
}

/// Joins words as a sentence does: `a`, `a or b`, `a, b or c`. A long list is cut short.
pub fn listed(words: impl IntoIterator<Item = impl AsRef<str>>, conjunction: &str) -> String {
    const MOST: usize = 8;
    let mut words: Vec<String> = words.into_iter().map(|word| word.as_ref().to_owned()).collect();
    if words.len() > MOST {
        let more = words.drain(MOST - 1..).count();
        words.push(format!("{more} more"));
    }
    match words.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => words.concat(),
    }
}
