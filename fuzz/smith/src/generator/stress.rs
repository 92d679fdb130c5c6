//! Statements that strain a runtime, not a compiler: its collector, its tables and its call stack.

use lx_syntax::BinaryOp::*;
use lx_syntax::NodeId;

use super::expressions::{expression, leaf};
use super::scope::Access;
use super::types::{Length, Ty};
use super::{Gen, blocks, fibers, invent, show};
use crate::Switch::*;

/// What one of these statements is charged: little enough to stand in a function, too much for a loop.
const COST: usize = 25;

/// A loop that makes objects and drops them, so that the collector runs while other values have to survive.
pub(super) fn garbage(g: &mut Gen<'_>) -> Option<NodeId> {
    (g.frame.place.turns == 1).then(|| g.afford(COST))??;
    let (b, counter) = (g.b, g.fresh_name("i"));
    let i = b.name(counter);
    let (turns, waste) = match g.dice.below(5) {
        _ if g.uses(Fibers).is_some() => {
            (g.dice.between(10, 40), fibers::run(g, b.closure(&[], []), Vec::new()))
        }
        0 => (600, b.array([b.map([(i, b.closure(&[], []))]), b.call(g.builtin("str")?, [i])])),
        _ => (60, b.call(g.builtin("range")?, [b.number(4000)])),
    };
    Some(b.repeat(false, counter, turns, b.block([waste])))
}

/// Evaluates one allocating expression hundreds of times and keeps the results, so that the collector runs in
/// the middle of it.
pub(super) fn hot_loop(g: &mut Gen<'_>) -> Option<NodeId> {
    const TURNS: usize = 300;
    (blocks::can_nest(g) && g.frame.place.turns == 1).then(|| g.afford(TURNS))??;
    let ty = invent::such(g, Ty::has_short_text).array(Length::Short);
    let (counter, body) = g.repeated(TURNS, |g| {
        g.scoped(|g| {
            g.frame.place.in_loop = false;
            (g.pin("i", Ty::SMALL, Access::Fixed), expression(g, &ty))
        })
    });
    show::line(g, vec![g.b.repeat(true, counter, TURNS, g.b.block([body]))])
}

/// Fills a map in a loop, so that its table grows, and then leaves it to the rest of the program.
pub(super) fn growing_map(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, turns) = (g.b, g.dice.pick(&[5, 9, 17, 40]));
    g.afford(turns)?;
    let (name, counter) = (g.fresh_name("m"), g.fresh_name("i"));
    let (i, str) = (b.name(counter), g.builtin("str")?);
    let stores = (0..g.dice.between(1, 2)).map(|_| {
        let step = b.number(g.dice.pick(&[1.0, 1.0, 2.0, 0.5, 16.0, 4_294_967_296.0]));
        let key = match g.dice.below(5) {
            0 => b.call(str, [i]),
            1 => b.binary(b.count(g.dice.below(turns)), Subtract, i),
            _ => b.binary(i, Multiply, step),
        };
        b.assign(b.index(b.name(name), key), g.dice.pick(&[i, i, b.nil()]))
    });
    let stores: Vec<_> = stores.collect();
    g.emit(b.declare(name, b.map([])));
    g.declare(name, Ty::Dictionary(Ty::SMALL.optional().into()), Access::Free);
    Some(b.repeat(false, counter, turns, b.block(stores)))
}

/// A recursion hundreds of calls deep, each with an operand waiting, and perhaps a variable captured.
pub(super) fn deep_recursion(g: &mut Gen<'_>) -> Option<NodeId> {
    // Elsewhere, the calls already in progress could take the depth past what is specified.
    (!g.frame.is_function && g.frame.place.turns == 1).then(|| g.afford(COST))??;
    let b = g.b;
    let [name, level, held] = ["deep", "n", "g"].map(|stem| g.fresh_name(stem));
    let (n, depth) = (b.name(level), g.dice.pick(&[63, 130, 255, 300, 900]));
    let below = b.call(b.name(name), [b.binary(n, Subtract, b.number(1))]);
    let further = match g.dice.below(3) {
        0 => vec![b.binary(n, Add, below)],
        1 => vec![b.declare(held, b.closure(&[], [n])), b.binary(below, Add, b.call(b.name(held), []))],
        _ => vec![b.index(b.array([vec![n; g.dice.between(1, 40)], vec![below]].concat()), b.number(0))],
    };
    let body =
        b.branch(b.binary(n, Equal, b.number(0)), b.block([leaf(g, &Ty::SMALL)]), Some(b.block(further)));
    let mut call = b.call(b.name(name), [b.count(depth)]);
    if g.sometimes(60, Fibers) {
        call = b.field(fibers::run(g, b.closure(&[], [call]), Vec::new()), "value");
    }
    Some(b.block([b.hoisted(name, b.params(&[level]), b.block([body])), show::line(g, vec![call])?]))
}

/// A recursion that ends only by overflowing the stack, which is an ordinary error.
pub(super) fn runaway_recursion(g: &mut Gen<'_>) -> Option<NodeId> {
    (!g.frame.is_function && g.frame.place.turns == 1).then(|| g.afford(COST))??;
    let (b, name) = (g.b, g.fresh_name("runaway"));
    let waiting = vec![b.number(1); g.dice.pick(&[0, 1, 30, 90])];
    let body = b.block([b.array([waiting, vec![b.call(b.name(name), [])]].concat())]);
    let outcome = match g.sometimes(50, Fibers) {
        true => b.field(fibers::run(g, b.name(name), Vec::new()), "tag"),
        false => b.field(b.call(g.builtin("Lx.pcall")?, [b.name(name)]), "ok"),
    };
    Some(b.block([b.hoisted(name, Vec::new(), body), show::line(g, vec![outcome])?]))
}

/// Takes the text of a container that holds itself. It may be anything, or an error, but not a crash.
pub(super) fn cyclic_text(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, name) = (g.b, g.fresh_name("knot"));
    let (knot, filler) = (b.name(name), leaf(g, &Ty::SMALL));
    let (container, slot) = match g.dice.chance(50) {
        true => (b.array([filler]), b.index(knot, b.number(0))),
        false => (b.map([]), b.field(knot, invent::field_name(g))),
    };
    let tie = b.assign(slot, g.dice.pick(&[knot, b.array([knot])]));
    let text = b.closure(&[], [b.call(g.builtin("str")?, [knot])]);
    Some(b.block([b.declare(name, container), tie, b.call(g.builtin("Lx.pcall")?, [text]), b.nil()]))
}
