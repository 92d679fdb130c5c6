//! Engines, and the result of running a program on one.

mod compare;
mod errors;
mod failure_kind;

use std::fmt;
use std::sync::Arc;

use lx_compiler::Profile;
use lx_runtime::{Resource, Trap};
use lx_syntax::Diagnostic;
use serde::de::{DeserializeOwned, IntoDeserializer, value};
use serde::{Deserialize, Serialize};

pub use self::compare::{Agreement, Comparison, Difference};
pub use self::errors::Observability;
pub(crate) use self::errors::{Category, Discrepancy, list_discrepancies};
pub use self::failure_kind::{FailureKind, Severity};
use crate::format::LoadError;
use crate::{Features, Outcome};

/// One way of running a program.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// The interpreter that evaluates the parse tree directly.
    Oracle,
    /// The VM, on code compiled under a profile.
    Vm(Profile),
    /// The VM, on code compiled without ANF.
    NoAnf,
    /// The VM, on an object that was written and read back.
    Object,
    /// The VM, in the compat dialect. It runs the cases that must hold in both.
    Compat,
    /// One profile of an external target, named `target/profile`.
    Target(Arc<str>),
}

impl Engine {
    /// Whether it is part of the reference, and runs in this process.
    pub fn is_reference(&self) -> bool {
        !matches!(self, Engine::Target(_))
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Engine::Oracle => "oracle",
            Engine::Vm(profile) => return f.pad(&profile.to_string()),
            Engine::NoAnf => "no-anf",
            Engine::Object => "object",
            Engine::Compat => "compat",
            Engine::Target(name) => name,
        })
    }
}

impl Serialize for Engine {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Engine {
    fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Engine, D::Error> {
        let name = String::deserialize(from)?;
        let others = [Engine::Oracle, Engine::NoAnf, Engine::Object, Engine::Compat];
        let mut of_reference = Profile::ALL.map(Engine::Vm).into_iter().chain(others);
        Ok(of_reference.find(|it| it.to_string() == name).unwrap_or_else(|| Engine::Target(name.into())))
    }
}

/// What one engine did with one program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// How it ended.
    pub ending: ExitStatus,
    /// Standard output.
    pub stdout: Vec<u8>,
    /// Standard error. That of an external target includes its own messages.
    pub stderr: Vec<u8>,
    /// The exit code of an external target.
    pub status: Option<u8>,
    /// Behaviour that it relied on and that the specification leaves open. Only the reference can tell.
    pub unspecified: Option<&'static str>,
    /// What it can show.
    pub observability: Observability,
    /// The features that its engine has.
    pub features: Features,
    /// The optional features that it relied on and that no source text shows. Only the oracle can tell.
    pub relies_on: Features,
    /// The compile errors that another engine may report besides those of `ending`, because they follow from
    /// a habit. Only the oracle can tell.
    pub optional_errors: Vec<Reported>,
}

impl Run {
    /// A run that wrote nothing.
    pub fn new(ending: ExitStatus) -> Run {
        Run {
            ending,
            stdout: Vec::new(),
            stderr: Vec::new(),
            status: None,
            unspecified: None,
            observability: Observability::FULL,
            features: Features::all(),
            relies_on: Features::default(),
            optional_errors: Vec::new(),
        }
    }

    /// The outcome, unless it ended in a way that the specification does not allow.
    pub fn outcome(&self) -> Option<Outcome> {
        match self.ending {
            ExitStatus::Exited(_) => Some(Outcome::Ok),
            ExitStatus::Rejected(_) => Some(Outcome::CompileError),
            ExitStatus::Raised(_) => Some(Outcome::RuntimeError),
            _ => None,
        }
    }
}

/// How a [`Run`] ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExitStatus {
    /// It ran to its end or called `Lx.exit`, with this code.
    Exited(u8),
    /// It was rejected, with these errors. A target's are those that its pattern finds.
    Rejected(Vec<Reported>),
    /// It raised an error that nothing caught.
    Raised(Reported),
    /// The target gave the exit code of a rejection, and said nothing.
    SilentlyRejected,
    /// The implementation itself failed, in these words: a panic, a damaged object, a trace through its own
    /// files.
    Crashed(String),
    /// The target was killed by this signal, or its wrapper script exited with the code for that.
    Signalled(i32),
    /// The target passed its time limit.
    TimedOut,
    /// The run used up its fuel, its memory or its room for output.
    Exhausted(Resource),
}

impl fmt::Display for ExitStatus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ExitStatus::Exited(0) => f.write_str("ok"),
            ExitStatus::Exited(code) => write!(f, "exit code {code}"),
            ExitStatus::Rejected(errors) => {
                f.write_str("compile error")?;
                errors
                    .iter()
                    .enumerate()
                    .try_for_each(|(index, it)| write!(f, "{} {it}", if index > 0 { "," } else { ":" }))
            }
            ExitStatus::Raised(error) if *error == Reported::default() => f.write_str("runtime error"),
            ExitStatus::Raised(error) => write!(f, "runtime error: {error}"),
            ExitStatus::SilentlyRejected => f.write_str("rejection without a message"),
            ExitStatus::Crashed(cause) => write!(f, "crash: {cause}"),
            ExitStatus::Signalled(signal) => match signal_hook::low_level::signal_name(*signal) {
                Some(name) => write!(f, "killed by {name}"),
                None => write!(f, "killed by signal {signal}"),
            },
            ExitStatus::TimedOut => f.write_str("no end within the time limit"),
            ExitStatus::Exhausted(resource) => write!(f, "out of {resource}"),
        }
    }
}

/// One error, with as many of its parts as the engine reported. Its wording is never compared, so it is not
/// kept.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[non_exhaustive]
pub struct Reported {
    /// Its code, which from a target may be none of ours.
    pub code: Option<String>,
    /// The pass that reported it.
    pub pass: Option<String>,
    /// Its module.
    pub file: Option<String>,
    /// Its line, from 1.
    pub line: Option<u32>,
    /// Its column, from 0.
    pub col: Option<u32>,
}

impl Reported {
    /// An error of which only the position is known.
    pub fn at(file: &str, line: u32, col: Option<u32>) -> Reported {
        Reported { file: Some(file.to_owned()), line: Some(line), col, ..Reported::default() }
    }

    /// The same error with a code.
    pub fn with_code(self, code: impl ToString) -> Reported {
        Reported { code: Some(code.to_string()), ..self }
    }

    /// The code as a value of `Code` or `ErrorCode`.
    pub(crate) fn known_code<T: DeserializeOwned>(&self) -> Option<T> {
        T::deserialize(IntoDeserializer::<value::Error>::into_deserializer(self.code.as_deref()?)).ok()
    }
}

impl fmt::Display for Reported {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let numbers = [self.line, self.col].into_iter().flatten().map(|number| number.to_string());
        let place = self.file.iter().cloned().chain(numbers).collect::<Vec<_>>().join(":");
        let words = [
            self.code.clone(),
            self.pass.as_ref().map(|pass| format!("from {pass}")),
            (!place.is_empty()).then(|| format!("at {place}")),
        ];
        f.write_str(&words.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }
}

impl From<lx_runtime::Termination> for ExitStatus {
    fn from(termination: lx_runtime::Termination) -> ExitStatus {
        match termination {
            lx_runtime::Termination::Finished => ExitStatus::Exited(0),
            lx_runtime::Termination::Trapped(Trap::Exit(code)) => ExitStatus::Exited(code),
            lx_runtime::Termination::Trapped(Trap::Exhausted(resource)) => ExitStatus::Exhausted(resource),
            lx_runtime::Termination::Trapped(Trap::Error(error)) => {
                let place = error.place().map(|frame| Reported::at(&frame.file, frame.line, None));
                ExitStatus::Raised(place.unwrap_or_default().with_code(error.code))
            }
        }
    }
}

impl From<&Diagnostic> for Reported {
    fn from(diagnostic: &Diagnostic) -> Reported {
        let Diagnostic { code, pass, file, position, .. } = diagnostic;
        let error = Reported::at(file, position.line, Some(position.col)).with_code(code);
        Reported { pass: Some(pass.clone()), ..error }
    }
}

impl From<LoadError> for Reported {
    fn from(error: LoadError) -> Reported {
        Reported::default().with_code(error)
    }
}
