use serde_json::{Map, Value};

error decode::Error;

skip SPACE = /[ \t\r\n]+/;
token STRING "a string" = /"([^"\\\x00-\x1F]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/;
token NUMBER "a number" = /-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/;

pub value -> Value
    = "{" members:members? "}" { Value::Object(members.unwrap_or_default()) }
    | "[" items:(value ** ",") "]" { Value::Array(items) }
    | text:string { Value::String(text) }
    | token:NUMBER {? decode::number(token) }
    | "true" { Value::Bool(true) }
    | "false" { Value::Bool(false) }
    | "null" { Value::Null };

members -> Map<String, Value>
    = mut map:members "," key:string ":" value:value { map.insert(key, value); map }
    | key:string ":" value:value { let mut map = Map::new(); map.insert(key, value); map };

string -> String = token:STRING {? decode::string(token) };
