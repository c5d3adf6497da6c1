//! Python 3.8, from `python.ll`: a recogniser, and a lossless tree.
//!
//! ```
//! use ll1_grammars::python::parse_file_input;
//!
//! assert!(parse_file_input("if ready:\n    go()\n").is_ok());
//! assert_eq!(parse_file_input("if ready:\ngo()\n").unwrap_err().line(), 2);
//! ```

include!(concat!(env!("OUT_DIR"), "/python.rs"));
