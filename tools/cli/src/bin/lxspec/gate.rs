//! `lxspec gate`: every check of a release, and one exit code.

use std::path::PathBuf;

use anyhow::{Result, bail};
use lx_campaign::{Bench, Campaign, End, Limit, Plan, Shard};
use lx_conformance::{Case, Check, Finding, Reference, Report, Scope, TargetError};
use lx_specs::Spec;
use lx_trace::Trace;

use crate::judging::{Judging, JudgingOptions};
use crate::output::counted;
use crate::{Exit, corpus, evidence, options, output, trace};

const PROGRAMS: u64 = 200;
/// Fewer, since reducing each of a target's failures takes hundreds of processes.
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

pub(crate) fn run(args: Args) -> Result<Exit> {
    let judging = args.judging.start()?;
    let (spec, built_in) = (Spec::embedded(), corpus::load(&[])?);
    // The user's own cases may cite anything, so they are no part of this.
    let trace_check = check_trace(&spec, built_in.cases());
    let corpus = corpus::extend(built_in, &args.cases)?;

    let cases: Vec<&Case> = corpus.cases().iter().collect();
    let mut report =
        judging.report(&cases, Scope::All(corpus.cases()), options::words("--cases", &args.cases))?;
    report.checks.push(trace_check);
    report.checks.extend(check_probe(&report));
    let target = judging.target.as_ref();
    let programs = args.programs.unwrap_or(if target.is_some() { PROGRAMS_ON_A_TARGET } else { PROGRAMS });
    if programs > 0 {
        args.run_campaign(programs, &judging, &mut report)?;
    }
    let site =
        args.html.as_ref().map(|folder| (folder, evidence::gather(corpus.cases(), &report.cases, target)));

    let concluded = judging.conclude(report);
    let write_site =
        |(folder, evidence): (&PathBuf, _)| trace::write_site(&Trace::new(&spec, &evidence), folder);
    let exit = output::both(site.map_or(Ok(()), write_site), concluded)?;
    if !args.judging.prints_json() {
        output::print(format_args!("gate: {}\n", if exit == Exit::Holds { "passed" } else { "failed" }))?;
    }
    Ok(exit)
}

/// No baseline excuses a target that is set up wrongly, since the gate would then pass whatever the target did.
fn check_probe(report: &Report<'_>) -> Option<Check> {
    (!report.complaints.is_empty()).then(|| Check {
        name: "probe",
        summary: counted(report.complaints.len() as u64, "complaint"),
        problems: report.complaints.iter().filter_map(|it| it.invalidates(&report.cases)).collect(),
    })
}

fn check_trace(spec: &Spec, cases: &[Case]) -> Check {
    let evidence = evidence::gather(cases, &[], None);
    let trace = Trace::new(spec, &evidence);
    let total = trace.total();
    Check {
        name: "trace",
        summary: format!("{} of {} MUST clauses have cases", total.must_tested, total.must),
        problems: trace.problems().iter().map(ToString::to_string).collect(),
    }
}

impl Args {
    fn run_campaign(&self, programs: u64, judging: &Judging<'_>, report: &mut Report<'_>) -> Result<()> {
        let bench = Bench::new(Reference::default(), judging.target.clone(), judging.interrupt.clone());
        // Unsteered, so that fixing one fault does not change which programs look for the others.
        let mut plan = Plan::new(self.seed);
        plan.steer = false;
        let mut campaign = Campaign::new(plan, Shard::WHOLE);
        let progress = output::progress(programs as usize).with_message("campaign");
        // By count alone: with a time limit, the findings would depend on the machine.
        let limit = Limit { count: Some(programs), time: None };
        let end =
            campaign.run(&bench, &[], limit, &mut |so_far| progress.set_position(so_far.results.programs))?;
        if end == End::Interrupted {
            bail!(TargetError::Interrupted);
        }

        let words = ["--seed".to_owned(), self.seed.to_string(), "--count".to_owned(), programs.to_string()];
        let words: Vec<String> = words.into_iter().chain(self.judging.target.words()).collect();
        let repeat = shlex::try_join(words.iter().map(String::as_str))?;
        let findings = campaign.results.findings().map(|(signature, _, example)| Finding {
            signature: signature.to_string(),
            kind: example.kind,
            details: format!("{}\nrepeat: lxspec fuzz --no-steer {repeat}", example.to_string().trim_end()),
        });
        let (findings, tally): (Vec<Finding>, _) = (findings.collect(), campaign.results.total());
        let complaint =
            "no program could be compared: for a target that lacks much of the language, give --programs 0";
        let compared_nothing = (tally.inconclusive == tally.programs).then(|| complaint.to_owned());
        report.checks.push(Check {
            name: "campaign",
            summary: format!(
                "{} from seed {}, {}",
                counted(programs, "program"),
                self.seed,
                counted(findings.len() as u64, "finding")
            ),
            problems: compared_nothing.into_iter().collect(),
        });
        report.findings = Some(findings);
        Ok(())
    }
}
