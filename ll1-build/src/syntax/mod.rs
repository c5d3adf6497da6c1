//! Text → [`Ast`].
//!
//! Takes a grammar file, and gives its items and those of all that it imports, in order.
//! Unless it reports a fault, the syntax is sound, the Rust in it included. No name has been looked up.
//!
//! ```text
//! sum = a:sum "+" INT;   →   Item::Rule { name: sum, alternatives: [[a:sum, "+", INT]] }
//! ```

pub mod ast;
mod build;
mod fault;
pub mod rust;

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use pest::Parser as _;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{FileId, Source, Sources, Span};
use ast::{Ast, Item, Text};
use meta::{Meta, Rule};

/// What pest_derive makes of `meta.pest`. It is checked in, so that no user has to build that macro,
/// and a test keeps it current.
#[allow(clippy::all, dead_code, unused_qualifications)]
mod meta {
    pub struct Meta;
    include!("meta.generated.rs");
}

/// Reads the first of the sources, and adds to them the files that it imports.
pub fn read(sources: &mut Sources, diagnostics: &mut Diagnostics) -> Ast {
    let main = FileId::default();
    let mut seen = HashSet::from([identity(&sources[main].path)]);
    let mut open = vec![items(sources, main, diagnostics).into_iter()];
    let mut ast = Ast::default();
    while let Some(rest) = open.last_mut() {
        match rest.next() {
            Some(Item::Import(path)) => match import(sources, &path, &mut seen) {
                Ok(file) => {
                    open.extend(file.map(|file| items(sources, file, diagnostics).into_iter()))
                }
                Err(fault) => {
                    diagnostics.push(fault);
                    ast.items.push(Item::Unread(None));
                }
            },
            Some(item) => ast.items.push(item),
            None => drop(open.pop()),
        }
    }
    ast
}

fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// Loads an imported file, unless it has been loaded.
fn import(
    sources: &mut Sources,
    relative: &Text,
    seen: &mut HashSet<PathBuf>,
) -> Result<Option<FileId>, Diagnostic> {
    let importer = &sources[relative.span.file];
    let beside = |path: &Path| path.parent().unwrap_or(Path::new("")).join(&relative.text);
    let (name, path) = (beside(&importer.name), beside(&importer.path));
    if !seen.insert(identity(&path)) {
        return Ok(None);
    }
    // A device or a pipe might never end.
    let bytes = fs::metadata(&path).and_then(|metadata| match metadata.is_file() {
        true => fs::read(&path),
        false => Err(std::io::Error::other("it is not a file")),
    });
    match bytes {
        Ok(bytes) => Ok(Some(sources.add(Source::new(name, path, &bytes)))),
        Err(cause) => {
            let message = format!("cannot read `{}`: {cause}", name.display());
            let note = "an import is found relative to the file that has it";
            sources.missing.push(path);
            Err(Diagnostic::error(relative.span, message).note(note))
        }
    }
}

fn items(sources: &Sources, file: FileId, diagnostics: &mut Diagnostics) -> Vec<Item> {
    let Source { text, undecodable, .. } = &sources[file];
    if let Some(start) = *undecodable {
        let fault = Diagnostic::error(Span { file, start, end: start }, "this is not UTF-8 text");
        diagnostics
            .push(fault.help("save the grammar as UTF-8, or as UTF-16 with a byte-order mark"));
        return vec![Item::Unread(None)];
    }
    let mut items = Vec::new();
    let mut at = 0;
    while !diagnostics.is_full() {
        let gap = gap(&text[at..]);
        at += gap.len();
        if at == text.len() {
            break;
        }
        let rest = Span { file, start: at, end: text.len() };
        match Meta::parse(Rule::item, &text[at..]).map(|mut pairs| pairs.next()) {
            Ok(Some(pair)) => {
                at += pair.as_str().len();
                items.extend(build::item(pair, rest, gap, diagnostics));
            }
            Ok(None) => break,
            Err(error) => {
                let fault = fault::explain(&error, &text[at..], rest);
                at = next_item(text, fault.resume_from.max(at + 1));
                diagnostics.push(fault.diagnostic);
                items.push(Item::Unread(Some(text[rest.start..at].to_owned())));
            }
        }
    }
    items
}

/// The spaces and comments that `text` starts with.
fn gap(text: &str) -> &str {
    let pair = Meta::parse(Rule::gap, text).ok().and_then(|mut pairs| pairs.next());
    pair.map_or("", |pair| pair.as_str())
}

/// Where reading goes on after a fault: at the first line from `from` on that starts an item.
fn next_item(text: &str, from: usize) -> usize {
    let starts = text.bytes().enumerate().skip(from - 1).filter(|&(_, byte)| byte == b'\n');
    let mut starts = starts.map(|(at, _)| at + 1);
    let is_item = |&at: &usize| {
        let line = text[at..].lines().next().unwrap_or_default();
        let after_item = text[..at].trim_end().ends_with(';');
        let has_head =
            Meta::parse(Rule::head, if after_item { line.trim_start() } else { line }).is_ok();
        has_head || (after_item && line.starts_with(char::is_alphabetic))
    };
    starts.find(is_item).unwrap_or(text.len())
}
