// JSON, as RFC 8259 defines it.

use std::borrow::Cow;

tree;

/// A JSON text: one value, of any type.
pub json -> Value<'input> = value;

value -> Value<'input>
    = "false"        { Value::Bool(false) }
    | "null"         { Value::Null }
    | "true"         { Value::Bool(true) }
    | members:object { Value::Object(members) }
    | values:array   { Value::Array(values) }
    | text:NUMBER    { decode::number(text) }
    | text:STRING    { Value::String(decode::string(text)) };

object -> Vec<(Cow<'input, str>, Value<'input>)>
    = "{" members:member ** "," "}" { members };

member -> (Cow<'input, str>, Value<'input>)
    = name:STRING ":" value:value { (decode::string(name), value) };

array -> Vec<Value<'input>>
    = "[" values:value ** "," "]" { values };

token NUMBER "a number" = /-?(?&INT)(?&FRAC)?(?&EXP)?/;
fragment INT  = /0|[1-9][0-9]*/;
fragment FRAC = /\.[0-9]+/;
fragment EXP  = /[eE][-+]?[0-9]+/;

token STRING "a string" = /"((?&UNESCAPED)|(?&ESCAPE))*"/;
fragment UNESCAPED = /[^"\\\x00-\x1F]/;
fragment ESCAPE    = /\\(["\\/bfnrt]|u[0-9a-fA-F]{4})/;

skip SPACE = /[ \t\n\r]+/;
