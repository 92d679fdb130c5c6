//! The gate's campaign: a fixed set of generated programs, and the programs that the baseline stores.

use std::collections::BTreeMap;

use anyhow::{Result, bail};
use lx_campaign::{Campaign, CampaignTermination, Executor, Limit, Plan, Results, Shard};
use lx_conformance::{Check, FailureId, Finding, Interrupt, Reference, Report, Target, TargetError};
use serde::{Deserialize, Serialize};

use crate::baselines::StoredFindings;
use crate::output::plural;
use crate::progress::Progress;
use crate::replay::Replays;

/// Which programs a gate generates.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Programs {
    pub(crate) seed: u64,
    /// Their number, over all shards.
    pub(crate) count: u64,
}

#[derive(Serialize, Deserialize)]
pub(super) struct GateCampaign {
    programs: Programs,
    pub(super) results: Results,
}

/// The stored findings that come from campaigns.
pub(super) fn of_campaigns(stored: &StoredFindings) -> impl Iterator<Item = (&FailureId, &String)> {
    stored.iter().filter(|(id, _)| !id.is_of_sweep())
}

impl GateCampaign {
    /// The failures with `familiar` fingerprints are not reduced.
    pub(super) fn run(
        programs: Programs,
        shard: Shard,
        familiar: impl Iterator<Item = String>,
        target: Option<&Target>,
        interrupt: &Interrupt,
    ) -> Result<GateCampaign> {
        let executor = Executor::new(Reference::default(), target.cloned(), interrupt.clone());
        // Steering is off, so that neither a fix nor the number of shards changes which programs are tested.
        let mut plan = Plan::new(programs.seed);
        plan.steer = false;
        let mut campaign = Campaign::new(plan, shard);
        campaign.leave_unreduced(familiar);
        let progress = Progress::new(shard.share(programs.count) as usize, "programs of the campaign");
        // There is no time limit, since it would make the findings depend on the machine's speed.
        let limit = Limit { count: Some(programs.count), time: None };
        let end = campaign
            .run(&executor, &[], limit, &mut |so_far| progress.bar.set_position(so_far.results.programs))?;
        if end == CampaignTermination::Interrupted {
            bail!(TargetError::Interrupted);
        }
        Ok(GateCampaign { programs, results: campaign.results })
    }

    /// The case of each finding that is not among `others`.
    pub(super) fn cases_except(&self, others: &BTreeMap<String, Finding>) -> Vec<&String> {
        let own = self.results.findings().filter(|(signature, ..)| !others.contains_key(signature.as_str()));
        own.map(|(_, _, example)| &example.case).collect()
    }

    /// Adds the findings to a report, with each stored finding that still fails. `target_args` are the
    /// command-line arguments that select the target.
    pub(super) fn add_to(
        &self,
        report: &mut Report<'_>,
        target_args: &[String],
        stored: &StoredFindings,
        replays: &Replays,
    ) -> Result<()> {
        let Programs { seed, count } = self.programs;
        let args = ["--seed".to_owned(), seed.to_string(), "--count".to_owned(), count.to_string()];
        let repeat = shlex::try_join(args.iter().chain(target_args).map(String::as_str))?;
        let mut findings = still_failing(stored, replays)?;
        for (signature, group, example) in self.results.findings() {
            let signature = signature.to_string();
            let fingerprints = group.fingerprints.iter().cloned().collect();
            report.provenance.fingerprints.insert(signature.clone(), fingerprints);
            if findings.contains_key(&signature) {
                continue;
            }
            // The kind is that of the case, since the case is what a later gate runs.
            let verdict = replays.verdict(&signature, &example.case)?;
            if let Some(engine) = verdict.failures().first().and_then(|failure| failure.engines.first()) {
                report.provenance.findings.insert(signature.clone(), (engine.clone(), example.case.clone()));
            }
            let shown = example.to_string();
            let details = format!("{}\nrepeat: lxspec fuzz --no-steer {repeat}", shown.trim_end());
            let kind = verdict.kind().unwrap_or(example.kind);
            findings.insert(signature.clone(), Finding { signature, kind, details });
        }

        let tally = self.results.total();
        let problem = "no program could be compared: for a target that lacks much of the language, give \
            --programs 0";
        let (tried, found) = (plural(count, "program"), plural(findings.len() as u64, "finding"));
        report.checks.push(Check {
            name: "campaign",
            summary: format!("{tried} from seed {seed}, {found}"),
            problems: Vec::from_iter((tally.inconclusive == tally.programs).then(|| problem.to_owned())),
        });
        report.findings.get_or_insert_default().extend(findings.into_values());
        report.provenance.generator = Some(Plan::generator_id());
        Ok(())
    }
}

/// The stored findings of campaigns that still fail, by their signatures.
pub(super) fn still_failing(stored: &StoredFindings, replays: &Replays) -> Result<BTreeMap<String, Finding>> {
    let replayed = of_campaigns(stored).map(|(id, program)| replays.finding(id, program, None));
    replayed.filter_map(Result::transpose).map(|it| it.map(|it| (it.signature.clone(), it))).collect()
}
