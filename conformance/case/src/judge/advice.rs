//! Checks the labels, the help and the fixes of diagnostics and lints.

use lx_syntax::{Fix, Source};

use super::evidence::{Observation, ObservedDiagnostic, ObservedLabel};
use super::mismatch::Mismatch;
use super::step::Step;
use crate::format::{At, ExpectedAdvice, ExpectedLabel};
use crate::{FailureKind, Project, Reported};

const KIND: FailureKind = FailureKind::WrongInsides;

/// Checks each item of `advice`, if the observation lists diagnostics with their positions.
pub(super) fn advice(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let Step { expect, project, .. } = step;
    let lints = observation.lints.iter().flatten();
    let all: Vec<&ObservedDiagnostic> = observation.diagnostics.as_ref()?.iter().chain(lints).collect();
    let is_about_lints = expect.lints.is_some();
    if all.iter().any(|it| it.reported.line.is_none()) || is_about_lints && observation.lints.is_none() {
        return None;
    }
    let check = |expected: &ExpectedAdvice| {
        let has_code = |found: &Reported| expected.code.is_none_or(|code| found.known_code() == Some(code));
        match all.iter().find(|it| is_at(&it.reported, &expected.at, project) && has_code(&it.reported)) {
            Some(found) => mismatches(expected, found, project),
            None => {
                vec![Mismatch::of_lists(KIND, "advice", &[format!("a diagnostic at {}", expected.at)], &all)]
            }
        }
    };
    Some(expect.advice.as_ref()?.iter().flat_map(check).collect())
}

fn mismatches(expected: &ExpectedAdvice, found: &ObservedDiagnostic, project: &Project) -> Vec<Mismatch> {
    let labels = expected.labels.as_ref().and_then(|labels| check_labels(labels, &found.labels, project));
    let found_help = found.help.as_deref().unwrap_or_default();
    let help = expected.help.as_ref().filter(|help| !found_help.contains(*help));
    let help = help.map(|help| Mismatch::new(KIND, "help", help, found_help));
    let has_fix = expected.has_fix.filter(|&has_fix| has_fix != found.fix.is_some());
    let has_fix = has_fix.map(|has_fix| Mismatch::new(KIND, "has_fix", has_fix, !has_fix));
    let fixed = expected.fixed.as_ref().and_then(|fixed| {
        let file = expected.at.file.as_deref().unwrap_or(project.entry.as_str());
        let (fixed, found) = (fixed.bytes(), found.fix.as_ref().and_then(|fix| applied(fix, file, project)));
        let shown = found.as_deref().map_or("no fix that applies".into(), String::from_utf8_lossy);
        let differs = found.as_ref() != Some(&fixed);
        differs.then(|| Mismatch::new(KIND, "fixed", String::from_utf8_lossy(&fixed), shown))
    });
    [labels, help, has_fix, fixed].into_iter().flatten().collect()
}

fn check_labels(expected: &[ExpectedLabel], found: &[ObservedLabel], project: &Project) -> Option<Mismatch> {
    let mut unmatched: Vec<&ObservedLabel> = found.iter().collect();
    let take = |ExpectedLabel { at, says }: &ExpectedLabel| {
        let says = says.as_deref().unwrap_or_default();
        let position =
            unmatched.iter().position(|it| is_at(&it.place, at, project) && it.message.contains(says));
        position.map(|position| unmatched.remove(position)).is_some()
    };
    if expected.len() == found.len() && expected.iter().all(take) {
        return None;
    }
    let expected: Vec<_> =
        expected.iter().map(|it| format!("{} {}", it.at, it.says.as_deref().unwrap_or_default())).collect();
    let found: Vec<_> = found.iter().map(|it| format!("{} {}", it.place, it.message)).collect();
    Some(Mismatch::of_lists(KIND, "labels", &expected, &found))
}

/// Whether a place agrees with every part of `at` that both of them have.
fn is_at(place: &Reported, at: &At, project: &Project) -> bool {
    let file = at.file.as_deref().unwrap_or(project.entry.as_str());
    place.line == Some(at.line)
        && at.col.zip(place.col).is_none_or(|(expected, found)| expected == found)
        && place.file.as_ref().is_none_or(|found| project.same_module(file, found))
}

/// The text of `file` after a fix, unless its edits overlap or lie outside the file.
fn applied(fix: &Fix, file: &str, project: &Project) -> Option<Vec<u8>> {
    let (_, bytes) = project.files.iter().find(|(name, _)| name.as_str() == file)?;
    let source = Source::new(file, bytes.clone());
    let mut fix = fix.clone();
    fix.edits.sort_by_key(|edit| edit.span.start);
    let offsets = fix.edits.iter().flat_map(|edit| [edit.span.start as usize, edit.span.end as usize]);
    offsets.chain([source.text().len()]).is_sorted().then(|| fix.apply(&source))
}
