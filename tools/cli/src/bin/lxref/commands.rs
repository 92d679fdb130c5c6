//! One function for each command.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use lx_bytecode::{Object, Structure, disassemble};
use lx_compiler::Unit;
use lx_host::{Goal, Observation, Runner};
use lx_runtime::{Config, Outcome, Resource, Termination, Trap};
use lx_syntax::{NodeId, Severity, outline};

use crate::failure::{Failure, print, tell, written};
use crate::input::{Flags, Input, refuse_errors, report};
use crate::system::System;

/// How a program is run.
#[derive(clap::Args)]
#[command(next_help_heading = "Running")]
pub(crate) struct Limits {
    /// What runs the program
    #[arg(long, value_enum, default_value_t = Engine::Vm)]
    engine: Engine,
    /// Stop after this many calls and turns of loops
    #[arg(long, value_name = "N")]
    fuel: Option<u64>,
    /// Stop when live objects and stacks take more than this
    #[arg(long, value_name = "MIB", default_value_t = Config::default().memory >> 20)]
    max_memory: usize,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Engine {
    /// The bytecode interpreter
    Vm,
    /// The oracle, which walks the parse tree
    Eval,
}

pub(crate) fn run(
    flags: &Flags,
    limits: &Limits,
    command: &str,
    words: Vec<OsString>,
) -> Result<u8, Failure> {
    let input = Input::read(Path::new(&words[0]))?;
    execute(flags, limits, input, command, &words)
}

pub(crate) fn eval(
    flags: &Flags,
    limits: &Limits,
    code: Option<OsString>,
    args: Vec<OsString>,
) -> Result<u8, Failure> {
    let path = Path::new("<eval>");
    let input = match &code {
        Some(code) if code != "-" => Input { path, bytes: code.as_encoded_bytes().to_vec() },
        _ => Input::from_stdin(path)?,
    };
    execute(flags, limits, input, "eval", &code.into_iter().chain(args).collect::<Vec<_>>())
}

fn execute(
    flags: &Flags,
    limits: &Limits,
    input: Input<'_>,
    command: &str,
    words: &[OsString],
) -> Result<u8, Failure> {
    let args = ["lxref", command].map(OsString::from).into_iter().chain(words.iter().cloned());
    let mut system = System::new(args.map(OsString::into_encoded_bytes).collect());
    let mut config =
        Config::limited(limits.fuel.unwrap_or(u64::MAX), limits.max_memory.saturating_mul(1 << 20));
    config.print_value = command == "eval";
    let outcome = match limits.engine {
        Engine::Vm => Runner::default().run(&input.program(flags)?, &mut system, config),
        Engine::Eval => {
            let build = input.build(flags, Goal::Check)?;
            // The oracle decides. If the compiler objects too, its report is the more helpful.
            Runner::default().evaluate(&build, &mut system, config).or_else(|rejection| {
                refuse_errors(&build)?;
                Err(Failure::Rejected(format!("{rejection}\n")))
            })?
        }
    };
    written(system.finish())?;
    Ok(conclude(&outcome, limits))
}

/// Reports how a run ended, and gives its exit code.
fn conclude(outcome: &Outcome, limits: &Limits) -> u8 {
    match &outcome.ending {
        Termination::Finished | Termination::Trapped(Trap::Exit(_)) => {}
        Termination::Trapped(Trap::Error(error)) => tell(format!("{error}\n")),
        // Nobody is reading any more.
        Termination::Trapped(Trap::Exhausted(Resource::Output)) => return 0,
        Termination::Trapped(Trap::Exhausted(Resource::Fuel)) => {
            tell("lxref: the program ran out of fuel (see --fuel)\n")
        }
        Termination::Trapped(Trap::Exhausted(Resource::Memory)) => {
            tell(format!(
                "lxref: the program ran out of memory: the limit is {} MiB (see --max-memory)\n",
                limits.max_memory
            ));
        }
    }
    outcome.exit_code()
}

pub(crate) fn compile(flags: &Flags, file: &Path, output: Option<&Path>) -> Result<(), Failure> {
    let bytes = Object::lay_out(&Input::read(file)?.program(flags)?).to_bytes();
    let Some(output) = output else { return print(bytes) };
    let unwritable = |cause: &dyn std::fmt::Display| {
        Failure::Unwritable(format!("cannot write {}: {cause}", output.display()))
    };
    if output.canonicalize().is_ok_and(|output| file.canonicalize().is_ok_and(|file| file == output)) {
        return Err(unwritable(&"it is the file being compiled"));
    }
    lx_conformance::save(output, bytes).map_err(|cause| unwritable(&cause))
}

pub(crate) fn disasm(flags: &Flags, file: &Path) -> Result<(), Failure> {
    print(disassemble(&Object::lay_out(&Input::read(file)?.program(flags)?)))
}

pub(crate) fn check(flags: &Flags, file: &Path) -> Result<(), Failure> {
    let build = Input::read(file)?.build(flags, Goal::Check)?;
    let report = report(&build, Severity::Warning);
    if build.has_errors() {
        return Err(Failure::Rejected(report));
    }
    tell(report);
    Ok(())
}

/// Shows the tree that there is, even if the module has errors.
pub(crate) fn ast(
    mut flags: Flags,
    file: &Path,
    after: Option<String>,
    as_source: bool,
) -> Result<(), Failure> {
    flags.stop_after = after.or(flags.stop_after);
    flags.needs_trees = true;
    let input = if file == "-" { Input::from_stdin(Path::new("<stdin>")) } else { Input::read(file) };
    let build = input?.build(&flags, Goal::Check)?;
    let unit = build.entry().unit();
    if as_source {
        print(lx_syntax::print(unit.tree(), unit.root()))?;
    } else {
        print(outline(unit.tree(), unit.root(), |id| annotation(unit, id)))?;
    }
    refuse_errors(&build)
}

fn annotation(unit: &Unit, id: NodeId) -> String {
    let mut text = format!("  {id} at {}", unit.source().position(unit.tree()[id].span.start));
    if let Some(origin) = unit.origin(id).filter(|&origin| origin != id) {
        text += &format!(" from {origin}");
    }
    if let Some(binding) = unit.resolution().and_then(|resolution| resolution.bindings.get(id)) {
        text += &format!(" [{}]", binding.access);
    }
    text
}

pub(crate) fn inspect(flags: &Flags, file: &Path) -> Result<(), Failure> {
    let input = Input::read(file)?;
    let observation = if input.is_object() {
        Observation::from(&Structure::read(&input.bytes).map_err(|cause| Failure::rejected(file, cause))?)
    } else {
        input.build(flags, Goal::Compile)?.observation()
    };
    let json =
        serde_json::to_string_pretty(&observation).map_err(|cause| Failure::Unwritable(cause.to_string()))?;
    print(json + "\n")
}

pub(crate) fn lsp(flags: &Flags) -> Result<u8, Failure> {
    let request = flags.request(Default::default(), Goal::Check);
    match lx_lsp::serve(
        io::stdin(),
        lx_conformance::BlockingWriter(io::stdout()),
        lx_host::DiskFiles,
        request,
    ) {
        Ok(status) => Ok(u8::from(status == lx_lsp::ExitStatus::Abrupt)),
        Err(cause) => written(Err(cause)).map(|()| 0),
    }
}
