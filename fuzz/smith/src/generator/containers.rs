//! Generates code that creates, reads and mutates arrays, maps and enums.

use lx_syntax::{BinaryOp, NodeId};

use super::calls::builtin;
use super::context::Effects;
use super::expressions::expression;
use super::types::{Length, Ty};
use super::{Gen, Rule, Statement, library, literals, loops, random_type, strings};
use crate::Switch::*;

/// Generates an array with the given item type and length.
type Construction = fn(&mut Gen<'_>, &Ty, Length) -> Option<NodeId>;

const ARRAYS: &[Rule<Construction>] = &[
    (20, &[], |g, item, length| Some(literals::compound(g, &item.array(length)))),
    (30, &[Collect], |g, item, length| loops::as_value(g, Some(varying(item, length)?))),
    (4, &[], |g, item, length| builtin(g, "reverse", &[item.array(length)])),
    // Whether `range` copies an array is unspecified, so its argument is a literal, which has no alias.
    (2, &[], |g, item, length| {
        Some(g.b.call(g.builtin("range")?, [literals::compound(g, &item.array(length))]))
    }),
    (3, &[], |g, item, length| builtin(g, "slice", &[varying(item, length)?.array(length), Ty::SMALL])),
    (4, &[], |g, item, length| {
        builtin(g, "slice", &[varying(item, length)?.array(length), Ty::TINY, Ty::INT])
    }),
    (3, &[BoundaryNumbers], |g, item, length| {
        builtin(g, "slice", &[varying(item, length)?.array(length), Ty::WHOLE, Ty::WHOLE])
    }),
    (5, &[], concatenation),
    (6, &[], |g, item, length| (length == Length::Growing).then(|| push(g, item))?),
    (8, &[], |g, item, length| {
        Ty::TINY.fits(varying(item, length)?).then(|| builtin(g, "range", &[Ty::TINY]))?
    }),
    (25, &[Strings], |g, item, length| Ty::ShortString.fits(varying(item, length)?).then(|| pieces(g))?),
    (12, &[Enums], |g, item, length| Ty::ShortString.fits(varying(item, length)?).then(|| names(g))?),
    (10, &[Prelude], library::mapped),
    (6, &[Prelude], library::sorted),
];

const MUTATIONS: &[Rule<Statement>] = &[
    (10, &[], |g| store(g, &Ty::Opaque)),
    (6, &[], |g| growing(g).and_then(|item| push(g, &item))),
    (3, &[], |g| growing(g).and_then(|item| pop(g, &item))),
];

pub(super) fn array(g: &mut Gen<'_>, item: &Ty, length: Length) -> Option<NodeId> {
    g.choose(ARRAYS, |g, make| make(g, item, length))
}

/// Mutates a container that is stored in a variable.
pub(super) fn mutation(g: &mut Gen<'_>) -> Option<NodeId> {
    g.choose(MUTATIONS, |g, make| make(g))
}

/// Reads an element that is known to exist, at any depth of a container that is stored in a variable.
pub(super) fn element(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    let index = g.readable(|ty| always_contains(ty, goal))?;
    let (mut node, mut ty) = (g.read(index), g.variables[index].ty.clone());
    loop {
        (node, ty) = step(g, node, &ty, |part| part.fits(goal) || always_contains(part, goal))?;
        if ty.fits(goal) {
            return Some(node);
        }
    }
}

/// Whether every value of type `ty` contains one whose type fits `goal`.
fn always_contains(ty: &Ty, goal: &Ty) -> bool {
    has_part(ty, &|part| part.fits(goal))
}

/// Whether every value of type `ty` contains, at any depth, one whose type is `wanted`.
pub(super) fn has_part(ty: &Ty, wanted: &dyn Fn(&Ty) -> bool) -> bool {
    match ty {
        Ty::Array(item, Length::Exactly(_)) => wanted(item) || has_part(item, wanted),
        Ty::Record(fields) => fields.iter().any(|(_, field)| wanted(field) || has_part(field, wanted)),
        _ => false,
    }
}

/// Reads an element or field of `object` that is known to exist and whose type is `wanted`. Returns the
/// expression and its type.
pub(super) fn step(
    g: &mut Gen<'_>,
    object: NodeId,
    ty: &Ty,
    wanted: impl Fn(&Ty) -> bool,
) -> Option<(NodeId, Ty)> {
    match ty {
        Ty::Array(item, Length::Exactly(count)) if wanted(item) => {
            Some((g.b.index(object, position(g, *count)), Ty::clone(item)))
        }
        Ty::Record(fields) => {
            let (name, part) = g.choices.any(fields.iter().filter(|(_, part)| wanted(part)))?;
            Some((field(g, object, name), part.clone()))
        }
        _ => None,
    }
}

/// An index below `count`.
pub(super) fn position(g: &mut Gen<'_>, count: usize) -> NodeId {
    match g.choices.below(5) {
        0 | 1 if count >= 4 => expression(g, &Ty::TINY),
        0 => g.b.binary(expression(g, &Ty::TINY), BinaryOp::Remainder, g.b.count(count)),
        _ => g.b.count(g.choices.below(count)),
    }
}

/// `object.name` or `object["name"]`
pub(super) fn field(g: &mut Gen<'_>, object: NodeId, name: &str) -> NodeId {
    if g.choices.chance(20) { g.b.index(object, g.b.string(name)) } else { g.b.field(object, name) }
}

/// Reads an element that may not exist.
pub(super) fn lookup(g: &mut Gen<'_>, item: &Ty) -> Option<NodeId> {
    let b = g.b;
    let known =
        g.readable(|ty| matches!(ty, Ty::Array(inner, _) | Ty::Dictionary(inner) if inner.fits(item)));
    let (object, ty) = match (g.choices.below(6), known) {
        (0, _) if Ty::ShortString.fits(item) => (expression(g, &Ty::LongString), Ty::LongString),
        (1, _) if Ty::ShortString.fits(item) && g.try_use(Enums).is_some() => {
            let (members, value) = (enumeration(g), g.choices.pick(&[Ty::TINY, Ty::SMALL, Ty::Mixed]));
            return builtin(g, "nameOf", &[members, value]);
        }
        (1, _) if Ty::SMALL.fits(item) && g.try_use(Enums).is_some() => {
            let members = enumeration(g);
            (expression(g, &members), members)
        }
        (2, _) if g.try_use(Arrays).is_some() => return pop(g, item),
        (3, _) if g.try_use(Prelude).is_some() => {
            let name = g.choices.pick(&["first", "last"]);
            return builtin(g, name, &[item.array(Length::Short)]);
        }
        (_, Some(index)) => (g.read(index), g.variables[index].ty.clone()),
        (_, None) => {
            let ty = g.try_use(Arrays).map(|()| item.array(Length::Short))?;
            (expression(g, &ty), ty)
        }
    };
    Some(b.index(object, key(g, &ty)))
}

/// An index or a key, which the container may not have.
fn key(g: &mut Gen<'_>, container: &Ty) -> NodeId {
    let ty = match container {
        Ty::Dictionary(_) | Ty::Enum(_) => literals::key_type(g),
        _ => g.choices.pick(&[Ty::TINY, Ty::TINY, Ty::SMALL, Ty::INT]),
    };
    expression(g, &ty)
}

/// A store into a variable's container, whose value fits `goal`.
pub(super) fn store(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    g.record_effects(Effects::MUTATES)?;
    let index = g.readable(Ty::is_container)?;
    let (mut object, mut ty) = (g.read(index), g.variables[index].ty.clone());
    if g.choices.chance(40)
        && let Some(inner) = step(g, object, &ty, Ty::is_container)
    {
        (object, ty) = inner;
    }
    let (target, stored) = match &ty {
        Ty::Dictionary(value) if value.fits(goal) => (g.b.index(object, key(g, &ty)), Ty::clone(value)),
        // A store out of range evaluates to nil.
        Ty::Array(item, _) if item.optional().fits(goal) && g.choices.chance(70) => {
            (g.b.index(object, key(g, &ty)), Ty::clone(item))
        }
        _ => step(g, object, &ty, |part| part.fits(goal))?,
    };
    Some(g.b.assign(target, expression(g, &stored)))
}

/// A member of an enum.
pub(super) fn member(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = enumeration(g);
    let Ty::Enum(members) = &ty else { return None };
    let (object, (name, _)) = (expression(g, &ty), g.choices.pick(members));
    Some(field(g, object, name))
}

fn enumeration(g: &mut Gen<'_>) -> Ty {
    match g.readable(|ty| matches!(ty, Ty::Enum(_))) {
        Some(index) => g.variables[index].ty.clone(),
        None => random_type::enumeration(g),
    }
}

/// Returns `item` unless `length` is exact. An array of any other length may have up to
/// [`SHORT`](super::types::SHORT) items.
pub(super) fn varying(item: &Ty, length: Length) -> Option<&Ty> {
    (!matches!(length, Length::Exactly(_))).then_some(item)
}

fn concatenation(g: &mut Gen<'_>, item: &Ty, length: Length) -> Option<NodeId> {
    let (front, back) = match length {
        Length::Growing => (Length::Growing, Length::Short),
        Length::Short => (Length::Exactly(g.choices.between(1, 4)), Length::Exactly(g.choices.between(1, 4))),
        Length::Exactly(2..) => (Length::Exactly(length.bound() - 1), Length::Exactly(1)),
        Length::Exactly(_) => return None,
    };
    builtin(g, "concat", &[item.array(front), item.array(back)])
}

/// Splits a short string into fields or characters, of which there are at most
/// [`SHORT`](super::types::SHORT).
fn pieces(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    Some(match g.choices.below(4) {
        0 => b.call(g.builtin("range")?, [strings::characters(g)]),
        1 => b.call(g.builtin("split")?, [strings::characters(g), b.string("")]),
        _ => {
            let separator = Some(literals::word(g)).filter(|word| !word.is_empty() && g.choices.chance(50));
            b.call(
                g.builtin("split")?,
                [expression(g, &Ty::ShortString), b.string(separator.unwrap_or(b","))],
            )
        }
    })
}

fn names(g: &mut Gen<'_>) -> Option<NodeId> {
    let (name, members) = (g.choices.pick(&["keys", "range"]), enumeration(g));
    builtin(g, name, &[members])
}

/// The item type of some variable that is a growing array.
fn growing(g: &mut Gen<'_>) -> Option<Ty> {
    let index = g.readable(|ty| matches!(ty, Ty::Array(_, Length::Growing)))?;
    let Ty::Array(item, _) = &g.variables[index].ty else { return None };
    Some(Ty::clone(item))
}

fn push(g: &mut Gen<'_>, item: &Ty) -> Option<NodeId> {
    g.record_effects(Effects::MUTATES)?;
    builtin(g, "push", &[item.array(Length::Growing), item.clone()])
}

fn pop(g: &mut Gen<'_>, item: &Ty) -> Option<NodeId> {
    g.record_effects(Effects::MUTATES)?;
    builtin(g, "pop", &[item.array(Length::Growing)])
}
