//! The items of a block whose values are not used.

use lx_syntax::{BinaryOp, Kind, NodeId};

use super::expressions::{self, expression};
use super::scope::Access;
use super::types::{Size, Ty};
use super::{Gen, Rule, Statement};
use super::{algebra, corners, interference, numbers, order, show};
use super::{
    blocks, calls, closures, conditions, containers, errors, fibers, flaws, functions, invent, library,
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
        let signature = invent::signature(g, 1);
        Some(functions::literal(g, &signature))
    }),
    (90, &[EscapingClosures], closures::keep),
    (16, &[AliasedMembers], library::member_alias),
    (12, &[GrowingMaps, Maps], stress::growing_map),
    (22, &[Loops], |g| loops::statement(g, None)),
    (4, &[Collect, UnusedResults], |g| loops::statement(g, Some(&Ty::Opaque))),
    (8, &[Collect, Arrays], loops::collection),
    (30, &[Jumps], jump),
    (140, &[CounterChanges], loops::meddle),
    (4, &[IfLet], |g| expressions::if_let(g, &Ty::SMALL)),
    (10, &[Patterns, Maps], pattern),
    (16, &[TypeChanges], |g| change_type(g, |_| true)),
    (40, &[OwnName], |g| change_type(g, |ty| *ty == Ty::Opaque)),
    (10, &[EffectsInOperands], interference::on_variable),
    (16, &[MutationInOperands], interference::on_element),
    (6, &[], numbers::table),
    (10, &[Nan], numbers::table),
    (8, &[BoundaryNumbers], numbers::table),
    (24, &[TracedOperands], |g| set_piece(g, order::traced)),
    (24, &[FalseLaws, Fractions], |g| set_piece(g, algebra::laws)),
    (24, &[OperatorMixes, Pcall, Bitwise], |g| set_piece(g, algebra::mixes)),
    (36, &[BuiltinCorners], |g| set_piece(g, corners::call)),
    (24, &[BuiltinCorners, Pipes, Arrays], |g| set_piece(g, corners::stage)),
    (4, &[BuiltinCorners, Loops, Arrays], |g| set_piece(g, corners::resized_walk)),
    (8, &[FunctionValues], functions::in_variable),
    (5, &[BuiltinsAsValues], library::alias),
    (8, &[NamespaceStores], library::replace_member),
    (4, &[Prelude, Arrays], library::each),
    (12, &[Pcall], errors::protected),
    (8, &[Pcall, BadOperands], errors::trial),
    (110, &[Pcall], errors::failure),
    (12, &[Fibers], fibers::declaration),
    (16, &[Fibers], fibers::resume),
    (180, &[Fibers], fibers::pause),
    (12, &[Fibers, FiberMisuse, Pcall], fibers::refused_yield),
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

/// Emits one statement, or the few that make up one.
pub(super) fn statement(g: &mut Gen<'_>) {
    g.budget = g.budget.saturating_sub(1);
    flaws::among_statements(g);
    let item = g.settled(|g| {
        g.frame.place.depth = g.frame.place.depth.min(1);
        g.choose(RULES, |g, make| make(g))
    });
    g.items.extend(item);
}

/// A statement of a fixed shape. It draws no expressions, so it pays for its size here.
fn set_piece(g: &mut Gen<'_>, make: Statement) -> Option<NodeId> {
    make(g).inspect(|_| g.budget = g.budget.saturating_sub(5))
}

fn declaration(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = invent::any(g);
    if Ty::Nil.fits(&ty) && g.dice.chance(25) {
        let name = g.variable_name(&ty);
        g.declare(name, ty, Access::Free);
        return Some(g.b.add(Kind::Let { binder: g.b.binder(name), value: None }));
    }
    initialized(g, ty.clone(), |g| Some(expression(g, &ty)))
}

/// `let name = value`, where the value cannot see the name.
pub(super) fn initialized(
    g: &mut Gen<'_>,
    ty: Ty,
    value: impl FnOnce(&mut Gen<'_>) -> Option<NodeId>,
) -> Option<NodeId> {
    let name = g.variable_name(&ty);
    let index = g.declare(name, ty, Access::Initializing);
    let value = value(g)?;
    if g.variables[index].access == Access::Initializing {
        g.variables[index].access = Access::Free;
    }
    Some(g.b.declare(name, value))
}

pub(super) fn assignment(g: &mut Gen<'_>) -> Option<NodeId> {
    use BinaryOp::*;
    let index = g.assignable(|_| true)?;
    let (target, ty) = (g.mention(index), g.variables[index].ty.clone());
    // Compilers have special instructions for updating a variable in place.
    let (op, operand) = match (&ty, g.dice.chance(60)) {
        (Ty::Number(Size::Unbounded), true) => (g.dice.pick(&[Add, Subtract, Multiply]), Ty::UNBOUNDED),
        (Ty::Number(Size::Whole | Size::Finite), true) => (g.dice.pick(&[Add, Add, Subtract]), Ty::INT),
        (Ty::Text, true) => (Add, Ty::Word),
        _ => return Some(g.b.assign(target, expression(g, &ty))),
    };
    Some(g.b.assign(target, g.b.binary(g.read(index), op, expression(g, &operand))))
}

/// Gives a variable a value of another type, and uses it as that. This is safe where the assignment certainly
/// runs, once, and no closure expects the old type. It may be hidden from a compiler's view of the types in a
/// function, a branch or a loop.
fn change_type(g: &mut Gen<'_>, wanted: fn(&Ty) -> bool) -> Option<NodeId> {
    let (b, region) = (g.b, g.frame.place.region);
    let index = g.choose_variable(|_, it| {
        it.access == Access::Free && it.region == region && !it.captured && wanted(&it.ty)
    })?;
    g.prepare_assignment(index)?;
    let ty = match (g.variables[index].ty.clone(), g.dice.chance(60)) {
        // A function's own name is opaque. Once it holds another function, it may be called.
        (Ty::Opaque, true) => invent::signature(g, 0).into_ty(),
        // Numbers and strings share an operator.
        (Ty::Number(_), true) if g.uses(Strings).is_some() => Ty::Word,
        (Ty::Word | Ty::Text, true) => Ty::SMALL,
        _ => invent::any(g),
    };
    let mut value = g.settled(|g| expression(g, &ty));
    (!g.variables[index].captured).then_some(())?;
    let (target, route) = (g.mention(index), g.dice.below(8));
    if route < 5 {
        let held = g.fresh_name("t");
        g.emit(b.declare(held, value));
        value = b.name(held);
    }
    let assignment = b.assign(target, value);
    let item = match route {
        0 => b.when(b.boolean(true), assignment),
        1 => b.or(b.nil(), assignment),
        2 if g.uses(Loops).is_some() => b.repeat(false, g.fresh_name("i"), 1, b.block([assignment])),
        2 | 3 => b.call(b.closure(&[], [assignment]), []),
        4 => b.array([assignment]),
        _ => assignment,
    };
    g.emit(item);
    let is_addable = ty == Ty::Word || ty.fits(&Ty::INT);
    g.variables[index].ty = ty;
    let shown = match is_addable {
        true => show::line(g, vec![b.binary(target, BinaryOp::Add, target)]),
        false => show::variables(g, &[index]),
    };
    Some(shown.unwrap_or(target))
}

fn pattern(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = match g.readable(|ty| matches!(ty, Ty::Record(_) | Ty::Enum(_))).filter(|_| g.dice.chance(70)) {
        Some(index) => g.variables[index].ty.clone(),
        None => invent::record(g, 1),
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
    fields.retain(|(key, _)| !lx_syntax::is_keyword(key.as_bytes()) && *key != "_" && g.dice.chance(75));
    if g.dice.chance(10) {
        fields.push(("absent", Ty::Nil));
    }
    let bindings = fields.into_iter().map(|(key, ty)| {
        let own = g.b.symbol(key);
        let is_free = g.builtin(key).is_some() && !matches!(key, "len" | "type");
        let name = if is_free && g.dice.chance(50) { own } else { g.variable_name(&ty) };
        g.declare(name, ty, Access::Free);
        (g.b.string(key), name)
    });
    let bindings: Vec<_> = bindings.collect();
    Some(g.b.destructure(bindings, source))
}

pub(super) fn print(g: &mut Gen<'_>) -> Option<NodeId> {
    let types: Vec<_> =
        (0..g.dice.pick(&[1, 1, 2, 2, 3])).map(|_| invent::such(g, Ty::is_printable)).collect();
    let name = g.dice.pick(&["println", "println", "println", "println", "println", "print"]);
    calls::builtin(g, name, &types)
}

fn conditional(g: &mut Gen<'_>) -> Option<NodeId> {
    expressions::branch(g, |g| {
        let then = blocks::statements(g, 3);
        let otherwise = match g.dice.below(5) {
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
    let make = g.dice.pick(&[assignment, print, containers::mutation]);
    let effect = g.repeated(1, make)?;
    Some(if g.dice.chance(50) { g.b.and(condition, effect) } else { g.b.or(condition, effect) })
}

fn unused(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = invent::such(g, |ty| !matches!(ty, Ty::Function(_)));
    let value = if g.dice.chance(30) { literals::compound(g, &ty) } else { expression(g, &ty) };
    Some(discarded(g, value))
}

/// An item that does nothing with a value.
pub(super) fn discarded(g: &mut Gen<'_>, value: NodeId) -> NodeId {
    if g.dice.chance(50) { value } else { g.b.declare(g.fresh_name("unused"), value) }
}

/// A jump that a condition guards.
pub(super) fn jump(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let jump = g.repeated(1, last_jump)?;
    let condition = conditions::condition(g);
    Some(match g.dice.below(6) {
        0 => b.block([b.and(condition, jump)]),
        1 => b.block([b.or(condition, jump)]),
        2 => {
            let shown = g.repeated(1, print)?;
            b.branch(condition, b.block([shown, jump]), None)
        }
        _ => b.when(condition, jump),
    })
}

/// A jump, which has to end its block.
pub(super) fn last_jump(g: &mut Gen<'_>) -> Option<NodeId> {
    g.uses(Jumps)?;
    if g.frame.place.in_operand {
        g.uses(JumpsInOperands)?;
    }
    if g.frame.place.in_loop && g.frame.place.in_header {
        return g.uses(JumpsInHeaders).map(|()| g.b.add(Kind::Break));
    }
    if g.frame.place.in_loop && g.dice.chance(80) {
        return Some(g.b.add(g.dice.pick(&[Kind::Break, Kind::Continue])));
    }
    let result = g.frame.result.clone().filter(|_| !g.frame.place.in_predicate)?;
    let value = (!Ty::Nil.fits(&result) || g.dice.chance(60)).then(|| expression(g, &result));
    Some(g.b.add(Kind::Return(value)))
}
