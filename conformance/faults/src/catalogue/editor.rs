//! Faults in the side tables that an editor's answers come from.

use std::collections::HashMap;

use lx_compiler::{Binding, PassInput, PassResult, Type, VariableKind};
use lx_syntax::{Kind, Severity};

use super::{Fault, Injection, internals};

pub(super) const FAULTS: &[Fault] = &[
    internals(
        [
            "editor-stops-at-syntax-errors",
            "editor.diagnostics",
            "names are not checked in a file with a syntax error",
        ],
        after!(RESOLVE, |input, result| {
            if !lx_syntax::parse(input.source).is_valid() {
                result.problems.retain(|problem| problem.severity != Severity::Error);
            }
        }),
    ),
    internals(
        ["buffers-count-when-saved", "editor.buffers", "only the entry is read from its buffer"],
        Injection::Edits(|edit, seen| {
            let mut edit = edit.clone();
            edit.files.retain(|name, _| *name == seen.entry);
            edit.apply(seen);
        }),
    ),
    internals(
        ["no-answers-in-broken-files", "editor.broken", "a file with a syntax error has no side tables"],
        after!(RESOLVE, |input, result| {
            result.resolution.take_if(|_| !lx_syntax::parse(input.source).is_valid());
        }),
    ),
    internals(
        [
            "definition-by-spelling",
            "editor.definition.variable",
            "a parameter leads to the first declaration of its spelling",
        ],
        after!(RESOLVE, |input, result| merge_namesakes(&input, result, VariableKind::Parameter)),
    ),
    internals(
        ["references-by-spelling", "editor.references", "the `let`s with one spelling count as one variable"],
        after!(RESOLVE, |input, result| merge_namesakes(&input, result, VariableKind::Let)),
    ),
    internals(
        [
            "rename-misses-stores",
            "editor.rename.variable",
            "the target of an assignment is no use of its variable",
        ],
        after!(RESOLVE, |input, result| {
            let Some(tables) = result.resolution.as_mut().filter(|_| input.options.keep_going) else {
                return;
            };
            for id in input.tree.descendants(input.root) {
                if let Kind::Assign { target, .. } = input.tree[id].kind
                    && let Some(&binding) = tables.bindings.get(target)
                {
                    tables.bindings.insert(target, Binding { variable: None, ..binding });
                }
            }
        }),
    ),
    internals(
        ["rename-allows-clash", "editor.rename.clash", "a rename may give a scope one name twice"],
        after!(RESOLVE, |input, result| {
            let tables = result.resolution.iter_mut().filter(|_| input.options.keep_going);
            tables.flat_map(|it| it.scopes.values_mut()).for_each(|scope| scope.variables.truncate(1));
        }),
    ),
    internals(
        ["hover-forgets-types", "editor.hover.exact", "the types of variables are not kept"],
        after!(TYPECHECK, |_, result| result
            .typing
            .iter_mut()
            .for_each(|typing| typing.variables.fill(Type::ANY))),
    ),
    internals(
        [
            "completion-ignores-scopes",
            "editor.completion.scope",
            "every variable of the file is offered everywhere",
        ],
        after!(RESOLVE, |input, result| {
            let Some(resolution) = &mut result.resolution else { return };
            let all: Vec<_> =
                resolution.scopes.iter().flat_map(|(_, scope)| scope.variables.clone()).collect();
            if let Some(mut outermost) =
                resolution.scopes.get(input.root).filter(|_| input.options.keep_going).cloned()
            {
                outermost.variables = all;
                resolution.scopes.insert(input.root, outermost);
            }
        }),
    ),
];

/// In the builds of an editor, which keep going, gives each variable of a kind the declaration of the first
/// variable with its name.
fn merge_namesakes(input: &PassInput<'_>, result: &mut PassResult, kind: VariableKind) {
    let Some(tables) = result.resolution.as_mut().filter(|_| input.options.keep_going) else { return };
    let mut first = HashMap::new();
    for variable in &mut tables.variables {
        let earliest = *first.entry(variable.name).or_insert(variable.declared_at);
        if variable.kind == kind {
            variable.declared_at = earliest;
        }
    }
}
