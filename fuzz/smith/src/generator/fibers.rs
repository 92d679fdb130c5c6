//! Generates fibers.
//!
//! A fiber yields and returns values of one type, and is resumed with mixed values. Its fuel is spent when it
//! is created, since its function runs at most once however often it is resumed.

use std::rc::Rc;

use lx_syntax::{BinaryOp, NodeId};

use super::context::Effects;
use super::expressions::{expression, leaf};
use super::types::{Signature, Ty};
use super::{Gen, blocks, calls, functions, random_type, show, statements};
use crate::Switch::*;

/// `Fiber.create(fn..)`
pub(super) fn literal(g: &mut Gen<'_>, yields: &Ty) -> NodeId {
    let cost = if g.spend_fuel(30).is_some() { 30 } else { 1 };
    let errors = if g.is_enabled(Pcall) && g.choices.chance(30) { Effects::ERRORS } else { Effects::NONE };
    let params = vec![Ty::Mixed; g.choices.below(2)];
    let effects = Effects::WRITES | Effects::YIELDS | errors;
    let signature = Signature { effects, cost, ..Signature::plain(params, yields.clone()) };
    let (function, _) = functions::yielding(g, &signature, Some(yields.clone()), 4);
    g.b.call(g.fiber("create"), [function])
}

/// Makes a fiber, and resumes it a few times.
pub(super) fn declaration(g: &mut Gen<'_>) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    let yields = if g.choices.chance(40) { Ty::Mixed } else { random_type::any(g) };
    let index = g.variables.len();
    let mut item =
        statements::initialized(g, Ty::Fiber(Rc::new(yields.clone())), |g| Some(literal(g, &yields)))?;
    g.variables[index].is_readable().then_some(())?;
    for _ in 0..g.choices.between(1, 3) {
        g.emit(item);
        let fiber = g.reference(index);
        let shown = g.isolated(|g| step(g, fiber, &yields))?;
        item = show::line(g, vec![shown])?;
    }
    Some(item)
}

/// Resumes a fiber that is stored in a variable.
pub(super) fn resume(g: &mut Gen<'_>) -> Option<NodeId> {
    g.frame.allowed.contains(Effects::RESUMES).then_some(())?;
    let index = g.readable(|ty| matches!(ty, Ty::Fiber(_)))?;
    show::variables(g, &[index])
}

/// Resumes the fiber at `place` unless it has ended, and returns a printable view of the result.
pub(super) fn step(g: &mut Gen<'_>, place: NodeId, yields: &Ty) -> Option<NodeId> {
    let b = g.b;
    g.record_effects(Effects::WRITES)?;
    let status = b.call(g.fiber("status"), [place]);
    let [done, failed] = ["done", "error"].map(|ended| b.binary(status, BinaryOp::Equal, b.string(ended)));
    let mut args = vec![place];
    if g.choices.chance(70) {
        args.push(leaf(g, &Ty::Mixed));
    }
    let resumed = b.call(g.fiber("resume"), args);
    Some(b.either(b.or(done, failed), status, show::result(g, resumed, &result_type(yields))))
}

/// Runs a function in a new fiber up to its first yield, and returns a printable view of the result.
pub(super) fn run_to_first_yield(g: &mut Gen<'_>, function: NodeId, signature: &Signature) -> Option<NodeId> {
    (!signature.effects.contains(Effects::RESUMES)).then_some(())?;
    g.record_effects(signature.effects & Effects::WRITES)?;
    g.spend_fuel(signature.cost)?;
    // The call is wrapped in a closure: the function may be a builtin, and a fiber of a builtin is
    // unspecified.
    let call = g.b.call(function, calls::arguments(g, signature, leaf));
    let value = if signature.result.fits(&Ty::Mixed) { Ty::Mixed } else { Ty::Opaque };
    let resumed = run(g, g.b.closure(&[], [call]), Vec::new());
    Some(show::result(g, resumed, &result_type(&value)))
}

/// The first value that a new fiber yields or returns. The fiber is never resumed again.
pub(super) fn first_value(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    let writes = g.callable_effects() & Effects::WRITES;
    let open =
        Signature { effects: writes | Effects::YIELDS, result: ty.clone(), ..functions::open_signature(g) };
    let (function, signature) = functions::yielding(g, &open, Some(ty.clone()), 3);
    g.record_effects(signature.effects & Effects::WRITES)?;
    g.spend_fuel(signature.cost)?;
    let args = calls::arguments(g, &signature, expression);
    Some(g.b.field(run(g, function, args), "value"))
}

/// `Fiber.resume(Fiber.create(function), args)`
pub(super) fn run(g: &mut Gen<'_>, function: NodeId, args: Vec<NodeId>) -> NodeId {
    let (resume, fiber) = (g.fiber("resume"), g.b.call(g.fiber("create"), [function]));
    calls::build_call(g, resume, [vec![fiber], args].concat())
}

/// A yield whose value is used.
pub(super) fn yielding(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    Ty::Mixed.fits(ty).then(|| suspension(g))?
}

/// A yield as a statement.
pub(super) fn pause(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, suspension) = (g.b, suspension(g)?);
    match g.choices.below(8) {
        0 | 1 => show::line(g, vec![suspension]),
        2 if g.try_use(FiberMisuse).and(g.try_use(Pcall)).is_some() => {
            let line = invalid_yield(g)?;
            g.emit(line);
            Some(suspension)
        }
        3 => {
            let status = b.call(g.fiber("status"), [b.call(g.fiber("current"), [])]);
            let status = show::line(g, vec![status])?;
            g.emit(suspension);
            Some(status)
        }
        _ => Some(suspension),
    }
}

/// A yield under `Lx.pcall`, which is an error in any fiber, including the main one.
pub(super) fn invalid_yield(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let outcome = b.call(g.builtin("Lx.pcall")?, [b.closure(&[], [b.call(g.fiber("yield"), [])])]);
    show::line(g, vec![b.field(outcome, "ok")])
}

/// A resume that is an error: the fiber is running or has ended, or gets too many arguments.
pub(super) fn bad_resume(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, resume, name) = (g.b, g.fiber("resume"), g.fresh_name("co"));
    let (body, args) = match g.choices.below(4) {
        0 => return Some(b.field(b.call(resume, [b.call(g.fiber("current"), [])]), "tag")),
        1 => (b.call(g.fiber("yield"), []), vec![b.name(name), b.number(1), b.number(2)]),
        2 => (b.call(b.nil(), []), vec![b.name(name)]),
        _ => (b.number(1), vec![b.name(name)]),
    };
    let fiber = b.declare(name, b.call(g.fiber("create"), [b.closure(&[], [body])]));
    Some(b.block([fiber, b.call(resume, [b.name(name)]), b.field(b.call(resume, args), "tag")]))
}

fn suspension(g: &mut Gen<'_>) -> Option<NodeId> {
    let yields = g.frame.yields.clone()?;
    g.record_effects(Effects::YIELDS)?;
    let args = (!Ty::Nil.fits(&yields) || g.choices.chance(85)).then(|| expression(g, &yields));
    Some(g.b.call(g.fiber("yield"), args.as_slice()))
}

fn result_type(value: &Ty) -> Ty {
    Ty::Record([("tag", Ty::ShortString), ("value", value.optional())].into())
}
