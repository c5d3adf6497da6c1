//! Small grammars and the examples of the docs, compiled and run.
