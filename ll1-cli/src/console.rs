//! Standard output for results and standard error for faults, each in colour only on a terminal.

use std::env;
use std::fmt::{self, Display};
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

use crate::failure::{Failure, Result};

pub const BOLD: Style = Style::new().bold();
pub const FAINT: Style = Style::new().dimmed();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const WARY: Style = AnsiColor::Yellow.on_default().bold();
pub const TOKEN: Style = AnsiColor::Cyan.on_default();

/// Whether one stream shows styles.
#[derive(Clone, Copy, Debug)]
pub struct Colour(pub bool);

impl Colour {
    pub fn paint<T: Display>(self, style: Style, text: T) -> Painted<T> {
        Painted(if self.0 { style } else { Style::new() }, text)
    }

    /// A message in the form that faults in a grammar have.
    pub fn error(self, message: &str) -> String {
        format!("{}: {}", self.paint(BAD, "error"), self.paint(BOLD, message))
    }

    pub fn warning(self, message: &str) -> String {
        format!("{}: {}", self.paint(WARY, "warning"), self.paint(BOLD, message))
    }

    /// Without colour nothing is stripped either: an escape in a sample is data.
    fn choice(self) -> ColorChoice {
        if self.0 { ColorChoice::Always } else { ColorChoice::AlwaysAnsi }
    }
}

pub struct Painted<T>(Style, T);

impl<T: Display> Display for Painted<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{0}{1}{0:#}", self.0, self.1)
    }
}

/// Writing to it writes to standard output.
pub struct Console {
    out: BufWriter<AutoStream<io::Stdout>>,
    pub colour: Colour,
    pub fault_colour: Colour,
}

impl Console {
    pub fn new() -> Self {
        let colour = Colour(AutoStream::choice(&io::stdout()) != ColorChoice::Never);
        let fault_colour = Colour(AutoStream::choice(&io::stderr()) != ColorChoice::Never);
        let out = BufWriter::new(AutoStream::new(io::stdout(), colour.choice()));
        Self { out, colour, fault_colour }
    }

    /// The columns that a table may take.
    pub fn width(&self) -> usize {
        let named = env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
        let measured = || Some(terminal_size::terminal_size_of(io::stdout())?.0.0.into());
        named.or_else(measured).unwrap_or(100)
    }

    /// Writes a line to standard error, after all results so far.
    pub fn complain(&mut self, text: &str) {
        // A fault of standard output comes up again in `finish`. One of standard error has
        // nowhere to go.
        _ = self.out.flush();
        _ = writeln!(AutoStream::new(io::stderr().lock(), self.fault_colour.choice()), "{text}");
    }

    pub fn finish(mut self, outcome: Result) -> ExitCode {
        let flushed = self.out.flush().map_err(Failure::Output);
        let (code, message) = outcome.and(flushed).map_or_else(Failure::verdict, |()| (0, None));
        if let Some(message) = message {
            self.complain(&self.fault_colour.error(&message));
        }
        code.into()
    }
}

impl Write for Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
