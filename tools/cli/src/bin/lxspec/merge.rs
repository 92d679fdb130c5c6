//! `lxspec merge`: combines the shards of one run of `test`, `gate`, `sweep` or `fuzz`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use crate::campaign_folder::{self, CampaignFolder};
use crate::exit_status::ExitStatus;
use crate::findings::FindingOptions;
use crate::judging::{self, BaselineOptions, ReportOptions};
use crate::shard::{Command, Shards};
use crate::sweep::{Outputs, SweepRun};
use crate::{options, output};

const DEFAULT_FOLDER: &str = "lxspec-findings/merged";

/// Join the shards of a test, a gate, a sweep or a campaign, and give the verdict and reports of one run
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  parallel lxspec gate --lx out/lx --baseline known.yaml --shard {}/4 --jobs 1 --out part{}.json ::: 1 2 3 4
  lxspec merge part?.json --baseline known.yaml --junit junit.xml

  parallel lxspec fuzz --lx out/lx --count 8000 --shard {}/4 --jobs 1 --out part{} ::: 1 2 3 4
  lxspec merge part1 part2 part3 part4 --out found")]
pub(crate) struct Args {
    /// The files that the shards wrote, or for a campaign their folders
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Where the findings of a campaign or a sweep go [default for a campaign: lxspec-findings/merged]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    baseline: BaselineOptions,
    #[command(flatten)]
    reports: ReportOptions,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let (folder, file) = (args.paths.iter().find(|it| it.is_dir()), args.paths.iter().find(|it| is_file(it)));
    match (folder, file) {
        (Some(folder), Some(file)) => bail!(
            "{} is a folder, and {} is a file\n  help: give the folders of a campaign's shards, or the files \
            of the shards of a test, a gate or a sweep",
            folder.display(),
            file.display()
        ),
        (None, None) => {
            bail!("{} holds no campaign and no shard: it does not exist", args.paths[0].display())
        }
        (Some(_), None) => return merge_campaign(args),
        (None, Some(_)) => {}
    }
    let shards = Shards::load(&args.paths)?;
    match shards.command() {
        Command::Sweep => merge_sweep(&args, &shards),
        command if args.out.is_some() => bail!("--out does not apply to the shards of `lxspec {command}`"),
        Command::Test | Command::Gate => judging::merge(&shards, &args.baseline, &args.reports),
    }
}

/// A pipe counts as a file.
fn is_file(path: &Path) -> bool {
    path.exists() && !path.is_dir()
}

fn merge_sweep(args: &Args, shards: &Shards<'_>) -> Result<ExitStatus> {
    args.allow_only(&["--baseline", "--write-baseline", "--json"], "sweep")?;
    let (run, baselines): (SweepRun, _) = (shards.sum()?, args.baseline.load()?);
    shards.identity().check_baseline(&baselines)?;
    let ReportOptions { quiet, json, .. } = args.reports;
    if !json {
        options::print_probe_failures(&run.subject.name, &run.subject.probe_failures)?;
    }
    let (folder, write_baseline) = (args.out.as_deref(), args.baseline.write_baseline.as_deref());
    run.conclude(&baselines, &Outputs { folder, write_baseline, quiet, json })
}

fn merge_campaign(args: Args) -> Result<ExitStatus> {
    args.allow_only(&["--baseline", "--json"], "fuzz")?;
    let ReportOptions { quiet, json, .. } = args.reports;
    let findings = FindingOptions { baseline: args.baseline.baseline, quiet, json };
    let baseline = findings.baseline()?;
    let mut merged = campaign_folder::read(&args.paths[0])?;
    for folder in &args.paths[1..] {
        merged
            .merge(campaign_folder::read(folder)?)
            .with_context(|| format!("cannot add {}", folder.display()))?;
    }
    let path = args.out.unwrap_or_else(|| DEFAULT_FOLDER.into());
    let mut out = CampaignFolder::named(&path)?;
    if out.load()?.is_some_and(|old| !merged.includes(&old)) {
        bail!("{} holds results that these shards do not\n  help: give another --out", path.display());
    }
    out.save(&merged)?;
    if !merged.is_whole() {
        output::note("some shards of this campaign are missing");
    }
    findings.report(&merged, &path, baseline.as_ref(), None)
}

impl Args {
    /// Refuses the options on baselines and on forms of report that `command` does not have.
    fn allow_only(&self, allowed: &[&str], command: &str) -> Result<()> {
        match self.baseline.given().chain(self.reports.forms()).find(|it| !allowed.contains(it)) {
            Some(option) => bail!("{option} does not apply to the shards of `lxspec {command}`"),
            None => Ok(()),
        }
    }
}
