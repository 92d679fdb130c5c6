//! `lxspec fuzz`: a differential campaign, kept in a folder from which it resumes.

mod progress;

use std::num::NonZeroU64;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use lx_campaign::{Bench, Campaign, End, Limit, Plan, Record, Setting, Shard, Source};
use lx_conformance::{Interrupt, Reference, TargetError};
use lx_smith::{Program, Switch};
use rayon::prelude::*;

use self::progress::Progress;
use crate::campaign_folder::CampaignFolder;
use crate::findings::FindingOptions;
use crate::options::{self, TargetOptions};
use crate::{Exit, output, projects, sensitivity};

/// Run generated programs on every engine, and reduce and group those on which they disagree
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec fuzz --count 10000                                  The reference's engines against each other
  lxspec fuzz --lx out/lx --time 10m --out found             Find bugs in a build of lx; run it again to go on
  lxspec fuzz --lx out/lx --from tests/ --avoid fibers       Also mutate your own programs, and leave fibers out
  parallel lxspec fuzz --lx out/lx --count 8000 --shard {}/4 --jobs 1 --out part{} ::: 1 2 3 4")]
pub(crate) struct Args {
    /// With a program's index, this fixes the program
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Stop after this many programs, counted over all shards and runs
    #[arg(long, value_name = "N")]
    count: Option<NonZeroU64>,
    /// Stop after this long, such as 90s, 10m or 8h [default: 60s, without --count]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    time: Option<Duration>,
    /// Take only the I-th of N parts of the campaign, from 1/N to N/N
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Where the findings go. A campaign that is already there is resumed [default: a new folder in lxspec-findings]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Measure the generator instead: how soon it exposes these seeded faults, or all that change output
    #[arg(long, value_name = "NAME", num_args = 0.., conflicts_with_all = ["time", "shard", "out", "from", "only", "lx", "target", "baseline"])]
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
    /// Put these switches into every program's mix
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
/// The most work that a crash or a power cut loses.
const SAVE_EVERY: Duration = Duration::from_secs(5);

pub(crate) fn run(args: Args) -> Result<Exit> {
    let interrupt = Interrupt::on_signals()?;
    let baseline = args.findings.baseline()?;
    let (target, count) = (args.target.start_quietly(&interrupt)?, args.count.map(NonZeroU64::get));
    let complaints = options::complaints(target.as_ref()).to_vec();
    if !args.findings.json {
        options::print_complaints(target.as_ref())?;
    }
    if let Some(names) = &args.faults {
        let (plan, count) = (args.programs.plan(args.seed), count.unwrap_or(sensitivity::PROGRAMS));
        return sensitivity::run(names, &plan, count, args.findings.json, &interrupt);
    }
    let bench = Bench::new(Reference::default(), target, interrupt);
    let originals = args.programs.originals(&bench)?;
    let mut setting = Setting::new(&bench, &originals);
    setting.target_words = args.target.words();
    setting.original_words = options::words("--from", &args.programs.from).collect();

    let mut campaign = Campaign::new(args.programs.plan(args.seed), args.shard.unwrap_or(Shard::WHOLE));
    let mut folder = args.folder()?;
    let record = |campaign: &Campaign| Record::new(setting.clone(), campaign.clone());
    if let Some(saved) = folder.load()? {
        let folder = folder.path();
        let help = "repeat its options to resume it, or give another --out";
        let refuse = |cause| anyhow!("{} holds another campaign: {cause}\n  help: {help}", folder.display());
        campaign = saved.resume(&record(&campaign)).map_err(refuse)?;
        output::note(format_args!(
            "resuming {} after {} programs",
            folder.display(),
            campaign.results.programs
        ));
    }
    // A folder that nobody asked for is made only when there is something to keep.
    let mut save = |campaign: &Campaign, needed: bool| {
        let is_wanted =
            needed || args.out.is_some() || args.shard.is_some() || !campaign.results.groups.is_empty();
        if is_wanted { folder.save(&record(campaign)) } else { Ok(()) }
    };
    save(&campaign, false)?;

    let limit = Limit { count, time: args.time.or(count.is_none().then_some(DEFAULT_TIME)) };
    let (mut progress, mut saved_at) = (Progress::new(&campaign, limit), Instant::now());
    let end = campaign.run(&bench, &originals, limit, &mut |campaign| {
        if progress.show(campaign) || saved_at.elapsed() > SAVE_EVERY {
            // If this fails, so does the last save, which reports it.
            let _ = save(campaign, false);
            saved_at = Instant::now();
        }
    });
    drop(progress);
    let is_cut_short = !matches!(end, Ok(End::Limit { unreduced: 0 }));
    let saved = save(&campaign, is_cut_short);
    let (end, folder) = match end {
        Ok(end) => (end, folder.path()),
        Err(error) => return output::both(saved, Err(error.into())),
    };

    // The findings are shown even if they could not be saved.
    let exit = args.findings.report(&record(&campaign), folder, baseline.as_ref(), Some(&complaints));
    let exit = output::both(saved, exit)?;
    let resume = format!("to go on, repeat the command with --out {}", folder.display());
    let tally = campaign.results.total();
    match end {
        End::Interrupted => Err(anyhow!(TargetError::Interrupted).context(resume)),
        End::Limit { unreduced: 0 } if tally.programs == tally.inconclusive => {
            bail!("no program could be compared")
        }
        End::Limit { unreduced: 0 } => Ok(exit),
        End::Limit { unreduced } => {
            output::note(format_args!(
                "time ran out while {unreduced} more failing programs were being reduced: {resume}"
            ));
            Ok(if baseline.is_some() { exit } else { Exit::Fails })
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
    fn originals(&self, bench: &Bench) -> Result<Vec<Program>> {
        if self.from.is_empty() && self.only == Some(Source::Mutant) {
            bail!("--only mutant needs programs to mutate: give --from");
        }
        let mut originals = Vec::new();
        for path in &self.from {
            let named = projects::find(path)?;
            let judged: Vec<_> =
                named.par_iter().map(|(name, project)| (name, bench.original(project))).collect();
            let unfit: Vec<_> = judged
                .iter()
                .filter_map(|(name, fit)| Some(format!("{name}: {}", fit.as_ref().err()?)))
                .collect();
            match unfit.first() {
                None if named.is_empty() => bail!("there is no `.lx` or `.yaml` file in {}", path.display()),
                Some(first) if unfit.len() == named.len() => {
                    bail!("nothing in {} can be mutated. {first}", path.display())
                }
                Some(first) => output::note(format_args!(
                    "left out {} of the {} programs in {}, such as {first}",
                    unfit.len(),
                    named.len(),
                    path.display()
                )),
                None => {}
            }
            originals.extend(judged.into_iter().filter_map(|(_, fit)| fit.ok()));
        }
        Ok(originals)
    }
}

fn duration(text: &str) -> Result<Duration, &'static str> {
    let units = [("ms", 0.001), ("s", 1.0), ("m", 60.0), ("h", 3_600.0), ("d", 86_400.0), ("", 1.0)];
    let seconds = units
        .into_iter()
        .find_map(|(suffix, unit)| Some(text.strip_suffix(suffix)?.parse::<f64>().ok()? * unit));
    let time = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero()).ok_or("give a time such as 90s, 10m or 8h")
}
