//! The types that `typecheck` infers.
//!
//! Types are sound: every value of an expression has one of the types in [`Type::possible`]. Warnings are
//! based on that set alone, so they have no false positives. Unsound guesses are kept as [`Type::Likely`],
//! for editors.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use lx_runtime::{Signature, Types};
use lx_syntax::NodeMap;
use serde::{Deserialize, Serialize};

use crate::builtins;

/// The maximum size, in nodes, of a type that is nested in another. Without a limit, shared parts could make
/// a type exponentially large.
const MAX_NESTED_SIZE: usize = 24;

/// The side tables of `typecheck`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Typing {
    /// The type of each variable, by its index.
    pub variables: Vec<Type>,
    /// The type of each field that is read, and of the value under each key of a map literal.
    pub fields: NodeMap<Type>,
    /// The type of the module's value.
    pub module: Type,
}

/// An inferred type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Type {
    /// Poison: an error has been reported, and nothing that depends on it is reported again.
    Invalid,
    /// Some value of these types.
    Of(Types),
    /// A value of these types that always counts as true, or always as false, such as `x != nil` for a
    /// number.
    Decided(Types, bool),
    /// The string that `type` gives for a value of these types.
    NameOf(Types),
    /// A map with named fields.
    Record(Arc<RecordType>),
    /// An enum with these members, each with its position.
    Enum(Arc<BTreeMap<String, usize>>),
    /// A function that is written in Lx.
    Function(Arc<FunctionType>),
    /// The builtin or namespace at this path.
    Builtin(Arc<str>),
    /// Any value, with a hint for editors: it had this type initially, but an assignment may have changed it.
    Likely(Arc<Type>),
}

/// The fields of a map.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RecordType {
    /// The fields that it was made with.
    pub fields: BTreeMap<String, Type>,
    /// Whether the map is known to have exactly those fields, because it has not escaped to code that could
    /// change it.
    pub exact: bool,
}

/// The parameters and the result type of a function.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FunctionType {
    /// The names of its parameters.
    pub params: Arc<[String]>,
    /// The type of a call's result.
    pub result: Type,
    /// Whether it is a hoisted function seen from a closure, which may run before the declaration does.
    pub may_be_nil: bool,
}

impl Type {
    /// The type of a value about which nothing is known.
    pub const ANY: Type = Type::Of(Types::ANY);
    pub(crate) const NEVER: Type = Type::Of(Types::NEVER);
    pub(crate) const NIL: Type = Type::Of(Types::NIL);

    /// The types that a value may have.
    pub fn possible(&self) -> Types {
        match self {
            Type::Invalid | Type::Likely(_) => Types::ANY,
            Type::Of(types) | Type::Decided(types, _) => *types,
            Type::NameOf(_) => Types::STRING,
            Type::Record(_) => Types::MAP,
            Type::Enum(_) => Types::ENUM,
            Type::Function(function) if function.may_be_nil => Types::FUNCTION | Types::NIL,
            Type::Function(_) => Types::FUNCTION,
            Type::Builtin(path) if builtins::signature(path).is_some() => Types::FUNCTION,
            Type::Builtin(_) => Types::MAP,
        }
    }

    /// Whether there are values of this type, and none of them is among `wanted`.
    // Spec: type.sound
    pub(crate) fn is_never_one_of(&self, wanted: Types) -> bool {
        !matches!(self, Type::Of(Types::NEVER)) && !self.possible().overlaps(wanted)
    }

    /// Whether every value of this type counts as true, or every one as false.
    pub(crate) fn truth(&self) -> Option<bool> {
        match self {
            Type::Decided(_, truth) => Some(*truth),
            Type::Of(Types::NIL) => Some(false),
            _ => self.is_never_one_of(Types::NIL | Types::BOOLEAN).then_some(true),
        }
    }

    /// The union of two types.
    pub(crate) fn or(self, other: Type) -> Type {
        match (self, other) {
            (Type::Invalid, _) | (_, Type::Invalid) => Type::Invalid,
            (Type::Of(Types::NEVER), only) | (only, Type::Of(Types::NEVER)) => only,
            (Type::Of(one), Type::Of(other)) => Type::Of(one | other),
            (one, other) if one == other => one,
            (one, other) => Type::Of(one.possible() | other.possible()),
        }
    }

    /// This type without the values that are not among `kept`.
    pub(crate) fn restricted_to(self, kept: Types) -> Type {
        let possible = self.possible();
        if matches!(self, Type::Invalid) || possible.and(kept) == possible {
            self
        } else {
            Type::Of(possible.and(kept))
        }
    }

    /// Weakens this type to a hint for editors, on which no warning is based.
    pub(crate) fn likely(self) -> Type {
        match self {
            Type::Invalid | Type::Likely(_) | Type::Of(Types::ANY) => self,
            Type::Of(Types::NIL | Types::NEVER) => Type::ANY,
            _ => Type::Likely(Arc::new(self)),
        }
    }

    /// The type of the value after it has escaped to code that may mutate it.
    pub(crate) fn escaped(self) -> Type {
        self.changed_from(0)
    }

    /// The type of the value after other code may have mutated the maps at `depth` or more field reads from
    /// it.
    pub(crate) fn changed_from(self, depth: u32) -> Type {
        match self {
            Type::Record(record) if record.exact && depth as usize <= MAX_NESTED_SIZE => {
                let RecordType { mut fields, .. } = Arc::unwrap_or_clone(record);
                if let Some(below) = depth.checked_sub(1) {
                    fields.values_mut().for_each(|field| *field = field.clone().changed_from(below));
                }
                Type::Record(Arc::new(RecordType { fields, exact: depth > 0 }))
            }
            _ => self,
        }
    }

    /// This type, widened if it is too large to be nested in another.
    pub(crate) fn size_limited(self) -> Type {
        if self.fits(&mut { MAX_NESTED_SIZE }) { self } else { Type::Of(self.possible()) }
    }

    fn fits(&self, parts: &mut usize) -> bool {
        let Some(left) = parts.checked_sub(1) else { return false };
        *parts = left;
        match self {
            Type::Record(record) => record.fields.values().all(|field| field.fits(parts)),
            Type::Function(function) => function.result.fits(parts),
            Type::Likely(inner) => inner.fits(parts),
            _ => true,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Type::Invalid => write!(f, "invalid"),
            Type::Of(types) => write!(f, "{types}"),
            Type::Decided(..) | Type::NameOf(_) => write!(f, "{}", self.possible()),
            Type::Likely(inner) => write!(f, "{inner}"),
            Type::Enum(members) => {
                let mut names: Vec<&str> = members.keys().map(String::as_str).collect();
                names.sort_by_key(|&name| members[name]);
                write!(f, "enum {{{}}}", names.join(", "))
            }
            Type::Function(function) => {
                write!(f, "fn({}) -> {}", function.params.join(", "), function.result)
            }
            Type::Record(record) => {
                let fields: Vec<String> =
                    record.fields.iter().map(|(name, field)| format!("{name}: {field}")).collect();
                write!(f, ".{{{}}}", fields.join(", "))
            }
            Type::Builtin(path) => match builtins::signature(path) {
                Some(Signature { params, required, result, .. }) => {
                    let params = params
                        .iter()
                        .enumerate()
                        .map(|(index, param)| format!("{param}{}", if index < required { "" } else { "?" }));
                    write!(f, "fn({}) -> {result}", params.collect::<Vec<_>>().join(", "))
                }
                None => write!(f, "map"),
            },
        }
    }
}
