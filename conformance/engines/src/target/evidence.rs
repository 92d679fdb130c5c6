//! Gathers what a target shows of a case.

use std::error::Error;
use std::fs;

use lx_bytecode::Structure;
use lx_case::judge::{Evidence, Observation, ObservationError, Step, judge};
use lx_case::{Case, ExitStatus, Failure, FailureKind, Feature, Profile, Project, Run, Verdict, excerpt};

use super::argument::Argument;
use super::folder::Folder;
use super::{Setup, Target, TargetError};
use crate::Reference;

impl Target {
    /// Runs a case under each profile that it allows. A failure is run again, to tell whether it is flaky.
    pub fn judge(&self, case: &Case) -> Result<Verdict, TargetError> {
        let mut project = case.project();
        project.dialect = case.needed_dialect().unwrap_or(self.dialect());
        let profiles = match self.profiles_for(case, &project) {
            Ok(profiles) => profiles,
            Err(reason) => return Ok(Verdict::Unsupported(reason)),
        };
        let judge_once = || judge(case, project.clone(), |step| self.gather(step, &profiles));
        let mut verdict = judge_once()?;
        if let Verdict::Fail(failures) = &mut verdict {
            let again = judge_once()?;
            for failure in failures {
                let repeats =
                    |other: &Failure| (other.kind, &other.engines) == (failure.kind, &failure.engines);
                failure.flaky = !again.failures().iter().any(repeats);
            }
        }
        Ok(verdict)
    }

    /// [`Target::judge`], but a failure other than a crash is inconclusive if the case is so on the
    /// reference.
    pub fn judge_beside(&self, reference: &Reference, case: &Case) -> Result<Verdict, TargetError> {
        let verdict = self.judge(case)?;
        let is_excusable = verdict.kind().is_some_and(|kind| !kind.is_crash());
        let inconclusive =
            is_excusable.then(|| reference.judge(case)).filter(|it| matches!(it, Verdict::Inconclusive(_)));
        Ok(inconclusive.unwrap_or(verdict))
    }

    fn gather(&self, step: Step<'_>, profiles: &[usize]) -> Result<Evidence, TargetError> {
        let Step { case, project, expect, .. } = step;
        let setup = |profile| Setup { profile, flags: &case.flags, stop_after: case.stop_after.as_deref() };
        let mut evidence = Evidence::default();
        evidence.may_reject_for_size = !self.features().contains(Feature::Limits);
        for &profile in profiles.iter().filter(|_| case.stop_after.is_none()) {
            let (engine, run) = (self.engine(profile), self.run_once(project, setup(profile))?);
            let messages = expect.says.as_ref().map(|_| String::from_utf8_lossy(&run.stderr).into_owned());
            evidence.messages.extend(messages.map(|text| (engine.clone(), text)));
            evidence.runs.push((engine, run));
        }
        // Each further command is likely to fail in the same way as a run that crashed or hung.
        if evidence.runs.iter().any(|(_, run)| run.outcome().is_none()) {
            return Ok(evidence);
        }

        let usual = self.profile_named(case.profile.unwrap_or(Profile::Default)).unwrap_or_default();
        let compile =
            self.file.compile.as_ref().filter(|_| expect.chunks.is_some() && self.compiles(case, project));
        let needs_inspect = case.stop_after.is_some()
            || expect.needs_inspect()
            || expect.diagnostics.is_some()
            || (expect.chunks.is_some() && compile.is_none());
        if let Some(inspect) = self.file.inspect.as_ref().filter(|_| needs_inspect) {
            let (run, _) = self.run_tool(inspect, project, setup(usual))?;
            let observed = observation(&run, "inspect", FailureKind::WrongInsides, || {
                let mut observation: Observation = serde_json::from_slice(&run.stdout)?;
                // The object itself is the better evidence.
                observation.chunks.take_if(|_| compile.is_some());
                Ok(observation)
            });
            evidence.observations.push((self.engine(usual), observed));
        }
        if let Some(compile) = compile {
            let (run, folder) = self.run_tool(compile, project, setup(usual))?;
            let observed = observation(&run, "compile", FailureKind::WrongObject, || {
                let mut observation = Observation::default();
                observation.object = Some(Structure::read(&fs::read(folder.object())?)?);
                Ok(observation)
            });
            evidence.observations.push((self.engine(usual), observed));
        }
        Ok(evidence)
    }

    /// Runs a command that does not run the program. The folder holds whatever it wrote.
    fn run_tool(
        &self,
        command: &[Argument],
        project: &Project,
        setup: Setup<'_>,
    ) -> Result<(Run, Folder), TargetError> {
        let folder = Folder::new(project)?;
        Ok((self.execute(self.command(command, project, setup, &folder)?, project, &folder)?, folder))
    }
}

/// Reads the result of a command that must succeed. If it failed in an orderly way, that is a failure of
/// `kind`.
fn observation(
    run: &Run,
    command: &'static str,
    kind: FailureKind,
    read: impl FnOnce() -> Result<Observation, Box<dyn Error>>,
) -> Result<Observation, ObservationError> {
    let error = |kind, cause| ObservationError { command, kind, cause, stderr: run.stderr.clone() };
    if run.ending != ExitStatus::Exited(0) {
        return Err(error(run.abnormal_exit().unwrap_or(kind), run.ending.to_string()));
    }
    read().map_err(|cause| {
        error(kind, format!("a result that cannot be read: {}", excerpt(cause.to_string().as_bytes())))
    })
}
