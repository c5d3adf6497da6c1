//! Follows the pages under `docs/` as a reader would, and checks all the output that they show.
//!
//! A fence such as `ll sum.ll` is a file to save. In a `console` fence, a line with `$` is run, and
//! the lines below it are what it prints. `LL1_BLESS=1` writes the real output into the pages.

use std::{env, fs};

use crate::desk::{Desk, project_file, workspace};

/// Runs `ll1 …`, `echo '…' | ll1 …` or `cargo run -q -- '…'`.
fn run(desk: &Desk, line: &str) -> String {
    let piped = line.strip_prefix("echo '").and_then(|rest| rest.split_once("' | ll1 "));
    let ran = if let Some((input, words)) = piped {
        desk.feed(words, format!("{input}\n"))
    } else if let Some(argument) = line.strip_prefix("cargo run -q -- ") {
        desk.cargo_run(&[argument.trim_matches('\'')])
    } else {
        desk.run(line.strip_prefix("ll1 ").unwrap_or_else(|| panic!("cannot run `{line}`")))
    };
    ran.out + &ran.err
}

fn follow(path: &str) {
    let (page, desk) = (project_file(path).replace("\r\n", "\n"), Desk::empty());
    let checkout = workspace().to_str().unwrap().replace('\\', "/");
    let (mut real, mut commands) = (Vec::new(), 0);
    for (number, piece) in page.split("```").enumerate() {
        let (info, body) = piece.split_once('\n').filter(|_| number % 2 == 1).unwrap_or_default();
        if let Some((_, name)) = info.split_once(' ') {
            desk.write(name, body.replace("../ll1/", &format!("{checkout}/")));
        }
        real.push(if info == "console" {
            let lines = body.lines().filter_map(|line| line.strip_prefix("$ "));
            commands += lines.clone().count();
            lines.fold("console\n".into(), |text, line| {
                format!("{text}$ {line}\n{}", run(&desk, line))
            })
        } else {
            piece.to_owned()
        });
    }
    assert!(commands > 5, "{path} has only {commands} commands");
    if env::var_os("LL1_BLESS").is_some() {
        return fs::write(workspace().join(path), real.join("```")).unwrap();
    }
    for (shown, real) in page.split("```").zip(real) {
        assert!(shown == real, "{path} shows\n{shown}\nbut the output is\n{real}");
    }
}

#[test]
fn the_reference() {
    follow("docs/command.md");
}

#[test]
fn the_tutorial() {
    follow("docs/tutorial.md");
}

#[test]
fn the_reference_has_every_subcommand_and_option() {
    let (page, desk) = (project_file("docs/command.md"), Desk::empty());
    let help = desk.run("--help").ok();
    let listing = help.split_once("Commands:\n").unwrap().1.lines();
    let names = listing.map_while(|line| line.split_whitespace().next());
    for name in names.filter(|&name| name != "help") {
        let (_, section) = page.split_once(&format!("\n## {name}\n")).expect(name);
        let section = section.split("\n## ").next().unwrap();
        let help = desk.run(&format!("{name} --help")).ok();
        let (options, _) = help.split_once("Examples:").expect(name);
        for option in options.split_whitespace().filter(|word| word.starts_with("--")) {
            assert!(option == "--help" || section.contains(option), "{name} {option}");
        }
    }
}
