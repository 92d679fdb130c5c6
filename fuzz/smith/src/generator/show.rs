//! Generates code that prints a program's state, so that a wrong value changes the output. Nothing whose
//! printed form is unspecified is printed.

use lx_syntax::{BinaryOp, NodeId};

use super::context::Effects;
use super::expressions::leaf;
use super::types::{Length, SHORT, Size, Ty};
use super::{Gen, calls, errors, fibers};
use crate::Switch::*;

/// Emits statements that print the variables of the innermost scope, each with this chance in percent.
pub(super) fn scope(g: &mut Gen<'_>, percent: usize) {
    let mut shown = g.readable_from(g.scope_start);
    shown.retain(|&index| !g.variables[index].pinned || g.choices.chance(50));
    if g.is_enabled(UnusedResults) {
        shown.retain(|_| g.choices.chance(percent) || g.try_use(UnusedResults).is_none());
    }
    // Showing a function calls it, so functions come first, and the other variables reflect their effects.
    let (functions, values): (Vec<_>, Vec<_>) =
        shown.into_iter().partition(|&index| runs_code(&g.variables[index].ty));
    for group in functions.chunks(1).chain(values.chunks(4)) {
        let line = g.isolated(|g| variables(g, group));
        g.items.extend(line);
    }
}

/// Whether showing a value of this type calls a function or resumes a fiber.
fn runs_code(ty: &Ty) -> bool {
    match ty {
        Ty::Function(_) | Ty::Fiber(_) => true,
        Ty::Array(inner, _) | Ty::Optional(inner) => runs_code(inner),
        Ty::Record(fields) => fields.iter().any(|(_, field)| runs_code(field)),
        _ => false,
    }
}

/// A statement that prints some variables on one line.
pub(super) fn variables(g: &mut Gen<'_>, indices: &[usize]) -> Option<NodeId> {
    let views = indices.iter().map(|&index| {
        let (variable, ty) = (g.reference(index), g.variables[index].ty.clone());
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

/// A printable expression that evaluates `value` once, and reveals as much of it as is specified.
pub(super) fn result(g: &mut Gen<'_>, value: NodeId, ty: &Ty) -> NodeId {
    if ty.is_printable() {
        return value;
    }
    let name = g.fresh_name("r");
    g.b.block([g.b.declare(name, value), view(g, g.b.name(name), ty)])
}

/// Like [`result`], for a `place` that may be evaluated many times.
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
            b.for_in(
                true,
                name,
                items,
                b.block([g.repeated(length.bound(), |g| view(g, b.name(name), item))]),
            )
        }
        Ty::Dictionary(value) => dictionary(g, place, value)?,
        Ty::Function(signature) => match g.attempt(|g| calls::call(g, place, signature, leaf)) {
            Some(call) => result(g, call, &signature.result),
            None if signature.effects.contains(Effects::YIELDS) => {
                fibers::run_to_first_yield(g, place, signature)?
            }
            None => errors::outcome(g, place, signature)?,
        },
        Ty::Fiber(yields) => {
            g.record_effects(Effects::RESUMES).and_then(|()| fibers::step(g, place, yields))?
        }
        _ => return None,
    })
}

/// A printable view of a number. Printing it directly would hide small differences and the sign of zero, and
/// the printed form of -2^63 is unspecified.
fn number(g: &mut Gen<'_>, place: NodeId, size: Size) -> NodeId {
    use BinaryOp::*;
    let b = g.b;
    let text = match size {
        Size::Unbounded => b.or(b.binary(place, Equal, b.number(i64::MIN as f64)), place),
        _ => place,
    };
    let text = g.builtin("str").filter(|_| g.choices.chance(20)).map_or(text, |str| b.call(str, [text]));
    if g.try_use(NegativeZero).is_some() {
        b.array([text, b.binary(b.binary(b.number(1), Divide, place), Less, b.number(0))])
    } else if size == Size::Finite && g.try_use(CloseConstants).is_some() {
        b.binary(place, Multiply, b.number(10_000_000))
    } else {
        text
    }
}

/// The entries of a dictionary as sorted strings, since their own order is unspecified.
fn dictionary(g: &mut Gen<'_>, place: NodeId, value: &Ty) -> Option<NodeId> {
    let b = g.b;
    let keys = b.call(g.builtin("keys")?, [place]);
    if !value.is_printable() {
        return Some(b.call(g.builtin("len")?, [keys]));
    }
    let key = g.fresh_name("k");
    let entry = b.call(g.builtin("str")?, [b.array([b.name(key), b.index(place, b.name(key))])]);
    Some(b.call(g.builtin("sort")?, [b.for_in(true, key, keys, b.block([entry])), g.builtin("stringLess")?]))
}
