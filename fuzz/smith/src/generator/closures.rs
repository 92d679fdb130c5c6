//! Closures that outlive their scopes. A program keeps them in one array, from wherever they are made, and
//! calls them at its end: by then those scopes have ended in every way that a scope can.

use lx_syntax::{BinaryOp, NodeId};

use super::context::{Effects, Frame};
use super::expressions::leaf;
use super::scope::Access;
use super::types::{Length, Signature, Ty};
use super::{Gen, blocks, fibers, invent, statements};
use crate::Switch::*;

/// Emits the array, if the program is to have one.
pub(super) fn keeper(g: &mut Gen<'_>) {
    if g.uses(EscapingClosures).is_some() {
        let name = g.fresh_name("kept");
        g.declare(name, keeper_type(), Access::Fixed);
        g.emit(g.b.declare(name, g.b.array([])));
    }
}

/// Keeps a closure that shows a variable of an inner scope, and perhaps changes it first.
pub(super) fn keep(g: &mut Gen<'_>) -> Option<NodeId> {
    (g.nesting > 1).then_some(())?;
    let (b, push, str, ty) = (g.b, g.builtin("push")?, g.builtin("str")?, keeper_type());
    let keeper = g.readable(|actual| *actual == ty)?;
    let base = g.frame.base.max(keeper);
    let index = g.choose_variable(|index, it| index >= base && it.is_readable() && it.ty.has_short_text())?;
    g.perform(Effects::MUTATES)?;
    if g.variables[index].is_counter {
        g.uses(CapturedCounters)?;
    }
    let mut items = vec![b.call(str, [g.mention(index)])];
    let variable = &mut g.variables[index];
    variable.captured = true;
    if variable.access == Access::Free && [Ty::WHOLE, Ty::FINITE].contains(&variable.ty) {
        items.insert(0, b.update(variable.name, BinaryOp::Add, b.number(1)));
    }
    Some(b.call(push, [g.mention(keeper), b.closure(&[], items)]))
}

/// Keeps a closure from inside a fiber that is then abandoned, paused or failed.
pub(super) fn in_fiber(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    g.perform(Effects::MUTATES)?;
    g.afford(1)?;
    let frame = Frame { is_function: true, allowed: Effects::WRITES, ..Frame::default() };
    let (body, _) = g.framed(frame, |g| {
        blocks::enclose(g, |g| {
            let ty = invent::such(g, Ty::has_short_text);
            let local = g.settled(|g| statements::initialized(g, ty.clone(), |g| Some(leaf(g, &ty))))?;
            g.emit(local);
            let kept = keep(g)?;
            g.emit(kept);
            let end = if g.dice.chance(70) { g.fiber("yield") } else { b.nil() };
            Some(Some(b.call(end, [])))
        })
    });
    Some(fibers::run(g, b.function(None, Vec::new(), body?), Vec::new()))
}

fn keeper_type() -> Ty {
    Signature { effects: Effects::ASSIGNS, ..Signature::plain(Vec::new(), Ty::Text) }
        .into_ty()
        .array(Length::Growing)
}
