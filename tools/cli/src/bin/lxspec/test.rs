//! `lxspec test`: the corpus, or the user's own cases, on the reference or a target.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, bail};
use lx_conformance::{Case, Scope};

use crate::Exit;
use crate::judging::{self, BaselineOptions, ReportOptions};
use crate::options::TargetOptions;

/// Run the conformance corpus, or your own cases
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec test --lx out/lx                           The whole corpus on a build of lx
  lxspec test --lx out/lx --clause scope.hoist      The cases of some clauses
  lxspec test --target mine.yaml --filter fibers/   One chapter on another implementation
  lxspec test my-cases/                             Your own cases on the reference")]
pub(crate) struct Args {
    /// Case files, or folders of them [default: the corpus that is built in]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Your own case files, or folders of them, to run beside the corpus; may be repeated
    #[arg(long, value_name = "PATH", conflicts_with = "paths")]
    cases: Vec<PathBuf>,
    /// Only cases whose id holds this text; may be repeated
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,
    /// Only cases that cite this clause, or one under it; may be repeated
    #[arg(long, value_name = "ID")]
    clause: Vec<String>,
    /// Only the case with this id; may be repeated
    #[arg(long, value_name = "ID", allow_hyphen_values = true)]
    case: Vec<String>,
    #[command(flatten)]
    target: TargetOptions,
    #[command(flatten)]
    baseline: BaselineOptions,
    #[command(flatten)]
    reports: ReportOptions,
}

pub(crate) fn run(args: Args) -> Result<Exit> {
    let (started, interrupt) = (Instant::now(), args.target.interrupt()?);
    let known = args.baseline.load()?;
    let target = args.target.start(&interrupt)?;
    let corpus = judging::extend(judging::load(&args.paths)?, &args.cases)?;
    let judged = judging::judge(&args.choose(corpus.cases())?, target.as_ref(), &interrupt)?;

    let scope = if args.paths.is_empty() { Scope::All(corpus.cases()) } else { Scope::Files(corpus.cases()) };
    let mut report = judging::report(target.as_ref(), scope, judged)?;
    report.command.extend(args.paths.iter().map(|path| path.display().to_string()));
    report.command.extend(judging::words("--cases", &args.cases).chain(args.target.words()));
    report.time = started.elapsed();
    let baseline = args.baseline.settle(known, &report)?;
    args.baseline.compare(&mut report, baseline.as_ref());
    args.reports.write(&report)?;
    args.baseline.advise(&report);
    Ok(Exit::holds_if(report.holds()))
}

impl Args {
    /// The cases that meet every kind of choice. A choice that matches nothing is a mistake, not a pass.
    fn choose<'a>(&self, cases: &'a [Case]) -> Result<Vec<&'a Case>> {
        type Matches = fn(&Case, &str) -> bool;
        let choices: [(&str, &[String], Matches); 3] = [
            ("--filter", &self.filter, |case, text| case.id.as_str().contains(text)),
            ("--clause", &self.clause, |case, id| case.clauses.iter().any(|clause| is_under(clause, id))),
            ("--case", &self.case, |case, id| case.id.as_str() == id),
        ];
        let mut chosen: Vec<&Case> = cases.iter().collect();
        if chosen.is_empty() {
            bail!("there is no case to run: a case file is a list in a `.yaml` file");
        }
        for (option, values, matches) in choices.into_iter().filter(|(_, values, _)| !values.is_empty()) {
            if let Some(value) = values.iter().find(|value| !cases.iter().any(|case| matches(case, value))) {
                let names = cases
                    .iter()
                    .flat_map(|case| case.clauses.iter().map(String::as_str).chain([case.id.as_str()]));
                let meant =
                    names.max_by_key(|name| (strsim::normalized_levenshtein(name, value) * 1000.0) as u32);
                let meant = meant.filter(|name| strsim::normalized_levenshtein(name, value) > 0.7);
                let help = meant.map(|name| format!("\n  help: did you mean `{name}`?")).unwrap_or_default();
                bail!("no case matches {option} `{value}`{help}");
            }
            chosen.retain(|case| values.iter().any(|value| matches(case, value)));
        }
        if chosen.is_empty() {
            bail!("no case matches all of the choices at once");
        }
        Ok(chosen)
    }
}

/// `scope.hoist` covers itself and `scope.hoist.group`, but not `scope.hoisted`.
fn is_under(clause: &str, prefix: &str) -> bool {
    clause
        .strip_prefix(prefix.trim_end_matches('.'))
        .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
