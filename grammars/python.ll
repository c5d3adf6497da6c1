// Python 3.8, the last with an LL(1) grammar. The rules have the names that they have in chapter 10
// of the language reference, and the tokens are those of chapter 2. An f-string is one token.
//
// As there, some faults are left to the compiler: a target that cannot be assigned to, arguments in
// the wrong order, a bad escape in a string. A line ends in LF or CRLF, not in a CR alone.

tree;

layout NEWLINE INDENT DEDENT except "(" ")", "[" "]", "{" "}";

/// A Python module.
pub file_input = stmt*;

// One or more, with commas between them, and perhaps one after.
_commas<X> = X ++ "," ","?;

// Simple statements

stmt = simple_stmt | compound_stmt;

simple_stmt = small_stmt ++ ";" ";"? NEWLINE;

small_stmt
    = expr_stmt | del_stmt | pass_stmt | flow_stmt | import_stmt
    | global_stmt | nonlocal_stmt | assert_stmt;

expr_stmt
    = testlist_star_expr ("=" _value)*
    | testlist_star_expr annassign
    | testlist_star_expr augassign (yield_expr | testlist);

annassign = ":" test ("=" _value)?;

augassign
    = "+=" | "-=" | "*=" | "@=" | "/=" | "//=" | "%=" | "**=" | "&=" | "|=" | "^=" | "<<=" | ">>=";

_value = yield_expr | testlist_star_expr;

del_stmt      = "del" exprlist;
pass_stmt     = "pass";
global_stmt   = "global" NAME ++ ",";
nonlocal_stmt = "nonlocal" NAME ++ ",";
assert_stmt   = "assert" test ("," test)?;

flow_stmt     = break_stmt | continue_stmt | return_stmt | raise_stmt | yield_stmt;
break_stmt    = "break";
continue_stmt = "continue";
return_stmt   = "return" testlist_star_expr?;
raise_stmt    = "raise" (test ("from" test)?)?;
yield_stmt    = yield_expr;

import_stmt     = import_name | import_from;
import_name     = "import" dotted_as_name ++ ",";
import_from     = "from" _module "import" ("*" | "(" import_as_names ","? ")" | import_as_names);
import_as_names = import_as_name ++ ",";
import_as_name  = NAME ("as" NAME)?;
dotted_as_name  = dotted_name ("as" NAME)?;
dotted_name     = NAME ++ ".";

// Three dots in a row are one token.
_module = dotted_name | ("." | "...")+ dotted_name?;

// Compound statements

compound_stmt
    = if_stmt | while_stmt | for_stmt | try_stmt | with_stmt
    | funcdef | classdef | decorated | async_stmt;

suite = simple_stmt | NEWLINE INDENT stmt+ DEDENT;

if_stmt    = "if" namedexpr_test ":" suite ("elif" namedexpr_test ":" suite)* _else?;
while_stmt = "while" namedexpr_test ":" suite _else?;
for_stmt   = "for" exprlist "in" testlist ":" suite _else?;
try_stmt   = "try" ":" suite ((except_clause ":" suite)+ _else? _finally? | _finally);
with_stmt  = "with" with_item ++ "," ":" suite;
async_stmt = "async" (funcdef | with_stmt | for_stmt);

except_clause = "except" (test ("as" NAME)?)?;
with_item     = test ("as" expr)?;
_else         = "else" ":" suite;
_finally      = "finally" ":" suite;

// Definitions

decorated = decorator+ (classdef | "async"? funcdef);
decorator = "@" dotted_name ("(" arglist? ")")? NEWLINE;

classdef = "class" name:NAME ("(" arglist? ")")? ":" body:suite;
funcdef  = "def" name:NAME parameters ("->" test)? ":" body:suite;

parameters = "(" parameter_list<tfpdef>? ")";
tfpdef     = NAME (":" test)?;

// As in section 8.6. A P is one parameter: that of a lambda has no annotation.
parameter_list<P> = defparameter<P> ++ "," "," "/" ("," _no_posonly<P>?)? | _no_posonly<P>;
_no_posonly<P>    = defparameter<P> ++ "," ("," _starargs<P>?)? | _starargs<P>;
_starargs<P>      = "*" P? ("," defparameter<P>)* ("," _kwargs<P>?)? | _kwargs<P>;
_kwargs<P>        = "**" P ","?;
defparameter<P>   = P ("=" test)?;

// Expressions, loosest first

yield_expr     = "yield" ("from" test | testlist_star_expr)?;
namedexpr_test = (NAME ":=")? test;

test           = or_test ("if" or_test "else" test)? | lambdef;
test_nocond    = or_test | lambdef_nocond;
lambdef        = "lambda" parameter_list<NAME>? ":" test;
lambdef_nocond = "lambda" parameter_list<NAME>? ":" test_nocond;

or_test    = and_test ++ "or";
and_test   = not_test ++ "and";
not_test   = "not" not_test | comparison;
comparison = expr ++ comp_op;
comp_op    = "<" | ">" | "==" | ">=" | "<=" | "!=" | "in" | "not" "in" | "is" | "is" "not";

star_expr  = "*" expr;
expr       = xor_expr ++ "|";
xor_expr   = and_expr ++ "^";
and_expr   = shift_expr ++ "&";
shift_expr = arith_expr ++ ("<<" | ">>");
arith_expr = term ++ ("+" | "-");
term       = factor ++ ("*" | "@" | "/" | "%" | "//");
factor     = ("+" | "-" | "~") factor | power;
power      = atom_expr ("**" factor)?;
atom_expr  = "await"? atom trailer*;

atom
    = "(" (yield_expr | testlist_comp)? ")"
    | "[" testlist_comp? "]"
    | "{" dictorsetmaker? "}"
    | NAME | NUMBER | STRING+ | BYTES+ | "..." | "None" | "True" | "False";

trailer   = "(" arglist? ")" | "[" _commas<subscript> "]" | "." NAME;
subscript = test | test? ":" test? (":" test?)?;

arglist  = _commas<argument>;
argument = namedexpr_test comp_for? | NAME "=" test | "*" test | "**" test;

// Lists and comprehensions

exprlist           = _commas<(expr | star_expr)>;
testlist           = _commas<test>;
testlist_star_expr = _commas<(test | star_expr)>;

testlist_comp  = _display<(namedexpr_test | star_expr)>;
dictorsetmaker = _display<(test ":" test | "**" expr)> | _display<(test | star_expr)>;

_display<X> = X comp_for | _commas<X>;

comp_for  = "async"? "for" exprlist "in" or_test comp_iter?;
comp_if   = "if" test_nocond comp_iter?;
comp_iter = comp_for | comp_if;

// Tokens

skip SPACE     = /[ \t\f]+/;
skip COMMENT   = /#[^\n\r]*/;
skip LINE_JOIN = /\\\r?\n/;

token NAME "a name" = /[\p{XID_Start}_]\p{XID_Continue}*/;

token NUMBER "a number" = /(?&INTEGER)|(?&FLOAT)|((?&FLOAT)|(?&DIGITS))[jJ]/;

fragment INTEGER = /(?xi)
      [1-9] (_? [0-9])* | 0 (_? 0)*
    | 0b (_? [01])+ | 0o (_? [0-7])+ | 0x (_? [0-9a-f])+
/;
fragment FLOAT    = /(?&POINT)(?&EXPONENT)?|(?&DIGITS)(?&EXPONENT)/;
fragment POINT    = /(?&DIGITS)?\.(?&DIGITS)|(?&DIGITS)\./;
fragment EXPONENT = /[eE][-+]?(?&DIGITS)/;
fragment DIGITS   = /[0-9](_?[0-9])*/;

token STRING "a string" = /(?x) (?i: r | u | f | fr | rf)? (
      '   ([^'\\\n\r] | (?&ESCAPE))*      '
    | "   ([^"\\\n\r] | (?&ESCAPE))*      "
    | ''' ('{0,2} ([^'\\] | (?&ESCAPE)))* '''
    | """ ("{0,2} ([^"\\] | (?&ESCAPE)))* """
)/;
fragment ESCAPE = /\\(\r\n|(?s:.))/;

token BYTES "bytes" = /(?x) (?i: b | br | rb) (
      '   ([\x00-\x7F--'\\\n\r] | (?&BYTE_ESCAPE))*      '
    | "   ([\x00-\x7F--"\\\n\r] | (?&BYTE_ESCAPE))*      "
    | ''' ('{0,2} ([\x00-\x7F--'\\] | (?&BYTE_ESCAPE)))* '''
    | """ ("{0,2} ([\x00-\x7F--"\\] | (?&BYTE_ESCAPE)))* """
)/;
fragment BYTE_ESCAPE = /\\(\r\n|[\x00-\x7F])/;

// As the longer match, this keeps the unclosed `"""a"` from being the two strings `""` and `"a"`.
token _MALFORMED = /(?i:[rufb]|[fb]r|r[fb])?('''|""")/;
