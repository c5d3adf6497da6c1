fn main() -> ll1_build::Result<()> {
    ll1_build::compile("../../ours/recogniser.ll")
}
