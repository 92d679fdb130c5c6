//! What a sweep found, in a form that a shard can save, and that no longer needs the target.

use std::collections::BTreeMap;

use anyhow::Result;
use lx_campaign::{Behaviour, Signature};
use lx_conformance::case::Text;
use lx_conformance::{Baseline, Engine, FailureId, FailureKind, FileName, Report};
use lx_sweep::{Table, Tally};
use serde::{Deserialize, Serialize};

use crate::baselines::StoredFindings;
use crate::replay::Replays;

/// The results of some tables, by their position among all the tables of the run.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct SweepResults(pub(super) BTreeMap<usize, TableResults>);

#[derive(Serialize, Deserialize)]
pub(super) struct TableResults {
    pub(super) name: String,
    pub(super) tally: Tally,
    pub(super) findings: Vec<Finding>,
}

/// The parts of an [`lx_sweep::Finding`] that are shown or saved.
#[derive(Serialize, Deserialize)]
pub(super) struct Finding {
    pub(super) signature: Signature,
    pub(super) table: String,
    pub(super) coordinates: Vec<(String, String)>,
    pub(super) checks: usize,
    pub(super) kind: FailureKind,
    pub(super) engine: Engine,
    pub(super) blame: Vec<String>,
    pub(super) expected: Behaviour,
    pub(super) actual: Behaviour,
    /// The program and how it fails, as a report shows them.
    pub(super) description: String,
    pub(super) lines: usize,
    /// The name of the program's entry file, with its text. `files` has the others.
    pub(super) entry: (FileName, Text),
    pub(super) files: BTreeMap<FileName, Text>,
    /// The program as a case file.
    pub(super) case: String,
}

impl Finding {
    pub(super) fn new(finding: lx_sweep::Finding) -> Result<Finding> {
        let lx_sweep::Finding {
            signature, table, coordinates, checks, program, failure, blame, case, ..
        } = finding;
        Ok(Finding {
            description: failure.describe(&program, &blame),
            lines: program.lines(),
            expected: Behaviour::from(&failure.expected),
            actual: Behaviour::from(&failure.actual),
            kind: failure.kind,
            engine: failure.engine,
            case: case.to_yaml()?,
            entry: (case.entry.unwrap_or_else(FileName::main), case.source),
            files: case.files,
            signature,
            table,
            coordinates,
            checks,
            blame,
        })
    }

    pub(super) fn is_listed_in(&self, baseline: Option<&Baseline>) -> bool {
        baseline.is_some_and(|it| it.get(&FailureId::Finding(self.signature.to_string())).is_some())
    }
}

impl SweepResults {
    pub(crate) fn add(&mut self, other: SweepResults) {
        self.0.extend(other.0);
    }

    pub(crate) fn total(&self) -> Tally {
        self.0.values().map(|table| table.tally).sum()
    }

    /// The findings, table by table, simplest first.
    pub(super) fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.0.values().flat_map(|table| &table.findings)
    }

    pub(crate) fn finding_count(&self) -> usize {
        self.findings().count()
    }

    /// The stored findings of earlier sweeps that this one did not find again. Only their programs can show
    /// whether they are fixed.
    pub(crate) fn not_found<'a>(
        &self,
        stored: &'a StoredFindings,
    ) -> impl Iterator<Item = (&'a FailureId, &'a String)> {
        let is_found = |id: &FailureId| self.findings().any(|it| it.signature.as_str() == id.name());
        stored.iter().filter(move |(id, _)| id.is_of_sweep() && !is_found(id))
    }

    /// Adds the findings to a report, where a baseline can list them, and then each stored finding of another
    /// sweep that still fails. `options` are those that repeat the sweep.
    pub(crate) fn add_to(
        &self,
        report: &mut Report<'_>,
        options: &str,
        stored: &StoredFindings,
        replays: &Replays,
        profiles: &[Engine],
    ) -> Result<()> {
        let findings = report.findings.get_or_insert_default();
        for Finding { signature, table, description, kind, engine, case, .. } in self.findings() {
            let details = format!("{description}repeat: lxspec sweep --filter {table} {options}");
            let (signature, details) = (signature.to_string(), details.trim_end().to_owned());
            report.provenance.findings.insert(signature.clone(), (engine.clone(), case.clone()));
            findings.push(lx_conformance::Finding { signature, kind: *kind, details });
        }
        for (id, program) in self.not_found(stored) {
            // A sweep reports the first engine that fails, which is mostly the usual one.
            findings.extend(replays.finding(id, program, profiles.first())?);
        }
        report.provenance.sweep = Some(Table::built_in_id());
        Ok(())
    }
}
