//! `lxspec gate`: runs every check that a release needs, and combines them into one exit code.

use std::path::PathBuf;

use anyhow::{Result, bail};
use lx_campaign::{Campaign, CampaignTermination, Executor, Limit, Plan, Shard};
use lx_conformance::{Case, Check, Finding, Reference, Report, Scope, TargetError};
use lx_specs::Spec;
use lx_trace::Trace;

use crate::exit_status::ExitStatus;
use crate::judging::{Judging, JudgingOptions};
use crate::output::plural;
use crate::{citations, corpus, evidence, options, output, trace};

const PROGRAMS: u64 = 200;
/// A target gets fewer programs, since reducing each of its failures takes hundreds of processes.
const PROGRAMS_ON_A_TARGET: u64 = 20;

/// Decide a release: the corpus under every profile, the trace check and a campaign, against a baseline
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec gate                                               The reference
  lxspec gate --lx out/lx --write-baseline known.yaml       Record today's failures
  lxspec gate --lx out/lx --baseline known.yaml             Fail if anything changed since then
  lxspec gate --target mine.yaml --cases my-cases/ --junit report/junit.xml --html report")]
pub(crate) struct Args {
    /// Your own case files, or folders of them, to run beside the corpus; may be repeated
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
    /// How many generated programs the campaign tries; 0 leaves it out [default: 200, or 20 with a target]
    #[arg(long, value_name = "N")]
    programs: Option<u64>,
    /// The campaign's seed
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    judging: JudgingOptions,
    /// Also write the specification, coloured by the results, as DIR/index.html
    #[arg(long, value_name = "DIR", help_heading = "Reports")]
    html: Option<PathBuf>,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let judging = args.judging.start()?;
    let (spec, built_in) = (Spec::embedded(), corpus::load(&[])?);
    // The user's own cases may cite any clause id, so the trace check covers only the built-in ones.
    let trace_check = check_trace(&spec, built_in.cases());
    let corpus = corpus::extend(built_in, &args.cases)?;

    let cases: Vec<&Case> = corpus.cases().iter().collect();
    let mut report =
        judging.report(&cases, Scope::All(corpus.cases()), options::path_args("--cases", &args.cases))?;
    report.checks.push(trace_check);
    report.checks.extend(check_probe(&report));
    let target = judging.target.as_ref();
    let programs = args.programs.unwrap_or(if target.is_some() { PROGRAMS_ON_A_TARGET } else { PROGRAMS });
    if programs > 0 {
        args.run_campaign(programs, &judging, &mut report)?;
    }
    let site =
        args.html.as_ref().map(|folder| (folder, evidence::gather(corpus.cases(), &report.cases, target)));

    let finished = judging.finish(report);
    let write_site =
        |(folder, evidence): (&PathBuf, _)| trace::write_site(&Trace::new(&spec, &evidence), folder);
    let exit = output::combine(site.map_or(Ok(()), write_site), finished)?;
    if !args.judging.prints_json() {
        output::print(format_args!(
            "gate: {}\n",
            if exit == ExitStatus::Success { "passed" } else { "failed" }
        ))?;
    }
    Ok(exit)
}

/// Fails if the start-up probe shows that the target is misconfigured. A baseline cannot override this, since
/// the gate would then pass whatever the target did.
fn check_probe(report: &Report<'_>) -> Option<Check> {
    let verdicts: Vec<_> = report.cases.iter().map(|it| (it.case, &it.verdict)).collect();
    (!report.probe_failures.is_empty()).then(|| Check {
        name: "probe",
        summary: plural(report.probe_failures.len() as u64, "complaint"),
        problems: report.probe_failures.iter().filter_map(|it| it.invalidates(&verdicts)).collect(),
    })
}

fn check_trace(spec: &Spec, cases: &[Case]) -> Check {
    let evidence = evidence::gather(cases, &[], None);
    let trace = Trace::new(spec, &evidence).with_citations(citations::embedded());
    let total = trace.total();
    Check {
        name: "trace",
        summary: format!("{} of {} MUST clauses have cases", total.must_tested, total.must),
        problems: trace.problems().iter().map(ToString::to_string).collect(),
    }
}

impl Args {
    fn run_campaign(&self, programs: u64, judging: &Judging<'_>, report: &mut Report<'_>) -> Result<()> {
        let executor = Executor::new(Reference::default(), judging.target.clone(), judging.interrupt.clone());
        // Steering is off, so that fixing one bug does not change which programs are tested.
        let mut plan = Plan::new(self.seed);
        plan.steer = false;
        let mut campaign = Campaign::new(plan, Shard::WHOLE);
        let progress = output::progress(programs as usize).with_message("campaign");
        // There is no time limit, since it would make the findings depend on the machine's speed.
        let limit = Limit { count: Some(programs), time: None };
        let end = campaign
            .run(&executor, &[], limit, &mut |so_far| progress.set_position(so_far.results.programs))?;
        if end == CampaignTermination::Interrupted {
            bail!(TargetError::Interrupted);
        }

        let args = ["--seed".to_owned(), self.seed.to_string(), "--count".to_owned(), programs.to_string()];
        let args: Vec<String> = args.into_iter().chain(self.judging.target.to_args()).collect();
        let repeat = shlex::try_join(args.iter().map(String::as_str))?;
        let findings = campaign.results.findings().map(|(signature, _, example)| Finding {
            signature: signature.to_string(),
            kind: example.kind,
            details: format!("{}\nrepeat: lxspec fuzz --no-steer {repeat}", example.to_string().trim_end()),
        });
        let (findings, tally): (Vec<Finding>, _) = (findings.collect(), campaign.results.total());
        let problem =
            "no program could be compared: for a target that lacks much of the language, give --programs 0";
        let compared_nothing = (tally.inconclusive == tally.programs).then(|| problem.to_owned());
        report.checks.push(Check {
            name: "campaign",
            summary: format!(
                "{} from seed {}, {}",
                plural(programs, "program"),
                self.seed,
                plural(findings.len() as u64, "finding")
            ),
            problems: compared_nothing.into_iter().collect(),
        });
        report.findings = Some(findings);
        Ok(())
    }
}
