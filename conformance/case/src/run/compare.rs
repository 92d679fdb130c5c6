//! Compares the runs of one program on several engines with the oracle's run.

use lx_runtime::Resource;
use lx_syntax::Code;
use serde::Serialize;

use super::{Category, Engine, ExitStatus, FailureKind, Reported, Run};
use crate::project::may_be_same_file;
use crate::{Feature, Outcome};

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
    /// The runs cannot be compared, for this reason: the program met a limit, or relies on unspecified
    /// behaviour.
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

impl Comparison {
    /// Compares each run with the first.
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
    let Some((_, expected_run)) = runs.first() else { return Agreement::Inconclusive("nothing ran".into()) };
    let inconclusive = runs.iter().find_map(|(engine, run)| match run.ending {
        ExitStatus::Exhausted(resource) if *engine == Engine::Oracle || resource == Resource::Memory => {
            Some(format!("the engine {engine} ran out of {resource}"))
        }
        _ => run.unspecified.map(|what| format!("it relies on unspecified behaviour: {what}")),
    });
    let failure = |(engine, run): &(Engine, Run)| {
        let kind = if inconclusive.is_some() || expected_run.outcome().is_none() {
            // No choice that the specification leaves open includes a crash. A target, though, may run out of
            // memory or stack where the oracle ran out of fuel.
            let exhausted = !engine.is_reference() && matches!(expected_run.ending, ExitStatus::Exhausted(_));
            let exits_alike = run.status.is_some_and(|code| expected_run.ending == ExitStatus::Exited(code));
            run.abnormal_exit().filter(|kind| kind.is_crash() && !exhausted && !exits_alike)
        } else if engine.is_reference() {
            run.departure_from(expected_run, true)
        } else {
            run.departure_from(expected_run, false).or_else(|| run.misreport(expected_run))
        };
        Some(Difference { engine: engine.clone(), kind: kind? })
    };
    let differences: Vec<Difference> = runs.iter().filter_map(failure).collect();
    match inconclusive {
        _ if !differences.is_empty() => Agreement::Differ(differences),
        Some(reason) => Agreement::Inconclusive(reason),
        None => Agreement::Agree,
    }
}

impl Run {
    /// How this run departs from `expected_run`, in output, outcome and exit code. With `exactly`, standard
    /// error and the errors' codes and positions count too.
    pub fn departure_from(&self, expected_run: &Run, exactly: bool) -> Option<FailureKind> {
        let exit = if let ExitStatus::Exited(code) = expected_run.ending { code } else { 0 };
        if let Some(kind) = self.wrong_exit_status(expected_run.outcome()?, exit) {
            return Some(kind);
        }
        let prints_otherwise =
            self.stdout != expected_run.stdout || (exactly && self.stderr != expected_run.stderr);
        if prints_otherwise && self.observability.execution {
            return Some(FailureKind::WrongOutput);
        }
        let errors = self.error_discrepancies(&expected_run.ending, &may_be_same_file);
        errors.first().filter(|_| exactly).map(|discrepancy| discrepancy.kind())
    }

    /// How a target's standard error departs from the oracle's run, in what the specification fixes.
    fn misreport(&self, oracle: &Run) -> Option<FailureKind> {
        // The target's own messages may surround what the program wrote.
        let is_comparable = self.observability.execution && oracle.status.is_none();
        if is_comparable && memchr::memmem::find(&self.stderr, &oracle.stderr).is_none() {
            return Some(FailureKind::WrongOutput);
        }
        let (expected, found) = match (&oracle.ending, &self.ending) {
            (ExitStatus::Rejected(expected), ExitStatus::Rejected(found)) => {
                let found = &without_optional_errors(found, &oracle.optional_errors, expected.len());
                let (expected, found) = match self.features.contains(Feature::ExactErrors) {
                    true => comparable_errors(expected, found),
                    false => loosely_comparable_errors(expected, found),
                };
                (ExitStatus::Rejected(expected), ExitStatus::Rejected(found))
            }
            (expected, found) => (expected.clone(), found.clone()),
        };
        let shown = Run { observability: self.observability, ..Run::new(found) };
        shown.error_discrepancies(&expected, &may_be_same_file).first().map(|discrepancy| discrepancy.kind())
    }

    /// What is wrong with this run's exit status, if it should have had `outcome`, and for `ok` the code
    /// `exit`.
    pub(crate) fn wrong_exit_status(&self, outcome: Outcome, exit: u8) -> Option<FailureKind> {
        let only_accepts = !self.observability.execution && outcome != Outcome::CompileError;
        let (outcome, exit) = if only_accepts { (Outcome::Ok, 0) } else { (outcome, exit) };
        // From outside, `Lx.exit(65)` looks like a rejection without a position, and `Lx.exit(139)` like a
        // signal.
        let placeless = match &self.ending {
            ExitStatus::SilentlyRejected | ExitStatus::Signalled(_) => true,
            ExitStatus::Rejected(errors) => errors.is_empty(),
            ExitStatus::Raised(error) => error.line.is_none(),
            _ => false,
        };
        if outcome == Outcome::Ok
            && (self.ending == ExitStatus::Exited(exit) || placeless && self.status == Some(exit))
        {
            return None;
        }
        match (outcome, self.outcome()) {
            (_, None) => self.abnormal_exit(),
            (Outcome::Ok, Some(Outcome::Ok)) => Some(FailureKind::WrongExit),
            (expected, Some(found)) if expected == found => None,
            (Outcome::CompileError, _) => Some(FailureKind::AcceptsInvalid),
            (_, Some(Outcome::CompileError)) => Some(FailureKind::RejectsValid),
            (Outcome::Ok, _) => Some(FailureKind::UnexpectedError),
            (Outcome::RuntimeError, _) => Some(FailureKind::MissingError),
        }
    }

    /// The kind of failure, if the run ended in a way that is wrong for any program that terminates.
    pub fn abnormal_exit(&self) -> Option<FailureKind> {
        match self.ending {
            ExitStatus::Exited(_) | ExitStatus::Rejected(_) | ExitStatus::Raised(_) => None,
            ExitStatus::SilentlyRejected => Some(FailureKind::SilentRejection),
            ExitStatus::Crashed(_) => Some(FailureKind::Crash),
            ExitStatus::Signalled(_) => Some(FailureKind::Signal),
            ExitStatus::TimedOut | ExitStatus::Exhausted(Resource::Fuel | Resource::Memory) => {
                Some(FailureKind::Hang)
            }
            ExitStatus::Exhausted(Resource::Output) => Some(FailureKind::OutputFlood),
        }
    }
}

/// A target's errors without those that are `optional`. At least `required` stay, since an error that has no
/// code and no column may match both an optional error and a required one.
fn without_optional_errors(found: &[Reported], optional: &[Reported], required: usize) -> Vec<Reported> {
    let mut found = found.to_vec();
    for error in optional {
        if let Some(at) = found.iter().rposition(|it| error.may_be(it)).filter(|_| found.len() > required) {
            found.remove(at);
        }
    }
    found
}

/// The parts of the oracle's errors and of a target's that must be equal.
///
/// The errors of names, jumps and imports are fixed completely. Where a parser goes on after a syntax error
/// is not, so only the first counts, with any later error that `diagnostics.all.syntax-first` forbids.
fn comparable_errors(expected: &[Reported], found: &[Reported]) -> (Vec<Reported>, Vec<Reported>) {
    let Some(first) = expected.iter().find(|error| !is_semantic(error)) else {
        return (expected.to_vec(), found.to_vec());
    };
    if first.known_code() == Some(Code::LimitExceeded) {
        // Each implementation has limits of its own, and may place the error anywhere.
        return Default::default();
    }
    // `arrow-needs-call` may come alone or with other errors (`unspecified.arrow.errors`).
    let is_arrow = |error: &Reported| error.known_code() == Some(Code::ArrowNeedsCall);
    if is_arrow(first) {
        let same = found.iter().find(|it| first.may_be(it));
        return (vec![first.clone()], same.or(found.first()).into_iter().cloned().collect());
    }
    let own_first = found.iter().find(|it| may_share_file(first, it) && !is_arrow(it)).or(found.first());
    let forbidden = found.iter().filter(|error| is_semantic(error) && Some(*error) != own_first);
    // The oracle may have blamed a string for a later syntax error, which a target need not do
    // (`diagnostics.repair.string`).
    let is_unrepaired = |own: &&Reported| {
        let is_other = own.known_code().is_some_and(|code: Code| code != Code::UnterminatedString);
        first.known_code() == Some(Code::UnterminatedString)
            && is_other
            && !is_semantic(own)
            && own.line >= first.line
    };
    let first = own_first.filter(is_unrepaired).unwrap_or(first);
    (vec![first.clone()], own_first.into_iter().chain(forbidden).cloned().collect())
}

/// Like [`comparable_errors`], for a target without the feature `exact-errors`. It has to report each error,
/// but may do so in any order, among others, and away from the positions of `diagnostics.place.exact`.
fn loosely_comparable_errors(expected: &[Reported], found: &[Reported]) -> (Vec<Reported>, Vec<Reported>) {
    use Code::{DuplicateDeclaration, DuplicateEnumValue, ImportCycle, UnterminatedString};
    let (mut expected, found) = comparable_errors(expected, found);
    for error in &mut expected {
        // The code does not tell whether a duplicate is a hoisted function, so every duplicate is treated so.
        if let Some(DuplicateDeclaration | DuplicateEnumValue | ImportCycle | UnterminatedString) =
            error.known_code()
        {
            (error.file, error.line, error.col) = (None, None, None);
        }
    }
    let counterparts: Option<Vec<Reported>> =
        expected.iter().map(|error| found.iter().find(|it| error.may_be(it)).cloned()).collect();
    // `diagnostics.all.syntax-first` still applies within the module that has the syntax error.
    let is_forbidden = |error: &Reported| {
        is_semantic(error) && expected.iter().any(|it| !is_semantic(it) && may_share_file(it, error))
    };
    let is_right = !found.iter().any(is_forbidden);
    (expected, counterparts.filter(|_| is_right).unwrap_or(found))
}

/// Whether an error is one of names, jumps or imports.
fn is_semantic(error: &Reported) -> bool {
    matches!(Category::of(error), Category::Name | Category::Placement)
}

fn may_share_file(a: &Reported, b: &Reported) -> bool {
    a.file.as_ref().zip(b.file.as_ref()).is_none_or(|(a, b)| may_be_same_file(a, b))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_arrow_without_a_call_may_come_with_other_errors_but_replaces_none() {
        let error = |line, code: Code| Reported::at("main.lx", line, Some(0)).with_code(code);
        let agrees = |expected: &Reported, found: &[&Reported]| {
            let found: Vec<Reported> = found.iter().copied().cloned().collect();
            let (expected, found) = comparable_errors(std::slice::from_ref(expected), &found);
            expected == found
        };
        let name = error(1, Code::UndefinedName);
        let arrow = error(2, Code::ArrowNeedsCall);
        let token = error(3, Code::UnexpectedToken);
        assert!(agrees(&arrow, &[&name, &arrow]));
        assert!(!agrees(&arrow, &[&name]));
        assert!(agrees(&token, &[&arrow, &token]));
        assert!(!agrees(&token, &[&arrow]));
    }

    #[test]
    fn a_string_that_took_in_a_line_end_may_be_reported_as_a_later_syntax_error() {
        let error = |line, code: Code| Reported::at("main.lx", line, Some(0)).with_code(code);
        let agrees = |found| {
            let (expected, found) = comparable_errors(&[error(2, Code::UnterminatedString)], &[found]);
            expected == found
        };
        assert!(agrees(error(3, Code::UnexpectedToken)));
        assert!(!agrees(error(1, Code::UnexpectedToken)));
        assert!(!agrees(error(3, Code::UndefinedName)));
        assert!(!agrees(error(3, Code::UnterminatedString)));
    }
}
