//! `ll1 parse`: runs a grammar on files, with the machine that generated parsers use for trees.

mod decode;
mod json;
mod trace;
mod tree;

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Once;
use std::time::{Duration, Instant};
use std::{fs, slice};

use encoding_rs::Encoding;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use ll1_build::stages::{Grammar, Interpreter};
use rayon::prelude::*;

use crate::console::{BOLD, Colour, Console};
use crate::failure::{Failure, Result};
use crate::grammar_file::GrammarFile;
use crate::rewrite::Rewritten;
use trace::Tracer;

/// Parse files, and print their trees and errors
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  echo '1 + 2' | ll1 parse calc.ll          Print the tree
  echo '1 + 2' | ll1 parse calc.ll --trace  Print each move of the parser too
  ll1 parse lua.ll src/*.lua --quiet        Print only the errors
  ll1 parse lua.ll a.lua --format dot | dot -Tsvg > a.svg")]
pub struct Args {
    /// The grammar, a .ll file
    grammar: PathBuf,
    /// The inputs; none, or `-`, is standard input
    files: Vec<PathBuf>,
    /// The rule to start from [default: the first start rule]
    #[arg(long, value_name = "RULE")]
    start: Option<String>,
    /// How to print a tree
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Print the stack, the remaining input and the move, for each step
    #[arg(long)]
    trace: bool,
    /// Leave the tree out
    #[arg(long, short)]
    quiet: bool,
    /// The encoding of inputs without a byte-order mark, such as latin1 [default: utf-8]
    #[arg(long, value_name = "NAME", value_parser = decode::encoding)]
    encoding: Option<&'static Encoding>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// A node or a token a line
    #[default]
    Tree,
    /// One line of nested lists
    Sexp,
    /// One line a file, with its errors and every byte
    Json,
    /// A graph for Graphviz
    Dot,
}

impl Format {
    /// Whether other text may stand between two trees.
    fn is_for_people(self) -> bool {
        matches!(self, Self::Tree | Self::Sexp)
    }
}

/// Errors of one file that get an excerpt. More would only bury the first.
const EXCERPTS: usize = 100;
/// Files that are parsed, for each thread, before any is printed. It bounds the memory.
const BATCH: usize = 16;
/// A run that is shorter shows no progress.
const PATIENCE: Duration = Duration::from_millis(500);

pub fn run(args: &Args, console: &mut Console) -> Result {
    let standard_input = PathBuf::from("-");
    let files = if args.files.is_empty() { slice::from_ref(&standard_input) } else { &args.files };
    if files.iter().filter(|&path| *path == standard_input).count() > 1 {
        return Err(Failure::usage("standard input can be read only once"));
    }
    if args.trace && !args.format.is_for_people() {
        return Err(Failure::usage("`--trace` goes only with the formats `tree` and `sexp`"));
    }
    let mut file = GrammarFile::read(&args.grammar)?;
    let (checked, start) = file.checked_from(args.start.as_deref(), console)?;
    let rewritten = args.trace.then(|| Rewritten::of(&checked, &file.sources)).transpose()?;
    let job = Job {
        args,
        grammar: &checked.sound.grammar,
        interpreter: checked.interpreter(),
        start,
        tracer: rewritten
            .map(|it| Tracer::new(&checked.sound.grammar, it.view, start, console.width())),
        colour: console.colour,
        fault_colour: console.fault_colour,
    };
    let mut verdicts = Vec::new();
    match job.parse_all(files, &mut verdicts, console) {
        // A closed pipe ends the run, but the faults found so far still count.
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => return Err(cause.into()),
        _ => {}
    }

    let failed = verdicts.iter().filter(|&&verdict| verdict != Verdict::Sentence).count();
    let summary = (files.len() > 1 && args.format != Format::Json)
        .then(|| format!("{failed} of {} files did not parse", verdicts.len()));
    match verdicts.into_iter().max() {
        Some(Verdict::Unreadable) => Err(Failure::Usage(summary)),
        Some(Verdict::Faulty) => Err(Failure::Fault(summary)),
        Some(Verdict::Sentence) | None => Ok(()),
    }
}

/// What became of one file, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Sentence,
    Faulty,
    Unreadable,
}

/// What one file has for the two streams, held until its turn.
#[derive(Default)]
struct Printout {
    results: Vec<u8>,
    faults: Vec<String>,
}

/// All that the threads share.
struct Job<'a> {
    args: &'a Args,
    grammar: &'a Grammar,
    interpreter: Interpreter,
    start: usize,
    tracer: Option<Tracer>,
    colour: Colour,
    fault_colour: Colour,
}

impl Job<'_> {
    fn parse_all(
        &self,
        files: &[PathBuf],
        verdicts: &mut Vec<Verdict>,
        console: &mut Console,
    ) -> io::Result<()> {
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} files");
        let progress = ProgressBar::hidden().with_finish(ProgressFinish::AndClear);
        progress.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        progress.set_length(files.len() as u64);
        let (began, reveal) = (Instant::now(), Once::new());
        let parse = |path: &PathBuf| {
            let mut printout = Printout::default();
            let verdict = self.parse_file(path, &mut printout);
            if files.len() > 1 && began.elapsed() > PATIENCE {
                reveal.call_once(|| progress.set_draw_target(ProgressDrawTarget::stderr()));
            }
            progress.inc(1);
            (verdict, printout)
        };
        for batch in files.chunks(BATCH * rayon::current_num_threads()) {
            let done: Vec<_> = batch.par_iter().map(parse).collect();
            progress.suspend(|| {
                for (verdict, printout) in done {
                    verdicts.push(verdict?);
                    console.write_all(&printout.results)?;
                    printout.faults.iter().for_each(|fault| console.complain(fault));
                }
                console.flush()
            })?;
        }
        Ok(())
    }

    fn parse_file(&self, path: &Path, printout: &mut Printout) -> io::Result<Verdict> {
        let is_json = self.args.format == Format::Json;
        let is_standard_input = path == Path::new("-");
        let name = if is_standard_input { "<stdin>".into() } else { path.to_string_lossy() };
        let bytes = if is_standard_input {
            let mut bytes = Vec::new();
            io::stdin().read_to_end(&mut bytes).map(|_| bytes)
        } else {
            fs::read(path)
        };
        let (verdict, place, message) = match bytes {
            Ok(bytes) => match decode::text(&bytes, self.args.encoding) {
                Ok(text) => return self.parse_text(&name, &text, printout),
                Err(fault) => (Verdict::Faulty, Some(fault.place), fault.message),
            },
            Err(cause) => (Verdict::Unreadable, None, format!("cannot read `{name}`: {cause}")),
        };
        if is_json {
            json::write_unread(&name, place, &message, &mut printout.results)?;
        }
        let heading = self.fault_colour.error(&message);
        match place {
            None => printout.faults.push(heading),
            Some(_) if is_json => {}
            Some((line, column)) => {
                printout.faults.push(format!("{heading}\n --> {name}:{line}:{column}"));
            }
        }
        Ok(verdict)
    }

    fn parse_text(&self, name: &str, text: &str, printout: &mut Printout) -> io::Result<Verdict> {
        let Self { args, interpreter, colour, .. } = self;
        let outcome = interpreter.parse(self.start, text);
        let (tree, out) = (&outcome.tree, &mut printout.results);
        if args.files.len() > 1 && args.format.is_for_people() && (args.trace || !args.quiet) {
            writeln!(out, "{}", colour.paint(BOLD, format_args!("{name}:")))?;
        }
        if let Some(tracer) = &self.tracer {
            tracer.trace(tree, interpreter).write(usize::MAX, *colour, out)?;
            if !args.quiet {
                writeln!(out)?;
            }
        }
        match args.format {
            Format::Json => json::write(self, name, &outcome, out)?,
            _ if args.quiet => {}
            Format::Tree => tree::write_outline(tree, interpreter, *colour, out)?,
            Format::Sexp => writeln!(out, "{}", tree.sexp())?,
            Format::Dot => tree::write_dot(tree, interpreter, out)?,
        }
        if args.format != Format::Json {
            let (first, rest) = tree.errors().split_at(tree.errors().len().min(EXCERPTS));
            printout.faults.extend(first.iter().map(|error| self.draw(error, name, text)));
            let brief = |error| self.fault_colour.error(&format!("{name}:{error}"));
            printout.faults.extend(rest.iter().map(brief));
        }
        Ok(if tree.errors().is_empty() { Verdict::Sentence } else { Verdict::Faulty })
    }

    /// An error as the generated parser draws it, and a note if the file's form is to blame.
    fn draw(&self, error: &ll1_rt::Error, name: &str, text: &str) -> String {
        let drawn = error.render(name, text);
        let excerpt = drawn.split_once('\n').map_or("", |(_, rest)| rest.trim_end());
        let heading = self.fault_colour.error(&error.message().to_string());
        let note = match error.found().and_then(|found| found.chars().next()) {
            Some('\r') => {
                "\n  = note: the line ends in CRLF, and the grammar takes no \"\\r\" here"
            }
            Some('\0') => "\n  = note: for UTF-16 without a byte-order mark, use `--encoding`",
            _ => "",
        };
        format!("{heading}\n{excerpt}{note}")
    }
}
