//! The verdict of one case on a target.

use std::fs;

use lx_bytecode::Structure;

use super::file::Pattern;
use super::folder::Folder;
use super::{Setup, Target, TargetError};
use crate::case::Expect;
use crate::judge::{Findings, Mismatch, Observation, Sight, check_chunks, check_run, excerpt};
use crate::{
    Case, Ending, Failure, FailureKind, Feature, Features, Outcome, Profile, Project, Reference, Run, Verdict,
};

impl Target {
    /// Runs a case under each profile that it allows. A failure is run again, to tell whether it is flaky.
    pub fn judge(&self, case: &Case) -> Result<Verdict, TargetError> {
        let project = Project { dialect: case.needed_dialect().unwrap_or(self.dialect()), ..case.project() };
        let profiles = match self.profiles_for(case, &project) {
            Ok(profiles) => profiles,
            Err(reason) => return Ok(Verdict::Unsupported(reason)),
        };
        let mut verdict = self.judge_once(case, &project, &profiles)?;
        if let Verdict::Fail(failures) = &mut verdict {
            let again = self.judge_once(case, &project, &profiles)?;
            for failure in failures {
                let repeats =
                    |other: &Failure| (other.kind, &other.engines) == (failure.kind, &failure.engines);
                failure.flaky = !again.failures().iter().any(repeats);
            }
        }
        Ok(verdict)
    }

    /// [`Target::judge`], but a case that the reference finds inconclusive is so here too, unless it shows a crash.
    pub fn judge_beside(&self, reference: &Reference, case: &Case) -> Result<Verdict, TargetError> {
        let verdict = self.judge(case)?;
        let excusable =
            verdict.kind().is_some_and(|kind| !kind.is_crash());
        let doubt =
            excusable.then(|| reference.judge(case)).filter(|it| matches!(it, Verdict::Inconclusive(_)));
        Ok(doubt.unwrap_or(verdict))
    }

    /// The profiles under which a case runs, or why it cannot.
    fn profiles_for(&self, case: &Case, project: &Project) -> Result<Vec<usize>, String> {
        let declared: Features = case.features.iter().copied().collect();
        let mut missing = declared.without(self.features());
        if missing.is_empty() {
            missing = project.features().without(self.features());
        }
        if !missing.is_empty() {
            return Err(format!("needs the feature {missing}"));
        } else if !self.offers(project.dialect) {
            return Err(format!("needs the dialect {}", project.dialect));
        } else if !case.add_passes.is_empty() {
            return Err("needs a pass to be added".into());
        } else if !case.edits.is_empty() {
            return Err("needs one compiler to live through several edits".into());
        } else if !case.add_passes.is_empty() {
            return Err("needs passes to be added to its pipeline".into());
        } else if lx_bytecode::is_object(project.source()) {
            return Err("needs a loader of the reference's objects".into());
        } else if let Some(flag) = case.flags.iter().find(|flag| !self.file.flags.contains_key(flag)) {
            return Err(format!("needs the flag {flag}"));
        } else if case.stop_after.is_some() && (self.file.stop_after.is_none() || self.file.inspect.is_none())
        {
            return Err("needs `stop_after` and `inspect`".into());
        } else if !case.is_pinned() {
            return Ok((0..self.file.profiles.len()).collect());
        }
        let wanted = case.profile.unwrap_or(Profile::Default);
        Ok(vec![self.profile_named(wanted).ok_or_else(|| format!("needs the profile {wanted}"))?])
    }

    fn profile_named(&self, wanted: Profile) -> Option<usize> {
        let named = self.file.profiles.iter().position(|(name, _)| *name == wanted.to_string());
        named.or((wanted == Profile::Default).then_some(0))
    }

    fn judge_once(&self, case: &Case, project: &Project, profiles: &[usize]) -> Result<Verdict, TargetError> {
        let expect = &case.expect;
        let setup = |profile| Setup { profile, flags: &case.flags, stop_after: case.stop_after.as_deref() };
        let mut findings = Findings::default();
        let mut standard: Option<Run> = None;
        for &profile in profiles.iter().filter(|_| case.stop_after.is_none()) {
            let run = self.run_once(project, setup(profile))?;
            if expect.or_limit
                && run.outcome() == Some(Outcome::CompileError)
                && !self.features().contains(Feature::Limits)
            {
                return Ok(findings.verdict());
            }
            match check_run(expect, project, &run, self.sight())
                .or_else(|| Mismatch::between(standard.as_ref()?, &run, false))
            {
                Some(mismatch) => findings.fail(self.engine(profile), mismatch, &run.stderr),
                None => _ = standard.get_or_insert(run),
            }
        }
        if !findings.has_failed() {
            let usual = self.profile_named(case.profile.unwrap_or(Profile::Default)).unwrap_or_default();
            self.look_inside(expect, project, setup(usual), &mut findings)?;
        }
        Ok(findings.verdict())
    }

    fn sight(&self) -> Sight {
        let patterns = &self.file.patterns;
        Sight::Text { diagnostics: patterns.diagnostic.is_some(), frames: patterns.frame.is_some() }
    }

    /// Checks what a plain run does not show, and notes what the target has no way to show.
    fn look_inside(
        &self,
        expect: &Expect,
        project: &Project,
        setup: Setup<'_>,
        findings: &mut Findings,
    ) -> Result<(), TargetError> {
        let engine = self.engine(setup.profile);
        // A program that gives no object has no chunks, which only an observation can confirm.
        let compiles =
            expect.outcome() != Outcome::CompileError && setup.stop_after.is_none() && !project.is_object();
        let compile = self.file.compile.as_ref().filter(|_| compiles);
        let wanted = setup.stop_after.is_some()
            || expect.needs_observation()
            || expect.diagnostics.is_some()
            || (expect.chunks.is_some() && compile.is_none());
        let mut observation = Observation::default();
        if let Some(inspect) = self.file.inspect.as_ref().filter(|_| wanted) {
            let folder = Folder::new(project)?;
            let run = self.execute(self.command(inspect, project, setup, &folder)?, project, &folder)?;
            match product(&run, "inspect", FailureKind::WrongInsides, || serde_json::from_slice(&run.stdout))
            {
                Ok(observed) => observation = observed,
                Err(mismatch) => findings.fail(engine.clone(), mismatch, &run.stderr),
            }
        }
        // A program that was rejected, as expected, has no object to read.
        let rejected = expect.outcome() == Outcome::CompileError;
        if let Some((compile, chunks)) = compile.zip(expect.chunks.as_ref()).filter(|_| !rejected) {
            let folder = Folder::new(project)?;
            let run = self.execute(self.command(compile, project, setup, &folder)?, project, &folder)?;
            let read = || -> Result<Structure, Box<dyn std::error::Error>> {
                Ok(Structure::read(&fs::read(folder.object())?)?)
            };
            let structure = product(&run, "compile", FailureKind::WrongObject, read);
            if let Some(mismatch) = structure.map_or_else(Some, |structure| check_chunks(chunks, &structure))
            {
                findings.fail(engine.clone(), mismatch, &run.stderr);
            }
        }
        let rest = Expect { chunks: expect.chunks.clone().filter(|_| compile.is_none()), ..expect.clone() };
        observation.check(&rest, project, setup.stop_after.is_some(), &engine, findings);
        if let Some(what) = self.unreadable(expect, &observation) {
            findings.cannot_show(what);
        }
        Ok(())
    }

    /// What `expect` asks for that neither the patterns nor an observation can give.
    fn unreadable(&self, expect: &Expect, observation: &Observation) -> Option<&'static str> {
        let has = |pattern: &Option<Pattern>, group| pattern.as_ref().is_some_and(|it| it.has_group(group));
        let patterns = &self.file.patterns;
        let errors = expect.diagnostics.iter().flatten().filter(|_| observation.diagnostics.is_none());
        let mut places = errors.clone().filter_map(|error| error.at.as_ref());
        let error = expect.error.clone().unwrap_or_default();
        [
            (expect.tree.is_some(), "trees"),
            (expect.bindings.is_some(), "bindings"),
            (expect.instructions.is_some(), "instructions"),
            (expect.recomputed.is_some() || expect.counters.is_some(), "what it recomputed"),
            (expect.editor.is_some(), "an editor's answers"),
            (errors.count() > 1 && patterns.diagnostic.is_none(), "each of several errors"),
            (
                places.any(|at| !has(&patterns.diagnostic, if at.col.is_some() { "col" } else { "line" })),
                "where an error is",
            ),
            (error.line.is_some() && !has(&patterns.frame, "line"), "where an error is"),
            (error.file.is_some() && !has(&patterns.frame, "file"), "where an error is"),
        ]
        .into_iter()
        .find_map(|(hidden, what)| hidden.then_some(what))
    }
}

/// What a command that must succeed has made.
fn product<T, E: std::fmt::Display>(
    run: &Run,
    command: &'static str,
    kind: FailureKind,
    read: impl FnOnce() -> Result<T, E>,
) -> Result<T, Mismatch> {
    if run.ending != Ending::Exited(0) {
        return Err(Mismatch::new(run.breakdown().unwrap_or(kind), command, "ok", &run.ending));
    }
    read().map_err(|cause| {
        Mismatch::new(kind, command, "a result that can be read", excerpt(cause.to_string().as_bytes()))
    })
}
