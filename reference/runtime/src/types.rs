//! The types of values, and sets of them.

use std::fmt;
use std::ops::BitOr;

/// The dynamic type of a value, as the builtin `type` reports it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Type {
    Nil,
    Boolean,
    Number,
    String,
    Array,
    Map,
    Enum,
    Function,
    Fiber,
}

impl Type {
    const ALL: [Type; 9] = {
        use Type::*;
        [Nil, Boolean, Number, String, Array, Map, Enum, Function, Fiber]
    };

    /// The name that the builtin `type` returns.
    pub fn name(self) -> &'static str {
        ["nil", "boolean", "number", "string", "array", "map", "enum", "fn", "fiber"][self as usize]
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A set of types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub struct Types(u16);

#[expect(missing_docs, reason = "each is the set of the one type that it names")]
impl Types {
    pub const NIL: Types = Types::of(Type::Nil);
    pub const BOOLEAN: Types = Types::of(Type::Boolean);
    pub const NUMBER: Types = Types::of(Type::Number);
    pub const STRING: Types = Types::of(Type::String);
    pub const ARRAY: Types = Types::of(Type::Array);
    pub const MAP: Types = Types::of(Type::Map);
    pub const ENUM: Types = Types::of(Type::Enum);
    pub const FUNCTION: Types = Types::of(Type::Function);
    pub const FIBER: Types = Types::of(Type::Fiber);
}

impl Types {
    /// The empty set, which is the type of an expression that never produces a value.
    pub const NEVER: Types = Types(0);
    /// Every type.
    pub const ANY: Types = Types((1 << Type::ALL.len()) - 1);

    /// The set of one type.
    pub const fn of(only: Type) -> Types {
        Types(1 << only as u16)
    }

    /// The type for which `type` returns `name`, or none.
    pub fn named(name: &str) -> Types {
        Type::ALL.into_iter().find(|it| it.name() == name).map_or(Types::NEVER, Types::of)
    }

    /// The union.
    pub const fn or(self, other: Types) -> Types {
        Types(self.0 | other.0)
    }

    /// The intersection.
    pub const fn and(self, other: Types) -> Types {
        Types(self.0 & other.0)
    }

    /// The difference.
    pub const fn without(self, other: Types) -> Types {
        Types(self.0 & !other.0)
    }

    /// Whether some type is in both sets.
    #[inline]
    pub const fn overlaps(self, other: Types) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOr for Types {
    type Output = Types;

    fn bitor(self, other: Types) -> Types {
        self.or(other)
    }
}

impl fmt::Display for Types {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Types::ANY => f.write_str("any"),
            Types::NEVER => f.write_str("never"),
            _ => {
                let members = Type::ALL.into_iter().filter(|&member| self.overlaps(Types::of(member)));
                f.write_str(&members.map(Type::name).collect::<Vec<_>>().join(" | "))
            }
        }
    }
}
