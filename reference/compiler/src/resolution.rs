//! The side tables of `resolve`: what each name refers to, and where each variable lives.

use std::fmt;
use std::num::NonZeroU32;
use std::ops::Index;
use std::sync::Arc;

use lx_bytecode::Capture;
use lx_syntax::{Kind, NodeId, NodeMap, Symbol, Tree};

use crate::Type;

/// The results of name resolution for one module. None of them are stored in the tree.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Resolution {
    /// The binding of each name and binder. A stage node binds its stage scope, which the pipes and stage
    /// variables inside it refer to.
    pub bindings: NodeMap<Binding>,
    /// Every variable, in the order of declaration.
    pub variables: Vec<Variable>,
    /// The scope of each block, `if`, loop, function and stage that declares a variable.
    pub scopes: NodeMap<Scope>,
    /// The frame layout of each function, and of the root of the module.
    pub functions: NodeMap<FunctionInfo>,
    /// The target of each import of a module that compiles.
    pub imports: NodeMap<ImportInfo>,
}

impl Resolution {
    /// The variable that a name or binder refers to, unless it is a builtin, undefined or `_`.
    #[inline]
    pub fn variable_at(&self, node: NodeId) -> Option<VariableId> {
        self.bindings.get(node)?.variable
    }

    /// The initializer of the temporary that `node` reads.
    pub(crate) fn value_of_temporary(&self, tree: &Tree, node: NodeId) -> Option<NodeId> {
        let variable = &self[self.variable_at(node)?];
        match tree[variable.declaration].kind {
            Kind::Let { value, .. } if variable.kind == VariableKind::Temporary => value,
            _ => None,
        }
    }
}

impl Index<VariableId> for Resolution {
    type Output = Variable;

    #[inline]
    fn index(&self, id: VariableId) -> &Variable {
        &self.variables[id.index()]
    }
}

/// What one occurrence of a name refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding {
    /// How the code at that occurrence accesses it.
    pub access: Access,
    /// The variable, unless it is a global.
    pub variable: Option<VariableId>,
}

/// How code accesses a name. This alone determines the instruction that the code generator emits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// A slot of the running function.
    Local(u32),
    /// One of its upvalues.
    Upvalue(u32),
    /// A builtin.
    Builtin,
    /// An undeclared name. In the compat dialect that is an error only if the read is executed.
    Undefined,
}

impl fmt::Display for Access {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Access::Local(slot) => write!(f, "local {slot}"),
            Access::Upvalue(index) => write!(f, "upvalue {index}"),
            Access::Builtin => write!(f, "builtin"),
            Access::Undefined => write!(f, "undefined"),
        }
    }
}

/// A variable of one module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VariableId(NonZeroU32);

impl VariableId {
    /// Its position in [`Resolution::variables`].
    #[inline]
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }

    /// The variable at this position. The id is never zero, so that an optional one takes no more room.
    pub(crate) fn at(index: usize) -> VariableId {
        VariableId(NonZeroU32::MIN.saturating_add(index as u32))
    }
}

/// What is known of a variable.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variable {
    /// Its name.
    pub name: Symbol,
    /// What declared it.
    pub kind: VariableKind,
    /// Its binder. A hoisted function and its own name inside it share one.
    pub declared_at: NodeId,
    /// The `let`, function or stage that declares it.
    pub(crate) declaration: NodeId,
    /// Its slot. Slots count up in the order of declaration, and a function never uses one twice.
    pub slot: u32,
    /// How many scopes enclose its own.
    pub depth: u32,
    /// Whether a nested function uses it.
    pub captured: bool,
    /// Whether it can be in scope though its `let` was skipped, as after `and`.
    pub skippable: bool,
    /// How many places read it.
    pub reads: u32,
    /// How many places assign to it, apart from its declaration.
    pub writes: u32,
}

/// What declared a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum VariableKind {
    /// Declared by `let`, a pattern or a for-in.
    Let,
    /// A hoisted function.
    Function,
    /// A parameter.
    Parameter,
    /// A function's own name, inside it.
    OwnName,
    /// A temporary that a compiler pass introduced.
    Temporary,
    /// The compiler-generated variable that holds the stage scope of the current predicate call.
    StageScope,
}

/// The variables of one scope.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scope {
    /// The variables in slot order: hoisted functions first, then the rest in the order of declaration.
    pub variables: Vec<VariableId>,
}

/// The frame of a function.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FunctionInfo {
    /// How many slots it needs.
    pub slots: u32,
    /// Its upvalues, in the order of their first use.
    pub captures: Vec<Capture>,
}

/// An imported module.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ImportInfo {
    /// Its canonical name.
    pub module: Arc<str>,
    /// The type of its value.
    pub value: Type,
}
