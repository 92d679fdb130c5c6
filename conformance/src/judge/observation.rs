//! Holds what `inspect` prints, and the chunks of an object, against what a case expects.

use lx_bytecode::Structure;
use lx_syntax::Severity;
use serde::Deserialize;

use super::behaviour::{diagnostics_mismatch, unobserved_of, wanted};
use super::{Findings, Mismatch};
use crate::case::Expect;
use crate::engine::list_discrepancies;
use crate::{Engine, FailureKind, Outcome, Project, Reported, yaml};

/// A view of one compilation. Whatever is `None` is something that the implementation does not show.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Observation {
    pub(crate) pass_order: Option<Vec<String>>,
    #[serde(deserialize_with = "yaml::given")]
    pub(crate) failed_pass: Option<Option<String>>,
    pub(crate) phases: Option<Vec<String>>,
    pub(crate) chunks: Option<Vec<String>>,
    pub(crate) diagnostics: Option<Vec<Observed>>,
}

#[derive(Clone, Debug, Deserialize)]
pub(crate) struct Observed {
    pub(crate) severity: Severity,
    #[serde(flatten)]
    pub(crate) reported: Reported,
}

impl Expect {
    /// Whether it asks for something that only an [`Observation`] has.
    pub(crate) fn needs_observation(&self) -> bool {
        [&self.passes, &self.phases].iter().any(|it| it.is_some())
            || [&self.warnings, &self.notes].iter().any(|it| it.is_some())
            || self.failed_pass.is_some()
    }

    /// Whether it asks for something that only running the program shows.
    fn needs_run(&self) -> bool {
        [&self.stdout, &self.stderr].into_iter().flatten().any(|text| !text.bytes().is_empty())
            || self.exit.is_some()
            || self.outcome() == Outcome::RuntimeError
    }
}

impl Observation {
    /// `stopped` says that the program was never run, so that the outcome is to be read from here.
    pub(crate) fn check(
        &self,
        expect: &Expect,
        project: &Project,
        stopped: bool,
        engine: &Engine,
        findings: &mut Findings<'_>,
    ) {
        let none = || "none".to_owned();
        let failed_pass = self.failed_pass.as_ref().map(|pass| vec![pass.clone().unwrap_or_else(none)]);
        let lists = [
            ("passes", FailureKind::WrongInsides, &expect.passes, &self.pass_order),
            (
                "failed_pass",
                FailureKind::WrongInsides,
                &expect.failed_pass.clone().map(|it| vec![it]),
                &failed_pass,
            ),
            ("phases", FailureKind::WrongInsides, &expect.phases, &self.phases),
            ("chunks", FailureKind::WrongObject, &expect.chunks, &self.chunks),
        ];
        for (subject, kind, wanted, found) in lists {
            match (wanted, found) {
                (Some(wanted), Some(found)) if wanted != found => {
                    findings.fail(engine.clone(), Mismatch::of_lists(kind, subject, wanted, found), &[]);
                }
                (Some(_), None) => findings.cannot_show(subject),
                _ => {}
            }
        }

        if stopped && expect.needs_run() {
            findings.cannot_show("what a program does that is not run");
        }
        let Some(diagnostics) = &self.diagnostics else {
            let asked = [
                (stopped, "diagnostics"),
                (expect.warnings.is_some(), "warnings"),
                (expect.notes.is_some(), "notes"),
            ];
            return asked
                .into_iter()
                .filter(|(asked, _)| *asked)
                .for_each(|(_, what)| findings.cannot_show(what));
        };
        let of = |severity| -> Vec<Reported> {
            diagnostics.iter().filter(|it| it.severity == severity).map(|it| it.reported.clone()).collect()
        };
        let errors = of(Severity::Error);
        if stopped && errors.is_empty() == (expect.outcome() == Outcome::CompileError) {
            let kind =
                if errors.is_empty() { FailureKind::AcceptsInvalid } else { FailureKind::RejectsValid };
            return findings.fail(
                engine.clone(),
                Mismatch::of_lists(kind, "outcome", &[expect.outcome()], &errors),
                &[],
            );
        }
        for (subject, expected, severity) in [
            ("diagnostics", &expect.diagnostics, Severity::Error),
            ("warnings", &expect.warnings, Severity::Warning),
            ("notes", &expect.notes, Severity::Note),
        ] {
            let Some(expected) = expected else { continue };
            let expected: Vec<Reported> = expected.iter().map(|it| wanted(it, project)).collect();
            let found = of(severity);
            let discrepancies = list_discrepancies(&expected, &found, &|a, b| project.same_module(a, b));
            match diagnostics_mismatch(subject, &expected, &found, discrepancies, project) {
                None => findings.cannot_show(unobserved_of(&expected, &found, findings.cited, project)),
                Some(mismatch) if severity == Severity::Error => findings.fail(engine.clone(), mismatch, &[]),
                Some(mismatch) => {
                    let (kind, discrepancies) = (FailureKind::WrongInsides, Vec::new());
                    findings.fail(engine.clone(), Mismatch { kind, discrepancies, ..mismatch }, &[]);
                }
            }
        }
    }
}

/// Compares the chunks of an object. REF chunks count only in a positional layout, and a module's file only
/// where the object names it.
pub(crate) fn check_chunks(expected: &[String], structure: &Structure) -> Option<Mismatch> {
    let counts = |chunk: &String| structure.is_positional() || !chunk.starts_with("ref ");
    let expected: Vec<String> = expected.iter().filter(|chunk| counts(chunk)).cloned().collect();
    let found: Vec<String> = structure.chunks.iter().map(ToString::to_string).filter(counts).collect();
    let alike = |(wanted, found): (&String, &String)| {
        wanted == found || (found == "module" && wanted.starts_with("module "))
    };
    let same = expected.len() == found.len() && expected.iter().zip(&found).all(alike);
    (!same).then(|| Mismatch::of_lists(FailureKind::WrongObject, "chunks", &expected, &found))
}
