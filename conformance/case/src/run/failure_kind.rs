//! The kinds of failure that an implementation can have.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How an implementation fails, most severe first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum FailureKind {
    /// It was killed by a signal.
    Signal,
    /// It failed in its own code: a panic, or a trace through its own files.
    Crash,
    /// It did not end in time.
    Hang,
    /// It wrote more than the harness keeps.
    OutputFlood,
    /// It rejected the program without a message.
    SilentRejection,
    /// It rejected a valid program.
    RejectsValid,
    /// It ran a program that it must reject.
    AcceptsInvalid,
    /// It raised an error in a program that has none.
    UnexpectedError,
    /// It did not raise the program's error.
    MissingError,
    /// It ended with another exit code.
    WrongExit,
    /// It wrote something else.
    WrongOutput,
    /// It reported another error, too few errors or too many.
    WrongError,
    /// It reported the error at another position.
    WrongPosition,
    /// Its object has other chunks.
    WrongObject,
    /// Its passes, phases, warnings, trees, bindings or instructions are not those expected.
    WrongInsides,
}

named_variants!(FailureKind);

/// How much a failure matters to a user of the implementation, worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Severity {
    /// A signal, which is usually a memory error.
    Signal,
    /// A crash, a hang or endless output.
    Crash,
    /// A wrong result, with no sign that anything is wrong.
    WrongResult,
    /// An error where there should be none, or not the right one.
    WrongError,
    /// Internals that are not as specified.
    Internals,
    /// The right error at a wrong position.
    Position,
}

impl FailureKind {
    /// How much it matters.
    pub fn severity(self) -> Severity {
        use FailureKind::*;
        match self {
            Signal => Severity::Signal,
            Crash | Hang | OutputFlood => Severity::Crash,
            WrongOutput | WrongExit | MissingError | AcceptsInvalid => Severity::WrongResult,
            SilentRejection | RejectsValid | UnexpectedError | WrongError => Severity::WrongError,
            WrongObject | WrongInsides => Severity::Internals,
            WrongPosition => Severity::Position,
        }
    }

    /// Whether the implementation crashed, which is a failure even for a program with unspecified behaviour.
    pub fn is_crash(self) -> bool {
        matches!(self, FailureKind::Signal | FailureKind::Crash)
    }

    /// Whether the program was treated rightly, and only the report of its errors is wrong.
    pub fn is_misreport(self) -> bool {
        matches!(self, FailureKind::WrongError | FailureKind::WrongPosition)
    }
}
