//! Loops of every form. Each has a bound on its turns that the code of its body cannot raise.

use lx_syntax::BinaryOp::*;
use lx_syntax::{ForIn, Kind, Loop, NodeId, Symbol};

use super::expressions::{expression, leaf};
use super::scope::Access;
use super::types::{Length, SHORT, Ty};
use super::{Gen, Rule, blocks, conditions, invent, library, statements};
use crate::Switch::*;

/// Makes a loop: a `collect` of this type of item, or else a `for`. It may emit declarations before it.
type Form = fn(&mut Gen<'_>, Option<&Ty>) -> Option<NodeId>;

const FORMS: &[Rule<Form>] =
    &[(10, &[], counting), (8, &[], walk), (3, &[], walk_growing), (4, &[], conditional)];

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
    let item = invent::any(g);
    statements::initialized(g, item.array(Length::Short), |g| as_value(g, Some(&item)))
}

/// Moves a loop's counter or bound, in the direction that ends the loop sooner.
pub(super) fn meddle(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let index =
        g.choose_variable(|_, variable| matches!(variable.access, Access::Rising | Access::Falling))?;
    g.prepare_assignment(index)?;
    let (counter, variable) = (g.mention(index), g.variables[index].clone());
    let amount = match g.dice.below(5) {
        0 | 3 if variable.ty == Ty::FINITE => b.number(0.5),
        1 => {
            return Some(b.assign(counter, b.binary(counter, g.dice.pick(&[Multiply, Divide]), b.number(1))));
        }
        // A variable or a literal, as anything more could move the counter after it is read.
        2 => leaf(g, &Ty::TINY),
        _ => b.number(1),
    };
    Some(b.update(variable.name, if variable.access == Access::Rising { Add } else { Subtract }, amount))
}

/// `for let i = start; i < bound; i = i + step`, up or down.
fn counting(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let (b, turns) = (g.b, g.dice.pick(&[0, 1, 2, 2, 3, 3, 4]));
    let (rising, meddled) = (g.dice.chance(75), g.has(CounterChanges) && g.dice.chance(70));
    let direction = if rising { 1.0 } else { -1.0 };
    let (mut start, mut step) = (if rising { 0.0 } else { turns as f64 }, 1.0);
    let mut ty = if rising && turns <= 3 { Ty::TINY } else { Ty::SMALL };
    if g.dice.chance(25) {
        (start, step, ty) =
            (g.dice.pick(&[1.0, -2.0, 10.0, 254.0]), g.dice.pick(&[1.0, 2.0, 3.0]), Ty::SMALL);
    }
    if g.sometimes(40, BoundaryNumbers) {
        let edge = g.dice.pick(&[0.0, 2_147_483_646.0, 35_184_372_088_830.0]);
        (start, step, ty) =
            (direction * edge, g.dice.pick(&[1.0, 1.0, 127.0, 128.0, 129.0, 256.0]), Ty::WHOLE);
    }
    let mut end = start + direction * step * turns as f64;
    if g.sometimes(60, FractionalLoops) {
        ty = Ty::FINITE;
        match g.dice.below(4) {
            0 => start += direction * 0.5,
            1 => (step, end) = (0.5, start + direction * 0.5 * turns as f64),
            _ => end -= direction * 0.5,
        }
    }
    if meddled && ty != Ty::FINITE {
        ty = if g.has(Fractions) { Ty::FINITE } else { Ty::WHOLE };
    }
    let (towards, against) =
        if rising { (Access::Rising, Access::Falling) } else { (Access::Falling, Access::Rising) };
    let outer =
        g.choose_variable(|_, it| it.ty == Ty::TINY && it.is_readable() && it.access != Access::Stage);
    let counts_from_zero = rising && start == 0.0 && step == 1.0;
    let mut turns = turns + 1;
    let bound = match outer.filter(|_| counts_from_zero && g.sometimes(70, OuterBounds)) {
        Some(index) => {
            turns = 4;
            g.mention(index)
        }
        None if g.dice.chance(55) => {
            let name = g.pin("n", ty.clone(), if meddled { against } else { Access::Fixed });
            g.emit(b.declare(name, b.number(end)));
            b.name(name)
        }
        None => b.number(end),
    };
    g.afford(turns)?;
    g.scoped(|g| {
        // A closure can see the counter after the loop, when it is one step past the bound.
        let ty = if ty == Ty::TINY { Ty::SMALL } else { ty };
        let name = g.new_name("i", Shadowing);
        let counter = if b.kind(bound) == Kind::Name(name) { g.fresh_name("i") } else { name };
        let index = g.declare(counter, ty, Access::Initializing);
        g.variables[index].is_counter = true;
        // Starting further on only leaves fewer turns.
        let first = match counts_from_zero && g.dice.chance(25) {
            true => iterated(g, &Ty::TINY),
            false => b.number(start),
        };
        g.variables[index].access = if meddled { towards } else { Access::Fixed };
        let (op, mirrored) = match (rising, g.dice.chance(30)) {
            (true, false) => (Less, Greater),
            (true, true) => (LessEqual, GreaterEqual),
            (false, false) => (Greater, Less),
            (false, true) => (GreaterEqual, LessEqual),
        };
        let condition = match g.dice.chance(12) {
            true => b.binary(bound, mirrored, b.name(counter)),
            false => b.binary(b.name(counter), op, bound),
        };
        let update = b.update(counter, if rising { Add } else { Subtract }, b.number(step));
        let (condition, update) = (in_header(g, condition, turns), in_header(g, update, turns));
        let body = turn(g, turns, |g| g.scoped(|g| blocks::body(g, 3, item)));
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

/// A counting loop whose bound or counter is, or becomes, a mixed value. It takes at most three turns.
pub(super) fn with_mixed_header(g: &mut Gen<'_>, mixed: NodeId) -> NodeId {
    let b = g.b;
    let [value, bound, turns, counter] = ["v", "n", "k", "i"].map(|stem| g.fresh_name(stem));
    let changed = g.dice.pick(&[bound, counter]);
    let (first_bound, mut body) = match g.dice.chance(30) {
        true => (b.name(value), Vec::new()),
        false => (b.number(2), vec![b.assign(b.name(changed), b.name(value))]),
    };
    let stop = b.add(Kind::Break);
    body.extend([
        b.update(turns, Add, b.number(1)),
        b.when(b.binary(b.name(turns), Greater, b.number(2)), stop),
    ]);
    let repetition = Loop {
        collect: false,
        init: Some(b.declare(counter, b.number(0))),
        condition: Some(b.binary(b.name(counter), g.dice.pick(&[Less, LessEqual]), b.name(bound))),
        update: Some(b.update(counter, Add, b.count(g.dice.between(1, 2)))),
        body: b.block(body),
    };
    let declarations = [(value, mixed), (bound, first_bound), (turns, b.number(0))];
    let declarations = declarations.map(|(name, value)| b.declare(name, value));
    b.block([&declarations[..], &[b.add(Kind::Loop(repetition)), b.name(turns)]].concat())
}

/// A condition or an update, perhaps after a `break` that ends its loop.
fn in_header(g: &mut Gen<'_>, clause: NodeId, turns: usize) -> NodeId {
    if !(g.has(Jumps) && g.sometimes(35, JumpsInHeaders)) || g.uses(Jumps).is_none() {
        return clause;
    }
    let stop = g.repeated(turns + 1, |g| {
        (g.frame.place.in_loop, g.frame.place.in_header) = (true, true);
        conditions::condition(g)
    });
    g.b.block([g.b.when(stop, g.b.add(Kind::Break)), clause])
}

/// `for k < n {..}`, `for true {..}` or `for ;; {..}`, with a counter outside that each turn raises first.
fn conditional(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let (b, turns) = (g.b, g.dice.between(1, 3));
    g.afford(turns + 1)?;
    let counter = g.pin("k", Ty::SMALL, Access::Fixed);
    g.emit(b.declare(counter, b.number(0)));
    let unfinished = b.binary(b.name(counter), g.dice.pick(&[Less, Less, NotEqual]), b.count(turns));
    let advance = b.update(counter, Add, b.number(1));
    let body = turn(g, turns, |g| g.scoped(|g| blocks::body(g, 3, item)));
    let mut repetition =
        Loop { collect: item.is_some(), init: None, condition: Some(unfinished), update: None, body };
    if g.dice.chance(25) {
        repetition.init = g.dice.chance(50).then(|| b.assign(b.name(counter), b.number(0)));
        repetition.update = Some(advance);
    } else {
        b.insert(body, 0, advance);
    }
    if g.sometimes(40, Jumps) {
        repetition.condition = g.dice.chance(60).then(|| b.boolean(true));
        b.insert(
            body,
            0,
            b.when(b.binary(b.name(counter), GreaterEqual, b.count(turns)), b.add(Kind::Break)),
        );
    }
    Some(b.add(Kind::Loop(repetition)))
}

/// `for x, i in e` over a short array or string.
fn walk(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let (iterable, element, turns) = if g.dice.chance(25) || g.uses(Arrays).is_none() {
        (g.b.call(g.builtin("range")?, [g.b.count(g.dice.between(1, 4))]), Ty::TINY, 4)
    } else {
        let (ty, element, turns) = library::sequence(g);
        (iterated(g, &ty), element, turns)
    };
    g.afford(turns)?;
    Some(turn(g, turns, |g| {
        g.scoped(|g| {
            let name = variable(g, element);
            let index = g.dice.chance(35).then(|| variable(g, if turns <= 4 { Ty::TINY } else { Ty::SMALL }));
            for_in(g, item, (name, index), iterable, |g| blocks::body(g, 3, item))
        })
    }))
}

/// The same over an array that the body may push and pop, or a text. It stops itself after a few turns.
fn walk_growing(g: &mut Gen<'_>, item: Option<&Ty>) -> Option<NodeId> {
    let b = g.b;
    g.uses(Jumps)?;
    let source = g.readable(|ty| matches!(ty, Ty::Array(_, Length::Growing) | Ty::Text))?;
    let (ty, turns) = (g.variables[source].ty.clone(), g.dice.between(3, SHORT / 2));
    let element = if let Ty::Array(element, _) = &ty { element.optional() } else { Ty::Word };
    g.afford(turns)?;
    let iterable = iterated(g, &ty);
    Some(turn(g, turns, |g| {
        g.scoped(|g| {
            let (name, index) = (variable(g, element), g.pin("i", Ty::SMALL, Access::Fixed));
            for_in(g, item, (name, Some(index)), iterable, |g| {
                let body = blocks::body(g, 3, item);
                b.insert(
                    body,
                    0,
                    b.when(b.binary(b.name(index), GreaterEqual, b.count(turns)), b.add(Kind::Break)),
                );
                body
            })
        })
    }))
}

/// What a loop evaluates once, before it starts.
fn iterated(g: &mut Gen<'_>, ty: &Ty) -> NodeId {
    g.settled(|g| {
        (g.frame.place.in_operand, g.frame.place.in_header) = (true, true);
        expression(g, ty)
    })
}

fn variable(g: &mut Gen<'_>, ty: Ty) -> Symbol {
    let name = g.variable_name(&ty);
    g.declare(name, ty, Access::Free);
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
fn turn(g: &mut Gen<'_>, turns: usize, body: impl FnOnce(&mut Gen<'_>) -> NodeId) -> NodeId {
    g.repeated(turns, |g| {
        let place = &mut g.frame.place;
        (place.in_loop, place.in_operand, place.in_header) = (true, false, false);
        body(g)
    })
}
