//! The verdict of one case on a target.

use std::fs;

use lx_bytecode::Structure;
use lx_syntax::Code;

use super::folder::Folder;
use super::{Setup, Target, TargetError};
use crate::case::Expect;
use crate::judge::{
    Findings, Mismatch, Observation, check_chunks, check_report, check_run, excerpt, unobserved,
};
use crate::{
    Case, Ending, Failure, FailureKind, Feature, Outcome, Profile, Project, Reference, Reported, Run, Verdict,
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
        let excusable = verdict.kind().is_some_and(|kind| !kind.is_crash());
        let doubt =
            excusable.then(|| reference.judge(case)).filter(|it| matches!(it, Verdict::Inconclusive(_)));
        Ok(doubt.unwrap_or(verdict))
    }

    fn judge_once(&self, case: &Case, project: &Project, profiles: &[usize]) -> Result<Verdict, TargetError> {
        let expect = &case.expect;
        let setup = |profile| Setup { profile, flags: &case.flags, stop_after: case.stop_after.as_deref() };
        let mut findings = Findings::new(case);
        let mut standard: Option<Run> = None;
        let mut unobserved_in_runs = None;
        let mut met_limit = false;
        for &profile in profiles.iter().filter(|_| case.stop_after.is_none()) {
            let (engine, run) = (self.engine(profile), self.run_once(project, setup(profile))?);
            if expect.or_limit && self.may_have_met_limit(&run) {
                met_limit = true;
                continue;
            }
            match check_run(expect, project, &run)
                .or_else(|| check_report(expect, &String::from_utf8_lossy(&run.stderr)))
                .or_else(|| Mismatch::between(standard.as_ref()?, &run, &engine))
            {
                Some(mismatch) => findings.fail(engine, mismatch, &run.stderr),
                None => {
                    findings.cannot_show(
                        is_ambiguous_exit(expect, &run).then_some("an exit apart from an error"),
                    );
                    unobserved_in_runs =
                        unobserved_in_runs.or(unobserved(expect, findings.cited, project, &run.ending));
                    standard.get_or_insert(run);
                }
            }
        }
        if !findings.has_failed() && !met_limit {
            let usual = self.profile_named(case.profile.unwrap_or(Profile::Default)).unwrap_or_default();
            let observation = self.look_inside(case, project, setup(usual), &mut findings)?;
            // What `inspect` has listed need not show in standard error as well.
            if observation.diagnostics.is_none() || expect.diagnostics.is_none() {
                findings.cannot_show(unobserved_in_runs);
            }
        }
        Ok(findings.verdict())
    }

    /// Whether the run is an orderly rejection by a target that may reject a program for its size.
    fn may_have_met_limit(&self, run: &Run) -> bool {
        let Ending::Rejected(errors) = &run.ending else { return false };
        let names_limit =
            |error: &Reported| error.code.is_none() || error.known_code() == Some(Code::LimitExceeded);
        !self.features().contains(Feature::Limits)
            && run.stdout.is_empty()
            && (errors.is_empty() || errors.iter().any(names_limit))
    }

    /// Checks what a plain run does not show, and notes what the target has no way to show.
    fn look_inside(
        &self,
        case: &Case,
        project: &Project,
        setup: Setup<'_>,
        findings: &mut Findings<'_>,
    ) -> Result<Observation, TargetError> {
        let (engine, expect) = (self.engine(setup.profile), &case.expect);
        let compile = self.file.compile.as_ref().filter(|_| self.compiles(case, project));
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
        if let Some((compile, chunks)) = compile.zip(expect.chunks.as_ref()) {
            let folder = Folder::new(project)?;
            let run = self.execute(self.command(compile, project, setup, &folder)?, project, &folder)?;
            let read = || -> Result<Structure, Box<dyn std::error::Error>> {
                Ok(Structure::read(&fs::read(folder.object())?)?)
            };
            let structure = product(&run, "compile", FailureKind::WrongObject, read);
            if findings.cited.needs_ref_chunks() && structure.as_ref().is_ok_and(|it| !it.is_positional()) {
                findings.cannot_show("REF chunks, in a layout that is not positional");
            }
            if let Some(mismatch) = structure.map_or_else(Some, |structure| check_chunks(chunks, &structure))
            {
                findings.fail(engine.clone(), mismatch, &run.stderr);
            }
        }
        let rest = Expect { chunks: expect.chunks.clone().filter(|_| compile.is_none()), ..expect.clone() };
        observation.check(&rest, project, setup.stop_after.is_some(), &engine, findings);
        Ok(observation)
    }
}

/// Whether a run that exited with the expected code may have done so because of an error: the code is that of an
/// error, and the run wrote a message that the case does not account for and no pattern can place.
fn is_ambiguous_exit(expect: &Expect, run: &Run) -> bool {
    let is_readable = match run.ending {
        Ending::Rejected(_) => run.observability.diagnostics,
        Ending::Raised(_) => run.observability.frames,
        _ => true,
    };
    expect.outcome() == Outcome::Ok && expect.stderr.is_none() && !is_readable && !run.stderr.is_empty()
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
