//! Generates operations that produce strings.

use lx_syntax::{BinaryOp, NodeId};

use super::calls::builtin;
use super::expressions::expression;
use super::types::{Length, SHORT, Ty};
use super::{Expression, Gen, Rule, random_type};
use crate::Switch::*;

const RULES: &[Rule<Expression>] = &[
    (6, &[], |g, _| builtin(g, "str", &[Ty::INT])),
    (5, &[], |g, _| builtin(g, "type", &[Ty::Opaque])),
    (3, &[], |g, ty| builtin(g, "toupper", std::slice::from_ref(ty))),
    (3, &[], |g, ty| builtin(g, "tolower", std::slice::from_ref(ty))),
    (4, &[], |g, ty| builtin(g, "substr", &[ty.clone(), Ty::SMALL])),
    (4, &[], |g, ty| builtin(g, "substr", &[ty.clone(), Ty::TINY, Ty::INT])),
    (1, &[BoundaryNumbers], |g, ty| builtin(g, "substr", &[ty.clone(), Ty::WHOLE, Ty::WHOLE])),
    (3, &[], prefix),
    (3, &[], byte),
    (30, &[], concatenation),
    (7, &[], text),
    (7, &[Arrays], joined),
    (3, &[Fibers], |g, _| {
        let fiber = g.readable(|ty| matches!(ty, Ty::Fiber(_)))?;
        Some(g.b.call(g.builtin("Fiber.status")?, [g.read(fiber)]))
    }),
];

/// A string of the type `ty`, which is [`Ty::ShortString`] or [`Ty::LongString`].
pub(super) fn string(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    g.choose(RULES, |g, make| make(g, ty))
}

/// A short string that is known to be valid UTF-8, so that it can be split into characters.
pub(super) fn characters(g: &mut Gen<'_>) -> NodeId {
    if g.sometimes(70, UnicodeStrings) {
        return g.b.string(g.choices.pick(&["é", "世界", "a🌍b", "ß,É", "e\u{301}"]));
    }
    // An arbitrary expression could cut a character in half.
    if g.is_enabled(UnicodeStrings) || g.is_enabled(RawBytes) {
        g.b.string("plain")
    } else {
        expression(g, &Ty::ShortString)
    }
}

fn concatenation(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    (*ty == Ty::LongString).then_some(())?;
    let [left, right] = g.choices.pick(&[
        [Ty::LongString, Ty::ShortString],
        [Ty::LongString, Ty::ShortString],
        [Ty::ShortString, Ty::LongString],
    ]);
    Some(g.b.binary(expression(g, &left), BinaryOp::Add, expression(g, &right)))
}

fn text(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    (*ty == Ty::LongString).then_some(())?;
    let shown = random_type::matching(g, Ty::is_printable);
    builtin(g, "str", &[shown])
}

fn joined(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    (*ty == Ty::LongString).then_some(())?;
    let length = g.choices.pick(&[Length::Short, Length::Growing]);
    let items = random_type::matching(g, Ty::has_short_text).array(length);
    builtin(g, "join", &[items, Ty::ShortString])
}

/// A prefix of a string of any length, which is a short string again.
fn prefix(g: &mut Gen<'_>, _: &Ty) -> Option<NodeId> {
    let (b, substr) = (g.b, g.builtin("substr")?);
    Some(b.call(substr, [expression(g, &Ty::LongString), b.number(0), b.count(g.choices.below(SHORT))]))
}

fn byte(g: &mut Gen<'_>, _: &Ty) -> Option<NodeId> {
    let (b, chr) = (g.b, g.builtin("chr")?);
    let lowest = match g.choices.below(3) {
        0 if g.try_use(NulBytes).is_some() => 0,
        1 if g.try_use(RawBytes).is_some() => g.choices.pick(&[126, 192, 252]),
        _ => g.choices.pick(&[48, 64, 97, 120]),
    };
    Some(b.call(chr, [b.binary(b.number(lowest), BinaryOp::Add, expression(g, &Ty::TINY))]))
}
