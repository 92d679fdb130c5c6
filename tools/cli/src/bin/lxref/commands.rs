//! One function for each command.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use lx_bytecode::{Object, Structure, disassemble};
use lx_compiler::Unit;
use lx_host::{Goal, Observation, Runner, Sources};
use lx_runtime::{Config, Outcome, Resource, Termination, Trap};
use lx_syntax::{NodeId, outline_lines};

use crate::error::{CommandError, check_write, print, print_error, print_lines};
use crate::input::{Flags, Input, fail_on_errors, report};
use crate::system::System;

/// How a program is run.
#[derive(clap::Args)]
#[command(next_help_heading = "Running")]
pub(crate) struct Limits {
    /// What runs the program
    #[arg(long, value_enum, default_value_t = Engine::Vm)]
    engine: Engine,
    /// Stop after this many calls and loop iterations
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
    argv: Vec<OsString>,
) -> Result<u8, CommandError> {
    let input = Input::read(Path::new(&argv[0]))?;
    execute(flags, limits, input, command, &argv)
}

pub(crate) fn eval(
    flags: &Flags,
    limits: &Limits,
    code: Option<OsString>,
    args: Vec<OsString>,
) -> Result<u8, CommandError> {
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
    argv: &[OsString],
) -> Result<u8, CommandError> {
    let args = ["lxref", command].map(OsString::from).into_iter().chain(argv.iter().cloned());
    let mut system = System::new(args.map(OsString::into_encoded_bytes).collect());
    let mut config =
        Config::limited(limits.fuel.unwrap_or(u64::MAX), limits.max_memory.saturating_mul(1 << 20));
    config.print_value = command == "eval";
    let (outcome, sources) = match limits.engine {
        Engine::Vm => {
            let (program, sources) = input.program(flags)?;
            (Runner::default().run(&program, &mut system, config), sources)
        }
        Engine::Eval => {
            let build = input.build(flags, Goal::Check)?;
            // The oracle decides whether the program is valid. If the compiler rejects it too, its
            // diagnostics are better.
            let outcome = Runner::default().evaluate(&build, &mut system, config).or_else(|rejection| {
                fail_on_errors(flags, &build)?;
                Err(CommandError::Rejected(format!("{rejection}\n")))
            })?;
            (outcome, build.sources())
        }
    };
    check_write(system.finish())?;
    Ok(report_termination(&outcome, &sources, limits))
}

/// Reports how a run terminated, and returns its exit code.
fn report_termination(outcome: &Outcome, sources: &Sources, limits: &Limits) -> u8 {
    match &outcome.ending {
        Termination::Finished | Termination::Trapped(Trap::Exit(_)) => {}
        Termination::Trapped(Trap::Error(error)) => print_error(sources.render_error(error)),
        // The reader has closed standard output, which is not an error.
        Termination::Trapped(Trap::Exhausted(Resource::Output)) => return 0,
        Termination::Trapped(Trap::Exhausted(Resource::Fuel)) => {
            print_error("lxref: the program ran out of fuel (see --fuel)\n")
        }
        Termination::Trapped(Trap::Exhausted(Resource::Memory)) => {
            print_error(format!(
                "lxref: the program ran out of memory: the limit is {} MiB (see --max-memory)\n",
                limits.max_memory
            ));
        }
    }
    outcome.exit_code()
}

pub(crate) fn compile(flags: &Flags, file: &Path, output: Option<&Path>) -> Result<(), CommandError> {
    let bytes = object(flags, file)?.to_bytes();
    let Some(output) = output else { return print(bytes) };
    let unwritable = |cause: &dyn std::fmt::Display| {
        CommandError::Unwritable(format!("cannot write {}: {cause}", output.display()))
    };
    if output.canonicalize().is_ok_and(|output| file.canonicalize().is_ok_and(|file| file == output)) {
        return Err(unwritable(&"it is the file being compiled"));
    }
    lx_files::save(output, bytes).map_err(|cause| unwritable(&cause))
}

pub(crate) fn disasm(flags: &Flags, file: &Path) -> Result<(), CommandError> {
    print(disassemble(&object(flags, file)?))
}

/// The object of a file. It has a copy of the program's code, so the program is freed.
fn object(flags: &Flags, file: &Path) -> Result<Object, CommandError> {
    let (program, _) = Input::read(file)?.program(flags)?;
    Ok(Object::lay_out(&program))
}

pub(crate) fn check(flags: &Flags, file: &Path) -> Result<(), CommandError> {
    let build = Input::read(file)?.build(flags, Goal::Check)?;
    flags.check_passes(&build)?;
    let report = report(&build, build.checked());
    if build.has_errors() {
        return Err(CommandError::Rejected(report));
    }
    print_error(report);
    Ok(())
}

/// Prints the tree, even if the module has errors.
pub(crate) fn ast(
    mut flags: Flags,
    file: &Path,
    after: Option<String>,
    as_source: bool,
) -> Result<(), CommandError> {
    flags.stop_flag = after.as_ref().map(|_| "--after");
    flags.stop_after = after.or(flags.stop_after);
    (flags.needs_trees, flags.shows_ids) = (true, !as_source);
    let input = if file == "-" { Input::from_stdin(Path::new("<stdin>")) } else { Input::read(file) };
    let build = input?.build(&flags, Goal::Check)?;
    let unit = build.entry().unit();
    if as_source {
        print(lx_syntax::print(unit.tree(), unit.root()))?;
    } else {
        print_lines(outline_lines(unit.tree(), unit.root(), |id| annotation(unit, id)))?;
    }
    fail_on_errors(&flags, &build)
}

fn annotation(unit: &Unit, id: NodeId) -> String {
    let mut text = format!("  {id} at {}", unit.source().position(unit.tree()[id].span.start));
    if let Some(origin) = unit.origin(id).filter(|&origin| origin != id) {
        text += &format!(" from {origin}");
    }
    if let Some(resolution) = unit.resolution()
        && let Some(binding) = resolution.bindings.get(id)
    {
        text += &format!(" [{}]", binding.access);
        let declaration = binding.variable.map(|variable| resolution[variable].declared_at);
        text.extend(declaration.filter(|&it| it != id).map(|it| format!(" declared by {it}")));
    }
    text
}

pub(crate) fn inspect(flags: &Flags, file: &Path) -> Result<(), CommandError> {
    let input = Input::read(file)?;
    let observation = if input.is_object() {
        Observation::from(
            &Structure::read(&input.bytes).map_err(|cause| CommandError::rejected(file, cause))?,
        )
    } else {
        input.build(flags, Goal::Compile)?.observation()
    };
    let json = serde_json::to_string_pretty(&observation)
        .map_err(|cause| CommandError::Unwritable(cause.to_string()))?;
    print(json + "\n")
}

pub(crate) fn lsp(flags: &Flags) -> Result<u8, CommandError> {
    let request = flags.request(Default::default(), Goal::Check);
    match lx_lsp::serve(io::stdin(), lx_files::BlockingWriter(io::stdout()), lx_host::DiskFiles, request) {
        Ok(status) => Ok(u8::from(status == lx_lsp::ExitStatus::Abrupt)),
        Err(cause) => check_write(Err(cause)).map(|()| 0),
    }
}
