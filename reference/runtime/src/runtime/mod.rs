//! [`Runtime`], the engine-independent state of one run: its heap, library, host, globals and fuel. The child
//! modules implement the operations that engines call on it.

mod args;
mod fibers;
mod format;
mod globals;
mod native;
mod operators;
mod registry;
mod stages;

pub use self::args::Args;
pub(crate) use self::args::expect_type;
pub use self::fibers::Resumption;
pub(crate) use self::format::{joined, print, write};
pub use self::globals::{GLOBALS, Global};
pub(crate) use self::native::{Action, Builtin, bad_argument};
pub use self::native::{Call, Control, NativeFn, Signature};
pub use self::registry::Library;
pub use self::stages::run_stage;
use crate::{
    ErrorCode, Fiber, FiberId, Heap, Host, Outcome, PRELUDE_FILE, Resource, RuntimeError, Stream,
    Termination, Trap, Value,
};

/// The maximum call depth, summed over the current fiber and all fibers that are waiting for it.
// Spec: limit.call.depth, limit.standard.depth
pub const MAX_CALL_DEPTH: usize = 16_384;

/// A collection costs a unit of fuel for this many bytes, so that fuel also bounds what builtins allocate.
const BYTES_PER_FUEL: usize = 256;

/// The limits and modes of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The fuel limit: how many calls and loop iterations the run may perform.
    pub fuel: u64,
    /// How many bytes its live objects and stacks may take.
    pub memory: usize,
    /// Collect at every opportunity, to expose a missing root.
    pub collect_always: bool,
    /// Perturb the run: where the specification allows several behaviours, choose a different one from the
    /// default. Maps list their keys in reverse, and errors have other messages and shorter stack traces. A
    /// program whose output changes as a result depends on unspecified behaviour.
    pub contrary: bool,
    /// Print the value of the entry module after it has run, as `lx eval` does.
    pub print_value: bool,
}

impl Default for Config {
    fn default() -> Config {
        Config {
            fuel: u64::MAX,
            memory: usize::try_from(4_u64 << 30).unwrap_or(usize::MAX),
            collect_always: false,
            contrary: false,
            print_value: false,
        }
    }
}

impl Config {
    /// A configuration with these limits.
    pub fn limited(fuel: u64, memory: usize) -> Config {
        Config { fuel, memory, ..Config::default() }
    }
}

/// The state of one run that all engines share: the heap, the builtins, the host and the limits.
pub struct Runtime<'a> {
    /// The garbage-collected heap.
    pub heap: Heap,
    /// The host, which performs all input and output.
    pub host: &'a mut dyn Host,
    library: &'a Library,
    /// Each global is made when it is first needed, and is nil until then.
    globals: [Value; GLOBALS.len()],
    pub(crate) current_fiber: FiberId,
    fuel: u64,
    print_value: bool,
    perturbed: bool,
    had_choice: bool,
    unspecified: Option<&'static str>,
    /// Whether an operator has turned a negative zero into a positive one. From then on, a positive zero may
    /// be negative in an implementation without the feature `signed-zero`.
    flipped_zero: std::cell::Cell<bool>,
    needs_signed_zero: bool,
    pub(crate) needs_exact_builtins: bool,
}

impl<'a> Runtime<'a> {
    /// Creates the state for a new run.
    pub fn new(library: &'a Library, host: &'a mut dyn Host, config: Config) -> Runtime<'a> {
        let mut heap = Heap::new(config.memory, config.collect_always);
        let current_fiber = heap.fiber(Fiber::main());
        let Config { fuel, contrary: perturbed, print_value, .. } = config;
        Runtime {
            heap,
            host,
            library,
            globals: [Value::NIL; GLOBALS.len()],
            current_fiber,
            fuel,
            print_value,
            perturbed,
            had_choice: false,
            unspecified: None,
            flipped_zero: false.into(),
            needs_signed_zero: false,
            needs_exact_builtins: false,
        }
    }

    /// The builtins and pipe stages of this run.
    pub fn library(&self) -> &'a Library {
        self.library
    }

    /// Consumes one unit of fuel, for a call or a loop iteration. Fails if none is left.
    #[inline]
    pub fn burn_fuel(&mut self) -> Result<(), Trap> {
        self.fuel = self.fuel.checked_sub(1).ok_or(Trap::Exhausted(Resource::Fuel))?;
        Ok(())
    }

    /// Frees every object that is unreachable from the engine's `roots` and from the runtime's own.
    pub fn collect(&mut self, mut roots: Vec<Value>) -> Result<(), Trap> {
        roots.extend(self.globals);
        roots.push(self.current_fiber.into());
        let bytes = self.heap.collect(roots)?;
        self.fuel = self.fuel.saturating_sub((bytes / BYTES_PER_FUEL) as u64);
        Ok(())
    }

    /// Records that the program depends on the unspecified behaviour `what`. Only the first is kept.
    pub fn note_unspecified(&mut self, what: &'static str) {
        self.unspecified.get_or_insert(what);
    }

    /// Returns whether this run is [perturbed](Config::contrary), and records that it reached a point where
    /// that matters. Call it only where the two behaviours differ.
    pub(crate) fn perturbs_here(&mut self) -> bool {
        self.had_choice = true;
        self.perturbed
    }

    /// The error of a call past [`MAX_CALL_DEPTH`].
    #[cold]
    pub fn stack_overflow(&mut self) -> Trap {
        self.note_unspecified("call depth beyond 1,000");
        Trap::error(
            ErrorCode::StackOverflow,
            format!("stack overflow: calls nest deeper than the limit of {MAX_CALL_DEPTH}"),
        )
    }

    /// What `Lx.pcall` returns.
    // Spec: builtin.pcall.ok, builtin.pcall.error
    pub fn pcall_result(&mut self, result: Result<Value, &RuntimeError>) -> Value {
        let (value, error) = match result {
            Ok(value) => (value, Value::NIL),
            Err(error) => (Value::NIL, self.error_value(error)),
        };
        self.heap.record(&[("ok", result.is_ok().into()), ("value", value), ("error", error)])
    }

    /// A caught error as a program sees it.
    pub(crate) fn error_value(&mut self, error: &RuntimeError) -> Value {
        // Spec: builtin.error.message, unspecified.message
        let reworded = error.code != ErrorCode::Raised && self.perturbs_here();
        let message = if reworded { self.heap.text("?") } else { self.heap.string(error.message.as_slice()) };
        // Spec: unspecified.error.stack
        // A perturbed run keeps only the first entry, even a prelude function's, and hides its free parts.
        // Spec: unspecified.error.stack, unspecified.error.prelude, builtin.pcall.stack.top-level
        let perturbed = self.perturbs_here();
        let shown = error.stack.iter().filter(|frame| perturbed || &*frame.file != PRELUDE_FILE);
        let frames = shown.take(if perturbed { 1 } else { usize::MAX }).map(|frame| {
            let name = if perturbed && frame.function.is_empty() { "?" } else { frame.name() };
            let file = if perturbed { "?" } else { &frame.file };
            let (name, file) = (self.heap.text(name), self.heap.text(file));
            self.heap.record(&[("name", name), ("line", f64::from(frame.line).into()), ("file", file)])
        });
        let frames = frames.collect();
        let stack = self.heap.array(frames).into();
        self.heap.record(&[("message", message), ("stack", stack)])
    }

    /// The outcome of a run whose entry module ended with `result`.
    pub fn outcome(&mut self, mut result: Result<Value, Trap>) -> Outcome {
        if self.print_value {
            result = result.and_then(|value| print(self, Stream::Out, Args(&[value]), "\n"));
        }
        Outcome {
            ending: result.map_or_else(Termination::Trapped, |_| Termination::Finished),
            unspecified: self.unspecified,
            needs_signed_zero: self.needs_signed_zero,
            needs_exact_builtins: self.needs_exact_builtins,
            had_choice: self.had_choice,
            fuel_left: self.fuel,
        }
    }
}
