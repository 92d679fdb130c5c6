//! Generates closures that outlive their scopes.
//!
//! The program pushes them onto one top-level array, and calls them at its end. By then their scopes have
//! been left in various ways: normally, by a jump, by an error, or by abandoning a fiber.

use lx_syntax::{BinaryOp, NodeId};

use super::context::{Effects, Frame};
use super::expressions::leaf;
use super::scope::Access;
use super::types::{Length, Signature, Ty};
use super::{Gen, blocks, fibers, random_type, statements};
use crate::Switch::*;

/// Declares the array of escaping closures, if that switch is enabled.
pub(super) fn declare_array(g: &mut Gen<'_>) {
    if !g.avoided.contains(Arrays) && g.try_use(EscapingClosures).is_some() {
        let name = g.fresh_name("kept");
        g.declare(name, array_type(), Access::ReadOnly);
        g.emit(g.b.declare(name, g.b.array([])));
    }
}

/// Pushes a closure onto the array. It returns the text of a captured variable, and may increment it first.
pub(super) fn escape(g: &mut Gen<'_>) -> Option<NodeId> {
    (g.nesting > 1).then_some(())?;
    let (b, push, str, ty) = (g.b, g.builtin("push")?, g.builtin("str")?, array_type());
    let array = g.readable(|actual| *actual == ty)?;
    let base = g.frame.base.max(array);
    let index = g.choose_variable(|index, it| index >= base && it.is_readable() && it.ty.has_short_text())?;
    g.record_effects(Effects::MUTATES)?;
    if g.variables[index].is_counter {
        g.try_use(CapturedCounters)?;
    }
    let mut items = vec![b.call(str, [g.reference(index)])];
    let variable = &mut g.variables[index];
    variable.captured = true;
    if variable.access == Access::Mutable && [Ty::WHOLE, Ty::FINITE].contains(&variable.ty) {
        items.insert(0, b.update(variable.name, BinaryOp::Add, b.number(1)));
    }
    Some(b.call(push, [g.reference(array), b.closure(&[], items)]))
}

/// Pushes a closure from inside a fiber, which then yields or fails and is never resumed.
pub(super) fn in_fiber(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    g.record_effects(Effects::MUTATES)?;
    g.spend_fuel(1)?;
    let frame = Frame { is_function: true, allowed: Effects::WRITES, ..Frame::default() };
    let (body, _) = g.in_frame(frame, |g| {
        blocks::enclose(g, |g| {
            let ty = random_type::matching(g, Ty::has_short_text);
            let local = g.isolated(|g| statements::initialized(g, ty.clone(), |g| Some(leaf(g, &ty))))?;
            g.emit(local);
            let kept = escape(g)?;
            g.emit(kept);
            let end = if g.choices.chance(70) { g.fiber("yield") } else { b.nil() };
            Some(Some(b.call(end, [])))
        })
    });
    Some(fibers::run(g, b.function(None, Vec::new(), body?), Vec::new()))
}

fn array_type() -> Ty {
    Signature { effects: Effects::ASSIGNS, ..Signature::plain(Vec::new(), Ty::LongString) }
        .into_ty()
        .array(Length::Growing)
}
