// @generated from meta.pest. `LL1_BLESS=1 cargo test -p ll1-cases` renews it.
#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub enum Rule {
///End-of-input
EOI,
r#item,
r#gap,
r#declaration,
r#token,
r#token_kind,
r#until,
r#nested,
r#fragment,
r#precedence,
r#level,
r#fixity,
r#greedy,
r#soft,
r#layout,
r#pair,
r#import,
r#context,
r#tree,
r#ignore_case,
r#use,
r#error,
r#is_rule,
r#terminal,
r#pattern,
r#definition,
r#parameters,
r#alternatives,
r#alternative,
r#part,
r#binding,
r#capture,
r#symbol,
r#separated,
r#repeat,
r#primary,
r#reference,
r#group,
r#label,
r#end,
r#head,
r#deeper,
r#too_deep,
r#action,
r#block,
r#rust_text,
r#character,
r#rust_type,
r#type_group,
r#type_text,
r#use_tree,
r#name,
r#name_char,
r#string,
r#raw_start,
r#regex,
r#regex_unit,
r#as_word,
r#context_word,
r#error_word,
r#except_word,
r#fragment_word,
r#greedy_word,
r#ignore_case_word,
r#import_word,
r#layout_word,
r#mut_word,
r#nested_word,
r#precedence_word,
r#pub_word,
r#soft_word,
r#tree_word,
r#until_word,
r#use_word,
r#arrow,
r#bar,
r#close_angle,
r#close_brace,
r#close_bracket,
r#close_paren,
r#colon,
r#comma,
r#equals,
r#hash,
r#open_angle,
r#open_brace,
r#open_paren,
r#semicolon,
r#WHITESPACE,
r#COMMENT,
r#comment,
}
impl Rule {
pub fn all_rules() -> &'static [Rule] {
&[
Rule::r#item,
Rule::r#gap,
Rule::r#declaration,
Rule::r#token,
Rule::r#token_kind,
Rule::r#until,
Rule::r#nested,
Rule::r#fragment,
Rule::r#precedence,
Rule::r#level,
Rule::r#fixity,
Rule::r#greedy,
Rule::r#soft,
Rule::r#layout,
Rule::r#pair,
Rule::r#import,
Rule::r#context,
Rule::r#tree,
Rule::r#ignore_case,
Rule::r#use,
Rule::r#error,
Rule::r#is_rule,
Rule::r#terminal,
Rule::r#pattern,
Rule::r#definition,
Rule::r#parameters,
Rule::r#alternatives,
Rule::r#alternative,
Rule::r#part,
Rule::r#binding,
Rule::r#capture,
Rule::r#symbol,
Rule::r#separated,
Rule::r#repeat,
Rule::r#primary,
Rule::r#reference,
Rule::r#group,
Rule::r#label,
Rule::r#end,
Rule::r#head,
Rule::r#deeper,
Rule::r#too_deep,
Rule::r#action,
Rule::r#block,
Rule::r#rust_text,
Rule::r#character,
Rule::r#rust_type,
Rule::r#type_group,
Rule::r#type_text,
Rule::r#use_tree,
Rule::r#name,
Rule::r#name_char,
Rule::r#string,
Rule::r#raw_start,
Rule::r#regex,
Rule::r#regex_unit,
Rule::r#as_word,
Rule::r#context_word,
Rule::r#error_word,
Rule::r#except_word,
Rule::r#fragment_word,
Rule::r#greedy_word,
Rule::r#ignore_case_word,
Rule::r#import_word,
Rule::r#layout_word,
Rule::r#mut_word,
Rule::r#nested_word,
Rule::r#precedence_word,
Rule::r#pub_word,
Rule::r#soft_word,
Rule::r#tree_word,
Rule::r#until_word,
Rule::r#use_word,
Rule::r#arrow,
Rule::r#bar,
Rule::r#close_angle,
Rule::r#close_brace,
Rule::r#close_bracket,
Rule::r#close_paren,
Rule::r#colon,
Rule::r#comma,
Rule::r#equals,
Rule::r#hash,
Rule::r#open_angle,
Rule::r#open_brace,
Rule::r#open_paren,
Rule::r#semicolon,
Rule::r#WHITESPACE,
Rule::r#COMMENT,
Rule::r#comment,
]
}
}
#[allow(clippy::all)]
impl ::pest::Parser<Rule> for Meta {
fn parse<'i>(
rule: Rule,
input: &'i str,
) -> ::std::result::Result<
::pest::iterators::Pairs<'i, Rule>,
::pest::error::Error<Rule>,
> {
mod rules {
#![allow(clippy::upper_case_acronyms)]
pub mod hidden {
use super::super::Rule;
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
pub fn skip(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
if state.atomicity() == ::pest::Atomicity::NonAtomic {
state
.sequence(|state| {
state
.repeat(|state| super::visible::WHITESPACE(state))
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::visible::COMMENT(state)
.and_then(|state| {
state.repeat(|state| super::visible::WHITESPACE(state))
})
})
})
})
})
} else {
Ok(state)
}
}
}
pub mod visible {
use super::super::Rule;
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#item(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#item,
|state| {
state
.restore_on_err(|state| self::r#declaration(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#definition(state))
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#gap(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.atomic(
::pest::Atomicity::CompoundAtomic,
|state| {
state
.rule(
Rule::r#gap,
|state| {
state
.repeat(|state| {
self::r#WHITESPACE(state)
.or_else(|state| {
state.restore_on_err(|state| self::r#COMMENT(state))
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#declaration(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
let state = state.check_stack_limit()?;
state
.restore_on_err(|state| self::r#token(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#fragment(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#precedence(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#greedy(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#soft(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#layout(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#import(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#context(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#tree(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#ignore_case(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#use(state))
})
.or_else(|state| {
state.restore_on_err(|state| self::r#error(state))
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#token(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#token,
|state| {
state
.sequence(|state| {
self::r#token_kind(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.optional(|state| {
state.restore_on_err(|state| self::r#string(state))
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#equals(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#pattern(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#until(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#nested(state))
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#token_kind(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#token_kind,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.sequence(|state| {
state
.match_string("local")
.or_else(|state| { state.match_string("raw") })
.and_then(|state| {
state
.sequence(|state| {
self::r#WHITESPACE(state)
.and_then(|state| {
state.repeat(|state| { self::r#WHITESPACE(state) })
})
})
})
.and_then(|state| { state.match_string("token") })
})
.or_else(|state| { state.match_string("token") })
.or_else(|state| { state.match_string("skip") })
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#until(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#until,
|state| {
state
.sequence(|state| {
self::r#until_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#string(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#nested(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#nested,
|state| {
state
.sequence(|state| {
self::r#nested_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#string(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#fragment(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#fragment,
|state| {
state
.sequence(|state| {
self::r#fragment_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#equals(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#pattern(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#precedence(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#precedence,
|state| {
state
.sequence(|state| {
self::r#precedence_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#open_brace(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#level(state))
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state.restore_on_err(|state| self::r#level(state))
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#close_brace(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.optional(|state| { state.match_string(";") })
})
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#level(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#level,
|state| {
state
.sequence(|state| {
self::r#fixity(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
self::r#terminal(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#terminal(state))
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state.restore_on_err(|state| self::r#terminal(state))
})
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#fixity(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#fixity,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("left")
.or_else(|state| { state.match_string("right") })
.or_else(|state| { state.match_string("nonassoc") })
.or_else(|state| { state.match_string("prefix") })
.or_else(|state| { state.match_string("postfix") })
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#greedy(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#greedy,
|state| {
state
.sequence(|state| {
self::r#greedy_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
self::r#terminal(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#terminal(state))
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state.restore_on_err(|state| self::r#terminal(state))
})
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#soft(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#soft,
|state| {
state
.sequence(|state| {
self::r#soft_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { self::r#as_word(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#terminal(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { self::r#as_word(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#terminal(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { self::r#as_word(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#terminal(state) })
})
})
})
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#as_word(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#layout(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#layout,
|state| {
state
.sequence(|state| {
self::r#layout_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#except_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#pair(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#comma(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#pair(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#comma(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#pair(state) })
})
})
})
})
})
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#pair(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#pair,
|state| {
state
.sequence(|state| {
self::r#terminal(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#terminal(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#import(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#import,
|state| {
state
.sequence(|state| {
self::r#import_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#string(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#context(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#context,
|state| {
state
.sequence(|state| {
self::r#context_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#colon(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#rust_type(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#tree(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#tree,
|state| {
state
.sequence(|state| {
self::r#tree_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#ignore_case(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#ignore_case,
|state| {
state
.sequence(|state| {
self::r#ignore_case_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#use(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#use,
|state| {
state
.sequence(|state| {
self::r#use_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#use_tree(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#error(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#error,
|state| {
state
.sequence(|state| {
self::r#error_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#rust_type(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#is_rule(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
let state = state.check_stack_limit()?;
state
.match_string("=")
.or_else(|state| { state.match_string("->") })
.or_else(|state| { state.match_string("<") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#terminal(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
let state = state.check_stack_limit()?;
state
.restore_on_err(|state| self::r#string(state))
.or_else(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { self::r#head(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
})
})
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#pattern(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
let state = state.check_stack_limit()?;
self::r#regex(state)
.or_else(|state| {
state.restore_on_err(|state| self::r#string(state))
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#definition(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#definition,
|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.sequence(|state| {
self::r#pub_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.optional(|state| { self::r#parameters(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#arrow(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#rust_type(state) })
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#equals(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#alternatives(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#end(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#parameters(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#parameters,
|state| {
state
.sequence(|state| {
self::r#open_angle(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.sequence(|state| {
self::r#comma(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
})
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.sequence(|state| {
self::r#comma(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#close_angle(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#alternatives(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#alternatives,
|state| {
state
.sequence(|state| {
self::r#alternative(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#bar(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#alternative(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#bar(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#alternative(state) })
})
})
})
})
})
})
})
})
})
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#alternative(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#alternative,
|state| {
state
.sequence(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#part(state))
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state.restore_on_err(|state| self::r#part(state))
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.optional(|state| { self::r#label(state) })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.optional(|state| {
state.restore_on_err(|state| self::r#action(state))
})
})
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#part(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#part,
|state| {
state
.sequence(|state| {
state
.optional(|state| { self::r#binding(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#symbol(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#binding(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#binding,
|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.sequence(|state| {
self::r#mut_word(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.lookahead(false, |state| { state.match_string(":") })
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#colon(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.optional(|state| { self::r#capture(state) })
})
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#capture(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#capture,
|state| {
state
.match_string("$")
.or_else(|state| { state.match_string("@") })
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#symbol(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#symbol,
|state| {
state
.sequence(|state| {
self::r#primary(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#separated(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#primary(state) })
})
})
.or_else(|state| { self::r#repeat(state) })
})
})
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#separated(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#separated,
|state| {
state
.match_string("**")
.or_else(|state| { state.match_string("++") })
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#repeat(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#repeat,
|state| {
state
.match_string("*")
.or_else(|state| { state.match_string("+") })
.or_else(|state| { state.match_string("?") })
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#primary(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
let state = state.check_stack_limit()?;
state
.restore_on_err(|state| self::r#string(state))
.or_else(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { self::r#head(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#reference(state) })
})
})
})
.or_else(|state| {
state.restore_on_err(|state| self::r#group(state))
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#reference(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#reference,
|state| {
state
.sequence(|state| {
self::r#name(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#open_angle(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#deeper(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#symbol(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#comma(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#symbol(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
self::r#comma(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#symbol(state) })
})
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#close_angle(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#DROP(state) })
})
})
})
})
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#group(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#group,
|state| {
state
.sequence(|state| {
self::r#open_paren(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#deeper(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#alternatives(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#close_paren(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#DROP(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#label(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#label,
|state| {
state
.sequence(|state| {
self::r#hash(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#name(state) })
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#end(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#end,
|state| {
self::r#semicolon(state)
.or_else(|state| {
state
.lookahead(
true,
|state| {
state
.restore_on_err(|state| self::r#head(state))
.or_else(|state| { state.match_string("}") })
.or_else(|state| { self::r#EOI(state) })
},
)
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#head(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#head,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.sequence(|state| {
self::r#token_kind(state)
.or_else(|state| { self::r#fragment_word(state) })
.or_else(|state| { self::r#pub_word(state) })
.and_then(|state| {
state
.sequence(|state| {
self::r#WHITESPACE(state)
.and_then(|state| {
state.repeat(|state| { self::r#WHITESPACE(state) })
})
})
})
.and_then(|state| {
state.lookahead(false, |state| { self::r#is_rule(state) })
})
})
})
.and_then(|state| { self::r#name(state) })
.and_then(|state| {
state.repeat(|state| { self::r#WHITESPACE(state) })
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.sequence(|state| {
state
.match_string("<")
.and_then(|state| {
state
.repeat(|state| {
self::r#name_char(state)
.or_else(|state| { state.match_string(",") })
.or_else(|state| { state.match_string(" ") })
})
})
.and_then(|state| { state.match_string(">") })
})
.or_else(|state| {
state.restore_on_err(|state| self::r#string(state))
})
.and_then(|state| {
state.repeat(|state| { self::r#WHITESPACE(state) })
})
})
})
})
.and_then(|state| {
state
.match_string("=")
.or_else(|state| { state.match_string("->") })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#deeper(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.sequence(|state| {
state
.lookahead(false, |state| { self::r#too_deep(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.stack_push(|state| state.match_string(""))
})
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#too_deep(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#too_deep,
|state| {
state
.stack_match_peek_slice(
64i32,
::std::option::Option::None,
::pest::MatchDir::BottomToTop,
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#action(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.atomic(
::pest::Atomicity::CompoundAtomic,
|state| {
state
.rule(
Rule::r#action,
|state| {
state
.sequence(|state| {
state
.lookahead(true, |state| { self::r#open_brace(state) })
.and_then(|state| { self::r#block(state) })
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#block(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.sequence(|state| {
state
.match_string("{")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#deeper(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#block(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#rust_text(state))
})
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.restore_on_err(|state| self::r#block(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#rust_text(state))
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#close_brace(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#DROP(state) })
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#rust_text(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#rust_text,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.restore_on_err(|state| self::r#string(state))
.or_else(|state| { self::r#character(state) })
.or_else(|state| {
state.restore_on_err(|state| self::r#COMMENT(state))
})
.or_else(|state| {
state
.sequence(|state| {
self::r#name_char(state)
.and_then(|state| {
state.repeat(|state| { self::r#name_char(state) })
})
})
})
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("{")
.or_else(|state| { state.match_string("}") })
.or_else(|state| { state.match_string("\"") })
.or_else(|state| { state.match_string("/*") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.restore_on_err(|state| self::r#string(state))
.or_else(|state| { self::r#character(state) })
.or_else(|state| {
state.restore_on_err(|state| self::r#COMMENT(state))
})
.or_else(|state| {
state
.sequence(|state| {
self::r#name_char(state)
.and_then(|state| {
state.repeat(|state| { self::r#name_char(state) })
})
})
})
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("{")
.or_else(|state| { state.match_string("}") })
.or_else(|state| { state.match_string("\"") })
.or_else(|state| { state.match_string("/*") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#character(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#character,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("'")
.and_then(|state| {
state
.sequence(|state| {
state
.match_string("\\")
.and_then(|state| { self::r#ANY(state) })
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("'")
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
})
.or_else(|state| { self::r#ANY(state) })
})
.and_then(|state| { state.match_string("'") })
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#rust_type(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.atomic(
::pest::Atomicity::CompoundAtomic,
|state| {
state
.rule(
Rule::r#rust_type,
|state| {
state
.sequence(|state| {
state
.restore_on_err(|state| self::r#type_group(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#type_text(state))
})
.and_then(|state| {
state
.repeat(|state| {
state
.restore_on_err(|state| self::r#type_group(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#type_text(state))
})
})
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#type_group(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
let state = state.check_stack_limit()?;
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.match_string("<")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#deeper(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#type_group(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#type_text(state))
})
.or_else(|state| { state.match_string("=") })
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.restore_on_err(|state| self::r#type_group(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#type_text(state))
})
.or_else(|state| { state.match_string("=") })
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#close_angle(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#DROP(state) })
})
})
.or_else(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.match_string("[")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#deeper(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#type_group(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#type_text(state))
})
.or_else(|state| { state.match_string(";") })
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.restore_on_err(|state| self::r#type_group(state))
.or_else(|state| {
state.restore_on_err(|state| self::r#type_text(state))
})
.or_else(|state| { state.match_string(";") })
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#close_bracket(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#DROP(state) })
})
})
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#type_text(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#type_text,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.restore_on_err(|state| self::r#COMMENT(state))
.or_else(|state| { state.match_string("->") })
.or_else(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.match_string("extern")
.and_then(|state| {
state.repeat(|state| { self::r#WHITESPACE(state) })
})
.and_then(|state| { self::r#string(state) })
})
})
})
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("<")
.or_else(|state| { state.match_string(">") })
.or_else(|state| { state.match_string("[") })
.or_else(|state| { state.match_string("]") })
.or_else(|state| { state.match_string("=") })
.or_else(|state| { state.match_string(";") })
.or_else(|state| { state.match_string("\"") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.restore_on_err(|state| self::r#COMMENT(state))
.or_else(|state| { state.match_string("->") })
.or_else(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.match_string("extern")
.and_then(|state| {
state.repeat(|state| { self::r#WHITESPACE(state) })
})
.and_then(|state| { self::r#string(state) })
})
})
})
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("<")
.or_else(|state| { state.match_string(">") })
.or_else(|state| { state.match_string("[") })
.or_else(|state| { state.match_string("]") })
.or_else(|state| { state.match_string("=") })
.or_else(|state| { state.match_string(";") })
.or_else(|state| { state.match_string("\"") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#use_tree(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#use_tree,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.restore_on_err(|state| self::r#COMMENT(state))
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string(";")
.or_else(|state| { state.match_string("=") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.restore_on_err(|state| self::r#COMMENT(state))
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string(";")
.or_else(|state| { state.match_string("=") })
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#name(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#name,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { self::r#raw_start(state) })
.and_then(|state| {
state
.match_string("_")
.or_else(|state| { self::r#XID_START(state) })
})
.and_then(|state| {
state.repeat(|state| { self::r#XID_CONTINUE(state) })
})
.and_then(|state| {
state.repeat(|state| { state.match_string("'") })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#name_char(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
let state = state.check_stack_limit()?;
self::r#XID_CONTINUE(state)
.or_else(|state| {
state
.sequence(|state| {
state
.match_string("'")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("\\")
.or_else(|state| {
state
.sequence(|state| {
self::r#ANY(state)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { state.match_string("'") })
})
})
},
)
})
})
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#string(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#string,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("\"")
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
state
.match_string("\\")
.and_then(|state| { self::r#ANY(state) })
})
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { state.match_string("\"") })
.and_then(|state| { self::r#ANY(state) })
})
})
})
})
.and_then(|state| { state.match_string("\"") })
})
.or_else(|state| {
state
.restore_on_err(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.match_string("b")
.or_else(|state| { state.match_string("c") })
})
.and_then(|state| { state.match_string("r") })
.and_then(|state| {
state
.stack_push(|state| {
state.repeat(|state| { state.match_string("#") })
})
})
.and_then(|state| { state.match_string("\"") })
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.sequence(|state| {
state
.match_string("\"")
.and_then(|state| { self::r#PEEK(state) })
})
},
)
.and_then(|state| { self::r#ANY(state) })
})
})
})
.and_then(|state| { state.match_string("\"") })
.and_then(|state| { self::r#POP(state) })
})
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#raw_start(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.sequence(|state| {
state
.match_string("r")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.match_string("#")
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| { state.match_string("#") })
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { state.match_string("\"") })
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#regex(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#regex,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("/")
.and_then(|state| {
state
.sequence(|state| {
state
.lookahead(true, |state| { state.match_string("(?x") })
.and_then(|state| {
state
.sequence(|state| {
self::r#regex_unit(state)
.or_else(|state| { state.match_string("\n") })
.and_then(|state| {
state
.repeat(|state| {
self::r#regex_unit(state)
.or_else(|state| { state.match_string("\n") })
})
})
})
})
.and_then(|state| { state.match_string("/") })
})
.or_else(|state| {
state
.sequence(|state| {
state
.sequence(|state| {
self::r#regex_unit(state)
.and_then(|state| {
state.repeat(|state| { self::r#regex_unit(state) })
})
})
.and_then(|state| { state.match_string("/") })
})
})
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#regex_unit(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
let state = state.check_stack_limit()?;
state
.sequence(|state| {
state
.match_string("\\")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#ANY(state) })
})
.or_else(|state| {
state
.sequence(|state| {
state
.match_string("[")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.optional(|state| { state.match_string("^") })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state.optional(|state| { state.match_string("]") })
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.sequence(|state| {
state
.match_string("\\")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#ANY(state) })
})
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { state.match_string("]") })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#ANY(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.sequence(|state| {
state
.match_string("\\")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#ANY(state) })
})
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { state.match_string("]") })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#ANY(state) })
})
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { state.match_string("]") })
})
})
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("/")
.or_else(|state| { state.match_string("[") })
.or_else(|state| { state.match_string("\n") })
},
)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#ANY(state) })
})
})
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#as_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#as_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("as")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#context_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#context_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("context")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#error_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#error_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("error")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#except_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#except_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("except")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#fragment_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#fragment_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("fragment")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#greedy_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#greedy_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("greedy")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#ignore_case_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#ignore_case_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("ignore_case")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#import_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#import_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("import")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#layout_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#layout_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("layout")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#mut_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#mut_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("mut")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#nested_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#nested_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("nested")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#precedence_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#precedence_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("precedence")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#pub_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#pub_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("pub")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#soft_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#soft_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("soft")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#tree_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#tree_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("tree")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#until_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#until_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("until")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#use_word(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(
Rule::r#use_word,
|state| {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("use")
.and_then(|state| {
state.lookahead(false, |state| { self::r#name_char(state) })
})
})
},
)
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#arrow(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#arrow, |state| { state.match_string("->") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#bar(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#bar, |state| { state.match_string("|") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#close_angle(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#close_angle, |state| { state.match_string(">") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#close_brace(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#close_brace, |state| { state.match_string("}") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#close_bracket(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.rule(Rule::r#close_bracket, |state| { state.match_string("]") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#close_paren(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#close_paren, |state| { state.match_string(")") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#colon(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#colon, |state| { state.match_string(":") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#comma(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#comma, |state| { state.match_string(",") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#equals(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#equals, |state| { state.match_string("=") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#hash(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#hash, |state| { state.match_string("#") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#open_angle(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#open_angle, |state| { state.match_string("<") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#open_brace(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#open_brace, |state| { state.match_string("{") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#open_paren(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#open_paren, |state| { state.match_string("(") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#semicolon(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::r#semicolon, |state| { state.match_string(";") })
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#WHITESPACE(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.match_string(" ")
.or_else(|state| { state.match_string("\n") })
.or_else(|state| { self::r#WHITE_SPACE(state) })
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#COMMENT(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.atomic(
::pest::Atomicity::Atomic,
|state| {
state
.sequence(|state| {
state
.match_string("//")
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
state
.lookahead(false, |state| { state.match_string("\n") })
.and_then(|state| { self::r#ANY(state) })
})
})
})
})
.or_else(|state| {
state.restore_on_err(|state| self::r#comment(state))
})
},
)
}
#[inline]
#[allow(non_snake_case, unused_variables)]
pub fn r#comment(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state
.sequence(|state| {
state
.match_string("/*")
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#deeper(state) })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| {
state
.sequence(|state| {
state
.optional(|state| {
state
.restore_on_err(|state| self::r#comment(state))
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("*/")
.or_else(|state| { state.match_string("/*") })
},
)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#ANY(state) })
})
})
.and_then(|state| {
state
.repeat(|state| {
state
.sequence(|state| {
super::hidden::skip(state)
.and_then(|state| {
state
.restore_on_err(|state| self::r#comment(state))
.or_else(|state| {
state
.sequence(|state| {
state
.lookahead(
false,
|state| {
state
.match_string("*/")
.or_else(|state| { state.match_string("/*") })
},
)
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#ANY(state) })
})
})
})
})
})
})
})
})
})
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { state.match_string("*/") })
.and_then(|state| { super::hidden::skip(state) })
.and_then(|state| { self::r#DROP(state) })
})
}
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
pub fn ANY(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.skip(1)
}
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
pub fn EOI(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.rule(Rule::EOI, |state| state.end_of_input())
}
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
pub fn PEEK(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.stack_peek()
}
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
pub fn POP(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.stack_pop()
}
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
pub fn DROP(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.stack_drop()
}
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
fn WHITE_SPACE(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.match_char_by(::pest::unicode::WHITE_SPACE)
}
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
fn XID_CONTINUE(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.match_char_by(::pest::unicode::XID_CONTINUE)
}
#[inline]
#[allow(dead_code, non_snake_case, unused_variables)]
fn XID_START(
state: ::std::boxed::Box<::pest::ParserState<'_, Rule>>,
) -> ::pest::ParseResult<
::std::boxed::Box<::pest::ParserState<'_, Rule>>,
> {
state.match_char_by(::pest::unicode::XID_START)
}
}
pub use self::visible::*;
}
::pest::state(
input,
|state| {
match rule {
Rule::r#item => rules::r#item(state),
Rule::r#gap => rules::r#gap(state),
Rule::r#declaration => rules::r#declaration(state),
Rule::r#token => rules::r#token(state),
Rule::r#token_kind => rules::r#token_kind(state),
Rule::r#until => rules::r#until(state),
Rule::r#nested => rules::r#nested(state),
Rule::r#fragment => rules::r#fragment(state),
Rule::r#precedence => rules::r#precedence(state),
Rule::r#level => rules::r#level(state),
Rule::r#fixity => rules::r#fixity(state),
Rule::r#greedy => rules::r#greedy(state),
Rule::r#soft => rules::r#soft(state),
Rule::r#layout => rules::r#layout(state),
Rule::r#pair => rules::r#pair(state),
Rule::r#import => rules::r#import(state),
Rule::r#context => rules::r#context(state),
Rule::r#tree => rules::r#tree(state),
Rule::r#ignore_case => rules::r#ignore_case(state),
Rule::r#use => rules::r#use(state),
Rule::r#error => rules::r#error(state),
Rule::r#is_rule => rules::r#is_rule(state),
Rule::r#terminal => rules::r#terminal(state),
Rule::r#pattern => rules::r#pattern(state),
Rule::r#definition => rules::r#definition(state),
Rule::r#parameters => rules::r#parameters(state),
Rule::r#alternatives => rules::r#alternatives(state),
Rule::r#alternative => rules::r#alternative(state),
Rule::r#part => rules::r#part(state),
Rule::r#binding => rules::r#binding(state),
Rule::r#capture => rules::r#capture(state),
Rule::r#symbol => rules::r#symbol(state),
Rule::r#separated => rules::r#separated(state),
Rule::r#repeat => rules::r#repeat(state),
Rule::r#primary => rules::r#primary(state),
Rule::r#reference => rules::r#reference(state),
Rule::r#group => rules::r#group(state),
Rule::r#label => rules::r#label(state),
Rule::r#end => rules::r#end(state),
Rule::r#head => rules::r#head(state),
Rule::r#deeper => rules::r#deeper(state),
Rule::r#too_deep => rules::r#too_deep(state),
Rule::r#action => rules::r#action(state),
Rule::r#block => rules::r#block(state),
Rule::r#rust_text => rules::r#rust_text(state),
Rule::r#character => rules::r#character(state),
Rule::r#rust_type => rules::r#rust_type(state),
Rule::r#type_group => rules::r#type_group(state),
Rule::r#type_text => rules::r#type_text(state),
Rule::r#use_tree => rules::r#use_tree(state),
Rule::r#name => rules::r#name(state),
Rule::r#name_char => rules::r#name_char(state),
Rule::r#string => rules::r#string(state),
Rule::r#raw_start => rules::r#raw_start(state),
Rule::r#regex => rules::r#regex(state),
Rule::r#regex_unit => rules::r#regex_unit(state),
Rule::r#as_word => rules::r#as_word(state),
Rule::r#context_word => rules::r#context_word(state),
Rule::r#error_word => rules::r#error_word(state),
Rule::r#except_word => rules::r#except_word(state),
Rule::r#fragment_word => rules::r#fragment_word(state),
Rule::r#greedy_word => rules::r#greedy_word(state),
Rule::r#ignore_case_word => rules::r#ignore_case_word(state),
Rule::r#import_word => rules::r#import_word(state),
Rule::r#layout_word => rules::r#layout_word(state),
Rule::r#mut_word => rules::r#mut_word(state),
Rule::r#nested_word => rules::r#nested_word(state),
Rule::r#precedence_word => rules::r#precedence_word(state),
Rule::r#pub_word => rules::r#pub_word(state),
Rule::r#soft_word => rules::r#soft_word(state),
Rule::r#tree_word => rules::r#tree_word(state),
Rule::r#until_word => rules::r#until_word(state),
Rule::r#use_word => rules::r#use_word(state),
Rule::r#arrow => rules::r#arrow(state),
Rule::r#bar => rules::r#bar(state),
Rule::r#close_angle => rules::r#close_angle(state),
Rule::r#close_brace => rules::r#close_brace(state),
Rule::r#close_bracket => rules::r#close_bracket(state),
Rule::r#close_paren => rules::r#close_paren(state),
Rule::r#colon => rules::r#colon(state),
Rule::r#comma => rules::r#comma(state),
Rule::r#equals => rules::r#equals(state),
Rule::r#hash => rules::r#hash(state),
Rule::r#open_angle => rules::r#open_angle(state),
Rule::r#open_brace => rules::r#open_brace(state),
Rule::r#open_paren => rules::r#open_paren(state),
Rule::r#semicolon => rules::r#semicolon(state),
Rule::r#WHITESPACE => rules::r#WHITESPACE(state),
Rule::r#COMMENT => rules::r#COMMENT(state),
Rule::r#comment => rules::r#comment(state),
Rule::EOI => rules::EOI(state),
}
},
)
}
}
