//! `lxspec sweep`: runs every combination of the choices that some tables declare.

mod known;
mod report;

use std::collections::HashSet;
use std::ffi::OsStr;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use lx_conformance::{Reference, Target};
use lx_sweep::{Grid, Level, Results, Sweep, Table};
use rayon::prelude::*;

pub(crate) use self::known::{is_its_signature, run_in_gate};
use self::report::SweepReport;
use crate::exit_status::ExitStatus;
use crate::judging::Baselines;
use crate::options::{self, TargetOptions};
use crate::output::{self, plural};
use crate::progress::Progress;

/// Run every combination of operators, values, sizes and nestings, hundreds to a process, and group what
/// fails
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec sweep --lx out/lx --out found           Every table, with a case for each finding
  lxspec sweep --lx out/lx --level quick         What the gate runs
  lxspec sweep --lx out/lx --filter builtins     Only the tables on builtins
  lxspec sweep --target mine.yaml tables/        Tables of your own")]
pub(crate) struct Args {
    /// Table files, or folders of them [default: the built-in tables]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// How much of the tables to run
    #[arg(long, value_name = "LEVEL", default_value_t = Level::Full)]
    #[arg(value_parser = PossibleValuesParser::new(["quick", "full"]).try_map(|it| it.parse::<Level>()))]
    level: Level,
    /// Only the tables whose name contains this; may be repeated
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,
    /// List the tables and their sizes, and run nothing
    #[arg(long)]
    list: bool,
    /// Save each finding's program and case in this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    target: TargetOptions,
    /// Known failures: a finding that it lists does not count
    #[arg(long, value_name = "FILE", help_heading = "Report")]
    baseline: Option<PathBuf>,
    /// Record the findings in a baseline, keeping whatever else it lists
    #[arg(long, value_name = "FILE", help_heading = "Report")]
    write_baseline: Option<PathBuf>,
    /// List the findings without their programs
    #[arg(long, short, help_heading = "Report")]
    quiet: bool,
    /// Print one JSON document in place of the text
    #[arg(long, help_heading = "Report")]
    json: bool,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let (started, interrupt) = (Instant::now(), args.target.interrupt()?);
    let Baselines { given, replaced } =
        Baselines::load(args.baseline.as_deref(), args.write_baseline.as_deref())?;
    let (tables, target) = (args.tables()?, args.target.load(&interrupt)?);
    let grids = grids(&tables, args.level)?;
    if args.list {
        return report::list(&grids, args.json).map(|()| ExitStatus::Success);
    }
    let target = target.map(Target::probed).transpose()?;
    if !args.json {
        options::print_complaints(target.as_ref())?;
    }
    let subject = target.as_ref().map_or("reference", Target::name);
    let sweep = Sweep::new(Reference::default(), target.clone());
    if let Some(obstacle) = sweep.obstacle()? {
        bail!("{subject} cannot be swept: {obstacle}");
    }
    let results = with_progress(&sweep, &grids)?;
    let write = |path| known::write(path, &replaced, &results, target.as_ref());
    let written = args.write_baseline.as_deref().map(write).transpose();
    // With both options, the run is still checked against the old contents of `--baseline`.
    let baseline = given.as_ref().or(written.as_ref().ok().and_then(Option::as_ref)).cloned();
    let report = SweepReport {
        subject,
        level: args.level,
        results: &results,
        baseline: baseline.as_ref(),
        folder: args.out.as_deref(),
        seconds: started.elapsed().as_secs_f64(),
    };

    // The findings are shown even if they could not be saved.
    let saved = output::combine(written.map(drop), report.save());
    let shown = match args.json {
        true => output::print_json(&report.json(options::probe_failures(target.as_ref()))),
        false => output::print(report.text(args.quiet)?),
    };
    output::combine(saved, shown)?;
    let total = results.total();
    if total.skipped == total.checks {
        bail!("none of the {} could run on {subject}", plural(total.checks as u64, "check"));
    }
    Ok(ExitStatus::success_if(results.findings.iter().all(|it| report.is_known(it))))
}

/// The checks of the tables that a level covers.
fn grids(tables: &[Table], level: Level) -> Result<Vec<Grid<'_>>> {
    let covered = tables.par_iter().filter(|table| table.is_in(level));
    let grids: Vec<_> = covered.map(|table| Grid::new(table, level)).collect();
    Ok(grids.into_iter().collect::<Result<_, _>>()?)
}

fn with_progress(sweep: &Sweep, grids: &[Grid<'_>]) -> Result<Results> {
    let progress = Progress::new(grids.iter().map(Grid::checks).sum(), "checks of the sweep");
    Ok(sweep.run(grids, &|checks| progress.bar.inc(checks as u64))?)
}

impl Args {
    /// The tables that the paths and the filters choose.
    fn tables(&self) -> Result<Vec<Table>> {
        let mut tables = if self.paths.is_empty() { Table::built_in()? } else { Vec::new() };
        for path in &self.paths {
            let before = tables.len();
            for file in lx_files::files_under(path) {
                let file = file?;
                let is_yaml = |it: &OsStr| ["yaml", "yml"].iter().any(|ext| it.eq_ignore_ascii_case(ext));
                if file == *path || file.extension().is_some_and(is_yaml) {
                    tables.extend(Table::load(&file)?);
                }
            }
            if tables.len() == before {
                bail!("there is no table in {}", path.display());
            }
        }
        let mut names = HashSet::new();
        if let Some(table) = tables.iter().find(|table| !names.insert(&table.name)) {
            bail!("two tables are named `{}`, so their findings could not be told apart", table.name);
        }
        tables.retain(|table| table.is_in(self.level));
        if let Some(text) = self.filter.iter().find(|text| !tables.iter().any(|it| it.name.contains(*text))) {
            bail!("no table of the {} level has `{text}` in its name\n  help: --list shows them", self.level);
        }
        tables.retain(|it| self.filter.is_empty() || self.filter.iter().any(|text| it.name.contains(text)));
        if tables.is_empty() {
            bail!("no table has a quick level\n  help: give a table the key `quick`, or use --level full");
        }
        Ok(tables)
    }
}
