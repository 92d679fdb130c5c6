//! The generator's static types.
//!
//! A type also bounds the size of a value and the cost of calling it. That makes every program terminate
//! quickly, use little memory, and avoid unspecified behaviour.

use std::rc::Rc;

use super::context::Effects;

/// The most items in a [`Length::Short`] array, and the most bytes in a [`Ty::ShortString`].
pub(super) const SHORT: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Ty {
    Nil,
    Bool,
    Number(Size),
    /// A string of at most [`SHORT`] bytes.
    ShortString,
    /// A string of any length. One operation appends at most a short string, so a loop cannot keep doubling
    /// it.
    LongString,
    Array(Rc<Ty>, Length),
    /// A map with these fields.
    Record(Rc<[(&'static str, Ty)]>),
    /// A map from any keys to these values.
    Dictionary(Rc<Ty>),
    Enum(Rc<[(&'static str, u32)]>),
    Function(Rc<Signature>),
    /// A fiber that yields and returns these values.
    Fiber(Rc<Ty>),
    /// A value of the inner type, or nil.
    Optional(Rc<Ty>),
    /// A value whose type varies at run time, and which can be printed and passed to any operator. It is
    /// never cyclic. A number fits in 32 bits, a string is short, and a function calls nothing.
    Mixed,
    /// Any value. Only its runtime type and its identity may be printed.
    Opaque,
}

/// Ranges of numbers. Each includes the ones before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Size {
    /// 0, 1, 2 or 3.
    Tiny,
    /// Whole, from -1000 to 1000.
    Small,
    /// A 32-bit integer.
    Int,
    /// Whole, with a magnitude below 2^62. It stays so because one operation adds at most 2^41.
    Whole,
    /// Bounded like `Whole`, but not necessarily whole.
    Finite,
    /// Any double.
    Unbounded,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Length {
    /// Always this many items, at least one.
    Exactly(usize),
    /// At most [`SHORT`] items. The length never changes after the array is created.
    Short,
    /// Any number of items. Only these arrays are pushed and popped.
    Growing,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Signature {
    pub(super) params: Vec<Ty>,
    /// The number of parameters without a default. The arguments for later ones may be omitted or nil.
    pub(super) required: usize,
    pub(super) result: Ty,
    pub(super) effects: Effects,
    /// An upper bound on the calls and loop iterations of one call, including the call itself. The body has
    /// less fuel than this, so no function can call itself, however function values are passed around.
    pub(super) cost: usize,
}

impl Ty {
    pub(super) const TINY: Ty = Ty::Number(Size::Tiny);
    pub(super) const SMALL: Ty = Ty::Number(Size::Small);
    pub(super) const INT: Ty = Ty::Number(Size::Int);
    pub(super) const WHOLE: Ty = Ty::Number(Size::Whole);
    pub(super) const FINITE: Ty = Ty::Number(Size::Finite);
    pub(super) const UNBOUNDED: Ty = Ty::Number(Size::Unbounded);

    pub(super) fn array(&self, length: Length) -> Ty {
        Ty::Array(Rc::new(self.clone()), length)
    }

    pub(super) fn optional(&self) -> Ty {
        if Ty::Nil.fits(self) { self.clone() } else { Ty::Optional(Rc::new(self.clone())) }
    }

    /// Whether this type is a subtype of `goal`. Containers are mutable, so they are invariant in their
    /// contents.
    pub(super) fn fits(&self, goal: &Ty) -> bool {
        match (self, goal) {
            (_, Ty::Opaque) | (Ty::Nil, Ty::Optional(_)) | (Ty::ShortString, Ty::LongString) => true,
            (Ty::Number(size), Ty::Number(bound)) => size <= bound,
            (Ty::Optional(inner), Ty::Optional(_) | Ty::Mixed) => inner.fits(goal),
            (_, Ty::Optional(inner)) => self.fits(inner),
            (Ty::Array(item, length), Ty::Mixed) => *length != Length::Growing && item.is_plain(),
            (_, Ty::Mixed) => self.is_plain() || matches!(self, Ty::Mixed | Ty::Enum(_)),
            (Ty::Array(item, Length::Exactly(_)), Ty::Array(wanted, Length::Short)) => item == wanted,
            (Ty::Function(actual), Ty::Function(wanted)) => actual.fits(wanted),
            _ => self == goal,
        }
    }

    /// Whether the printed form of every value of this type is specified.
    pub(super) fn is_printable(&self) -> bool {
        *self == Ty::LongString || self.has_short_text()
    }

    /// Whether the type is printable and contains no [`Ty::LongString`], so that its printed form has a
    /// bounded length.
    pub(super) fn has_short_text(&self) -> bool {
        match self {
            Ty::Nil | Ty::Bool | Ty::ShortString | Ty::Enum(_) | Ty::Mixed => true,
            // The printed form of -2^63 is unspecified, and so is the order of two keys.
            Ty::Number(size) => *size != Size::Unbounded,
            Ty::Record(fields) => fields.len() < 2 && fields.iter().all(|(_, ty)| ty.has_short_text()),
            Ty::Array(inner, _) | Ty::Optional(inner) => inner.has_short_text(),
            Ty::LongString | Ty::Dictionary(_) | Ty::Function(_) | Ty::Fiber(_) | Ty::Opaque => false,
        }
    }

    /// Whether every value of this type is truthy.
    pub(super) fn is_truthy(&self) -> bool {
        !matches!(self, Ty::Nil | Ty::Bool | Ty::Optional(_) | Ty::Mixed | Ty::Opaque)
    }

    pub(super) fn is_container(&self) -> bool {
        matches!(self, Ty::Array(..) | Ty::Record(_) | Ty::Dictionary(_))
    }

    fn is_plain(&self) -> bool {
        matches!(self, Ty::Nil | Ty::Bool | Ty::ShortString) || self.fits(&Ty::INT)
    }
}

impl Length {
    /// The maximum number of iterations over such an array. A loop over a growing array is cut off at this
    /// bound.
    pub(super) fn bound(self) -> usize {
        match self {
            Length::Exactly(count) => count,
            Length::Short | Length::Growing => SHORT,
        }
    }
}

impl Signature {
    /// A function that needs all its arguments, and neither calls anything nor has effects.
    pub(super) fn plain(params: Vec<Ty>, result: Ty) -> Signature {
        Signature { required: params.len(), params, result, effects: Effects::NONE, cost: 1 }
    }

    pub(super) fn into_ty(self) -> Ty {
        Ty::Function(Rc::new(self))
    }

    fn fits(&self, goal: &Signature) -> bool {
        self.params.len() <= goal.params.len()
            && self.required <= goal.required
            && self.cost <= goal.cost
            && goal.effects.contains(self.effects)
            && self.result.fits(&goal.result)
            && self.params.iter().zip(&goal.params).all(|(taken, given)| given.fits(taken))
    }
}
