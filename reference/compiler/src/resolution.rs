//! The side tables of `resolve`: what each name means, and where each variable lives.

use std::fmt;
use std::ops::Index;
use std::sync::Arc;

use lx_bytecode::Capture;
use lx_syntax::{NodeId, NodeMap, Symbol};

use crate::Type;

/// All that `resolve` found out about a module. The tree itself carries none of it.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Resolution {
    /// For each name and binder. A stage binds its stage scope, which pipes and stage variables inside it use.
    pub bindings: NodeMap<Binding>,
    /// Every variable, in the order of declaration.
    pub variables: Vec<Variable>,
    /// For each block, `if`, loop, function and stage that declares a variable.
    pub scopes: NodeMap<Scope>,
    /// For each function, and for the root of the module.
    pub functions: NodeMap<FunctionInfo>,
    /// For each import of a module that compiles.
    pub imports: NodeMap<ImportInfo>,
}

impl Resolution {
    /// The variable that a name or binder means, unless it is a builtin, undefined or `_`.
    pub fn variable_at(&self, node: NodeId) -> Option<VariableId> {
        self.bindings.get(node)?.variable
    }
}

impl Index<VariableId> for Resolution {
    type Output = Variable;

    fn index(&self, id: VariableId) -> &Variable {
        &self.variables[id.index()]
    }
}

/// What one occurrence of a name means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding {
    /// How code at that place reaches it.
    pub access: Access,
    /// The variable, unless it is a global.
    pub variable: Option<VariableId>,
}

/// How code reaches a name. This decides the instruction, so the code generator decides nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// A slot of the running function.
    Local(u32),
    /// One of its upvalues.
    Upvalue(u32),
    /// A builtin.
    Builtin,
    /// Nothing. In the compat dialect that is an error only if it is reached.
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
pub struct VariableId(pub(crate) u32);

impl VariableId {
    /// Its position in [`Resolution::variables`].
    pub fn index(self) -> usize {
        self.0 as usize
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
    /// `let`, a pattern or a for-in.
    Let,
    /// A hoisted function.
    Function,
    /// A parameter.
    Parameter,
    /// A function's own name, inside it.
    OwnName,
    /// A pass.
    Temporary,
    /// A stage: it holds the stage scope of the turn.
    StageScope,
}

/// The variables of one scope.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scope {
    /// In the order of their slots: hoisted functions, then the rest as they are declared.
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
