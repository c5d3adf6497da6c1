// The language of recogniser.ll with other names, other patterns and recursive lists.
// If it is slower, the generator favours one way of writing.

fragment Digit = /[[:digit:]]/;
fragment Plain = /[ !#-\[\]-\u{10FFFF}]/;
fragment Escape = /\\(u[[:xdigit:]]{4}|[bfnrt"\/\\])/;

token Numeral = /(-|)([1-9](?&Digit)*|0)(\.(?&Digit)(?&Digit)*)?((e|E)(\+|-)?(?&Digit){1,})?/;
token Quoted = /"(?&Plain)*((?&Escape)(?&Plain)*)*"/;
token Constant = /null|false|true/;
skip Blank = /(\x20|\x0A|\x0D|\x09)+/;

pub text = element;
element = scalar | sequence | mapping;
scalar = Constant | Numeral | Quoted;

sequence = "[" "]" | "[" elements "]";
elements = elements "," element | element;

mapping = "{" "}" | "{" pairs "}";
pairs = pair | pair "," pairs;
pair = Quoted ":" element;
