//! Generates pipe chains.
//!
//! A chain is planned backwards from its last stage, since each stage determines the type of its input. It is
//! then generated forwards, since each stage may use the aliases of earlier ones.

use std::rc::Rc;

use lx_syntax::{Kind, NodeId, Stage};

use super::context::Effects;
use super::expressions::{expression, leaf};
use super::scope::Access;
use super::types::{Length, Ty};
use super::{Gen, Rule, containers, literals, random_type, statements};

/// A planned stage, whose predicate has not been generated yet.
struct Plan {
    kind: &'static str,
    size: Option<u32>,
    input: Ty,
    /// The type of the predicate, if there is one.
    predicate: Option<Ty>,
}

/// Plans a stage whose result fits a type.
type Planner = fn(&mut Gen<'_>, &Ty) -> Option<Plan>;

const KINDS: &[Rule<Planner>] = &[
    (3, &[], |g, goal| Some(plan("", any_array(g), goal.clone()))),
    (2, &[], |g, goal| Some(plan("", random_type::any(g), goal.clone()))),
    (1, &[], |_, goal| Some(Plan { predicate: None, ..plan("", goal.clone(), Ty::Nil) })),
    (6, &[], |g, goal| {
        Some(plan("reduce", goal.array(Length::Exactly(g.choices.between(1, 4))), goal.clone()))
    }),
    (8, &[], |_, goal| optional(goal).map(|item| plan("reduce", item.array(Length::Short), item.clone()))),
    (30, &[], |_, goal| optional(goal).map(|item| plan("find", item.array(Length::Short), Ty::Bool))),
    (30, &[], |g, goal| {
        Ty::Bool.fits(goal).then(|| plan(g.choices.pick(&["some", "every"]), any_array(g), test(g)))
    }),
    (40, &[], group_by),
    (20, &[], map),
    (12, &[], |g, goal| Some(plan("filter", items(goal)?.array(Length::Short), test(g)))),
    (8, &[], flat_map),
    (10, &[], |g, goal| keyed(g, "sort", goal)),
    (8, &[], |g, goal| items(goal).and_then(|_| keyed(g, "unique", goal))),
    (14, &[], segments),
];

/// A chain whose value fits `goal`.
pub(super) fn chain(g: &mut Gen<'_>, goal: &Ty) -> Option<NodeId> {
    let mut plans = Vec::new();
    let mut wanted = goal.clone();
    for _ in 0..g.choices.between(1, 3) {
        let plan = g.choose(KINDS, |g, plan| plan(g, &wanted))?;
        plans.push((wanted, plan));
        wanted = plans.last()?.1.input.clone();
    }
    let input = expression(g, &wanted);
    let stages =
        g.scoped(|g| plans.iter().rev().map(|(result, plan)| stage(g, plan, result)).collect::<Option<_>>())?;
    Some(g.b.add(Kind::Pipe { input, stages }))
}

/// A chain that may fail. If it does not, its value is printable.
pub(super) fn invalid_chain(g: &mut Gen<'_>) -> Option<NodeId> {
    let b = g.b;
    let (kind, input, variable) = match g.choices.below(6) {
        0 => ("nosuch", Ty::Mixed, "$last"),
        1 => ("map", Ty::Mixed, "$nosuch"),
        2 | 3 => ("sort", Ty::Mixed.array(Length::Short), "$item"),
        _ => (
            g.choices.pick(&["map", "filter", "flatMap", "reduce", "find", "some", "every", "unique"]),
            Ty::Mixed,
            "$item",
        ),
    };
    let predicate = b.add(Kind::StageVariable(b.symbol(variable)));
    Some(single(g, &input, kind, None, Some(predicate)))
}

/// A chain of one stage.
pub(super) fn single(
    g: &mut Gen<'_>,
    input: &Ty,
    kind: &str,
    size: Option<u32>,
    predicate: Option<NodeId>,
) -> NodeId {
    let stage =
        g.b.add(Kind::Stage(Box::new(Stage { kind: g.b.symbol(kind), size, alias: None, predicate })));
    g.b.add(Kind::Pipe { input: leaf(g, input), stages: vec![stage] })
}

fn stage(g: &mut Gen<'_>, plan: &Plan, result: &Ty) -> Option<NodeId> {
    let b = g.b;
    let iterations = match (&plan.input, plan.kind) {
        (Ty::Array(_, length), kind) if !kind.is_empty() => length.bound(),
        _ => 1,
    };
    g.spend_fuel(iterations)?;
    let predicate =
        plan.predicate.as_ref().map(|ty| g.repeated(iterations, |g| g.scoped(|g| predicate(g, plan, ty))));
    let alias = g.choices.chance(20).then(|| {
        let name = b.symbol(g.choices.pick(&["$all", "$all", "$seen", "$kept", "$item"]));
        g.declare(name, result.clone(), Access::Stage);
        b.add(Kind::StageVariable(name))
    });
    Some(b.add(Kind::Stage(Box::new(Stage { kind: b.symbol(plan.kind), size: plan.size, alias, predicate }))))
}

fn predicate(g: &mut Gen<'_>, plan: &Plan, ty: &Ty) -> NodeId {
    let mut variables = vec![("$last", plan.input.clone())];
    if let (Ty::Array(item, _), false) = (&plan.input, plan.kind.is_empty()) {
        variables.push(("$index", Ty::SMALL));
        match plan.kind {
            "window" => {
                variables.push(("$window", item.array(Length::Exactly(plan.size.unwrap_or(2) as usize))))
            }
            "chunk" => variables.push(("$chunk", item.array(Length::Short))),
            "reduce" => variables.extend(["$acc", "$item"].map(|name| (name, Ty::clone(item)))),
            _ => variables.push(("$item", Ty::clone(item))),
        }
    }
    for (name, ty) in variables {
        let index = g.declare(g.b.symbol(name), ty, Access::Stage);
        g.reference(index);
    }
    // No jump and no yield may leave a predicate.
    let allowed = g.frame.allowed;
    g.frame.allowed = allowed - Effects::YIELDS;
    let context = &mut g.frame.context;
    (context.in_loop, context.in_predicate, context.depth) = (false, true, context.depth.min(1));
    let predicate = expression(g, ty);
    g.frame.allowed = allowed;
    predicate
}

fn plan(kind: &'static str, input: Ty, predicate: Ty) -> Plan {
    Plan { kind, size: None, input, predicate: Some(predicate) }
}

fn map(g: &mut Gen<'_>, goal: &Ty) -> Option<Plan> {
    let Ty::Array(item, length) = goal else { return None };
    let length = if *length == Length::Growing { Length::Short } else { *length };
    Some(plan("map", random_type::any(g).array(length), Ty::clone(item)))
}

fn flat_map(g: &mut Gen<'_>, goal: &Ty) -> Option<Plan> {
    let item = items(goal)?;
    let is_kept_whole = matches!(item, Ty::Number(_) | Ty::ShortString | Ty::Bool) && g.choices.chance(25);
    let predicate =
        if is_kept_whole { item.clone() } else { item.array(Length::Exactly(g.choices.between(1, 3))) };
    Some(plan("flatMap", random_type::any(g).array(Length::Exactly(g.choices.between(1, 4))), predicate))
}

/// `sort` or `unique`, whose keys are all numbers or all strings, and may be the items themselves.
fn keyed(g: &mut Gen<'_>, kind: &'static str, goal: &Ty) -> Option<Plan> {
    let Ty::Array(item, length) = goal else { return None };
    let input = item.array(if *length == Length::Growing { Length::Short } else { *length });
    let is_own_key = (item.fits(&Ty::FINITE) || item.fits(&Ty::LongString)) && g.choices.chance(50);
    Some(Plan { kind, size: None, input, predicate: (!is_own_key).then(|| literals::key_type(g)) })
}

fn group_by(g: &mut Gen<'_>, goal: &Ty) -> Option<Plan> {
    let item = match goal {
        Ty::Dictionary(group) => items(group)?.clone(),
        Ty::Opaque => Ty::SMALL,
        _ => return None,
    };
    Some(plan("groupBy", item.array(Length::Short), literals::key_type(g)))
}

fn segments(g: &mut Gen<'_>, goal: &Ty) -> Option<Plan> {
    let result = items(goal)?.clone();
    let size = g.choices.pick(&[None, Some(1), Some(2), Some(3)]);
    Some(Plan { size, ..plan(g.choices.pick(&["window", "chunk"]), any_array(g), result) })
}

/// Declares a variable with a chain that produces an array or groups. Few other rules request those types.
pub(super) fn declaration(g: &mut Gen<'_>) -> Option<NodeId> {
    let item = random_type::any(g);
    let ty = match g.choices.below(4) {
        0 => Ty::Dictionary(Rc::new(item.array(Length::Short))),
        _ => item.array(Length::Short),
    };
    statements::initialized(g, ty.clone(), |g| chain(g, &ty))
}

fn items(goal: &Ty) -> Option<&Ty> {
    let Ty::Array(item, length) = goal else { return None };
    containers::varying(item, *length)
}

fn optional(goal: &Ty) -> Option<&Ty> {
    if let Ty::Optional(inner) = goal { Some(inner) } else { None }
}

fn any_array(g: &mut Gen<'_>) -> Ty {
    let length = g.choices.pick(&[Length::Short, Length::Exactly(3), Length::Exactly(4)]);
    random_type::any(g).array(length)
}

/// The type of a predicate whose value is used only as a condition.
fn test(g: &mut Gen<'_>) -> Ty {
    g.choices.pick(&[Ty::Bool, Ty::Bool, Ty::Mixed])
}
