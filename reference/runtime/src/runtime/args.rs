//! Typed access to the arguments of a native, which is a builtin function implemented in Rust.

use crate::{ArrayId, FiberId, StrId, Value};

/// The arguments of a native. The typed accessors are for parameters whose signature admits only that type.
#[derive(Clone, Copy, Debug)]
pub struct Args<'a>(pub &'a [Value]);

impl Args<'_> {
    /// The argument at `index`, or nil.
    #[inline]
    pub fn get(self, index: usize) -> Value {
        self.0.get(index).copied().unwrap_or_default()
    }

    /// A number argument.
    #[inline]
    pub fn number(self, index: usize) -> f64 {
        expect_type(self.get(index).as_number())
    }

    /// A string argument.
    #[inline]
    pub fn string(self, index: usize) -> StrId {
        expect_type(self.get(index).as_str())
    }

    /// An array argument.
    #[inline]
    pub fn array(self, index: usize) -> ArrayId {
        expect_type(self.get(index).as_array())
    }

    /// A fiber argument.
    pub fn fiber(self, index: usize) -> FiberId {
        expect_type(self.get(index).as_fiber())
    }
}

#[inline]
pub(crate) fn expect_type<T>(argument: Option<T>) -> T {
    argument.unwrap_or_else(|| {
        unreachable!("a native reads an argument as a type that its signature does not require")
    })
}
