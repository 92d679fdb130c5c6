//! What the generator knows about a value. Beside its kind, a type bounds its size and the work of calling
//! it, which is what makes every program end soon, in little memory, and away from unspecified behaviour.

use std::rc::Rc;

use super::context::Effects;

/// The most items in a [`Length::Short`] array, and the most bytes in a [`Ty::Word`].
pub(super) const SHORT: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Ty {
    Nil,
    Bool,
    Number(Size),
    /// A string of at most [`SHORT`] bytes.
    Word,
    /// A longer string. An operation adds at most a word to it, so it cannot double in a loop.
    Text,
    Array(Rc<Ty>, Length),
    /// A map with these fields.
    Record(Rc<[(&'static str, Ty)]>),
    /// A map from any keys to these values.
    Dictionary(Rc<Ty>),
    Enum(Rc<[(&'static str, u32)]>),
    Function(Rc<Signature>),
    /// A fiber that yields and returns these values.
    Fiber(Rc<Ty>),
    /// This or nil.
    Optional(Rc<Ty>),
    /// A value of some kind, which can be printed and given to any operator. Its numbers are within 32
    /// bits, its strings are words, its functions call nothing, and it cannot hold itself.
    Mixed,
    /// Anything at all. Only its type and its identity can be shown.
    Opaque,
}

/// Ranges of numbers, each within the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Size {
    /// 0, 1, 2 or 3.
    Tiny,
    /// Whole, from -1000 to 1000.
    Small,
    /// A 32-bit integer.
    Int,
    /// Whole and below 2^62 in size, because an operation adds at most 2^41 to it.
    Whole,
    /// Bounded in the same way, with any fraction.
    Finite,
    /// Any double.
    Unbounded,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Length {
    /// Always this many items, at least one.
    Exactly(usize),
    /// At most [`SHORT`] items, and always the same number.
    Short,
    /// The only arrays that are pushed and popped.
    Growing,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Signature {
    pub(super) params: Vec<Ty>,
    /// The parameters after these may be left out, or nil.
    pub(super) required: usize,
    pub(super) result: Ty,
    pub(super) effects: Effects,
    /// A bound on the calls and turns of one call, itself included. A body has less than this to spend, so
    /// however function values travel, none can come to call itself.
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

    /// Whether a value of this type can stand where `goal` is wanted. Containers can be changed through any
    /// reference, so their contents have to match exactly.
    pub(super) fn fits(&self, goal: &Ty) -> bool {
        match (self, goal) {
            (_, Ty::Opaque) | (Ty::Nil, Ty::Optional(_)) | (Ty::Word, Ty::Text) => true,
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

    /// Whether the text of every such value is specified.
    pub(super) fn is_printable(&self) -> bool {
        *self == Ty::Text || self.has_short_text()
    }

    /// Whether it is printable and holds no [`Ty::Text`], so that its text may become one.
    pub(super) fn has_short_text(&self) -> bool {
        match self {
            Ty::Nil | Ty::Bool | Ty::Word | Ty::Enum(_) | Ty::Mixed => true,
            // The text of -2^63 is unspecified, and so is the order of two keys.
            Ty::Number(size) => *size != Size::Unbounded,
            Ty::Record(fields) => fields.len() < 2 && fields.iter().all(|(_, ty)| ty.has_short_text()),
            Ty::Array(inner, _) | Ty::Optional(inner) => inner.has_short_text(),
            Ty::Text | Ty::Dictionary(_) | Ty::Function(_) | Ty::Fiber(_) | Ty::Opaque => false,
        }
    }

    /// Whether every such value counts as true.
    pub(super) fn is_truthy(&self) -> bool {
        !matches!(self, Ty::Nil | Ty::Bool | Ty::Optional(_) | Ty::Mixed | Ty::Opaque)
    }

    pub(super) fn is_container(&self) -> bool {
        matches!(self, Ty::Array(..) | Ty::Record(_) | Ty::Dictionary(_))
    }

    fn is_plain(&self) -> bool {
        matches!(self, Ty::Nil | Ty::Bool | Ty::Word) || self.fits(&Ty::INT)
    }
}

impl Length {
    /// The most turns that a loop over such an array takes, once a growing one is cut short.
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
