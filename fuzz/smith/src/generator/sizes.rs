//! Generates oversized constructs, near the sizes at which a one-byte or two-byte instruction operand
//! overflows.

use lx_syntax::BinaryOp::*;
use lx_syntax::{NodeId, Symbol, UnaryOp};

use super::expressions::{expression, leaf};
use super::scope::Access;
use super::types::Ty;
use super::{Gen, Statement, conditions, show};
use crate::Switch::*;

/// Sometimes starts a block by using up the local slots or constant indices that fit in one byte, so that the
/// code after it needs wide operands.
pub(super) fn prologue(g: &mut Gen<'_>) {
    if g.is_large || g.frame.context.iterations > 1 {
        return;
    }
    if g.sometimes(60, ManyLocals) {
        g.is_large = true;
        let count = g.choices.between(235, 265);
        for at in 0..count {
            let name = g.fresh_name("p");
            g.emit(g.b.declare(name, g.b.count(at)));
            if at == 0 || at + 3 >= count {
                g.declare(name, Ty::SMALL, Access::Mutable);
            }
        }
    } else if g.sometimes(60, ManyConstants) {
        g.is_large = true;
        let (b, count, strings) = (g.b, g.choices.between(245, 260), g.choices.chance(50));
        let constant = |at| if strings { b.string(format!("c{at}")) } else { b.count(1000 + at) };
        let table = b.array((0..count).map(constant).collect::<Vec<_>>());
        let shown = show::line(g, vec![b.index(table, b.count(count - 1))]);
        g.items.extend(shown);
    }
}

/// Generates an oversized statement, unless the program already has one.
pub(super) fn once(g: &mut Gen<'_>, make: Statement) -> Option<NodeId> {
    (!g.is_large && g.frame.context.iterations == 1).then_some(())?;
    g.is_large = true;
    let value = make(g)?;
    show::line(g, vec![value])
}

/// A closure that captures about 256 variables from three enclosing functions, none of which has too many
/// locals itself.
pub(super) fn captures(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let names = names(g);
    let last = *names.last()?;
    let reads = b.array(names.iter().map(|&name| b.name(name)).collect::<Vec<_>>());
    let mut inner = b.closure(&[], [b.update(last, Add, b.number(1)), reads]);
    if g.choices.chance(50) {
        inner = b.closure(&[], [b.call(inner, [])]);
    }
    for (level, group) in names.chunks(100).enumerate() {
        let declarations =
            group.iter().enumerate().map(|(at, &name)| b.declare(name, b.count(100 * level + at)));
        inner = b.closure(&[], declarations.chain([b.call(inner, [])]).collect::<Vec<_>>());
    }
    Some(b.call(inner, []))
}

pub(super) fn arguments(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let names = names(g);
    let args: Vec<_> = (1..=names.len()).map(|at| b.count(at)).collect();
    let ends =
        |params: &[Symbol]| b.closure(params, [b.array([0, params.len() - 1].map(|at| b.name(params[at])))]);
    Some(match g.choices.below(4) {
        0 => b.call(ends(&names), args),
        1 => b.call(ends(&names), &args[..2]),
        2 => b.call(ends(&names[..2]), args),
        _ => b.call(g.builtin("Math.max")?, args),
    })
}

pub(super) fn members(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let names = names(g);
    let entries = || names.iter().enumerate().map(|(at, &name)| (b.string(b.text(name)), b.count(at)));
    let last = *names.last()?;
    Some(match g.choices.below(5) {
        0 => b.array(entries().map(|(_, value)| value).collect::<Vec<_>>()),
        1 => b.array(entries().map(|(_, value)| b.array([value])).collect::<Vec<_>>()),
        2 if g.try_use(Enums).is_some() => b.enumeration(entries()),
        3 if g.try_use(Patterns).is_some() => {
            let fields = names.iter().map(|&name| (b.string(b.text(name)), name));
            b.block([b.destructure(fields, b.map(entries())), b.array([b.name(names[0]), b.name(last)])])
        }
        _ => b.field(b.map(entries()), &b.text(last)),
    })
}

pub(super) fn chain(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, terms) = (g.b, g.choices.pick(&[110, 150, 260, 400]));
    let (start, one) = (g.isolated(|g| leaf(g, &Ty::SMALL)), b.number(1));
    Some(match g.choices.below(4) {
        0 => (0..terms).fold(start, |sum, _| b.binary(sum, Add, one)),
        1 => b.or((0..terms).fold(b.nil(), |falsy, _| b.or(falsy, b.nil())), start),
        2 if g.try_use(Arrows).is_some() => {
            let floor = g.builtin("Math.floor")?;
            (0..terms).fold(start, |input, _| b.arrow(input, floor, []))
        }
        _ => (0..terms).fold(b.block([one]), |rest, at| {
            b.branch(b.binary(start, Equal, b.count(at)), b.block([b.count(at + 1)]), Some(rest))
        }),
    })
}

pub(super) fn nest(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, levels, form) = (g.b, g.choices.pick(&[25, 60, 130, 200]), g.choices.below(5));
    let core = leaf(g, &Ty::SMALL);
    Some((0..levels).fold(core, |inner, _| match form {
        0 => b.array([inner]),
        1 => b.block([inner]),
        2 => b.call(b.closure(&[], [inner]), []),
        3 => b.when(b.boolean(true), inner),
        _ => b.unary(UnaryOp::Negate, b.binary(b.number(1), Subtract, inner)),
    }))
}

/// A branch, a loop or an `and` around code of more than 65,535 bytes, at a few bytes for each element.
pub(super) fn jump(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let filler = b.index(b.array(vec![b.number(7); g.choices.pick(&[22_000, 33_000])]), b.number(0));
    Some(match g.choices.below(3) {
        0 => b.either(conditions::condition(g), filler, expression(g, &Ty::SMALL)),
        1 => b.and(g.isolated(|g| expression(g, &Ty::Bool)), filler),
        _ => b.counted_loop(true, g.fresh_name("i"), 2, b.block([filler])),
    })
}

pub(super) fn text(g: &mut Gen<'_>) -> Option<NodeId> {
    let (b, length) = (g.b, g.choices.pick(&[255, 256, 257, 1000, 5000]));
    let name = g.fresh_name(&"long".repeat(length / 4));
    Some(match g.choices.below(7) {
        4 | 5 if g.try_use(Pcall).is_some() => {
            let raise = b.closure(&[], [b.call(g.builtin("Lx.error")?, [b.string("x".repeat(length))])]);
            b.field(b.field(b.call(g.builtin("Lx.pcall")?, [raise]), "error"), "message")
        }
        3 | 4 => {
            let name = g.choices.pick(&["toupper", "str", "tonumber", "range"]);
            b.call(g.builtin(name)?, [b.string("0".repeat(length) + "1")])
        }
        0 => b.block([b.declare(name, b.number(1)), b.name(name)]),
        1 => b.block([b.hoisted(name, Vec::new(), b.block([])), b.name(name)]),
        2 => b.string("x".repeat(length)),
        _ => b.call(g.builtin("len")?, [b.string("x".repeat(g.choices.between(65_534, 65_537)))]),
    })
}

fn names(g: &mut Gen<'_>) -> Vec<Symbol> {
    (0..g.choices.pick(&[254, 255, 256, 257, 258, 270])).map(|_| g.fresh_name("p")).collect()
}
