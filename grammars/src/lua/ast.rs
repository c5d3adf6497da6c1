//! The syntax tree that the actions of `lua.ll` build. Names and literals are slices of the input.

pub use super::operand::Operand;

/// A sequence of statements.
#[derive(Debug, PartialEq)]
pub struct Block<'a> {
    /// The statements, but for a `return`.
    pub stats: Vec<Stat<'a>>,
    /// The values of the `return` that ends the block, if one does.
    pub ret: Option<Vec<Exp<'a>>>,
}

/// A statement.
#[derive(Debug, PartialEq)]
#[expect(missing_docs, reason = "each variant shows its fields in place")]
pub enum Stat<'a> {
    /// `;`
    Empty,
    /// `vars = values`
    Assign { vars: Vec<Var<'a>>, values: Vec<Exp<'a>> },
    /// `f(x)`
    Call(Call<'a>),
    /// `::name::`
    Label(&'a str),
    /// `break`
    Break,
    /// `goto name`
    Goto(&'a str),
    /// `do block end`
    Do(Block<'a>),
    /// `while test do body end`
    While { test: Exp<'a>, body: Block<'a> },
    /// `repeat body until test`
    Repeat { body: Block<'a>, test: Exp<'a> },
    /// `if test then body elseifs else otherwise end`
    If {
        test: Exp<'a>,
        body: Block<'a>,
        elseifs: Vec<(Exp<'a>, Block<'a>)>,
        otherwise: Option<Block<'a>>,
    },
    /// `for name = start, limit, step do body end`
    For { name: &'a str, start: Exp<'a>, limit: Exp<'a>, step: Option<Exp<'a>>, body: Block<'a> },
    /// `for names in values do body end`
    ForIn { names: Vec<&'a str>, values: Vec<Exp<'a>>, body: Block<'a> },
    /// `function name body`
    Function { name: FuncName<'a>, body: FuncBody<'a> },
    /// `local function name body`
    LocalFunction { name: &'a str, body: FuncBody<'a> },
    /// `local names = values`, each name with any attribute, such as the `const` of `x <const>`
    Local { names: Vec<(&'a str, Option<&'a str>)>, values: Vec<Exp<'a>> },
}

/// The name in a `function` statement, such as `a.b:c`.
#[derive(Debug, PartialEq)]
pub struct FuncName<'a> {
    /// The names that dots join. There is at least one.
    pub path: Vec<&'a str>,
    /// The name after the colon.
    pub method: Option<&'a str>,
}

/// A place that can be assigned to.
#[derive(Debug, PartialEq)]
pub enum Var<'a> {
    /// `name`
    Name(&'a str),
    /// `table[key]`
    Index(Operand<'a>, Operand<'a>),
    /// `table.name`
    Field(Operand<'a>, &'a str),
}

/// An expression.
#[derive(Debug, PartialEq)]
pub enum Exp<'a> {
    /// `nil`
    Nil,
    /// `true` or `false`
    Bool(bool),
    /// A number, as it is written.
    Numeral(&'a str),
    /// A string as it is written, with its quotes or brackets.
    String(&'a str),
    /// `...`
    Vararg,
    /// `function (params) body end`
    Function(Box<FuncBody<'a>>),
    /// The value of a variable.
    Var(Var<'a>),
    /// The results of a call.
    Call(Box<Call<'a>>),
    /// `(inner)`, which keeps only the first of several values.
    Paren(Operand<'a>),
    /// `{ fields }`
    Table(Vec<Field<'a>>),
    /// `left op right`
    Binary(Operand<'a>, BinOp, Operand<'a>),
    /// `op operand`
    Unary(UnOp, Operand<'a>),
}

/// `callee(args)` or `callee:method(args)`.
#[derive(Debug, PartialEq)]
pub struct Call<'a> {
    /// The function, or the object that has the method.
    pub callee: Operand<'a>,
    /// The name after the colon.
    pub method: Option<&'a str>,
    /// The arguments. `f "text"` and `f { … }` have one.
    pub args: Vec<Exp<'a>>,
}

/// What follows `function` and its name.
#[derive(Debug, PartialEq)]
pub struct FuncBody<'a> {
    /// What the parentheses hold.
    pub params: Params<'a>,
    /// The statements.
    pub body: Block<'a>,
}

/// The parameters of a function.
#[derive(Debug, Default, PartialEq)]
pub struct Params<'a> {
    /// Those that have a name.
    pub names: Vec<&'a str>,
    /// Whether `...` ends them.
    pub vararg: bool,
}

/// An entry of a table constructor.
#[derive(Debug, PartialEq)]
pub enum Field<'a> {
    /// `[key] = value`
    Keyed(Exp<'a>, Exp<'a>),
    /// `name = value`
    Named(&'a str, Exp<'a>),
    /// `value`
    Positional(Exp<'a>),
}

/// An operator between two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinOp {
    /// `+`
    Add,
    /// `-`
    Sub,
    /// `*`
    Mul,
    /// `/`
    Div,
    /// `//`
    FloorDiv,
    /// `^`
    Pow,
    /// `%`
    Mod,
    /// `&`
    BitAnd,
    /// `~`
    BitXor,
    /// `|`
    BitOr,
    /// `>>`
    Shr,
    /// `<<`
    Shl,
    /// `..`
    Concat,
    /// `<`
    Lt,
    /// `<=`
    Le,
    /// `>`
    Gt,
    /// `>=`
    Ge,
    /// `==`
    Eq,
    /// `~=`
    Ne,
    /// `and`
    And,
    /// `or`
    Or,
}

/// An operator before its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnOp {
    /// `-`
    Neg,
    /// `not`
    Not,
    /// `#`
    Len,
    /// `~`
    BitNot,
}
