//! `lxspec merge`: combines the shards of one campaign into one folder.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use crate::campaign_folder::{self, CampaignFolder};
use crate::exit_status::ExitStatus;
use crate::findings::FindingOptions;
use crate::output;

/// Join the results of a campaign's shards
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  parallel lxspec fuzz --lx out/lx --count 8000 --shard {}/4 --jobs 1 --out part{} ::: 1 2 3 4
  lxspec merge part1 part2 part3 part4 --out found")]
pub(crate) struct Args {
    /// The folders that `lxspec fuzz --out` wrote
    #[arg(value_name = "DIR", required = true)]
    folders: Vec<PathBuf>,
    /// Where the joined findings go
    #[arg(long, value_name = "DIR", default_value = "lxspec-findings/merged")]
    out: PathBuf,
    #[command(flatten)]
    findings: FindingOptions,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let baseline = args.findings.baseline()?;
    let mut merged = campaign_folder::read(&args.folders[0])?;
    for folder in &args.folders[1..] {
        merged
            .merge(campaign_folder::read(folder)?)
            .with_context(|| format!("cannot add {}", folder.display()))?;
    }
    let mut out = CampaignFolder::named(&args.out)?;
    if out.load()?.is_some_and(|old| !merged.includes(&old)) {
        bail!("{} holds results that these shards do not\n  help: give another --out", args.out.display());
    }
    out.save(&merged)?;
    if !merged.is_whole() {
        output::note("some shards of this campaign are missing");
    }
    args.findings.report(&merged, &args.out, baseline.as_ref(), None)
}
