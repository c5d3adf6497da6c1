//! Turns the examples in the README, the docs and `pages/` into modules with tests.

#[path = "src/pages.rs"]
mod pages;

use std::fmt::Write as _;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> ll1_build::Result<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut modules = String::new();
    for path in pages::sources() {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    for example in pages::examples()?.into_iter().filter(|example| !example.is_faulty) {
        let (name, folder) = (&example.name, out.join(&example.name));
        let grammar = example.write_to(&folder)?;
        let mut config = ll1_build::Config::new();
        config.out_dir(&folder).cargo_directives(false).deny_warnings(true);
        config.compile(grammar).map_err(|error| error.context(format!("in the example {name}")))?;

        writeln!(modules, "/// An example.\npub mod {name} {{")?;
        writeln!(modules, "include!(concat!(env!(\"OUT_DIR\"), \"/{name}/example.rs\"));")?;
        writeln!(modules, "#[allow(unused_imports, unreachable_pub)]\npub use items::*;")?;
        writeln!(modules, "#[allow(warnings, missing_docs, clippy::pedantic)]")?;
        writeln!(modules, "mod items {{\n{}}}", example.items)?;
        for (number, test) in example.tests.iter().enumerate() {
            writeln!(modules, "#[test]\n#[allow(clippy::pedantic)]\nfn block_{number}() {{")?;
            writeln!(modules, "#[allow(unused_imports)]\nuse crate::checks::*;\n{test}}}")?;
        }
        writeln!(modules, "}}")?;
    }
    Ok(fs::write(out.join("examples.rs"), modules)?)
}
