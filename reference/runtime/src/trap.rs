//! Traps, which stop evaluation early, and the outcome of a run.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// The file that stack traces name for the prelude.
pub const PRELUDE_FILE: &str = "<prelude>";

/// Why evaluation stopped. Only an error can be caught.
#[derive(Clone, Debug, PartialEq)]
pub enum Trap {
    /// The program raised or caused a runtime error.
    Error(Box<RuntimeError>),
    /// The program called `Lx.exit`.
    Exit(u8),
    /// The run exceeded a limit of its configuration. This does not imply that the program is wrong.
    Exhausted(Resource),
}

impl Trap {
    /// A runtime error. The engine adds the stack.
    #[cold]
    pub fn error(code: ErrorCode, message: impl Into<Vec<u8>>) -> Trap {
        Trap::Error(Box::new(RuntimeError { code, message: message.into(), stack: Vec::new() }))
    }
}

/// A limited resource that a run can exhaust.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Resource {
    /// Fuel, which calls and loop iterations consume.
    Fuel,
    /// The heap and the stacks.
    Memory,
    /// The host accepted no more output.
    Output,
}

impl fmt::Display for Resource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Resource::Fuel => "fuel",
            Resource::Memory => "memory",
            Resource::Output => "room for output",
        })
    }
}

/// A trace keeps this many of the innermost frames, so that catching an error costs the same at any depth.
pub const MAX_TRACE_FRAMES: usize = 64;

/// An error that a program raised or caused.
#[derive(Clone, Debug, PartialEq)]
pub struct RuntimeError {
    /// What went wrong.
    pub code: ErrorCode,
    /// The human-readable message, or the string that was passed to `Lx.error`.
    pub message: Vec<u8>,
    /// The calls of the failing fiber, innermost first.
    pub stack: Vec<TraceFrame>,
}

impl RuntimeError {
    /// Where the user's own code was: the innermost frame outside the prelude.
    // Spec: builtin.prelude.line, diagnostics.runtime.innermost
    pub fn place(&self) -> Option<&TraceFrame> {
        self.stack.iter().find(|frame| &*frame.file != PRELUDE_FILE)
    }
}

impl fmt::Display for RuntimeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n  code: {}", String::from_utf8_lossy(&self.message), self.code)?;
        // Spec: diagnostics.runtime.trace
        for frame in &self.stack {
            let call = if frame.function.is_empty() { "" } else { "()" };
            write!(f, "\n[{} L{}] in {}{call}", frame.file, frame.line, frame.name())?;
        }
        if self.stack.len() == MAX_TRACE_FRAMES {
            f.write_str("\n(outer calls are not shown)")?;
        }
        Ok(())
    }
}

/// One call in a stack trace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceFrame {
    /// The function's name, which is empty for a module.
    pub function: Arc<str>,
    /// The module.
    pub file: Arc<str>,
    /// Where the expression under evaluation starts.
    pub line: u32,
}

impl TraceFrame {
    /// The name that a program sees.
    // Spec: builtin.pcall.stack.top-level
    pub fn name(&self) -> &str {
        if self.function.is_empty() { "script" } else { &self.function }
    }
}

/// The stable code of a runtime error.
// Spec: diagnostics.runtime.code
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorCode {
    /// A call of something that is not a function.
    NotCallable,
    /// An operator applied to a type that it does not accept.
    BadOperand,
    /// A fraction, or a number out of range, where an integer is needed.
    NotInteger,
    /// `%` by zero.
    DivisionByZero,
    /// An index or field of a value that has none.
    NotIndexable,
    /// An index or key of the wrong type.
    BadKey,
    /// A store into anything but an array or a map.
    NotAssignable,
    /// For-in over anything but an array or a string.
    NotIterable,
    /// A builtin given too few arguments, or wrong ones.
    BadArgument,
    /// A read of an undefined name, which only the compat dialect compiles.
    UndefinedName,
    /// `Lx.error`
    Raised,
    /// Calls nested past [`MAX_CALL_DEPTH`](crate::MAX_CALL_DEPTH).
    StackOverflow,
    /// A fiber that cannot be resumed, or not with those values.
    BadResume,
    /// A yield in the main fiber, or across `Lx.pcall` or a predicate.
    BadYield,
    /// A kind of stage that is not registered.
    UnknownStage,
    /// A stage variable that nothing binds.
    UnknownStageVariable,
    /// A stage given an input or a key of the wrong type.
    BadStageInput,
    /// A host operation is unsupported or failed.
    System,
}

impl fmt::Display for ErrorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// How a run ended.
#[derive(Clone, Debug, PartialEq)]
pub enum Termination {
    /// It reached the end of its entry module.
    Finished,
    /// It stopped early.
    Trapped(Trap),
}

/// What an engine reports of a run. The output went to the host.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// How it ended.
    pub ending: Termination,
    /// A description of the first unspecified behaviour that the run depended on.
    pub unspecified: Option<&'static str>,
    /// Whether the run divided by a zero whose sign only the feature `signed-zero` prescribes.
    pub needs_signed_zero: bool,
    /// Whether the run called a builtin in a way that only the feature `exact-builtins` prescribes.
    pub needs_exact_builtins: bool,
    /// Whether the run reached a point at which a [perturbed](crate::Config::contrary) run behaves
    /// differently.
    pub had_choice: bool,
    /// How much of its fuel it did not use.
    pub fuel_left: u64,
}

impl Outcome {
    /// The exit code of a process that ends this way.
    pub fn exit_code(&self) -> u8 {
        match self.ending {
            // Spec: eval.program.ok, module.entry.value
            Termination::Finished => 0,
            // Spec: builtin.exit
            Termination::Trapped(Trap::Exit(code)) => code,
            // Spec: eval.program.raised
            Termination::Trapped(Trap::Error(_) | Trap::Exhausted(_)) => 70,
        }
    }
}
