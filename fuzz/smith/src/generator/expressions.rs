//! Generates an expression of a requested type. The rules here apply to every type, which lets any construct
//! appear in any position.

use lx_syntax::{BinaryOp, Kind, NodeId, UnaryOp};

use super::scope::Access;
use super::types::{Length, Ty};
use super::{Expression, Gen, Rule};
use super::{
    blocks, calls, conditions, containers, errors, fibers, functions, injection, library, random_type,
};
use super::{literals, loops, modules, numbers, order, pipes, statements, strings};
use crate::Switch::*;

const RULES: &[Rule<Expression>] = &[
    (90, &[], by_type),
    (20, &[], containers::element),
    (30, &[], calls::of_variable),
    (40, &[Recursion], calls::recursive),
    (6, &[], conditional),
    (6, &[], logical),
    (4, &[], |g, ty| blocks::can_nest(g).then(|| blocks::value(g, ty, 2))),
    (4, &[], assignment),
    (25, &[EffectsInOperands], |g, ty| interfering_operand(g, ty, statements::assignment)),
    (25, &[MutationInOperands], |g, ty| interfering_operand(g, ty, containers::mutation)),
    (15, &[JumpsInOperands, Jumps], |g, ty| preceded(g, ty, statements::jump)),
    (12, &[TracedOperands], |g, ty| preceded(g, ty, order::marker)),
    (6, &[LetAsOperand], declaration),
    (4, &[IfLet], if_let),
    (14, &[MixedTypes], narrowed),
    (4, &[FunctionValues], calls::of_expression),
    (2, &[Functions], functions::called_at_once),
    (2, &[Arrays], array_item),
    (2, &[Maps], record_field),
    (6, &[Prelude, Arrays], library::through_prelude),
    (3, &[Pcall], errors::protected_value),
    (8, &[Pcall], errors::perhaps_raise),
    (4, &[Fibers], fibers::first_value),
    (20, &[Fibers], fibers::yielding),
    (8, &[Modules], modules::imported),
    (14, &[Pipes], pipes::chain),
];

/// An expression whose value fits `ty`.
pub(super) fn expression(g: &mut Gen<'_>, ty: &Ty) -> NodeId {
    if let Some(invalid) = injection::in_expression(g) {
        return invalid;
    }
    let context = g.frame.context;
    let made = if g.is_out_of_budget() || g.choices.chance([12, 45, 65, 80, 100][context.depth.min(4)]) {
        None
    } else {
        g.frame.context.depth += 1;
        g.frame.context.in_operand = true;
        g.choose(RULES, |g, make| make(g, ty))
    };
    g.budget = g.budget.saturating_sub(1);
    (g.frame.context.depth, g.frame.context.in_operand) = (context.depth, context.in_operand);
    made.unwrap_or_else(|| leaf(g, ty))
}

/// An expression for each type, in order.
pub(super) fn operands(g: &mut Gen<'_>, types: &[Ty]) -> Vec<NodeId> {
    types.iter().map(|ty| expression(g, ty)).collect()
}

/// A variable, an element of one, or a literal.
pub(super) fn leaf(g: &mut Gen<'_>, ty: &Ty) -> NodeId {
    let variable = if g.choices.chance(70) { g.readable(|actual| actual.fits(ty)) } else { None };
    match variable {
        Some(index) => g.read(index),
        None => literals::simple(g, ty),
    }
}

/// An operation that is specific to the type, such as arithmetic for a number.
fn by_type(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    match ty {
        Ty::Nil => nil_valued(g),
        Ty::Bool => conditions::boolean(g),
        Ty::Number(size) => numbers::number(g, *size),
        Ty::ShortString | Ty::LongString => strings::string(g, ty),
        Ty::Array(item, length) => containers::array(g, item, *length),
        Ty::Function(signature) if g.choices.chance(60) && g.is_enabled(BuiltinsAsValues) => {
            library::as_value(g, signature)
        }
        Ty::Record(_) | Ty::Dictionary(_) | Ty::Enum(_) | Ty::Function(_) | Ty::Fiber(_) => {
            Some(literals::compound(g, ty))
        }
        Ty::Optional(inner) => match g.choices.below(6) {
            0 => Some(expression(g, inner)),
            1 => nil_valued(g),
            2 => branch(g, |g| Some((blocks::value(g, inner, 1), None))),
            _ => containers::lookup(g, inner),
        },
        Ty::Mixed => {
            let kind = literals::mixed_kind(g);
            by_type(g, &kind)
        }
        Ty::Opaque => {
            let kind = random_type::any(g);
            by_type(g, &kind)
        }
    }
}

/// A construct whose value is nil.
fn nil_valued(g: &mut Gen<'_>) -> Option<NodeId> {
    match g.choices.below(4) {
        0 => Some(g.b.block([])),
        1 => g.isolated(statements::print),
        _ => g.try_use(Loops).and_then(|()| loops::as_value(g, None)),
    }
}

fn conditional(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    branch(g, |g| {
        let then = blocks::value(g, ty, 1);
        let chained = if g.choices.chance(20) { g.attempt(|g| conditional(g, ty)) } else { None };
        Some((then, Some(chained.unwrap_or_else(|| blocks::value(g, ty, 1)))))
    })
}

/// An `if` with some condition, and the branches that `make` gives.
pub(super) fn branch(
    g: &mut Gen<'_>,
    make: impl FnOnce(&mut Gen<'_>) -> Option<(NodeId, Option<NodeId>)>,
) -> Option<NodeId> {
    (blocks::can_nest(g) && !g.is_out_of_budget()).then_some(())?;
    let condition = conditions::condition(g);
    let (then, otherwise) = make(g)?;
    Some(g.b.branch(condition, then, otherwise))
}

/// `if let x = e {..} else {..}`: in the first branch, `x` is known not to be nil.
pub(super) fn if_let(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    let present = random_type::matching(g, Ty::is_truthy);
    g.scoped(|g| {
        let name = g.new_name("v", Shadowing);
        let index = g.declare(name, present.clone(), Access::Initializing);
        let value = g.isolated(|g| expression(g, &present.optional()));
        g.variables[index].access = Access::ReadOnly;
        let then = blocks::value(g, ty, 1);
        g.variables[index].ty = Ty::Nil;
        let otherwise = (!Ty::Nil.fits(ty) || g.choices.chance(50)).then(|| blocks::value(g, ty, 1));
        Some(g.b.branch(g.b.declare(name, value), then, otherwise))
    })
}

fn logical(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    let b = g.b;
    let later = |g: &mut Gen<'_>, ty: &Ty| g.repeated(1, |g| expression(g, ty));
    Some(match g.choices.below(4) {
        0 if ty.is_truthy() => b.or(b.and(conditions::condition(g), later(g, ty)), later(g, ty)),
        1 => {
            let truthy = random_type::matching(g, Ty::is_truthy);
            b.and(g.isolated(|g| expression(g, &truthy)), expression(g, ty))
        }
        _ => b.or(expression(g, &ty.optional()), later(g, ty)),
    })
}

fn assignment(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    if g.choices.chance(40) {
        return containers::store(g, ty);
    }
    let index = g.assignable(|actual| actual.fits(ty))?;
    let target = g.variables[index].ty.clone();
    Some(g.b.assign(g.reference(index), expression(g, &target)))
}

/// An operand that writes to a variable or a container while an earlier operand is pending.
fn interfering_operand(g: &mut Gen<'_>, ty: &Ty, change: super::Statement) -> Option<NodeId> {
    g.frame.context.pending_operand?;
    preceded(g, ty, change)
}

/// `{ statement; value }`
pub(super) fn preceded(g: &mut Gen<'_>, ty: &Ty, statement: super::Statement) -> Option<NodeId> {
    blocks::enclose(g, |g| {
        let first = g.isolated(statement)?;
        g.emit(first);
        Some(Some(expression(g, ty)))
    })
}

/// A `let` as an operand. Whether its name is visible afterwards is unspecified, so the name is never used
/// again.
fn declaration(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    let name = g.fresh_name("t");
    if Ty::Nil.fits(ty) && g.choices.chance(30) {
        return Some(g.b.add(Kind::Let { binder: g.b.binder(name), value: None }));
    }
    Some(g.b.declare(name, expression(g, ty)))
}

/// Narrows a variable of mixed type with a runtime test: `if type(v) == "number" { v + 1 } else {..}`.
fn narrowed(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    use BinaryOp::*;
    let (b, type_of) = (g.b, g.builtin("type")?);
    let index = g.readable(|ty| *ty == Ty::Mixed)?;
    let value = g.read(index);
    let small = b.count(g.choices.between(1, 4));
    let (kind, operation, result) = match g.choices.below(7) {
        0 | 1 => {
            ("number", b.binary(value, g.choices.pick(&[Add, Subtract, Multiply, Divide]), small), Ty::FINITE)
        }
        2 => ("number", b.binary(value, g.choices.pick(&[Add, Subtract]), value), Ty::FINITE),
        3 => ("number", b.unary(UnaryOp::Negate, value), Ty::FINITE),
        4 => ("number", b.binary(value, g.choices.pick(conditions::COMPARISONS), small), Ty::Bool),
        _ => ("string", b.binary(value, Add, value), Ty::LongString),
    };
    result.fits(ty).then_some(())?;
    let test = b.binary(b.call(type_of, [value]), Equal, b.string(kind));
    Some(b.either(test, operation, g.repeated(1, |g| expression(g, ty))))
}

/// `[a, b, c][1]`
fn array_item(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    let count = g.choices.between(1, 3);
    let array = expression(g, &ty.array(Length::Exactly(count)));
    Some(g.b.index(array, containers::position(g, count)))
}

/// `.{x: a}.x`
fn record_field(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    let name = random_type::field_name(g);
    let record = expression(g, &Ty::Record([(name, ty.clone())].into()));
    Some(containers::field(g, record, name))
}
