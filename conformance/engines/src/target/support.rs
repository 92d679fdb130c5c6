//! Which cases a target can be judged on, from what its file says.

use lx_case::{Case, Features, Outcome, Profile, Project};

use super::Target;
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
        } else if !case.edits.is_empty() {
            Err("needs incremental builds after edits".into())
        } else if let Some(flag) = case.flags.iter().find(|flag| !self.file.flags.contains_key(flag)) {
            Err(format!("needs the flag {flag}"))
        } else if case.stop_after.is_some() && self.file.stop_after.is_none() {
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

    pub(super) fn profile_named(&self, wanted: Profile) -> Option<usize> {
        let named = self.file.profiles.iter().position(|(name, _)| *name == wanted.to_string());
        named.or((wanted == Profile::Default).then_some(0))
    }

    /// Whether the case's chunks are read from an object that the target writes. A program that gives no
    /// object has no chunks, which only an observation can confirm.
    pub(super) fn compiles(&self, case: &Case, project: &Project) -> bool {
        let gives_object = case.expect.outcome() != Outcome::CompileError && case.stop_after.is_none();
        self.available(CommandKey::Compile).is_some() && gives_object && !project.is_object()
    }

    /// An expectation of the case on internals that no command of the target shows.
    fn unobservable(&self, case: &Case, project: &Project) -> Option<&'static str> {
        let expect = &case.expect;
        let needs_inspect = expect.needs_inspect()
            || case.stop_after.is_some()
            || expect.diagnostics.iter().flatten().any(|error| error.pass.is_some())
            || (expect.chunks.is_some() && !self.compiles(case, project));
        first([
            (expect.tree.is_some(), "trees"),
            (expect.bindings.is_some(), "bindings"),
            (expect.instructions.is_some(), "instructions"),
            (expect.recomputed.is_some() || expect.counters.is_some(), "what it recomputed"),
            (expect.unspecified.is_some(), "whether a program relies on unspecified behaviour"),
            (expect.says.is_some() && case.stop_after.is_some(), "its messages without a run"),
            (expect.editor.is_some(), "an editor's answers"),
            (
                needs_inspect && self.available(CommandKey::Inspect).is_none(),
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
