//! Loading cases and judging them, for the subcommands that run the corpus.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Instant;

use anyhow::{Result, anyhow, bail};
use lx_conformance::{
    Case, CaseId, CaseResult, Corpus, Interrupt, Reference, Target, TargetError, YamlError,
};
use rayon::prelude::*;

use crate::progress::Progress;

/// No chosen case could run. That is an error, since it would look like a success.
#[derive(Debug, thiserror::Error)]
#[error("no case could run on {subject}; `{case}` is unsupported: {reason}")]
pub(crate) struct AllUnsupported {
    pub(crate) subject: String,
    pub(crate) case: CaseId,
    pub(crate) reason: String,
}

/// Reads cases from disk. With no paths, returns the built-in corpus.
pub(crate) fn load(paths: &[PathBuf]) -> Result<Corpus> {
    if paths.is_empty() { Corpus::embedded() } else { Corpus::load(paths) }.map_err(combine_errors)
}

/// Adds the cases at some paths.
pub(crate) fn extend(corpus: Corpus, paths: &[PathBuf]) -> Result<Corpus> {
    let own = Corpus::load(paths).map_err(combine_errors)?;
    if let Some(path) = paths.iter().find(|path| !own.cases().iter().any(|case| case.path.starts_with(path)))
    {
        bail!("there is no case of its own in {}", path.display());
    }
    corpus.with(own).map_err(combine_errors)
}

fn combine_errors(errors: Vec<YamlError>) -> anyhow::Error {
    anyhow!(errors.iter().map(YamlError::to_string).collect::<Vec<_>>().join("\nlxspec: "))
}

/// Judges the target, or without one the reference. The cases start in their order, which the results keep.
pub(crate) fn judge<'a>(
    cases: &[&'a Case],
    target: Option<&Target>,
    interrupt: &Interrupt,
) -> Result<Vec<CaseResult<'a>>> {
    judge_until(cases, target, interrupt, |_| Ok(false))
}

/// [`judge`], which starts no further case once `is_last` holds for a result.
pub(crate) fn judge_until<'a>(
    cases: &[&'a Case],
    target: Option<&Target>,
    interrupt: &Interrupt,
    is_last: impl Fn(&CaseResult<'a>) -> Result<bool> + Sync,
) -> Result<Vec<CaseResult<'a>>> {
    let progress = Progress::new(cases.len(), "cases");
    let (reference, failed, stopped) = (Reference::default(), AtomicUsize::new(0), AtomicBool::new(false));
    let judge = |&case: &&'a Case| {
        if interrupt.is_set() {
            bail!(TargetError::Interrupted);
        }
        let result = judge_one(case, target, &reference)?;
        if result.verdict.kind().is_some() {
            progress.bar.set_message(format!("{} failed", failed.fetch_add(1, Ordering::Relaxed) + 1));
        }
        stopped.fetch_or(is_last(&result)?, Ordering::Relaxed);
        progress.bar.inc(1);
        Ok(result)
    };
    // The bridge hands out one case at a time, in order, so a slow one holds up no other.
    let started = cases.iter().enumerate().take_while(|_| !stopped.load(Ordering::Relaxed)).par_bridge();
    let results: BTreeMap<_, _> = started.map(|(at, case)| Ok((at, judge(case)?))).collect::<Result<_>>()?;
    Ok(results.into_values().collect())
}

pub(crate) fn judge_one<'a>(
    case: &'a Case,
    target: Option<&Target>,
    reference: &Reference,
) -> Result<CaseResult<'a>> {
    let started = Instant::now();
    let verdict = match target {
        Some(target) => target.judge_beside(reference, case)?,
        None => reference.judge(case),
    };
    Ok(CaseResult { case, verdict, time: started.elapsed() })
}
