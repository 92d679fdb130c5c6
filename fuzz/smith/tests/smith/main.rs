//! Tests of the generator, on fixed seeds. `SMITH_SCALE=100` tries a hundred times as many programs.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a helper that cannot go on fails its test")]

mod avoiding;
mod generated;
mod mutants;
mod near_misses;
mod warnings;

use lx_host::{Build, MemoryFiles, Request, Runner, Workspace};
use lx_runtime::{Outcome, Sandbox};
use lx_smith::{Config, Program, Switch};
use lx_syntax::Dialect;

/// The indices of a test that tries `count` programs.
fn indices(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("SMITH_SCALE").map_or(1, |scale| scale.parse().unwrap())
}

fn favouring(switches: &[Switch]) -> Config {
    Config { favour: switches.iter().copied().collect(), ..Config::default() }
}

fn build(program: &Program, dialect: Dialect) -> Build {
    let mut files = MemoryFiles::default();
    for file in &program.files {
        files.insert(&file.name, file.text.clone());
    }
    let mut request = Request::new(&program.files[0].name);
    request.dialect = Some(dialect);
    Workspace::default().build(&files, &request).unwrap()
}

/// Runs a program, with a hundred times the fuel that a generated one usually takes.
fn run(runner: &Runner, build: &Build, program: &Program, perturbed: bool) -> (Vec<u8>, Outcome) {
    let Some(compiled) = build.program() else {
        panic!("rejected: {:?}\n{}", build.diagnostics().iter().find(|it| it.is_error()), text(program));
    };
    let mut config = lx_runtime::Config::default();
    (config.fuel, config.memory, config.contrary) = (200_000, 32 << 20, perturbed);
    let mut host = Sandbox::default();
    let outcome = runner.run(compiled, &mut host, config);
    (host.stdout, outcome)
}

fn text(program: &Program) -> String {
    let files =
        program.files.iter().map(|file| format!("// {}\n{}", file.name, String::from_utf8_lossy(&file.text)));
    files.collect()
}
