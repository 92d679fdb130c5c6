//! Puts a sweep's findings into a report, where a baseline can list them: for the gate, and for
//! `sweep --write-baseline`.

use std::path::Path;

use anyhow::{Context, Result};
use lx_conformance::{Baseline, Case, Check, FailureId, Finding, Reference, Report, Scope, Target};
use lx_sweep::{Level, Results, Sweep, Table};

use crate::judging::Judging;
use crate::options::TargetOptions;
use crate::output::{self, plural};

/// Runs the quick level, and adds its findings to the gate's report.
pub(crate) fn run_in_gate(
    options: &TargetOptions,
    judging: &Judging<'_>,
    report: &mut Report<'_>,
) -> Result<()> {
    let sweep = Sweep::new(Reference::default(), judging.target.clone());
    // This is no problem of its own: the corpus has cases on all that a batch needs.
    let summary = if let Some(obstacle) = sweep.obstacle()? {
        format!("left out, since {obstacle}")
    } else {
        let results = super::with_progress(&sweep, &super::grids(&Table::built_in()?, Level::Quick)?)?;
        let repeat = shlex::try_join(options.to_args().iter().map(String::as_str))?;
        let stored = judging.stored_findings();
        add(&results, &format!("--level quick {repeat}"), stored, judging.target.as_ref(), report)?;
        let (total, found) = (results.total(), plural(results.findings.len() as u64, "finding"));
        format!("{}, {found}", plural((total.checks - total.skipped) as u64, "check"))
    };
    report.checks.push(Check { name: "sweep", summary, problems: Vec::new() });
    Ok(())
}

/// Saves `old` with the findings of a sweep, and without those of earlier sweeps that no longer fail.
pub(super) fn write(
    path: &Path,
    old: &Baseline,
    results: &Results,
    target: Option<&Target>,
) -> Result<Baseline> {
    let mut report = Report::new("", Scope::Files(&[]), Vec::new());
    add(results, "", old.stored_findings(), target, &mut report)?;
    let new = old.updated(&report);
    new.save(path).with_context(|| format!("cannot write {}", path.display()))?;
    let listed = new.iter().filter(|(item, _)| item.is_of_sweep()).count();
    output::note(format_args!(
        "wrote {}, with {} of sweeps",
        path.display(),
        plural(listed as u64, "finding")
    ));
    Ok(new)
}

pub(crate) fn is_its_signature(signature: &str) -> bool {
    FailureId::Finding(signature.to_owned()).is_of_sweep()
}

/// Adds the findings of a sweep, and each stored finding of another sweep whose program still fails.
/// `options` are those that repeat the sweep.
fn add<'a>(
    results: &Results,
    options: &str,
    stored: impl IntoIterator<Item = (&'a str, Case)>,
    target: Option<&Target>,
    report: &mut Report<'_>,
) -> Result<()> {
    let findings = report.findings.get_or_insert_default();
    for lx_sweep::Finding { signature, table, program, failure, blame, case, .. } in &results.findings {
        let shown = failure.describe(program, blame);
        let details = format!("{shown}repeat: lxspec sweep --filter {table} {options}").trim_end().to_owned();
        findings.push(Finding { signature: signature.to_string(), kind: failure.kind, details });
        report.provenance.findings.insert(signature.to_string(), (failure.engine.clone(), case.to_yaml()?));
    }
    for (signature, case) in stored {
        if !is_its_signature(signature) || report.provenance.findings.contains_key(signature) {
            continue;
        }
        let verdict = target.map_or_else(|| Ok(Reference::default().judge(&case)), |it| it.judge(&case))?;
        // A sweep reports the first engine that fails, which is mostly the usual one.
        let usual = target.and_then(|it| it.profiles().into_iter().next());
        let is_usual = |it: &&lx_conformance::Failure| usual.iter().any(|engine| it.engines.contains(engine));
        if let Some(failure) = verdict.failures().iter().find(is_usual).or(verdict.failures().first()) {
            findings.push(Finding {
                signature: signature.into(),
                kind: failure.kind,
                details: failure.to_string(),
            });
        }
    }
    report.provenance.sweep = Some(Table::built_in_id());
    Ok(())
}
