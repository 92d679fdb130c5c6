//! Faults in going on after an error.

use lx_compiler::passes::{RESOLVE, TYPECHECK};
use lx_compiler::{Import, Pass, PassInput, PassResult, Place, Type};
use lx_syntax::{Code, Invalid, Kind, Problem, Tree};

use super::{Fault, Injection, internals};
use crate::rewrite::run_with;

pub(super) const FAULTS: &[Fault] = &[
    internals(
        ["keep-going-ignored", "recovery.passes", "the passes stop at the first failure all the same"],
        Injection::Request(|request| request.options.keep_going = false),
    ),
    internals(
        ["recovery-without-asking", "recovery.tree.option", "`resolve` always makes a recovered tree"],
        Injection::Pass(Pass {
            run: |input| run_with(RESOLVE, input, |options| options.keep_going = true),
            ..RESOLVE
        }),
    ),
    internals(
        ["invalid-node-drops-original", "recovery.tree.shown", "an invalid node keeps nothing"],
        rewrite!(RESOLVE, |_| Kind::Invalid { why, .. } => Kind::Invalid { why, original: None }),
    ),
    internals(
        ["undefined-name-unmarked", "recovery.node.expression", "a faulty name stays in the tree as it is"],
        rewrite!(RESOLVE, |site| Kind::Invalid { original: Some(original), .. }
            if matches!(site.kind(original), Kind::Name(_)) => site.kind(original)),
    ),
    internals(
        ["missing-expression-is-nil", "recovery.node.syntax", "the parser puts nil for what is missing"],
        rewrite!(PARSE, |_| Kind::Invalid { original: None, .. } => Kind::Nil),
    ),
    internals(
        ["duplicate-is-expression", "recovery.node.duplicate", "a duplicate is an `invalid-expression`"],
        rewrite!(RESOLVE, |_| Kind::Invalid { why: Invalid::DuplicateMember, original }
            => Kind::Invalid { why: Invalid::Expression, original }),
    ),
    internals(
        ["invalid-function-unmarked", "recovery.node.member", "duplicate parameters leave a function valid"],
        rewrite!(RESOLVE, |site| Kind::Invalid { why: Invalid::Member, original: Some(original) }
            => site.kind(original)),
    ),
    internals(
        [
            "invalid-node-reported-again",
            "recovery.errors",
            "`typecheck` reports each invalid node as an error",
        ],
        Injection::Pass(Pass { fatal: true, run: report_invalid_nodes, ..TYPECHECK }),
    ),
    internals(
        ["invalid-node-hides-errors", "recovery.node.inside", "nothing inside an invalid node is reported"],
        after!(RESOLVE, hide_inner_errors),
    ),
    internals(
        [
            "last-duplicate-wins",
            "recovery.declaration.first",
            "a use leads to the last declaration of its name",
        ],
        after!(RESOLVE, |_, result| {
            let Some(resolution) = &mut result.resolution else { return };
            let all = resolution.variables.clone();
            for variable in &mut resolution.variables {
                let last = all.iter().rfind(|it| (it.name, it.depth) == (variable.name, variable.depth));
                variable.declared_at = last.map_or(variable.declared_at, |last| last.declared_at);
            }
        }),
    ),
    internals(
        ["garbled-text-judged", "recovery.syntax.text", "`resolve` reports errors in damaged text"],
        after!(PARSE, forget_damage),
    ),
    internals(
        ["damage-forgotten", "recovery.syntax.names", "names that the parser skipped count as undeclared"],
        after!(PARSE, forget_damage),
    ),
    internals(
        ["garbled-types-trusted", "recovery.syntax.types", "`typecheck` believes what the parser cut short"],
        after!(PARSE, forget_damage),
    ),
    internals(
        [
            "syntax-error-hides-all",
            "recovery.syntax.rest",
            "a module with a syntax error gets no other error",
        ],
        after!(RESOLVE, |input, result| {
            if input.tree.error_regions().touches(input.tree[input.root].span) {
                result.problems.clear();
            }
        }),
    ),
    internals(
        ["failed-import-is-nil", "recovery.import", "a module with errors counts as one that gives nil"],
        Injection::Pass(Pass { run: import_failures_as_nil, ..RESOLVE }),
    ),
];

fn report_invalid_nodes(input: PassInput<'_>) -> PassResult {
    let invalid =
        input.tree.descendants(input.root).filter(|&id| matches!(input.tree[id].kind, Kind::Invalid { .. }));
    let errors = invalid.map(|id| Problem::error(Code::InvalidNode, Place::Node(id), "this is invalid"));
    PassResult::default().with_problems(errors.collect())
}

fn hide_inner_errors(input: PassInput<'_>, result: &mut PassResult) {
    let tree = &*input.tree;
    for id in tree.descendants(input.root) {
        if let Kind::Invalid { why: Invalid::Member | Invalid::DuplicateMember, .. } = tree[id].kind {
            let is_inside = |node| tree[id].span.range().contains(&tree[node].span.range().start);
            let is_hidden = |it: &Problem<Place>| matches!(it.place, Place::Node(node) if is_inside(node));
            result.problems.retain(|it| it.code != Code::UndefinedName || !is_hidden(it));
        }
    }
}

/// A copy of the nodes in a fresh arena, which has no error regions.
fn forget_damage(input: PassInput<'_>, result: &mut PassResult) {
    let mut fresh = Tree::default();
    result.root = Some(fresh.graft(input.tree, input.root, &|span| span));
    *input.tree = fresh;
}

fn import_failures_as_nil(mut input: PassInput<'_>) -> PassResult {
    let imports = input.imports;
    let lenient = |path: &[u8]| match imports(path) {
        Import::Failed(name) => Import::Module { name, value: Type::Of(lx_runtime::Types::NIL) },
        other => other,
    };
    let mut input = input.reborrow();
    input.imports = &lenient;
    (RESOLVE.run)(input)
}
