//! Errors: causing them where something catches them, and showing what was caught.

use lx_syntax::NodeId;

use super::context::Effects;
use super::expressions::{self, expression, leaf};
use super::literals::{self, Part};
use super::types::{Signature, Ty};
use super::{Gen, blocks, calls, conditions, faults, fibers, functions, library, show, statements};
use crate::Switch::*;

/// `let r = Lx.pcall(f, arguments)`
pub(super) fn protected(g: &mut Gen<'_>) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    if g.sometimes(50, PcallOfNative) {
        return native(g);
    }
    if g.sometimes(40, UnusedFaults) {
        return unused_fault(g);
    }
    let index = g.variables.len();
    let declaration = statements::initialized(g, Ty::Opaque, |g| {
        let is_risky =
            |ty: &Ty| matches!(ty, Ty::Function(it) if it.effects & Effects::ERRORS != Effects::NONE);
        let known = if g.dice.chance(50) { calls::function(g, &is_risky) } else { None };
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
    let error = b.field(g.mention(index), "error");
    let place = b.index(b.field(error, "stack"), b.number(0));
    let key = g.dice.pick(&["line", "line", "name"]);
    show::line(g, vec![b.and(error, b.field(place, key))])
}

/// `Lx.pcall(f).value`, of a function that cannot fail.
pub(super) fn protected_value(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    let effects = g.callable_effects() - Effects::ERRORS - Effects::YIELDS;
    let open = Signature { effects, result: ty.clone(), ..functions::open_signature(g) };
    let (function, signature) = functions::expression_for(g, &open, 1);
    Some(g.b.field(pcall(g, function, &signature, expression)?, "value"))
}

/// Calls a function that may fail, and shows how that went.
pub(super) fn outcome(g: &mut Gen<'_>, function: NodeId, signature: &Signature) -> Option<NodeId> {
    let call = pcall(g, function, signature, leaf)?;
    Some(show::result(g, call, &outcome_type(signature)))
}

/// A statement that may raise an error, where that is allowed.
pub(super) fn failure(g: &mut Gen<'_>) -> Option<NodeId> {
    g.frame.allowed.contains(Effects::ERRORS).then_some(())?;
    let condition = g.dice.chance(45).then(|| conditions::condition(g));
    let failure = g.repeated(1, |g| if g.dice.chance(35) { raise(g) } else { fault(g) })?;
    Some(condition.map_or(failure, |condition| g.b.when(condition, failure)))
}

/// An operand that may raise an error while other operands wait.
pub(super) fn perhaps_raise(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    expressions::preceded(g, ty, failure)
}

/// One operation that meets values of several types in turn, which is what defeats an instruction that
/// specialises itself to the first.
pub(super) fn trial(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, pcall, turns) = (g.b, g.builtin("Lx.pcall")?, g.dice.between(2, 4));
    g.afford(turns)?;
    let [name, left, right] = ["op", "l", "r"].map(|stem| g.fresh_name(stem));
    let second = if g.dice.chance(35) { literals::simple(g, &Ty::Mixed) } else { b.name(right) };
    let applied = faults::operation(g, b.name(left), second);
    let body = match g.dice.below(4) {
        0 => vec![b.assign(b.name(left), applied), b.name(left)],
        _ => vec![applied],
    };
    g.emit(b.declare(name, b.closure(&[left, right], body)));
    let outcomes = (0..turns).map(|_| {
        let kind = if g.dice.chance(60) { literals::mixed_kind(g) } else { Ty::Mixed };
        let call = b.call(pcall, [b.name(name), leaf(g, &kind), leaf(g, &kind)]);
        b.field(call, g.dice.pick(&["value", "value", "ok"]))
    });
    let outcomes = outcomes.collect();
    show::line(g, outcomes)
}

/// How a few programs end: with an error that nothing catches, or with `Lx.exit`.
pub(super) fn ending(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let end = g.attempt(|g| {
        if g.uses(Exit).is_some() {
            let exit =
                b.call(g.builtin("Lx.exit")?, g.dice.chance(80).then(|| leaf(g, &Ty::TINY)).as_slice());
            return Some(match g.dice.below(3) {
                0 if g.uses(Pcall).is_some() => b.call(g.builtin("Lx.pcall")?, [b.closure(&[], [exit])]),
                1 if g.uses(Fibers).is_some() => fibers::run(g, b.closure(&[], [exit]), Vec::new()),
                _ => exit,
            });
        }
        g.uses(UncaughtErrors)?;
        (g.frame.allowed, g.budget) = (g.frame.allowed | Effects::ERRORS, 6);
        failure(g)
    })?;
    g.emit(end);
    show::line(g, vec![b.string("after")])
}

fn pcall(g: &mut Gen<'_>, function: NodeId, signature: &Signature, argument: Part) -> Option<NodeId> {
    (!signature.effects.contains(Effects::YIELDS)).then_some(())?;
    let pcall = g.builtin("Lx.pcall")?;
    g.uses(Pcall)?;
    g.perform(signature.effects - Effects::ERRORS)?;
    g.afford(signature.cost)?;
    // A variable may hold a builtin, where the mix has them as values.
    if g.has(BuiltinsAsValues) && !matches!(g.b.kind(function), lx_syntax::Kind::Function(_)) {
        g.uses(PcallOfNative).or((signature.effects & Effects::ERRORS != Effects::NONE).then_some(()))?;
    }
    let args = [vec![function], calls::arguments(g, signature, argument)].concat();
    Some(calls::written(g, pcall, args))
}

/// What `Lx.pcall` gives. Only the message of `Lx.error` is specified.
fn outcome_type(signature: &Signature) -> Ty {
    let message = if signature.effects.contains(Effects::FAULTS) { Ty::Opaque } else { Ty::Word };
    let error = Ty::Record([("message", message), ("stack", Ty::Opaque)].into());
    Ty::Record([("ok", Ty::Bool), ("value", signature.result.optional()), ("error", error.optional())].into())
}

/// `Lx.pcall` of a builtin, which may refuse its arguments, or of what is no function.
fn native(g: &mut Gen<'_>) -> Option<NodeId> {
    let (name, mut signature) = library::value(g);
    signature.effects = Effects::FAULTS;
    let callee = if g.dice.chance(15) { leaf(g, &Ty::SMALL.optional()) } else { g.builtin(name)? };
    if g.dice.chance(25) {
        signature.params[0] = Ty::Bool;
    }
    let call = g
        .b
        .call(g.builtin("Lx.pcall")?, [vec![callee], expressions::operands(g, &signature.params)].concat());
    let shown = show::result(g, call, &outcome_type(&signature));
    show::line(g, vec![shown])
}

/// A function that does nothing with an operation's value, and whether it fails all the same.
fn unused_fault(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, pcall) = (g.b, g.builtin("Lx.pcall")?);
    g.uses(BadOperands)?;
    let [name, left, right] = ["f", "l", "r"].map(|stem| g.fresh_name(stem));
    let applied = faults::operation(g, b.name(left), b.name(right));
    let body = b.block([statements::discarded(g, applied), b.nil()]);
    let outcome = b.field(b.call(pcall, [b.name(name), leaf(g, &Ty::Mixed), leaf(g, &Ty::Mixed)]), "ok");
    Some(b.block([b.hoisted(name, b.params(&[left, right]), body), show::line(g, vec![outcome])?]))
}

fn raise(g: &mut Gen<'_>) -> Option<NodeId> {
    g.perform(Effects::RAISES)?;
    calls::builtin(g, "Lx.error", &[Ty::Word])
}

fn fault(g: &mut Gen<'_>) -> Option<NodeId> {
    g.perform(Effects::FAULTS)?;
    let fault = faults::any(g)?;
    if g.sometimes(70, UnusedFaults) {
        Some(statements::discarded(g, fault))
    } else {
        show::line(g, vec![fault])
    }
}
