//! Faults in the order of the phases, and in where they stop.

use lx_host::Goal;

use super::{Fault, Injection, errors, internals};
use crate::hooks::without_rewrites;

pub(super) const FAULTS: &[Fault] = &[
    errors(
        [
            "modules-resolve-as-they-parse",
            "phase.assemble.first",
            "names are resolved before every module is parsed",
        ],
        Injection::Request(|request| request.options.keep_going = true),
    ),
    internals(
        ["syntax-errors-do-not-stop", "phase.stop.parse", "`semantic` starts after a syntax error"],
        Injection::Request(|request| request.options.keep_going = true),
    ),
    internals(
        ["mod-errors-do-not-stop", "phase.stop.mods", "the later phases start after a mod's error"],
        Injection::Request(|request| request.options.keep_going = true),
    ),
    internals(
        [
            "keep-going-stops-early",
            "phase.stop.keep-going",
            "a build that should keep going stops at its first error",
        ],
        Injection::Request(|request| request.options.keep_going = false),
    ),
    internals(
        ["bad-pipeline-is-mended", "phase.stop.plan", "a pipeline that cannot run is changed so that it can"],
        Injection::Request(|request| request.options.anf |= request.options.anf_inline),
    ),
    internals(
        ["mod-phases-skipped", "phase.order.mods", "the phases of the mods are left out"],
        Injection::Request(|request| request.mods = false),
    ),
    internals(
        [
            "idle-round-of-generation",
            "phase.order.rounds",
            "there is a round of generation that no mod asked for",
        ],
        hooks!(r#"hooks.generate = real.generate or (() => "nil")"#),
    ),
    errors(
        [
            "rewrite-after-semantic",
            "phase.rewrite.first",
            "`semantic` judges the tree before it is rewritten",
        ],
        Injection::Build(|workspace, files, request| {
            let judged = without_rewrites(workspace, files, request)?;
            if judged.has_errors() { Ok(judged) } else { workspace.build(files, request) }
        }),
    ),
    errors(
        [
            "check-discards-the-rewrite",
            "phase.check.same",
            "checking drops the rewritten tree, and running keeps it",
        ],
        Injection::Build(|workspace, files, request| match request.goal {
            Goal::Check => without_rewrites(workspace, files, request),
            Goal::Compile => workspace.build(files, request),
        }),
    ),
];
