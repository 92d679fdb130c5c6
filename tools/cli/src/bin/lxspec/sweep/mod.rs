//! `lxspec sweep`: runs every combination of the choices that some tables declare.

mod conclude;
mod report;
mod results;
mod share;

use std::collections::HashSet;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use lx_conformance::{Reference, Target};
use lx_sweep::{Level, Sweep, Table};

pub(crate) use self::conclude::{Outputs, SweepRun};
pub(crate) use self::results::SweepResults;
pub(crate) use self::share::SweepShare;
use crate::baselines::{self, Baselines};
use crate::exit_status::ExitStatus;
use crate::options::{self, TargetOptions};
use crate::replay::Replays;
use crate::shard::{Aspect, Command, Identity, ShardOption};
use crate::subject::Subject;

/// Run every combination of operators, values, sizes and nestings, hundreds to a process, and group what
/// fails
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec sweep --lx out/lx --out found           Every table, with a case for each finding
  lxspec sweep --lx out/lx --level quick         What the gate runs
  lxspec sweep --lx out/lx --filter builtins     Only the tables on builtins
  lxspec sweep --lx out/lx --shard 2/4           A quarter of the tables, for `lxspec merge`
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
    /// Save each finding's program and case in this folder. With --shard, it is the shard's file [default:
    /// lxspec-shards/sweep-I-of-N.json]
    #[arg(long, value_name = "PATH")]
    out: Option<PathBuf>,
    #[command(flatten)]
    shard: ShardOption,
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
    let of_merge = [args.write_baseline.as_ref().map(|_| "--write-baseline"), args.json.then_some("--json")];
    let writer = match args.list {
        true => None,
        false => args.shard.start(Command::Sweep, args.out.as_deref(), of_merge.into_iter().flatten())?,
    };
    let baselines = Baselines::load(args.baseline.as_deref(), args.write_baseline.as_deref())?;
    let (tables, target) = (args.tables()?, args.target.load(&interrupt)?);
    let share = SweepShare::new(&tables, args.level, args.shard.share())?;
    if args.list {
        return report::list(&share.grids, args.json).map(|()| ExitStatus::Success);
    }
    let identify = |writer| Identity::new(target.as_ref(), &args.target, &baselines).map(|it| (writer, it));
    let shard = writer.map(identify).transpose()?;
    let target = target.map(Target::probed).transpose()?;
    if !args.json && shard.is_none() {
        options::print_complaints(target.as_ref())?;
    }
    let subject = Subject::new(target.as_ref(), &args.target);
    let sweep = Sweep::new(Reference::default(), target.clone());
    if let Some(obstacle) = sweep.obstacle()? {
        bail!("{} cannot be swept: {obstacle}", subject.name);
    }
    let (results, mut replays) = (share.run(&sweep)?, Replays::default());
    // Only writing a baseline needs the stored findings, and the merge of a shard may write one.
    if args.write_baseline.is_some() || shard.is_some() {
        let stored = share.stored_findings(&baselines::stored_findings(&baselines.replaced));
        replays.run(results.not_found(&stored).map(|(_, program)| program), target.as_ref())?;
    }
    let run = SweepRun { subject, level: args.level.to_string(), results, replays, time: started.elapsed() };
    if let Some((writer, mut identity)) = shard {
        identity.add_options(&format!("--level {}", args.level));
        identity.set(Aspect::Tables, share.digest());
        return run.save_shard(writer, identity, baselines.given.as_ref());
    }
    let (folder, write_baseline) = (args.out.as_deref(), args.write_baseline.as_deref());
    run.conclude(&baselines, &Outputs { folder, write_baseline, quiet: args.quiet, json: args.json })
}

impl Args {
    /// The tables that the paths and the filters choose.
    fn tables(&self) -> Result<Vec<Table>> {
        let mut tables = if self.paths.is_empty() { Table::built_in()? } else { Vec::new() };
        for path in &self.paths {
            let before = tables.len();
            for file in lx_files::yaml_files_under(path) {
                tables.extend(Table::load(&file?)?);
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
