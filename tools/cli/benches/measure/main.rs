//! Measures the reference, against `lx` where that is given, and prints Markdown tables.
//!
//! ```sh
//! cargo bench -p lxspec --bench measure -- --lx path/to/out/lx --lx-main path/to/lx/main.lx
//! ```

mod sample;
mod scaling;
mod setup;

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::Parser;

use crate::sample::{Sample, best_of};
use crate::setup::{LXREF, LXSPEC, RUNS, program};

/// Cargo starts a benchmark in its package's folder, so give absolute paths.
#[derive(Parser)]
struct Args {
    /// A binary of lx to compare with
    #[arg(long)]
    lx: Option<PathBuf>,
    /// The entry module of lx's own compiler, to time compiling it
    #[arg(long)]
    lx_main: Option<PathBuf>,
    /// Cargo passes this to every benchmark
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Result<()> {
    let Args { lx, lx_main, .. } = Args::parse();
    if let Some(main) = &lx_main {
        compiling(lx.as_deref(), main)?;
    }
    running(lx.as_deref())?;
    pipes()?;
    println!("\nThe corpus on all in-process engines: {}", best_of(RUNS, LXSPEC, &[&"test"])?);
    scaling::measure()
}

fn run(implementation: impl AsRef<Path>, name: &str) -> Result<Sample> {
    best_of(RUNS, implementation, &[&"run", &program(name)])
}

fn compiling(lx: Option<&Path>, main: &Path) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let object = folder.path().join("main.lxobj");
    let ours = best_of(RUNS, LXREF, &[&"compile", &"--dialect=compat", &main, &"-o", &object])?;
    println!("Compiling lx's compiler: lxref {ours}");
    if let Some(lx) = lx {
        let theirs = best_of(1, lx, &[&"compile", &main, &"-o", &object])?;
        println!("lx {theirs}, which is {:.0} times as long", theirs.seconds / ours.seconds);
    }
    Ok(())
}

fn running(lx: Option<&Path>) -> Result<()> {
    println!("\n| program | lxref | lx | ratio |\n|---|---|---|---|");
    let mut ratios = Vec::new();
    for name in ["calls", "loops", "arrays", "maps", "strings", "closures"] {
        let ours = run(LXREF, name)?;
        let Some(theirs) = lx.map(|lx| run(lx, name)).transpose()? else {
            println!("| {name} | {:.3} s | | |", ours.seconds);
            continue;
        };
        ensure!(ours.stdout == theirs.stdout, "lx and lxref print different results for {name}.lx");
        ratios.push(ours.seconds / theirs.seconds);
        println!(
            "| {name} | {:.3} s | {:.3} s | {:.2} |",
            ours.seconds,
            theirs.seconds,
            ours.seconds / theirs.seconds
        );
    }
    if lx.is_some() {
        println!(
            "| geometric mean | | | {:.2} |",
            ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64)
        );
    }
    Ok(())
}

fn pipes() -> Result<()> {
    let (stages, closures) = (run(LXREF, "chain-pipes")?, run(LXREF, "chain-closures")?);
    ensure!(stages.stdout == closures.stdout, "the two chains print different results");
    let ratio = stages.seconds / closures.seconds;
    println!(
        "\nA chain of stages: {:.3} s. The same through closures: {:.3} s. Ratio: {ratio:.2}",
        stages.seconds, closures.seconds
    );
    Ok(())
}
