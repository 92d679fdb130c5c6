//! Gathers what a target shows of a case.

use std::{fs, slice};

use lx_bytecode::Structure;
use lx_case::judge::{Evidence, Observation, Step, judge};
use lx_case::{Case, Engine, Failure, FailureKind, Feature, Profile, Verdict};

use super::command::Setup;
use super::configuration::Configuration;
use super::file::CommandKey;
use super::lsp::EditorSession;
use super::observation::observation;
use super::{Target, TargetError};
use crate::Reference;

impl Target {
    /// Runs a case on each engine that it allows and that can tell something. A failure that is not
    /// [known](Target::with_known_failures) is run again, to tell whether it is flaky. A failure is blamed
    /// on optional passes where it can be.
    pub fn judge(&self, case: &Case) -> Result<Verdict, TargetError> {
        let mut project = case.project();
        project.dialect = case.needed_dialect().unwrap_or(self.dialect());
        let configurations = match self.configurations_for(case, &project) {
            Ok(configurations) => configurations,
            Err(reason) => return Ok(Verdict::Unsupported(reason)),
        };
        let setup = Setup { flags: &case.flags, ..Setup::of(&configurations[0]) };
        if let Some(pass) = self.missing_pass(case, setup)? {
            return Ok(Verdict::Unsupported(format!("needs the pass {pass}")));
        }
        let judge_in = |these: &[Configuration]| {
            let mut editor = EditorSession::default();
            judge(case, project.clone(), |step| self.gather(step, these, &mut editor))
        };
        let mut verdict = judge_in(&configurations)?;
        let is_known = verdict.kind() == self.known_failures.get(&case.id).copied();
        let Verdict::Fail(failures) = &mut verdict else { return Ok(verdict) };
        let failing: Vec<Engine> = failures.iter().flat_map(|it| it.engines.clone()).collect();
        let fails = |configuration: &Configuration| failing.contains(&self.engine(configuration));

        // The first engine runs again too if it is what the others were compared with.
        let is_differential = failures.iter().any(|failure| failure.is_differential);
        let to_repeat = configurations
            .iter()
            .enumerate()
            .filter(|&(index, it)| fails(it) || index == 0 && is_differential);
        let to_repeat: Vec<Configuration> = to_repeat.map(|(_, it)| it.clone()).collect();
        let again = (!is_known).then(|| judge_in(&to_repeat)).transpose()?;
        for failure in failures {
            let repeats = |other: &Failure| (other.kind, &other.engines) == (failure.kind, &failure.engines);
            failure.flaky = again.as_ref().is_some_and(|it| !it.failures().iter().any(repeats));
            failure.since = failure.since.max(self.judged_since(case));
            let is_about_internals =
                matches!(failure.kind, FailureKind::WrongObject | FailureKind::WrongInsides)
                    || ["inspect", "plan", "ast"].contains(&failure.subject.as_str());
            let is_blamable =
                !is_about_internals && !failure.flaky && !failure.is_differential && !case.is_pinned();
            if let Some(first) = self.configuration_of(&failure.engines[0]).filter(|_| is_blamable) {
                failure.blame = self.smallest_cure(&first, |it| match configurations.contains(it) {
                    true => Ok(!fails(it)),
                    false => Ok(judge_in(slice::from_ref(it))?.kind().is_none()),
                })?;
            }
        }
        Ok(verdict)
    }

    /// [`Target::judge`], but a failure other than a crash is inconclusive if the case is so on the
    /// reference.
    pub fn judge_beside(&self, reference: &Reference, case: &Case) -> Result<Verdict, TargetError> {
        let verdict = self.judge(case)?;
        // Engines of one target that disagree, and do so again, need no oracle.
        let stands = |failure: &Failure| failure.kind.is_crash() || failure.is_differential && !failure.flaky;
        let is_excusable = verdict.kind().is_some() && !verdict.failures().iter().any(stands);
        let inconclusive =
            is_excusable.then(|| reference.judge(case)).filter(|it| matches!(it, Verdict::Inconclusive(_)));
        Ok(inconclusive.unwrap_or(verdict))
    }

    fn gather(
        &self,
        step: Step<'_>,
        configurations: &[Configuration],
        editor: &mut EditorSession,
    ) -> Result<Evidence, TargetError> {
        let Step { case, project, expect, .. } = step;
        let setup = |configuration| Setup {
            configuration,
            flags: &case.flags,
            stop_after: case.stop_after.as_deref(),
        };
        let mut evidence = Evidence::default();
        evidence.may_reject_for_size = !self.features().contains(Feature::Limits);
        evidence.may_report_loosely = !self.features().contains(Feature::ExactErrors);
        for configuration in configurations.iter().filter(|_| case.stop_after.is_none()) {
            let (engine, run) = (self.engine(configuration), self.run_once(project, setup(configuration))?);
            let messages = expect
                .says
                .as_ref()
                .filter(|_| run.observability.execution)
                .map(|_| String::from_utf8_lossy(&run.stderr).into_owned());
            evidence.messages.extend(messages.map(|text| (engine.clone(), text)));
            evidence.runs.push((engine, run));
        }
        // Each further command is likely to fail in the same way as a run that crashed or hung.
        if evidence.runs.iter().any(|(_, run)| run.outcome().is_none()) {
            return Ok(evidence);
        }

        let profile = self.profile_named(case.profile.unwrap_or(Profile::Default)).unwrap_or_default();
        let usual = &Configuration::of_profile(profile);
        let compile = self
            .available(CommandKey::Compile)
            .filter(|_| expect.chunks.is_some() && self.compiles(case, expect, project));
        let needs_inspect = case.stop_after.is_some()
            || expect.needs_inspect()
            || expect.diagnostics.is_some()
            || (expect.chunks.is_some() && compile.is_none());
        if let Some(inspect) = self.inspect_for(case).filter(|_| needs_inspect) {
            let (run, _) = self.run_tool(inspect, project, setup(usual))?;
            let observed = observation(&run, "inspect", FailureKind::WrongInsides, || {
                let mut observation: Observation = serde_json::from_slice(&run.stdout)?;
                // The object itself is the better evidence.
                observation.chunks.take_if(|_| compile.is_some());
                Ok(observation)
            });
            evidence.observations.push((self.engine(usual), observed));
        }
        self.gather_passes(step, setup(usual), &mut evidence)?;
        self.ask_editor(editor, step, setup(usual), &mut evidence)?;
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
}
