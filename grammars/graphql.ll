// GraphQL, September 2025 edition: operations and the type system. The rules have the names and
// the shape that they have in the specification's "Grammar Summary".

tree;

// The specification's [lookahead != `{`]: braces after `type T` hold its fields, not a query.
greedy "{";

// GraphQL reserves no word.
soft "query" "mutation" "subscription" "fragment" "schema" "extend" "scalar" "type" "implements"
     "interface" "union" "enum" "input" "directive" "repeatable"
     "QUERY" "MUTATION" "SUBSCRIPTION" "FIELD" "FRAGMENT_DEFINITION" "FRAGMENT_SPREAD"
     "INLINE_FRAGMENT" "VARIABLE_DEFINITION" "SCHEMA" "SCALAR" "OBJECT" "FIELD_DEFINITION"
     "ARGUMENT_DEFINITION" "INTERFACE" "UNION" "ENUM" "ENUM_VALUE" "INPUT_OBJECT"
     "INPUT_FIELD_DEFINITION"
  as WORD;

/// A GraphQL document, with operations, a type system, or both.
pub Document = Definition+;

Definition = ExecutableDefinition | TypeSystemDefinition | TypeSystemExtension;

Description = StringValue;

// These four words are not soft, since each is barred from one kind of name.
Name         = WORD | "on" | "true" | "false" | "null";
FragmentName = WORD |        "true" | "false" | "null";
EnumValue    = WORD | "on";

// Operations

ExecutableDefinition = OperationDefinition | FragmentDefinition;

OperationDefinition
    = Description? OperationType Name? VariablesDefinition? Directives<Value>? SelectionSet
    | SelectionSet;

OperationType = "query" | "mutation" | "subscription";

SelectionSet = "{" Selection+ "}";
Selection    = Field | FragmentSpread | InlineFragment;

Field = Alias? Name Arguments<Value>? Directives<Value>? SelectionSet?;
Alias = Name ":";

FragmentSpread = "..." FragmentName Directives<Value>?;
InlineFragment = "..." TypeCondition? Directives<Value>? SelectionSet;

FragmentDefinition
    = Description? "fragment" FragmentName TypeCondition Directives<Value>? SelectionSet;

TypeCondition = "on" NamedType;

VariablesDefinition = "(" VariableDefinition+ ")";
VariableDefinition  = Description? Variable ":" Type DefaultValue? Directives<Const>?;
Variable            = "$" Name;
DefaultValue        = "=" Const;

Type        = NamedType | ListType | NonNullType;
NamedType   = Name;
ListType    = "[" Type "]";
NonNullType = NamedType "!" | ListType "!";

// Values. Where the specification has the parameter [Const], a rule here takes the kind of value
// that it may hold: a Const has no variable in it, however deep.

Value = _Literal<Value> | Variable;
Const = _Literal<Const>;

_Literal<V>
    = IntValue | FloatValue | StringValue | BooleanValue | NullValue | EnumValue
    | ListValue<V> | ObjectValue<V>;

StringValue  = STRING | BLOCK_STRING;
BooleanValue = "true" | "false";
NullValue    = "null";

ListValue<V>   = "[" V* "]";
ObjectValue<V> = "{" ObjectField<V>* "}";
ObjectField<V> = Name ":" V;

Arguments<V> = "(" Argument<V>+ ")";
Argument<V>  = Name ":" V;

Directives<V> = Directive<V>+;
Directive<V>  = "@" Name Arguments<V>?;

// The type system

TypeSystemDefinition = SchemaDefinition | TypeDefinition | DirectiveDefinition;
TypeSystemExtension  = SchemaExtension | TypeExtension;

SchemaDefinition = Description? "schema" Directives<Const>? "{" RootOperationTypeDefinition+ "}";

SchemaExtension
    = "extend" "schema" Directives<Const>? "{" RootOperationTypeDefinition+ "}"
    | "extend" "schema" Directives<Const>;

RootOperationTypeDefinition = OperationType ":" NamedType;

TypeDefinition
    = ScalarTypeDefinition | ObjectTypeDefinition | InterfaceTypeDefinition
    | UnionTypeDefinition | EnumTypeDefinition | InputObjectTypeDefinition;

TypeExtension
    = ScalarTypeExtension | ObjectTypeExtension | InterfaceTypeExtension
    | UnionTypeExtension | EnumTypeExtension | InputObjectTypeExtension;

ScalarTypeDefinition = Description? "scalar" Name Directives<Const>?;
ScalarTypeExtension  = "extend" "scalar" Name Directives<Const>;

ObjectTypeDefinition
    = Description? "type" Name ImplementsInterfaces? Directives<Const>? FieldsDefinition?;

ObjectTypeExtension
    = "extend" "type" Name ImplementsInterfaces? Directives<Const>? FieldsDefinition
    | "extend" "type" Name ImplementsInterfaces? Directives<Const>
    | "extend" "type" Name ImplementsInterfaces;

ImplementsInterfaces = ImplementsInterfaces "&" NamedType | "implements" "&"? NamedType;

FieldsDefinition = "{" FieldDefinition+ "}";
FieldDefinition  = Description? Name ArgumentsDefinition? ":" Type Directives<Const>?;

ArgumentsDefinition  = "(" InputValueDefinition+ ")";
InputValueDefinition = Description? Name ":" Type DefaultValue? Directives<Const>?;

InterfaceTypeDefinition
    = Description? "interface" Name ImplementsInterfaces? Directives<Const>? FieldsDefinition?;

InterfaceTypeExtension
    = "extend" "interface" Name ImplementsInterfaces? Directives<Const>? FieldsDefinition
    | "extend" "interface" Name ImplementsInterfaces? Directives<Const>
    | "extend" "interface" Name ImplementsInterfaces;

UnionTypeDefinition = Description? "union" Name Directives<Const>? UnionMemberTypes?;
UnionMemberTypes    = UnionMemberTypes "|" NamedType | "=" "|"? NamedType;

UnionTypeExtension
    = "extend" "union" Name Directives<Const>? UnionMemberTypes
    | "extend" "union" Name Directives<Const>;

EnumTypeDefinition   = Description? "enum" Name Directives<Const>? EnumValuesDefinition?;
EnumValuesDefinition = "{" EnumValueDefinition+ "}";
EnumValueDefinition  = Description? EnumValue Directives<Const>?;

EnumTypeExtension
    = "extend" "enum" Name Directives<Const>? EnumValuesDefinition
    | "extend" "enum" Name Directives<Const>;

InputObjectTypeDefinition = Description? "input" Name Directives<Const>? InputFieldsDefinition?;
InputFieldsDefinition     = "{" InputValueDefinition+ "}";

InputObjectTypeExtension
    = "extend" "input" Name Directives<Const>? InputFieldsDefinition
    | "extend" "input" Name Directives<Const>;

DirectiveDefinition
    = Description? "directive" "@" Name ArgumentsDefinition? "repeatable"? "on" DirectiveLocations;

DirectiveLocations = DirectiveLocations "|" DirectiveLocation | "|"? DirectiveLocation;
DirectiveLocation  = ExecutableDirectiveLocation | TypeSystemDirectiveLocation;

ExecutableDirectiveLocation
    = "QUERY" | "MUTATION" | "SUBSCRIPTION" | "FIELD" | "FRAGMENT_DEFINITION" | "FRAGMENT_SPREAD"
    | "INLINE_FRAGMENT" | "VARIABLE_DEFINITION";

TypeSystemDirectiveLocation
    = "SCHEMA" | "SCALAR" | "OBJECT" | "FIELD_DEFINITION" | "ARGUMENT_DEFINITION" | "INTERFACE"
    | "UNION" | "ENUM" | "ENUM_VALUE" | "INPUT_OBJECT" | "INPUT_FIELD_DEFINITION";

// Tokens

skip IGNORED = /[\t \n\r,\u{FEFF}]+/;
skip COMMENT = /#[^\n\r]*/;

token WORD "a name" = /[A-Za-z_][A-Za-z0-9_]*/;

token IntValue   "an integer" = /(?&INTEGER)/;
token FloatValue "a float"    = /(?&INTEGER)((?&FRACTION)(?&EXPONENT)?|(?&EXPONENT))/;

fragment INTEGER  = /-?(0|[1-9][0-9]*)/;
fragment FRACTION = /\.[0-9]+/;
fragment EXPONENT = /[eE][-+]?[0-9]+/;

token STRING "a string" = /"([^"\\\n\r]|\\["\\/bfnrt]|\\u(?&UNICODE))*"/;

// An escape names a Unicode scalar value, so a surrogate comes only in a pair.
fragment UNICODE = /(?xi)
      (?&SCALAR)
    | D [89AB] (?&HEX){2} \\ (?-i:u) D [C-F] (?&HEX){2}
    | \{ 0* ((?&HEX){1,3} | (?&SCALAR) | ([1-9A-F] | 10) (?&HEX){4}) \}
/;
fragment SCALAR = /(?i)[0-9A-CEF](?&HEX){3}|D[0-7](?&HEX){2}/;
fragment HEX    = /[0-9A-Fa-f]/;

// Three quotes end it, unless a backslash stands before them.
token BLOCK_STRING "a string" = /(?x) """ ( "{0,2} (\\ "{0,2})* ([^"\\] | \\""") )* """ /;

// The specification's lookaheads. As the longer match, this keeps `[01]` and `[1a]` from being
// lists of two values, and the quotes of an unclosed block string from starting with `""`.
token _MALFORMED = /(?&INTEGER)(?&FRACTION)?(?&EXPONENT)?[0-9.A-Za-z_]|"""/;
