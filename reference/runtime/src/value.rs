//! The representation of values: each is NaN-boxed in one 64-bit word.

use std::fmt;

use crate::Type;

/// An Lx value: a double, or a tag and a heap index in the payload of a NaN that arithmetic never makes.
///
/// `==` is Lx's equality: numbers by value, strings by content (they are interned), the rest by identity.
// Spec: eval.value.dynamic, eval.value.shared, number.one-type
#[derive(Clone, Copy)]
pub struct Value(u64);

/// Every word below this is a number.
const FIRST_TAG: u64 = 0xFFF9_0000_0000_0000;
const TAG_SHIFT: u32 = 32;

const fn tagged(tag: u64, index: u32) -> Value {
    Value(FIRST_TAG + (tag << TAG_SHIFT) + index as u64)
}

/// Defines [`View`], and a handle type for each kind of object.
macro_rules! handles {
    ($($tag:literal $variant:ident($handle:ident) $as:ident $doc:literal,)*) => {
        /// A [`Value`] unpacked, for matching.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum View {
            /// `nil`
            Nil,
            /// `true` or `false`
            Bool(bool),
            /// A double.
            Number(f64),
            $(#[doc = $doc] $variant($handle),)*
        }

        $(
            #[doc = $doc]
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            pub struct $handle(pub(crate) u32);

            impl From<$handle> for Value {
                #[inline]
                fn from(handle: $handle) -> Value {
                    tagged($tag, handle.0)
                }
            }
        )*

        impl Value {
            /// Unpacks the value.
            #[inline]
            pub fn view(self) -> View {
                if let Some(number) = self.as_number() {
                    return View::Number(number);
                }
                match (self.0 - FIRST_TAG) >> TAG_SHIFT {
                    $($tag => View::$variant($handle(self.0 as u32)),)*
                    _ if self.is_nil() => View::Nil,
                    _ => View::Bool(self.is_truthy()),
                }
            }

            $(
                #[doc = concat!("The handle, if this is a [`View::", stringify!($variant), "`].")]
                #[inline]
                pub fn $as(self) -> Option<$handle> {
                    (self.0 >> TAG_SHIFT == tagged($tag, 0).0 >> TAG_SHIFT).then_some($handle(self.0 as u32))
                }
            )*
        }
    };
}

handles! {
    1 Native(NativeId) as_native "A builtin function.",
    2 Str(StrId) as_str "A string.",
    3 Array(ArrayId) as_array "An array.",
    4 Map(MapId) as_map "A map.",
    5 Enum(EnumId) as_enum "An enum.",
    6 Closure(ClosureId) as_closure "A function with what it captured.",
    7 Fiber(FiberId) as_fiber "A fiber.",
    8 Cell(CellId) as_cell "A captured variable. Engines use these; no program ever holds one.",
}

impl Value {
    /// `nil`
    pub const NIL: Value = tagged(0, 0);
    const FALSE: Value = tagged(0, 1);

    /// Converts any double to a value. A NaN is replaced by the canonical one, because its payload could
    /// otherwise be read as a tag.
    pub fn canonical_number(number: f64) -> Value {
        Value::from(if number.is_nan() { f64::NAN } else { number })
    }

    /// The number, if this is one.
    #[inline]
    pub fn as_number(self) -> Option<f64> {
        (self.0 < FIRST_TAG).then(|| f64::from_bits(self.0))
    }

    /// The number, or a NaN if this is not a number. It costs nothing, unlike [`Value::as_number`]. A NaN
    /// that is computed from it must not be converted back to a value, because it may still hold the tag.
    #[inline]
    pub fn number_or_nan(self) -> f64 {
        f64::from_bits(self.0)
    }

    /// The number, if this is a whole one from 0 up to 2^32.
    #[inline]
    pub fn as_index(self) -> Option<usize> {
        // Adding 2^52 leaves a small integer in the low bits of the sum, which is faster than a
        // float-to-integer conversion.
        let number = self.number_or_nan();
        let index = (number + 4_503_599_627_370_496.0).to_bits() as u32;
        (f64::from(index) == number).then_some(index as usize)
    }

    /// Whether this is `nil`.
    #[inline]
    pub fn is_nil(self) -> bool {
        self.0 == Value::NIL.0
    }

    /// Everything is truthy but `nil` and `false`.
    // Spec: eval.truth
    #[inline]
    pub fn is_truthy(self) -> bool {
        self.0 | 1 != Value::FALSE.0
    }

    /// The value's type.
    #[inline]
    pub fn type_of(self) -> Type {
        match self.view() {
            View::Nil => Type::Nil,
            View::Bool(_) => Type::Boolean,
            View::Number(_) => Type::Number,
            View::Str(_) => Type::String,
            View::Array(_) => Type::Array,
            View::Map(_) => Type::Map,
            View::Enum(_) => Type::Enum,
            View::Native(_) | View::Closure(_) => Type::Function,
            View::Fiber(_) => Type::Fiber,
            View::Cell(_) => unreachable!("an engine let a cell escape"),
        }
    }

    /// Whether this value refers to an object on the heap.
    #[inline]
    pub(crate) fn is_object(self) -> bool {
        self.0 >= Value::from(StrId(0)).0
    }

    /// The word that represents the value. Equal values have the same one, apart from the two zeros.
    #[inline]
    pub(crate) fn to_bits(self) -> u64 {
        self.0
    }
}

impl Default for Value {
    fn default() -> Value {
        Value::NIL
    }
}

impl PartialEq for Value {
    // Spec: eval.equal.types, eval.equal.plain, eval.equal.identity
    #[inline]
    fn eq(&self, other: &Value) -> bool {
        match self.as_number() {
            Some(number) => number == other.number_or_nan(),
            None => self.0 == other.0,
        }
    }
}

/// Converts a literal or a result of arithmetic. Other doubles must go through [`Value::canonical_number`].
impl From<f64> for Value {
    #[inline]
    fn from(number: f64) -> Value {
        Value(number.to_bits())
    }
}

impl From<usize> for Value {
    #[inline]
    fn from(count: usize) -> Value {
        Value::from(count as f64)
    }
}

impl From<bool> for Value {
    #[inline]
    fn from(value: bool) -> Value {
        tagged(0, 1 + value as u32)
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.view().fmt(f)
    }
}
