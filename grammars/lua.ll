// Lua 5.4. The rules have the names and the shape that they have in section 9 of the reference
// manual, "The Complete Syntax of Lua". What the compiler checks beyond that, such as a `goto`
// without its label or a `break` outside a loop, is no matter of syntax.

use crate::lua::ast::*;

tree;

// A "(" that could start a statement or the arguments of a call starts the arguments (§3.3.1).
greedy "(";

// §3.4.8
precedence exp {
    left "or";
    left "and";
    left "<" ">" "<=" ">=" "~=" "==";
    left "|";
    left "~";
    left "&";
    left "<<" ">>";
    right "..";
    left "+" "-";
    left "*" "/" "//" "%";
    prefix "not" "#" "-" "~";
    right "^";
}

// Statements

/// A Lua program.
pub chunk -> Block<'input> = block;

block -> Block<'input> = stats:stat* ret:retstat? { Block { stats, ret } };

stat -> Stat<'input>
    = ";"
        #empty_stat { Stat::Empty }
    | vars:varlist "=" values:explist
        #assign_stat { Stat::Assign { vars, values } }
    | call:functioncall
        #call_stat { Stat::Call(call) }
    | label:label
        #label_stat { Stat::Label(label) }
    | "break"
        #break_stat { Stat::Break }
    | "goto" label:NAME
        #goto_stat { Stat::Goto(label) }
    | "do" body:block "end"
        #do_stat { Stat::Do(body) }
    | "while" test:exp "do" body:block "end"
        #while_stat { Stat::While { test, body } }
    | "repeat" body:block "until" test:exp
        #repeat_stat { Stat::Repeat { body, test } }
    | "if" test:exp "then" body:block
      elseifs:("elseif" exp "then" block)* otherwise:("else" block)? "end"
        #if_stat { Stat::If { test, body, elseifs, otherwise } }
    | "for" name:NAME "=" start:exp "," limit:exp step:("," exp)? "do" body:block "end"
        #for_stat { Stat::For { name, start, limit, step, body } }
    | "for" names:namelist "in" values:explist "do" body:block "end"
        #for_in_stat { Stat::ForIn { names, values, body } }
    | "function" name:funcname body:funcbody
        #function_stat { Stat::Function { name, body } }
    | "local" "function" name:NAME body:funcbody
        #local_function_stat { Stat::LocalFunction { name, body } }
    | "local" names:attnamelist values:("=" explist)?
        #local_stat { Stat::Local { names, values: values.unwrap_or_default() } };

attnamelist -> Vec<(&'input str, Option<&'input str>)> = (NAME attrib) ++ ",";

attrib -> Option<&'input str> = ("<" NAME ">")?;

retstat -> Vec<Exp<'input>> = "return" values:explist? ";"? { values.unwrap_or_default() };

label -> &'input str = "::" NAME "::";

funcname -> FuncName<'input> = path:NAME ++ "." method:(":" NAME)? { FuncName { path, method } };

varlist -> Vec<Var<'input>> = var ++ ",";

var -> Var<'input>
    = name:NAME                       { Var::Name(name) }
    | table:prefixexp "[" key:exp "]" { Var::Index(table.into(), key.into()) }
    | table:prefixexp "." name:NAME   { Var::Field(table.into(), name) };

namelist -> Vec<&'input str> = NAME ++ ",";

// Expressions

explist -> Vec<Exp<'input>> = exp ++ ",";

exp -> Exp<'input>
    = "nil"                               { Exp::Nil }
    | "false"                             { Exp::Bool(false) }
    | "true"                              { Exp::Bool(true) }
    | text:NUMERAL                        { Exp::Numeral(text) }
    | text:_string                        { Exp::String(text) }
    | "..."                               { Exp::Vararg }
    | body:functiondef                    { Exp::Function(body.into()) }
    | prefixexp
    | fields:tableconstructor             { Exp::Table(fields) }
    | left:exp op:binop right:exp #binary { Exp::Binary(left.into(), op, right.into()) }
    | op:unop operand:exp         #unary  { Exp::Unary(op, operand.into()) };

prefixexp -> Exp<'input>
    = var:var           { Exp::Var(var) }
    | call:functioncall { Exp::Call(call.into()) }
    | "(" inner:exp ")" { Exp::Paren(inner.into()) };

functioncall -> Call<'input>
    = callee:prefixexp args:args
        { Call { callee: callee.into(), method: None, args } }
    | callee:prefixexp ":" method:NAME args:args
        { Call { callee: callee.into(), method: Some(method), args } };

args -> Vec<Exp<'input>>
    = "(" values:explist? ")" { values.unwrap_or_default() }
    | fields:tableconstructor { vec![Exp::Table(fields)] }
    | text:_string            { vec![Exp::String(text)] };

functiondef -> FuncBody<'input> = "function" body:funcbody { body };

funcbody -> FuncBody<'input>
    = "(" params:parlist? ")" body:block "end"
        { FuncBody { params: params.unwrap_or_default(), body } };

parlist -> Params<'input>
    = names:namelist dots:("," "...")? { Params { names, vararg: dots.is_some() } }
    | "..."                            { Params { names: vec![], vararg: true } };

tableconstructor -> Vec<Field<'input>> = "{" fields:fieldlist? "}" { fields.unwrap_or_default() };

fieldlist -> Vec<Field<'input>> = fields:field ++ fieldsep fieldsep? { fields };

field -> Field<'input>
    = "[" key:exp "]" "=" value:exp { Field::Keyed(key, value) }
    | name:NAME "=" value:exp       { Field::Named(name, value) }
    | value:exp                     { Field::Positional(value) };

fieldsep = "," | ";";

binop -> BinOp
    = "+"   { BinOp::Add }    | "-"  { BinOp::Sub }      | "*"  { BinOp::Mul }
    | "/"   { BinOp::Div }    | "//" { BinOp::FloorDiv } | "^"  { BinOp::Pow }
    | "%"   { BinOp::Mod }    | "&"  { BinOp::BitAnd }   | "~"  { BinOp::BitXor }
    | "|"   { BinOp::BitOr }  | ">>" { BinOp::Shr }      | "<<" { BinOp::Shl }
    | ".."  { BinOp::Concat } | "<"  { BinOp::Lt }       | "<=" { BinOp::Le }
    | ">"   { BinOp::Gt }     | ">=" { BinOp::Ge }       | "==" { BinOp::Eq }
    | "~="  { BinOp::Ne }     | "or" { BinOp::Or }       | "and" { BinOp::And };

unop -> UnOp = "-" { UnOp::Neg } | "not" { UnOp::Not } | "#" { UnOp::Len } | "~" { UnOp::BitNot };

_string -> &'input str = STRING | LONG_STRING;

// Tokens (§3.1)

token NAME "a name" = /[A-Za-z_][A-Za-z0-9_]*/;

token NUMERAL "a number" = /(?&DECIMAL)|(?&HEXADECIMAL)/;
fragment DECIMAL     = /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/;
fragment HEXADECIMAL = /0[xX]((?&HEX)+\.?(?&HEX)*|\.(?&HEX)+)([pP][-+]?[0-9]+)?/;
fragment HEX         = /[0-9a-fA-F]/;

// No digit follows a SHORT escape, for it would be part of it: "\256" is not "\25" and "6".
token STRING "a string" = /(?x)
      " ( [0-9] | (?&SHORT)* ([^"\\\n\r0-9] | (?&ESCAPE)) )* (?&SHORT)* "
    | ' ( [0-9] | (?&SHORT)* ([^'\\\n\r0-9] | (?&ESCAPE)) )* (?&SHORT)* '
/;
fragment SHORT  = /\\[0-9]{1,2}/;
fragment ESCAPE = /(?x) \\ (
      [abfnrtv\\"'] | \n\r? | \r\n? | z (?&BLANK)*
    | x (?&HEX){2}
    | [01][0-9][0-9] | 2[0-4][0-9] | 25[0-5]
    | u \{ 0* [0-7]? (?&HEX){1,7} \}
)/;

token LONG_STRING "a long string" = /\[(=*)\[/ until "]$1]";

skip SPACE        = /(?&BLANK)+/;
skip COMMENT      = /--[^\n\r]*/;
skip LONG_COMMENT = /--\[(=*)\[/ until "]$1]";
skip SHEBANG      = /\A#[^\n]*/;
fragment BLANK    = /[ \t\n\r\f\v]/;

// As the longer match, this keeps `1..2` and `1or 2` from being three tokens. Lua refuses both.
token _MALFORMED = /((?&DECIMAL)|(?&HEXADECIMAL))[A-Za-z_.]/;
