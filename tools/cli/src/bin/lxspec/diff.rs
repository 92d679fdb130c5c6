//! `lxspec diff`: runs programs on every engine, and checks only that the engines agree.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use lx_campaign::filter_unspecified;
use lx_conformance::{
    Agreement, Comparison, Engine, FailureKind, Project, Reference, Run, Target, TargetError, diff, excerpt,
};
use rayon::prelude::*;
use serde_json::{Value, json};

use crate::bisect::{BisectOption, Sign};
use crate::exit_status::ExitStatus;
use crate::options::{self, DialectOption, TargetOptions};
use crate::progress::Progress;
use crate::{output, projects};

const JSON_VERSION: u32 = 1;

/// Run programs on every engine, and show where they disagree
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec diff program.lx                    The oracle against every profile of the reference
  lxspec diff --lx out/lx tests/*.lx        And against a build of lx
  lxspec diff --lx out/lx --bisect bug.lx   One step of `git bisect run`

Each program runs on a copy of its modules, with no input. One that relies on unspecified behaviour, such as
the order of a map's keys, is inconclusive: only a crash counts against it, or a repeatable disagreement
among the target's own engines.")]
pub(crate) struct Args {
    /// The entry file of each program
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    dialect: DialectOption,
    /// Print one JSON document in place of the text
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    target: TargetOptions,
    #[command(flatten)]
    bisect: BisectOption,
}

/// The comparison of the engines on one program.
struct Compared<'a> {
    path: &'a Path,
    comparison: Comparison,
    /// Why the target was left out.
    unsupported: Option<String>,
    /// Whether a second run had different results.
    flaky: bool,
    /// The optional passes whose absence cures the first difference.
    blame: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
enum Verdict {
    Agree,
    Differ,
    Unsupported,
    Inconclusive,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    args.bisect.guard(|| compare_all(&args))
}

fn compare_all(args: &Args) -> Result<ExitStatus> {
    let interrupt = args.target.interrupt()?;
    let target = args.target.load(&interrupt)?;
    // A bisection skips a build that fails the probe, which must not hide a misspelt file.
    if args.bisect.is_on() {
        args.files.iter().try_for_each(|path| projects::read(path).map(drop))?;
    }
    let target = target.map(Target::probed).transpose()?;
    let dialect = args.dialect.on(target.as_ref());
    let (reference, progress) = (Reference::default(), Progress::new(args.files.len(), "programs"));
    let compare_file = |path| {
        let mut project = projects::read(path)?;
        project.dialect = dialect;
        let compared = compare(path, &project, &reference, target.as_ref())?;
        progress.bar.inc(1);
        if interrupt.is_set() { Err(TargetError::Interrupted.into()) } else { Ok(compared) }
    };
    let all: Vec<Compared<'_>> = args
        .files
        .par_iter()
        .with_max_len(1)
        .map(PathBuf::as_path)
        .map(compare_file)
        .collect::<Result<_>>()?;
    drop(progress);

    let count = |verdict| all.iter().filter(|it| it.verdict() == verdict).count();
    let [agree, differ, unsupported, inconclusive] =
        [Verdict::Agree, Verdict::Differ, Verdict::Unsupported, Verdict::Inconclusive].map(count);
    if args.json {
        output::print_json(&json!({
            "version": JSON_VERSION,
            "probe": options::probe_failures(target.as_ref()),
            "summary": {
                "agree": agree,
                "differ": differ,
                "unsupported": unsupported,
                "inconclusive": inconclusive,
            },
            "programs": all.iter().map(Compared::json).collect::<Vec<_>>(),
        }))?;
    } else {
        options::print_complaints(target.as_ref())?;
        all.iter().try_for_each(output::print)?;
        if all.len() > 1 {
            output::print(format!(
                "{agree} agree, {differ} differ, {unsupported} unsupported, {inconclusive} inconclusive\n"
            ))?;
        }
    }
    if args.bisect.is_on() {
        return Ok(args.bisect.status(target.as_ref(), all.iter().map(|it| it.sign(target.is_some()))));
    }
    if unsupported == all.len() {
        bail!("no program could run on the target");
    }
    Ok(ExitStatus::success_if(differ == 0))
}

fn compare<'a>(
    path: &'a Path,
    project: &Project,
    reference: &Reference,
    target: Option<&Target>,
) -> Result<Compared<'a>> {
    let lacking = target.map(|target| project.features().without(target.features())).unwrap_or_default();
    let Some(target) = target.filter(|_| lacking.is_empty()) else {
        let unsupported = (!lacking.is_empty()).then(|| format!("it needs the feature {lacking}"));
        return Ok(Compared {
            path,
            comparison: reference.compare(project),
            unsupported,
            flaky: false,
            blame: Vec::new(),
        });
    };
    let once = || -> Result<Comparison> {
        let mut comparison = target.compare(reference, project)?;
        filter_unspecified(project, &mut comparison);
        Ok(comparison)
    };
    let comparison = once()?;
    let Some(difference) = comparison.differences().first() else {
        let own_runs = comparison.runs.iter().filter(|(engine, _)| !engine.is_reference()).cloned().collect();
        let among_own = match comparison.agreement {
            Agreement::Inconclusive(_) => target.compare_own_engines(project, own_runs)?,
            _ => None,
        };
        let comparison = among_own.unwrap_or(comparison);
        return Ok(Compared { path, comparison, unsupported: None, flaky: false, blame: Vec::new() });
    };
    let flaky = once()?.differences() != comparison.differences();
    let blame = target.blame(&difference.engine, project, |run| {
        let runs = vec![comparison.runs[0].clone(), (difference.engine.clone(), run)];
        !flaky && Comparison::new(runs).differences().is_empty()
    })?;
    Ok(Compared { path, comparison, unsupported: None, flaky, blame })
}

impl Compared<'_> {
    fn verdict(&self) -> Verdict {
        match self.comparison.agreement {
            Agreement::Differ(_) => Verdict::Differ,
            _ if self.unsupported.is_some() => Verdict::Unsupported,
            Agreement::Inconclusive(_) => Verdict::Inconclusive,
            Agreement::Agree => Verdict::Agree,
        }
    }

    /// What the comparison shows of the target or, without one, of the reference.
    fn sign(&self, has_target: bool) -> Sign {
        let is_at_fault =
            self.comparison.differences().iter().any(|it| it.engine.is_reference() != has_target);
        let unclear = |reason| Sign::Unclear(format!("{}: {reason}", self.path.display()));
        match self.verdict() {
            Verdict::Agree => Sign::Passes,
            Verdict::Differ if self.flaky => unclear("the difference is flaky"),
            Verdict::Differ if is_at_fault => Sign::Fails,
            _ => unclear(self.reason().unwrap_or("the reference's own engines differ")),
        }
    }

    fn reason(&self) -> Option<&str> {
        match &self.comparison.agreement {
            Agreement::Inconclusive(reason) if self.unsupported.is_none() => Some(reason),
            _ => self.unsupported.as_deref(),
        }
    }

    fn json(&self) -> Value {
        let run = |(engine, run): &(Engine, Run)| {
            json!({
                "engine": engine,
                "outcome": run.outcome(),
                "ending": run.ending.to_string(),
                "stdout": String::from_utf8_lossy(&run.stdout),
                "stderr": String::from_utf8_lossy(&run.stderr),
            })
        };
        json!({
            "file": self.path.to_string_lossy(),
            "verdict": self.verdict().to_string(),
            "reason": self.reason(),
            "flaky": self.flaky,
            "blame": self.blame,
            "differences": self.comparison.differences(),
            "runs": self.comparison.runs.iter().map(run).collect::<Vec<_>>(),
        })
    }
}

impl Display for Compared<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let runs = &self.comparison.runs;
        let Some((first, expected)) = runs.first() else { return Ok(()) };
        let (path, differences) = (self.path.display(), self.comparison.differences());
        if differences.is_empty() {
            return match self.reason() {
                Some(reason) => writeln!(f, "{path}: {}: {reason}", self.verdict()),
                None => writeln!(f, "{path}: {} engines agree ({})", runs.len(), expected.ending),
            };
        }
        writeln!(f, "{path}: the engines differ{}", if self.flaky { " (flaky)" } else { "" })?;
        let agreeing = runs.iter().filter(|(engine, _)| differences.iter().all(|it| it.engine != *engine));
        writeln!(
            f,
            "  no fault in: {}",
            agreeing.map(|(engine, _)| engine.to_string()).collect::<Vec<_>>().join(", ")
        )?;
        if !self.blame.is_empty() {
            writeln!(f, "  blame: {}", self.blame.join(", "))?;
        }
        for difference in differences {
            let Some(run) = self.comparison.run(&difference.engine) else { continue };
            writeln!(f, "  {} on {} (- {first}, + {1})", difference.kind, difference.engine)?;
            let ending = |run: &Run| format!("{}\n", run.ending).into_bytes();
            let terminations = if difference.kind == FailureKind::WrongOutput {
                String::new()
            } else {
                diff(&ending(expected), &ending(run))
            };
            let stderr = if run.stderr == expected.stderr { String::new() } else { excerpt(&run.stderr) };
            for (heading, text) in [
                ("outcome", terminations),
                ("stdout", diff(&expected.stdout, &run.stdout)),
                ("standard error", stderr),
            ] {
                if !text.is_empty() {
                    writeln!(f, "    {heading}:\n      {}", text.replace('\n', "\n      "))?;
                }
            }
        }
        Ok(())
    }
}
