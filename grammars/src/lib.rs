//! Grammars of real languages, each compiled and tested.
