//! Generates code that raises runtime errors under `Lx.pcall`, and prints what was caught.

use lx_syntax::NodeId;

use super::context::Effects;
use super::expressions::{self, expression, leaf};
use super::literals::{self, Part};
use super::types::{Signature, Ty};
use super::{
    Gen, blocks, calls, conditions, fibers, functions, invalid_operations, library, show, statements,
};
use crate::Switch::*;

/// `let r = Lx.pcall(f, arguments)`
pub(super) fn protected(g: &mut Gen<'_>) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    if g.sometimes(50, PcallOfNative) {
        return native(g);
    }
    if g.sometimes(40, UnusedFaults) {
        return unused_invalid_operation(g);
    }
    let index = g.variables.len();
    let declaration = statements::initialized(g, Ty::Opaque, |g| {
        let is_risky =
            |ty: &Ty| matches!(ty, Ty::Function(it) if it.effects & Effects::ERRORS != Effects::NONE);
        let known = if g.choices.chance(50) { calls::function(g, &is_risky) } else { None };
        let (function, signature) = known.unwrap_or_else(|| {
            let effects = (g.callable_effects() | Effects::ERRORS) - Effects::YIELDS;
            let open = Signature { effects, ..functions::open_signature(g) };
            functions::expression_for(g, &open, 4)
        });
        g.variables[index].ty = outcome_type(&signature);
        pcall(g, function, &signature, expression)
    })?;
    if !(g.variables[index].is_readable() && g.sometimes(80, ErrorPlaces)) {
        return Some(declaration);
    }
    g.emit(declaration);
    let b = g.b;
    let error = b.field(g.reference(index), "error");
    let stack_frame = b.index(b.field(error, "stack"), b.number(0));
    let key = g.choices.pick(&["line", "line", "name"]);
    show::line(g, vec![b.and(error, b.field(stack_frame, key))])
}

/// `Lx.pcall(f).value`, of a function that cannot fail.
pub(super) fn protected_value(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    let effects = g.callable_effects() - Effects::ERRORS - Effects::YIELDS;
    let open = Signature { effects, result: ty.clone(), ..functions::open_signature(g) };
    let (function, signature) = functions::expression_for(g, &open, 1);
    Some(g.b.field(pcall(g, function, &signature, expression)?, "value"))
}

/// Calls a function that may fail under `Lx.pcall`, and returns a printable view of the result.
pub(super) fn outcome(g: &mut Gen<'_>, function: NodeId, signature: &Signature) -> Option<NodeId> {
    let call = pcall(g, function, signature, leaf)?;
    Some(show::result(g, call, &outcome_type(signature)))
}

/// A statement that may raise an error, where that is allowed.
pub(super) fn failure(g: &mut Gen<'_>) -> Option<NodeId> {
    g.frame.allowed.contains(Effects::ERRORS).then_some(())?;
    let condition = g.choices.chance(45).then(|| conditions::condition(g));
    let failure = g.repeated(1, |g| if g.choices.chance(35) { raise(g) } else { invalid_operation(g) })?;
    Some(condition.map_or(failure, |condition| g.b.when(condition, failure)))
}

/// An operand that may raise an error while earlier operands are pending.
pub(super) fn perhaps_raise(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    expressions::preceded(g, ty, failure)
}

/// Runs one operation on operands of several types in succession. This exposes an instruction that
/// specialises itself to the first types that it sees.
pub(super) fn polymorphic_operation(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, pcall, iterations) = (g.b, g.builtin("Lx.pcall")?, g.choices.between(2, 4));
    g.spend_fuel(iterations)?;
    let [name, left, right] = ["op", "l", "r"].map(|stem| g.fresh_name(stem));
    let second = if g.choices.chance(35) { literals::simple(g, &Ty::Mixed) } else { b.name(right) };
    let applied = invalid_operations::operation(g, b.name(left), second);
    let body = match g.choices.below(4) {
        0 => vec![b.assign(b.name(left), applied), b.name(left)],
        _ => vec![applied],
    };
    g.emit(b.declare(name, b.closure(&[left, right], body)));
    let outcomes = (0..iterations).map(|_| {
        let kind = if g.choices.chance(60) { literals::mixed_kind(g) } else { Ty::Mixed };
        let call = b.call(pcall, [b.name(name), leaf(g, &kind), leaf(g, &kind)]);
        b.field(call, g.choices.pick(&["value", "value", "ok"]))
    });
    let outcomes = outcomes.collect();
    show::line(g, outcomes)
}

/// Sometimes ends the program early, with an uncaught error or with `Lx.exit`.
pub(super) fn early_termination(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let end = g.attempt(|g| {
        if g.try_use(Exit).is_some() {
            let exit =
                b.call(g.builtin("Lx.exit")?, g.choices.chance(80).then(|| leaf(g, &Ty::TINY)).as_slice());
            return Some(match g.choices.below(3) {
                0 if g.try_use(Pcall).is_some() => b.call(g.builtin("Lx.pcall")?, [b.closure(&[], [exit])]),
                1 if g.try_use(Fibers).is_some() => fibers::run(g, b.closure(&[], [exit]), Vec::new()),
                _ => exit,
            });
        }
        g.try_use(UncaughtErrors)?;
        (g.frame.allowed, g.budget) = (g.frame.allowed | Effects::ERRORS, 6);
        failure(g)
    })?;
    g.emit(end);
    let after = if g.avoided.contains(Strings) { b.nil() } else { b.string("after") };
    show::line(g, vec![after])
}

fn pcall(g: &mut Gen<'_>, function: NodeId, signature: &Signature, argument: Part) -> Option<NodeId> {
    (!signature.effects.contains(Effects::YIELDS)).then_some(())?;
    let pcall = g.builtin("Lx.pcall")?;
    g.try_use(Pcall)?;
    g.record_effects(signature.effects - Effects::ERRORS)?;
    g.spend_fuel(signature.cost)?;
    // With `builtins-as-values` the callee may be a builtin, and passing one to `Lx.pcall` has its own
    // switch.
    if g.is_enabled(BuiltinsAsValues) && !matches!(g.b.kind(function), lx_syntax::Kind::Function(_)) {
        g.try_use(PcallOfNative).or((signature.effects & Effects::ERRORS != Effects::NONE).then_some(()))?;
    }
    let args = [vec![function], calls::arguments(g, signature, argument)].concat();
    Some(calls::build_call(g, pcall, args))
}

/// The type of the result of `Lx.pcall`. An error's message is specified only if `Lx.error` raised it.
fn outcome_type(signature: &Signature) -> Ty {
    let message = if signature.effects.contains(Effects::FAILS) { Ty::Opaque } else { Ty::ShortString };
    let error = Ty::Record([("message", message), ("stack", Ty::Opaque)].into());
    Ty::Record([("ok", Ty::Bool), ("value", signature.result.optional()), ("error", error.optional())].into())
}

/// `Lx.pcall` of a builtin, perhaps with invalid arguments, or of a value that is not callable.
fn native(g: &mut Gen<'_>) -> Option<NodeId> {
    let (name, mut signature) = library::value(g);
    signature.effects = Effects::FAILS;
    let callee = if g.choices.chance(15) { leaf(g, &Ty::SMALL.optional()) } else { g.builtin(name)? };
    if g.choices.chance(25) {
        signature.params[0] = Ty::Bool;
    }
    let call = g
        .b
        .call(g.builtin("Lx.pcall")?, [vec![callee], expressions::operands(g, &signature.params)].concat());
    let shown = show::result(g, call, &outcome_type(&signature));
    show::line(g, vec![shown])
}

/// Calls a function that discards the result of an operation, and prints whether the operation still failed.
fn unused_invalid_operation(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, pcall) = (g.b, g.builtin("Lx.pcall")?);
    g.try_use(BadOperands)?;
    let [name, left, right] = ["f", "l", "r"].map(|stem| g.fresh_name(stem));
    let applied = invalid_operations::operation(g, b.name(left), b.name(right));
    let body = b.block([statements::discarded(g, applied), b.nil()]);
    let outcome = b.field(b.call(pcall, [b.name(name), leaf(g, &Ty::Mixed), leaf(g, &Ty::Mixed)]), "ok");
    Some(b.block([b.hoisted(name, b.params(&[left, right]), body), show::line(g, vec![outcome])?]))
}

fn raise(g: &mut Gen<'_>) -> Option<NodeId> {
    g.record_effects(Effects::RAISES)?;
    calls::builtin(g, "Lx.error", &[Ty::ShortString])
}

fn invalid_operation(g: &mut Gen<'_>) -> Option<NodeId> {
    g.record_effects(Effects::FAILS)?;
    let invalid_operation = invalid_operations::any(g)?;
    if g.sometimes(70, UnusedFaults) {
        Some(statements::discarded(g, invalid_operation))
    } else {
        show::line(g, vec![invalid_operation])
    }
}
