//! Every diagnostic, as it is drawn.

use ll1_cases::pages;

use crate::{compile, generate};

/// A page of the docs shows the drawing itself. For the others it is a snapshot.
#[test]
fn faulty_examples_are_refused_as_shown() {
    let faulty: Vec<_> =
        pages::examples().unwrap().into_iter().filter(|example| example.is_faulty).collect();
    assert!(faulty.len() > 30);
    let mut snapshot = String::new();
    for example in faulty {
        let folder = tempfile::tempdir().unwrap();
        example.write_to(folder.path()).unwrap();
        let drawing = compile(folder.path()).expect_err(&example.name);
        match example.drawing {
            Some(shown) => {
                assert!(shown.trim_end() == drawing, "{} gives:\n{drawing}", example.name)
            }
            None => snapshot += &format!("======== {}\n{drawing}\n\n", example.name),
        }
    }
    insta::assert_snapshot!(snapshot);
}

const PLAIN: &str = "// größe\ntoken INT = /[0-9]+/;\ns -> usize = n:INT {\n    n.len()\n};\n";

#[test]
fn the_encoding_and_the_line_ends_change_nothing() {
    let windows = format!("\u{FEFF}{}", PLAIN.replace('\n', "\r\n"));
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let wanted = generate(PLAIN).unwrap();
    for bytes in [windows.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        assert_eq!(generate(bytes).unwrap(), wanted);
    }
}

#[test]
fn other_encodings_are_refused_at_the_first_bad_byte() {
    let latin1: Vec<u8> = PLAIN.chars().map(|c| c as u8).collect();
    let unmarked: Vec<u8> = PLAIN.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (bytes, place) in [(latin1, "example.ll:1:6"), (unmarked, "example.ll:1:2")] {
        let fault = generate(bytes).unwrap_err();
        assert!(fault.contains("not UTF-8") && fault.contains(place), "{fault}");
    }
}
