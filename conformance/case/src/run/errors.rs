//! Compares the errors that an engine reported with those that it should have reported.

use lx_syntax::Code;

use super::{ExitStatus, FailureKind, Reported, Run};
use crate::project::may_be_same_file;

/// What a run would show if it happened. A target lists only what its patterns can read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Observability {
    /// Each compile error.
    pub diagnostics: bool,
    /// The position of a runtime error.
    pub frames: bool,
    /// What a valid program does. An engine that only checks a program does not show that.
    pub execution: bool,
}

impl Observability {
    pub(crate) const FULL: Observability = Observability { diagnostics: true, frames: true, execution: true };
}

/// One way in which reported errors are wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Discrepancy {
    /// An error has another code, or comes from another pass.
    Code(Category),
    /// An error has another position, or none.
    Position(Category),
    /// The right errors come in another order.
    Order,
    /// There are too many errors.
    Surplus,
    /// There are too few errors.
    Missing,
}

/// The table of the specification that gives an error its code and its position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Category {
    Syntax,
    Name,
    /// A misplaced jump, import or stage.
    Placement,
    Runtime,
    /// An error that is not about the language itself, such as a mod's.
    Other,
}

impl Category {
    pub(crate) fn of(error: &Reported) -> Category {
        use Code::*;
        match error.known_code() {
            Some(
                InvalidEncoding
                | UnexpectedCharacter
                | UnterminatedString
                | UnexpectedToken
                | InvalidAssignmentTarget
                | EnumValueNotInteger
                | DuplicateEnumName
                | DuplicateEnumValue
                | ArrowNeedsCall
                | InvalidStageSize
                | LimitExceeded,
            ) => Category::Syntax,
            Some(
                UndefinedName | AssignToUndeclared | AssignToBuiltin | DuplicateDeclaration
                | DuplicateParameter | OwnInitializer | DiscardUse | UseBeforeDeclaration | UseBeforeGroupEnd,
            ) => Category::Name,
            Some(
                ReturnOutsideFunction
                | JumpOutsideLoop
                | JumpNotLast
                | ImportNotFound
                | ImportCycle
                | JumpCrossesPredicate
                | MissingPredicate
                | UnexpectedStageSize,
            ) => Category::Placement,
            _ => Category::Other,
        }
    }
}

/// Whether an engine's name for a file, the second argument, means the module that the first names.
pub(crate) type SameFile<'a> = &'a dyn Fn(&str, &str) -> bool;

impl Discrepancy {
    pub(crate) fn kind(self) -> FailureKind {
        match self {
            Discrepancy::Position(_) | Discrepancy::Order => FailureKind::WrongPosition,
            Discrepancy::Code(_) | Discrepancy::Surplus | Discrepancy::Missing => FailureKind::WrongError,
        }
    }
}

impl Reported {
    /// Whether the two agree in every part that both state.
    pub fn may_be(&self, other: &Reported) -> bool {
        self.discrepancy(other, Category::Other, &may_be_same_file).is_none()
    }

    /// How `found` differs from this error, in what both of them state.
    pub(crate) fn discrepancy(
        &self,
        found: &Reported,
        category: Category,
        same_file: SameFile<'_>,
    ) -> Option<Discrepancy> {
        fn differ<T: PartialEq>(expected: &Option<T>, found: &Option<T>) -> bool {
            expected.is_some() && found.is_some() && expected != found
        }
        let other_file = self.file.as_ref().zip(found.file.as_ref()).is_some_and(|(a, b)| !same_file(a, b));
        if differ(&self.code, &found.code) || differ(&self.pass, &found.pass) {
            Some(Discrepancy::Code(category))
        } else if other_file || differ(&self.line, &found.line) || differ(&self.col, &found.col) {
            Some(Discrepancy::Position(category))
        } else {
            None
        }
    }
}

impl Run {
    /// How the errors of this run differ from those of `expected`, as far as the run shows them. The first
    /// discrepancy gives the kind of the failure.
    pub(crate) fn error_discrepancies(
        &self,
        expected: &ExitStatus,
        same_file: SameFile<'_>,
    ) -> Vec<Discrepancy> {
        match (expected, &self.ending) {
            (ExitStatus::Raised(expected), ExitStatus::Raised(found)) => {
                let unplaced = expected.line.is_some() && found.line.is_none() && self.observability.frames;
                let discrepancy = expected.discrepancy(found, Category::Runtime, same_file);
                Vec::from_iter(discrepancy.or(unplaced.then_some(Discrepancy::Position(Category::Runtime))))
            }
            (ExitStatus::Rejected(expected), ExitStatus::Rejected(found))
                if self.observability.diagnostics =>
            {
                match (&expected[..], &found[..]) {
                    // The program was rejected, so a message that the pattern cannot read is its one error.
                    ([only], []) => {
                        Vec::from_iter(only.line.map(|_| Discrepancy::Position(Category::of(only))))
                    }
                    _ => list_discrepancies(expected, found, same_file),
                }
            }
            _ => Vec::new(),
        }
    }
}

/// How a complete list of diagnostics differs from the expected one. The first discrepancy gives the kind of
/// the failure.
pub(crate) fn list_discrepancies(
    expected: &[Reported],
    found: &[Reported],
    same_file: SameFile<'_>,
) -> Vec<Discrepancy> {
    let compare = |expected: &Reported, found: &Reported| {
        expected.discrepancy(found, Category::of(expected), same_file)
    };
    let mut rest = found.iter();
    let unmatched = expected.iter().find(|expected| !rest.any(|found| compare(expected, found).is_none()));
    match unmatched {
        None if found.len() == expected.len() => Vec::new(),
        None => vec![Discrepancy::Surplus],
        Some(_) if found.len() < expected.len() => vec![Discrepancy::Missing],
        Some(unmatched) if found.len() > expected.len() => {
            let nearest =
                found.iter().filter_map(|found| compare(unmatched, found)).max_by_key(|it| it.kind());
            nearest.into_iter().chain([Discrepancy::Surplus]).collect()
        }
        Some(_) => {
            let is_found = |expected| found.iter().any(|found| compare(expected, found).is_none());
            let is_wanted = |found| expected.iter().any(|expected| compare(expected, found).is_none());
            if expected.iter().all(is_found) && found.iter().all(is_wanted) {
                return vec![Discrepancy::Order];
            }
            let mut all: Vec<_> = expected.iter().zip(found).filter_map(|(a, b)| compare(a, b)).collect();
            all.sort_by_key(|discrepancy| discrepancy.kind());
            all
        }
    }
}
