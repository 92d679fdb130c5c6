//! Running a mod: each call gets a VM of its own, with fuel, a memory cap and a host that refuses everything
//! (`mod.sandbox.*`).

use std::io;

use lx_bytecode::Program;
use lx_runtime::{Config, Heap, Host, Resource, Stream, Trap, Value};
use lx_syntax::{Code, Problem};

use super::Hook;
use super::data::one_line;
use crate::runner::{Runner, compile_alone};

/// What any call may use, and how much more for each node of the module.
const FUEL: u64 = 10_000_000;
const FUEL_PER_NODE: u64 = 1_000;
const MEMORY: usize = 64 << 20;
const MEMORY_PER_NODE: usize = 4 << 10;

/// What a hook prints is kept up to here.
const MOST_BYTES_PRINTED: usize = 4 << 10;

/// Like the prelude's, this name starts with `<`, which marks frames that are not the mod's own.
const TOOLS_FILE: &str = "<mod tools>";

/// The library and the tools, compiled once for every mod.
pub(super) struct Machine {
    runner: Runner,
    tools: Program,
}

impl Default for Machine {
    fn default() -> Machine {
        let (_, tools) = compile_alone(TOOLS_FILE, include_str!("tools.lx"))
            .unwrap_or_else(|errors| unreachable!("the tools have errors: {errors:?}"));
        Machine { runner: Runner::default(), tools }
    }
}

impl Machine {
    /// Runs a mod's module alone, and hands its value to `read`. An error's message lacks its subject, the mod.
    pub(super) fn evaluate<T>(
        &self,
        program: &Program,
        read: impl FnOnce(&Heap, Value) -> T,
    ) -> Result<T, Problem<()>> {
        let (mut host, config) = (PrintOnly::default(), limits(0));
        let (mut vm, started) = self.runner.start(&mut host, config);
        let value =
            started.and_then(|()| vm.run(program)).map_err(|trap| explain(trap, "as it loads", config))?;
        Ok(read(&vm.runtime.heap, value))
    }

    /// Runs a mod's module, calls one hook with what `arguments` makes, and hands its result to `read`.
    /// Also gives what the mod printed.
    pub(super) fn call<T>(
        &self,
        program: &Program,
        hook: Hook,
        nodes: usize,
        arguments: impl FnOnce(&mut Heap) -> [Value; 2],
        read: impl FnOnce(&Heap, Value) -> T,
    ) -> (Result<T, Problem<()>>, Vec<u8>) {
        let (mut host, config) = (PrintOnly::default(), limits(nodes));
        let result = {
            let (mut vm, started) = self.runner.start(&mut host, config);
            let value = started.and_then(|()| {
                // No code runs between the making of these values and the call, so none can be collected.
                let (driver, start) = (vm.run(&self.tools)?, vm.load(program)?);
                let name = vm.runtime.heap.text(hook.name());
                let [tree, context] = arguments(&mut vm.runtime.heap);
                vm.call(driver, &[start, name, tree, context])
            });
            value.map(|value| read(&vm.runtime.heap, value))
        };
        (result.map_err(|trap| explain(trap, &format!("in `{}`", hook.name()), config)), host.printed)
    }
}

fn limits(nodes: usize) -> Config {
    let memory = nodes.saturating_mul(MEMORY_PER_NODE).saturating_add(MEMORY);
    Config::limited(FUEL + FUEL_PER_NODE * nodes as u64, memory)
}

fn explain(trap: Trap, when: &str, config: Config) -> Problem<()> {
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

/// A host that provides nothing but a place to print, so that all else is refused.
#[derive(Default)]
struct PrintOnly {
    printed: Vec<u8>,
}

impl Host for PrintOnly {
    fn write(&mut self, _: Stream, bytes: &[u8]) -> io::Result<()> {
        self.printed.extend(bytes.iter().take(MOST_BYTES_PRINTED - self.printed.len()));
        Ok(())
    }
}
