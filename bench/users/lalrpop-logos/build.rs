use std::{env, error::Error};

fn main() -> Result<(), Box<dyn Error>> {
    lalrpop::Configuration::new()
        .set_out_dir(env::var("OUT_DIR")?)
        .emit_rerun_directives(true)
        .process_file("../../peers/src/lalrpop/recogniser.lalrpop")
}
