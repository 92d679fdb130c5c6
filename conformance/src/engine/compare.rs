//! Whether engines agree on one program, and the kinds of failure when they do not.

use lx_runtime::Resource;
use serde::Serialize;

use super::{Ending, Engine, Outcome, Reported, Run};

/// The runs of one program on several engines, the oracle first, and whether they agree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// Each engine's run.
    pub runs: Vec<(Engine, Run)>,
    /// Whether they agree.
    pub agreement: Agreement,
}

/// What a [`Comparison`] shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Agreement {
    /// Every engine did the same.
    Agree,
    /// Nothing, for this reason: the program met a limit, or relies on unspecified behaviour.
    Inconclusive(String),
    /// These engines failed. There is at least one.
    Differ(Vec<Difference>),
}

/// How one engine departs from the oracle.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Difference {
    /// The engine.
    pub engine: Engine,
    /// How it failed.
    pub kind: FailureKind,
}

spelled! {
    /// How an implementation fails, gravest first.
    #[non_exhaustive]
    pub enum FailureKind {
        /// It was killed by a signal.
        Signal = "signal",
        /// It failed in its own code: a panic, or a trace through its own files.
        Crash = "crash",
        /// It did not end in time.
        Hang = "hang",
        /// It wrote more than the harness keeps.
        OutputFlood = "output-flood",
        /// It rejected the program without a message.
        SilentRejection = "silent-rejection",
        /// It rejected a valid program.
        RejectsValid = "rejects-valid",
        /// It ran a program that it must reject.
        AcceptsInvalid = "accepts-invalid",
        /// It raised an error in a program that has none.
        UnexpectedError = "unexpected-error",
        /// It did not raise the program's error.
        MissingError = "missing-error",
        /// It ended with another exit code.
        WrongExit = "wrong-exit",
        /// It wrote something else.
        WrongOutput = "wrong-output",
        /// It reported another error, or not all of them.
        WrongError = "wrong-error",
        /// It reported the error at another place.
        WrongPosition = "wrong-position",
        /// Its object has other chunks.
        WrongObject = "wrong-object",
        /// Its passes, phases, warnings, trees, bindings or instructions are not those expected.
        WrongInsides = "wrong-insides",
    }
}

impl FailureKind {
    /// Whether the implementation broke down in a way that no program excuses.
    pub fn is_crash(self) -> bool {
        matches!(self, FailureKind::Signal | FailureKind::Crash)
    }
}

impl Comparison {
    /// Holds each run against the first.
    pub fn new(runs: Vec<(Engine, Run)>) -> Comparison {
        let agreement = agreement(&runs);
        Comparison { runs, agreement }
    }

    /// The run of one engine.
    pub fn run(&self, engine: &Engine) -> Option<&Run> {
        self.runs.iter().find(|(candidate, _)| candidate == engine).map(|(_, run)| run)
    }

    /// The engines that failed.
    pub fn differences(&self) -> &[Difference] {
        match &self.agreement {
            Agreement::Differ(differences) => differences,
            Agreement::Agree | Agreement::Inconclusive(_) => &[],
        }
    }
}

fn agreement(runs: &[(Engine, Run)]) -> Agreement {
    let Some((_, standard)) = runs.first() else { return Agreement::Inconclusive("nothing ran".into()) };
    let doubt = runs.iter().find_map(|(engine, run)| match run.ending {
        Ending::Exhausted(resource) if *engine == Engine::Oracle || resource == Resource::Memory => {
            Some(format!("the engine {engine} ran out of {resource}"))
        }
        _ => run.unspecified.map(|what| format!("it relies on unspecified behaviour: {what}")),
    });
    let failure = |(engine, run): &(Engine, Run)| {
        let kind = if doubt.is_some() || standard.outcome().is_none() {
            // No choice that the specification leaves open includes a crash. A target, though, may run out of
            // memory or stack where the oracle ran out of fuel.
            let excused = !engine.is_reference() && matches!(standard.ending, Ending::Exhausted(_));
            run.breakdown().filter(|kind| kind.is_crash() && !excused)
        } else {
            run.departure_from(standard, engine.is_reference())
        };
        Some(Difference { engine: engine.clone(), kind: kind? })
    };
    let differences: Vec<Difference> = runs.iter().filter_map(failure).collect();
    match doubt {
        _ if !differences.is_empty() => Agreement::Differ(differences),
        Some(reason) => Agreement::Inconclusive(reason),
        None => Agreement::Agree,
    }
}

impl Run {
    /// How this run departs from `standard`, in output, outcome and exit code. With `exactly`, standard error
    /// and the error's code and line count too.
    pub fn departure_from(&self, standard: &Run, exactly: bool) -> Option<FailureKind> {
        let exit = if let Ending::Exited(code) = standard.ending { code } else { 0 };
        if let Some(kind) = self.wrong_ending(standard.outcome()?, exit) {
            return Some(kind);
        }
        if self.stdout != standard.stdout || (exactly && self.stderr != standard.stderr) {
            return Some(FailureKind::WrongOutput);
        }
        match (&standard.ending, &self.ending) {
            (Ending::Raised(wanted), Ending::Raised(found)) if exactly => {
                wanted.missing_from(std::slice::from_ref(found))
            }
            // The oracle stops at one error, which need not be the first in the text.
            (Ending::Rejected(wanted), Ending::Rejected(found)) if exactly => {
                wanted.iter().find_map(|error| error.missing_from(found))
            }
            _ => None,
        }
    }

    /// What is wrong with this run's ending, if it should have had `outcome`, and for `ok` the code `exit`.
    pub(crate) fn wrong_ending(&self, outcome: Outcome, exit: u8) -> Option<FailureKind> {
        // From outside, `Lx.exit(65)` looks like a rejection, but for the position of an error.
        let placeless = match &self.ending {
            Ending::SilentlyRejected => true,
            Ending::Rejected(errors) => errors.is_empty(),
            Ending::Raised(error) => error.line.is_none(),
            _ => false,
        };
        if outcome == Outcome::Ok
            && (self.ending == Ending::Exited(exit) || placeless && self.status == Some(exit))
        {
            return None;
        }
        match (outcome, self.outcome()) {
            (_, None) => self.breakdown(),
            (Outcome::Ok, Some(Outcome::Ok)) => Some(FailureKind::WrongExit),
            (wanted, Some(found)) if wanted == found => None,
            (Outcome::CompileError, _) => Some(FailureKind::AcceptsInvalid),
            (_, Some(Outcome::CompileError)) => Some(FailureKind::RejectsValid),
            (Outcome::Ok, _) => Some(FailureKind::UnexpectedError),
            (Outcome::RuntimeError, _) => Some(FailureKind::MissingError),
        }
    }

    /// The failure that this run is, for any program that is known to end.
    pub(crate) fn breakdown(&self) -> Option<FailureKind> {
        match self.ending {
            Ending::Exited(_) | Ending::Rejected(_) | Ending::Raised(_) => None,
            Ending::SilentlyRejected => Some(FailureKind::SilentRejection),
            Ending::Crashed(_) => Some(FailureKind::Crash),
            Ending::Signalled(_) => Some(FailureKind::Signal),
            Ending::TimedOut | Ending::Exhausted(Resource::Fuel | Resource::Memory) => {
                Some(FailureKind::Hang)
            }
            Ending::Exhausted(Resource::Output) => Some(FailureKind::OutputFlood),
        }
    }
}

impl Reported {
    fn missing_from(&self, found: &[Reported]) -> Option<FailureKind> {
        let mut alike = found.iter().filter(|other| other.code == self.code).peekable();
        if alike.peek().is_none() {
            return Some(FailureKind::WrongError);
        }
        (!alike.any(|other| (&other.file, other.line) == (&self.file, self.line)))
            .then_some(FailureKind::WrongPosition)
    }
}
