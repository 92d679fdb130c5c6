//! Shows and saves what a sweep found.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use lx_conformance::{Baseline, ProbeFailure};
use lx_sweep::Grid;
use serde_json::{Map, Value, json};

use super::results::{Finding, SweepResults};
use crate::output::{self, plural};

const VERSION: u32 = 1;

pub(super) struct SweepReport<'a> {
    pub(super) subject: &'a str,
    pub(super) level: &'a str,
    pub(super) results: &'a SweepResults,
    pub(super) baseline: Option<&'a Baseline>,
    /// Where the findings are saved.
    pub(super) folder: Option<&'a Path>,
    pub(super) seconds: f64,
}

impl SweepReport<'_> {
    pub(super) fn is_known(&self, finding: &Finding) -> bool {
        finding.is_listed_in(self.baseline)
    }

    /// Writes each finding's program and case, in the layout of a campaign's folder.
    pub(super) fn save(&self) -> Result<()> {
        for finding in self.results.findings() {
            let Some(folder) = self.folder_of(finding) else { continue };
            let (entry, source) = &finding.entry;
            for (name, text) in [(entry, source)].into_iter().chain(&finding.files) {
                output::save(&folder.join("program").join(name.as_str()), text.bytes())?;
            }
            output::save(&folder.join("case.yaml"), &finding.case)?;
        }
        Ok(())
    }

    fn folder_of(&self, finding: &Finding) -> Option<PathBuf> {
        self.folder.map(|folder| folder.join(finding.signature.slug()))
    }

    pub(super) fn text(&self, is_quiet: bool) -> Result<String> {
        let (findings, mut text) = (Vec::from_iter(self.results.findings()), String::new());
        for finding in &findings {
            let Finding { signature, kind, description, checks, .. } = finding;
            let is_known = self.is_known(finding);
            let count =
                if *checks > 0 { format!(", {}", plural(*checks as u64, "check")) } else { String::new() };
            writeln!(text, "{} {signature} ({kind}{count})", if is_known { "known" } else { "FOUND" })?;
            if !is_known && !is_quiet {
                if let Some(folder) = self.folder_of(finding) {
                    writeln!(text, "  {}", folder.join("case.yaml").display())?;
                }
                writeln!(text, "  {}\n", description.trim_end().replace('\n', "\n  "))?;
            }
        }
        let (total, known) = (self.results.total(), findings.iter().filter(|it| self.is_known(it)).count());
        writeln!(
            text,
            "{} of {} in {}: {} failed, {} did not fail again alone, {} skipped",
            plural(total.checks as u64, "check"),
            plural(self.results.0.len() as u64, "table"),
            plural(total.runs as u64, "run"),
            total.failed,
            total.unconfirmed,
            total.skipped,
        )?;
        let known = self.baseline.map(|_| format!(" ({known} known)")).unwrap_or_default();
        let (found, SweepReport { subject, level, seconds, .. }) =
            (plural(findings.len() as u64, "finding"), self);
        writeln!(text, "{subject}: {found}{known} at the {level} level, in {seconds:.1} s")?;
        Ok(text)
    }

    pub(super) fn json(&self, probe: &[ProbeFailure]) -> Value {
        let finding = |finding: &Finding| {
            let Finding { signature, table, coordinates, checks, kind, engine, blame, .. } = finding;
            let coordinates = coordinates.iter().map(|(name, label)| (name.clone(), json!(label)));
            let path = |tail: &str| self.folder_of(finding).map(|it| it.join(tail).display().to_string());
            json!({
                "signature": signature,
                "table": table,
                "coordinates": Map::from_iter(coordinates),
                "checks": checks,
                "kind": kind,
                "engine": engine,
                "blame": blame,
                "lines": finding.lines,
                "source": finding.entry.1,
                "files": finding.files,
                "expected": finding.expected,
                "actual": finding.actual,
                "path": path("program/main.lx"),
                "case": path("case.yaml"),
                "known": self.is_known(finding),
            })
        };
        let mut document = json!(self.results.total());
        let tables = self.results.0.values().map(|table| (table.name.clone(), json!(table.tally)));
        document["version"] = json!(VERSION);
        document["subject"] = json!(self.subject);
        document["probe"] = json!(probe);
        document["level"] = json!(self.level);
        document["seconds"] = json!(self.seconds);
        document["tables"] = Value::Object(tables.collect());
        document["findings"] = self.results.findings().map(finding).collect();
        document
    }
}

/// Prints each table with its number of checks.
pub(super) fn list(grids: &[Grid<'_>], is_json: bool) -> Result<()> {
    if is_json {
        let table = |it: &Grid<'_>| {
            (it.table.name.clone(), json!({ "about": it.table.about, "checks": it.checks() }))
        };
        return output::print_json(
            &json!({ "version": VERSION, "tables": Map::from_iter(grids.iter().map(table)) }),
        );
    }
    let width = grids.iter().map(|it| it.table.name.len()).max().unwrap_or(0);
    let line =
        |it: &Grid<'_>| format!("{:width$} {:7}  {}\n", it.table.name, it.checks(), it.table.about.trim());
    output::print(grids.iter().map(line).collect::<String>())
}
