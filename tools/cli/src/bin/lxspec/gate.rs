//! `lxspec gate`: runs every check that a release needs, and combines them into one exit code.

use std::path::PathBuf;

use anyhow::Result;
use lx_conformance::Case;
use lx_specs::Spec;
use lx_sweep::{Level, Table};
use lx_trace::Trace;

use crate::exit_status::ExitStatus;
use crate::judging::{Cases, JudgingOptions, TraceCheck};
use crate::searches::{Programs, SearchPlan};
use crate::shard::Command;
use crate::sweep::SweepShare;
use crate::{citations, evidence};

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
  lxspec gate --lx out/lx --shard 2/4                       A quarter of the work, for `lxspec merge`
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
    let mut judging = args.judging.start(Command::Gate)?;
    let cases = Cases::load(&[], &args.cases)?;
    let Some(chosen) = judging.choose(&cases)? else { return Ok(ExitStatus::Success) };
    let mut results = judging.run(&cases, &chosen)?;

    let (shard, is_partial) = (judging.share(), results.is_partial());
    // The user's own cases may cite any clause id, so the trace check covers only the built-in ones. It falls
    // to the last shard, which has the fewest cases.
    let trace = (shard.part() == shard.parts()).then(|| check_trace(&Spec::embedded(), cases.built_in()));
    let tables = (!is_partial && !args.no_sweep).then(Table::built_in).transpose()?;
    let sweep = tables.as_ref().map(|tables| SweepShare::new(tables, Level::Quick, shard)).transpose()?;
    let usual = if judging.target.is_some() { PROGRAMS_ON_A_TARGET } else { PROGRAMS };
    let count = args.programs.unwrap_or(if is_partial { 0 } else { usual });
    let programs = (count > 0 && !results.stopped).then_some(Programs { seed: args.seed, count });
    judging.add_gate(&mut results, &cases, trace, &SearchPlan { shard, sweep, programs })?;
    judging.finish(results, &cases)
}

fn check_trace(spec: &Spec, cases: &[Case]) -> TraceCheck {
    let evidence = evidence::gather(cases, &[], None);
    let trace = Trace::new(spec, &evidence).with_citations(citations::embedded());
    let total = trace.total();
    TraceCheck {
        summary: format!("{} of {} MUST clauses have cases", total.must_tested, total.must),
        problems: trace.problems().iter().map(ToString::to_string).collect(),
    }
}
