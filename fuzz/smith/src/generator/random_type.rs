//! Chooses random types, for positions where any type is allowed.

use std::rc::Rc;

use super::context::Effects;
use super::types::{Length, Signature, Size, Ty};
use super::{Gen, Rule};
use crate::Switch::{self, *};

const FIELDS: &[&str] = &["x", "y", "name", "size", "next", "value", "key", "len"];
const ODD_FIELDS: &[&str] = &["if", "nil", "fn", "in", "true", "else", "_", "enum", "type", "import"];
const MEMBERS: &[&str] = &["A", "B", "C", "Low", "High", "x", "name"];

/// Chooses a type that is nested at most to the given depth.
type TypeRule = fn(&mut Gen<'_>, usize) -> Option<Ty>;

const TYPES: &[Rule<TypeRule>] = &[
    (30, &[], |g, _| Some(number(g))),
    (5, &[], |_, _| Some(Ty::Bool)),
    (9, &[Strings], |_, _| Some(Ty::ShortString)),
    (6, &[Strings], |_, _| Some(Ty::LongString)),
    (14, &[MixedTypes], |_, _| Some(Ty::Mixed)),
    (4, &[], |g, depth| Some(nested(g, depth.checked_sub(1)?).optional())),
    (18, &[Arrays], |g, depth| Some(nested(g, depth.checked_sub(1)?).array(length(g)))),
    (9, &[Maps], |g, depth| Some(record(g, depth.checked_sub(1)?))),
    (5, &[Maps], |g, depth| Some(Ty::Dictionary(Rc::new(nested(g, depth.checked_sub(1)?))))),
    (7, &[Enums], |g, _| Some(enumeration(g))),
    (14, &[FunctionValues], |g, depth| Some(signature(g, depth.checked_sub(1)?).into_ty())),
    (3, &[Fibers], |g, depth| Some(Ty::Fiber(Rc::new(nested(g, depth.checked_sub(1)?))))),
];

/// A random type. It is often that of a variable in scope, so that new code uses existing variables.
pub(super) fn any(g: &mut Gen<'_>) -> Ty {
    let known = if g.choices.chance(30) { g.readable(|ty| *ty != Ty::Opaque) } else { None };
    match known {
        Some(index) => g.variables[index].ty.clone(),
        None => nested(g, 2),
    }
}

/// A random type that is `wanted`, or a number type if a few attempts find none.
pub(super) fn matching(g: &mut Gen<'_>, wanted: impl Fn(&Ty) -> bool) -> Ty {
    (0..4).find_map(|_| g.attempt(|g| Some(any(g)).filter(&wanted))).unwrap_or(Ty::SMALL)
}

pub(super) fn nested(g: &mut Gen<'_>, depth: usize) -> Ty {
    g.choose(TYPES, |g, make| make(g, depth)).unwrap_or(Ty::SMALL)
}

pub(super) fn number(g: &mut Gen<'_>) -> Ty {
    const SIZES: &[Rule<Size>] = &[
        (2, &[], Size::Tiny),
        (5, &[], Size::Small),
        (4, &[], Size::Int),
        (6, &[], Size::Whole),
        (8, &[Fractions], Size::Finite),
        (12, &[UnboundedNumbers], Size::Unbounded),
        (20, &[Nan], Size::Unbounded),
        (12, &[HugeLiterals], Size::Unbounded),
        (12, &[Infinity], Size::Unbounded),
        (20, &[NegativeZero], Size::Unbounded),
        (16, &[CloseConstants], Size::Finite),
    ];
    Ty::Number(g.choose(SIZES, |_, size| Some(size)).unwrap_or(Size::Small))
}

pub(super) fn length(g: &mut Gen<'_>) -> Length {
    match g.choices.below(4) {
        0 | 1 => Length::Exactly(g.choices.between(1, 4)),
        2 => Length::Short,
        _ => Length::Growing,
    }
}

pub(super) fn record(g: &mut Gen<'_>, depth: usize) -> Ty {
    let count = g.choices.between(1, 3);
    Ty::Record(distinct_names(g, FIELDS, count).into_iter().map(|name| (name, nested(g, depth))).collect())
}

pub(super) fn field_name(g: &mut Gen<'_>) -> &'static str {
    distinct_names(g, FIELDS, 1)[0]
}

pub(super) fn enumeration(g: &mut Gen<'_>) -> Ty {
    let count = g.choices.between(1, 4);
    let mut next = g.choices.pick(&[0, 0, 1, 10, 254]);
    let members = distinct_names(g, MEMBERS, count).into_iter().map(|name| {
        let value = next + g.choices.pick(&[0, 0, 0, 1, 100]);
        next = value + 1;
        (name, value)
    });
    let mut members: Vec<_> = members.collect();
    if g.choices.chance(25) {
        members.reverse();
    }
    Ty::Enum(members.into())
}

/// `count` distinct names for fields or enum members.
fn distinct_names(g: &mut Gen<'_>, plain: &[&'static str], count: usize) -> Vec<&'static str> {
    let pool = if g.sometimes(50, OddNames) { ODD_FIELDS } else { plain };
    let first = g.choices.below(pool.len());
    pool.iter().cycle().skip(first).take(count).copied().collect()
}

pub(super) fn signature(g: &mut Gen<'_>, depth: usize) -> Signature {
    let params: Vec<_> = (0..g.choices.pick(&[0, 0, 1, 1, 2])).map(|_| nested(g, depth)).collect();
    let required = required(g, params.len());
    let effects = g.choices.pick(&[Effects::NONE, Effects::ASSIGNS, Effects::WRITES]);
    Signature { params, required, result: nested(g, depth), effects, cost: g.choices.pick(&[1, 4, 16]) }
}

/// How many of a function's parameters have no default.
pub(super) fn required(g: &mut Gen<'_>, params: usize) -> usize {
    if params > 0 && g.sometimes(60, Switch::Defaults) { g.choices.below(params) } else { params }
}
