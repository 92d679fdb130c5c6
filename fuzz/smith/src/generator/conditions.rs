//! Generates boolean expressions and conditions.

use lx_syntax::BinaryOp::{self, *};
use lx_syntax::{NodeId, UnaryOp};

use super::calls::builtin;
use super::expressions::expression;
use super::types::{Length, Ty};
use super::{Gen, Rule, Statement, literals, random_type};
use crate::Switch::*;

pub(super) const COMPARISONS: &[BinaryOp] = &[Less, LessEqual, Greater, GreaterEqual];

const RULES: &[Rule<Statement>] = &[
    (30, &[], comparison),
    (22, &[], equality),
    (7, &[], |g| Some(g.b.unary(UnaryOp::Not, condition(g)))),
    (5, &[], |g| Some(g.b.and(expression(g, &Ty::Bool), g.repeated(1, |g| expression(g, &Ty::Bool))))),
    (3, &[Strings], |g| builtin(g, "startsWith", &[Ty::LongString, Ty::ShortString])),
    (3, &[Strings], |g| builtin(g, "endsWith", &[Ty::LongString, Ty::ShortString])),
    (3, &[Strings], |g| builtin(g, "contains", &[Ty::LongString, Ty::ShortString])),
    (1, &[Strings, MixedTypes], |g| builtin(g, "contains", &[Ty::ShortString, Ty::Mixed])),
    (4, &[Strings], |g| builtin(g, "stringLess", &[Ty::ShortString.optional(), Ty::ShortString.optional()])),
    (5, &[Arrays], membership),
];

pub(super) fn boolean(g: &mut Gen<'_>) -> Option<NodeId> {
    g.choose(RULES, |g, make| make(g))
}

/// A condition, whose value is consumed immediately. It need not be a boolean.
pub(super) fn condition(g: &mut Gen<'_>) -> NodeId {
    let ty = if g.choices.chance(20) { random_type::any(g).optional() } else { Ty::Bool };
    g.isolated(|g| expression(g, &ty))
}

fn comparison(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = random_type::number(g);
    Some(g.b.binary(expression(g, &ty), g.choices.pick(COMPARISONS), expression(g, &ty)))
}

fn equality(g: &mut Gen<'_>) -> Option<NodeId> {
    let ty = random_type::any(g);
    let (left, op) = (expression(g, &ty), g.choices.pick(&[Equal, NotEqual]));
    let right = match g.choices.below(5) {
        0 => literals::simple(g, &Ty::Mixed),
        1 => literals::simple(g, &ty),
        _ => expression(g, &ty),
    };
    Some(g.b.binary(left, op, right))
}

fn membership(g: &mut Gen<'_>) -> Option<NodeId> {
    let item = random_type::any(g);
    let length = g.choices.pick(&[Length::Short, Length::Growing]);
    builtin(g, "contains", &[item.array(length), item])
}
