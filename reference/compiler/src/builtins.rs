//! Looks up the standard builtins by path. The runtime has them as a list, which is indexed here once.

use std::sync::LazyLock;

use lx_runtime::{GLOBALS, Signature};
use rustc_hash::{FxHashMap, FxHashSet};

static SIGNATURES: LazyLock<FxHashMap<&str, Signature>> = LazyLock::new(|| {
    let paths = GLOBALS.iter().copied().chain(Signature::paths());
    paths.filter_map(|path| Some((path, Signature::of(path)?))).collect()
});

static NAMESPACES: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
    Signature::paths().flat_map(|path| path.match_indices('.').map(|(dot, _)| &path[..dot])).collect()
});

static MEMBERS: LazyLock<FxHashMap<(&str, &str), &str>> = LazyLock::new(|| {
    let paths = Signature::paths().chain(NAMESPACES.iter().copied());
    paths.filter_map(|path| Some((path.rsplit_once('.')?, path))).collect()
});

/// The path of the function, constant or namespace that `namespace` holds under `name`.
pub(crate) fn member(namespace: &str, name: &str) -> Option<&'static str> {
    MEMBERS.get(&(namespace, name)).copied()
}

/// The same as [`Signature::of`], in constant time.
pub(crate) fn signature(path: &str) -> Option<Signature> {
    SIGNATURES.get(path).copied()
}

/// Whether `path` names a map of builtins, as `Math` and `Lx.fs` do.
pub(crate) fn is_namespace(path: &str) -> bool {
    NAMESPACES.contains(path)
}
