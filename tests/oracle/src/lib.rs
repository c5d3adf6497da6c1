//! Checks ll1 against independent parsers, on seeded random grammars.
