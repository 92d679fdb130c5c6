//! Printing a program's state, so that a wrong value shows, without printing anything unspecified.

use lx_syntax::{BinaryOp, NodeId};

use super::context::Effects;
use super::expressions::leaf;
use super::types::{Length, SHORT, Size, Ty};
use super::{Gen, calls, errors, fibers};
use crate::Switch::*;

/// Emits lines that show the variables of the innermost scope, each with this chance in percent.
pub(super) fn scope(g: &mut Gen<'_>, percent: usize) {
    let mut shown = g.readable_from(g.scope_start);
    shown.retain(|&index| !g.variables[index].pinned || g.dice.chance(50));
    if g.has(UnusedResults) {
        shown.retain(|_| g.dice.chance(percent) || g.uses(UnusedResults).is_none());
    }
    // Functions are called, so they come first: the other variables then show what the calls did.
    let (functions, values): (Vec<_>, Vec<_>) =
        shown.into_iter().partition(|&index| is_active(&g.variables[index].ty));
    for group in functions.chunks(1).chain(values.chunks(4)) {
        let line = g.settled(|g| variables(g, group));
        g.items.extend(line);
    }
}

/// Whether showing a value runs code of the program.
fn is_active(ty: &Ty) -> bool {
    match ty {
        Ty::Function(_) | Ty::Fiber(_) => true,
        Ty::Array(inner, _) | Ty::Optional(inner) => is_active(inner),
        Ty::Record(fields) => fields.iter().any(|(_, field)| is_active(field)),
        _ => false,
    }
}

/// A line that shows some variables.
pub(super) fn variables(g: &mut Gen<'_>, indices: &[usize]) -> Option<NodeId> {
    let views = indices.iter().map(|&index| {
        let (variable, ty) = (g.mention(index), g.variables[index].ty.clone());
        let view = view(g, variable, &ty);
        g.read(index);
        view
    });
    let views = views.collect();
    line(g, views)
}

pub(super) fn line(g: &mut Gen<'_>, values: Vec<NodeId>) -> Option<NodeId> {
    Some(g.b.call(g.builtin("println")?, values))
}

/// A printable expression that evaluates `value` once, and says as much of it as is specified.
pub(super) fn result(g: &mut Gen<'_>, value: NodeId, ty: &Ty) -> NodeId {
    if ty.is_printable() {
        return value;
    }
    let name = g.fresh_name("r");
    g.b.block([g.b.declare(name, value), view(g, g.b.name(name), ty)])
}

/// The same for a `place`, which may be evaluated many times.
pub(super) fn view(g: &mut Gen<'_>, place: NodeId, ty: &Ty) -> NodeId {
    g.attempt(|g| detail(g, place, ty)).unwrap_or_else(|| match g.builtin("type") {
        Some(type_of) => g.b.call(type_of, [place]),
        None => g.b.binary(place, BinaryOp::Equal, g.b.nil()),
    })
}

fn detail(g: &mut Gen<'_>, place: NodeId, ty: &Ty) -> Option<NodeId> {
    let b = g.b;
    Some(match ty {
        Ty::Number(size @ (Size::Finite | Size::Unbounded)) => number(g, place, *size),
        _ if ty.is_printable() => place,
        Ty::Record(fields) => b.array(
            fields.iter().map(|(name, field)| view(g, b.field(place, name), field)).collect::<Vec<_>>(),
        ),
        Ty::Optional(inner) => {
            let name = g.fresh_name("r");
            b.block([b.declare(name, place), b.and(b.name(name), view(g, b.name(name), inner))])
        }
        Ty::Array(item, length) => {
            let items = match length {
                Length::Growing => b.call(g.builtin("slice")?, [place, b.number(0), b.count(SHORT)]),
                _ => place,
            };
            let name = g.fresh_name("e");
            b.walk(true, name, items, b.block([g.repeated(length.bound(), |g| view(g, b.name(name), item))]))
        }
        Ty::Dictionary(value) => dictionary(g, place, value)?,
        Ty::Function(signature) => match g.attempt(|g| calls::call(g, place, signature, leaf)) {
            Some(call) => result(g, call, &signature.result),
            None if signature.effects.contains(Effects::YIELDS) => fibers::drive(g, place, signature)?,
            None => errors::outcome(g, place, signature)?,
        },
        Ty::Fiber(yields) => g.perform(Effects::RESUMES).and_then(|()| fibers::step(g, place, yields))?,
        _ => return None,
    })
}

/// Six decimals hide small differences and the sign of zero, and the text of -2^63 is unspecified.
fn number(g: &mut Gen<'_>, place: NodeId, size: Size) -> NodeId {
    use BinaryOp::*;
    let b = g.b;
    let text = match size {
        Size::Unbounded => b.or(b.binary(place, Equal, b.number(i64::MIN as f64)), place),
        _ => place,
    };
    let text = g.builtin("str").filter(|_| g.dice.chance(20)).map_or(text, |str| b.call(str, [text]));
    if g.uses(NegativeZero).is_some() {
        b.array([text, b.binary(b.binary(b.number(1), Divide, place), Less, b.number(0))])
    } else if size == Size::Finite && g.uses(CloseConstants).is_some() {
        b.binary(place, Multiply, b.number(10_000_000))
    } else {
        text
    }
}

/// The entries as texts, sorted, since their own order is unspecified.
fn dictionary(g: &mut Gen<'_>, place: NodeId, value: &Ty) -> Option<NodeId> {
    let b = g.b;
    let keys = b.call(g.builtin("keys")?, [place]);
    if !value.is_printable() {
        return Some(b.call(g.builtin("len")?, [keys]));
    }
    let key = g.fresh_name("k");
    let entry = b.call(g.builtin("str")?, [b.array([b.name(key), b.index(place, b.name(key))])]);
    Some(b.call(g.builtin("sort")?, [b.walk(true, key, keys, b.block([entry])), g.builtin("stringLess")?]))
}
