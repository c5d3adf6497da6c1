use serde_json::Value;

error decode::Error;

skip SPACE = /[ \t\r\n]+/;
token STRING "a string" = /"([^"\\\x00-\x1F]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/;
token NUMBER "a number" = /-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/;

pub value -> Value
    = "{" members:(member ** ",") "}" { decode::object(members) }
    | "[" items:(value ** ",") "]" { Value::Array(items) }
    | text:string { Value::String(text) }
    | token:NUMBER {? decode::number(token) }
    | "true" { Value::Bool(true) }
    | "false" { Value::Bool(false) }
    | "null" { Value::Null };

member -> (String, Value) = string ":" value;
string -> String = token:STRING {? decode::string(token) };
