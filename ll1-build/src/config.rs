//! What a build script calls: finds the grammar, runs the pipeline, and talks to Cargo.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{env, fs};

use anyhow::{Context as _, Result, anyhow, bail};

use crate::diagnostic::Diagnostics;
use crate::emit::{Files, UserCode};
use crate::source::{Source, Sources};
use crate::{output, pipeline};

/// How to compile a grammar, where [`compile`](crate::compile) does not fit.
///
/// ```no_run
/// ll1_build::Config::new().deny_warnings(true).compile("calc.ll")?;
/// # Ok::<(), anyhow::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Config {
    out_dir: Option<PathBuf>,
    deny_warnings: bool,
    cargo_directives: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

impl Config {
    /// The settings that [`compile`](crate::compile) uses.
    pub fn new() -> Self {
        Self { out_dir: None, deny_warnings: false, cargo_directives: true }
    }

    /// Sets the folder to write to. The default is Cargo's `OUT_DIR`.
    pub fn out_dir(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.out_dir = Some(path.as_ref().to_owned());
        self
    }

    /// Sets whether a warning fails the build. By default it does not.
    pub fn deny_warnings(&mut self, deny: bool) -> &mut Self {
        self.deny_warnings = deny;
        self
    }

    /// Sets whether to tell Cargo of the files read, the warnings and the faults. The default is to.
    /// Without that, nothing is printed.
    pub fn cargo_directives(&mut self, print: bool) -> &mut Self {
        self.cargo_directives = print;
        self
    }

    /// Generates the parser for a grammar, as [`compile`](crate::compile) does.
    ///
    /// # Errors
    ///
    /// If the grammar has faults, or a file cannot be read or written. The text of the error is the
    /// faults as they are drawn, each with its `file:line:column`.
    pub fn compile(&self, path: impl AsRef<Path>) -> Result<()> {
        let outcome = self.try_compile(path.as_ref());
        if let Err(error) = &outcome {
            self.tell_lines("error", &format!("{error:#}"));
        }
        outcome
    }

    fn try_compile(&self, path: &Path) -> Result<()> {
        let out_dir = self.out_dir.clone().or_else(|| env::var_os("OUT_DIR").map(PathBuf::from));
        let out_dir = out_dir.context(
            "`OUT_DIR` is not set: call this from a build script, or set `Config::out_dir`",
        )?;
        let stem = path.file_stem().and_then(|stem| stem.to_str());
        let stem = stem
            .with_context(|| format!("`{}` is not the name of a grammar file", path.display()))?;
        let parser = out_dir.join(format!("{stem}.rs"));
        let source = self.read(path).inspect_err(|_| output::discard(&parser))?;
        claim(&parser, &source)?;

        let files = pipeline::with_stack(|| self.generate(source, stem))?
            .inspect_err(|_| output::discard(&parser))?;
        fs::create_dir_all(&out_dir)
            .with_context(|| format!("cannot create `{}`", out_dir.display()))?;
        for (name, text) in files {
            let path = out_dir.join(name);
            output::write(&path, &text)
                .with_context(|| format!("cannot write `{}`", path.display()))
                .inspect_err(|_| output::discard(&parser))?;
        }
        Ok(())
    }

    fn read(&self, path: &Path) -> Result<Source> {
        let root = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default();
        let is_bare = path.components().count() == 1;
        let folders = if is_bare { &["", "src", "grammars"][..] } else { &[""] };
        let names: Vec<_> = folders.iter().map(|folder| Path::new(folder).join(path)).collect();
        let Some(name) = names.iter().find(|name| root.join(name).is_file()) else {
            let also = if is_bare { ", nor in `src` or `grammars` there" } else { "" };
            let root = if root.as_os_str().is_empty() { Path::new(".") } else { &root };
            bail!("there is no grammar `{}` in `{}`{also}", path.display(), root.display());
        };
        let path = root.join(name);
        let bytes = fs::read(&path).with_context(|| format!("cannot read `{}`", name.display()))?;
        Ok(Source::new(name, path, &bytes))
    }

    fn generate(&self, source: Source, stem: &str) -> Result<Files> {
        let (mut sources, mut diagnostics) = (Sources::new(source), Diagnostics::default());
        let files = pipeline::check(&mut sources, &mut diagnostics).and_then(|checked| {
            checked.generate(&sources, stem, UserCode::InPlace, &mut diagnostics)
        });
        for path in sources.files().iter().map(|source| &source.path).chain(&sources.missing) {
            self.tell_lines("rerun-if-changed", &path.to_string_lossy());
        }
        let report = diagnostics.render(&sources, false);
        match files {
            Err(_) => Err(anyhow!(report)),
            Ok(_) if self.deny_warnings && !report.is_empty() => {
                bail!("{report}\n\nerror: warnings are denied")
            }
            Ok(files) => {
                self.tell_lines("warning", &report);
                Ok(files)
            }
        }
    }

    /// A directive holds one line.
    fn tell_lines(&self, directive: &str, text: &str) {
        if self.cargo_directives {
            text.lines().for_each(|line| println!("cargo::{directive}={line}"));
        }
    }
}

/// Refuses a second grammar that would overwrite the parser of a first.
fn claim(parser: &Path, source: &Source) -> Result<()> {
    static CLAIMS: Mutex<BTreeMap<String, (PathBuf, PathBuf)>> = Mutex::new(BTreeMap::new());
    let identity = source.path.canonicalize().unwrap_or_else(|_| source.path.clone());
    // Some file systems do not tell letter cases apart.
    let key = std::path::absolute(parser)
        .unwrap_or_else(|_| parser.to_owned())
        .to_string_lossy()
        .to_lowercase();
    let mut claims = CLAIMS.lock().unwrap_or_else(PoisonError::into_inner);
    let (first, name) =
        claims.entry(key).or_insert_with(|| (identity.clone(), source.name.clone()));
    if *first != identity {
        let file = parser.file_name().unwrap_or_default().display();
        bail!(
            "`{}` and `{}` would both be written to `{file}`: rename one, or give it another `out_dir`",
            name.display(),
            source.name.display()
        );
    }
    Ok(())
}
