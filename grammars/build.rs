//! Generates a parser from each grammar.

fn main() -> ll1_build::Result<()> {
    for grammar in ["json.ll", "lua.ll"] {
        ll1_build::compile(grammar)?;
    }
    Ok(())
}
