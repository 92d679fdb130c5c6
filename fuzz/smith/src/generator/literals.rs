//! Generates literals of every type.

use lx_syntax::{BinaryOp, NodeId};

use super::expressions::{expression, leaf};
use super::types::{Length, Size, Ty};
use super::{Gen, Rule, fibers, functions, random_type};
use crate::Switch::*;

/// Generates an element of a container literal.
pub(super) type Part = fn(&mut Gen<'_>, &Ty) -> NodeId;

/// A literal whose parts are variables and literals.
pub(super) fn simple(g: &mut Gen<'_>, ty: &Ty) -> NodeId {
    literal(g, ty, leaf)
}

/// A literal whose parts are any expressions.
pub(super) fn compound(g: &mut Gen<'_>, ty: &Ty) -> NodeId {
    literal(g, ty, expression)
}

fn literal(g: &mut Gen<'_>, ty: &Ty, part: Part) -> NodeId {
    let b = g.b;
    match ty {
        Ty::Nil => b.nil(),
        Ty::Bool => b.boolean(g.choices.chance(50)),
        Ty::Number(size) => number(g, *size),
        Ty::ShortString => b.string(word(g)),
        Ty::LongString => b.string([word(g), word(g)].concat()),
        Ty::Array(item, length) => {
            let count = if let Length::Exactly(count) = length { *count } else { g.choices.below(5) };
            b.array((0..count).map(|_| part(g, item)).collect::<Vec<_>>())
        }
        Ty::Record(fields) => {
            let mut order: Vec<_> = fields.iter().collect();
            // If a key is repeated, the last value wins.
            if let Some(again) = fields.first().filter(|_| g.choices.chance(5)) {
                order.push(again);
            }
            g.choices.shuffle(&mut order);
            b.map(order.into_iter().map(|(name, ty)| (b.string(name), part(g, ty))))
        }
        Ty::Dictionary(value) => b.map((0..g.choices.below(4)).map(|_| {
            let key = key_type(g);
            (part(g, &key), part(g, value))
        })),
        Ty::Enum(members) => {
            b.enumeration(members.iter().map(|&(name, value)| (b.string(name), b.number(value))))
        }
        Ty::Function(signature) => functions::literal(g, signature),
        Ty::Fiber(yields) => fibers::literal(g, yields),
        Ty::Optional(_) if g.choices.chance(35) => b.nil(),
        Ty::Optional(inner) => literal(g, inner, part),
        Ty::Mixed if g.sometimes(15, Fractions) => b.number(fraction(g)),
        Ty::Mixed if g.sometimes(5, FunctionValues) => b.closure(&[], [number(g, Size::Small)]),
        Ty::Mixed | Ty::Opaque => {
            let kind = mixed_kind(g);
            literal(g, &kind, part)
        }
    }
}

/// One of the types that make up [`Ty::Mixed`].
pub(super) fn mixed_kind(g: &mut Gen<'_>) -> Ty {
    match g.choices.below(12) {
        0..4 => Ty::SMALL,
        4 => Ty::INT,
        5 | 6 => Ty::Nil,
        7..10 if g.try_use(Strings).is_some() => Ty::ShortString,
        10 if g.try_use(Arrays).is_some() => Ty::SMALL.array(Length::Short),
        10 if g.try_use(Enums).is_some() => random_type::enumeration(g),
        _ => Ty::Bool,
    }
}

/// A type for a key of a dictionary. Most have few values, so that lookups often find an entry.
pub(super) fn key_type(g: &mut Gen<'_>) -> Ty {
    match g.choices.below(8) {
        0..3 if g.try_use(Strings).is_some() => Ty::ShortString,
        3 => Ty::WHOLE,
        4 if g.try_use(Fractions).is_some() => Ty::FINITE,
        _ => Ty::TINY,
    }
}

/// A generator of numbers, with the smallest [`Size`] that includes them all.
type Numeral = (Size, fn(&mut Gen<'_>) -> f64);

const NUMERALS: &[Rule<Numeral>] = &[
    (20, &[], (Size::Tiny, |g| g.choices.below(4) as f64)),
    (16, &[], (Size::Small, |g| g.choices.between(2, 20) as f64)),
    (5, &[], (Size::Small, |g| -(g.choices.between(1, 9) as f64))),
    (4, &[], (Size::Small, |g| g.choices.between(21, 1000) as f64)),
    (4, &[], (Size::Int, |g| g.choices.between(1001, 60_000) as f64)),
    (12, &[BoundaryNumbers], (Size::Small, |g| near_power(g, &[7, 8, 8, 9]))),
    (
        12,
        &[BoundaryNumbers],
        (Size::Int, |g| near_power(g, &[15, 16, 24, 30, 31, 31]).clamp(-2_147_483_648.0, 2_147_483_647.0)),
    ),
    (20, &[BoundaryNumbers], (Size::Whole, |g| near_power(g, &[31, 32, 44, 45, 45, 46, 47, 48, 52, 53]))),
    (20, &[BoundaryNumbers], (Size::Unbounded, |g| near_power(g, &[45, 53, 62, 63, 64, 100, 1023]))),
    (30, &[Fractions], (Size::Finite, fraction)),
    (90, &[CloseConstants], (Size::Finite, close_constant)),
    (14, &[NegativeZero], (Size::Tiny, |g| g.choices.pick(&[0.0, 0.0, -0.0]))),
    (30, &[Nan], (Size::Unbounded, |_| f64::NAN)),
    (10, &[HugeLiterals], (Size::Unbounded, |_| f64::INFINITY)),
    (30, &[Infinity], (Size::Unbounded, |g| g.choices.pick(&[f64::INFINITY, f64::NEG_INFINITY]))),
];

pub(super) fn number(g: &mut Gen<'_>, size: Size) -> NodeId {
    let value = g.choose(NUMERALS, |g, (least, draw)| (least <= size).then(|| draw(g))).unwrap_or(1.0);
    if value.is_finite() || value.is_infinite() && g.try_use(HugeLiterals).is_some() {
        return g.b.number(value);
    }
    let dividend = if value.is_nan() { 0.0 } else { value.signum() };
    g.b.binary(g.b.number(dividend), BinaryOp::Divide, g.b.number(0))
}

pub(super) fn fraction(g: &mut Gen<'_>) -> f64 {
    g.choices.pick(&[0.5, 0.5, 1.5, 2.5, 0.25, 0.1, 0.2, 0.3, 3.75, -0.5, -1.5, 255.5, 0.001, 2.0000005])
}

pub(super) fn near_power(g: &mut Gen<'_>, exponents: &[u64]) -> f64 {
    // The power is built from its bits, because `powi` need not be exact.
    let power = f64::from_bits((1023 + g.choices.pick(exponents)) << 52);
    (power + g.choices.pick(&[-1.0, -1.0, 0.0, 0.0, 1.0])) * g.choices.pick(&[1.0, 1.0, 1.0, -1.0])
}

fn close_constant(g: &mut Gen<'_>) -> f64 {
    let base = g.choices.pick(&[0, 0, 1, 300]) * 10_000_000u64;
    (base + g.choices.below(4) as u64) as f64 / 1e7
}

const WORDS: &[Rule<&[&[u8]]>] = &[
    (
        10,
        &[],
        &[b"a", b"b", b"", b"x", b"ab", b"a,b", b"Hello", b"key", b"one two", b"a,,b,", b",", b"aaa", b"Zz9"],
    ),
    (
        4,
        &[OddStrings],
        &[b"nil", b"1", b"0", b"true", b"1.500000", b"256", b"[]", b"len", b"%s%d", b"-1", b" "],
    ),
    (
        4,
        &[OddStrings],
        &[b"\n", b"a\tb", b"\"", b"\\", b"a\\n", b"\x1b[0m", b"\r\n", b"// no", b"${x}", b"\\\"", b"'"],
    ),
    (
        10,
        &[UnicodeStrings],
        &["é".as_bytes(), "世界".as_bytes(), "a🌍b".as_bytes(), "Éa,ß".as_bytes(), "\u{feff}".as_bytes()],
    ),
    (10, &[NulBytes], &[b"\0", b"a\0b", b"a\0c", b"a,\0,b", b"\0a", b"1\x002"]),
    (10, &[RawBytes], &[b"\xff", b"caf\xe9", b"\xc3", b"a\x80b", b"\xf0\x9f"]),
];

/// The bytes of a [`Ty::ShortString`].
pub(super) fn word(g: &mut Gen<'_>) -> &'static [u8] {
    g.choose(WORDS, |g, words| Some(g.choices.pick(words))).unwrap_or_default()
}
