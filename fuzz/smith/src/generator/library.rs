//! Generates calls of higher-order builtins, and uses of builtins as values.

use lx_syntax::{BinaryOp, NodeId};

use super::calls::{self, callback};
use super::expressions::expression;
use super::scope::Access;
use super::types::{Length, SHORT, Signature, Ty};
use super::{Gen, containers, literals, random_type, show};
use crate::Switch::*;

/// Chooses a builtin that can be passed around: its type is simple, and it ignores an extra argument. No
/// parameter accepts nil here, since a caller may omit such an argument, and a builtin rejects that.
pub(super) fn value(g: &mut Gen<'_>) -> (&'static str, Signature) {
    let (name, params, result) = match g.choices.below(14) {
        0 => ("len", vec![Ty::LongString], Ty::INT),
        1 => ("len", vec![Ty::ShortString], Ty::SMALL),
        2 => ("str", vec![Ty::INT], Ty::ShortString),
        3 => ("str", vec![Ty::FINITE], Ty::LongString),
        4 => ("type", vec![Ty::UNBOUNDED], Ty::ShortString),
        5 => ("toupper", vec![Ty::ShortString], Ty::ShortString),
        6 => ("stringLess", vec![Ty::LongString, Ty::LongString], Ty::Bool),
        7 => ("startsWith", vec![Ty::LongString, Ty::LongString], Ty::Bool),
        8 => ("Math.floor", vec![Ty::FINITE], Ty::WHOLE),
        9 => ("Math.floor", vec![Ty::SMALL], Ty::SMALL),
        10 => ("Math.sqrt", vec![Ty::TINY], Ty::FINITE),
        11 => ("range", vec![Ty::TINY], Ty::TINY.array(Length::Short)),
        12 => ("first", vec![Ty::ShortString], Ty::ShortString.optional()),
        _ => ("reverse", vec![Ty::SMALL.array(Length::Short)], Ty::SMALL.array(Length::Short)),
    };
    (name, Signature::plain(params, result))
}

/// A builtin whose signature fits `goal`.
pub(super) fn as_value(g: &mut Gen<'_>, goal: &Signature) -> Option<NodeId> {
    let goal = goal.clone().into_ty();
    let name = (0..8).find_map(|_| {
        let (name, signature) = value(g);
        signature.into_ty().fits(&goal).then_some(name)
    })?;
    g.try_use(BuiltinsAsValues)?;
    g.builtin(name)
}

/// `let f = len`
pub(super) fn alias(g: &mut Gen<'_>) -> Option<NodeId> {
    let (path, signature) = value(g);
    let builtin = g.builtin(path)?;
    let name = g.fresh_name("g");
    g.declare(name, signature.into_ty(), Access::Mutable);
    Some(g.b.declare(name, builtin))
}

/// Declares aliases such as `let t = Fiber.resume` for several members of a namespace. Later code calls the
/// aliases in place of the members.
pub(super) fn member_alias(g: &mut Gen<'_>) -> Option<NodeId> {
    let paths: &[&'static str] = match g.choices.below(5) {
        0..3 if g.try_use(Fibers).is_some() => &["Fiber.create", "Fiber.resume", "Fiber.yield"],
        0..4 if g.try_use(Pcall).is_some() => &["Lx.pcall", "Lx.error"],
        _ => &["Math.min", "Math.sin"],
    };
    let mut last = None;
    for &path in paths {
        let member = g.builtin(path)?;
        let name = g.pin("t", Ty::Opaque, Access::Alias(path));
        g.items.extend(last.replace(g.b.declare(name, member)));
    }
    last
}

/// Replaces a member of `Math` around one call, which exposes a compiler that inlines or folds the builtin.
pub(super) fn replace_member(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, path) = (g.b, g.choices.pick(&["Math.floor", "Math.floor", "Math.sqrt", "Math.max"]));
    let (member, saved) = (g.builtin(path)?, g.fresh_name("saved"));
    let result = random_type::number(g);
    let result = if result.is_printable() { result } else { Ty::FINITE };
    let replacement = b.closure(&[], [literals::simple(g, &result)]);
    let op = g.choices.pick(&[BinaryOp::Add, BinaryOp::Subtract]);
    let used =
        b.binary(b.call(member, [literals::simple(g, &Ty::SMALL)]), op, literals::simple(g, &Ty::SMALL));
    let shown = show::line(g, vec![used])?;
    Some(b.block([
        b.declare(saved, member),
        b.assign(member, replacement),
        shown,
        b.assign(member, b.name(saved)),
    ]))
}

/// `fold`, `first` or `last`.
pub(super) fn through_prelude(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    if g.choices.chance(30) {
        let (name, count) = (g.choices.pick(&["first", "last"]), g.choices.between(1, 3));
        return calls::builtin(g, name, &[ty.array(Length::Exactly(count))]);
    }
    let (items, item, iterations) = sequence(g);
    let mut params = vec![ty.clone(), item, Ty::SMALL];
    params.truncate(g.choices.between(2, 3));
    let step = callback(g, params, ty.clone(), iterations)?;
    calls::builtin(g, "fold", &[items, ty.clone(), step])
}

pub(super) fn each(g: &mut Gen<'_>) -> Option<NodeId> {
    let (items, item, iterations) = sequence(g);
    if item.is_printable() && g.sometimes(30, BuiltinsAsValues) {
        return Some(g.b.call(g.builtin("each")?, [expression(g, &items), g.builtin("println")?]));
    }
    let visit = callback(g, vec![item], Ty::Opaque, iterations)?;
    calls::builtin(g, "each", &[items, visit])
}

pub(super) fn mapped(g: &mut Gen<'_>, result: &Ty, length: Length) -> Option<NodeId> {
    let (items, item, iterations) = if containers::varying(result, length).is_some() {
        sequence(g)
    } else {
        let item = random_type::any(g);
        (item.array(length), item, length.bound())
    };
    let transform = callback(g, vec![item], result.clone(), iterations)?;
    calls::builtin(g, "map", &[items, transform])
}

/// `sort` of at least two items, since it is unspecified whether it copies a shorter array. The comparison
/// may be any function, since the order of its calls is specified.
pub(super) fn sorted(g: &mut Gen<'_>, item: &Ty, length: Length) -> Option<NodeId> {
    let count = if let Length::Exactly(count) = length { count } else { g.choices.between(2, 5) };
    (count >= 2).then_some(())?;
    let before = callback(g, vec![item.clone(), item.clone()], Ty::Bool, 3 * count)?;
    calls::builtin(g, "sort", &[item.array(Length::Exactly(count)), before])
}

/// Chooses a short array or string type. Returns it with its item type and its maximum length.
pub(super) fn sequence(g: &mut Gen<'_>) -> (Ty, Ty, usize) {
    let known = g.readable(|ty| matches!(ty, Ty::Array(_, Length::Exactly(_) | Length::Short)));
    let (item, length) = match (g.choices.below(6), known.map(|index| g.variables[index].ty.clone())) {
        (0, _) if g.try_use(Strings).is_some() => return (Ty::ShortString, Ty::ShortString, SHORT),
        (1..4, Some(Ty::Array(item, length))) => (Ty::clone(&item), length),
        (4, _) => (random_type::nested(g, 1), Length::Short),
        _ => (random_type::nested(g, 1), Length::Exactly(g.choices.between(1, 3))),
    };
    (item.array(length), item, length.bound())
}
