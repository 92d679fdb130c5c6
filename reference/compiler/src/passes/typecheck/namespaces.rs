//! The types of the members of builtin namespaces, such as `Math`. Namespaces are ordinary maps that the
//! whole program shares, so their members are known only if no module can store into one
//! (`type.builtin.replaced`).

use std::collections::BTreeSet;

use lx_runtime::{Global, Signature};
use lx_syntax::{Kind, NodeId, Tree};

use crate::Type;
use crate::builtins::{self, is_namespace, signature};

/// The builtin that loads an object at run time. The loaded code cannot be analysed, and may change any
/// namespace.
const LOADER: &str = "Lx.loadObj";

/// Whether a module, before `lower`, does anything with a builtin namespace but read its members by name. A
/// variable that shadows a namespace counts as the namespace.
///
/// A host that finds no such module in a program sets [`Options::namespaces_intact`](crate::Options).
// Spec: type.builtin.replaced
pub fn may_change_namespaces(tree: &Tree, root: NodeId) -> bool {
    let is_open = |path: &str| is_namespace(path) || path == LOADER;
    let names_namespace = |id| path_of(tree, id).is_some_and(is_namespace);
    tree.descendants(root).any(|id| match &tree[id].kind {
        Kind::Field { .. } => path_of(tree, id) == Some(LOADER),
        // A pattern without fields evaluates to the destructured value, so the namespace escapes.
        &Kind::Destructure { ref fields, value } => {
            is_from_global(tree, value)
                && (fields.is_empty()
                    || fields.iter().any(|field| match tree[field.key].kind {
                        Kind::Str(name) => path_of(tree, value)
                            .is_some_and(|path| is_open(&format!("{path}.{}", tree.text(name)))),
                        _ => true,
                    }))
        }
        &Kind::Assign { target, value } => {
            names_namespace(value)
                || matches!(tree[target].kind, Kind::Field { object, .. } if names_namespace(object))
        }
        kind => {
            let mut found = false;
            kind.for_each_child(|child| found |= names_namespace(child));
            found
        }
    })
}

/// The type of what an unchanged namespace holds under `name`.
pub(super) fn member(namespace: &str, name: &str) -> Type {
    match builtins::member(namespace, name) {
        Some(path) if signature(path).is_some() || is_namespace(path) => Type::Builtin(path.into()),
        Some(_) => Type::ANY,
        None => Type::NIL,
    }
}

/// The names of what an unchanged namespace holds, sorted.
pub(super) fn member_names(namespace: &str) -> BTreeSet<&'static str> {
    let name = |path: &'static str| path.strip_prefix(namespace)?.strip_prefix('.')?.split('.').next();
    Signature::paths().filter_map(name).collect()
}

/// Whether `id` is a global or a field of one.
fn is_from_global(tree: &Tree, id: NodeId) -> bool {
    let object = if let Kind::Field { object, .. } = tree[id].kind { object } else { id };
    global(tree, object).is_some()
}

/// The dotted path that `id` spells, if it is a global or a builtin member of one. Namespaces nest no deeper
/// than that.
fn path_of(tree: &Tree, id: NodeId) -> Option<&'static str> {
    match tree[id].kind {
        Kind::Field { object, name } => builtins::member(global(tree, object)?, &tree.text(name)),
        _ => global(tree, id),
    }
}

fn global(tree: &Tree, id: NodeId) -> Option<&'static str> {
    let Kind::Name(name) = tree[id].kind else { return None };
    Global::named(tree.bytes(name)).map(Global::name)
}
