//! Calls, with their arguments and their cost.

use lx_syntax::{BinaryOp, Kind, NodeId};

use super::context::Effects;
use super::expressions::{expression, operands};
use super::literals::Part;
use super::scope::Access;
use super::types::{Signature, Ty};
use super::{Gen, containers, invent};
use crate::Switch::*;

/// Calls a function that a variable holds, itself or in a container.
pub(super) fn of_variable(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    let effects = g.callable_effects();
    let suits =
        |ty: &Ty| matches!(ty, Ty::Function(it) if it.result.fits(goal) && effects.contains(it.effects));
    let (callee, signature) = function(g, &suits)?;
    call(g, callee, &signature, expression)
}

/// A function that a variable holds, itself or in a container.
pub(super) fn function(g: &mut Gen<'_>, suits: &dyn Fn(&Ty) -> bool) -> Option<(NodeId, Signature)> {
    let leads_there = |ty: &Ty| suits(ty) || containers::has_part(ty, suits);
    let index = g.readable(leads_there)?;
    let (mut node, mut ty) = (g.settled(|g| g.read(index)), g.variables[index].ty.clone());
    loop {
        if let Ty::Function(signature) = &ty {
            return Some((node, Signature::clone(signature)));
        }
        (node, ty) = containers::step(g, node, &ty, leads_there)?;
    }
}

/// Calls whatever expression gives a function.
pub(super) fn of_expression(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    let params: Vec<_> = (0..g.dice.below(3)).map(|_| invent::nested(g, 1)).collect();
    let ty = callback(g, params.clone(), goal.clone(), 1)?;
    let callee = expression(g, &ty);
    let args = operands(g, &params);
    Some(written(g, callee, args))
}

/// The type of a function that is about to be called up to `times` times, which is paid for here.
pub(super) fn callback(g: &mut Gen<'_>, params: Vec<Ty>, result: Ty, times: usize) -> Option<Ty> {
    let effects = if g.dice.chance(60) { g.callable_effects() } else { Effects::NONE };
    let cost = g.dice.pick(&[1, 3, 10]);
    g.afford(cost * times)?;
    g.perform(effects)?;
    Some(Signature { effects, cost, ..Signature::plain(params, result) }.into_ty())
}

/// Calls a function of the recursive group that is being defined, one level further down.
pub(super) fn recursive(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    (g.frame.place.turns == 1).then_some(())?;
    g.frame.recursions = g.frame.recursions.checked_sub(1)?;
    let base = g.frame.base;
    let index = g.choose_variable(|_, variable| {
        matches!((variable.access, &variable.ty), (Access::Recursive(level), Ty::Function(signature))
            if level >= base && signature.result.fits(goal))
    })?;
    let variable = g.variables[index].clone();
    let (Access::Recursive(level), Ty::Function(signature)) = (variable.access, variable.ty) else {
        return None;
    };
    g.callable_effects().contains(signature.effects).then_some(())?;
    g.perform(signature.effects)?;
    let lower = g.b.binary(g.mention(level), BinaryOp::Subtract, g.b.number(1));
    let args = [vec![lower], operands(g, &signature.params[1..])].concat();
    let callee = g.mention(index);
    Some(written(g, callee, args))
}

/// Calls `callee`, if its effects are allowed here and there is fuel for it.
pub(super) fn call(g: &mut Gen<'_>, callee: NodeId, signature: &Signature, argument: Part) -> Option<NodeId> {
    g.callable_effects().contains(signature.effects).then_some(())?;
    g.perform(signature.effects)?;
    g.afford(signature.cost)?;
    // The callee is an operand too, and waits unless nothing can change it.
    let is_fixed =
        |name| g.variables.iter().rfind(|it| it.name == name).is_some_and(|it| it.access == Access::Fixed);
    if !matches!(g.b.kind(callee), Kind::Name(name) if is_fixed(name)) {
        g.frame.place.waiting = Some(g.variables.len());
    }
    let args = arguments(g, signature, argument);
    Some(written(g, callee, args))
}

pub(super) fn arguments(g: &mut Gen<'_>, signature: &Signature, argument: Part) -> Vec<NodeId> {
    let Signature { params, required, .. } = signature;
    let mut count = g.dice.between(*required, params.len());
    while count > 0 && Ty::Nil.fits(&params[count - 1]) && g.sometimes(50, OddArity) {
        count -= 1;
    }
    let mut args: Vec<_> = (params[..count].iter().enumerate())
        .map(|(at, ty)| if at >= *required && g.dice.chance(20) { g.b.nil() } else { argument(g, ty) })
        .collect();
    if count == params.len() && g.sometimes(25, OddArity) {
        args.push(argument(g, &Ty::SMALL));
    }
    args
}

/// Calls a builtin with arguments of these types, unless a variable hides it.
pub(super) fn builtin(g: &mut Gen<'_>, name: &str, params: &[Ty]) -> Option<NodeId> {
    let callee = g.builtin(name)?;
    let mut args = operands(g, params);
    // With these, one more argument would be an optional one.
    if !matches!((name, params.len()), ("substr" | "slice", 2)) && g.sometimes(10, OddArity) {
        args.push(expression(g, &Ty::SMALL));
    }
    Some(written(g, callee, args))
}

/// A call as it is written: plainly, or with an arrow, which evaluates in the same order.
pub(super) fn written(g: &mut Gen<'_>, callee: NodeId, args: Vec<NodeId>) -> NodeId {
    match args.split_first() {
        Some((&input, rest)) if g.sometimes(30, Arrows) => g.b.arrow(input, callee, rest),
        _ => g.b.call(callee, args),
    }
}
