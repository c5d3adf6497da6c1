//! What the actions of the random grammars call. Their values spell the tree that made them.

use ll1_rt::{Span, Spanned};

/// The `context` of a parse.
#[derive(Debug, Default)]
pub struct Log {
    /// One for each action that ran.
    pub entries: Vec<String>,
    /// The fallible action with this entry fails.
    pub doomed: Option<String>,
}

impl Log {
    pub fn run<T: Make>(&mut self, name: &str, span: Span, arguments: &[&dyn Spell]) -> T {
        let entry = format!("{name}@{:?}{{{}}}", span.start..span.end, joined(arguments));
        self.entries.push(entry.clone());
        T::make(&entry)
    }

    pub fn attempt<T: Make>(
        &mut self,
        name: &str,
        span: Span,
        arguments: &[&dyn Spell],
    ) -> Result<T, String> {
        let value = self.run(name, span, arguments);
        match &self.doomed {
            Some(doomed) if self.entries.last() == Some(doomed) => Err(doomed.clone()),
            _ => Ok(value),
        }
    }
}

/// Different types, none of them `Clone`, `Default` or `Debug`.
pub struct Own<const N: usize>(String);

pub trait Spell {
    fn spell(&self) -> String;
}

/// A type that an action can give.
pub trait Make {
    fn make(entry: &str) -> Self;
}

fn joined(values: &[&dyn Spell]) -> String {
    values.iter().map(|value| value.spell()).collect::<Vec<_>>().join(", ")
}

impl<T: Spell> Spell for Spanned<T> {
    fn spell(&self) -> String {
        format!("{}@{:?}", self.value.spell(), self.span.start..self.span.end)
    }
}

macro_rules! values {
    ($([$($generics:tt)*] $ty:ty, |$value:pat_param| $spell:expr, |$entry:pat_param| $make:expr;)*) => {$(
        impl<$($generics)*> Spell for $ty {
            fn spell(&self) -> String {
                let $value = self;
                $spell
            }
        }

        impl<$($generics)*> Make for $ty {
            fn make($entry: &str) -> Self {
                $make
            }
        }
    )*};
}

values! {
    [] (), |()| "()".to_owned(), |_| {};
    [] &str, |text| format!("'{text}'"), |entry| entry.to_owned().leak();
    [const N: usize] Own<N>, |own| own.0.clone(), |entry| Own(entry.to_owned());
    [T: Spell + Make] Option<T>,
        |option| option.as_ref().map_or("None".to_owned(), |it| format!("Some({})", it.spell())),
        |entry| Some(T::make(entry));
    [T: Spell + Make] Vec<T>,
        |items| format!("[{}]", items.iter().map(T::spell).collect::<Vec<_>>().join(", ")),
        |entry| vec![T::make(entry)];
}

macro_rules! tuples {
    ($(($($name:ident $ty:ident),*))*) => {$(
        values! {
            [A: Spell + Make, $($ty: Spell + Make),*] (A, $($ty),*),
                |(a, $($name),*)| format!("({})", joined(&[a, $($name),*])),
                |entry| (A::make(entry), $($ty::make("")),*);
        }
    )*};
}

tuples! { (b B) (b B, c C) (b B, c C, d D) (b B, c C, d D, e E) (b B, c C, d D, e E, f F) }
