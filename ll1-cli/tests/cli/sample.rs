//! `ll1 sample`.

use std::collections::BTreeSet;

use crate::desk::{CALCULATOR, Desk, project_file};

/// The sentences of a run without `-n`, which all have to parse, with no alternative left out.
fn sentences(desk: &Desk) -> Vec<String> {
    let ran = desk.run("sample g.ll --seed 1 --json");
    assert_eq!((ran.code, &*ran.err), (0, ""));
    let texts: Vec<_> = ran.lines().iter().map(|it| it.as_str().unwrap().to_owned()).collect();
    assert!(texts.len() >= 10);
    for (text, line) in texts.iter().zip(desk.parse_all("g.ll --quiet", &texts)) {
        assert_eq!(line["ok"], true, "{text}");
    }
    texts
}

#[test]
fn the_gallery() {
    for name in ["graphql", "json", "lua", "python", "toml"] {
        sentences(&Desk::new(&project_file(&format!("grammars/{name}.ll"))));
    }
}

#[test]
fn every_kind_of_token() {
    let grammars = [
        r#"token A = /\[(=*)\[/ until "]$1]";  token B = "/*" nested "*/";  s = A B;"#,
        r#"token HERE = /<<([A-Z]+)\n/ until "\n$1\n";  s = HERE+;"#,
        r#"token GREEK = /\p{Greek}+/;  token BELL = /\x07/;  s = GREEK BELL;"#,
        r##"skip NOTE = /#[a-z]*;/;  token WORD = /[a-z]+/;  s = WORD WORD;"##,
        r#"skip S = / /;  token ID = /[ab]/;  s = "a" ID;"#,
        r#"skip S = / /;  token ID = /[a-z]+/;  raw token TEXT = /[^'{]+/;
           s = "say" ID "'" (TEXT | "{" s "}")* "'";"#,
        r#"skip S = / /;  layout NL IN OUT except "(" ")";  s = ("x" NL | "(" ")" NL IN s OUT)+;"#,
        r#"skip S = / /;  precedence e { nonassoc "<"; }  e = e "<" e | "x";"#,
    ];
    for grammar in grammars {
        sentences(&Desk::new(grammar));
    }
}

#[test]
fn a_rare_alternative_is_found() {
    let rule = |n| format!("r{n} = \"a{n}\" | \"b{n}\" | \"c{n}\" r{};\n", n + 1);
    let rules: String = (0..40).map(rule).collect();
    let texts = sentences(&Desk::new(&format!("skip S = / /;\n{rules}r40 = \"end\";")));
    let words: BTreeSet<_> = texts.iter().flat_map(|text| text.split(' ')).collect();
    assert_eq!(words.len(), 3 * 40 + 1);
}

#[test]
fn the_seed_decides() {
    let desk = Desk::new(&project_file(CALCULATOR));
    let [a, b, c] = [1, 1, 2].map(|seed| desk.run(&format!("sample g.ll -n 7 --seed {seed}")).ok());
    assert_eq!(a.lines().count(), 7);
    assert!(a == b && a != c);
}

#[test]
fn it_starts_where_it_is_told() {
    let desk = Desk::new(r#"pub a = "a" c; pub b = "b" c; c = "c";"#);
    assert_eq!(desk.run("sample g.ll -n 2 --start b").ok(), "bc\nbc\n");
}

#[test]
fn what_is_left_out_is_named() {
    let too_few = Desk::new(r#"s = "a" | "b";"#).run("sample g.ll -n 1");
    assert!(too_few.err.contains("without `-n`"), "{}", too_few.err);
    let unlexable = Desk::new(r#"s = "a" "a" | "aa" "b";"#).run("sample g.ll -n 1");
    assert_eq!(unlexable.out, "aab\n");
    assert!(unlexable.err.starts_with(r#"warning: no sentence uses `s = "a" "a"`"#));
}

#[test]
fn it_ends_where_sentences_are_exponentially_long() {
    let rules: String = (0..70).map(|n| format!("r{n} = r{0} r{0};\n", n + 1)).collect();
    let ran = Desk::new(&format!("{rules}r70 = \"a\";")).run("sample g.ll");
    assert_eq!(ran.code, 1);
    assert!(ran.err.contains("found no sentence of `r0`"), "{}", ran.err);
}
