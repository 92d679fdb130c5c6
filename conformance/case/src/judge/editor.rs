//! Checks a language server's answers.

use std::collections::BTreeMap;

use lx_syntax::Code;

use super::evidence::{Answer, Evidence, ShownDiagnostic};
use super::mismatch::Mismatch;
use super::run::check_run;
use super::step::Step;
use super::tally::Tally;
use crate::format::{At, Question, Rename};
use crate::{FailureKind, Project};

const KIND: FailureKind = FailureKind::WrongInsides;

/// What the verdict says cannot be shown, because the server has not answered it.
type Unanswered = &'static str;

pub(super) fn check(step: Step<'_>, evidence: &Evidence, tally: &mut Tally<'_>) {
    let Some(questions) = &step.expect.editor else { return };
    let mut observations = evidence.observations.iter();
    let answered = observations.find_map(|(engine, it)| Some((engine, it.as_ref().ok()?.answers.as_ref()?)));
    let Some((engine, answers)) = answered else { return tally.cannot_show("an editor's answers") };
    let checked = questions.iter().zip(answers).map(|(question, answer)| match answer {
        Some(answer) => check_answer(step, question, answer),
        None => Ok(vec![Mismatch::new(KIND, "editor", &question.at, "no such position")]),
    });
    match checked.collect::<Result<Vec<_>, _>>() {
        Ok(mismatches) => mismatches.into_iter().flatten().for_each(|it| tally.fail(engine, it, &[])),
        Err(unanswered) => tally.cannot_show(unanswered),
    }
}

fn check_answer(step: Step<'_>, question: &Question, answer: &Answer) -> Result<Vec<Mismatch>, Unanswered> {
    let labelled = |lines: Vec<String>| [vec![format!("at {}:", question.at)], lines].concat();
    let differing = parts(question, answer, step.project)?.into_iter().filter(|(_, a, b)| a != b);
    let mismatch = |(subject, expected, found): Part| {
        Mismatch::of_lists(KIND, subject, &labelled(expected), &labelled(found))
    };
    let mut mismatches: Vec<Mismatch> = differing.map(mismatch).collect();
    if let (Some(Rename { keeps_meaning: true, to, .. }), Some(Ok(texts))) =
        (&question.rename, &answer.rename)
    {
        let run = answer.renamed_run.as_ref().ok_or("a run of a renamed program")?;
        mismatches.extend(check_run(step, run).map(|changed| {
            let found = [rename_lines(texts), vec![format!("which gives {}", changed.kind)]].concat();
            mismatch((
                "rename",
                vec![format!(
                    "a refusal, or a rename to `{to}` that keeps the \
                meaning"
                )],
                found,
            ))
        }));
    }
    Ok(mismatches)
}

/// The name of one part of a question, the lines that are expected, and those that were found.
type Part = (&'static str, Vec<String>, Vec<String>);

fn parts(question: &Question, answer: &Answer, project: &Project) -> Result<Vec<Part>, Unanswered> {
    let mut parts = Vec::new();
    if let Some(expected) = &question.definition {
        let found = answer.definition.as_ref().ok_or("an editor's definitions")?;
        parts.push(("definition", places(expected, project), places(found, project)));
    }
    if let Some(expected) = &question.references {
        let found = answer.references.as_ref().ok_or("an editor's references")?;
        parts.push(("references", places(expected, project), places(found, project)));
    }
    if question.asks_hover() {
        parts.extend(hover_parts(question, answer.hover.as_ref().ok_or("an editor's hovers")?.as_deref()));
    }
    if question.asks_completions() {
        let completions = answer.completions.as_ref().ok_or("an editor's completions")?;
        let offered = question.offers.iter().chain(&question.withholds).filter(|it| completions.contains(it));
        parts.push(("completions", question.offers.clone(), offered.cloned().collect()));
    }
    if let Some(rename) = &question.rename {
        parts.extend(rename_part(rename, answer)?);
    }
    if let Some(expected) = &question.symbols {
        parts.push(("symbols", expected.clone(), answer.symbols.clone().ok_or("an editor's outline")?));
    }
    if question.asks_diagnostics() {
        let shown = answer.diagnostics.as_ref().ok_or("an editor's diagnostics")?;
        parts.extend(diagnostic_parts(question, shown, project)?);
    }
    Ok(parts)
}

/// Positions with their files. They are sorted, since the protocol gives their order no meaning.
fn places(places: &[At], project: &Project) -> Vec<String> {
    let file = |at: &At| at.file.clone().or_else(|| Some(project.entry.to_string()));
    let mut places: Vec<At> = places.iter().map(|at| At { file: file(at), ..at.clone() }).collect();
    places.sort_by(|a, b| (&a.file, a.line, a.col).cmp(&(&b.file, b.line, b.col)));
    places.iter().map(At::to_string).collect()
}

fn hover_parts(question: &Question, text: Option<&str>) -> Vec<Part> {
    let text = text.filter(|text| !text.trim().is_empty());
    let split = text.map(|text| text.split_once("\n\n").unwrap_or((text, "")));
    let mut parts = Vec::new();
    if let Some(expected) = &question.hover {
        let found = split.map_or("none".into(), |(summary, _)| without_parentheses(summary));
        parts.push(("hover", vec![expected.clone()], vec![found]));
    }
    if let Some(expected) = &question.comment {
        let found = split.map_or("no hover", |(_, comment)| comment.trim_end());
        parts.push(("comment", vec![expected.clone()], vec![found.into()]));
    }
    let words = text.unwrap_or_default().split(|it: char| !it.is_alphanumeric() && it != '_');
    if !question.mentions.iter().all(|wanted| words.clone().any(|word| word == wanted)) {
        let expected = format!("a hover that mentions {}", question.mentions.join(", "));
        parts.push(("hover", vec![expected], vec![text.unwrap_or("none").into()]));
    }
    parts
}

/// Turns `(ROLE) NAME: TYPE` into `ROLE NAME: TYPE`, as a case writes it. Cases leave out the word
/// `captured`.
fn without_parentheses(summary: &str) -> String {
    let split = summary.strip_prefix('(').and_then(|rest| rest.split_once(") "));
    split.map_or(summary.into(), |(role, rest)| format!("{} {rest}", role.trim_start_matches("captured ")))
}

fn rename_part(rename: &Rename, answer: &Answer) -> Result<Option<Part>, Unanswered> {
    let Rename { gives, refused, keeps_meaning, .. } = rename;
    let found = match answer.rename.as_ref().ok_or("an editor's renames")? {
        _ if *keeps_meaning && gives.is_empty() && refused.is_none() => return Ok(None),
        Ok(texts) => rename_lines(texts),
        Err(Some(why)) => vec![format!("refused: {why}")],
        Err(None) if refused.is_some() => return Err("why an editor refuses a rename"),
        Err(None) => vec!["refused".into()],
    };
    let expected = rename_lines(gives).into_iter().chain(refused.map(|why| format!("refused: {why}")));
    Ok(Some(("rename", expected.collect(), found)))
}

fn rename_lines(texts: &BTreeMap<String, String>) -> Vec<String> {
    texts
        .iter()
        .flat_map(|(name, text)| text.split('\n').map(move |line| format!("{name}: {line}")))
        .collect()
}

fn diagnostic_parts(
    question: &Question,
    shown: &[ShownDiagnostic],
    project: &Project,
) -> Result<Vec<Part>, Unanswered> {
    let mut parts = Vec::new();
    if let Some(expected) = &question.shows {
        let is_lint = |text: &str| Code::ALL.iter().any(|code| code.is_lint() && text.ends_with(code.name()));
        let lists_lints = expected.iter().any(|it| is_lint(it));
        let counted = shown.iter().filter(|it| lists_lints || !it.code.as_deref().is_some_and(is_lint));
        let found = counted.map(|it| Some(format!("{} {}", it.at, it.code.as_ref()?)));
        let found = found.collect::<Option<_>>().ok_or("the codes of an editor's diagnostics")?;
        parts.push(("diagnostics in the editor", expected.clone(), found));
    }
    if let Some(expected) = &question.errors {
        let file = question.at.file.as_deref().unwrap_or(project.entry.as_str());
        let found = shown.iter().filter(|it| it.is_error && it.at.file.as_deref() == Some(file));
        let lines = |mut lines: Vec<u32>| {
            lines.sort_unstable();
            lines.dedup();
            lines.iter().map(|line| format!("line {line}")).collect()
        };
        parts.push((
            "errors in the editor",
            lines(expected.clone()),
            lines(found.map(|it| it.at.line).collect()),
        ));
    }
    Ok(parts)
}
