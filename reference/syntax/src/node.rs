//! The kinds of node, and the one walk over a node's children that every pass uses.

use crate::{NodeId, Symbol};

/// What a node is. Every construct of Lx is an expression.
#[derive(Clone, Debug, PartialEq)]
#[expect(missing_docs, reason = "each variant's syntax names its fields")]
pub enum Kind {
    /// `nil`
    Nil,
    /// `true`, `false`
    Bool(bool),
    /// `1.5`
    Number(f64),
    /// `"text"`, and the key of an [`Entry`] that is written as a name.
    Str(Symbol),
    /// A use of a variable.
    Name(Symbol),
    /// The name in a declaration.
    Binder(Symbol),
    /// `[a, b]`
    Array(Vec<NodeId>),
    /// `.{ key: value, [key]: value, shorthand }`
    Map(Vec<Entry>),
    /// `enum { A, B = 5 }`: each key is a [`Kind::Str`] and each value a [`Kind::Number`].
    Enum(Vec<Entry>),
    /// `op operand`
    Unary { op: UnaryOp, operand: NodeId },
    /// `left op right`
    Binary { op: BinaryOp, left: NodeId, right: NodeId },
    /// `left and right`, `left or right`
    Logical { op: LogicalOp, left: NodeId, right: NodeId },
    /// `target = value`, where the target is a name, an index or a field.
    Assign { target: NodeId, value: NodeId },
    /// `object[index]`
    Index { object: NodeId, index: NodeId },
    /// `object.name`
    Field { object: NodeId, name: Symbol },
    /// `callee(args)`
    Call { callee: NodeId, args: Vec<NodeId> },
    /// `input->call`. Lowering removes it.
    Arrow { input: NodeId, call: NodeId },
    /// `let binder = value`
    Let { binder: NodeId, value: Option<NodeId> },
    /// `let .{ key: binder } = value`. Lowering removes it.
    Destructure { fields: Vec<Entry>, value: NodeId },
    /// `{ items }`, and the root of a module.
    Block(Vec<NodeId>),
    /// `if condition then else otherwise`
    If { condition: NodeId, then: NodeId, otherwise: Option<NodeId> },
    /// `fn name(params) body`, `(params) => body`
    Function(Box<Function>),
    /// `for init; condition; update body`, and the same with `collect`.
    Loop(Loop),
    /// `for item, index in iterable body`, and the same with `collect`. Lowering removes it.
    ForIn(ForIn),
    /// `return value`
    Return(Option<NodeId>),
    /// `break`
    Break,
    /// `continue`
    Continue,
    /// `import "path"`
    Import(Symbol),
    /// `input |kind: predicate |kind: predicate`
    Pipe { input: NodeId, stages: Vec<NodeId> },
    /// One stage of a [`Kind::Pipe`].
    Stage(Box<Stage>),
    /// `$item`, with its sigil.
    StageVariable(Symbol),
    /// Items in order, with the last one's value and no scope of their own. Only passes make it.
    Sequence(Vec<NodeId>),
    /// The length of a for-in's iterable. Unlike a call of `len`, it cannot be shadowed. Only lowering
    /// creates it.
    Length(NodeId),
    /// A placeholder for a construct that has an error. `original` is that construct, if it could be parsed.
    Invalid { why: Invalid, original: Option<NodeId> },
}

/// A key and a value: of a map, an enum or a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The key.
    pub key: NodeId,
    /// The value, or in a pattern the binder.
    pub value: NodeId,
}

/// A function of any form.
#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    /// The binder of a named function.
    pub name: Option<NodeId>,
    /// Whether it is a declaration: named, and a whole item of its block.
    pub hoisted: bool,
    /// The parameters.
    pub params: Vec<Param>,
    /// A block, or until lowering any expression after `=>`.
    pub body: NodeId,
}

/// A parameter of a [`Function`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Param {
    /// Its name.
    pub binder: NodeId,
    /// The default value, which is used if the argument is nil. Lowering removes it.
    pub default: Option<NodeId>,
}

/// A loop with a condition, or with three clauses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Loop {
    /// Whether the body's values are gathered in an array.
    pub collect: bool,
    /// The clause that runs once, before the loop.
    pub init: Option<NodeId>,
    /// The condition, which is tested before each iteration.
    pub condition: Option<NodeId>,
    /// The clause that runs after each iteration.
    pub update: Option<NodeId>,
    /// The body, which is a block.
    pub body: NodeId,
}

/// A loop over an array or a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ForIn {
    /// Whether the body's values are gathered in an array.
    pub collect: bool,
    /// The binder of each item.
    pub item: NodeId,
    /// The binder of its index.
    pub index: Option<NodeId>,
    /// The array or string to iterate over.
    pub iterable: NodeId,
    /// The body, which is a block.
    pub body: NodeId,
}

/// `|kind(size) as $alias: predicate`
#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    /// The kind, which is empty for the default stage.
    pub kind: Symbol,
    /// The literal size, at least 1.
    pub size: Option<u32>,
    /// A [`Kind::StageVariable`] that names the result for later stages.
    pub alias: Option<NodeId>,
    /// The expression that the stage evaluates, for most kinds once for each item.
    pub predicate: Option<NodeId>,
}

/// What the language requires of the head of a built-in stage. Other kinds have no static rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StageRules {
    /// Whether leaving the predicate out is an error.
    pub needs_predicate: bool,
    /// Whether the head may give a size.
    pub takes_size: bool,
}

impl StageRules {
    /// The rules of a kind, if it is built in.
    pub fn of(kind: &str) -> Option<StageRules> {
        let (needs_predicate, takes_size) = match kind {
            "" | "sort" | "unique" => (false, false),
            "map" | "flatMap" | "filter" | "reduce" | "find" | "some" | "every" | "groupBy" => (true, false),
            "window" | "chunk" => (true, true),
            _ => return None,
        };
        Some(StageRules { needs_predicate, takes_size })
    }
}

/// The kind of error that a [`Kind::Invalid`] node marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invalid {
    /// An expression that is missing, misplaced, or names nothing.
    Expression,
    /// A declaration of a name that its scope already has.
    DuplicateMember,
    /// A function with duplicate parameters.
    Member,
}

impl Invalid {
    /// The name that printed trees show.
    pub fn name(self) -> &'static str {
        match self {
            Invalid::Expression => "invalid-expression",
            Invalid::DuplicateMember => "duplicate-member",
            Invalid::Member => "invalid-member",
        }
    }
}

/// Defines an operator enum from its spellings.
macro_rules! operators {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`")] $variant,)*
        }

        impl $name {
            /// Every operator.
            pub const ALL: &[$name] = &[$($name::$variant,)*];

            /// The operator as it is written.
            pub fn text(self) -> &'static str {
                match self {
                    $($name::$variant => $text,)*
                }
            }
        }
    };
}

operators! {
    /// A prefix operator.
    UnaryOp { Negate = "-", Not = "!", }
}

operators! {
    /// An operator that may skip its right operand.
    LogicalOp { And = "and", Or = "or", }
}

operators! {
    /// An operator that evaluates both operands.
    BinaryOp {
        Add = "+", Subtract = "-", Multiply = "*", Divide = "/", Remainder = "%",
        BitAnd = "&", BitOr = "|", BitXor = "^", ShiftLeft = "<<", ShiftRight = ">>",
        Equal = "==", NotEqual = "!=", Less = "<", LessEqual = "<=", Greater = ">", GreaterEqual = ">=",
    }
}

/// Visits the children in source order. One body serves shared and mutable references.
macro_rules! visit_children {
    ($kind:expr, $visit:ident $(, $mut:tt)?) => {
        match $kind {
            Kind::Nil | Kind::Bool(_) | Kind::Number(_) | Kind::Str(_) | Kind::Name(_) | Kind::Binder(_)
            | Kind::Break | Kind::Continue | Kind::Import(_) | Kind::StageVariable(_) => {}
            Kind::Unary { operand: only, .. } | Kind::Field { object: only, .. } | Kind::Length(only) => {
                $visit(only)
            }
            Kind::Return(child) | Kind::Invalid { original: child, .. } => {
                child.into_iter().for_each($visit)
            }
            Kind::Binary { left, right, .. }
            | Kind::Logical { left, right, .. }
            | Kind::Assign { target: left, value: right }
            | Kind::Index { object: left, index: right }
            | Kind::Arrow { input: left, call: right } => {
                $visit(left);
                $visit(right);
            }
            Kind::Array(items) | Kind::Block(items) | Kind::Sequence(items) => {
                items.into_iter().for_each($visit)
            }
            Kind::Map(entries) | Kind::Enum(entries) => {
                for Entry { key, value } in entries {
                    $visit(key);
                    $visit(value);
                }
            }
            Kind::Destructure { fields, value } => {
                let fields = fields.into_iter().flat_map(|Entry { key, value }| [key, value]);
                fields.chain([value]).for_each($visit)
            }
            Kind::Call { callee: first, args: rest } | Kind::Pipe { input: first, stages: rest } => {
                $visit(first);
                rest.into_iter().for_each(&mut $visit);
            }
            Kind::Let { binder, value } => {
                $visit(binder);
                value.into_iter().for_each(&mut $visit);
            }
            Kind::If { condition, then, otherwise } => {
                $visit(condition);
                $visit(then);
                otherwise.into_iter().for_each(&mut $visit);
            }
            Kind::Function(function) => {
                let Function { name, params, body, .. } = &$($mut)? **function;
                name.into_iter().for_each(&mut $visit);
                for Param { binder, default } in params {
                    $visit(binder);
                    default.into_iter().for_each(&mut $visit);
                }
                $visit(body);
            }
            Kind::Loop(Loop { init, condition, update, body, .. }) => {
                init.into_iter().chain(condition).chain(update).chain([body]).for_each($visit)
            }
            Kind::ForIn(ForIn { item, index, iterable, body, .. }) => {
                [item].into_iter().chain(index).chain([iterable, body]).for_each($visit)
            }
            Kind::Stage(stage) => {
                let Stage { alias, predicate, .. } = &$($mut)? **stage;
                alias.into_iter().chain(predicate).for_each($visit)
            }
        }
    };
}

impl Kind {
    /// Calls `visit` on each child, in source order.
    #[inline]
    pub fn for_each_child(&self, mut visit: impl FnMut(NodeId)) {
        let mut visit = |child: &NodeId| visit(*child);
        visit_children!(self, visit);
    }

    /// Calls `visit` on each child, in source order, and lets it put another node there.
    #[inline]
    pub fn for_each_child_mut(&mut self, mut visit: impl FnMut(&mut NodeId)) {
        visit_children!(self, visit, mut);
    }

    /// Whether this is nil, a boolean, a number or a string.
    pub fn is_literal(&self) -> bool {
        matches!(self, Kind::Nil | Kind::Bool(_) | Kind::Number(_) | Kind::Str(_))
    }

    /// The one symbol that a node holds itself, if any.
    pub(crate) fn symbol_mut(&mut self) -> Option<&mut Symbol> {
        match self {
            Kind::Str(symbol)
            | Kind::Name(symbol)
            | Kind::Binder(symbol)
            | Kind::Import(symbol)
            | Kind::StageVariable(symbol)
            | Kind::Field { name: symbol, .. } => Some(symbol),
            Kind::Stage(stage) => Some(&mut stage.kind),
            _ => None,
        }
    }
}
