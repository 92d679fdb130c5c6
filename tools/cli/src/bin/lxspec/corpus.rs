//! Loading cases and judging them, for the subcommands that run the corpus.

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use anyhow::{Result, anyhow, bail};
use lx_conformance::{Case, CaseResult, Corpus, Interrupt, Reference, Target, TargetError, YamlError};
use rayon::prelude::*;

use crate::output;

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

/// Judges the target, or without one the reference. The results keep the order of the cases.
pub(crate) fn judge<'a>(
    cases: &[&'a Case],
    target: Option<&Target>,
    interrupt: &Interrupt,
) -> Result<Vec<CaseResult<'a>>> {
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
        Ok(CaseResult { case, verdict, time: started.elapsed() })
    };
    // Use one task for each case, so that a hang does not delay other cases in the same batch.
    Ok(cases.par_iter().with_max_len(1).map(judge).collect::<Result<_, _>>()?)
}
