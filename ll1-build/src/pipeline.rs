//! The stages in their order, one line each.

use crate::analysis::{self, Sound};
use crate::diagnostic::{Diagnostic, Diagnostics, Reported};
use crate::emit::{self, Files, UserCode};
use crate::grammar::{self, Grammar, Lists};
use crate::lexer::{self, Lexer};
use crate::machine::Interpreter;
use crate::rewrite::{self, Automata, Operators};
use crate::source::{Sources, Span};
use crate::syntax::ast::Ast;
use crate::{limits, syntax};

/// A grammar in which no stage has found a fault. Only [`check`] makes one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    pub sound: Sound,
    pub automata: Automata,
    pub lexer: Lexer,
}

/// Reads a grammar and resolves its names. Its imports are added to the sources.
pub fn load(
    sources: &mut Sources,
    lists: Lists,
    diagnostics: &mut Diagnostics,
) -> Result<Grammar, Reported> {
    // Each stage looks at what the one before could save, so that one fault hides few others.
    let mut ast = Ast::default();
    let read = diagnostics.during(|diagnostics| ast = syntax::read(sources, diagnostics));
    if let (Err(fault), true) = (read, ast.has_unread()) {
        grammar::check_names(&ast, diagnostics);
        return Err(fault);
    }
    let resolved = grammar::resolve(&ast, lists, diagnostics);
    read.and(resolved).inspect_err(|_| _ = lexer::read(&grammar::only_tokens(&ast), diagnostics))
}

/// Runs every stage that can find a fault. A fault in the rules does not hide one in the tokens.
pub fn check(sources: &mut Sources, diagnostics: &mut Diagnostics) -> Result<Checked, Reported> {
    check_loaded(&load(sources, Lists::LeftRecursive, diagnostics)?, diagnostics)
}

/// The stages of [`check`] that come after [`load`], which has to make left-recursive lists.
pub fn check_loaded(grammar: &Grammar, diagnostics: &mut Diagnostics) -> Result<Checked, Reported> {
    let patterns = lexer::read(grammar, diagnostics);
    let sound = analysis::check(grammar, diagnostics);
    let automata = sound
        .as_ref()
        .map_err(|&fault| fault)
        .and_then(|sound| rewrite::rewrite(sound, Operators::Climbing, diagnostics));
    let lexer = lexer::build(grammar, &patterns?, automata.as_ref().ok(), diagnostics);
    Ok(Checked { sound: sound?, automata: automata?, lexer: lexer? })
}

impl Checked {
    /// The Rust of the parser.
    pub fn generate(
        &self,
        sources: &Sources,
        stem: &str,
        user_code: UserCode,
        diagnostics: &mut Diagnostics,
    ) -> Result<Files, Reported> {
        emit::emit(self, sources, stem, user_code).map_err(|cause| {
            let fault = Diagnostic::error(
                Span::default(),
                format!("the generated code is not valid Rust: {cause}"),
            );
            diagnostics
                .push(fault.note("this is a fault in ll1: please report it, with the grammar"))
        })
    }

    /// A parser that runs at once.
    pub fn interpreter(&self) -> Interpreter {
        Interpreter::new(&self.sound.grammar, &self.automata, &self.lexer)
    }
}

/// Runs the stages on a thread with the stack that they need, which a main thread may lack.
pub fn with_stack<T: Send>(work: impl FnOnce() -> T + Send) -> std::io::Result<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new()
            .name("ll1".to_owned())
            .stack_size(limits::STACK)
            .spawn_scoped(scope, work)?;
        Ok(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
