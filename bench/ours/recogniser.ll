skip SPACE = /[ \t\r\n]+/;
token STRING "a string" = /"([^"\\\x00-\x1F]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/;
token NUMBER "a number" = /-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/;

pub value = object | array | STRING | NUMBER | "true" | "false" | "null";
object = "{" member ** "," "}";
member = STRING ":" value;
array = "[" value ** "," "]";
