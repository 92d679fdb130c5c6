//! Faults of `typecheck`: warnings that are lost, and warnings that are false.

use lx_compiler::passes::TYPECHECK;
use lx_compiler::{Pass, PassInput, PassResult, Resolution, Type, Variable};
use lx_runtime::Types;
use lx_syntax::{Kind, NodeId, Tree};

use super::{Fault, Injection, internals};
use crate::rewrite::run_with;

/// `typecheck`, on a copy of the tree and the side tables that `|tree, root, resolution|` has corrupted.
macro_rules! misled {
    ($corrupt:expr) => {
        Injection::Pass(Pass { run: |input| check_corrupted(input, $corrupt), ..TYPECHECK })
    };
}

/// `typecheck`, which sees each node that matches the pattern as what the expression gives.
macro_rules! misread {
    ($pattern:pat => $seen:expr) => {
        misled!(|tree, root, _| {
            for id in tree.descendants(root).collect::<Vec<_>>() {
                if let $pattern = tree[id].kind.clone() {
                    tree[id].kind = $seen;
                }
            }
        })
    };
}

pub(super) const FAULTS: &[Fault] = &[
    internals(
        ["assignments-overlooked", "type.sound", "a variable keeps the type of its initializer"],
        misled!(|_, _, resolution| resolution.variables.iter_mut().for_each(|it| it.writes = 0)),
    ),
    internals(
        ["warnings-need-anf", "type.profile", "without `anf` there are no warnings"],
        after!(TYPECHECK, |input, result| result.problems.retain(|_| input.options.anf)),
    ),
    internals(
        ["calls-unchecked", "type.warn.call", "anything may be called"],
        overlook!(TYPECHECK, TypeNotCallable),
    ),
    internals(
        ["operands-unchecked", "type.warn.operands", "an operator takes anything"],
        overlook!(TYPECHECK, TypeOperands),
    ),
    internals(
        ["indexing-unchecked", "type.warn.index", "anything may be indexed"],
        overlook!(TYPECHECK, TypeNotIndexable),
    ),
    internals(
        ["arrays-have-fields", "type.warn.key", "an array counts as a map"],
        misread!(Kind::Array(_) => Kind::Map(Vec::new())),
    ),
    internals(
        ["loops-unchecked", "type.warn.loop", "a for-in loop may walk a map"],
        misread!(Kind::Length(_) => Kind::Number(0.0)),
    ),
    internals(
        ["enums-assignable", "type.warn.store", "an enum counts as a map"],
        misread!(Kind::Enum(members) => Kind::Map(members)),
    ),
    internals(
        ["arguments-unchecked", "type.warn.argument", "a builtin takes anything"],
        overlook!(TYPECHECK, TypeArgument),
    ),
    internals(
        ["stages-unchecked", "type.warn.stage", "a stage takes anything"],
        misread!(Kind::Pipe { input, .. } => Kind::Array(vec![input])),
    ),
    internals(
        ["else-overlooked", "type.infer.expression", "an `if` has the type of its first branch, or is nil"],
        misread!(Kind::If { condition, then, .. } => Kind::If { condition, then, otherwise: None }),
    ),
    internals(
        ["letters-are-any", "type.infer.result", "an index into a string literal is any"],
        misled!(|tree, root, _| {
            for id in tree.descendants(root).collect::<Vec<_>>() {
                if let Kind::Index { object, .. } = tree[id].kind
                    && let Kind::Str(text) = tree[object].kind
                {
                    tree[id].kind = Kind::StageVariable(text);
                }
            }
        }),
    ),
    internals(
        ["captured-types-lost", "type.infer.local", "a variable that a closure uses is any"],
        misled!(|tree, root, resolution| forget(tree, root, resolution, |it| it.captured)),
    ),
    internals(
        ["assigned-types-lost", "type.infer.assigned", "a variable that is assigned is any"],
        misled!(|tree, root, resolution| forget(tree, root, resolution, |it| it.writes > 0)),
    ),
    internals(
        ["returns-overlooked", "type.infer.function", "a function gives only its last item"],
        misread!(Kind::Return(_) => Kind::Break),
    ),
    internals(
        ["enum-members-lost", "type.infer.enum", "an enum has no members"],
        misread!(Kind::Enum(_) => Kind::Enum(Vec::new())),
    ),
    internals(
        ["exports-are-opaque", "type.infer.import", "a module's value is only known to be a map"],
        after!(TYPECHECK, |_, result| {
            let maps = result.typing.iter_mut().filter(|it| it.module.possible() == Types::MAP);
            maps.for_each(|typing| typing.module = Type::Of(Types::MAP));
        }),
    ),
    internals(
        ["first-entry-counts", "type.record.fields", "the entries of a record are read backwards"],
        misread!(Kind::Map(entries) => Kind::Map(entries.into_iter().rev().collect())),
    ),
    internals(
        ["stores-overlooked", "type.record.exposed", "a store does not expose its record"],
        misread!(Kind::Assign { value, .. } => Kind::Sequence(vec![value])),
    ),
    internals(
        ["namespaces-never-trusted", "type.builtin.member", "the members of `Math` are any"],
        Injection::Pass(Pass {
            run: |input| run_with(TYPECHECK, input, |options| options.namespaces_intact = false),
            ..TYPECHECK
        }),
    ),
    internals(
        ["namespaces-always-trusted", "type.builtin.replaced", "a replaced builtin keeps its signature"],
        Injection::Pass(Pass {
            run: |input| run_with(TYPECHECK, input, |options| options.namespaces_intact = true),
            ..TYPECHECK
        }),
    ),
    internals(
        ["guards-overlooked", "type.guard.branch", "both branches of an `if` count as reached"],
        misread!(Kind::If { condition, then, otherwise }
            => Kind::Array([condition, then].into_iter().chain(otherwise).collect())),
    ),
    internals(
        ["early-return-overlooked", "type.guard.exit", "the code after a `return` counts as reached"],
        misread!(Kind::Return(value) => Kind::Sequence(value.into_iter().collect())),
    ),
    internals(
        ["invalid-is-nil", "type.poison", "an invalid node has the type nil"],
        misread!(Kind::Invalid { .. } => Kind::Nil),
    ),
    internals(
        ["one-warning", "type.poison.others", "`typecheck` stops at its first warning"],
        after!(TYPECHECK, |_, result| result.problems.truncate(1)),
    ),
];

fn check_corrupted(mut input: PassInput<'_>, corrupt: fn(&mut Tree, NodeId, &mut Resolution)) -> PassResult {
    let (mut tree, mut resolution) = (input.tree.clone(), input.resolution.cloned().unwrap_or_default());
    corrupt(&mut tree, input.root, &mut resolution);
    let mut input = input.reborrow();
    (input.tree, input.resolution) = (&mut tree, Some(&resolution));
    (TYPECHECK.run)(input)
}

/// Turns each use of the chosen variables into something of which nothing is known.
fn forget(tree: &mut Tree, root: NodeId, resolution: &Resolution, chosen: fn(&Variable) -> bool) {
    for id in tree.descendants(root).collect::<Vec<_>>() {
        if let Kind::Name(name) = tree[id].kind
            && resolution.variable_at(id).is_some_and(|it| chosen(&resolution[it]))
        {
            tree[id].kind = Kind::StageVariable(name);
        }
    }
}
