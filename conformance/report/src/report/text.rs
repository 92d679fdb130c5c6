//! Reports for a terminal.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

use lx_case::{Verdict, indented, listing};
use lx_specs::Basis;

use super::{CaseResult, Report, Summary};
use crate::clauses::{basis, clause};

/// The width of a quoted clause.
const QUOTE_WIDTH: usize = 100;

impl Report<'_> {
    /// The report as text. With `details`, each unexpected failure is shown in full first.
    pub fn text(&self, details: bool) -> impl Display {
        fmt::from_fn(move |f| {
            self.probe_failures.iter().try_for_each(|it| writeln!(f, "{}\n", it.warning(&self.subject)))?;
            if details {
                self.unexpected_failures()
                    .iter()
                    .try_for_each(|judged| writeln!(f, "{}", judged.text(&self.command)))?;
                for finding in self.new_findings() {
                    writeln!(f, "FOUND {}\n{}\n", finding.signature, indented(&finding.details, 2))?;
                }
            }
            self.write_folders(f)?;
            self.write_reasons(f)?;
            if self.baseline.is_some() {
                self.write_changes(f)?;
            } else {
                self.write_broken_clauses(f)?;
            }
            if self.engines.len() > 1 {
                let engines: Vec<String> = self.engines.iter().map(ToString::to_string).collect();
                writeln!(f, "engines: {}", engines.join(", "))?;
            }
            if !self.missing_commands.is_empty() {
                writeln!(f, "commands that this build lacks: {}", self.missing_commands.join(", "))?;
            }
            for check in &self.checks {
                writeln!(f, "{}: {}", check.name, check.summary)?;
                check.problems.iter().try_for_each(|problem| writeln!(f, "{}", indented(problem, 2)))?;
            }
            writeln!(f, "{}: {}", self.subject, self.conclusion())
        })
    }

    fn write_folders(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let folders = self.by_folder();
        if folders.len() < 2 {
            return Ok(());
        }
        let width = folders.keys().map(|name| name.chars().count()).max().unwrap_or(0);
        writeln!(f, "{:width$}  passed  failed  unsupported  inconclusive", "")?;
        for (name, Summary { passed, failed, unsupported, inconclusive }) in folders {
            writeln!(f, "{name:width$}  {passed:6}  {failed:6}  {unsupported:11}  {inconclusive:12}")?;
        }
        writeln!(f)
    }

    fn write_reasons(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (mut unsupported, mut inconclusive) = (BTreeMap::<&str, usize>::new(), Vec::new());
        for CaseResult { case, verdict, .. } in &self.cases {
            match verdict {
                Verdict::Unsupported(reason) => *unsupported.entry(reason).or_default() += 1,
                Verdict::Inconclusive(reason) => inconclusive.push(format!("  {}: {reason}", case.id)),
                Verdict::Pass | Verdict::Fail(_) => {}
            }
        }
        let unsupported = unsupported.iter().map(|(reason, count)| format!("  {count:4}  {reason}"));
        section(f, "Unsupported", unsupported)?;
        section(f, "Inconclusive", inconclusive)
    }

    fn write_broken_clauses(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut clauses = self.by_clause();
        clauses.retain(|_, summary| summary.failed > 0);
        let width = clauses.keys().map(|id| id.chars().count()).max().unwrap_or(0);
        let line = |(id, it): (&&str, &Summary)| {
            let basis = basis(id).map_or("", Basis::name);
            format!("  {id:width$}  {basis:10}  {} of {} failed", it.failed, it.failed + it.passed)
        };
        section(f, "Broken clauses", clauses.iter().map(line))
    }

    fn write_changes(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (heading, clauses) in self.sections() {
            let lines = clauses.iter().flat_map(|(clause, changes)| {
                let changes = changes.iter().map(|it| format!("    {}  [{}]", it.item.name(), it.kinds()));
                std::iter::once(format!("  {clause}")).chain(changes)
            });
            section(f, heading, lines)?;
        }
        Ok(())
    }
}

fn section(f: &mut Formatter<'_>, heading: &str, lines: impl IntoIterator<Item = String>) -> fmt::Result {
    let lines: Vec<String> = lines.into_iter().collect();
    if lines.is_empty() { Ok(()) } else { writeln!(f, "{heading}:\n{}\n", lines.join("\n")) }
}

impl CaseResult<'_> {
    /// The case's place, clauses and source, what went wrong, and how to repeat it with `command`.
    pub fn text(&self, command: &[String]) -> impl Display {
        let CaseResult { case, verdict, .. } = self;
        fmt::from_fn(move |f| {
            writeln!(f, "{} {}", verdict.name().to_uppercase(), case.id)?;
            writeln!(f, "  at {}:{}", case.path.display(), case.line)?;
            if !case.clauses.is_empty() {
                writeln!(f, "  clauses: {}", case.clauses.join(", "))?;
            }
            for id in verdict.broken_clauses() {
                let basis = basis(id).map(|basis| format!(" ({basis})")).unwrap_or_default();
                writeln!(f, "  breaks {id}{basis}")?;
                let options =
                    textwrap::Options::new(QUOTE_WIDTH).initial_indent("    > ").subsequent_indent("    > ");
                clause(id)
                    .iter()
                    .try_for_each(|clause| writeln!(f, "{}", textwrap::fill(&clause.text, &options)))?;
            }
            writeln!(f, "{}", indented(&listing(&case.source.bytes()), 2))?;
            verdict.reason().iter().try_for_each(|reason| writeln!(f, "  {reason}"))?;
            verdict
                .failures()
                .iter()
                .try_for_each(|failure| writeln!(f, "{}", indented(&failure.to_string(), 2)))?;
            let words = command.iter().map(String::as_str).chain(["--case", case.id.as_str()]);
            // Quoting fails only on a NUL, which neither an argument nor an id holds.
            shlex::try_join(words).iter().try_for_each(|line| writeln!(f, "  repeat: {line}"))
        })
    }
}
