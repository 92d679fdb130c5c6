//! Operations that give strings.

use lx_syntax::{BinaryOp, NodeId};

use super::calls::builtin;
use super::expressions::expression;
use super::types::{Length, SHORT, Ty};
use super::{Expression, Gen, Rule, invent};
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

/// A string of the type `ty`, which is a word or a text.
pub(super) fn string(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    g.choose(RULES, |g, make| make(g, ty))
}

/// A word that is certainly UTF-8, as splitting it into characters requires.
pub(super) fn characters(g: &mut Gen<'_>) -> NodeId {
    if g.sometimes(70, UnicodeStrings) {
        return g.b.string(g.dice.pick(&["é", "世界", "a🌍b", "ß,É", "e\u{301}"]));
    }
    // Taking bytes out of a word could leave part of a character.
    if g.has(UnicodeStrings) || g.has(RawBytes) { g.b.string("plain") } else { expression(g, &Ty::Word) }
}

fn concatenation(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    (*ty == Ty::Text).then_some(())?;
    let [left, right] = g.dice.pick(&[[Ty::Text, Ty::Word], [Ty::Text, Ty::Word], [Ty::Word, Ty::Text]]);
    Some(g.b.binary(expression(g, &left), BinaryOp::Add, expression(g, &right)))
}

fn text(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    (*ty == Ty::Text).then_some(())?;
    let shown = invent::such(g, Ty::is_printable);
    builtin(g, "str", &[shown])
}

fn joined(g: &mut Gen<'_>, ty: &Ty) -> Option<NodeId> {
    (*ty == Ty::Text).then_some(())?;
    let length = g.dice.pick(&[Length::Short, Length::Growing]);
    let items = invent::such(g, Ty::has_short_text).array(length);
    builtin(g, "join", &[items, Ty::Word])
}

/// The start of a text, which is how one becomes a word again.
fn prefix(g: &mut Gen<'_>, _: &Ty) -> Option<NodeId> {
    let (b, substr) = (g.b, g.builtin("substr")?);
    Some(b.call(substr, [expression(g, &Ty::Text), b.number(0), b.count(g.dice.below(SHORT))]))
}

fn byte(g: &mut Gen<'_>, _: &Ty) -> Option<NodeId> {
    let (b, chr) = (g.b, g.builtin("chr")?);
    let lowest = match g.dice.below(3) {
        0 if g.uses(NulBytes).is_some() => 0,
        1 if g.uses(RawBytes).is_some() => g.dice.pick(&[126, 192, 252]),
        _ => g.dice.pick(&[48, 64, 97, 120]),
    };
    Some(b.call(chr, [b.binary(b.number(lowest), BinaryOp::Add, expression(g, &Ty::TINY))]))
}
