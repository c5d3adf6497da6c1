//! Builds and runs the small programs in `users/`, which stand for a user's project.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use tempfile::tempdir;

/// The folder of this workspace.
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Downloads what the builds need, so that none is timed on the network.
pub fn fetch() -> Result<()> {
    output(&mut cargo("fetch")).map(drop)
}

/// The seconds that a debug build of `package` and its dependencies takes from nothing.
pub fn clean_build(package: &str) -> Result<f64> {
    let target = tempdir()?;
    let start = Instant::now();
    // A wrapper such as sccache would answer from its cache.
    output(build(package, target.path()).env("RUSTC_WRAPPER", ""))?;
    Ok(start.elapsed().as_secs_f64())
}

/// The bytes in the stripped release binary of `package`.
pub fn stripped_size(package: &str) -> Result<u64> {
    let mut build = build(package, &kept_target());
    output(build.args(["--release", "--config", "profile.release.strip=true"]))?;
    Ok(binary("release", package).metadata()?.len())
}

/// ll1's generator, unoptimised as it is in a build script.
pub struct Generator(PathBuf);

impl Generator {
    pub fn build() -> Result<Generator> {
        const PACKAGE: &str = "user-generate";
        output(&mut build(PACKAGE, &kept_target()))?;
        Ok(Generator(binary("debug", PACKAGE)))
    }

    /// The seconds that `ll1_build::Config::compile` takes on `grammar`.
    pub fn time(&self, grammar: &Path) -> Result<f64> {
        let out_dir = tempdir()?;
        let seconds = output(Command::new(&self.0).args([grammar, out_dir.path()]))?;
        Ok(seconds.trim().parse()?)
    }
}

/// Where builds go that are not timed, and so may reuse earlier work.
fn kept_target() -> PathBuf {
    Path::new(ROOT).join("target").join("users")
}

fn binary(profile: &str, package: &str) -> PathBuf {
    let name = format!("{package}{EXE_SUFFIX}");
    kept_target().join(profile).join(name)
}

fn build(package: &str, target: &Path) -> Command {
    let mut command = cargo("build");
    command.args(["--package", package, "--target-dir"]).arg(target);
    command
}

fn cargo(verb: &str) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(ROOT).args([verb, "--quiet"]);
    command
}

fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} failed:\n{complaint}");
    Ok(String::from_utf8(output.stdout)?)
}
