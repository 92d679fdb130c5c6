//! Converts cases, verdicts and seeded faults into the input types of `lx-trace`.

use std::collections::HashMap;
use std::panic;
use std::path::Path;

use anyhow::{Result, bail};
use lx_conformance::faults::Fault;
use lx_conformance::{Case, CaseResult, Interrupt, Reference, Target, TargetError, Verdict, faults};
use lx_specs::Spec;
use lx_trace::{CaseEvidence, Evidence, FaultEvidence, Trace};
use rayon::prelude::*;

use crate::progress::Progress;

/// Collects all the cases, with the verdicts of those that were run, and the faults, none of which has run
/// yet.
pub(crate) fn gather<'a>(
    cases: impl IntoIterator<Item = &'a Case>,
    judged: &[CaseResult<'_>],
    target: Option<&Target>,
) -> Evidence {
    let verdicts: HashMap<_, _> = judged.iter().map(|judged| (&judged.case.id, &judged.verdict)).collect();
    let of_case = |case: &Case| {
        let verdict = verdicts.get(&case.id);
        CaseEvidence {
            id: case.id.to_string(),
            name: case.name.clone(),
            file: Path::new(case.id.topic())
                .with_added_extension(case.path.extension().unwrap_or_default())
                .display()
                .to_string(),
            line: case.line,
            text: case.written.clone(),
            clauses: case.clauses.clone(),
            verdict: verdict.map(|verdict| match verdict {
                Verdict::Pass => lx_trace::Verdict::Pass,
                Verdict::Fail(_) => lx_trace::Verdict::Fail,
                Verdict::Unsupported(_) => lx_trace::Verdict::Unsupported,
                Verdict::Inconclusive(_) => lx_trace::Verdict::Inconclusive,
            }),
            explanation: verdict.and_then(|verdict| explanation(verdict)),
        }
    };
    let of_fault = |fault: &Fault| FaultEvidence {
        name: fault.name.into(),
        clause: fault.clause.into(),
        summary: fault.summary.into(),
        caught_by: None,
    };
    Evidence {
        target: target.map(|target| target.name().to_owned()),
        cases: cases.into_iter().map(of_case).collect(),
        // Faults are put into the reference, so they say nothing about a target.
        faults: faults::all().filter(|_| target.is_none()).map(of_fault).collect(),
    }
}

/// Builds the trace, attributing each failure to the clauses that it breaks.
pub(crate) fn trace<'a>(spec: &'a Spec, evidence: &'a Evidence, judged: &'a [CaseResult<'_>]) -> Trace<'a> {
    let verdicts: HashMap<_, _> = judged.iter().map(|it| (it.case.id.as_str(), &it.verdict)).collect();
    Trace::new(spec, evidence).with_broken_clauses(|case| {
        verdicts.get(case.id.as_str()).map(|verdict| verdict.broken_clauses()).unwrap_or_default()
    })
}

fn explanation(verdict: &Verdict) -> Option<String> {
    match verdict {
        Verdict::Fail(failures) => {
            Some(failures.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n"))
        }
        _ => verdict.reason().map(str::to_owned),
    }
}

/// Runs each of `faults` on the cases that passed, and records which cases catch it. Returns the faults that
/// an audit against the given specification and cases refuses, each with the reason.
pub(crate) fn prove(
    evidence: &mut Evidence,
    faults: &[&'static Fault],
    audit: Option<(&Spec, &[Case])>,
    judged: &[CaseResult<'_>],
    interrupt: &Interrupt,
) -> Result<Vec<(&'static str, String)>> {
    let passing: Vec<&Case> =
        judged.iter().filter(|it| it.verdict == Verdict::Pass).map(|it| it.case).collect();
    let (reference, progress) = (Reference::default(), Progress::new(faults.len(), "faults"));
    // A fault can make the reference panic. That is judged as a crash, and is not worth printing.
    panic::set_hook(Box::new(|_| {}));
    let run = |&fault: &&'static Fault| {
        if interrupt.is_set() {
            bail!(TargetError::Interrupted);
        }
        progress.bar.inc(1);
        Ok((fault, fault.caught_by(&reference, &passing)))
    };
    let caught: Vec<_> = faults.par_iter().with_max_len(1).map(run).collect::<Result<_>>()?;
    for record in &mut evidence.faults {
        let catchers = caught.iter().find(|(fault, _)| fault.name == record.name);
        record.caught_by = catchers.map(|(_, cases)| cases.iter().map(|case| case.id.to_string()).collect());
    }
    let refused = audit.map_or_else(Vec::new, |(spec, cases)| {
        faults::audit(&caught, cases, &|clause| spec.chapter_of(clause).map(|it| it.number))
    });
    drop(panic::take_hook());
    Ok(refused)
}
