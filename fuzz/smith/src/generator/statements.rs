//! Generates statements: the items of a block whose values are not used.

use lx_syntax::{BinaryOp, Kind, NodeId};

use super::expressions::{self, expression};
use super::scope::Access;
use super::types::{Size, Ty};
use super::{Gen, Rule, Statement};
use super::{algebra, edge_cases, interference, numbers, order, show};
use super::{
    blocks, calls, closures, conditions, containers, errors, fibers, functions, injection, library,
    random_type,
};
use super::{literals, loops, modules, pipes, sizes, stress};
use crate::Switch::*;

const RULES: &[Rule<Statement>] = &[
    (50, &[], declaration),
    (30, &[], assignment),
    (26, &[], print),
    (22, &[], containers::mutation),
    (14, &[], |g| calls::of_variable(g, &Ty::Opaque)),
    (12, &[], conditional),
    (3, &[], |g| blocks::can_nest(g).then(|| blocks::statements(g, 3))),
    (3, &[], guarded),
    (14, &[UnusedResults], unused),
    (6, &[UnusedFunctions], |g| {
        let signature = random_type::signature(g, 1);
        Some(functions::literal(g, &signature))
    }),
    (90, &[EscapingClosures], closures::escape),
    (16, &[AliasedMembers], library::member_alias),
    (12, &[GrowingMaps, Maps], stress::growing_map),
    (22, &[Loops], |g| loops::statement(g, None)),
    (4, &[Collect, UnusedResults], |g| loops::statement(g, Some(&Ty::Opaque))),
    (8, &[Collect, Arrays], loops::collection),
    (30, &[Jumps], jump),
    (140, &[CounterChanges], loops::modify_counter),
    (4, &[IfLet], |g| expressions::if_let(g, &Ty::SMALL)),
    (10, &[Patterns, Maps], pattern),
    (16, &[TypeChanges], |g| change_type(g, |_| true)),
    (40, &[OwnName], |g| change_type(g, |ty| *ty == Ty::Opaque)),
    (10, &[EffectsInOperands], interference::on_variable),
    (16, &[MutationInOperands], interference::on_element),
    (6, &[], numbers::table),
    (10, &[Nan], numbers::table),
    (8, &[BoundaryNumbers], numbers::table),
    (24, &[TracedOperands], |g| template(g, order::traced)),
    (24, &[FalseLaws, Fractions], |g| template(g, algebra::laws)),
    (24, &[OperatorMixes, Pcall, Bitwise], |g| template(g, algebra::operator_mixes)),
    (36, &[BuiltinCorners], |g| template(g, edge_cases::call)),
    (24, &[BuiltinCorners, Pipes, Arrays], |g| template(g, edge_cases::stage)),
    (4, &[BuiltinCorners, Loops, Arrays], |g| template(g, edge_cases::resize_during_loop)),
    (8, &[FunctionValues], functions::in_variable),
    (5, &[BuiltinsAsValues], library::alias),
    (8, &[NamespaceStores], library::replace_member),
    (4, &[Prelude, Arrays], library::each),
    (12, &[Pcall], errors::protected),
    (8, &[Pcall, BadOperands], errors::polymorphic_operation),
    (110, &[Pcall], errors::failure),
    (12, &[Fibers], fibers::declaration),
    (16, &[Fibers], fibers::resume),
    (180, &[Fibers], fibers::pause),
    (12, &[Fibers, FiberMisuse, Pcall], fibers::invalid_yield),
    (4, &[Modules], modules::import),
    (14, &[Pipes], pipes::declaration),
    (8, &[AllocationPressure], stress::garbage),
    (24, &[EscapingClosures, Fibers], closures::in_fiber),
    (10, &[AllocationPressure], stress::hot_loop),
    (10, &[DeepRecursion], stress::deep_recursion),
    (10, &[RunawayRecursion, Pcall], stress::runaway_recursion),
    (10, &[CyclicText, Pcall], stress::cyclic_text),
    (40, &[ManyCaptures], |g| sizes::once(g, sizes::captures)),
    (40, &[ManyArguments], |g| sizes::once(g, sizes::arguments)),
    (40, &[ManyMembers], |g| sizes::once(g, sizes::members)),
    (40, &[LongChains], |g| sizes::once(g, sizes::chain)),
    (40, &[DeepNesting], |g| sizes::once(g, sizes::nest)),
    (40, &[LongJumps], |g| sizes::once(g, sizes::jump)),
    (40, &[LongText], |g| sizes::once(g, sizes::text)),
];

/// Emits one statement, with any declarations that it needs before it.
pub(super) fn statement(g: &mut Gen<'_>) {
    g.budget = g.budget.saturating_sub(1);
    injection::among_statements(g);
    let item = g.isolated(|g| {
        g.frame.context.depth = g.frame.context.depth.min(1);
        g.choose(RULES, |g, make| make(g))
    });
    g.items.extend(item);
}

/// A statement from a fixed template. It generates no arbitrary expressions, so its size is charged to the
/// budget here.
fn template(g: &mut Gen<'_>, make: Statement) -> Option<NodeId> {
    make(g).inspect(|_| g.budget = g.budget.saturating_sub(5))
}

fn declaration(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = random_type::any(g);
    if Ty::Nil.fits(&ty) && g.choices.chance(25) {
        let name = g.variable_name(&ty);
        g.declare(name, ty, Access::Mutable);
        return Some(g.b.add(Kind::Let { binder: g.b.binder(name), value: None }));
    }
    initialized(g, ty.clone(), |g| Some(expression(g, &ty)))
}

/// `let name = value`, where the value does not use the name.
pub(super) fn initialized(
    g: &mut Gen<'_>,
    ty: Ty,
    value: impl FnOnce(&mut Gen<'_>) -> Option<NodeId>,
) -> Option<NodeId> {
    let name = g.variable_name(&ty);
    let index = g.declare(name, ty, Access::Initializing);
    let value = value(g)?;
    if g.variables[index].access == Access::Initializing {
        g.variables[index].access = Access::Mutable;
    }
    Some(g.b.declare(name, value))
}

pub(super) fn assignment(g: &mut Gen<'_>) -> Option<NodeId> {
    use BinaryOp::*;
    let index = g.assignable(|_| true)?;
    let (target, ty) = (g.reference(index), g.variables[index].ty.clone());
    // Compilers have special instructions for updating a variable in place.
    let (op, operand) = match (&ty, g.choices.chance(60)) {
        (Ty::Number(Size::Unbounded), true) => (g.choices.pick(&[Add, Subtract, Multiply]), Ty::UNBOUNDED),
        (Ty::Number(Size::Whole | Size::Finite), true) => (g.choices.pick(&[Add, Add, Subtract]), Ty::INT),
        (Ty::LongString, true) => (Add, Ty::ShortString),
        _ => return Some(g.b.assign(target, expression(g, &ty))),
    };
    Some(g.b.assign(target, g.b.binary(g.read(index), op, expression(g, &operand))))
}

/// Assigns a value of another type to a variable, and then uses it as that type. This is safe only if the
/// assignment runs exactly once, and no closure expects the old type. The assignment may be wrapped in a
/// function, a branch or a loop, where a compiler's type inference could miss it.
fn change_type(g: &mut Gen<'_>, wanted: fn(&Ty) -> bool) -> Option<NodeId> {
    let (b, region) = (g.b, g.frame.context.region);
    let index = g.choose_variable(|_, it| {
        it.access == Access::Mutable && it.region == region && !it.captured && wanted(&it.ty)
    })?;
    g.prepare_assignment(index)?;
    let ty = match (g.variables[index].ty.clone(), g.choices.chance(60)) {
        // A function's own name has an opaque type. Once it is assigned another function, it may be called.
        (Ty::Opaque, true) => random_type::signature(g, 0).into_ty(),
        // Numbers and strings both have `+`, so a stale type would select the wrong instruction.
        (Ty::Number(_), true) if g.try_use(Strings).is_some() => Ty::ShortString,
        (Ty::ShortString | Ty::LongString, true) => Ty::SMALL,
        _ => random_type::any(g),
    };
    let mut value = g.isolated(|g| expression(g, &ty));
    (!g.variables[index].captured).then_some(())?;
    let (target, route) = (g.reference(index), g.choices.below(8));
    if route < 5 {
        let temporary = g.fresh_name("t");
        g.emit(b.declare(temporary, value));
        value = b.name(temporary);
    }
    let assignment = b.assign(target, value);
    let item = match route {
        0 => b.when(b.boolean(true), assignment),
        1 => b.or(b.nil(), assignment),
        2 if g.try_use(Loops).is_some() => b.counted_loop(false, g.fresh_name("i"), 1, b.block([assignment])),
        2 | 3 => b.call(b.closure(&[], [assignment]), []),
        4 => b.array([assignment]),
        _ => assignment,
    };
    g.emit(item);
    let is_addable = ty == Ty::ShortString || ty.fits(&Ty::INT);
    g.variables[index].ty = ty;
    let shown = match is_addable {
        true => show::line(g, vec![b.binary(target, BinaryOp::Add, target)]),
        false => show::variables(g, &[index]),
    };
    Some(shown.unwrap_or(target))
}

fn pattern(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = match g.readable(|ty| matches!(ty, Ty::Record(_) | Ty::Enum(_))).filter(|_| g.choices.chance(70))
    {
        Some(index) => g.variables[index].ty.clone(),
        None => random_type::record(g, 1),
    };
    let source = expression(g, &ty);
    destructure(g, source, &ty)
}

/// `let .{ fields } = source`, for some of the fields of a record or an enum, and perhaps one that it lacks.
pub(super) fn destructure(g: &mut Gen<'_>, source: NodeId, ty: &Ty) -> Option<NodeId> {
    let mut fields = match ty {
        Ty::Record(fields) => fields.to_vec(),
        Ty::Enum(members) => members.iter().map(|&(name, _)| (name, Ty::SMALL)).collect(),
        _ => return None,
    };
    fields.retain(|(key, _)| !lx_syntax::is_keyword(key.as_bytes()) && *key != "_" && g.choices.chance(75));
    if g.choices.chance(10) {
        fields.push(("absent", Ty::Nil));
    }
    let bindings = fields.into_iter().map(|(key, ty)| {
        let own = g.b.symbol(key);
        let is_free = g.builtin(key).is_some() && !matches!(key, "len" | "type");
        let name = if is_free && g.choices.chance(50) { own } else { g.variable_name(&ty) };
        g.declare(name, ty, Access::Mutable);
        (g.b.string(key), name)
    });
    let bindings: Vec<_> = bindings.collect();
    Some(g.b.destructure(bindings, source))
}

pub(super) fn print(g: &mut Gen<'_>) -> Option<NodeId> {
    let types: Vec<_> =
        (0..g.choices.pick(&[1, 1, 2, 2, 3])).map(|_| random_type::matching(g, Ty::is_printable)).collect();
    let name = g.choices.pick(&["println", "println", "println", "println", "println", "print"]);
    calls::builtin(g, name, &types)
}

fn conditional(g: &mut Gen<'_>) -> Option<NodeId> {
    expressions::branch(g, |g| {
        let then = blocks::statements(g, 3);
        let otherwise = match g.choices.below(5) {
            0 => g.attempt(conditional),
            1 | 2 => Some(blocks::statements(g, 2)),
            _ => None,
        };
        Some((then, otherwise))
    })
}

/// `condition and effect`
fn guarded(g: &mut Gen<'_>) -> Option<NodeId> {
    let condition = conditions::condition(g);
    let make = g.choices.pick(&[assignment, print, containers::mutation]);
    let effect = g.repeated(1, make)?;
    Some(if g.choices.chance(50) { g.b.and(condition, effect) } else { g.b.or(condition, effect) })
}

fn unused(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = random_type::matching(g, |ty| !matches!(ty, Ty::Function(_)));
    let value = if g.choices.chance(30) { literals::compound(g, &ty) } else { expression(g, &ty) };
    Some(discarded(g, value))
}

/// A statement that evaluates `value` and discards it.
pub(super) fn discarded(g: &mut Gen<'_>, value: NodeId) -> NodeId {
    if g.choices.chance(50) { value } else { g.b.declare(g.fresh_name("unused"), value) }
}

/// A conditional `return`, `break` or `continue`.
pub(super) fn jump(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let jump = g.repeated(1, last_jump)?;
    let condition = conditions::condition(g);
    Some(match g.choices.below(6) {
        0 => b.block([b.and(condition, jump)]),
        1 => b.block([b.or(condition, jump)]),
        2 => {
            let shown = g.repeated(1, print)?;
            b.branch(condition, b.block([shown, jump]), None)
        }
        _ => b.when(condition, jump),
    })
}

/// An unconditional jump, which must be the last item of its block.
pub(super) fn last_jump(g: &mut Gen<'_>) -> Option<NodeId> {
    g.try_use(Jumps)?;
    if g.frame.context.in_operand {
        g.try_use(JumpsInOperands)?;
    }
    if g.frame.context.in_loop && g.frame.context.in_header {
        return g.try_use(JumpsInHeaders).map(|()| g.b.add(Kind::Break));
    }
    if g.frame.context.in_loop && g.choices.chance(80) {
        return Some(g.b.add(g.choices.pick(&[Kind::Break, Kind::Continue])));
    }
    let result = g.frame.result.clone().filter(|_| !g.frame.context.in_predicate)?;
    let value = (!Ty::Nil.fits(&result) || g.choices.chance(60)).then(|| expression(g, &result));
    Some(g.b.add(Kind::Return(value)))
}
