//! The state of one run that does not depend on the engine.

use crate::library::print;
use crate::{
    Args, ErrorCode, Fiber, FiberId, GLOBALS, Heap, Host, Library, Outcome, Resource, RuntimeError, Stream,
    Termination, Trap, Value,
};

/// The most calls that may be under way at once, in all the fibers that wait on each other.
pub const MAX_CALL_DEPTH: usize = 16_384;

/// A collection costs a unit of fuel for this many bytes, so that fuel also bounds what builtins allocate.
const BYTES_PER_FUEL: usize = 256;

/// The limits and modes of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// How many calls and turns of loops the run may take.
    pub fuel: u64,
    /// How many bytes its live objects and stacks may take.
    pub memory: usize,
    /// Collect at every opportunity, to expose a missing root.
    pub collect_always: bool,
    /// Make the other choice where the specification leaves one: maps list their keys in reverse, and
    /// errors have other words and shorter stacks. A program whose output changes relies on those choices.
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

/// One run's heap, builtins and way out.
pub struct Runtime<'a> {
    /// The objects.
    pub heap: Heap,
    /// The world.
    pub host: &'a mut dyn Host,
    pub(crate) library: &'a Library,
    /// Each global is made when it is first needed, and is nil until then.
    pub(crate) globals: [Value; GLOBALS.len()],
    pub(crate) current_fiber: FiberId,
    fuel: u64,
    print_value: bool,
    contrary: bool,
    had_choice: bool,
    unspecified: Option<&'static str>,
}

impl<'a> Runtime<'a> {
    /// A fresh run.
    pub fn new(library: &'a Library, host: &'a mut dyn Host, config: Config) -> Runtime<'a> {
        let mut heap = Heap::new(config.memory, config.collect_always);
        let current_fiber = heap.fiber(Fiber::main());
        let Config { fuel, contrary, print_value, .. } = config;
        Runtime {
            heap,
            host,
            library,
            globals: [Value::NIL; GLOBALS.len()],
            current_fiber,
            fuel,
            print_value,
            contrary,
            had_choice: false,
            unspecified: None,
        }
    }

    /// The builtins and pipe stages of this run.
    pub fn library(&self) -> &'a Library {
        self.library
    }

    /// Pays for one call or one turn of a loop.
    #[inline]
    pub fn burn_fuel(&mut self) -> Result<(), Trap> {
        self.fuel = self.fuel.checked_sub(1).ok_or(Trap::Exhausted(Resource::Fuel))?;
        Ok(())
    }

    /// Frees whatever neither the engine's `roots` nor the runtime's own reach.
    pub fn collect(&mut self, mut roots: Vec<Value>) -> Result<(), Trap> {
        roots.extend(self.globals);
        roots.push(self.current_fiber.into());
        let bytes = self.heap.collect(roots)?;
        self.fuel = self.fuel.saturating_sub((bytes / BYTES_PER_FUEL) as u64);
        Ok(())
    }

    /// Notes that the program relies on something that the specification leaves open.
    pub fn note_unspecified(&mut self, what: &'static str) {
        self.unspecified.get_or_insert(what);
    }

    /// Whether to take the [other way](Config::contrary). Ask only where the two differ.
    pub(crate) fn chooses_contrary(&mut self) -> bool {
        self.had_choice = true;
        self.contrary
    }

    /// The error of a call past [`MAX_CALL_DEPTH`].
    pub fn stack_overflow(&mut self) -> Trap {
        self.note_unspecified("call depth beyond 1,000");
        Trap::error(
            ErrorCode::StackOverflow,
            format!("stack overflow: calls nest deeper than the limit of {MAX_CALL_DEPTH}"),
        )
    }

    /// What `Lx.pcall` returns.
    pub fn pcall_result(&mut self, result: Result<Value, &RuntimeError>) -> Value {
        let (value, error) = match result {
            Ok(value) => (value, Value::NIL),
            Err(error) => (Value::NIL, self.error_value(error)),
        };
        self.heap.record(&[("ok", result.is_ok().into()), ("value", value), ("error", error)])
    }

    /// A caught error as a program sees it.
    pub(crate) fn error_value(&mut self, error: &RuntimeError) -> Value {
        let reworded = error.code != ErrorCode::Raised && self.chooses_contrary();
        let message = if reworded { self.heap.text("?") } else { self.heap.string(error.message.as_slice()) };
        let shown = if self.chooses_contrary() { 1 } else { error.stack.len() };
        let frames = error.stack.iter().take(shown).map(|frame| {
            let (name, file) = (self.heap.text(frame.name()), self.heap.text(&frame.file));
            self.heap.record(&[("name", name), ("line", f64::from(frame.line).into()), ("file", file)])
        });
        let frames = frames.collect();
        let stack = self.heap.array(frames).into();
        self.heap.record(&[("message", message), ("stack", stack)])
    }

    /// The report of a run whose entry module gave `result`.
    pub fn outcome(&mut self, mut result: Result<Value, Trap>) -> Outcome {
        if self.print_value {
            result = result.and_then(|value| print(self, Stream::Out, Args(&[value]), "\n"));
        }
        Outcome {
            ending: result.map_or_else(Termination::Trapped, |_| Termination::Finished),
            unspecified: self.unspecified,
            had_choice: self.had_choice,
            fuel_left: self.fuel,
        }
    }
}
