//! What `test` and `gate` share: loading cases, judging them in parallel, baselines and reports.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use anyhow::{Context, Result, anyhow, bail};
use lx_conformance::{
    Baseline, Case, Corpus, Interrupt, Judged, Mistake, Reference, Report, Scope, Target, TargetError,
    Verdict,
};
use rayon::prelude::*;

use crate::output;

/// Reads cases from disk, or with no path gives the corpus that is built in.
pub(crate) fn load(paths: &[PathBuf]) -> Result<Corpus> {
    if paths.is_empty() { Corpus::embedded() } else { Corpus::load(paths) }.map_err(all_of)
}

/// Adds the cases at some paths.
pub(crate) fn extend(corpus: Corpus, paths: &[PathBuf]) -> Result<Corpus> {
    let own = Corpus::load(paths).map_err(all_of)?;
    if let Some(path) = paths.iter().find(|path| !own.cases().iter().any(|case| case.path.starts_with(path)))
    {
        bail!("there is no case of its own in {}", path.display());
    }
    corpus.with(own).map_err(all_of)
}

fn all_of(mistakes: Vec<Mistake>) -> anyhow::Error {
    anyhow!(mistakes.iter().map(Mistake::to_string).collect::<Vec<_>>().join("\nlxspec: "))
}

/// The arguments that give an option each of some paths.
pub(crate) fn words(option: &str, paths: &[PathBuf]) -> impl Iterator<Item = String> {
    paths.iter().flat_map(move |path| [option.to_owned(), path.display().to_string()])
}

/// Judges the target, or without one the reference. The results keep the order of the cases.
pub(crate) fn judge<'a>(
    cases: &[&'a Case],
    target: Option<&Target>,
    interrupt: &Interrupt,
) -> Result<Vec<Judged<'a>>> {
    let reference = Reference::default();
    let (progress, failed) = (output::progress(cases.len()), AtomicUsize::new(0));
    let judge = |&case: &&'a Case| {
        if interrupt.is_set() {
            return Err(TargetError::Interrupted);
        }
        let started = Instant::now();
        let verdict = match target {
            Some(target) => target.judge_beside(&reference, case)?,
            None => reference.judge(case),
        };
        if verdict.kind().is_some() {
            progress.set_message(format!("{} failed", failed.fetch_add(1, Ordering::Relaxed) + 1));
        }
        progress.inc(1);
        Ok(Judged { case, verdict, time: started.elapsed() })
    };
    // One case to a task, so that a hang does not hold up the cases that would be queued behind it.
    Ok(cases.par_iter().with_max_len(1).map(judge).collect::<Result<_, _>>()?)
}

/// The report of some verdicts. A run that showed nothing is refused, lest it look like a success.
pub(crate) fn report<'a>(
    target: Option<&Target>,
    scope: Scope<'a>,
    judged: Vec<Judged<'a>>,
) -> Result<Report<'a>> {
    let subject = target.map_or("reference", Target::name);
    let unsupported = |judged: &Judged<'_>| matches!(judged.verdict, Verdict::Unsupported(_));
    if let Some(Judged { case, verdict, .. }) = judged.first().filter(|_| judged.iter().all(unsupported)) {
        bail!(
            "no case could run on {subject}; `{}` is unsupported: {}",
            case.id,
            verdict.reason().unwrap_or_default()
        );
    }
    let mut report = Report::new(subject, scope, judged);
    report.engines = target.map_or_else(Reference::engines, Target::engines);
    Ok(report)
}

#[derive(clap::Args)]
#[command(next_help_heading = "Baseline")]
pub(crate) struct BaselineOptions {
    /// Known failures: only a change from them counts
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Record the failures of this run, keeping the reasons that the file has
    #[arg(long, value_name = "FILE")]
    write_baseline: Option<PathBuf>,
    /// Let a known failure pass, though that leaves the baseline stale
    #[arg(long)]
    allow_fixed: bool,
}

/// The baselines that the options name, as they were before the run.
pub(crate) struct Baselines {
    /// That of `--baseline`.
    given: Option<Baseline>,
    /// The one whose reasons `--write-baseline` keeps.
    replaced: Baseline,
}

impl BaselineOptions {
    /// The known failures. They are read before anything runs, so that a mistake costs no time, and so that a
    /// file which cannot be understood is never overwritten.
    pub(crate) fn load(&self) -> Result<Baselines> {
        let given = self.baseline.as_deref().map(Baseline::load).transpose()?;
        let holds_something =
            |path: &Path| path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0);
        let replaced = match &self.write_baseline {
            Some(path) if holds_something(path) => Baseline::load(path)?,
            _ => given.clone().unwrap_or_default(),
        };
        Ok(Baselines { given, replaced })
    }

    /// Writes the baseline if asked to, and gives the one that the report is to be compared with.
    pub(crate) fn settle(&self, before: Baselines, report: &Report<'_>) -> Result<Option<Baseline>> {
        let Baselines { given, replaced: old } = before;
        let Some(path) = &self.write_baseline else { return Ok(given) };
        let new = old.updated(report);
        new.save(path).with_context(|| format!("cannot write {}", path.display()))?;
        let only_in = |one: &Baseline, other: &Baseline| {
            one.iter().filter(|(item, _)| other.get(item).is_none()).count()
        };
        let unexplained = new.iter().filter(|(_, known)| known.reason.is_none()).count();
        output::note(format_args!(
            "wrote {}: {} known failures ({} added, {} removed, {unexplained} without a reason)",
            path.display(),
            new.iter().count(),
            only_in(&new, &old),
            only_in(&old, &new),
        ));
        // With both options, the run is still held against what `--baseline` said, even if that was just replaced.
        Ok(Some(given.unwrap_or(new)))
    }

    pub(crate) fn compare<'a>(&self, report: &mut Report<'a>, baseline: Option<&'a Baseline>) {
        report.allow_fixed = self.allow_fixed;
        baseline.into_iter().for_each(|baseline| report.compare_with(baseline));
    }

    /// What to do about a baseline that lists more than fails.
    pub(crate) fn advise(&self, report: &Report<'_>) {
        let stale = report.changes().iter().any(|it| !it.change.is_regression());
        if let Some(path) = self.baseline.as_ref().filter(|_| stale && self.write_baseline.is_none()) {
            output::note(format_args!(
                "{} is out of date: --write-baseline renews it, and keeps its reasons",
                path.display()
            ));
        }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub(crate) struct ReportOptions {
    /// Leave out the details of each failure
    #[arg(long, short)]
    quiet: bool,
    /// Print one JSON document in place of the text
    #[arg(long)]
    pub(crate) json: bool,
    /// Also write the JSON document to a file
    #[arg(long, value_name = "FILE")]
    json_file: Option<PathBuf>,
    /// Also write JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Also write a summary in Markdown
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
}

impl ReportOptions {
    /// Prints first, so that a file which cannot be written does not cost the results.
    pub(crate) fn write(&self, report: &Report<'_>) -> Result<()> {
        if self.json {
            output::print_json(&report.json())?;
        } else {
            output::print(report.text(!self.quiet))?;
        }
        let save = |path: &Option<PathBuf>, text: &dyn Fn() -> Result<String>| {
            path.as_deref().map_or(Ok(()), |path: &Path| output::save(path, text()?))
        };
        save(&self.json_file, &|| Ok(format!("{:#}\n", report.json())))?;
        save(&self.junit, &|| Ok(report.junit()?))?;
        save(&self.markdown, &|| Ok(report.markdown().to_string()))
    }
}
