fn main() -> ll1_build::Result<()> {
    ll1_build::compile("recogniser.ll")?;
    ll1_build::compile("reworded.ll")?;
    ll1_build::compile("tree.ll")?;
    ll1_build::compile("values.ll")
}
