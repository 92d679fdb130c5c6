//! `lxspec gate`: runs every check that a release needs, and combines them into one exit code.

use std::path::PathBuf;

use anyhow::Result;
use lx_conformance::{Case, Check, Report, Scope};
use lx_specs::Spec;
use lx_trace::Trace;

use crate::exit_status::ExitStatus;
use crate::judging::{Judging, JudgingOptions};
use crate::output::plural;
use crate::{citations, corpus, evidence, gate_campaign, options, output, sweep};

const PROGRAMS: u64 = 200;
/// A target gets fewer programs, since reducing each of its failures takes hundreds of processes.
const PROGRAMS_ON_A_TARGET: u64 = 20;

/// Decide a release: the corpus under every profile, the trace check, a sweep and a campaign, against a
/// baseline
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec gate                                               The reference
  lxspec gate --lx out/lx --write-baseline known.yaml       Record today's failures
  lxspec gate --lx out/lx --baseline known.yaml             Fail if anything changed since then
  lxspec gate --lx out/lx --against old/lx                  Fail if anything got worse since an older build
  lxspec gate --target mine.yaml --cases my-cases/ --junit report/junit.xml --html report")]
pub(crate) struct Args {
    /// Your own case files, or folders of them, to run beside the corpus; may be repeated
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
    /// How many generated programs the campaign tries; 0 leaves it out [default: 200, 20 with a target, and 0
    /// if cases are chosen]
    #[arg(long, value_name = "N")]
    programs: Option<u64>,
    /// The campaign's seed
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Leave out the quick sweep, as choosing cases does too
    #[arg(long)]
    no_sweep: bool,
    #[command(flatten)]
    judging: JudgingOptions,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let mut judging = args.judging.start()?;
    let (spec, built_in) = (Spec::embedded(), corpus::load(&[])?);
    // The user's own cases may cite any clause id, so the trace check covers only the built-in ones.
    let trace_check = check_trace(&spec, built_in.cases());
    let corpus = corpus::extend(built_in, &args.cases)?;

    let Some(cases) = judging.choose(corpus.cases())? else { return Ok(ExitStatus::Success) };
    let mut report =
        judging.report(&cases, Scope::All(corpus.cases()), options::path_args("--cases", &args.cases))?;
    report.checks.push(trace_check);
    report.checks.extend(check_probe(&report));
    let is_partial = report.partial.is_some();
    if !is_partial && !args.no_sweep {
        let sweep = |judging: &Judging<'_>, report: &mut Report<'_>| {
            sweep::run_in_gate(&args.judging.target, judging, report)
        };
        judging.learn_old_findings(sweep)?;
        sweep(&judging, &mut report)?;
    }
    let usual = if judging.target.is_some() { PROGRAMS_ON_A_TARGET } else { PROGRAMS };
    let programs = args.programs.unwrap_or(if is_partial { 0 } else { usual });
    if programs > 0 && !report.partial.is_some_and(|partial| partial.stopped) {
        let campaign = |judging: &Judging<'_>, report: &mut Report<'_>| {
            gate_campaign::run(args.seed, programs, &args.judging.target, judging, report)
        };
        judging.learn_old_findings(campaign)?;
        campaign(&judging, &mut report)?;
    }
    let exit = judging.finish(report)?;
    if !args.judging.prints_json() {
        let result = if exit == ExitStatus::Success { "passed" } else { "failed" };
        output::print(format_args!("gate: {}{result}\n", if is_partial { "partial run " } else { "" }))?;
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
