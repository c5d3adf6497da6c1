//! Generates a parser from each grammar.

fn main() -> ll1_build::Result<()> {
    for grammar in ["graphql.ll", "json.ll", "lua.ll", "python.ll", "toml.ll"] {
        ll1_build::compile(grammar)?;
    }
    Ok(())
}
