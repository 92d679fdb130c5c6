//! Generates statements that stress the runtime: its garbage collector, its hash tables and its call stack.

use lx_syntax::BinaryOp::*;
use lx_syntax::NodeId;

use super::expressions::{expression, leaf};
use super::scope::Access;
use super::types::{Length, Ty};
use super::{Gen, blocks, fibers, random_type, show};
use crate::Switch::*;

/// The fuel that one of these statements spends. It is low enough for a function body, and too high for a
/// loop.
const COST: usize = 25;

/// A loop that makes objects and drops them, so that the collector runs while other values have to survive.
pub(super) fn garbage(g: &mut Gen<'_>) -> Option<NodeId> {
    (g.frame.context.iterations == 1).then(|| g.spend_fuel(COST))??;
    let (b, counter) = (g.b, g.fresh_name("i"));
    let i = b.name(counter);
    let (iterations, waste) = match g.choices.below(5) {
        _ if g.try_use(Fibers).is_some() => {
            (g.choices.between(10, 40), fibers::run(g, b.closure(&[], []), Vec::new()))
        }
        0 => (600, b.array([b.map([(i, b.closure(&[], []))]), b.call(g.builtin("str")?, [i])])),
        _ => (60, b.call(g.builtin("range")?, [b.number(4000)])),
    };
    Some(b.counted_loop(false, counter, iterations, b.block([waste])))
}

/// Evaluates one allocating expression hundreds of times and keeps the results, so that the collector runs in
/// the middle of it.
pub(super) fn hot_loop(g: &mut Gen<'_>) -> Option<NodeId> {
    const ITERATIONS: usize = 300;
    (blocks::can_nest(g) && g.frame.context.iterations == 1).then(|| g.spend_fuel(ITERATIONS))??;
    let ty = random_type::matching(g, Ty::has_short_text).array(Length::Short);
    let (counter, body) = g.repeated(ITERATIONS, |g| {
        g.scoped(|g| {
            g.frame.context.in_loop = false;
            (g.pin("i", Ty::SMALL, Access::ReadOnly), expression(g, &ty))
        })
    });
    show::line(g, vec![g.b.counted_loop(true, counter, ITERATIONS, g.b.block([body]))])
}

/// Fills a map in a loop, so that its table grows, and then leaves it to the rest of the program.
pub(super) fn growing_map(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, iterations) = (g.b, g.choices.pick(&[5, 9, 17, 40]));
    g.spend_fuel(iterations)?;
    let (name, counter) = (g.fresh_name("m"), g.fresh_name("i"));
    let (i, str) = (b.name(counter), g.builtin("str")?);
    let stores = (0..g.choices.between(1, 2)).map(|_| {
        let step = b.number(g.choices.pick(&[1.0, 1.0, 2.0, 0.5, 16.0, 4_294_967_296.0]));
        let key = match g.choices.below(5) {
            0 => b.call(str, [i]),
            1 => b.binary(b.count(g.choices.below(iterations)), Subtract, i),
            _ => b.binary(i, Multiply, step),
        };
        b.assign(b.index(b.name(name), key), g.choices.pick(&[i, i, b.nil()]))
    });
    let stores: Vec<_> = stores.collect();
    g.emit(b.declare(name, b.map([])));
    g.declare(name, Ty::Dictionary(Ty::SMALL.optional().into()), Access::Mutable);
    Some(b.counted_loop(false, counter, iterations, b.block(stores)))
}

/// A recursion hundreds of calls deep. Each call has a pending operand, and perhaps a captured variable.
pub(super) fn deep_recursion(g: &mut Gen<'_>) -> Option<NodeId> {
    // Elsewhere, the calls already in progress could take the depth past what is specified.
    (!g.frame.is_function && g.frame.context.iterations == 1).then(|| g.spend_fuel(COST))??;
    let b = g.b;
    let [name, level, capturing] = ["deep", "n", "g"].map(|stem| g.fresh_name(stem));
    let (n, depth) = (b.name(level), g.choices.pick(&[63, 130, 255, 300, 900]));
    let below = b.call(b.name(name), [b.binary(n, Subtract, b.number(1))]);
    let further = match g.choices.below(3) {
        0 => vec![b.binary(n, Add, below)],
        1 => vec![
            b.declare(capturing, b.closure(&[], [n])),
            b.binary(below, Add, b.call(b.name(capturing), [])),
        ],
        _ => vec![b.index(b.array([vec![n; g.choices.between(1, 40)], vec![below]].concat()), b.number(0))],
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
    (!g.frame.is_function && g.frame.context.iterations == 1).then(|| g.spend_fuel(COST))??;
    let (b, name) = (g.b, g.fresh_name("runaway"));
    let pending = vec![b.number(1); g.choices.pick(&[0, 1, 30, 90])];
    let body = b.block([b.array([pending, vec![b.call(b.name(name), [])]].concat())]);
    let outcome = match g.sometimes(50, Fibers) {
        true => b.field(fibers::run(g, b.name(name), Vec::new()), "tag"),
        false => b.field(b.call(g.builtin("Lx.pcall")?, [b.name(name)]), "ok"),
    };
    Some(b.block([b.hoisted(name, Vec::new(), body), show::line(g, vec![outcome])?]))
}

/// Calls `str` on a container that contains itself. Any result or error is allowed, but a crash is not.
pub(super) fn cyclic_text(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, name) = (g.b, g.fresh_name("knot"));
    let (cyclic, filler) = (b.name(name), leaf(g, &Ty::SMALL));
    let (container, slot) = match g.choices.chance(50) {
        true => (b.array([filler]), b.index(cyclic, b.number(0))),
        false => (b.map([]), b.field(cyclic, random_type::field_name(g))),
    };
    let close_cycle = b.assign(slot, g.choices.pick(&[cyclic, b.array([cyclic])]));
    let text = b.closure(&[], [b.call(g.builtin("str")?, [cyclic])]);
    Some(b.block([b.declare(name, container), close_cycle, b.call(g.builtin("Lx.pcall")?, [text]), b.nil()]))
}
