//! Helpers that build and run one source, and that check properties with a fixed seed.

use lx_bytecode::Object;
use lx_compiler::{Options, Pipeline, Profile};
use lx_host::{Build, MemoryFiles, Request, Runner, Workspace};
use lx_runtime::{Config, Sandbox, Termination, Trap};
use quickcheck::{Gen, QuickCheck, Testable};

/// A number of inputs, multiplied by `LX_PROPERTY_SCALE`.
pub(crate) fn scaled(inputs: u64) -> u64 {
    inputs * std::env::var("LX_PROPERTY_SCALE").map_or(1, |scale| scale.parse().unwrap_or(1))
}

/// Checks a property on the same inputs every time. `LX_PROPERTY_SCALE` multiplies their number.
pub(crate) fn check(inputs: u64, property: impl Testable) {
    let inputs = scaled(inputs);
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(20, 0x4C58))
        .tests(inputs)
        .max_tests(20 * inputs)
        .min_tests_passed(inputs)
        .quickcheck(property);
}

pub(crate) fn files(source: impl Into<Vec<u8>>) -> MemoryFiles {
    let mut files = MemoryFiles::default();
    files.insert("main.lx", source);
    files.insert("m.lx", ".{ a: 1, b: x => x }");
    files
}

pub(crate) fn build_with(pipeline: Pipeline, files: &MemoryFiles, options: Options) -> Build {
    let mut request = Request::new("main.lx");
    request.options = options;
    Workspace::new(pipeline).build(files, &request).unwrap_or_else(|error| panic!("{error}"))
}

pub(crate) fn build(source: impl Into<Vec<u8>>, options: Options) -> Build {
    build_with(Pipeline::default(), &files(source), options)
}

/// Each diagnostic as `code by pass at line:col`.
pub(crate) fn reported(build: &Build) -> Vec<String> {
    build.diagnostics().iter().map(|it| format!("{} by {} at {}", it.code, it.pass, it.position)).collect()
}

/// Runs a program on every engine. Each result is its output, followed by its termination unless that was
/// normal.
pub(crate) fn on_every_engine(
    runner: &Runner,
    files: &MemoryFiles,
    options: &Options,
    config: Config,
) -> Vec<String> {
    let run = |engine: &dyn Fn(&mut Sandbox) -> Result<Termination, String>| {
        let mut host = Sandbox::default();
        let termination = match engine(&mut host) {
            Ok(Termination::Finished) => String::new(),
            Ok(Termination::Trapped(Trap::Error(error))) => format!(
                "{} at {:?}",
                error.code,
                error.stack.iter().map(|frame| frame.line).collect::<Vec<_>>()
            ),
            Ok(Termination::Trapped(trap)) => format!("{trap:?}"),
            Err(rejection) => rejection,
        };
        String::from_utf8_lossy(&host.stdout).into_owned() + &termination
    };
    let mut unoptimised = options.clone();
    unoptimised.anf_inline = Options::from(Profile::O0).anf_inline;
    let builds = [options.clone(), unoptimised, options.clone().without_anf()]
        .map(|options| build_with(Pipeline::default(), files, options));

    let mut results = vec![run(&|host| {
        let outcome = runner.evaluate(&builds[0], host, config);
        outcome.map(|outcome| outcome.ending).map_err(|it| format!("{} at {}", it.code, it.position))
    })];
    for (build, reload) in builds.iter().map(|build| (build, false)).chain([(&builds[0], true)]) {
        results.push(run(
            &|host| match (build.program(), build.diagnostics().iter().find(|it| it.is_error())) {
                (Some(program), _) if reload => {
                    let program = Object::load(&Object::lay_out(program).to_bytes())
                        .map_err(|error| error.to_string())?;
                    Ok(runner.run(&program, host, config).ending)
                }
                (Some(program), _) => Ok(runner.run(program, host, config).ending),
                (None, error) => {
                    Err(error.map_or("no code".into(), |it| format!("{} at {}", it.code, it.position)))
                }
            },
        ));
    }
    results
}

/// Runs a program on every engine, asserts that they agree, and returns the result.
#[track_caller]
pub(crate) fn agreed_result(runner: &Runner, files: &MemoryFiles, config: Config) -> String {
    let mut results = on_every_engine(runner, files, &Options::default(), config);
    results.dedup();
    assert_eq!(results.len(), 1, "the engines disagree: {results:#?}");
    results.remove(0)
}
