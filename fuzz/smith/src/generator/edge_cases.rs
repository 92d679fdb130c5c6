//! Calls builtins, pipe stages and loops on edge cases: arguments that are empty, have one item, contain nil,
//! or overlap each other.
//!
//! Independently generated arguments seldom hit these cases. Other generated code also uses only a call's
//! result, whereas this prints the arguments afterwards, and whether the result aliases one of them.

use lx_syntax::{BinaryOp, ForIn, Kind, NodeId, Stage};

use self::Argument::*;
use super::types::Ty;
use super::{Gen, Rule, calls, literals, numbers, show};
use crate::Switch::*;

#[derive(Clone, Copy, PartialEq)]
enum Argument {
    Word,
    /// The first argument, a substring of it, or an unrelated string.
    Overlap,
    Separator,
    Path,
    Numeral,
    Number,
    Fraction,
    /// An index just inside or outside a short sequence, counted from either end.
    Bound,
    Item,
    Array,
    /// A map with one entry, whose printed form therefore does not depend on the order of keys.
    Map,
    /// A function that prints all its arguments.
    Callback,
}

/// The placeholder for a builtin's name in the rows that test the index operator.
const INDEX: &str = "[]";

const CALLS: &[Rule<(&str, &[Argument])>] = &[
    (2, &[Strings], ("startsWith", &[Word, Overlap])),
    (2, &[Strings], ("endsWith", &[Word, Overlap])),
    (2, &[Strings], ("contains", &[Word, Overlap])),
    (2, &[Strings], ("stringLess", &[Word, Overlap])),
    (3, &[Strings], ("split", &[Word, Separator])),
    (2, &[Strings], ("substr", &[Word, Bound, Bound])),
    (2, &[Strings], (INDEX, &[Word, Bound])),
    (1, &[Strings], ("last", &[Word])),
    (2, &[Strings, Fractions], ("tonumber", &[Numeral])),
    (2, &[Strings, Arrays], ("join", &[Array, Word])),
    (2, &[], ("Math.floor", &[Number])),
    (2, &[Arrays], (INDEX, &[Array, Bound])),
    (2, &[Arrays], ("concat", &[Array, Array])),
    (2, &[Arrays], ("slice", &[Array, Bound, Bound])),
    (1, &[Arrays], ("slice", &[Array, Bound])),
    (1, &[Arrays], ("reverse", &[Array])),
    (1, &[Arrays], ("contains", &[Array, Item])),
    (1, &[Arrays], ("push", &[Array, Item])),
    (2, &[Arrays], ("pop", &[Array])),
    (1, &[Maps], ("keys", &[Map])),
    (1, &[Maps], ("range", &[Map])),
    (1, &[Prelude, Arrays], ("first", &[Array])),
    (1, &[Prelude, Arrays], ("last", &[Array])),
    (2, &[Prelude, Arrays], ("each", &[Array, Callback])),
    (2, &[Prelude, Arrays], ("map", &[Array, Callback])),
    (2, &[Prelude, Arrays], ("fold", &[Array, Item, Callback])),
    (2, &[System], ("Lx.path.basename", &[Path])),
    (2, &[System], ("Lx.path.dirname", &[Path])),
    (2, &[System], ("Lx.path.join", &[Path, Path])),
    (1, &[System], ("Lx.zlib.crc32", &[Word])),
    (1, &[System, Fractions], ("Lx.doubleToUint8Array", &[Fraction])),
];

/// The most items of an [`Array`], and so the most calls of a [`Callback`].
const MOST_ITEMS: usize = 3;

/// Prints the result of one call. The first argument is in a fresh variable, since the call may mutate it.
pub(super) fn call(g: &mut Gen<'_>) -> Option<NodeId> {
    g.choose(CALLS, |g, (path, params)| {
        let (b, [subject, result]) = (g.b, ["t", "r"].map(|stem| g.fresh_name(stem)));
        let (first, value) = (b.name(subject), b.name(result));
        let mut args = params.iter().map(|&param| argument(g, param, first)).collect::<Option<Vec<_>>>()?;
        g.emit(b.declare(subject, std::mem::replace(&mut args[0], first)));
        let call = match path {
            INDEX => b.index(first, args[1]),
            _ => g.builtin(path).map(|callee| calls::build_call(g, callee, args))?,
        };
        g.emit(b.declare(result, call));
        let shown = match params[0] {
            Number | Numeral => vec![show::view(g, value, &Ty::UNBOUNDED)],
            Array => vec![value, first, b.binary(value, BinaryOp::Equal, first)],
            _ => vec![value],
        };
        show::line(g, shown)
    })
}

/// Runs one pipe stage on a short array, printing each call of the predicate and the result. Adjacent items
/// often have the same key.
pub(super) fn stage(g: &mut Gen<'_>) -> Option<NodeId> {
    g.spend_fuel(MOST_ITEMS)?;
    let (b, subject) = (g.b, g.fresh_name("t"));
    let items: Vec<_> = (0..g.choices.between(0, MOST_ITEMS)).map(|_| b.count(g.choices.below(6))).collect();
    g.emit(b.declare(subject, b.array(items)));
    let [item, index] = ["$item", "$index"].map(|name| b.add(Kind::StageVariable(b.symbol(name))));
    let kind =
        g.choices.pick(&["map", "flatMap", "filter", "reduce", "find", "some", "every", "unique", "sort"]);
    let value = match kind {
        "filter" | "find" | "some" | "every" => {
            b.binary(item, BinaryOp::Greater, b.count(g.choices.below(4)))
        }
        _ => b.binary(item, BinaryOp::Remainder, b.number(2)),
    };
    let predicate = Some(b.block([show::line(g, vec![index, item])?, value]));
    let stage =
        b.add(Kind::Stage(Box::new(Stage { kind: b.symbol(kind), size: None, alias: None, predicate })));
    let chain = b.add(Kind::Pipe { input: b.name(subject), stages: vec![stage] });
    show::line(g, vec![chain, b.name(subject)])
}

/// A loop over a short array, whose first iteration pushes or pops an item.
pub(super) fn resize_during_loop(g: &mut Gen<'_>) -> Option<NodeId> {
    g.spend_fuel(MOST_ITEMS)?;
    let (b, [subject, element, index]) = (g.b, ["t", "e", "i"].map(|stem| g.fresh_name(stem)));
    let (array, items) = (b.name(subject), argument(g, Array, b.nil())?);
    g.emit(b.declare(subject, items));
    let change = match g.choices.chance(50) {
        true => b.call(g.builtin("push")?, [array, item(g)]),
        false => b.call(g.builtin("pop")?, [array]),
    };
    let is_first_iteration = b.binary(b.name(index), BinaryOp::Equal, b.number(0));
    let body = b.block([b.when(is_first_iteration, change), show::line(g, vec![b.name(element)])?]);
    let (item, index) = (b.binder(element), Some(b.binder(index)));
    Some(b.add(Kind::ForIn(ForIn { collect: false, item, index, iterable: array, body })))
}

fn argument(g: &mut Gen<'_>, param: Argument, first: NodeId) -> Option<NodeId> {
    let b = g.b;
    Some(match param {
        Word => b.string(literals::word(g)),
        Overlap => match g.choices.below(4) {
            0 => first,
            1 => b.call(g.builtin("substr")?, [first, b.number(0), bound(g)]),
            2 => b.call(g.builtin("substr")?, [first, bound(g)]),
            _ => b.string(literals::word(g)),
        },
        Separator => b.string(g.choices.pick(&[",", ",", "a", "aa", ",,", " "])),
        Path => {
            b.string(g.choices.pick(&["", "/", "a", "a/", "/a", "a/b.lx", "a//b//", "./a", "a/..", "//"]))
        }
        Fraction => b.number(literals::fraction(g)),
        Numeral => b.string(g.choices.pick(numbers::NUMERALS)),
        Number if g.sometimes(60, BoundaryNumbers) => {
            b.number(literals::near_power(g, &[31, 45, 53, 63, 64, 100]))
        }
        Number => literals::simple(g, &Ty::FINITE),
        Bound => bound(g),
        Item => item(g),
        Array => b.array((0..g.choices.between(0, MOST_ITEMS)).map(|_| item(g)).collect::<Vec<_>>()),
        Map => {
            let key = literals::key_type(g);
            b.map([(literals::simple(g, &key), item(g))])
        }
        Callback => {
            g.spend_fuel(MOST_ITEMS)?;
            let names = ["p", "q", "r", "s"].map(|stem| g.fresh_name(stem));
            b.closure(&names, [show::line(g, names.map(|name| b.name(name)).into())?, b.name(names[0])])
        }
    })
}

fn bound(g: &mut Gen<'_>) -> NodeId {
    g.b.number(g.choices.between(0, 7) as f64 - 3.0)
}

fn item(g: &mut Gen<'_>) -> NodeId {
    let ty = g.choices.pick(&[Ty::Nil, Ty::Bool, Ty::TINY, Ty::TINY, Ty::SMALL]);
    literals::simple(g, &ty)
}
