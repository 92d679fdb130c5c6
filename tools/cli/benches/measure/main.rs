//! Measures the reference, beside the other implementations that are given, and prints Markdown tables.
//!
//! ```sh
//! cargo bench --bench measure -- --lx /path/to/lx --lua lua5.4 --programs /path/to/benchmarks/lx
//! cargo bench --bench measure -- own pipes --earlier-lxref /path/to/lxref
//! ```

#[path = "../common/mod.rs"]
mod common;
mod compiling;
mod folder;
mod implementation;
mod running;
mod sample;
mod scaling;
mod setup;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Parser, ValueEnum};

use crate::implementation::{Implementation, Kind};
use crate::sample::best_of;
use crate::setup::{LXREF, LXSPEC, RUNS};

/// Cargo starts a benchmark in its package's folder, so give absolute paths.
#[derive(Parser)]
struct Args {
    /// What to measure [default: everything]
    sections: Vec<Section>,
    /// A binary of lx to compare with
    #[arg(long, value_name = "BINARY")]
    lx: Option<PathBuf>,
    /// The lxref of an earlier release to compare with
    #[arg(long, value_name = "BINARY")]
    earlier_lxref: Option<PathBuf>,
    /// A folder of Lx programs, each of which takes a size as its argument
    #[arg(long, value_name = "DIR")]
    programs: Option<PathBuf>,
    /// The size for one of those programs [default: the one in the script run.sh beside the folder]
    #[arg(long, value_name = "NAME=SIZE", value_parser = folder::parse_size, requires = "programs")]
    size: Vec<(String, u64)>,
    /// A binary of Lua, to run the programs of the same names in the folder `lua` beside that folder
    #[arg(long, value_name = "BINARY", requires = "programs")]
    lua: Option<PathBuf>,
    /// The entry module of lx's own compiler, to time compiling that as well
    #[arg(long, value_name = "FILE")]
    lx_main: Option<PathBuf>,
    /// How many runs to take the best of, in every section but `scaling` [default: 3]
    #[arg(long, value_name = "N")]
    runs: Option<NonZeroUsize>,
    /// Cargo passes this to every benchmark
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Section {
    /// Running the programs of --programs
    Outside,
    /// Running this project's own programs
    Own,
    /// A chain of pipe stages, beside the same work through closures
    Pipes,
    /// Compiling a generated program of 25,000 lines
    Compile,
    /// The corpus on all in-process engines
    Corpus,
    /// The growth of time and memory with the size of the input
    Scaling,
}

fn main() -> Result<()> {
    let args = Args::parse();
    ensure!(
        args.programs.is_some() || !args.sections.contains(&Section::Outside),
        "the section `outside` needs --programs"
    );
    let runs = args.runs.map_or(RUNS, NonZeroUsize::get);
    let given = |kinds: &[Kind]| -> Vec<Implementation> {
        let binary = |kind| match kind {
            Kind::Lxref => Some(LXREF.into()),
            Kind::EarlierLxref => args.earlier_lxref.clone(),
            Kind::Lx => args.lx.clone(),
            Kind::Lua => args.lua.clone(),
        };
        kinds.iter().filter_map(|&kind| Some(Implementation { kind, binary: binary(kind)? })).collect()
    };
    let of_lx = given(&[Kind::Lxref, Kind::EarlierLxref, Kind::Lx]);
    for section in if args.sections.is_empty() { Section::value_variants() } else { &args.sections } {
        match section {
            Section::Outside => {
                let Some(folder) = &args.programs else { continue };
                let programs = folder::programs(folder, &args.size)?;
                running::compare(
                    &given(&[Kind::Lxref, Kind::EarlierLxref, Kind::Lx, Kind::Lua]),
                    &programs,
                    runs,
                )?;
            }
            Section::Own => running::own_programs(&of_lx, runs)?,
            Section::Pipes => running::pipes(&given(&[Kind::Lxref, Kind::EarlierLxref]), runs)?,
            Section::Compile => compiling::measure(&of_lx, args.lx_main.as_deref(), runs)?,
            Section::Corpus => {
                println!("\nThe corpus on all in-process engines: {}", best_of(runs, LXSPEC, &[&"test"])?)
            }
            Section::Scaling => scaling::measure(args.earlier_lxref.as_deref())?,
        }
    }
    Ok(())
}
