//! `user-generate GRAMMAR OUT_DIR` compiles the grammar, and prints the seconds that it took.

use std::path::PathBuf;
use std::time::Instant;

fn main() -> ll1_build::Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [grammar, out_dir] = arguments.as_slice() else {
        eprintln!("usage: user-generate GRAMMAR OUT_DIR");
        std::process::exit(2);
    };
    let start = Instant::now();
    ll1_build::Config::new().out_dir(out_dir).cargo_directives(false).compile(grammar)?;
    println!("{}", start.elapsed().as_secs_f64());
    Ok(())
}
