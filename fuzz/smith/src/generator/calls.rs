//! Generates calls and their arguments, and charges each call's cost to the caller's fuel.

use lx_syntax::{BinaryOp, Kind, NodeId};

use super::context::Effects;
use super::expressions::{expression, operands};
use super::literals::Part;
use super::scope::Access;
use super::types::{Signature, Ty};
use super::{Gen, containers, random_type};
use crate::Switch::*;

/// Calls a function that is stored in a variable, either directly or inside a container.
pub(super) fn of_variable(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    let effects = g.callable_effects();
    let suits =
        |ty: &Ty| matches!(ty, Ty::Function(it) if it.result.fits(goal) && effects.contains(it.effects));
    let (callee, signature) = function(g, &suits)?;
    call(g, callee, &signature, expression)
}

/// An expression for a function that is stored in a variable, either directly or inside a container.
pub(super) fn function(g: &mut Gen<'_>, suits: &dyn Fn(&Ty) -> bool) -> Option<(NodeId, Signature)> {
    let leads_there = |ty: &Ty| suits(ty) || containers::has_part(ty, suits);
    let index = g.readable(leads_there)?;
    let (mut node, mut ty) = (g.isolated(|g| g.read(index)), g.variables[index].ty.clone());
    loop {
        if let Ty::Function(signature) = &ty {
            return Some((node, Signature::clone(signature)));
        }
        (node, ty) = containers::step(g, node, &ty, leads_there)?;
    }
}

/// A call whose callee is an arbitrary expression of function type.
pub(super) fn of_expression(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    let params: Vec<_> = (0..g.choices.below(3)).map(|_| random_type::nested(g, 1)).collect();
    let ty = callback(g, params.clone(), goal.clone(), 1)?;
    let callee = expression(g, &ty);
    let args = operands(g, &params);
    Some(build_call(g, callee, args))
}

/// Chooses the type of a function that will be called up to `times` times, and spends the fuel for those
/// calls.
pub(super) fn callback(g: &mut Gen<'_>, params: Vec<Ty>, result: Ty, times: usize) -> Option<Ty> {
    let effects = if g.choices.chance(60) { g.callable_effects() } else { Effects::NONE };
    let cost = g.choices.pick(&[1, 3, 10]);
    g.spend_fuel(cost * times)?;
    g.record_effects(effects)?;
    Some(Signature { effects, cost, ..Signature::plain(params, result) }.into_ty())
}

/// Calls a function of the recursive group that is being defined, with the depth argument reduced by one.
pub(super) fn recursive(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    (g.frame.context.iterations == 1).then_some(())?;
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
    g.record_effects(signature.effects)?;
    let lower = g.b.binary(g.reference(level), BinaryOp::Subtract, g.b.number(1));
    let args = [vec![lower], operands(g, &signature.params[1..])].concat();
    let callee = g.reference(index);
    Some(build_call(g, callee, args))
}

/// Calls `callee`, if its effects are allowed here and there is fuel for it.
pub(super) fn call(g: &mut Gen<'_>, callee: NodeId, signature: &Signature, argument: Part) -> Option<NodeId> {
    g.callable_effects().contains(signature.effects).then_some(())?;
    g.record_effects(signature.effects)?;
    g.spend_fuel(signature.cost)?;
    // The callee is evaluated before the arguments, so it is a pending operand unless it is read-only.
    let is_fixed =
        |name| g.variables.iter().rfind(|it| it.name == name).is_some_and(|it| it.access == Access::ReadOnly);
    if !matches!(g.b.kind(callee), Kind::Name(name) if is_fixed(name)) {
        g.frame.context.pending_operand = Some(g.variables.len());
    }
    let args = arguments(g, signature, argument);
    Some(build_call(g, callee, args))
}

pub(super) fn arguments(g: &mut Gen<'_>, signature: &Signature, argument: Part) -> Vec<NodeId> {
    let Signature { params, required, .. } = signature;
    let mut count = g.choices.between(*required, params.len());
    while count > 0 && Ty::Nil.fits(&params[count - 1]) && g.sometimes(50, OddArity) {
        count -= 1;
    }
    let mut args: Vec<_> = (params[..count].iter().enumerate())
        .map(|(at, ty)| if at >= *required && g.choices.chance(20) { g.b.nil() } else { argument(g, ty) })
        .collect();
    if count == params.len() && g.sometimes(25, OddArity) {
        args.push(argument(g, &Ty::SMALL));
    }
    args
}

/// Calls a builtin with arguments of these types. Returns `None` if a variable shadows the builtin.
pub(super) fn builtin(g: &mut Gen<'_>, name: &str, params: &[Ty]) -> Option<NodeId> {
    let callee = g.builtin(name)?;
    let mut args = operands(g, params);
    // These builtins have an optional third parameter, so they would not ignore an extra argument.
    if !matches!((name, params.len()), ("substr" | "slice", 2)) && g.sometimes(10, OddArity) {
        args.push(expression(g, &Ty::SMALL));
    }
    Some(build_call(g, callee, args))
}

/// Builds a call as either `f(a, b)` or `a->f(b)`. Both forms evaluate in the same order.
pub(super) fn build_call(g: &mut Gen<'_>, callee: NodeId, args: Vec<NodeId>) -> NodeId {
    match args.split_first() {
        Some((&input, rest)) if g.sometimes(30, Arrows) => g.b.arrow(input, callee, rest),
        _ => g.b.call(callee, args),
    }
}
