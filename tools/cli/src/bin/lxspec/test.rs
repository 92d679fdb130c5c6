//! `lxspec test`: the corpus, or the user's own cases, on the reference or a target.

use std::path::PathBuf;

use anyhow::Result;
use lx_conformance::{CaseId, Verdict};

use crate::bisect::{BisectOption, Sign};
use crate::exit_status::ExitStatus;
use crate::judging::{Cases, JudgingOptions};
use crate::shard::Command;

/// Run the conformance corpus, or your own cases
#[derive(clap::Args)]
#[command(mut_arg("bisect", |it| {
    it.conflicts_with_all(["baseline", "write_baseline", "against", "list", "shard"])
}))]
#[command(after_help = "\
Examples:
  lxspec test --lx out/lx                           The whole corpus on a build of lx
  lxspec test --lx out/lx --clause scope.hoist      The cases of some clauses
  lxspec test --target mine.yaml --filter fibers/   One chapter on another implementation
  lxspec test --lx out/lx --failed                  What failed last time
  lxspec test --lx out/lx --against old/lx          What got worse since an older build
  lxspec test --lx out/lx --shard 2/4               A quarter of the cases, for `lxspec merge`
  lxspec test my-cases/                             Your own cases on the reference")]
pub(crate) struct Args {
    /// Case files, or folders of them [default: the corpus that is built in]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Your own case files, or folders of them, to run beside the corpus; may be repeated
    #[arg(long, value_name = "PATH", conflicts_with = "paths")]
    cases: Vec<PathBuf>,
    #[command(flatten)]
    judging: JudgingOptions,
    #[command(flatten)]
    bisect: BisectOption,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    args.bisect.guard(|| test(&args))
}

fn test(args: &Args) -> Result<ExitStatus> {
    let mut judging = args.judging.start(Command::Test)?;
    let cases = Cases::load(&args.paths, &args.cases)?;
    let Some(chosen) = judging.choose(&cases)? else { return Ok(ExitStatus::Success) };
    let mut results = judging.run(&cases, &chosen)?;
    if !args.bisect.is_on() {
        return judging.finish(results, &cases);
    }
    // The builds of a bisection are not the one that the user works on.
    results.history = None;
    let (target, signs) = (judging.target.clone(), Vec::from_iter(results.verdicts.iter().map(sign)));
    judging.finish(results, &cases)?;
    Ok(args.bisect.status(target.as_ref(), signs.into_iter()))
}

fn sign((id, verdict): (&CaseId, &Verdict)) -> Sign {
    match verdict {
        Verdict::Pass => Sign::Passes,
        Verdict::Fail(_) if verdict.is_flaky() => Sign::Unclear(format!("`{id}` is flaky")),
        Verdict::Fail(_) => Sign::Fails,
        _ => Sign::Unclear(format!("`{id}` is {}", verdict.name())),
    }
}
