//! Runs the code of mods in a sandbox (`mod.sandbox.*`). Each call gets a fresh VM with limited fuel and
//! memory, and a host that allows nothing but printing.

use std::io;
use std::sync::LazyLock;

use lx_bytecode::Program;
use lx_compiler::compile_standalone;
use lx_runtime::{Config, Heap, Host, Library, PRELUDE_FILE, Resource, Runtime, Stream, Trap, Value};
use lx_syntax::{Code, Problem};
use lx_vm::Vm;

use crate::data::one_line;
use crate::hook::Hook;

/// The limits of one call: a base amount, plus an amount for each node of the module.
const FUEL: u64 = 10_000_000;
const FUEL_PER_NODE: u64 = 1_000;
const MEMORY: usize = 64 << 20;
const MEMORY_PER_NODE: usize = 4 << 10;

/// How much of a hook's output is kept. The rest is dropped.
const MAX_BYTES_PRINTED: usize = 4 << 10;

/// The module name of `tools.lx`. Like the prelude's, it starts with `<`, so that its frames can be left out
/// of stack traces.
const TOOLS_FILE: &str = "<mod tools>";

/// The executor of all mods. It never changes, so every project shares it.
pub(crate) static EXECUTOR: LazyLock<Executor> = LazyLock::new(Executor::new);

/// Runs mods. It holds the prelude and `tools.lx`, which are compiled once for all calls.
pub(crate) struct Executor {
    library: Library,
    prelude: Program,
    tools: Program,
}

impl Executor {
    fn new() -> Executor {
        let compile = |name, text: &str| match compile_standalone(name, text) {
            Ok((_, program)) => program,
            Err(errors) => unreachable!("{name} has errors: {errors:?}"),
        };
        let library = Library::default();
        let prelude = compile(PRELUDE_FILE, library.prelude());
        Executor { library, prelude, tools: compile(TOOLS_FILE, include_str!("tools.lx")) }
    }

    /// Runs a mod's module without calling a hook, and passes its value to `read`. An error's message is a
    /// predicate, such as "ran out of fuel": the caller puts the mod's name in front.
    pub(crate) fn evaluate<T>(
        &self,
        program: &Program,
        read: impl FnOnce(&Heap, Value) -> T,
    ) -> Result<T, Problem<()>> {
        let (mut host, config) = (PrintOnly::default(), limits(0));
        let (mut vm, started) = self.start(&mut host, config);
        let value = started
            .and_then(|()| vm.run(program))
            .map_err(|trap| trap_to_error(trap, "as it loads", config))?;
        Ok(read(&vm.runtime.heap, value))
    }

    /// Runs a mod's module, calls one hook with the values that `arguments` builds, and passes its result to
    /// `read`. Also returns what the mod printed. `nodes` is the size of the module, which scales the limits.
    // Spec: mod.hook.isolated
    pub(crate) fn call<T>(
        &self,
        program: &Program,
        hook: Hook,
        nodes: usize,
        arguments: impl FnOnce(&mut Heap) -> [Value; 2],
        read: impl FnOnce(&Heap, Value) -> T,
    ) -> (Result<T, Problem<()>>, Vec<u8>) {
        let (mut host, config) = (PrintOnly::default(), limits(nodes));
        let result = {
            let (mut vm, started) = self.start(&mut host, config);
            let value = started.and_then(|()| {
                // No Lx code runs between creating these values and the call, so none of them can be
                // collected.
                let (call_hook, start) = (vm.run(&self.tools)?, vm.load(program)?);
                let name = vm.runtime.heap.text(hook.name());
                let [tree, context] = arguments(&mut vm.runtime.heap);
                vm.call(call_hook, &[start, name, tree, context])
            });
            value.map(|value| read(&vm.runtime.heap, value))
        };
        (result.map_err(|trap| trap_to_error(trap, &format!("in `{}`", hook.name()), config)), host.printed)
    }

    /// Creates a VM and loads the prelude into it. Loading traps if the prelude alone exceeds the limits.
    fn start<'a>(&'a self, host: &'a mut dyn Host, config: Config) -> (Vm<'a>, Result<(), Trap>) {
        let mut vm = Vm::new(Runtime::new(&self.library, host, config));
        let started = vm.load_prelude(&self.prelude);
        (vm, started)
    }
}

// Spec: mod.sandbox.room
fn limits(nodes: usize) -> Config {
    let memory = nodes.saturating_mul(MEMORY_PER_NODE).saturating_add(MEMORY);
    Config::limited(FUEL + FUEL_PER_NODE * nodes as u64, memory)
}

/// Describes why a mod stopped. `when` is a phrase such as "as it loads".
// Spec: mod.sandbox.failure, mod.sandbox.limit, mod.message
fn trap_to_error(trap: Trap, when: &str, config: Config) -> Problem<()> {
    let limit = |what: String| Problem::error(Code::ModLimit, (), format!("ran out of {what}"));
    match trap {
        Trap::Error(error) => {
            let own = error.stack.iter().filter(|frame| !frame.file.starts_with('<'));
            let mut calls: Vec<String> =
                own.map(|frame| format!("{} at {}:{}", frame.name(), frame.file, frame.line)).collect();
            calls.dedup();
            let message = format!("failed {when}: {}", one_line(&error.message));
            let help = (!calls.is_empty()).then(|| format!("{} in {}", error.code, calls.join(", from ")));
            Problem { help, ..Problem::error(Code::ModFailed, (), message) }
        }
        Trap::Exit(_) => Problem::error(Code::ModFailed, (), format!("called `Lx.exit` {when}"))
            .with_help("to reject a program, give a report from `analyze`"),
        Trap::Exhausted(Resource::Fuel) => {
            limit(format!("fuel {when}: the limit is {} calls and turns of loops", config.fuel))
                .with_help("look for a loop that never ends")
        }
        Trap::Exhausted(Resource::Memory) => {
            limit(format!("memory {when}: the limit is {} MiB", config.memory >> 20))
        }
        Trap::Exhausted(resource) => limit(format!("{resource} {when}")),
    }
}

/// A host that captures output. Every other operation fails, as it does by default.
#[derive(Default)]
struct PrintOnly {
    printed: Vec<u8>,
}

// Spec: mod.sandbox.refuse, mod.sandbox.output
impl Host for PrintOnly {
    fn write(&mut self, _: Stream, bytes: &[u8]) -> io::Result<()> {
        self.printed.extend(bytes.iter().take(MAX_BYTES_PRINTED - self.printed.len()));
        Ok(())
    }
}
