//! Checks a language server's answers.

use std::collections::BTreeMap;

use super::evidence::{Answer, Observation};
use super::mismatch::Mismatch;
use super::step::Step;
use crate::format::{At, Question, Rename, RenameErrorKind};
use crate::{FailureKind, Project};

/// The mismatches, or `None` if the observation lacks an answer to some part of a question.
pub(super) fn check_answers(step: Step<'_>, observation: &Observation) -> Option<Vec<Mismatch>> {
    let mut mismatches = Vec::new();
    for (question, answer) in step.expect.editor.as_ref()?.iter().zip(observation.answers.as_ref()?) {
        let Some(answer) = answer else {
            mismatches.push(Mismatch::new(
                FailureKind::WrongInsides,
                "editor",
                &question.at,
                "no such position",
            ));
            continue;
        };
        let labelled = |lines: Vec<String>| [vec![format!("at {}:", question.at)], lines].concat();
        for (subject, expected, found) in parts(question, answer, step.project)? {
            if expected != found {
                let (expected, found) = (labelled(expected), labelled(found));
                mismatches.push(Mismatch::of_lists(FailureKind::WrongInsides, subject, &expected, &found));
            }
        }
    }
    Some(mismatches)
}

/// The name of one part of a question, the lines that are expected, and those that were found.
type Part = (&'static str, Vec<String>, Vec<String>);

fn parts(question: &Question, answer: &Answer, project: &Project) -> Option<Vec<Part>> {
    let places = |places: &[At]| -> Vec<String> {
        let file = |at: &At| at.file.clone().or_else(|| Some(project.entry.to_string()));
        places.iter().map(|at| At { file: file(at), ..at.clone() }.to_string()).collect()
    };
    let mut parts = Vec::new();
    if let Some(expected) = &question.definition {
        parts.push(("definition", places(expected), places(answer.definition.as_ref()?)));
    }
    if let Some(expected) = &question.references {
        parts.push(("references", places(expected), places(answer.references.as_ref()?)));
    }
    if let Some(expected) = &question.hover {
        let found = answer.hover.clone()?.map_or("none".into(), |(summary, _)| summary);
        parts.push(("hover", vec![expected.clone()], vec![found]));
    }
    if let Some(expected) = &question.comment {
        let found = answer.hover.clone()?.map_or("no hover".into(), |(_, comment)| comment);
        parts.push(("comment", vec![expected.clone()], vec![found]));
    }
    if !question.offers.is_empty() || !question.withholds.is_empty() {
        let completions = answer.completions.as_ref()?;
        let offered = question.offers.iter().chain(&question.withholds).filter(|it| completions.contains(it));
        parts.push(("completions", question.offers.clone(), offered.cloned().collect()));
    }
    if let Some(Rename { gives, refused, .. }) = &question.rename {
        let found = match answer.rename.as_ref()? {
            Ok(texts) => rename_lines(texts, None),
            Err(kind) => rename_lines(&BTreeMap::new(), Some(*kind)),
        };
        parts.push(("rename", rename_lines(gives, *refused), found));
    }
    if let Some(expected) = &question.symbols {
        parts.push(("symbols", expected.clone(), answer.symbols.clone()?));
    }
    if let Some(expected) = &question.shows {
        parts.push(("diagnostics in the editor", expected.clone(), answer.diagnostics.clone()?));
    }
    Some(parts)
}

fn rename_lines(texts: &BTreeMap<String, String>, refused: Option<RenameErrorKind>) -> Vec<String> {
    let lines =
        texts.iter().flat_map(|(name, text)| text.split('\n').map(move |line| format!("{name}: {line}")));
    lines.chain(refused.map(|why| format!("refused: {why}"))).collect()
}
