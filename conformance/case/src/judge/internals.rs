//! Checks the expectations on a compiler's internals: passes, phases, objects, trees, bindings, instructions
//! and reuse.

use std::fmt::Display;

use lx_host::Counters;

use super::advice::advice;
use super::clauses::Cited;
use super::diagnostics::{lints, no_warnings_on};
use super::evidence::{Evidence, Observation, ObservationError, ObservedBinding};
use super::mismatch::Mismatch;
use super::nodes::{origins, unchanged, unique_ids};
use super::order::{pass_order, phase_order};
use super::step::Step;
use super::tally::Tally;
use crate::FailureKind;
use crate::format::{At, Expect, ExpectedBinding, ExpectedCode};

const KIND: FailureKind = FailureKind::WrongInsides;

/// One kind of expectation.
struct Comparer {
    /// What the verdict says cannot be shown, if no observation shows it.
    name: &'static str,
    is_expected: fn(&Expect) -> bool,
    /// The mismatches, or `None` if this observation does not show what is expected.
    compare: fn(Step<'_>, &Observation) -> Option<Vec<Mismatch>>,
}

const CHECKS: &[Comparer] = &[
    Comparer { name: "passes", is_expected: |it| it.passes.is_some(), compare: passes },
    Comparer { name: "failed_pass", is_expected: |it| it.failed_pass.is_some(), compare: failed_pass },
    Comparer { name: "phases", is_expected: |it| it.phases.is_some(), compare: phases },
    Comparer { name: "the order of passes", is_expected: |it| it.pass_order.is_some(), compare: pass_order },
    Comparer {
        name: "the order of phases",
        is_expected: |it| it.phase_order.is_some(),
        compare: phase_order,
    },
    Comparer { name: "warnings", is_expected: |it| it.no_warnings_on.is_some(), compare: no_warnings_on },
    Comparer { name: "lints", is_expected: |it| it.lints.is_some(), compare: lints },
    Comparer { name: "labels, help and fixes", is_expected: |it| it.advice.is_some(), compare: advice },
    Comparer {
        name: "the ids of nodes",
        is_expected: |it| it.nodes.as_ref().is_some_and(|it| it.unique_ids),
        compare: unique_ids,
    },
    Comparer {
        name: "origins",
        is_expected: |it| it.nodes.as_ref().is_some_and(|it| !it.origins.is_empty()),
        compare: origins,
    },
    Comparer {
        name: "what a pass changes",
        is_expected: |it| it.nodes.as_ref().is_some_and(|it| it.unchanged.is_some()),
        compare: unchanged,
    },
    Comparer { name: "chunks", is_expected: |it| it.chunks.is_some(), compare: chunks },
    Comparer { name: "trees", is_expected: |it| it.tree.is_some(), compare: tree },
    Comparer { name: "bindings", is_expected: |it| it.bindings.is_some(), compare: bindings },
    Comparer { name: "instructions", is_expected: |it| it.instructions.is_some(), compare: instructions },
    Comparer { name: "what it recomputed", is_expected: |it| it.recomputed.is_some(), compare: recomputed },
    Comparer { name: "counters", is_expected: |it| it.counters.is_some(), compare: counters },
];

pub(super) fn check(step: Step<'_>, evidence: &Evidence, run_failed: bool, tally: &mut Tally<'_>) {
    for (engine, observation) in evidence.observations.iter().filter(|_| !run_failed) {
        if let Err(ObservationError { command, kind, cause, stderr }) = observation {
            tally.fail(engine, Mismatch::new(*kind, command, "ok", cause), stderr);
        }
    }
    let observations =
        evidence.observations.iter().filter_map(|(engine, it)| Some((engine, it.as_ref().ok()?)));
    for check in CHECKS.iter().filter(|check| (check.is_expected)(step.expect)) {
        let mut is_shown = false;
        for (engine, observation) in observations.clone() {
            let Some(mismatches) = (check.compare)(step, observation) else { continue };
            mismatches.into_iter().for_each(|mismatch| tally.fail(engine, mismatch, &[]));
            is_shown = true;
        }
        tally.cannot_show((!is_shown).then_some(check.name));
    }
    let lacks_refs = observations.filter_map(|(_, it)| it.object.as_ref()).any(|it| !it.is_positional());
    if lacks_refs && Cited(&step.case.clauses).needs_ref_chunks() {
        tally.cannot_show("REF chunks, in a layout that is not positional");
    }
}

/// The mismatch of two lists, if they differ.
fn lists<T: PartialEq + Display>(
    kind: FailureKind,
    subject: &'static str,
    expected: &[T],
    found: &[T],
) -> Vec<Mismatch> {
    Vec::from_iter((expected != found).then(|| Mismatch::of_lists(kind, subject, expected, found)))
}

fn passes(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    Some(lists(KIND, "passes", step.expect.passes.as_ref()?, observation.pass_order.as_ref()?))
}

fn failed_pass(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let found = observation.failed_pass.as_ref()?.as_deref().unwrap_or("none");
    Some(lists(KIND, "failed_pass", &[step.expect.failed_pass.as_deref()?], &[found]))
}

fn phases(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    Some(lists(KIND, "phases", step.expect.phases.as_ref()?, observation.phases.as_ref()?))
}

/// In a target's own object, REF chunks count only if its layout is positional, and a module's file only if
/// the object names it.
fn chunks(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let (kind, expected) = (FailureKind::WrongObject, step.expect.chunks.as_ref()?);
    let Some(object) = &observation.object else {
        return Some(lists(kind, "chunks", expected, observation.chunks.as_ref()?));
    };
    let counts = |chunk: &String| object.is_positional() || !chunk.starts_with("ref ");
    let expected: Vec<String> = expected.iter().filter(|chunk| counts(chunk)).cloned().collect();
    let mut found: Vec<String> = object.chunks.iter().map(ToString::to_string).filter(counts).collect();
    for (expected, found) in expected.iter().zip(&mut found) {
        if found == "module" && expected.starts_with("module ") {
            found.clone_from(expected);
        }
    }
    Some(lists(kind, "chunks", &expected, &found))
}

fn tree(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let expected = step.expect.tree.as_ref()?;
    let Some(found) = observation.tree.as_ref()? else {
        let expected = format!("a tree after {}", expected.after);
        return Some(vec![Mismatch::new(KIND, "tree", expected, "the pass did not run")]);
    };
    let source = expected.is.as_ref().filter(|it| !it.split_whitespace().eq(found.source.split_whitespace()));
    let outline = expected.outline.as_ref().filter(|it| it.trim_end() != found.outline.trim_end());
    let differing = source.zip(Some(&found.source)).or(outline.zip(Some(&found.outline)));
    Some(Vec::from_iter(differing.map(|(a, b)| Mismatch::new(KIND, "tree", a.trim_end(), b.trim_end()))))
}

fn bindings(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let observed = observation.bindings.as_ref()?;
    let describe = |binding: &ExpectedBinding| {
        let slot = binding.slot.map(|slot| format!(" {slot}")).unwrap_or_default();
        let declared = binding.declared.as_ref().map(|at| format!(", declared at {at}")).unwrap_or_default();
        format!("{}: {}{slot}{declared}", binding.at, binding.kind)
    };
    let found =
        |expected: &ExpectedBinding| match binding_like(expected, observed, step.project.entry.as_str()) {
            Some(binding) => describe(&binding),
            None => format!("{}: no resolved name", expected.at),
        };
    let (expected, found): (Vec<_>, Vec<_>) =
        step.expect.bindings.as_ref()?.iter().map(|it| (describe(it), found(it))).unzip();
    Some(lists(KIND, "bindings", &expected, &found))
}

/// The binding at the position of `expected`, in as much detail as that has.
fn binding_like(
    expected: &ExpectedBinding,
    observed: &[ObservedBinding],
    entry: &str,
) -> Option<ExpectedBinding> {
    let as_detailed = |at: &At, like: &At| At { col: like.col.and(at.col), ..at.clone() };
    let found = observed.iter().find(|it| as_detailed(&it.at, &expected.at) == expected.at)?;
    let declared = expected.declared.as_ref().zip(found.declared.as_ref());
    Some(ExpectedBinding {
        at: expected.at.clone(),
        kind: found.kind,
        slot: expected.slot.and(found.slot),
        declared: declared.map(|(like, at)| {
            let file = like.file.as_ref().map(|_| at.file.as_deref().unwrap_or(entry).to_owned());
            At { file, ..as_detailed(at, like) }
        }),
    })
}

fn instructions(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let chunks = observation.instructions.as_ref()?;
    let check = |expected: &ExpectedCode| {
        let chunk = chunks.iter().find(|(name, _)| expected.of.as_ref().is_none_or(|of| of == name));
        match chunk.and_then(|(_, code)| code.as_ref()) {
            Some(code) => check_code(expected, code),
            None => {
                let names: Vec<&String> = chunks.iter().map(|(name, _)| name).collect();
                let expected = expected.of.as_deref().unwrap_or("an object");
                Some(Mismatch::of_lists(KIND, "instructions", &[expected], &names))
            }
        }
    };
    Some(step.expect.instructions.as_ref()?.iter().filter_map(check).collect())
}

fn check_code(expected: &ExpectedCode, found: &[String]) -> Option<Mismatch> {
    let starts = |op: &str, words: &str| {
        op.strip_prefix(words).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
    };
    if let Some(all) = &expected.are
        && (all.len() != found.len() || !found.iter().zip(all).all(|(op, words)| starts(op, words)))
    {
        let shortened = |op| {
            all.iter().filter(|words| starts(op, words)).max_by_key(|it| it.len()).map_or(op, String::as_str)
        };
        let found: Vec<&str> = found.iter().map(|op| shortened(op)).collect();
        return Some(Mismatch::of_lists(KIND, "instructions", all, &found));
    }
    let mut rest = found.iter();
    if !expected.contain.iter().all(|words| rest.any(|op| starts(op, words))) {
        return Some(Mismatch::of_lists(KIND, "instructions, among others", &expected.contain, found));
    }
    let allowed: Vec<&String> =
        found.iter().filter(|op| !expected.lack.iter().any(|words| starts(op, words))).collect();
    (allowed.len() < found.len()).then(|| Mismatch::of_lists(KIND, "instructions", &allowed, found))
}

fn recomputed(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let mut expected = step.expect.recomputed.clone()?;
    expected.sort_unstable();
    Some(lists(KIND, "recomputed", &expected, observation.recomputed.as_ref()?))
}

fn counters(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let expected = step.expect.counters.as_ref()?;
    let lines = |counters: &Counters| -> Vec<String> {
        let asked = counters.iter().filter(|(counter, _)| expected.contains_key(counter));
        asked.map(|(counter, value)| format!("{counter}: {value}")).collect()
    };
    Some(lists(KIND, "counters", &lines(expected), &lines(observation.counters.as_ref()?)))
}
