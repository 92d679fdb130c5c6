//! Faults in finding and running modules.

use lx_syntax::{Code, Kind, LogicalOp, Severity};

use super::{Fault, Injection, errors, output};
use crate::injection::hiding;

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "modules-run-once",
            "module.import.again",
            "the value of a module is remembered, and it does not run again",
        ],
        // The cache needs a place that every module can reach, and a namespace is one.
        rewrite!(PARSE, |site| Kind::Import(path) => {
            let [cached, target] = [(); 2].map(|()| {
                let object = site.name("Date");
                site.add(Kind::Field { object, name: path })
            });
            let value = site.itself();
            Kind::Logical { op: LogicalOp::Or, left: cached, right: site.add(Kind::Assign { target, value }) }
        }),
    ),
    output(
        ["root-marker-ignored", "module.root.marker", "`.lxroot` is not looked for"],
        Injection::Paths(|files, path| hiding(".lxroot", files, path)),
    ),
    output(
        ["root-variable-ignored", "module.root.environment", "`LX_ROOT` is not read"],
        Injection::Request(|request| request.lx_root = None),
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
        ["extension-is-added", "module.path.exact", "`.lx` is added to a path that names no file"],
        Injection::Paths(|files, path| {
            files.canonicalize(path).or_else(|_| files.canonicalize(&path.with_added_extension("lx")))
        }),
    ),
    errors(
        ["importers-fail-too", "module.error.once", "each import of a module that failed is an error too"],
        after!(RESOLVE, |_, result| {
            let notes = result.problems.iter_mut().filter(|problem| problem.code == Code::ImportFailed);
            notes.for_each(|note| note.severity = Severity::Error);
        }),
    ),
];
