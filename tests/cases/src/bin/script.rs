//! A build script that compiles its arguments and drops the results, for tests of what Cargo is told.

fn main() {
    for grammar in std::env::args_os().skip(1) {
        _ = ll1_build::compile(grammar);
    }
}
