//! Measures how time and memory grow when the input is ten times as large.

use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::sample::{Sample, best_of};
use crate::setup::{LXREF, LXSPEC, RUNS, program};

/// Writes an input of some size in a folder, and measures a command on it.
type Workload = fn(&Path, usize) -> Result<Sample>;

pub(crate) fn measure() -> Result<()> {
    println!("\n| input | n | at n | at 10 n | time grows by |\n|---|---|---|---|---|");
    let workloads: [(&str, usize, Workload); 5] = [
        ("lines", 20_000, lines),
        ("functions", 10_000, functions),
        ("modules", 1_000, modules),
        ("cases", 1_000, cases),
        ("cycles of garbage", 1_000_000, garbage),
    ];
    for (name, size, workload) in workloads {
        let small = workload(tempfile::tempdir()?.path(), size)?;
        let large = workload(tempfile::tempdir()?.path(), 10 * size)?;
        println!("| {name} | {size} | {small} | {large} | {:.1} |", large.seconds / small.seconds);
    }
    Ok(())
}

fn repeated(count: usize, part: impl Fn(usize) -> String) -> String {
    (1..=count).map(part).collect()
}

fn run(folder: &Path, main: String) -> Result<Sample> {
    fs::write(folder.join("main.lx"), main)?;
    best_of(RUNS, LXREF, &[&"run", &folder.join("main.lx")])
}

fn lines(folder: &Path, count: usize) -> Result<Sample> {
    run(
        folder,
        "let v0 = 0\n".to_owned() + &repeated(count, |n| format!("let v{n} = v{} + len(str({n}))\n", n - 1)),
    )
}

fn functions(folder: &Path, count: usize) -> Result<Sample> {
    run(
        folder,
        "fn f0(x) { x }\n".to_owned()
            + &repeated(count, |n| format!("fn f{n}(x) {{ x and f{}(x - {n}) }}\n", n - 1)),
    )
}

fn modules(folder: &Path, count: usize) -> Result<Sample> {
    for n in 1..=count {
        fs::write(folder.join(format!("m{n}.lx")), format!("fn add(x) {{ x + {n} }}\n.{{ add }}\n"))?;
    }
    run(folder, repeated(count, |n| format!("let m{n} = import \"m{n}.lx\"\nm{n}.add(1)\n")))
}

fn cases(folder: &Path, count: usize) -> Result<Sample> {
    let case = |n: usize| {
        format!("- name: case {n}\n  source: print({n} + 1)\n  expect: {{ stdout: \"{}\" }}\n", n + 1)
    };
    fs::write(folder.join("cases.yaml"), repeated(count, case))?;
    best_of(RUNS, LXSPEC, &[&"test", &folder.join("cases.yaml")])
}

fn garbage(_: &Path, count: usize) -> Result<Sample> {
    best_of(1, LXREF, &[&"run", &program("garbage"), &count.to_string()])
}
