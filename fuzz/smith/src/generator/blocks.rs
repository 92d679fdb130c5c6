//! Generates blocks. A block has some statements, perhaps a group of hoisted functions, and then code that
//! prints its variables.

use lx_syntax::{Kind, NodeId};

use super::expressions::expression;
use super::scope::Access;
use super::types::Ty;
use super::{Gen, closures, errors, functions, modules, show, sizes, statements, stress};
use crate::Switch::*;

/// The maximum nesting depth of blocks. Only the switch `deep-nesting` exceeds it.
const NESTING: usize = 5;

/// The top level of the entry file.
pub(super) fn entry(g: &mut Gen<'_>) -> NodeId {
    build_block(g, |g| {
        let hoisted = functions::plan(g, 100);
        sizes::prologue(g);
        modules::import_all(g);
        closures::declare_array(g);
        fill(g, usize::MAX, &hoisted);
        // Provoke a garbage collection, which the values that are printed next have to survive.
        let garbage = g.attempt(|g| g.try_use(AllocationPressure).and_then(|()| stress::garbage(g)));
        g.items.extend(garbage);
        show::scope(g, 100);
        errors::early_termination(g)
    })
}

/// The top level of an imported file. `end` generates its last item.
pub(super) fn module(g: &mut Gen<'_>, end: impl FnOnce(&mut Gen<'_>) -> Option<NodeId>) -> NodeId {
    build_block(g, |g| {
        let hoisted = functions::plan(g, 80);
        modules::import_all(g);
        fill(g, 4, &hoisted);
        end(g)
    })
}

pub(super) fn can_nest(g: &Gen<'_>) -> bool {
    g.nesting < NESTING
}

/// A block of up to `count` statements, for a position that is executed conditionally.
pub(super) fn statements(g: &mut Gen<'_>, count: usize) -> NodeId {
    g.repeated(1, |g| g.scoped(|g| body(g, count, None)))
}

/// A block of up to `count` statements and then a value, for a position that is executed conditionally.
pub(super) fn value(g: &mut Gen<'_>, ty: &Ty, count: usize) -> NodeId {
    g.repeated(1, |g| g.scoped(|g| body(g, count, Some(ty))))
}

/// A block in the scope that the caller has opened for it.
pub(super) fn body(g: &mut Gen<'_>, count: usize, result: Option<&Ty>) -> NodeId {
    build_block(g, |g| {
        let count = g.choices.between(usize::from(result.is_none()), count);
        let hoisted = if count > 0 { functions::plan(g, 14) } else { Vec::new() };
        if count > 1 {
            sizes::prologue(g);
        }
        fill(g, count, &hoisted);
        show::scope(g, 65);
        match result {
            Some(ty) => Some(tail_expression(g, ty, hoisted.is_empty())),
            None if g.choices.chance(12) => g.attempt(statements::last_jump),
            None => None,
        }
    })
}

/// A block of the items that `make` emits, followed by the one that it returns, if any. Returns `None` if
/// `make` does.
pub(super) fn enclose(
    g: &mut Gen<'_>,
    make: impl FnOnce(&mut Gen<'_>) -> Option<Option<NodeId>>,
) -> Option<NodeId> {
    let mut made = None;
    let block = g.repeated(1, |g| {
        g.scoped(|g| {
            build_block(g, |g| {
                made = make(g);
                made.flatten()
            })
        })
    });
    made.map(|_| block)
}

/// Builds a block from the items that `make` emits, followed by the one that it returns.
fn build_block(g: &mut Gen<'_>, make: impl FnOnce(&mut Gen<'_>) -> Option<NodeId>) -> NodeId {
    let start = g.items.len();
    g.nesting += 1;
    // A `let` that was generated as an operand may end up as the block's value, which needs a switch of its
    // own.
    let last = make(g).map(|last| match g.b.kind(last) {
        Kind::Let { .. } if g.try_use(LetAsValue).is_none() => g.b.or(g.b.nil(), last),
        _ => last,
    });
    g.items.extend(last);
    g.nesting -= 1;
    g.b.block(g.items.split_off(start))
}

/// Emits up to `count` statements, and among them the functions whose names are `hoisted`.
fn fill(g: &mut Gen<'_>, count: usize, hoisted: &[usize]) {
    let before = g.choices.between(0, count.min(4));
    emit_statements(g, before);
    functions::define(g, hoisted);
    emit_statements(g, count - before);
}

fn emit_statements(g: &mut Gen<'_>, count: usize) {
    for _ in 0..count {
        if g.is_out_of_budget() {
            return;
        }
        statements::statement(g);
    }
}

/// The last item of a block whose value is used.
fn tail_expression(g: &mut Gen<'_>, ty: &Ty, may_hoist: bool) -> NodeId {
    let can_return = g.frame.result.as_ref().is_some_and(|result| result == ty)
        && !g.frame.context.in_operand
        && !g.frame.context.in_predicate;
    match (g.choices.below(8), ty) {
        (0 | 1, _) if g.try_use(LetAsValue).is_some() => {
            let name = g.variable_name(ty);
            g.declare(name, ty.clone(), Access::Initializing);
            g.b.declare(name, expression(g, ty))
        }
        (2, _) if can_return && g.try_use(Jumps).is_some() => g.b.add(Kind::Return(Some(expression(g, ty)))),
        (3..6, Ty::Function(signature)) if may_hoist && g.try_use(DeclarationAsValue).is_some() => {
            functions::declared_last(g, signature)
        }
        _ => expression(g, ty),
    }
}
