//! Faults in the side tables of `resolve`. Most keep the tables consistent, so that the program still runs.

use lx_compiler::VariableKind::{self, Function, Let, Temporary};
use lx_compiler::{Access, Binding, PassInput, PassResult, Type, Variable};
use lx_syntax::{Dialect, Kind};

use super::{Fault, internals};

pub(super) const FAULTS: &[Fault] = &[
    internals(
        [
            "resolve-rewrites-imports",
            "pipeline.resolve.tree",
            "`resolve` writes a module's name into its `import`",
        ],
        after!(RESOLVE, |input, result| {
            for (id, import) in result.resolution.iter().flat_map(|tables| tables.imports.iter()) {
                input.tree[id].kind = Kind::Import(input.tree.intern(&*import.module));
            }
        }),
    ),
    internals(
        [
            "unknown-names-are-builtins",
            "pipeline.resolve.kind",
            "in `compat`, an unknown name is bound as a builtin",
        ],
        after!(RESOLVE, |input, result| {
            let tables = result.resolution.iter_mut().filter(|_| input.options.dialect == Dialect::Compat);
            let unknown =
                tables.flat_map(|it| it.bindings.values_mut()).filter(|it| it.access == Access::Undefined);
            unknown.for_each(|binding| binding.access = Access::Builtin);
        }),
    ),
    internals(
        [
            "declaration-by-name",
            "pipeline.resolve.declaration",
            "a variable that a pattern renames leads to the read of its key",
        ],
        after!(RESOLVE, declare_at_keys),
    ),
    internals(
        [
            "slots-sorted-by-name",
            "pipeline.resolve.slots",
            "the `let`s of a scope take their slots in alphabetical order",
        ],
        after!(RESOLVE, |input, result| reorder_slots(result, &[Let], |it| input.tree.bytes(it.name))),
    ),
    internals(
        [
            "hoisted-slots-in-place",
            "pipeline.resolve.hoisted",
            "a hoisted function takes its slot where it is written",
        ],
        after!(RESOLVE, |input, result| reorder_slots(result, &[Let, Function], |it| input.tree
            [it.declared_at]
            .span
            .start)),
    ),
    internals(
        [
            "upvalues-run-backwards",
            "pipeline.resolve.upvalues",
            "an innermost function numbers its upvalues backwards",
        ],
        after!(RESOLVE, reverse_upvalues),
    ),
    internals(
        [
            "importer-does-not-fail",
            "pipeline.resolve.import",
            "`resolve` succeeds although an imported module has failed",
        ],
        after!(RESOLVE, |_, result| result.failed = false),
    ),
    internals(
        [
            "inlining-compacts-slots",
            "pipeline.inline.tables",
            "`anf-inline` moves variables into the slots that it frees",
        ],
        after!(ANF_INLINE, |input, result| {
            result.resolution = input.resolution.cloned();
            reorder_slots(result, &[Let, Temporary], |it| it.kind == Temporary);
        }),
    ),
    internals(
        [
            "import-type-unrecorded",
            "pipeline.typecheck.import",
            "`resolve` does not record the type of an import",
        ],
        after!(RESOLVE, |_, result| {
            let imports = result.resolution.iter_mut().flat_map(|tables| tables.imports.values_mut());
            imports.for_each(|import| import.value = Type::ANY);
        }),
    ),
];

/// In each scope, hands out the slots of the variables of these kinds again, in the order of `key`. A
/// variable that is captured keeps its slot.
fn reorder_slots<K: Ord>(result: &mut PassResult, kinds: &[VariableKind], key: impl Fn(&Variable) -> K) {
    let Some(tables) = &mut result.resolution else { return };
    for (_, scope) in tables.scopes.iter() {
        let mut moved: Vec<usize> = scope.variables.iter().map(|id| id.index()).collect();
        moved.retain(|&at| kinds.contains(&tables.variables[at].kind) && !tables.variables[at].captured);
        let slots: Vec<u32> = moved.iter().map(|&at| tables.variables[at].slot).collect();
        moved.sort_by_key(|&at| key(&tables.variables[at]));
        moved.into_iter().zip(slots).for_each(|(at, slot)| tables.variables[at].slot = slot);
    }
    for binding in tables.bindings.values_mut() {
        if let (Access::Local(slot), Some(variable)) = (&mut binding.access, binding.variable) {
            *slot = tables.variables[variable.index()].slot;
        }
    }
}

/// Reverses the upvalues of each function that has no function inside it.
fn reverse_upvalues(PassInput { tree, root, .. }: PassInput<'_>, result: &mut PassResult) {
    let Some(tables) = &mut result.resolution else { return };
    let is_function = |id| matches!(tree[id].kind, Kind::Function(_));
    for id in
        tree.descendants(root).filter(|&id| is_function(id) && !tree.descendants(id).skip(1).any(is_function))
    {
        let Some(mut function) = tables.functions.get(id).cloned() else { continue };
        for name in tree.descendants(id) {
            if let Some(&Binding { access: Access::Upvalue(index), variable }) = tables.bindings.get(name) {
                let access = Access::Upvalue(function.captures.len() as u32 - 1 - index);
                tables.bindings.insert(name, Binding { access, variable });
            }
        }
        function.captures.reverse();
        tables.functions.insert(id, function);
    }
}

/// Declares the variable of `let .{ key: name }` at the read of its key that `lower` made.
fn declare_at_keys(PassInput { tree, root, .. }: PassInput<'_>, result: &mut PassResult) {
    let Some(tables) = &mut result.resolution else { return };
    for id in tree.descendants(root) {
        if let Kind::Let { binder, value: Some(read) } = tree[id].kind
            && let Kind::Field { object, name: key } = tree[read].kind
            && matches!(tree[object].kind, Kind::Name(name) if tree.is_temporary(name))
            && key != tree.declared_name(binder)
            && let Some(variable) = tables.variable_at(binder)
        {
            tables.variables[variable.index()].declared_at = read;
        }
    }
}
