//! The ways in which a subcommand fails, and their exit codes.

use std::io;
use std::path::Path;

use ll1_build::stages::Reported;

pub type Result<T = ()> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// A grammar or an input has a fault. The message is `None` if it has been shown.
    Fault(Option<String>),
    /// The command line is wrong, or a file cannot be read or written.
    Usage(Option<String>),
    /// Standard output takes no more.
    Output(io::Error),
}

impl Failure {
    pub fn usage(message: impl Into<String>) -> Self {
        Self::Usage(Some(message.into()))
    }

    /// `verb` is what could not be done to the file.
    pub fn file(verb: &str, path: &Path, cause: &io::Error) -> Self {
        Self::usage(format!("cannot {verb} `{}`: {cause}", path.display()))
    }

    /// The exit code, and what is still to be said.
    pub fn verdict(self) -> (u8, Option<String>) {
        match self {
            Self::Fault(message) => (1, message),
            Self::Usage(message) => (2, message),
            // The reader, such as `head`, has all that it wants.
            Self::Output(cause) if cause.kind() == io::ErrorKind::BrokenPipe => (0, None),
            Self::Output(cause) => (2, Some(format!("cannot write the output: {cause}"))),
        }
    }
}

impl From<Reported> for Failure {
    fn from(_: Reported) -> Self {
        Self::Fault(None)
    }
}

impl From<io::Error> for Failure {
    fn from(cause: io::Error) -> Self {
        Self::Output(cause)
    }
}
