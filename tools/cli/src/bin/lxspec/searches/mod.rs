//! The gate's searches for failures beyond the corpus: the quick sweep and a short campaign, each with the
//! stored findings of its kind.

mod campaign;

use anyhow::Result;
use lx_campaign::Shard;
use lx_conformance::{Check, Cost, Interrupt, Reference, Report, Target};
use lx_sweep::Sweep;
use serde::{Deserialize, Serialize};

use self::campaign::GateCampaign;
pub(crate) use self::campaign::Programs;
use crate::baselines::StoredFindings;
use crate::output::plural;
use crate::replay::Replays;
use crate::settled::Settled;
use crate::shard;
use crate::stopwatch::Stopwatch;
use crate::subject::Subject;
use crate::sweep::{SweepResults, SweepShare};

/// The searches that one shard makes.
pub(crate) struct SearchPlan<'a> {
    pub(crate) shard: Shard,
    pub(crate) sweep: Option<SweepShare<'a>>,
    pub(crate) programs: Option<Programs>,
}

/// What the searches found on one build.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Searches {
    /// Why the build cannot be swept.
    obstacle: Option<String>,
    sweep: Option<SweepResults>,
    campaign: Option<GateCampaign>,
    replays: Replays,
}

impl SearchPlan<'_> {
    /// The options of `gate` that give these searches.
    pub(crate) fn options(&self) -> String {
        let programs =
            self.programs.map(|Programs { seed, count }| format!("--programs {count} --seed {seed}"));
        let sweep = if self.sweep.is_some() { "" } else { " --no-sweep" };
        programs.unwrap_or_else(|| "--programs 0".to_owned()) + sweep
    }

    /// This shard's share of the findings that a baseline stores.
    pub(crate) fn stored_findings(&self, stored: &StoredFindings) -> StoredFindings {
        let of_campaigns = shard::share(self.shard, campaign::of_campaigns(stored));
        let of_sweeps = self.sweep.iter().flat_map(|share| share.stored_findings(stored));
        of_campaigns.map(|(id, program)| (id.clone(), program.clone())).chain(of_sweeps).collect()
    }

    /// Searches a target, or else the reference, and replays `stored` on it. Each stage adds to `costs`.
    pub(crate) fn run(
        &self,
        target: Option<&Target>,
        stored: &StoredFindings,
        settled: &Settled,
        interrupt: &Interrupt,
        costs: &mut Vec<Cost>,
    ) -> Result<Searches> {
        let mut found = Searches::default();
        if let Some(share) = &self.sweep {
            let (stopwatch, sweep) =
                (Stopwatch::start(target), Sweep::new(Reference::default(), target.cloned()));
            found.obstacle = sweep.obstacle()?;
            if found.obstacle.is_none() {
                found.sweep = Some(share.run(&sweep)?);
            }
            costs.push(stopwatch.stop("sweep"));
        }
        if found.sweep.is_some() || self.programs.is_some() {
            let stopwatch = Stopwatch::start(target);
            let of_sweeps = found.sweep.iter().flat_map(|results| results.not_found(stored));
            let of_campaigns = self.programs.iter().flat_map(|_| campaign::of_campaigns(stored));
            found.replays.run(of_sweeps.chain(of_campaigns).map(|(_, program)| program), target)?;
            costs.push(stopwatch.stop("stored findings"));
        }
        if let Some(programs) = self.programs {
            let stopwatch = Stopwatch::start(target);
            // A failure is reduced again once the finding that stood for it is fixed.
            let failing = campaign::still_failing(stored, &found.replays)?;
            let familiar = failing.keys().filter_map(|it| settled.fingerprints.get(it)).flatten().cloned();
            let campaign = GateCampaign::run(programs, self.shard, familiar, target, interrupt)?;
            found.replays.run(campaign.cases_except(&failing), target)?;
            found.campaign = Some(campaign);
            costs.push(stopwatch.stop("campaign"));
        }
        Ok(found)
    }
}

impl Searches {
    /// Adds what another shard found.
    pub(crate) fn add(&mut self, other: Searches) {
        if let Some((sweep, other)) = self.sweep.as_mut().zip(other.sweep) {
            sweep.add(other);
        }
        if let Some((campaign, other)) = self.campaign.as_mut().zip(other.campaign) {
            campaign.results.extend([other.results]);
        }
        self.replays.add(other.replays);
    }

    pub(crate) fn has_obstacle(&self) -> bool {
        self.obstacle.is_some()
    }

    pub(crate) fn has_replayed(&self, program: &str) -> bool {
        self.replays.has(program)
    }

    /// How much each search tried.
    pub(crate) fn work(&self) -> impl Iterator<Item = String> {
        let checks = self.sweep.iter().map(|it| plural(it.total().checks as u64, "check"));
        checks.chain(self.campaign.iter().map(|it| plural(it.results.programs, "program")))
    }

    /// Adds the checks and the findings to a report, with each of `stored` that still fails.
    pub(crate) fn add_to(
        &self,
        report: &mut Report<'_>,
        subject: &Subject,
        stored: &StoredFindings,
    ) -> Result<()> {
        // An obstacle is no problem of its own: the corpus has cases on all that a batch needs.
        let mut summary = self.obstacle.as_ref().map(|obstacle| format!("left out, since {obstacle}"));
        if let Some(sweep) = &self.sweep {
            let repeat =
                format!("--level quick {}", shlex::try_join(subject.args.iter().map(String::as_str))?);
            sweep.add_to(report, &repeat, stored, &self.replays, &subject.profiles)?;
            let (total, found) = (sweep.total(), plural(sweep.finding_count() as u64, "finding"));
            summary = Some(format!("{}, {found}", plural((total.checks - total.skipped) as u64, "check")));
        }
        report.checks.extend(summary.map(|summary| Check { name: "sweep", summary, problems: Vec::new() }));
        self.campaign.iter().try_for_each(|it| it.add_to(report, &subject.args, stored, &self.replays))
    }
}
