//! Small grammars and the examples of the docs, compiled and run. [`pages`] says how to add one.
//!
//! The lints are those of a strict user, so every generated parser here is held to them.

#![forbid(unsafe_code)]
#![warn(clippy::pedantic, rust_2018_idioms, unreachable_pub)]

pub mod pages;

include!(concat!(env!("OUT_DIR"), "/examples.rs"));

/// What the tests in `pages/` may call.
#[cfg(test)]
mod checks {
    use std::fmt::{Debug, Display};

    /// The text of the error that a parse has to give.
    #[track_caller]
    pub(crate) fn fault<T: Debug, E: Display>(result: Result<T, ll1_rt::Error<E>>) -> String {
        result.expect_err("the input should be refused").to_string()
    }

    /// Runs `work` on the 1 MiB of stack that Windows gives a main thread.
    pub(crate) fn on_small_stack(work: impl FnOnce() + Send + 'static) {
        std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap();
    }

    /// The tree on one line, and where its errors are.
    pub(crate) fn recovered<K: Copy>(tree: &ll1_rt::Tree<'_, K>) -> String {
        let places =
            tree.errors().iter().map(|error| format!(" {}:{}", error.line(), error.column()));
        tree.sexp() + &places.collect::<String>()
    }
}
