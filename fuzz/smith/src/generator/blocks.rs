//! Blocks: some statements, perhaps a group of hoisted functions among them, and a report of their variables.

use lx_syntax::{Kind, NodeId};

use super::expressions::expression;
use super::scope::Access;
use super::types::Ty;
use super::{Gen, closures, errors, functions, modules, show, sizes, statements, stress};
use crate::Switch::*;

/// How deep blocks nest, short of the switch `deep-nesting`.
const NESTING: usize = 5;

/// The top level of the entry file.
pub(super) fn entry(g: &mut Gen<'_>) -> NodeId {
    gather(g, |g| {
        let hoisted = functions::plan(g, 100);
        sizes::opening(g);
        modules::import_all(g);
        closures::keeper(g);
        fill(g, usize::MAX, &hoisted);
        // Whatever the report reads has to survive a collection first.
        let garbage = g.attempt(|g| g.uses(AllocationPressure).and_then(|()| stress::garbage(g)));
        g.items.extend(garbage);
        show::scope(g, 100);
        errors::ending(g)
    })
}

/// The top level of an imported file, whose last item `end` makes.
pub(super) fn module(g: &mut Gen<'_>, end: impl FnOnce(&mut Gen<'_>) -> Option<NodeId>) -> NodeId {
    gather(g, |g| {
        let hoisted = functions::plan(g, 80);
        modules::import_all(g);
        fill(g, 4, &hoisted);
        end(g)
    })
}

pub(super) fn can_nest(g: &Gen<'_>) -> bool {
    g.nesting < NESTING
}

/// A block of up to `count` statements, which may not run.
pub(super) fn statements(g: &mut Gen<'_>, count: usize) -> NodeId {
    g.repeated(1, |g| g.scoped(|g| body(g, count, None)))
}

/// A block of up to `count` statements and then a value, which may not run.
pub(super) fn value(g: &mut Gen<'_>, ty: &Ty, count: usize) -> NodeId {
    g.repeated(1, |g| g.scoped(|g| body(g, count, Some(ty))))
}

/// A block in the scope that the caller has opened for it.
pub(super) fn body(g: &mut Gen<'_>, count: usize, result: Option<&Ty>) -> NodeId {
    gather(g, |g| {
        let count = g.dice.between(usize::from(result.is_none()), count);
        let hoisted = if count > 0 { functions::plan(g, 14) } else { Vec::new() };
        if count > 1 {
            sizes::opening(g);
        }
        fill(g, count, &hoisted);
        show::scope(g, 65);
        match result {
            Some(ty) => Some(ending(g, ty, hoisted.is_empty())),
            None if g.dice.chance(12) => g.attempt(statements::last_jump),
            None => None,
        }
    })
}

/// A block of whatever `make` emits and then gives, unless it gives up.
pub(super) fn enclose(
    g: &mut Gen<'_>,
    make: impl FnOnce(&mut Gen<'_>) -> Option<Option<NodeId>>,
) -> Option<NodeId> {
    let mut made = None;
    let block = g.repeated(1, |g| {
        g.scoped(|g| {
            gather(g, |g| {
                made = make(g);
                made.flatten()
            })
        })
    });
    made.map(|_| block)
}

fn gather(g: &mut Gen<'_>, make: impl FnOnce(&mut Gen<'_>) -> Option<NodeId>) -> NodeId {
    let start = g.items.len();
    g.nesting += 1;
    // A `let` that was made as an operand may turn out to be the value of the block.
    let last = make(g).map(|last| match g.b.kind(last) {
        Kind::Let { .. } if g.uses(LetAsValue).is_none() => g.b.or(g.b.nil(), last),
        _ => last,
    });
    g.items.extend(last);
    g.nesting -= 1;
    g.b.block(g.items.split_off(start))
}

/// Emits up to `count` statements, and among them the functions whose names are `hoisted`.
fn fill(g: &mut Gen<'_>, count: usize, hoisted: &[usize]) {
    let before = g.dice.between(0, count.min(4));
    run(g, before);
    functions::define(g, hoisted);
    run(g, count - before);
}

fn run(g: &mut Gen<'_>, count: usize) {
    for _ in 0..count {
        if g.is_spent() {
            return;
        }
        statements::statement(g);
    }
}

/// The last item of a block that gives a value.
fn ending(g: &mut Gen<'_>, ty: &Ty, may_hoist: bool) -> NodeId {
    let can_return = g.frame.result.as_ref().is_some_and(|result| result == ty)
        && !g.frame.place.in_operand
        && !g.frame.place.in_predicate;
    match (g.dice.below(8), ty) {
        (0 | 1, _) if g.uses(LetAsValue).is_some() => {
            let name = g.variable_name(ty);
            g.declare(name, ty.clone(), Access::Initializing);
            g.b.declare(name, expression(g, ty))
        }
        (2, _) if can_return && g.uses(Jumps).is_some() => g.b.add(Kind::Return(Some(expression(g, ty)))),
        (3..6, Ty::Function(signature)) if may_hoist && g.uses(DeclarationAsValue).is_some() => {
            functions::declared_last(g, signature)
        }
        _ => expression(g, ty),
    }
}
