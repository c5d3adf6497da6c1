// TOML 1.0, with the names of its ABNF. This is the syntax alone: a key or a table that is defined
// twice, a date out of range and an integer too big are for a later pass to refuse.

tree;

/// A TOML document.
pub toml = _expression ++ NEWLINE;

_expression = ε | keyval | std_table | array_table;

keyval = key:key "=" value:val;

key = parts:_simple_key ++ ".";

_simple_key = UNQUOTED_KEY | BASIC_STRING | LITERAL_STRING;

val = _string        #string
    | BOOLEAN        #boolean
    | array
    | inline_table
    | _date_time     #date_time
    | FLOAT          #float
    | INTEGER        #integer;

_string = BASIC_STRING | ML_BASIC_STRING | LITERAL_STRING | ML_LITERAL_STRING;

_date_time = OFFSET_DATE_TIME | LOCAL_DATE_TIME | LOCAL_DATE | LOCAL_TIME;

// Only an array may span lines, or end in a comma.
array = "[" NEWLINE* _array_values? "]";

_array_values = (val NEWLINE*) ++ _array_sep _array_sep?;

_array_sep = "," NEWLINE*;

inline_table = "{" entries:keyval ** "," "}";

std_table = "[" key:key "]";

array_table = ARRAY_TABLE_OPEN key:key ARRAY_TABLE_CLOSE;

// Lines

token NEWLINE "a line end" = /\r?\n/;

skip SPACE   = /[ \t]+/;
skip COMMENT = /#(?&PRINTABLE)*/;

fragment PRINTABLE = /[\t\x20-\x7E\x80-\x{10FFFF}]/;

// What a text means depends on its place: `1.5` is a number after "=" and two keys before it, and
// `[[` opens either a table or two arrays. A local token exists only where it can come next.

local token UNQUOTED_KEY "a key" = /[A-Za-z0-9_-]+/;

local token ARRAY_TABLE_OPEN  = "[[";
local token ARRAY_TABLE_CLOSE = "]]";

local token BOOLEAN "a boolean" = /true|false/;

// Numbers

local token INTEGER "an integer" = /(?x)
      (?&DEC_INT)
    | 0x (?&HEX) (_? (?&HEX))*
    | 0o [0-7]   (_? [0-7])*
    | 0b [01]    (_? [01])*
/;

local token FLOAT "a float" = /(?&DEC_INT)((?&EXP)|(?&FRAC)(?&EXP)?)|[-+]?(inf|nan)/;

fragment DEC_INT = /[-+]?(0|[1-9](_?[0-9])*)/;
fragment FRAC    = /\.(?&DIGITS)/;
fragment EXP     = /[eE][-+]?(?&DIGITS)/;
fragment DIGITS  = /[0-9](_?[0-9])*/;
fragment HEX     = /[0-9A-Fa-f]/;

// Dates and times

local token OFFSET_DATE_TIME "a date" = /(?&DATE)[Tt ](?&TIME)(?&OFFSET)/;
local token LOCAL_DATE_TIME  "a date" = /(?&DATE)[Tt ](?&TIME)/;
local token LOCAL_DATE       "a date" = /(?&DATE)/;
local token LOCAL_TIME       "a time" = /(?&TIME)/;

fragment DATE   = /[0-9]{4}-[0-9]{2}-[0-9]{2}/;
fragment TIME   = /[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?/;
fragment OFFSET = /[Zz]|[-+][0-9]{2}:[0-9]{2}/;

// Strings. One or two quotes may stand anywhere in a multi-line string, even at its end.

token BASIC_STRING      "a string"            = /"(?&BASIC_CHAR)*"/;
token LITERAL_STRING    "a string"            = /'(?&LITERAL_CHAR)*'/;
token ML_BASIC_STRING   "a multi-line string" = /"""("{0,2}(?&MLB_CONTENT))*"{0,2}"""/;
token ML_LITERAL_STRING "a multi-line string" = /'''('{0,2}(?&MLL_CONTENT))*'{0,2}'''/;

fragment BASIC_CHAR   = /[\t\x20-\x7E\x80-\x{10FFFF}--"\\]|(?&ESCAPED)/;
fragment LITERAL_CHAR = /[\t\x20-\x7E\x80-\x{10FFFF}--']/;
fragment MLB_CONTENT  = /(?&BASIC_CHAR)|(\\[ \t]*)?\r?\n/;
fragment MLL_CONTENT  = /(?&LITERAL_CHAR)|\r?\n/;

// An escape names a Unicode scalar value: no surrogate, and nothing above 10FFFF.
fragment ESCAPED = /(?x) \\ (
      ["\\bfnrt]
    | (u | U0000) ([0-9A-CE-Fa-ce-f] (?&HEX){3} | [Dd] [0-7] (?&HEX){2})
    | U00 (0 [1-9A-Fa-f] | 10) (?&HEX){4}
)/;
