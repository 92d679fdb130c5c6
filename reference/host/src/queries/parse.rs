//! The queries that depend only on the text of a module.

use std::sync::Arc;

use lx_compiler::Unit;
use lx_syntax::{Kind, Symbol};
use rustc_hash::FxHashSet;

use crate::database::{Db, File, Query};

/// The module after `parse`, before any mod has run.
#[salsa::tracked(returns(ref), no_eq)]
pub(crate) fn parsed(db: &dyn Db, file: File) -> Arc<Unit> {
    db.record_miss(Query::Parse, file);
    Arc::new(db.pipeline().start(file.source(db).clone()))
}

/// The import paths of the module as it is written.
#[salsa::tracked(returns(ref))]
pub(crate) fn imports(db: &dyn Db, file: File) -> Vec<(Symbol, Box<[u8]>)> {
    db.record_miss(Query::Imports, file);
    import_paths(parsed(db, file))
}

/// The import paths in the latest tree of `unit`, in source order and without duplicates.
pub(super) fn import_paths(unit: &Unit) -> Vec<(Symbol, Box<[u8]>)> {
    // A scan of the arena is several times as fast as the walk, which most modules then do not need.
    if !unit.tree().iter().any(|node| matches!(node.kind, Kind::Import(_))) {
        return Vec::new();
    }
    let mut seen = FxHashSet::default();
    let path = |id| match unit.tree()[id].kind {
        Kind::Import(path) if seen.insert(path) => Some((path, unit.tree().bytes(path).into())),
        _ => None,
    };
    unit.tree().descendants(unit.root()).filter_map(path).collect()
}
