//! Builtins, stages and loops at their edges: on what is empty, has one item or holds nil, and on arguments that overlap.
//!
//! Arguments that are drawn apart from each other seldom do that. And where the rest of a program uses only a
//! call's value, this also shows what became of the arguments, and whether the value is one of them.

use lx_syntax::{BinaryOp, ForIn, Kind, NodeId, Stage};

use self::Argument::*;
use super::types::Ty;
use super::{Gen, Rule, calls, literals, numbers, show};
use crate::Switch::*;

#[derive(Clone, Copy, PartialEq)]
enum Argument {
    Word,
    /// The first argument, a part of it, or another word.
    Overlap,
    Separator,
    Path,
    Numeral,
    Number,
    Fraction,
    /// Just inside or outside a short sequence, from either end.
    Bound,
    Item,
    Array,
    /// A map of one entry, whose text is therefore specified.
    Map,
    /// A function that shows every argument that it gets.
    Callback,
}

/// What stands for a builtin's name in the rows that try indexing.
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

/// Shows one call. Its first argument is in a variable that nothing else uses, since the call may change it.
pub(super) fn call(g: &mut Gen<'_>) -> Option<NodeId> {
    g.choose(CALLS, |g, (path, params)| {
        let (b, [subject, result]) = (g.b, ["t", "r"].map(|stem| g.fresh_name(stem)));
        let (first, value) = (b.name(subject), b.name(result));
        let mut args = params.iter().map(|&param| argument(g, param, first)).collect::<Option<Vec<_>>>()?;
        g.emit(b.declare(subject, std::mem::replace(&mut args[0], first)));
        let call = match path {
            INDEX => b.index(first, args[1]),
            _ => g.builtin(path).map(|callee| calls::written(g, callee, args))?,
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

/// Shows one stage on such an array, and each turn that it takes. Neighbouring items often have one key.
pub(super) fn stage(g: &mut Gen<'_>) -> Option<NodeId> {
    g.afford(MOST_ITEMS)?;
    let (b, subject) = (g.b, g.fresh_name("t"));
    let items: Vec<_> = (0..g.dice.between(0, MOST_ITEMS)).map(|_| b.count(g.dice.below(6))).collect();
    g.emit(b.declare(subject, b.array(items)));
    let [item, index] = ["$item", "$index"].map(|name| b.add(Kind::StageVariable(b.symbol(name))));
    let kind =
        g.dice.pick(&["map", "flatMap", "filter", "reduce", "find", "some", "every", "unique", "sort"]);
    let value = match kind {
        "filter" | "find" | "some" | "every" => b.binary(item, BinaryOp::Greater, b.count(g.dice.below(4))),
        _ => b.binary(item, BinaryOp::Remainder, b.number(2)),
    };
    let predicate = Some(b.block([show::line(g, vec![index, item])?, value]));
    let stage =
        b.add(Kind::Stage(Box::new(Stage { kind: b.symbol(kind), size: None, alias: None, predicate })));
    let chain = b.add(Kind::Pipe { input: b.name(subject), stages: vec![stage] });
    show::line(g, vec![chain, b.name(subject)])
}

/// Shows a loop over such an array, which its first turn makes longer or shorter.
pub(super) fn resized_walk(g: &mut Gen<'_>) -> Option<NodeId> {
    g.afford(MOST_ITEMS)?;
    let (b, [subject, element, index]) = (g.b, ["t", "e", "i"].map(|stem| g.fresh_name(stem)));
    let (array, items) = (b.name(subject), argument(g, Array, b.nil())?);
    g.emit(b.declare(subject, items));
    let change = match g.dice.chance(50) {
        true => b.call(g.builtin("push")?, [array, item(g)]),
        false => b.call(g.builtin("pop")?, [array]),
    };
    let first_turn = b.binary(b.name(index), BinaryOp::Equal, b.number(0));
    let body = b.block([b.when(first_turn, change), show::line(g, vec![b.name(element)])?]);
    let (item, index) = (b.binder(element), Some(b.binder(index)));
    Some(b.add(Kind::ForIn(ForIn { collect: false, item, index, iterable: array, body })))
}

fn argument(g: &mut Gen<'_>, param: Argument, first: NodeId) -> Option<NodeId> {
    let b = g.b;
    Some(match param {
        Word => b.string(literals::word(g)),
        Overlap => match g.dice.below(4) {
            0 => first,
            1 => b.call(g.builtin("substr")?, [first, b.number(0), bound(g)]),
            2 => b.call(g.builtin("substr")?, [first, bound(g)]),
            _ => b.string(literals::word(g)),
        },
        Separator => b.string(g.dice.pick(&[",", ",", "a", "aa", ",,", " "])),
        Path => b.string(g.dice.pick(&["", "/", "a", "a/", "/a", "a/b.lx", "a//b//", "./a", "a/..", "//"])),
        Fraction => b.number(literals::fraction(g)),
        Numeral => b.string(g.dice.pick(numbers::NUMERALS)),
        Number if g.sometimes(60, BoundaryNumbers) => {
            b.number(literals::near_power(g, &[31, 45, 53, 63, 64, 100]))
        }
        Number => literals::simple(g, &Ty::FINITE),
        Bound => bound(g),
        Item => item(g),
        Array => b.array((0..g.dice.between(0, MOST_ITEMS)).map(|_| item(g)).collect::<Vec<_>>()),
        Map => {
            let key = literals::key_type(g);
            b.map([(literals::simple(g, &key), item(g))])
        }
        Callback => {
            g.afford(MOST_ITEMS)?;
            let names = ["p", "q", "r", "s"].map(|stem| g.fresh_name(stem));
            b.closure(&names, [show::line(g, names.map(|name| b.name(name)).into())?, b.name(names[0])])
        }
    })
}

fn bound(g: &mut Gen<'_>) -> NodeId {
    g.b.number(g.dice.between(0, 7) as f64 - 3.0)
}

fn item(g: &mut Gen<'_>) -> NodeId {
    let ty = g.dice.pick(&[Ty::Nil, Ty::Bool, Ty::TINY, Ty::TINY, Ty::SMALL]);
    literals::simple(g, &ty)
}
