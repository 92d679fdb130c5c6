//! Measures how long programs take to run.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::implementation::{Implementation, Kind, print_header, print_row};
use crate::sample::interleaved;
use crate::setup::program;

/// A program to run, in Lx and perhaps in Lua.
pub(crate) struct Program {
    pub(crate) name: String,
    pub(crate) lx: PathBuf,
    pub(crate) lua: Option<PathBuf>,
    /// Its argument, if it takes one.
    pub(crate) size: Option<u64>,
}

impl Program {
    fn own(name: &str) -> Program {
        Program { name: name.to_owned(), lx: program(name), lua: None, size: None }
    }

    fn command(&self, implementation: &Implementation) -> Command {
        let mut command = Command::new(&implementation.binary);
        match implementation.kind {
            Kind::Lua => command.args(&self.lua),
            Kind::Lxref | Kind::EarlierLxref | Kind::Lx => command.arg("run").arg(&self.lx),
        };
        command.args(self.size.map(|size| size.to_string()));
        command
    }
}

pub(crate) fn own_programs(implementations: &[Implementation], runs: usize) -> Result<()> {
    let programs = ["calls", "loops", "arrays", "maps", "strings", "closures"].map(Program::own);
    compare(implementations, &programs, runs)
}

/// Prints the time of each program on each implementation, and the geometric means.
pub(crate) fn compare(implementations: &[Implementation], programs: &[Program], runs: usize) -> Result<()> {
    if implementations.iter().any(|it| it.kind == Kind::Lua) {
        for Program { name, lua, .. } in programs {
            ensure!(lua.is_some(), "--lua needs {name}.lua, in a folder `lua` beside that of --programs");
        }
    }
    let print_times = |subject: &str, times: &[f64]| {
        let ratios = times[1..].iter().map(|time| format!("{:.2}", times[0] / time));
        print_row(subject, times.iter().map(|time| format!("{time:.3} s")).chain(ratios));
    };
    print_header("program", implementations);
    let mut means = vec![1.0; implementations.len()];
    for program in programs {
        let times = agreeing_times(implementations.iter().map(|it| (it, program)), runs)?;
        let size = program.size.map_or(String::new(), |size| format!(" {size}"));
        print_times(&format!("{}{size}", program.name), &times);
        for (mean, time) in means.iter_mut().zip(times) {
            *mean *= time.powf(1.0 / programs.len() as f64);
        }
    }
    print_times("geometric mean", &means);
    Ok(())
}

pub(crate) fn pipes(implementations: &[Implementation], runs: usize) -> Result<()> {
    let chains = ["chain-pipes", "chain-closures"].map(Program::own);
    let pairs = implementations.iter().flat_map(|it| chains.iter().map(move |chain| (it, chain)));
    let times = agreeing_times(pairs, runs)?;
    println!("\n| | a chain of stages | the same through closures | ratio |\n|---|---|---|---|");
    for (it, [stages, closures]) in implementations.iter().zip(times.as_chunks().0) {
        println!("| {} | {stages:.3} s | {closures:.3} s | {:.2} |", it.name(), stages / closures);
    }
    Ok(())
}

/// The seconds that each implementation takes for the program beside it. All must print the same.
fn agreeing_times<'a>(
    pairs: impl Iterator<Item = (&'a Implementation, &'a Program)>,
    runs: usize,
) -> Result<Vec<f64>> {
    let mut commands: Vec<_> = pairs.map(|(it, program)| (program.command(it), runs)).collect();
    let samples = interleaved(&mut commands)?;
    for ((command, _), sample) in commands.iter().zip(&samples) {
        ensure!(
            sample.stdout == samples[0].stdout,
            "the results differ: {:?} prints {:?}, and {command:?} prints {:?}",
            commands[0].0,
            String::from_utf8_lossy(&samples[0].stdout),
            String::from_utf8_lossy(&sample.stdout)
        );
    }
    Ok(samples.iter().map(|sample| sample.seconds).collect())
}
