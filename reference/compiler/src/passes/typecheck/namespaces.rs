//! The types of the members of builtin namespaces, such as `Math`. Namespaces are ordinary maps that the
//! whole program shares, so their members are known only if no module can store into one
//! (`type.builtin.replaced`).

use std::borrow::Cow;
use std::collections::BTreeSet;

use lx_runtime::{Global, Signature};
use lx_syntax::{Kind, NodeId, Tree};

use crate::Type;
use crate::builtins::{is_namespace, signature};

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
    let names_namespace = |id| path_of(tree, id).is_some_and(|path| is_namespace(&path));
    tree.descendants(root).any(|id| match &tree[id].kind {
        Kind::Field { .. } => path_of(tree, id).is_some_and(|path| path == LOADER),
        &Kind::Destructure { ref fields, value } => path_of(tree, value).is_some_and(|path| {
            // A pattern without fields evaluates to the destructured value, so the namespace escapes.
            fields.is_empty()
                || fields.iter().any(|field| match tree[field.key].kind {
                    Kind::Str(name) => is_open(&format!("{path}.{}", tree.text(name))),
                    _ => true,
                })
        }),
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
    let path = format!("{namespace}.{name}");
    if name.contains('.') {
        Type::NIL
    } else if signature(&path).is_some() || is_namespace(&path) {
        Type::Builtin(path.into())
    } else if Signature::paths().any(|constant| constant == path) {
        Type::ANY
    } else {
        Type::NIL
    }
}

/// The names of what an unchanged namespace holds, sorted.
pub(super) fn member_names(namespace: &str) -> BTreeSet<&'static str> {
    let name = |path: &'static str| path.strip_prefix(namespace)?.strip_prefix('.')?.split('.').next();
    Signature::paths().filter_map(name).collect()
}

/// The dotted path that `id` spells, if it is a global or a member of one. Namespaces nest no deeper than
/// that.
fn path_of(tree: &Tree, id: NodeId) -> Option<Cow<'static, str>> {
    let global = |id: NodeId| match tree[id].kind {
        Kind::Name(name) => Global::named(tree.bytes(name)).map(Global::name),
        _ => None,
    };
    match tree[id].kind {
        Kind::Field { object, name } => Some(format!("{}.{}", global(object)?, tree.text(name)).into()),
        _ => global(id).map(Cow::Borrowed),
    }
}
