//! Faults in rebuilding after an edit, and in the cache folder.

use lx_compiler::Type;

use super::{Fault, Injection, internals};

pub(super) const FAULTS: &[Fault] = &[
    internals(
        ["stale-after-edit", "incremental.equal", "an edit that keeps the size of a file goes unnoticed"],
        Injection::Edits(|edit, seen| {
            let mut edit = edit.clone();
            edit.files.retain(|name, text| seen.files.get(name).map(Vec::len) != Some(text.bytes().len()));
            edit.apply(seen);
        }),
    ),
    internals(
        ["deleted-files-linger", "incremental.files", "a module is remembered after its file is deleted"],
        Injection::Edits(|edit, seen| {
            let mut edit = edit.clone();
            edit.remove.clear();
            edit.apply(seen);
        }),
    ),
    internals(
        ["manifest-read-once", "incremental.settings", "a change to `lx.yaml` goes unnoticed"],
        Injection::Edits(|edit, seen| {
            let mut edit = edit.clone();
            edit.files.retain(|name, _| name.as_str() != "lx.yaml");
            edit.apply(seen);
        }),
    ),
    internals(
        [
            "nothing-is-remembered",
            "incremental.reuse.unchanged",
            "a file that is written again with the same bytes counts as changed",
        ],
        Injection::Edits(|edit, seen| {
            let before = seen.files.clone();
            edit.apply(seen);
            for (name, text) in &mut seen.files {
                if edit.files.contains_key(name) && before.get(name) == Some(text) {
                    text.push(b'\n');
                }
            }
        }),
    ),
    internals(
        [
            "interface-holds-the-text",
            "incremental.reuse.importer",
            "a module's interface changes with its length, so importers are compiled again for nothing",
        ],
        after!(TYPECHECK, |input, result| {
            let length = Type::Builtin(input.source.text().len().to_string().into());
            result.typing.iter_mut().for_each(|typing| typing.module = Type::Likely(length.clone().into()));
        }),
    ),
    internals(
        [
            "interface-lacks-the-type",
            "incremental.interface",
            "importers do not hear that a module's type has changed",
        ],
        after!(TYPECHECK, |_, result| result.typing.iter_mut().for_each(|typing| typing.module = Type::ANY)),
    ),
    internals(
        ["cache-is-always-on", "incremental.cache.off", "a cache folder is used though none is named"],
        Injection::Request(|request| request.cache_dir = Some("/cache".into())),
    ),
    internals(
        ["cache-is-write-only", "incremental.cache.hit", "a new process does not look into the cache folder"],
        Injection::Workspace(|workspace| {
            *workspace = std::mem::take(workspace).with_storage(lx_host::MemoryStorage::default());
        }),
    ),
];
