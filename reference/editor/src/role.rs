//! The kinds of name that hovers, completions and outlines tell apart.

use std::fmt;

use lx_compiler::VariableKind;

/// The kind of thing that a name refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A variable of a `let`, a pattern or a loop.
    Variable,
    /// A parameter.
    Parameter,
    /// A named function.
    Function,
    /// A key of a map.
    Field,
    /// An enum.
    Enum,
    /// A member of an enum.
    Member,
    /// An imported module.
    Module,
    /// A function, constant or namespace of the standard library.
    Builtin,
    /// A reserved word.
    Keyword,
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Role::Variable => "variable",
            Role::Parameter => "parameter",
            Role::Function => "function",
            Role::Field => "field",
            Role::Enum => "enum",
            Role::Member => "enum member",
            Role::Module => "module",
            Role::Builtin => "builtin",
            Role::Keyword => "keyword",
        })
    }
}

impl From<VariableKind> for Role {
    fn from(kind: VariableKind) -> Role {
        match kind {
            VariableKind::Parameter => Role::Parameter,
            VariableKind::Function | VariableKind::OwnName => Role::Function,
            _ => Role::Variable,
        }
    }
}
