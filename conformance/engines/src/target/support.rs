//! Which cases a target can be judged on, from what its file says.

use std::mem;

use lx_case::format::Expect;
use lx_case::judge::Revision;
use lx_case::{Case, Features, Outcome, Profile, Project};

use super::Target;
use super::argument::{Placeholder, uses};
use super::configuration::{Configuration, Mode};
use super::file::CommandKey;

/// The clauses on what an object has to keep: constants, functions, modules and the lines of errors.
const KEPT_IN_OBJECTS: &[&str] = &[
    "object.",
    "bytecode.",
    "module.import.",
    "lexical.string.",
    "lexical.number.",
    "diagnostics.runtime.",
    "pipeline.",
];
/// The clauses on which programs are valid, where a check may differ from compiling.
const ON_VALIDITY: &[&str] = &["scope.", "dialect.", "module.", "pipeline.", "phase."];

impl Target {
    /// The configurations in which a case runs, or why it cannot.
    pub(super) fn configurations_for(
        &self,
        case: &Case,
        project: &Project,
    ) -> Result<Vec<Configuration>, String> {
        // The declared features come first, which spares parsing the largest sources for a target without
        // `limits`.
        let mut missing = case.features.iter().copied().collect::<Features>().without(self.features());
        if missing.is_empty() {
            missing = project.features().without(self.features());
        }
        if let Some(feature) = missing.iter().next() {
            Err(format!("needs the feature {feature}"))
        } else if !self.offers(project.dialect) {
            Err(format!("needs the dialect {}", project.dialect))
        } else if !case.add_passes.is_empty() {
            Err("needs a pass to be added".into())
        } else if let Err(reason) = self.check_edits(case, project) {
            Err(reason)
        } else if let Some(flag) = case.flags.iter().find(|&&flag| self.file.options_for(flag).is_none()) {
            Err(format!("needs the flag {flag}"))
        } else if case.stop_after.is_some()
            && self.file.stop_after.is_none()
            && self.available(CommandKey::Ast).is_none()
        {
            Err("needs to stop after a pass".into())
        } else if let Some(what) = self.unobservable(case, project) {
            // Running the case could only blame its clauses, which are about internals, for an unrelated
            // fault.
            Err(format!("cannot show {what}"))
        } else if case.is_pinned() {
            let wanted = case.profile.unwrap_or(Profile::Default);
            let profile = self.profile_named(wanted).ok_or_else(|| format!("needs the profile {wanted}"))?;
            Ok(vec![Configuration::of_profile(profile)])
        } else {
            Ok(self
                .configurations()
                .into_iter()
                .filter(|it| is_informative(it.mode, case) && it.can_run(project))
                .collect())
        }
    }

    /// The revision since which the harness can judge a case on this target at all.
    pub(super) fn judged_since(&self, case: &Case) -> Revision {
        let expect = &case.expect;
        let needs_inspect = expect.needs_inspect()
            || case.stop_after.is_some()
            || expect.diagnostics.iter().flatten().any(|error| error.pass.is_some());
        let is_new = needs_inspect && self.file.inspect.is_none()
            || case.flags.iter().any(|flag| !self.file.flags.contains_key(flag))
            || [expect.tree.is_some(), expect.bindings.is_some(), expect.editor.is_some()].contains(&true)
            || !case.edits.is_empty();
        if is_new { Revision::SECOND } else { Revision::FIRST }
    }

    /// Fails with the reason if the target cannot be judged after some edit. It runs each state of the files
    /// afresh, which shows nothing of what a compiler keeps between builds.
    fn check_edits(&self, case: &Case, project: &Project) -> Result<(), String> {
        if case.edits.is_empty() {
            return Ok(());
        }
        let is_about_reuse = case.clauses.iter().any(|id| id.starts_with("incremental."));
        if is_about_reuse || case.edits.iter().any(|edit| edit.restart.is_some()) {
            return Err("needs incremental builds after edits".into());
        }
        let (mut later, mut project) = (case.clone(), project.clone());
        mem::take(&mut later.edits).into_iter().try_for_each(|edit| {
            edit.apply(&mut project);
            later.expect = edit.expect;
            self.configurations_for(&later, &project).map(drop)
        })
    }

    /// Whether there is a language server that can be started with the options that the case needs.
    fn has_server_for(&self, case: &Case, project: &Project) -> bool {
        let needs_options = case.is_pinned() || project.dialect != self.dialect();
        self.available(CommandKey::Lsp).is_some_and(|lsp| !needs_options || uses(lsp, Placeholder::Options))
    }

    pub(super) fn profile_named(&self, wanted: Profile) -> Option<usize> {
        let named = self.file.profiles.iter().position(|(name, _)| *name == wanted.to_string());
        named.or((wanted == Profile::Default).then_some(0))
    }

    /// Whether the case's chunks are read from an object that the target writes. A program that gives no
    /// object has no chunks, which only an observation can confirm.
    pub(super) fn compiles(&self, case: &Case, expect: &Expect, project: &Project) -> bool {
        let gives_object = expect.outcome() != Outcome::CompileError && case.stop_after.is_none();
        self.available(CommandKey::Compile).is_some() && gives_object && !project.is_object()
    }

    /// An expectation of the case on internals that no command of the target shows.
    fn unobservable(&self, case: &Case, project: &Project) -> Option<&'static str> {
        let expect = &case.expect;
        let needs_inspect = self.needs_inspect_for(case)
            || expect.diagnostics.iter().flatten().any(|error| error.pass.is_some())
            || (expect.chunks.is_some() && !self.compiles(case, expect, project));
        let expects_origins = expect.nodes.as_ref().is_some_and(|it| !it.origins.is_empty());
        first([
            (expect.tree.is_some(), "trees"),
            (expect.bindings.is_some() && !self.lists_nodes_with(&["name", "local"]), "bindings"),
            (expect.nodes.is_some() && !self.lists_nodes_with(&[]), "the nodes of its trees"),
            (expects_origins && !self.lists_nodes_with(&["name", "origin"]), "origins"),
            (expect.instructions.is_some(), "instructions"),
            (expect.recomputed.is_some() || expect.counters.is_some(), "what it recomputed"),
            (expect.unspecified.is_some(), "whether a program relies on unspecified behaviour"),
            (expect.says.is_some() && case.stop_after.is_some(), "its messages without a run"),
            (expect.editor.is_some() && !self.has_server_for(case, project), "an editor's answers"),
            (
                needs_inspect && self.inspect_for(case).is_none(),
                "its internals without \
                `inspect`",
            ),
        ])
    }
}

/// Whether a mode can tell something of a case that `run` does not. A case that cites no clause may be about
/// anything.
fn is_informative(mode: Mode, case: &Case) -> bool {
    let cites = |prefixes: &[&str]| {
        case.clauses.is_empty() || case.clauses.iter().any(|id| prefixes.iter().any(|it| id.starts_with(it)))
    };
    let is_invalid = case.expect.outcome() == Outcome::CompileError;
    match mode {
        Mode::Run => true,
        Mode::Object => !is_invalid && cites(KEPT_IN_OBJECTS),
        Mode::Check => is_invalid || cites(ON_VALIDITY),
    }
}

fn first<const N: usize>(candidates: [(bool, &'static str); N]) -> Option<&'static str> {
    candidates.into_iter().find_map(|(applies, what)| applies.then_some(what))
}
