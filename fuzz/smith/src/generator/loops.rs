//! Generates loops of every form. Each has a bound on its iterations, which its body cannot raise.

use lx_syntax::BinaryOp::*;
use lx_syntax::{ForIn, Kind, Loop, NodeId, Symbol};

use super::expressions::{expression, leaf};
use super::scope::Access;
use super::types::{Length, SHORT, Ty};
use super::{Gen, Rule, blocks, conditions, library, random_type, statements};
use crate::Switch::*;

/// Generates a `collect` loop with the given item type, or a `for` loop if there is none. It may emit
/// declarations before the loop.
type Form = fn(&mut Gen<'_>, Option<&Ty>) -> Option<NodeId>;

const FORMS: &[Rule<Form>] =
    &[(10, &[], counting), (8, &[], over_sequence), (3, &[], over_growing), (4, &[], conditional)];

pub(super) fn statement(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    blocks::can_nest(g).then_some(())?;
    g.choose(FORMS, |g, make| make(g, item))
}

/// A loop as an expression, in a block if it needs declarations.
pub(super) fn as_value(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let block = blocks::enclose(g, |g| statement(g, item).map(Some))?;
    Some(match g.b.kind(block) {
        Kind::Block(items) if items.len() == 1 => items[0],
        _ => block,
    })
}

/// `let a = collect ..`
pub(super) fn collection(g: &mut Gen<'_>) -> Option<NodeId> {
    let item = random_type::any(g);
    statements::initialized(g, item.array(Length::Short), |g| as_value(g, Some(&item)))
}

/// Moves a loop's counter or bound, in the direction that ends the loop sooner.
pub(super) fn modify_counter(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let index =
        g.choose_variable(|_, variable| matches!(variable.access, Access::Rising | Access::Falling))?;
    g.prepare_assignment(index)?;
    let (counter, variable) = (g.reference(index), g.variables[index].clone());
    let amount = match g.choices.below(5) {
        0 | 3 if variable.ty == Ty::FINITE => b.number(0.5),
        1 => {
            return Some(
                b.assign(counter, b.binary(counter, g.choices.pick(&[Multiply, Divide]), b.number(1))),
            );
        }
        // Only a variable or a literal: any other expression could assign the counter after it has been read.
        2 => leaf(g, &Ty::TINY),
        _ => b.number(1),
    };
    Some(b.update(variable.name, if variable.access == Access::Rising { Add } else { Subtract }, amount))
}

/// `for let i = start; i < bound; i = i + step`, up or down.
fn counting(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let (b, iterations) = (g.b, g.choices.pick(&[0, 1, 2, 2, 3, 3, 4]));
    let (rising, is_modified) = (g.choices.chance(75), g.is_enabled(CounterChanges) && g.choices.chance(70));
    let direction = if rising { 1.0 } else { -1.0 };
    let (mut start, mut step) = (if rising { 0.0 } else { iterations as f64 }, 1.0);
    let mut ty = if rising && iterations <= 3 { Ty::TINY } else { Ty::SMALL };
    if g.choices.chance(25) {
        (start, step, ty) =
            (g.choices.pick(&[1.0, -2.0, 10.0, 254.0]), g.choices.pick(&[1.0, 2.0, 3.0]), Ty::SMALL);
    }
    if g.sometimes(40, BoundaryNumbers) {
        let edge = g.choices.pick(&[0.0, 2_147_483_646.0, 35_184_372_088_830.0]);
        (start, step, ty) =
            (direction * edge, g.choices.pick(&[1.0, 1.0, 127.0, 128.0, 129.0, 256.0]), Ty::WHOLE);
    }
    let mut end = start + direction * step * iterations as f64;
    if g.sometimes(60, FractionalLoops) {
        ty = Ty::FINITE;
        match g.choices.below(4) {
            0 => start += direction * 0.5,
            1 => (step, end) = (0.5, start + direction * 0.5 * iterations as f64),
            _ => end -= direction * 0.5,
        }
    }
    if is_modified && ty != Ty::FINITE {
        ty = if g.is_enabled(Fractions) { Ty::FINITE } else { Ty::WHOLE };
    }
    let (towards, against) =
        if rising { (Access::Rising, Access::Falling) } else { (Access::Falling, Access::Rising) };
    let outer =
        g.choose_variable(|_, it| it.ty == Ty::TINY && it.is_readable() && it.access != Access::Stage);
    let counts_from_zero = rising && start == 0.0 && step == 1.0;
    let mut iterations = iterations + 1;
    let bound = match outer.filter(|_| counts_from_zero && g.sometimes(70, OuterBounds)) {
        Some(index) => {
            iterations = 4;
            g.reference(index)
        }
        None if g.choices.chance(55) => {
            let name = g.pin("n", ty.clone(), if is_modified { against } else { Access::ReadOnly });
            g.emit(b.declare(name, b.number(end)));
            b.name(name)
        }
        None => b.number(end),
    };
    g.spend_fuel(iterations)?;
    g.scoped(|g| {
        // A closure can see the counter after the loop, when it is one step past the bound.
        let ty = if ty == Ty::TINY { Ty::SMALL } else { ty };
        let name = g.new_name("i", Shadowing);
        let counter = if b.kind(bound) == Kind::Name(name) { g.fresh_name("i") } else { name };
        let index = g.declare(counter, ty, Access::Initializing);
        g.variables[index].is_counter = true;
        // A larger start can only reduce the number of iterations.
        let first = match counts_from_zero && g.choices.chance(25) {
            true => header_expression(g, &Ty::TINY),
            false => b.number(start),
        };
        g.variables[index].access = if is_modified { towards } else { Access::ReadOnly };
        let (op, mirrored) = match (rising, g.choices.chance(30)) {
            (true, false) => (Less, Greater),
            (true, true) => (LessEqual, GreaterEqual),
            (false, false) => (Greater, Less),
            (false, true) => (GreaterEqual, LessEqual),
        };
        let condition = match g.choices.chance(12) {
            true => b.binary(bound, mirrored, b.name(counter)),
            false => b.binary(b.name(counter), op, bound),
        };
        let update = b.update(counter, if rising { Add } else { Subtract }, b.number(step));
        let (condition, update) = (in_header(g, condition, iterations), in_header(g, update, iterations));
        let body = loop_body(g, iterations, |g| g.scoped(|g| blocks::body(g, 3, item)));
        let init = Some(b.declare(counter, first));
        Some(b.add(Kind::Loop(Loop {
            collect: item.is_some(),
            init,
            condition: Some(condition),
            update: Some(update),
            body,
        })))
    })
}

/// A counting loop whose bound or counter is, or becomes, a mixed value. It runs at most three iterations.
pub(super) fn with_mixed_header(g: &mut Gen<'_>, mixed: NodeId) -> NodeId {
    let b = g.b;
    let [value, bound, iterations, counter] = ["v", "n", "k", "i"].map(|stem| g.fresh_name(stem));
    let changed = g.choices.pick(&[bound, counter]);
    let (first_bound, mut body) = match g.choices.chance(30) {
        true => (b.name(value), Vec::new()),
        false => (b.number(2), vec![b.assign(b.name(changed), b.name(value))]),
    };
    let stop = b.add(Kind::Break);
    body.extend([
        b.update(iterations, Add, b.number(1)),
        b.when(b.binary(b.name(iterations), Greater, b.number(2)), stop),
    ]);
    let repetition = Loop {
        collect: false,
        init: Some(b.declare(counter, b.number(0))),
        condition: Some(b.binary(b.name(counter), g.choices.pick(&[Less, LessEqual]), b.name(bound))),
        update: Some(b.update(counter, Add, b.count(g.choices.between(1, 2)))),
        body: b.block(body),
    };
    let declarations = [(value, mixed), (bound, first_bound), (iterations, b.number(0))];
    let declarations = declarations.map(|(name, value)| b.declare(name, value));
    b.block([&declarations[..], &[b.add(Kind::Loop(repetition)), b.name(iterations)]].concat())
}

/// Sometimes puts a conditional `break` before the condition or the update of a loop.
fn in_header(g: &mut Gen<'_>, clause: NodeId, iterations: usize) -> NodeId {
    if !(g.is_enabled(Jumps) && g.sometimes(35, JumpsInHeaders)) || g.try_use(Jumps).is_none() {
        return clause;
    }
    let stop = g.repeated(iterations + 1, |g| {
        (g.frame.context.in_loop, g.frame.context.in_header) = (true, true);
        conditions::condition(g)
    });
    g.b.block([g.b.when(stop, g.b.add(Kind::Break)), clause])
}

/// `for k < n {..}`, `for true {..}` or `for ;; {..}`, with an outer counter that each iteration increments.
fn conditional(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let (b, iterations) = (g.b, g.choices.between(1, 3));
    g.spend_fuel(iterations + 1)?;
    let counter = g.pin("k", Ty::SMALL, Access::ReadOnly);
    g.emit(b.declare(counter, b.number(0)));
    let unfinished = b.binary(b.name(counter), g.choices.pick(&[Less, Less, NotEqual]), b.count(iterations));
    let advance = b.update(counter, Add, b.number(1));
    let body = loop_body(g, iterations, |g| g.scoped(|g| blocks::body(g, 3, item)));
    let mut repetition =
        Loop { collect: item.is_some(), init: None, condition: Some(unfinished), update: None, body };
    if g.choices.chance(25) {
        repetition.init = g.choices.chance(50).then(|| b.assign(b.name(counter), b.number(0)));
        repetition.update = Some(advance);
    } else {
        b.insert(body, 0, advance);
    }
    if g.sometimes(40, Jumps) {
        repetition.condition = g.choices.chance(60).then(|| b.boolean(true));
        b.insert(
            body,
            0,
            b.when(b.binary(b.name(counter), GreaterEqual, b.count(iterations)), b.add(Kind::Break)),
        );
    }
    Some(b.add(Kind::Loop(repetition)))
}

/// `for x, i in e` over a short array or string.
fn over_sequence(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let (iterable, element, iterations) = if g.choices.chance(25) || g.try_use(Arrays).is_none() {
        (g.b.call(g.builtin("range")?, [g.b.count(g.choices.between(1, 4))]), Ty::TINY, 4)
    } else {
        let (ty, element, iterations) = library::sequence(g);
        (header_expression(g, &ty), element, iterations)
    };
    g.spend_fuel(iterations)?;
    Some(loop_body(g, iterations, |g| {
        g.scoped(|g| {
            let name = variable(g, element);
            let index =
                g.choices.chance(35).then(|| variable(g, if iterations <= 4 { Ty::TINY } else { Ty::SMALL }));
            for_in(g, item, (name, index), iterable, |g| blocks::body(g, 3, item))
        })
    }))
}

/// `for x, i in e` over a long string, or over an array that the body may push and pop. The loop breaks after
/// a few iterations.
fn over_growing(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let b = g.b;
    g.try_use(Jumps)?;
    let source = g.readable(|ty| matches!(ty, Ty::Array(_, Length::Growing) | Ty::LongString))?;
    let (ty, iterations) = (g.variables[source].ty.clone(), g.choices.between(3, SHORT / 2));
    let element = if let Ty::Array(element, _) = &ty { element.optional() } else { Ty::ShortString };
    g.spend_fuel(iterations)?;
    let iterable = header_expression(g, &ty);
    Some(loop_body(g, iterations, |g| {
        g.scoped(|g| {
            let (name, index) = (variable(g, element), g.pin("i", Ty::SMALL, Access::ReadOnly));
            for_in(g, item, (name, Some(index)), iterable, |g| {
                let body = blocks::body(g, 3, item);
                b.insert(
                    body,
                    0,
                    b.when(b.binary(b.name(index), GreaterEqual, b.count(iterations)), b.add(Kind::Break)),
                );
                body
            })
        })
    }))
}

/// An expression that a loop evaluates once, before its first iteration.
fn header_expression(g: &mut Gen<'_>, ty: &Ty) -> NodeId {
    g.isolated(|g| {
        (g.frame.context.in_operand, g.frame.context.in_header) = (true, true);
        expression(g, ty)
    })
}

fn variable(g: &mut Gen<'_>, ty: Ty) -> Symbol {
    let name = g.variable_name(&ty);
    g.declare(name, ty, Access::Mutable);
    name
}

fn for_in(
    g: &mut Gen<'_>,
    item: Option<&Ty>,
    (name, index): (Symbol, Option<Symbol>),
    iterable: NodeId,
    body: impl FnOnce(&mut Gen<'_>) -> NodeId,
) -> NodeId {
    let (b, collect) = (g.b, item.is_some());
    let index = index.map(|index| b.binder(index));
    b.add(Kind::ForIn(ForIn { collect, item: b.binder(name), index, iterable, body: body(g) }))
}

/// Generates a loop's body.
fn loop_body(g: &mut Gen<'_>, iterations: usize, body: impl FnOnce(&mut Gen<'_>) -> NodeId) -> NodeId {
    g.repeated(iterations, |g| {
        let context = &mut g.frame.context;
        (context.in_loop, context.in_operand, context.in_header) = (true, false, false);
        body(g)
    })
}
