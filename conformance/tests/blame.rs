//! A fault in each optional pass of the reference is blamed on that pass, through an external target.
//!
//! The target is this test's own executable. Started as `blame --as-target PASS [--no-PASS]... FILE`, it runs
//! the file on the reference with a fault in that pass.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use libtest_mimic::{Arguments, Trial};
use lx_compiler::passes::TYPECHECK;
use lx_compiler::{Options, Pass, Pipeline};
use lx_conformance::{Case, ExitStatus, Project, Reference, Target, faults};
use lx_syntax::Severity;

/// Each optional pass, a program that its fault gets wrong, and the right output.
const PASSES: [(&str, &str, &str); 3] = [
    ("anf", "let x = 1  fn f() { x = 2 }  print([x, f()])", "[1,2]"),
    ("anf-inline", "let x = 1  fn f() { x = x * 3 }  print(f() - f())", "-6"),
    ("typecheck", "if false { 1() }  print(1)", "1"),
];

fn main() -> ExitCode {
    let args: Vec<String> = env::args().skip(1).collect();
    if let [marker, pass, flags @ .., file] = &args[..]
        && marker == "--as-target"
    {
        return run_as_target(pass, flags, file);
    }
    let trial = |(pass, source, stdout)| {
        Trial::test(format!("a fault in {pass} is blamed on it"), move || {
            assert_eq!(blame(pass, source, stdout), [pass]);
            Ok(())
        })
    };
    libtest_mimic::run(&Arguments::from_args(), PASSES.map(trial).into()).exit_code()
}

fn blame(pass: &str, source: &str, stdout: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("target.yaml");
    let file = format!(
        "version: 1\nname: faulty\nprogram: any\nrun: [--as-target, {pass}, '{{options}}', '{{file}}']\n\
         optional_passes:\n  anf: [--no-anf, --no-anf-inline]\n  anf-inline: [--no-anf-inline]\n  \
         typecheck: [--no-typecheck]\n"
    );
    fs::write(&path, file).unwrap();
    let target = Target::load(&path).unwrap().with_program(&env::current_exe().unwrap());
    let case = format!("- {{ name: a, source: {source:?}, expect: {{ stdout: {stdout:?} }} }}");
    let cases = Case::parse_file(Path::new("t.yaml"), "t", case.as_bytes()).unwrap();
    target.judge(&cases[0]).unwrap().blame().to_vec()
}

fn run_as_target(pass: &str, flags: &[String], file: &str) -> ExitCode {
    let mut options = Options::default();
    [options.anf, options.anf_inline, options.typecheck] =
        ["--no-anf", "--no-anf-inline", "--no-typecheck"].map(|flag| !flags.iter().any(|it| it == flag));
    let run = with_fault_in(pass).run_with(&Project::new(fs::read(file).unwrap()), options);
    io::stdout().write_all(&run.stdout).unwrap();
    eprintln!("{}", run.ending);
    ExitCode::from(match run.ending {
        ExitStatus::Exited(code) => code,
        ExitStatus::Rejected(_) => 65,
        _ => 70,
    })
}

fn with_fault_in(pass: &str) -> Reference {
    let seeded = |name| Reference::default().with_fault(faults::named(name).unwrap());
    match pass {
        "anf" => seeded("anf-leaves-names"),
        "anf-inline" => seeded("equal-calls-cancel"),
        _ => {
            let mut pipeline = Pipeline::default();
            let typecheck = pipeline.passes.iter_mut().find(|it| it.name == TYPECHECK.name).unwrap();
            *typecheck = Pass {
                fatal: true,
                run: |input| {
                    let mut result = (TYPECHECK.run)(input);
                    result.problems.iter_mut().for_each(|problem| problem.severity = Severity::Error);
                    result
                },
                ..TYPECHECK
            };
            Reference::default().with_pipeline(pipeline)
        }
    }
}
