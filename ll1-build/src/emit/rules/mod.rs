//! One function for each rule. Groups and repetitions are written where they stand.

mod body;
mod calls;
mod chain;
mod needs;
mod shapes;
mod values;

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::rc::Rc;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::actions::Actions;
use super::code::{Pattern, Scope, Stmt};
use super::types::Module;
use super::{Context, docs};
use crate::grammar::{Grammar, TokenSet, Type, names};
use crate::rewrite::{Automata, AutomatonId, Role};
use calls::Calls;
use needs::Needs;

/// An automaton, and whether its value is to be built.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Instance {
    id: AutomatonId,
    is_wanted: bool,
}

/// What a set of functions makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Values,
    /// The tree of an input without errors. The runtime's machine takes over from any failure.
    Tree,
}

/// So many tokens are too many to list at each place that tests for them.
const LARGE: usize = 8;

struct Emitter<'a, 'cx> {
    cx: &'a Context<'cx>,
    goal: Goal,
    grammar: &'a Grammar,
    automata: &'a Automata,
    actions: &'a mut Actions<'cx>,
    /// The variables of the function that is being written.
    scope: Scope,
    calls: Calls,
    needs: HashMap<Instance, Rc<Needs>>,
    taken: names::Unique,
    functions: HashMap<Instance, Ident>,
    unwritten: VecDeque<Instance>,
    /// The loops of each chain. It has a second one only if its values are both built and dropped.
    chains: BTreeMap<usize, Vec<Rc<chain::Loop>>>,
    /// The functions that test for large sets of tokens.
    tests: HashMap<TokenSet, Ident>,
    /// Functions that belong to no one rule.
    helpers: Vec<TokenStream>,
}

/// The module of the rules, and the function of each start.
pub fn module<'cx>(
    cx: &Context<'cx>,
    goal: Goal,
    actions: &mut Actions<'cx>,
) -> (TokenStream, Vec<Ident>) {
    let (grammar, automata) = (&cx.checked.sound.grammar, &cx.checked.automata);
    let (scope, needs, taken, functions, unwritten, chains, tests, helpers) = Default::default();
    let mut emitter = Emitter {
        cx,
        goal,
        tests,
        helpers,
        grammar,
        automata,
        actions,
        scope,
        calls: Calls::new(grammar, automata),
        needs,
        taken,
        functions,
        unwritten,
        chains,
    };
    let starts = automata
        .starts
        .iter()
        .map(|&start| emitter.function_of(emitter.instance(start, true)))
        .collect();

    let mut written = BTreeMap::new();
    while let Some(instance) = emitter.unwritten.pop_front() {
        let id = instance.id;
        let key = (grammar.owner(automata[id].rule), instance);
        written.insert(key, emitter.function(instance));
    }
    let (functions, helpers) = (written.values(), &emitter.helpers);
    let (generics, error) = (cx.types.generics(), cx.types.error(Module::Parser));
    let items = quote! {
        use super::rt::{self, Step, Stop};
        #(#functions)*
        #(#helpers)*
    };
    let module = match goal {
        Goal::Values => quote! {
            /// One function for each rule. Each starts at its first token, and ends after its last.
            mod rules {
                type Cursor<#generics> = rt::Cursor<'input, lexer::Lexer, #error>;
                use super::{actions, lexer, token};
                #items
            }
        },
        Goal::Tree => quote! {
            /// The same rules, building a tree. At an error they stop, and the machine starts over.
            mod trees {
                type Cursor<'input> = rt::TreeCursor<'input, lexer::Lexer>;
                use super::{lexer, node, token};
                #items
            }
        },
    };
    (module, starts)
}

impl Emitter<'_, '_> {
    fn type_of(&self, id: AutomatonId) -> &Type {
        const NO_VALUE: &Type = &Type::UNIT;
        if self.goal == Goal::Tree { NO_VALUE } else { &self.grammar[self.automata[id].rule].ty }
    }

    /// A named rule builds its value even for a caller that drops it, unless that would allocate. A
    /// group does not: where nothing uses its value, its alternatives may differ in type.
    fn instance(&self, id: AutomatonId, is_needed: bool) -> Instance {
        let rule = self.automata[id].rule;
        let is_cheap = self.grammar[rule].is_named() && !self.calls.builds_list[rule.index()];
        Instance { id, is_wanted: (is_needed || is_cheap) && *self.type_of(id) != Type::UNIT }
    }

    fn needs(&mut self, instance: Instance) -> Rc<Needs> {
        let new = || {
            Rc::new(Needs::new(self.cx, self.goal, &self.automata[instance.id], instance.is_wanted))
        };
        Rc::clone(self.needs.entry(instance).or_insert_with(new))
    }

    /// The name that the user would look for.
    fn stem(&self, id: AutomatonId) -> String {
        let rule = self.automata[id].rule;
        let owner =
            names::snake(self.grammar[self.grammar.owner(rule)].own_name().unwrap_or_default());
        match self.automata[id].role {
            Role::Whole if self.grammar[rule].is_named() => owner,
            Role::Whole => format!("{owner}_part"),
            Role::Level(level) => format!("{owner}_level_{}", level + 1),
            Role::Operand => format!("{owner}_operand"),
        }
    }

    fn function_of(&mut self, instance: Instance) -> Ident {
        if let Some(name) = self.functions.get(&instance) {
            return name.clone();
        }
        let verb = if instance.is_wanted || *self.type_of(instance.id) == Type::UNIT {
            "parse"
        } else {
            "skip"
        };
        let name =
            format_ident!("{}", self.taken.take(format!("{verb}_{}", self.stem(instance.id))));
        self.functions.insert(instance, name.clone());
        self.unwritten.push_back(instance);
        name
    }

    fn result_type(&self, instance: Instance) -> Type {
        if instance.is_wanted { self.type_of(instance.id).clone() } else { Type::UNIT }
    }

    /// The lifetimes that every function has.
    fn generics(&self) -> TokenStream {
        if self.goal == Goal::Tree { quote!('input) } else { self.cx.types.generics() }
    }

    fn context(&self) -> Option<TokenStream> {
        self.cx.types.context_parameter(Module::Parser).filter(|_| self.goal == Goal::Values)
    }

    /// The parameters that every function has.
    fn parameters(&self) -> TokenStream {
        let (generics, context) = (self.generics(), self.context().into_iter());
        quote!(p: &mut Cursor<#generics> #(, context: #context)*)
    }

    fn arguments(&self) -> TokenStream {
        if self.context().is_some() { quote!(p, context) } else { quote!(p) }
    }

    /// The pattern for the tokens that choose an edge. A large set is written once, under a name.
    fn pattern(&mut self, tokens: &TokenSet, callee: Option<AutomatonId>) -> Pattern {
        let cx = self.cx;
        let spelled = || {
            let names = tokens.iter().map(|token| cx.token(token));
            quote!(#(#names)|*)
        };
        match (tokens.len(), callee) {
            (1, _) => Pattern::Value(spelled()),
            (LARGE.., Some(callee)) => {
                Pattern::Predicate(self.tests.get(tokens).cloned().unwrap_or_else(|| {
                    let name = format_ident!(
                        "{}",
                        self.taken.take(format!("starts_{}", self.stem(callee)))
                    );
                    let (pattern, rule) =
                        (spelled(), &self.grammar[self.automata[callee].rule].name);
                    let docs = docs(&format!("Whether a token leads to `{rule}`."));
                    self.helpers.push(quote!(#docs #[inline] fn #name(token: u16) -> bool {
                        match token { #pattern => true, _ => false }
                    }));
                    self.tests.insert(tokens.clone(), name.clone());
                    name
                }))
            }
            _ => Pattern::Test(spelled()),
        }
    }

    fn function(&mut self, instance: Instance) -> TokenStream {
        let mut body = Vec::new();
        match self.call_of_loop(instance) {
            Some((call, true)) => body.push(Stmt::Return(call)),
            call => {
                body.extend(
                    call.map(|(call, _)| Stmt::Plain(quote!(if p.must_loop() { return #call; }))),
                );
                body::write(self, instance, body::Exit::Return, &mut body);
            }
        }
        let (name, body) =
            (self.function_of(instance), std::mem::take(&mut self.scope).print(&body));
        let (generics, parameters) = (self.generics(), self.parameters());
        let (docs, ty) = (
            docs(&self.describe(instance.id)),
            self.cx.types.rust(&self.result_type(instance), Module::Parser),
        );
        let visibility = self.automata.starts.contains(&instance.id).then(|| quote!(pub(super)));
        quote!(#docs #visibility fn #name<#generics>(#parameters) -> Step<#ty> { #body })
    }

    /// The rule that a function comes from.
    fn describe(&self, id: AutomatonId) -> String {
        let (grammar, rule) = (self.grammar, self.automata[id].rule);
        let name = &grammar[rule].name;
        let text = match self.automata[id].role {
            Role::Level(level) => {
                return format!(
                    "`{name}`, with only the operators of level {} and tighter.",
                    level + 1
                );
            }
            Role::Operand => {
                return format!("`{name}`, up to its first infix or postfix operator.");
            }
            Role::Whole if grammar[rule].is_named() => {
                let alternatives: Vec<_> = grammar
                    .productions_of(rule)
                    .map(|each| grammar.spell(each.symbols()))
                    .collect();
                let is_short = alternatives.iter().map(|each| each.len() + 3).sum::<usize>() < 70;
                let gap = if is_short { " " } else { "\n    " };
                format!("{name}{gap}= {};", alternatives.join(&format!("{gap}| ")))
            }
            Role::Whole => name.clone(),
        };
        format!("```text\n{text}\n```")
    }
}
