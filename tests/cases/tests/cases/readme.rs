//! The README shows the demo as it is, and the gallery as long as it is.

use std::fs;
use std::path::Path;

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)).unwrap()
}

#[test]
fn the_first_screen_is_the_demo() {
    let readme = read("README.md");
    assert!(readme.contains(&read("demo-calculator/calc.ll")));
    let demo = read("demo-calculator/build.rs") + &read("demo-calculator/src/main.rs");
    let shown = readme.split("```rust demo\n").nth(1).unwrap().split("```").next().unwrap();
    for line in shown.lines().filter(|line| !line.starts_with("//")) {
        assert!(demo.contains(line), "{line}");
    }
}

#[test]
fn the_gallery_has_the_stated_lengths() {
    for name in ["json", "lua", "toml", "graphql", "python"] {
        let lines = read(&format!("grammars/{name}.ll")).lines().count();
        let row = format!("(grammars/{name}.ll) | {lines} |");
        assert!(read("README.md").contains(&row), "{row}");
    }
}
