//! `lxspec fuzz`: runs a differential campaign, and saves it in a folder from which it can be resumed.

mod known;
mod progress;

use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use lx_campaign::{Campaign, CampaignTermination, Executor, Limit, Plan, Record, Setting, Shard, Source};
use lx_conformance::{Interrupt, Reference, TargetError};
use lx_smith::{Program, Switch};
use rayon::prelude::*;

use self::progress::Progress;
use crate::campaign_folder::CampaignFolder;
use crate::exit_status::ExitStatus;
use crate::findings::FindingOptions;
use crate::options::{self, TargetOptions};
use crate::{duration, output, projects, sensitivity};

/// Run generated programs on every engine, and reduce and group those on which they disagree
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec fuzz --count 10000                                  The reference's engines against each other
  lxspec fuzz --lx out/lx --time 10m --out found             Find bugs in a build of lx; run it again to go on
  lxspec fuzz --lx out/lx --seed 2 --known found             Look for other bugs than those
  lxspec fuzz --lx out/lx --from tests/ --avoid fibers       Also mutate your programs, and leave fibers out
  parallel lxspec fuzz --lx out/lx --count 8000 --shard {}/4 --jobs 1 --out part{} ::: 1 2 3 4")]
pub(crate) struct Args {
    /// The random seed. Together with an index, it determines a program
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Stop after this many programs, counted over all shards and runs
    #[arg(long, value_name = "N")]
    count: Option<NonZeroU64>,
    /// Stop after this long, such as 90s, 10m or 8h [default: 60s, without --count]
    #[arg(long, value_name = "TIME", value_parser = duration::campaign_time)]
    time: Option<Duration>,
    /// Take only the I-th of N parts of the campaign, from 1/N to N/N
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Where the findings go. A campaign that is already there is resumed [default: a new folder in
    /// lxspec-findings]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// An earlier campaign's folder. Its findings steer this one, and do not fail it; may be repeated
    #[arg(long, value_name = "DIR")]
    known: Vec<PathBuf>,
    /// Measure the generator instead: how soon it exposes these seeded faults, or all that change output
    #[arg(
        long,
        value_name = "NAME",
        num_args = 0..,
        conflicts_with_all = ["time", "shard", "out", "from", "only", "lx", "target", "baseline", "known"]
    )]
    faults: Option<Vec<String>>,
    #[command(flatten)]
    programs: ProgramOptions,
    #[command(flatten)]
    target: TargetOptions,
    #[command(flatten)]
    findings: FindingOptions,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Programs")]
struct ProgramOptions {
    /// Also try mutants of a program, a case file, a folder of either, or `corpus`; may be repeated
    #[arg(long, value_name = "PATH")]
    from: Vec<PathBuf>,
    /// Leave out these switches of the generator, which `lxspec gen --switches` lists
    #[arg(long, value_name = "FEATURE", value_delimiter = ',')]
    avoid: Vec<Switch>,
    /// Enable these switches for every program
    #[arg(long, value_name = "FEATURE", value_delimiter = ',', alias = "favor")]
    favour: Vec<Switch>,
    /// Draw from one source alone: generated, mutant or near-miss
    #[arg(long, value_name = "SOURCE")]
    only: Option<Source>,
    /// The index of the first program
    #[arg(long, value_name = "N", default_value_t = 0)]
    start: u64,
    /// Do not steer away from what was found: slower, but any split into shards gives the same result
    #[arg(long)]
    no_steer: bool,
    /// The most probes for one reduction
    #[arg(long, value_name = "N", default_value_t = Plan::BUDGET)]
    budget: u64,
}

const DEFAULT_TIME: Duration = Duration::from_secs(60);
const DEFAULT_FOLDER: &str = "lxspec-findings";
/// How often the campaign is saved, which bounds the work that a crash loses.
const SAVE_EVERY: Duration = Duration::from_secs(5);

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let interrupt = Interrupt::on_signals()?;
    let baseline = args.findings.baseline()?;
    let known = known::load(baseline.as_ref(), &args.known)?;
    let (target, count) = (args.target.start_quietly(&interrupt)?, args.count.map(NonZeroU64::get));
    let probe_failures = options::probe_failures(target.as_ref()).to_vec();
    if !args.findings.json {
        options::print_complaints(target.as_ref())?;
    }
    if let Some(names) = &args.faults {
        let (plan, count) = (args.programs.plan(args.seed), count.unwrap_or(sensitivity::PROGRAMS));
        return sensitivity::run(names, &plan, count, args.findings.json, &interrupt);
    }
    let executor = Executor::new(Reference::default(), target, interrupt);
    let originals = args.programs.originals(&executor)?;
    let mut setting = Setting::new(&executor, &originals);
    setting.target_words = args.target.to_args();
    setting.original_words = options::path_args("--from", &args.programs.from).collect();

    let mut campaign = Campaign::new(args.programs.plan(args.seed), args.shard.unwrap_or(Shard::WHOLE));
    let mut folder = args.folder()?;
    let record = |campaign: &Campaign| Record::new(setting.clone(), campaign.clone());
    if let Some(saved) = folder.load()? {
        let folder = folder.path();
        let help = "repeat its options to resume it, or give another --out";
        let mismatch =
            |cause| anyhow!("{} holds another campaign: {cause}\n  help: {help}", folder.display());
        campaign = saved.resume(&record(&campaign)).map_err(mismatch)?;
        output::note(format_args!(
            "resuming {} after {} programs",
            folder.display(),
            campaign.results.programs
        ));
    } else if campaign.plan.steer || !args.known.is_empty() {
        for signature in campaign.steer_by(known, &executor)? {
            output::note(format_args!("no longer fails: {signature}"));
        }
    }
    // Without `--out`, a folder is created only if there is something to keep.
    let mut save = |campaign: &Campaign, needed: bool| {
        let is_wanted =
            needed || args.out.is_some() || args.shard.is_some() || !campaign.results.groups.is_empty();
        if is_wanted { folder.save(&record(campaign)) } else { Ok(()) }
    };
    save(&campaign, false)?;

    let limit = Limit { count, time: args.time.or(count.is_none().then_some(DEFAULT_TIME)) };
    let (mut progress, mut saved_at) = (Progress::new(&campaign, limit), Instant::now());
    let end = campaign.run(&executor, &originals, limit, &mut |campaign| {
        if progress.show(campaign) || saved_at.elapsed() > SAVE_EVERY {
            // Ignore an error here: the final save will fail too, and report it.
            let _ = save(campaign, false);
            saved_at = Instant::now();
        }
    });
    drop(progress);
    let is_cut_short = !matches!(end, Ok(CampaignTermination::Limit { unreduced: 0 }));
    let saved = save(&campaign, is_cut_short);
    let (end, folder) = match end {
        Ok(end) => (end, folder.path()),
        Err(error) => return output::combine(saved, Err(error.into())),
    };

    // The findings are shown even if they could not be saved.
    let exit = args.findings.report(&record(&campaign), folder, baseline.as_ref(), Some(&probe_failures));
    let exit = output::combine(saved, exit)?;
    let resume = format!("to go on, repeat the command with --out {}", folder.display());
    let tally = campaign.results.total();
    match end {
        CampaignTermination::Interrupted => Err(anyhow!(TargetError::Interrupted).context(resume)),
        CampaignTermination::Limit { unreduced: 0 } if tally.programs == tally.inconclusive => {
            bail!("no program could be compared")
        }
        CampaignTermination::Limit { unreduced: 0 } => Ok(exit),
        CampaignTermination::Limit { unreduced } => {
            output::note(format_args!(
                "time ran out while {unreduced} more failing programs were being reduced: {resume}"
            ));
            Ok(if baseline.is_some() || !args.known.is_empty() { exit } else { ExitStatus::Failure })
        }
    }
}

impl Args {
    fn folder(&self) -> Result<CampaignFolder> {
        if let Some(out) = &self.out {
            return CampaignFolder::named(out);
        }
        let shard =
            self.shard.map(|shard| format!("-shard-{shard}").replace('/', "-of-")).unwrap_or_default();
        Ok(CampaignFolder::new_like(Path::new(DEFAULT_FOLDER).join(format!("seed-{}{shard}", self.seed))))
    }
}

impl ProgramOptions {
    fn plan(&self, seed: u64) -> Plan {
        let mut plan = Plan::new(seed);
        plan.avoid = self.avoid.clone().into();
        plan.favour = self.favour.clone().into();
        plan.only = self.only;
        plan.start = self.start;
        plan.steer = !self.no_steer;
        plan.budget = self.budget;
        plan
    }

    /// The programs under `--from` that can be mutated, in an order that is the same on any machine.
    fn originals(&self, executor: &Executor) -> Result<Vec<Program>> {
        if self.from.is_empty() && self.only == Some(Source::Mutant) {
            bail!("--only mutant needs programs to mutate: give --from");
        }
        let mut originals = Vec::new();
        for path in &self.from {
            let named = projects::find(path)?;
            let judged: Vec<_> =
                named.par_iter().map(|(name, project)| (name, executor.original(project))).collect();
            let unsuitable: Vec<_> = judged
                .iter()
                .filter_map(|(name, original)| Some(format!("{name}: {}", original.as_ref().err()?)))
                .collect();
            match unsuitable.first() {
                None if named.is_empty() => bail!("there is no `.lx` or `.yaml` file in {}", path.display()),
                Some(first) if unsuitable.len() == named.len() => {
                    bail!("nothing in {} can be mutated. {first}", path.display())
                }
                Some(first) => output::note(format_args!(
                    "left out {} of the {} programs in {}, such as {first}",
                    unsuitable.len(),
                    named.len(),
                    path.display()
                )),
                None => {}
            }
            originals.extend(judged.into_iter().filter_map(|(_, original)| original.ok()));
        }
        Ok(originals)
    }
}
