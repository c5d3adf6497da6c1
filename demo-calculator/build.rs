//! Generates the parser from `calc.ll`.

fn main() -> ll1_build::Result<()> {
    ll1_build::compile("calc.ll")
}
