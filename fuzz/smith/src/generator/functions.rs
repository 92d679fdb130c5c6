//! Generates functions: literals of a given type, and groups of hoisted declarations, which may be recursive.

use lx_syntax::{BinaryOp, Kind, NodeId, Param, Symbol};

use super::context::{Effects, Frame};
use super::expressions::expression;
use super::scope::Access;
use super::types::{Signature, Ty};
use super::{Gen, blocks, calls, random_type, show, statements};
use crate::Switch::*;

/// The fuel of a function whose cost is not limited by a required type.
const FUEL: usize = 120;

/// The maximum number of calls in a recursion of depth 3 in which each call makes two more.
const ACTIVATIONS: usize = 15;

/// The parts of a function, before it is built as a declaration, a literal or a lambda.
struct Parts {
    params: Vec<Param>,
    body: NodeId,
    /// The function's type, with its actual effects and cost.
    signature: Signature,
}

/// A function expression that fits a type.
pub(super) fn literal(g: &mut Gen<'_>, signature: &Signature) -> NodeId {
    expression_for(g, signature, 2).0
}

/// A function expression with up to `count` statements that fits `signature`, and its actual signature.
pub(super) fn expression_for(g: &mut Gen<'_>, signature: &Signature, count: usize) -> (NodeId, Signature) {
    let yields = signature.effects.contains(Effects::YIELDS).then_some(Ty::Mixed);
    yielding(g, signature, yields, count)
}

/// Like [`expression_for`], for a function that yields values of the type `yields`.
pub(super) fn yielding(
    g: &mut Gen<'_>,
    signature: &Signature,
    yields: Option<Ty>,
    count: usize,
) -> (NodeId, Signature) {
    let name = g.sometimes(50, NamedFnAsOperand).then(|| g.scoped(|g| g.new_name("f", Shadowing)));
    let Parts { params, mut body, signature } =
        parts(g, name, signature, yields, |g| g.scoped(|g| blocks::body(g, count, Some(&signature.result))));
    if let (None, Kind::Block(items)) = (name, g.b.kind(body))
        && let [only] = items[..]
        && !matches!(g.b.kind(only), Kind::Return(_) | Kind::Let { .. } | Kind::Function(_))
        && g.is_enabled(Lambdas)
        && g.choices.chance(70)
        && (signature.required == params.len() || g.try_use(LambdaDefaults).is_some())
        && g.try_use(Lambdas).is_some()
    {
        body = only;
    }
    (g.b.function(name, params, body), signature)
}

/// `let g = fn..`, with whatever effects its body turns out to have.
pub(super) fn in_variable(g: &mut Gen<'_>) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    let open = open_signature(g);
    let index = g.variables.len();
    statements::initialized(g, open.clone().into_ty(), |g| {
        let (function, signature) = expression_for(g, &open, 3);
        g.variables[index].ty = signature.into_ty();
        Some(function)
    })
}

/// `fn(params) { .. }(arguments)`
pub(super) fn called_at_once(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    let open = Signature { result: ty.clone(), effects: g.callable_effects(), ..open_signature(g) };
    let (function, signature) = expression_for(g, &open, 2);
    calls::call(g, function, &signature, expression)
}

/// A function declaration as the last item of a block, where it is the block's value. The block must declare
/// no other function.
pub(super) fn declared_last(g: &mut Gen<'_>, signature: &Signature) -> NodeId {
    let name = g.fresh_name("f");
    declaration(g, name, signature).0
}

/// With this chance in percent, chooses the names of the hoisted functions of the block just opened. They
/// shadow outer names in the whole block, so they must be known before any of it is generated.
pub(super) fn plan(g: &mut Gen<'_>, percent: usize) -> Vec<usize> {
    let percent = if g.is_enabled(ShadowingFunctions) { 3 * percent } else { percent };
    if g.is_out_of_budget() || g.nesting > 3 || !g.sometimes(percent, Functions) {
        return Vec::new();
    }
    let most = if g.nesting == 1 { 3 } else { 2 };
    let plan = (0..g.choices.between(1, most)).map(|_| {
        let name = g.new_name("f", ShadowingFunctions);
        g.declare(name, Ty::Opaque, Access::Hoisted)
    });
    plan.collect()
}

/// Emits the functions that were planned. Each may call those generated before it, wherever those end up in
/// the text. Nothing at the level of the block uses one until all are declared, as the strict dialect
/// requires.
pub(super) fn define(g: &mut Gen<'_>, planned: &[usize]) {
    if planned.is_empty() {
        return;
    }
    // Inject no error here. The shuffle may move this statement after the declarations, where a use before
    // declaration would become legal.
    let error_kind = g.error_to_inject.take();
    let between = if g.choices.chance(25) { g.isolated(|g| g.attempt(statements::print)) } else { None };
    g.error_to_inject = error_kind;
    let mut items = if g.sometimes(50, Recursion) {
        recursive_group(g, planned)
    } else {
        planned.iter().map(|&index| independent(g, index)).collect()
    };
    items.extend(between);
    g.choices.shuffle(&mut items);
    g.items.extend(items);
}

fn independent(g: &mut Gen<'_>, index: usize) -> NodeId {
    let open = open_signature(g);
    let (function, signature) = declaration(g, g.variables[index].name, &open);
    g.variables[index].ty = signature.into_ty();
    g.variables[index].access = if g.choices.chance(25) { Access::Mutable } else { Access::ReadOnly };
    function
}

fn declaration(g: &mut Gen<'_>, name: Symbol, open: &Signature) -> (NodeId, Signature) {
    let yields = open.effects.contains(Effects::YIELDS).then_some(Ty::Mixed);
    let Parts { params, body, signature } =
        parts(g, Some(name), open, yields, |g| g.scoped(|g| blocks::body(g, 4, Some(&open.result))));
    (g.b.hoisted(name, params, body), signature)
}

/// Mutually recursive functions of one type. The first parameter is the remaining depth, which each call
/// reduces.
fn recursive_group(g: &mut Gen<'_>, planned: &[usize]) -> Vec<NodeId> {
    let mut open = Signature { cost: 12, ..open_signature(g) };
    open.params.insert(0, Ty::TINY);
    open.required = open.params.len();
    let ty = Signature { cost: open.cost * ACTIVATIONS, ..open.clone() }.into_ty();
    let functions = planned.iter().map(|&index| {
        let name = g.variables[index].name;
        let yields = open.effects.contains(Effects::YIELDS).then_some(Ty::Mixed);
        let Parts { params, body, .. } = parts(g, Some(name), &open, yields, |g| {
            let (own, level) = (g.frame.base, g.frame.base + 1);
            g.variables[level].access = Access::ReadOnly;
            g.variables[level].pinned = true;
            let is_last = g.b.binary(g.reference(level), BinaryOp::LessEqual, g.b.number(0));
            let last = blocks::value(g, &open.result, 1);
            for &member in planned.iter().chain([&own]) {
                (g.variables[member].ty, g.variables[member].access) = (ty.clone(), Access::Recursive(level));
            }
            g.frame.recursions = 2;
            let further = recursive_case(g, &open.result);
            planned.iter().for_each(|&member| g.variables[member].access = Access::Hoisted);
            g.b.block([g.b.branch(is_last, last, Some(further))])
        });
        g.b.hoisted(name, params, body)
    });
    let functions = functions.collect();
    planned.iter().for_each(|&member| g.variables[member].access = Access::ReadOnly);
    functions
}

/// The branch of a recursive function that makes the recursive calls.
fn recursive_case(g: &mut Gen<'_>, result: &Ty) -> NodeId {
    let certain = g.attempt(|g| {
        blocks::enclose(g, |g| match g.choices.below(3) {
            0 => Some(Some(calls::recursive(g, result)?)),
            1 => {
                let below = g.isolated(|g| {
                    statements::initialized(g, result.clone(), |g| calls::recursive(g, result))
                })?;
                g.emit(below);
                show::scope(g, 50);
                Some(Some(expression(g, result)))
            }
            _ => None,
        })
    });
    certain.unwrap_or_else(|| blocks::value(g, result, 2))
}

/// A random signature for a function with no required type. Its effects and cost are upper bounds.
pub(super) fn open_signature(g: &mut Gen<'_>) -> Signature {
    let params: Vec<_> = (0..g.choices.pick(&[0, 1, 1, 2, 2, 3])).map(|_| random_type::any(g)).collect();
    let required = random_type::required(g, params.len());
    let effects = match g.choices.below(6) {
        0 => Effects::NONE,
        1 | 4 if g.is_enabled(Pcall) => Effects::WRITES | Effects::ERRORS,
        2 if g.is_enabled(Fibers) => Effects::WRITES | Effects::YIELDS,
        3 if g.is_enabled(Fibers) => Effects::WRITES | Effects::RESUMES,
        _ => Effects::WRITES,
    };
    Signature { params, required, result: random_type::any(g), effects, cost: FUEL }
}

/// Opens a function's frame, declares its name and then its parameters, and lets `body` make the rest.
fn parts(
    g: &mut Gen<'_>,
    name: Option<Symbol>,
    goal: &Signature,
    yields: Option<Ty>,
    body: impl FnOnce(&mut Gen<'_>) -> NodeId,
) -> Parts {
    let frame = Frame { is_function: true, allowed: goal.effects, fuel: goal.cost - 1, ..Frame::default() };
    let ((params, body), frame) = g.in_frame(frame, |g| {
        if let Some(name) = name {
            // A function may print and assign its own name, but not call it, since that might not terminate.
            let access = if g.sometimes(60, OwnName) { Access::Mutable } else { Access::Unusable };
            g.declare(name, Ty::Opaque, access);
        }
        let params = parameters(g, goal);
        (g.frame.result, g.frame.yields) = (Some(goal.result.clone()), yields);
        (params, body(g))
    });
    Parts {
        params,
        body,
        signature: Signature { effects: frame.performed, cost: goal.cost - frame.fuel, ..goal.clone() },
    }
}

/// Declares the parameters. All of them are in scope in every default, but a default may use only earlier
/// ones.
fn parameters(g: &mut Gen<'_>, goal: &Signature) -> Vec<Param> {
    let first = g.variables.len();
    for (at, ty) in goal.params.iter().enumerate() {
        // The first may be the depth of a recursion, which has to be readable, so it must not be `_`.
        let name = if at == 0 && *ty == Ty::TINY { g.fresh_name("n") } else { g.variable_name(ty) };
        g.declare(name, ty.clone(), Access::Unusable);
    }
    let params = goal.params.iter().enumerate().map(|(at, ty)| {
        let name = g.variables[first + at].name;
        let default = (at >= goal.required).then(|| g.repeated(1, |g| g.scoped(|g| expression(g, ty))));
        if name != Symbol::DISCARD {
            g.variables[first + at].access = Access::Mutable;
        }
        Param { binder: g.b.binder(name), default }
    });
    params.collect()
}
