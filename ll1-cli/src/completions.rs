//! `ll1 completions`: a script that teaches a shell this command.

use std::io::Write;

use clap_complete::Shell;

use crate::console::Console;
use crate::failure::Result;

/// Print a script that completes this command in a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  source <(ll1 completions bash)
  ll1 completions fish > ~/.config/fish/completions/ll1.fish")]
pub struct Args {
    /// The shell
    shell: Shell,
}

pub fn run(args: &Args, mut command: clap::Command, console: &mut Console) -> Result {
    // clap_complete panics if it cannot write, so it gets no pipe.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "ll1", &mut script);
    Ok(console.write_all(&script)?)
}
