//! Faults in choosing the project root, and in which module a path names.

use std::path::{Component, Path, PathBuf};

use lx_case::{ExitStatus, Reported};
use lx_syntax::{Kind, Symbol};

use super::{Fault, Injection, errors, internals, output};
use crate::injection::hiding;
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["root-marker-ignored", "module.root.marker", "`.lxroot` is not looked for"],
        Injection::Paths(|files, path| hiding(".lxroot", files, path)),
    ),
    output(
        ["root-variable-ignored", "module.root.environment", "`LX_ROOT` is not read"],
        Injection::Request(|request| request.lx_root = None),
    ),
    output(
        ["root-may-be-file", "module.root.entry", "an `LX_ROOT` that names a file is taken for a folder"],
        Injection::Paths(|files, path| {
            files.canonicalize(path.parent().filter(|_| path.ends_with("..")).unwrap_or(path))
        }),
    ),
    output(
        [
            "paths-start-at-importer",
            "module.path.relative",
            "a path is resolved from the folder of its importer",
        ],
        rewrite!(PARSE, |site| Kind::Import(path) => {
            let (folder, _) = site.source.name().rsplit_once('/')?;
            Kind::Import(site.tree.intern([folder.as_bytes(), b"/", site.tree.bytes(path)].concat()))
        }),
    ),
    errors(
        [
            "slash-means-root",
            "module.path.absolute",
            "a path that starts with `/` is resolved from the project root",
        ],
        rewrite!(PARSE, |site| Kind::Import(path) => {
            let relative = site.tree.bytes(path).strip_prefix(b"/")?.to_vec();
            Kind::Import(site.tree.intern(relative))
        }),
    ),
    errors(
        ["extension-is-added", "module.path.exact", "`.lx` is added to a path that names no file"],
        Injection::Paths(|files, path| {
            files.canonicalize(path).or_else(|_| files.canonicalize(&path.with_added_extension("lx")))
        }),
    ),
    errors(
        ["import-ends-at-zero", "module.path.zero-byte", "a path ends at its first byte 0"],
        rewrite!(PARSE, |site| Kind::Import(path) => {
            let before = site.tree.bytes(path).split(|&byte| byte == 0).next()?.to_vec();
            Kind::Import(site.tree.intern(before))
        }),
    ),
    output(
        [
            "parent-is-textual",
            "module.path.symlink",
            "`..` removes the folder before it, even if that is a link",
        ],
        Injection::Paths(|files, path| {
            files.canonicalize(path).and(files.canonicalize(&without_parents(path)))
        }),
    ),
    output(
        [
            "file-name-is-identity",
            "module.identity",
            "two imports in one module are the same if their file names are",
        ],
        rewrite!(PARSE, |site| Kind::Import(path) => Kind::Import(first_with_file_name(site, path)?)),
    ),
    internals(
        [
            "linked-folder-is-another",
            "module.identity.links",
            "a file is another module through a link to its folder",
        ],
        Injection::Paths(|files, path| {
            let is_linked = |folder| files.canonicalize(folder).is_ok_and(|it| it != without_parents(folder));
            let is_other = path.extension().is_some() && path.parent().is_some_and(is_linked);
            files.canonicalize(path).map(|canonical| if is_other { path.to_owned() } else { canonical })
        }),
    ),
    internals(
        [
            "detour-compiles-again",
            "module.compile.once",
            "a module is compiled again for a path with `..` in it",
        ],
        Injection::Paths(|files, path| {
            let has_detour = path.components().any(|part| part == Component::ParentDir);
            files.canonicalize(path).map(|canonical| if has_detour { path.to_owned() } else { canonical })
        }),
    ),
    errors(
        ["error-omits-folder", "module.file-name", "a runtime error names a module by its file name alone"],
        Injection::Run(|run| {
            if let ExitStatus::Raised(Reported { file: Some(file), .. }) = &mut run.ending {
                file.drain(..file.rfind('/').map_or(0, |slash| slash + 1));
            }
        }),
    ),
    errors(
        [
            "link-names-module",
            "module.file-name.canonical",
            "a module that is imported through a link has the link's name",
        ],
        Injection::Paths(|files, path| match (files.canonicalize(path)?, path.parent(), path.file_name()) {
            (_, Some(folder), Some(name)) if path.extension().is_some() => {
                Ok(files.canonicalize(folder)?.join(name))
            }
            (canonical, ..) => Ok(canonical),
        }),
    ),
];

fn without_parents(path: &Path) -> PathBuf {
    path.components().fold(PathBuf::new(), |mut kept, part| {
        match part {
            Component::ParentDir => _ = kept.pop(),
            _ => kept.push(part),
        }
        kept
    })
}

/// The first import path of the module that ends in the same file name as `path`.
fn first_with_file_name(site: &Site<'_>, path: Symbol) -> Option<Symbol> {
    let file_name = |path| site.tree.bytes(path).rsplit(|&byte| byte == b'/').next();
    site.tree.nodes().iter().find_map(|node| match node.kind {
        Kind::Import(first) if file_name(first) == file_name(path) => Some(first),
        _ => None,
    })
}
