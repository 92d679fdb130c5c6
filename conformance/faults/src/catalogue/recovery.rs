//! Faults in going on after an error.

use lx_compiler::passes::{RESOLVE, TYPECHECK};
use lx_compiler::{Access, Binding, Import, Pass, PassInput, PassResult, Place, Type};
use lx_host::Build;
use lx_syntax::{Code, Dialect, Invalid, Kind, Problem, Span, Tree};

use super::{Fault, Injection, internals};
use crate::problems::span_of;
use crate::rewrite::run_with;

pub(super) const FAULTS: &[Fault] = &[
    internals(
        ["keep-going-ignored", "recovery.passes", "`anf-inline` is left out after a failure all the same"],
        rebuild!(Build::has_errors, |options| options.anf_inline &= !options.keep_going),
    ),
    internals(
        [
            "undefined-names-forgiven",
            "recovery.rejected",
            "a build that keeps going runs a program with an undefined name",
        ],
        rebuild!(
            |build| build.has_errors()
                && build.diagnostics().iter().all(|it| !it.is_error() || it.code == Code::UndefinedName),
            |options| if options.keep_going {
                options.dialect = Dialect::Compat;
            }
        ),
    ),
    internals(
        [
            "keep-going-skips-inlining",
            "recovery.valid",
            "with `keep-going`, a valid program keeps its temporaries",
        ],
        rebuild!(|build| !build.has_errors(), |options| options.anf_inline &= !options.keep_going),
    ),
    internals(
        [
            "invalid-node-reported-again",
            "recovery.errors",
            "`anf-inline` reports each duplicate declaration again",
        ],
        after!(ANF_INLINE, report_duplicates),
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
        ["invalid-node-hides-errors", "recovery.node.inside", "nothing inside an invalid node is reported"],
        after!(RESOLVE, hide_inner_errors),
    ),
    internals(
        [
            "warned-names-are-invalid",
            "recovery.node.warning",
            "a name that only gets a warning is put into an invalid node",
        ],
        after!(RESOLVE, invalidate_warned_names),
    ),
    internals(
        [
            "broken-let-declares-nothing",
            "recovery.declaration.kept",
            "a `let` with an invalid initializer binds no use",
        ],
        after!(RESOLVE, unbind_broken_lets),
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
        [
            "garbled-text-judged",
            "recovery.syntax.text",
            "`resolve` reports a misplaced jump in an error region",
        ],
        Injection::Pass(Pass { run: |input| beyond_error_regions(RESOLVE, input), ..RESOLVE }),
    ),
    internals(
        ["damage-forgotten", "recovery.syntax.names", "names that the parser skipped count as undeclared"],
        after!(RESOLVE, report_skipped_names),
    ),
    internals(
        ["garbled-types-trusted", "recovery.syntax.types", "`typecheck` believes what the parser cut short"],
        Injection::Pass(Pass { run: |input| beyond_error_regions(TYPECHECK, input), ..TYPECHECK }),
    ),
    internals(
        [
            "syntax-error-hides-all",
            "recovery.syntax.rest",
            "a function with a syntax error gets no other error",
        ],
        after!(RESOLVE, hide_errors_of_broken_functions),
    ),
    internals(
        ["failed-import-is-nil", "recovery.import", "a module with errors counts as one that gives nil"],
        Injection::Pass(Pass { run: import_failures_as_nil, ..RESOLVE }),
    ),
];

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

fn hide_errors_of_broken_functions(input: PassInput<'_>, result: &mut PassResult) {
    for id in input.tree.descendants(input.root) {
        let span = input.tree[id].span;
        if matches!(input.tree[id].kind, Kind::Function(_)) && input.tree.error_regions().touches(span) {
            result.problems.retain(|problem| !span.range().contains(&span_of(&input, problem).range().start));
        }
    }
}

fn report_duplicates(PassInput { tree, root, .. }: PassInput<'_>, result: &mut PassResult) {
    for id in tree.descendants(root) {
        if let Kind::Invalid { why: Invalid::DuplicateMember, .. } = tree[id].kind {
            result.problems.push(Problem::error(
                Code::DuplicateDeclaration,
                Place::Node(id),
                "it is a duplicate",
            ));
        }
    }
}

fn invalidate_warned_names(PassInput { tree, root, options, .. }: PassInput<'_>, result: &mut PassResult) {
    let Some(tables) =
        result.resolution.as_ref().filter(|_| options.keep_going && options.dialect == Dialect::Compat)
    else {
        return;
    };
    for id in tree.descendants(root).collect::<Vec<_>>() {
        if tables.bindings.get(id).is_some_and(|it| it.access == Access::Undefined) {
            let original = Some(tree.add(tree[id].kind.clone(), tree[id].span));
            tree[id].kind = Kind::Invalid { why: Invalid::Expression, original };
        }
    }
}

fn unbind_broken_lets(PassInput { tree, root, .. }: PassInput<'_>, result: &mut PassResult) {
    let Some(tables) = &mut result.resolution else { return };
    for id in tree.descendants(root) {
        if let Kind::Let { binder, value: Some(value) } = tree[id].kind
            && matches!(tree[value].kind, Kind::Invalid { .. })
            && let Some(variable) = tables.variable_at(binder)
        {
            let uses = tables.bindings.values_mut().filter(|it| it.variable == Some(variable));
            uses.for_each(|binding| *binding = Binding { access: Access::Undefined, variable: None });
        }
    }
}

/// Runs a pass while every span is moved past the end of the source, where no error region touches it. The
/// pass still knows which names occur in those regions.
fn beyond_error_regions(pass: Pass, mut input: PassInput<'_>) -> PassResult {
    fn shift(tree: &mut Tree, by: i32) {
        for id in tree.id(1).into_iter().flat_map(|first| tree.ids_from(first)).collect::<Vec<_>>() {
            let Span { start, end } = tree[id].span;
            tree[id].span =
                Span { start: start.saturating_add_signed(by), end: end.saturating_add_signed(by) };
        }
    }
    let is_broken = input.tree.error_regions().touches(Span { start: 0, end: u32::MAX });
    let distance = if is_broken { input.source.text().len() as i32 + 1 } else { 0 };
    shift(input.tree, distance);
    let result = (pass.run)(input.reborrow());
    shift(input.tree, -distance);
    result
}

/// Reports the undefined names outside the error regions that also occur inside one.
fn report_skipped_names(PassInput { tree, root, .. }: PassInput<'_>, result: &mut PassResult) {
    let (Some(tables), regions) = (&result.resolution, tree.error_regions()) else { return };
    for id in tree.descendants(root).filter(|&id| !regions.touches(tree[id].span)) {
        if matches!(tree[id].kind, Kind::Name(name) if regions.mentions(tree.bytes(name)))
            && tables.bindings.get(id).is_some_and(|it| it.access == Access::Undefined)
        {
            result.problems.push(Problem::error(Code::UndefinedName, Place::Node(id), "it is not declared"));
        }
    }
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
