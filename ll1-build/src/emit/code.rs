//! Statements with explicit jumps, and how they are printed as a person would write them.
//!
//! Every path through a list of [`Stmt`] ends in a jump. The printer knows where control would go
//! anyway, and leaves such jumps out: that turns labelled blocks into plain expressions, and loops
//! into `while`.

use std::collections::{HashMap, HashSet};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(usize);

#[derive(Debug)]
pub enum Stmt {
    Let(Ident, TokenStream),
    /// A whole statement or item.
    Plain(TokenStream),
    Match {
        on: TokenStream,
        arms: Vec<Arm>,
    },
    Loop(Label, Vec<Stmt>),
    /// Declares the variables, from the values with which it is left.
    Block(Label, Vec<Ident>, Vec<Stmt>),
    Break(Label, Vec<Ident>),
    /// Assigns each second variable to its first, and starts the next round.
    Continue(Label, Vec<(Ident, Ident)>),
    Return(TokenStream),
}

#[derive(Debug)]
pub struct Arm {
    pub pattern: Pattern,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub enum Pattern {
    Otherwise,
    /// One value, with which `==` works.
    Value(TokenStream),
    /// A pattern that binds nothing.
    Test(TokenStream),
    /// A function that tells whether the value is one of many.
    Predicate(Ident),
    /// A pattern that may bind variables.
    Binding(TokenStream),
}

/// The names and labels of one function, and what has been learnt of them.
#[derive(Debug, Default)]
pub struct Scope {
    counts: HashMap<String, usize>,
    labels: usize,
    /// Variables that are assigned after they are declared.
    pub mutable: HashSet<Ident>,
    /// For a block, which of the values of a `Break` it takes. The others stay where they are.
    pub taken: HashMap<Label, Vec<bool>>,
    used_labels: HashSet<Label>,
}

/// Where control goes at the end of a list of statements.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Function,
    Block(Label),
    Loop(Label),
}

#[derive(Clone, Copy)]
struct Setting {
    end: End,
    /// The loop that a bare `break` or `continue` means, and the block that it ends with it.
    innermost: Option<(Label, Option<Label>)>,
}

impl Scope {
    /// A new variable, such as `term_2`.
    pub fn variable(&mut self, stem: &str) -> Ident {
        let count = self.counts.entry(stem.to_owned()).or_default();
        *count += 1;
        format_ident!("{stem}_{count}")
    }

    /// A new variable for the same kind of thing as another.
    pub fn variable_like(&mut self, other: &Ident) -> Ident {
        let name = other.to_string();
        self.variable(name.rsplit_once('_').map_or(&name, |(stem, _)| stem))
    }

    pub fn label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels)
    }

    /// The body of a function, without its braces.
    pub fn print(mut self, body: &[Stmt]) -> TokenStream {
        self.list(body, Setting { end: End::Function, innermost: None })
    }

    fn list(&mut self, statements: &[Stmt], setting: Setting) -> TokenStream {
        let mut out = TokenStream::new();
        self.list_into(statements, setting, &mut out);
        out
    }

    fn list_into(&mut self, statements: &[Stmt], setting: Setting, out: &mut TokenStream) {
        let mut rest = statements;
        while let [statement, later @ ..] = rest {
            rest = later;
            match statement {
                // A value that only goes into the jump needs no name.
                Stmt::Let(name, value) if matches!(later, [jump] if self.values(jump) == [name]) => {
                    return self.jump(&later[0], Some(value.clone()), setting, out);
                }
                Stmt::Let(name, value) => {
                    let name = self.declared(name);
                    out.extend(quote!(let #name = #value;));
                }
                Stmt::Plain(code) => code.to_tokens(out),
                Stmt::Match { on, arms } => self.branch(on, arms, setting, out),
                Stmt::Loop(label, body) => self.repeat(*label, body, setting, out),
                Stmt::Block(label, names, body) => self.block(*label, names, body, out),
                Stmt::Break(..) | Stmt::Continue(..) | Stmt::Return(_) => {
                    self.jump(statement, None, setting, out)
                }
            }
        }
    }

    /// A variable as it is declared: with `mut` if it needs that.
    pub fn declared(&self, name: &Ident) -> TokenStream {
        if self.mutable.contains(name) { quote!(mut #name) } else { quote!(#name) }
    }

    /// The variables that a jump carries.
    fn values<'a>(&self, jump: &'a Stmt) -> Vec<&'a Ident> {
        match jump {
            Stmt::Break(label, values) => {
                let is_taken = |at: usize| self.taken.get(label).is_none_or(|taken| taken[at]);
                values
                    .iter()
                    .enumerate()
                    .filter(|&(at, _)| is_taken(at))
                    .map(|(_, value)| value)
                    .collect()
            }
            Stmt::Continue(_, moves) => moves.iter().map(|(_, value)| value).collect(),
            _ => Vec::new(),
        }
    }

    fn jump(
        &mut self,
        jump: &Stmt,
        value: Option<TokenStream>,
        setting: Setting,
        out: &mut TokenStream,
    ) {
        let value = value.unwrap_or_else(|| tuple(&self.values(jump)));
        out.extend(match *jump {
            Stmt::Return(ref value) if setting.end == End::Function => value.clone(),
            Stmt::Return(ref value) => quote!(return #value;),
            Stmt::Break(label, _) if setting.end == End::Block(label) => value,
            Stmt::Break(label, _) => {
                let label = self.mention(label, setting.innermost.and_then(|(_, block)| block));
                quote!(break #label #value;)
            }
            Stmt::Continue(label, ref moves) => {
                let targets = tuple(&moves.iter().map(|(target, _)| target).collect::<Vec<_>>());
                let assignment = (!moves.is_empty()).then(|| quote!(#targets = #value;));
                let next_round = (setting.end != End::Loop(label)).then(|| {
                    let label =
                        self.mention(label, setting.innermost.map(|(innermost, _)| innermost));
                    quote!(continue #label;)
                });
                quote!(#assignment #next_round)
            }
            _ => TokenStream::new(),
        });
    }

    /// The label for a jump, unless a bare one goes there.
    fn mention(&mut self, label: Label, bare: Option<Label>) -> Option<syn::Lifetime> {
        (bare != Some(label)).then(|| {
            self.used_labels.insert(label);
            lifetime(label)
        })
    }

    fn heading(&self, label: Label) -> Option<TokenStream> {
        let name = self.used_labels.contains(&label).then(|| lifetime(label))?;
        Some(quote!(#name:))
    }

    fn block(&mut self, label: Label, names: &[Ident], body: &[Stmt], out: &mut TokenStream) {
        // Rust allows no bare jump out of a labelled block, and this one may turn out to be labelled.
        let code = self.list(body, Setting { end: End::Block(label), innermost: None });
        let heading = self.heading(label);
        let is_expression = matches!(body, [Stmt::Match { arms, .. }] if guard(arms).is_none());
        let pattern = tuple(&names.iter().map(|name| self.declared(name)).collect::<Vec<_>>());
        out.extend(match heading {
            None if names.is_empty() => code,
            Some(heading) if names.is_empty() => quote!(#heading { #code }),
            None if is_expression => quote!(let #pattern = #code;),
            heading => quote!(let #pattern = #heading { #code };),
        });
    }

    fn repeat(&mut self, label: Label, body: &[Stmt], setting: Setting, out: &mut TokenStream) {
        let is_straight_exit = |body: &[Stmt]| {
            body.iter().all(|each| {
                matches!(each, Stmt::Let(..) | Stmt::Plain(_) | Stmt::Break(..) | Stmt::Return(_))
            })
        };
        if let [Stmt::Match { on, arms }] = body
            && let Some((test, round, exit)) =
                two_ways(on, arms, true).filter(|(.., exit)| is_straight_exit(exit))
        {
            let round =
                self.list(round, Setting { end: End::Loop(label), innermost: Some((label, None)) });
            let heading = self.heading(label);
            out.extend(quote!(#heading while #test { #round }));
            return self.list_into(exit, setting, out);
        }
        let block = if let End::Block(block) = setting.end { Some(block) } else { None };
        let body =
            self.list(body, Setting { end: End::Loop(label), innermost: Some((label, block)) });
        let heading = self.heading(label);
        out.extend(quote!(#heading loop { #body }));
    }

    fn branch(&mut self, on: &TokenStream, arms: &[Arm], setting: Setting, out: &mut TokenStream) {
        if let (Some(value), Some((test, body, _))) = (guard(arms), two_ways(on, arms, false)) {
            out.extend(quote!(if #test { return #value; }));
            self.list_into(body, setting, out);
        } else if let Some((test, yes, no)) = two_ways(on, arms, true) {
            let (yes, no) = (self.list(yes, setting), self.list(no, setting));
            let no = (!no.is_empty()).then(|| quote!(else { #no }));
            out.extend(quote!(if #test { #yes } #no));
        } else {
            let arms = arms.iter().map(|Arm { pattern, body }| {
                let body = self.list(body, setting);
                match pattern {
                    Pattern::Otherwise => quote!(_ => { #body }),
                    Pattern::Predicate(test) => quote!(other if #test(other) => { #body }),
                    Pattern::Value(pattern)
                    | Pattern::Test(pattern)
                    | Pattern::Binding(pattern) => quote!(#pattern => { #body }),
                }
            });
            let arms: TokenStream = arms.collect();
            out.extend(quote!(match #on { #arms }));
        }
    }
}

/// What a branch returns at once unless its one test holds.
fn guard(arms: &[Arm]) -> Option<&TokenStream> {
    match arms {
        [
            Arm { pattern: Pattern::Value(_) | Pattern::Test(_) | Pattern::Predicate(_), .. },
            Arm { pattern: Pattern::Otherwise, body },
        ] => match &body[..] {
            [Stmt::Return(value)] => Some(value),
            _ => None,
        },
        _ => None,
    }
}

/// A branch as a condition that `holds` or fails for its first arm, and its two bodies.
fn two_ways<'a>(
    on: &TokenStream,
    arms: &'a [Arm],
    holds: bool,
) -> Option<(TokenStream, &'a [Stmt], &'a [Stmt])> {
    let [first, Arm { pattern: Pattern::Otherwise, body: other }] = arms else { return None };
    let test = match (&first.pattern, holds) {
        (Pattern::Value(value), true) => quote!(#on == #value),
        (Pattern::Value(value), false) => quote!(#on != #value),
        (Pattern::Predicate(test), true) => quote!(#test(#on)),
        (Pattern::Predicate(test), false) => quote!(!#test(#on)),
        (Pattern::Test(pattern), true) => quote!(matches!(#on, #pattern)),
        (Pattern::Test(pattern), false) => quote!(!matches!(#on, #pattern)),
        _ => return None,
    };
    Some((test, &first.body, other))
}

/// Nothing for no values, the value for one, and a tuple for more.
fn tuple(values: &[impl ToTokens]) -> TokenStream {
    if values.len() > 1 { quote!((#(#values),*)) } else { quote!(#(#values)*) }
}

fn lifetime(label: Label) -> syn::Lifetime {
    syn::Lifetime::new(&format!("'l{}", label.0), Span::call_site())
}

/// The value of a variable for a `return`: its expression, if the last statement declares it.
pub fn last_value(name: &Ident, statements: &mut Vec<Stmt>) -> TokenStream {
    match statements.pop_if(|last| matches!(last, Stmt::Let(declared, _) if declared == name)) {
        Some(Stmt::Let(_, value)) => value,
        _ => quote!(#name),
    }
}
