//! GraphQL, September 2025 edition, from `graphql.ll`: a recogniser, and a lossless tree.
//!
//! ```
//! use ll1_grammars::graphql::parse_document;
//!
//! assert!(parse_document("query query { type(on: $input) }").is_ok());
//! assert!(parse_document("fragment on on User { id }").is_err());
//! ```

include!(concat!(env!("OUT_DIR"), "/graphql.rs"));
