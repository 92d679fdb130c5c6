//! Generates statements in which one operand writes the variable or element that another operand reads. They
//! expose a compiler that reads operands too late.

use lx_syntax::{BinaryOp, NodeId};

use super::context::Effects;
use super::expressions::leaf;
use super::types::{Length, Ty};
use super::{Gen, containers, literals, show};

/// An operand assigns a variable that the others read.
pub(super) fn on_variable(g: &mut Gen<'_>) -> Option<NodeId> {
    let index = g.assignable(Ty::is_printable)?;
    let (place, ty) = (g.reference(index), g.variables[index].ty.clone());
    let change = g.b.assign(place, literals::simple(g, &ty));
    between_reads(g, place, change)
}

/// An operand changes an element that the others read.
pub(super) fn on_element(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    g.record_effects(Effects::MUTATES)?;
    let index = g.readable(|ty| match ty {
        Ty::Array(item, _) | Ty::Dictionary(item) => item.is_printable(),
        _ => containers::has_part(ty, &Ty::is_printable),
    })?;
    let (object, ty) = (g.reference(index), g.variables[index].ty.clone());
    let (place, part) = match &ty {
        Ty::Array(item, _) | Ty::Dictionary(item) => (b.index(object, b.number(0)), Ty::clone(item)),
        _ => containers::step(g, object, &ty, Ty::is_printable)?,
    };
    let change = match ty {
        Ty::Array(_, Length::Growing) if g.choices.chance(60) => b.call(g.builtin("pop")?, [object]),
        _ => b.assign(place, literals::simple(g, &part)),
    };
    between_reads(g, place, change)
}

/// Prints an operation that reads `place` before and after `change`. The value of `change` must be printable.
fn between_reads(g: &mut Gen<'_>, place: NodeId, change: NodeId) -> Option<NodeId> {
    let b = g.b;
    let change = if g.choices.chance(30) { b.block([change, leaf(g, &Ty::SMALL)]) } else { change };
    let operands = match g.choices.below(5) {
        0 => vec![b.or(place, b.nil()), change, place],
        1 => vec![b.binary(place, BinaryOp::Equal, change), place],
        _ => vec![place, change, place],
    };
    let shown = if g.choices.chance(30) { vec![b.array(operands)] } else { operands };
    show::line(g, shown)
}
