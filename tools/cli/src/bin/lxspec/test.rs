//! `lxspec test`: the corpus, or the user's own cases, on the reference or a target.

use std::path::PathBuf;

use anyhow::{Result, bail};
use lx_conformance::{Case, Scope};

use crate::exit_status::ExitStatus;
use crate::judging::JudgingOptions;
use crate::{corpus, options};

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
    /// Only cases whose id contains this text; may be repeated
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,
    /// Only cases that cite this clause, or one under it; may be repeated
    #[arg(long, value_name = "ID")]
    clause: Vec<String>,
    /// Only the case with this id; may be repeated
    #[arg(long, value_name = "ID", allow_hyphen_values = true)]
    case: Vec<String>,
    #[command(flatten)]
    judging: JudgingOptions,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let judging = args.judging.start()?;
    let corpus = corpus::extend(corpus::load(&args.paths)?, &args.cases)?;
    let scope = if args.paths.is_empty() { Scope::All(corpus.cases()) } else { Scope::Files(corpus.cases()) };
    let paths = args.paths.iter().map(|path| path.display().to_string());
    let scope_args = paths.chain(options::path_args("--cases", &args.cases));
    let report = judging.report(&args.choose(corpus.cases())?, scope, scope_args)?;
    judging.finish(report)
}

impl Args {
    /// The cases that match all the given filters. A filter that matches no case is an error.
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
                let meant = closest_name(cases, value);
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

/// The id of a case or of a clause that `text` may be a misspelling of.
fn closest_name<'a>(cases: &'a [Case], text: &str) -> Option<&'a str> {
    let names =
        cases.iter().flat_map(|case| case.clauses.iter().map(String::as_str).chain([case.id.as_str()]));
    lx_yaml::closest(text, names)
}

/// `scope.hoist` covers itself and `scope.hoist.group`, but not `scope.hoisted`.
fn is_under(clause: &str, prefix: &str) -> bool {
    clause
        .strip_prefix(prefix.trim_end_matches('.'))
        .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
