//! The gate's campaign: a fixed set of generated programs, and the programs that the baseline stores.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Result, bail};
use lx_campaign::{Campaign, CampaignTermination, Executor, Limit, Plan, Results, Shard};
use lx_conformance::{Case, Check, Finding, Reference, Report, TargetError, Verdict};

use crate::judging::Judging;
use crate::options::TargetOptions;
use crate::output::plural;
use crate::progress::Progress;
use crate::sweep;

/// Adds the campaign's findings to the report, with each stored finding that still fails.
pub(crate) fn run(
    seed: u64,
    programs: u64,
    options: &TargetOptions,
    judging: &Judging<'_>,
    report: &mut Report<'_>,
) -> Result<()> {
    let results = campaign(seed, programs, judging)?;
    let mut findings = BTreeMap::new();
    for (signature, case) in judging.stored_findings().into_iter().filter(|it| !sweep::is_its_signature(it.0))
    {
        if let Some(failure) = judge(&case, judging)?.failures().first() {
            let finding =
                Finding { signature: signature.into(), kind: failure.kind, details: failure.to_string() };
            findings.insert(signature.to_owned(), finding);
        }
    }

    let args = ["--seed".to_owned(), seed.to_string(), "--count".to_owned(), programs.to_string()];
    let args: Vec<String> = args.into_iter().chain(options.to_args()).collect();
    let repeat = shlex::try_join(args.iter().map(String::as_str))?;
    for (signature, _, example) in results.findings() {
        if findings.contains_key(signature.as_str()) {
            continue;
        }
        // The kind is that of the case, since the case is what a later gate runs.
        let cases = Case::parse_file(Path::new("finding"), "", example.case.as_bytes())?;
        let verdict = cases.first().map_or(Ok(Verdict::Pass), |case| judge(case, judging))?;
        if let Some(engine) = verdict.failures().first().and_then(|failure| failure.engines.first()) {
            report.provenance.findings.insert(signature.to_string(), (engine.clone(), example.case.clone()));
        }
        let details = format!("{}\nrepeat: lxspec fuzz --no-steer {repeat}", example.to_string().trim_end());
        let kind = verdict.kind().unwrap_or(example.kind);
        findings.insert(signature.to_string(), Finding { signature: signature.to_string(), kind, details });
    }

    let tally = results.total();
    let problem = "no program could be compared: for a target that lacks much of the language, give \
        --programs 0";
    let (tried, found) = (plural(programs, "program"), plural(findings.len() as u64, "finding"));
    report.checks.push(Check {
        name: "campaign",
        summary: format!("{tried} from seed {seed}, {found}"),
        problems: Vec::from_iter((tally.inconclusive == tally.programs).then(|| problem.to_owned())),
    });
    report.findings.get_or_insert_default().extend(findings.into_values());
    report.provenance.generator = Some(Plan::generator_id());
    Ok(())
}

fn campaign(seed: u64, programs: u64, judging: &Judging<'_>) -> Result<Results> {
    let executor = Executor::new(Reference::default(), judging.target.clone(), judging.interrupt.clone());
    // Steering is off, so that fixing one bug does not change which programs are tested.
    let mut plan = Plan::new(seed);
    plan.steer = false;
    let mut campaign = Campaign::new(plan, Shard::WHOLE);
    let progress = Progress::new(programs as usize, "programs of the campaign");
    // There is no time limit, since it would make the findings depend on the machine's speed.
    let limit = Limit { count: Some(programs), time: None };
    let end = campaign
        .run(&executor, &[], limit, &mut |so_far| progress.bar.set_position(so_far.results.programs))?;
    if end == CampaignTermination::Interrupted {
        bail!(TargetError::Interrupted);
    }
    Ok(campaign.results)
}

fn judge(case: &Case, judging: &Judging<'_>) -> Result<Verdict, TargetError> {
    judging.target.as_ref().map_or_else(|| Ok(Reference::default().judge(case)), |target| target.judge(case))
}
