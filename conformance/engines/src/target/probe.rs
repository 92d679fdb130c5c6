//! The start-up check, which keeps a wrong set-up from showing as a thousand failed cases.

use std::fmt;
use std::time::Duration;

use lx_case::format::Expect;
use lx_case::{Case, ExitStatus, Outcome, Run, Verdict, excerpt};
use serde::{Deserialize, Serialize, Serializer};

use super::command::Setup;
use super::configuration::Configuration;
use super::escape::quoted;
use super::{Target, TargetError, folder};

/// A program that every target must get right.
struct Probe {
    source: &'static str,
    outcome: Outcome,
    stdout: &'static str,
}

const VALID: Probe = Probe { source: "println(1 + 2)\n", outcome: Outcome::Ok, stdout: "3\n" };
/// Tried only when [`VALID`] fails, to tell a fault in arithmetic from a target that runs nothing.
const TRIVIAL: Probe = Probe { source: "println(1)\n", outcome: Outcome::Ok, stdout: "1\n" };
const ERRONEOUS: [Probe; 2] = [
    Probe { source: "println(1)\nlet = )\n", outcome: Outcome::CompileError, stdout: "" },
    Probe { source: "println(1)\nlet f = nil\nf()\n", outcome: Outcome::RuntimeError, stdout: "1\n" },
];

/// The time limit of a run without the memory cap. It is short, since such a run may allocate without end.
const UNCAPPED_TIME: Duration = Duration::from_secs(2);

/// A program of the start-up probe that a target got wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ProbeFailure {
    /// What the target must do, and what it did.
    message: String,
    program: String,
    profiles: Vec<String>,
    stdout: String,
    stderr: String,
    help: Option<String>,
    #[serde(skip_serializing)]
    cause: Cause,
}

/// Where the cause of a failure may lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Cause {
    /// Nothing in a target file explains a crash, a wrong result or an error that the target misses.
    Implementation,
    /// The profile runs no valid program.
    Profile,
    /// The target file's exit code for this outcome.
    ExitCode(Outcome),
    /// The target file's pattern for this outcome.
    Pattern(Outcome),
}

impl ProbeFailure {
    /// Serializes failures with the field that reports leave out, so that they can be read back.
    pub fn serialize_whole<S: Serializer>(failures: &[ProbeFailure], to: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Whole<'a> {
            #[serde(flatten)]
            shown: &'a ProbeFailure,
            cause: Cause,
        }
        to.collect_seq(failures.iter().map(|shown| Whole { shown, cause: shown.cause }))
    }

    /// The failure as it stands on top of a report on the target `name`.
    pub fn warning(&self, name: &str) -> String {
        format!("probe: {name} {self}")
    }

    /// Why the verdicts on `cases` cannot decide a release, if the target is set up so that a whole class of
    /// cases must fail. A baseline of such failures would hide any regression among them.
    pub fn invalidates(&self, cases: &[(&Case, &Verdict)]) -> Option<String> {
        let all_fail = |outcome, depends: fn(&Expect) -> bool| {
            let class =
                cases.iter().filter(|(case, _)| case.expect.outcome() == outcome && depends(&case.expect));
            class.clone().any(|(_, verdict)| verdict.kind().is_some())
                && !class.clone().any(|(_, verdict)| **verdict == Verdict::Pass)
        };
        let has_position = |expect: &Expect| {
            expect.diagnostics.iter().flatten().any(|error| error.at.is_some())
                || expect.error.iter().any(|error| error.line.is_some())
        };
        match self.cause {
            Cause::Profile => Some(format!(
                "no valid program runs under {}: fix the profile, or take it out of the target file",
                self.profiles.join(", ")
            )),
            Cause::ExitCode(outcome) if all_fail(outcome, |_| true) => {
                Some(format!("no case of a {outcome} passes: check `exit` in the target file"))
            }
            Cause::Pattern(outcome) if all_fail(outcome, has_position) => Some(format!(
                "no case that expects the position of a {outcome} passes: check `patterns` in \
                    the target file"
            )),
            _ => None,
        }
    }
}

impl fmt::Display for ProbeFailure {
    /// A statement whose subject is the target, with the evidence indented below it.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ProbeFailure { message, program, profiles, stdout, stderr, help, .. } = self;
        write!(f, "{message}\n  program: {program:?}\n  profile: {}", profiles.join(", "))?;
        for (name, text) in [("output", stdout), ("standard error", stderr)] {
            if !text.is_empty() {
                write!(f, "\n  {name}:\n    {}", text.replace('\n', "\n    "))?;
            }
        }
        help.iter().try_for_each(|help| write!(f, "\n  help: {help}"))
    }
}

impl Target {
    /// Checks that the target can succeed, reject and fail at run time, in the ways that its file says. Any
    /// failure is an error; lxspec itself uses [`Target::probed`], which is more lenient.
    pub fn probe(&self) -> Result<(), TargetError> {
        self.clone().probed()?.probe_failures.first().map_or(Ok(()), |failure| Err(self.unfit(failure)))
    }

    /// The same target with the [failures](Target::probe_failures) of its probe. It is an error only if the
    /// target runs a valid program under none of its profiles.
    pub fn probed(self) -> Result<Target, TargetError> {
        let temporary = folder::base()?;
        if let Some(marker) =
            temporary.ancestors().map(|folder| folder.join(".lxroot")).find(|it| it.exists())
        {
            return Err(TargetError::StrayRoot(marker));
        }
        let (mut probe_failures, mut runs_a_program) = (Vec::new(), false);
        for configuration in &self.run_configurations().collect::<Vec<_>>() {
            if let Some(failure) = self.try_valid(configuration)? {
                let runs_nothing = failure.cause == Cause::Profile;
                merge(&mut probe_failures, failure);
                if runs_nothing {
                    continue;
                }
            }
            runs_a_program = true;
            for probe in &ERRONEOUS {
                if let Some(failure) =
                    self.failure(probe, configuration, &self.run_probe(probe, configuration)?)
                {
                    merge(&mut probe_failures, failure);
                }
            }
        }
        match probe_failures.first() {
            Some(failure) if !runs_a_program => Err(self.unfit(failure)),
            _ => Ok(Target { probe_failures, ..self }),
        }
    }

    /// What [`Target::probed`] found wrong.
    pub fn probe_failures(&self) -> &[ProbeFailure] {
        &self.probe_failures
    }

    fn unfit(&self, failure: &ProbeFailure) -> TargetError {
        TargetError::Unfit { program: self.program.clone(), details: failure.to_string() }
    }

    fn run_probe(&self, probe: &Probe, configuration: &Configuration) -> Result<Run, TargetError> {
        let project = self.project_of(probe.source);
        self.run_once(&project, Setup::of(configuration))
    }

    /// Runs the valid program. If that fails, it looks for a cause outside the implementation.
    fn try_valid(&self, configuration: &Configuration) -> Result<Option<ProbeFailure>, TargetError> {
        let run = self.run_probe(&VALID, configuration)?;
        let Some(failure) = self.failure(&VALID, configuration, &run) else { return Ok(None) };
        if self.problem(&TRIVIAL, &self.run_probe(&TRIVIAL, configuration)?).is_none() {
            return Ok(Some(ProbeFailure { cause: Cause::Implementation, ..failure }));
        }
        let project = self.project_of(VALID.source);
        let folder = folder::Folder::new(&project)?;
        self.check_start(&self.command(&[], &project, Setup::of(configuration), &folder)?)?;
        Ok(Some(ProbeFailure {
            help: self.advice_on_memory(configuration, &run)?,
            cause: Cause::Profile,
            ..failure
        }))
    }

    /// Runs the valid program again without the memory cap, to see whether the cap made `capped` fail.
    fn advice_on_memory(
        &self,
        configuration: &Configuration,
        capped: &Run,
    ) -> Result<Option<String>, TargetError> {
        if self.limits().memory.is_none() {
            return Ok(None);
        }
        let mut uncapped = self.clone().with_timeout(self.timeout.min(UNCAPPED_TIME));
        uncapped.file.memory_mb = 0;
        let (run, cap) = (uncapped.run_probe(&VALID, configuration)?, self.file.memory_mb);
        let finding = if self.problem(&VALID, &run).is_none() {
            format!("it runs the program without the memory cap of {cap} MiB")
        } else if run.ending != capped.ending || run.ending == ExitStatus::TimedOut {
            format!("the memory cap of {cap} MiB may be the cause")
        } else {
            return Ok(None);
        };
        Ok(Some(format!("{finding}: raise `memory_mb` in the target file, or set it to 0")))
    }

    fn failure(&self, probe: &Probe, configuration: &Configuration, run: &Run) -> Option<ProbeFailure> {
        let task = match probe.outcome {
            Outcome::Ok => "run a valid program",
            Outcome::CompileError => "reject an invalid program",
            Outcome::RuntimeError => "report a runtime error",
        };
        let (problem, cause) = self.problem(probe, run)?;
        Some(ProbeFailure {
            message: format!("does not {task}: {problem}"),
            program: probe.source.to_owned(),
            profiles: vec![self.name_of(configuration)],
            stdout: excerpt(&run.stdout),
            stderr: excerpt(&run.stderr),
            help: None,
            cause,
        })
    }

    fn problem(&self, probe: &Probe, run: &Run) -> Option<(String, Cause)> {
        let (codes, patterns) = (self.file.exit, &self.file.patterns);
        let code = match probe.outcome {
            Outcome::Ok => 0,
            Outcome::CompileError => codes.compile_error,
            Outcome::RuntimeError => codes.runtime_error,
        };
        Some(match (&run.ending, run.status) {
            (ending, _) if run.outcome().is_none() => (ending.to_string(), Cause::Implementation),
            (_, Some(status)) if status != code => {
                let cause = if status == 0 { Cause::Implementation } else { Cause::ExitCode(probe.outcome) };
                (format!("it must exit with {code}, and exited with {status}"), cause)
            }
            _ if run.stdout != probe.stdout.as_bytes() => {
                let found = quoted(&run.stdout);
                (format!("its output must be {:?}, and was {found}", probe.stdout), Cause::Implementation)
            }
            (ExitStatus::Rejected(errors), _) if errors.is_empty() && patterns.diagnostic.is_some() => (
                "the pattern `diagnostic` finds no error in what it wrote".into(),
                Cause::Pattern(probe.outcome),
            ),
            (ExitStatus::Raised(error), _) if error.line.is_none() && patterns.frame.is_some() => (
                "the pattern `frame` finds no line of main.lx in what it wrote".into(),
                Cause::Pattern(probe.outcome),
            ),
            _ => return None,
        })
    }
}

/// Adds a failure, or only its profile if another profile has the same one.
fn merge(probe_failures: &mut Vec<ProbeFailure>, new: ProbeFailure) {
    let is_same =
        |old: &ProbeFailure| old.message == new.message && old.help == new.help && old.cause == new.cause;
    match probe_failures.iter_mut().find(|old| is_same(old)) {
        Some(old) => old.profiles.extend(new.profiles),
        None => probe_failures.push(new),
    }
}
