//! The builtins that take functions, and builtins as values.

use lx_syntax::{BinaryOp, NodeId};

use super::calls::{self, callback};
use super::expressions::expression;
use super::scope::Access;
use super::types::{Length, SHORT, Signature, Ty};
use super::{Gen, containers, invent, literals, show};
use crate::Switch::*;

/// The builtins whose types are simple enough to pass around, and which ignore a further argument. None takes
/// nil, since a caller may leave such an argument out, which a builtin refuses.
pub(super) fn value(g: &mut Gen<'_>) -> (&'static str, Signature) {
    let (name, params, result) = match g.dice.below(14) {
        0 => ("len", vec![Ty::Text], Ty::INT),
        1 => ("len", vec![Ty::Word], Ty::SMALL),
        2 => ("str", vec![Ty::INT], Ty::Word),
        3 => ("str", vec![Ty::FINITE], Ty::Text),
        4 => ("type", vec![Ty::UNBOUNDED], Ty::Word),
        5 => ("toupper", vec![Ty::Word], Ty::Word),
        6 => ("stringLess", vec![Ty::Text, Ty::Text], Ty::Bool),
        7 => ("startsWith", vec![Ty::Text, Ty::Text], Ty::Bool),
        8 => ("Math.floor", vec![Ty::FINITE], Ty::WHOLE),
        9 => ("Math.floor", vec![Ty::SMALL], Ty::SMALL),
        10 => ("Math.sqrt", vec![Ty::TINY], Ty::FINITE),
        11 => ("range", vec![Ty::TINY], Ty::TINY.array(Length::Short)),
        12 => ("first", vec![Ty::Word], Ty::Word.optional()),
        _ => ("reverse", vec![Ty::SMALL.array(Length::Short)], Ty::SMALL.array(Length::Short)),
    };
    (name, Signature::plain(params, result))
}

/// A builtin that can stand for a function of this type.
pub(super) fn as_value(g: &mut Gen<'_>, goal: &Signature) -> Option<NodeId> {
    let goal = goal.clone().into_ty();
    let name = (0..8).find_map(|_| {
        let (name, signature) = value(g);
        signature.into_ty().fits(&goal).then_some(name)
    })?;
    g.uses(BuiltinsAsValues)?;
    g.builtin(name)
}

/// `let f = len`
pub(super) fn alias(g: &mut Gen<'_>) -> Option<NodeId> {
    let (path, signature) = value(g);
    let builtin = g.builtin(path)?;
    let name = g.fresh_name("g");
    g.declare(name, signature.into_ty(), Access::Free);
    Some(g.b.declare(name, builtin))
}

/// `let t = Fiber.resume`, and so for a whole namespace. Later code calls the variables in their place.
pub(super) fn member_alias(g: &mut Gen<'_>) -> Option<NodeId> {
    let paths: &[&'static str] = match g.dice.below(5) {
        0..3 if g.uses(Fibers).is_some() => &["Fiber.create", "Fiber.resume", "Fiber.yield"],
        0..4 if g.uses(Pcall).is_some() => &["Lx.pcall", "Lx.error"],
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

/// Replaces a member of `Math` for one expression, which has to notice.
pub(super) fn replace_member(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, path) = (g.b, g.dice.pick(&["Math.floor", "Math.floor", "Math.sqrt", "Math.max"]));
    let (member, saved) = (g.builtin(path)?, g.fresh_name("saved"));
    let result = invent::number(g);
    let result = if result.is_printable() { result } else { Ty::FINITE };
    let replacement = b.closure(&[], [literals::simple(g, &result)]);
    let op = g.dice.pick(&[BinaryOp::Add, BinaryOp::Subtract]);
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
    if g.dice.chance(30) {
        let (name, count) = (g.dice.pick(&["first", "last"]), g.dice.between(1, 3));
        return calls::builtin(g, name, &[ty.array(Length::Exactly(count))]);
    }
    let (items, item, turns) = sequence(g);
    let mut params = vec![ty.clone(), item, Ty::SMALL];
    params.truncate(g.dice.between(2, 3));
    let step = callback(g, params, ty.clone(), turns)?;
    calls::builtin(g, "fold", &[items, ty.clone(), step])
}

pub(super) fn each(g: &mut Gen<'_>) -> Option<NodeId> {
    let (items, item, turns) = sequence(g);
    if item.is_printable() && g.sometimes(30, BuiltinsAsValues) {
        return Some(g.b.call(g.builtin("each")?, [expression(g, &items), g.builtin("println")?]));
    }
    let visit = callback(g, vec![item], Ty::Opaque, turns)?;
    calls::builtin(g, "each", &[items, visit])
}

pub(super) fn mapped(g: &mut Gen<'_>, result: &Ty, length: Length) -> Option<NodeId> {
    let (items, item, turns) = if containers::varying(result, length).is_some() {
        sequence(g)
    } else {
        let item = invent::any(g);
        (item.array(length), item, length.bound())
    };
    let transform = callback(g, vec![item], result.clone(), turns)?;
    calls::builtin(g, "map", &[items, transform])
}

/// `sort`, of at least two items: of fewer, whether it copies is unspecified. Any comparison will do, since
/// the order in which it is called is specified.
pub(super) fn sorted(g: &mut Gen<'_>, item: &Ty, length: Length) -> Option<NodeId> {
    let count = if let Length::Exactly(count) = length { count } else { g.dice.between(2, 5) };
    (count >= 2).then_some(())?;
    let before = callback(g, vec![item.clone(), item.clone()], Ty::Bool, 3 * count)?;
    calls::builtin(g, "sort", &[item.array(Length::Exactly(count)), before])
}

/// The type of a short array or string, that of its items, and the most that it has.
pub(super) fn sequence(g: &mut Gen<'_>) -> (Ty, Ty, usize) {
    let known = g.readable(|ty| matches!(ty, Ty::Array(_, Length::Exactly(_) | Length::Short)));
    let (item, length) = match (g.dice.below(6), known.map(|index| g.variables[index].ty.clone())) {
        (0, _) if g.uses(Strings).is_some() => return (Ty::Word, Ty::Word, SHORT),
        (1..4, Some(Ty::Array(item, length))) => (Ty::clone(&item), length),
        (4, _) => (invent::nested(g, 1), Length::Short),
        _ => (invent::nested(g, 1), Length::Exactly(g.dice.between(1, 3))),
    };
    (item.array(length), item, length.bound())
}
