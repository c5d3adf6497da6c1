//! The syntax of TOML 1.0, from `toml.ll`: a recogniser, and a lossless tree.
//!
//! ```
//! use ll1_grammars::toml::tree_toml;
//!
//! let sexp = r#"(toml (keyval (key "1" "." "5") "=" (float "1.5")))"#;
//! assert_eq!(tree_toml("1.5 = 1.5").sexp(), sexp);
//! ```

include!(concat!(env!("OUT_DIR"), "/toml.rs"));
