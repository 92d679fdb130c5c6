//! Faults in the order of the phases, and in where they stop.

use std::cell::OnceCell;
use std::path::Path;

use lx_host::{Build, Goal, Module, Phase};
use lx_syntax::Source;

use super::{Fault, Injection, errors, internals};
use crate::hooks::without_rewrites;
use crate::rebuild::Filtered;

pub(super) const FAULTS: &[Fault] = &[
    errors(
        [
            "modules-resolve-as-they-parse",
            "phase.assemble.first",
            "names are resolved although an import does not parse",
        ],
        rebuild!(only_an_import_does_not_parse, |options| options.keep_going = true),
    ),
    errors(
        [
            "parsing-stops-at-first-error",
            "phase.assemble.all",
            "no module is parsed after one with a syntax error",
        ],
        Injection::Build(|workspace, files, request| {
            let broken = OnceCell::new();
            let read = |path: &Path, text: Vec<u8>| {
                let is_module = path.extension().is_some_and(|it| it == "lx");
                if is_module
                    && !lx_syntax::parse(&Source::new("", text.clone())).is_valid()
                    && broken.get_or_init(|| path.to_owned()) != path
                {
                    return Vec::new();
                }
                text
            };
            workspace.build(&Filtered(files, read), request)
        }),
    ),
    internals(
        ["bad-pipeline-is-mended", "phase.stop.plan", "a pipeline that cannot run is changed so that it can"],
        Injection::Request(|request| request.options.anf |= request.options.anf_inline),
    ),
    internals(
        [
            "syntax-errors-do-not-stop",
            "phase.stop.parse",
            "`semantic` starts after a syntax error in an import, and runs `lower`",
        ],
        rebuild!(only_an_import_does_not_parse, |options| {
            options.keep_going = true;
            options.stop_after.get_or_insert_with(|| "lower".into());
        }),
    ),
    internals(
        [
            "keep-going-stops-early",
            "phase.stop.keep-going",
            "a syntax error in an import stops a build that should keep going",
        ],
        rebuild!(only_an_import_does_not_parse, |options| options.keep_going = false),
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
    internals(
        [
            "mod-errors-do-not-stop",
            "phase.stop.mods",
            "the later phases start after an error in `mod.analyze`",
        ],
        rebuild!(|build| build.phases().last() == Some(&Phase::ModAnalyze), |options| options.keep_going =
            true),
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

/// Whether the entry is free of syntax errors, and another module is not.
fn only_an_import_does_not_parse(build: &Build) -> bool {
    let is_broken = |module: &Module| module.unit().failed_pass() == Some("parse");
    !is_broken(build.entry()) && build.modules().iter().any(is_broken)
}
