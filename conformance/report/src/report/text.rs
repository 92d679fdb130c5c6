//! Reports for a terminal.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

use lx_case::{Verdict, indented, listing};
use lx_specs::Basis;

use super::{CaseResult, Report, Summary, text_causes};
use crate::clauses::{basis, clause};
use crate::progress::Chapter;

/// The width of a quoted clause, and of other text that is wrapped.
const QUOTE_WIDTH: usize = 100;

/// Which of the unexpected failures a report shows in full.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// None of them.
    Summary,
    /// One for each cause.
    Examples,
    /// All of them.
    All,
}

impl Report<'_> {
    /// The report as text. With `details`, each unexpected failure is shown in full first.
    pub fn text(&self, details: bool) -> impl Display {
        self.text_with(if details { Detail::All } else { Detail::Summary })
    }

    /// The report as text. It ends with what a reader needs first, since the end is what stays on the screen.
    pub fn text_with(&self, detail: Detail) -> impl Display {
        fmt::from_fn(move |f| {
            let ((unexpected, known), progress) = (self.unexpected_and_known_causes(), self.progress());
            self.probe_failures.iter().try_for_each(|it| writeln!(f, "{}\n", it.warning(&self.subject)))?;
            if detail != Detail::Summary {
                text_causes::write_failures(f, &unexpected, detail, &self.command)?;
                for finding in self.new_findings() {
                    writeln!(f, "FOUND {}\n{}\n", finding.signature, indented(&finding.details, 2))?;
                }
            }
            if self.baseline.is_none() {
                self.write_broken_clauses(f)?;
            }
            self.write_reasons(f)?;
            write_chapters(f, &progress.chapters)?;
            text_causes::write_known(f, &known)?;
            self.write_changes(f)?;
            text_causes::write_list(f, &unexpected, detail)?;
            for (label, text) in progress.lines() {
                writeln!(f, "{}", wrapped(&format!("{label}: {text}"), "  "))?;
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
        let clauses = self.broken_clauses();
        let width = clauses.iter().map(|(id, _)| id.chars().count()).max().unwrap_or(0);
        let line = |(id, it): &(&str, Summary)| {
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

fn write_chapters(f: &mut Formatter<'_>, chapters: &[Chapter<'_>]) -> fmt::Result {
    if chapters.len() < 2 {
        return Ok(());
    }
    let width = chapters.iter().map(|it| it.title.chars().count()).max().unwrap_or(0);
    writeln!(f, "{:width$}  passed  failed  unsupported  inconclusive", "")?;
    for Chapter { title, summary: Summary { passed, failed, unsupported, inconclusive } } in chapters {
        writeln!(f, "{title:width$}  {passed:6}  {failed:6}  {unsupported:11}  {inconclusive:12}")?;
    }
    writeln!(f)
}

/// A list with commas, broken between its items. Each line but the first starts with `indent`.
pub(super) fn wrapped(list: &str, indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for item in list.split_inclusive(", ") {
        match lines.last_mut() {
            Some(line) if line.len() + item.len() <= QUOTE_WIDTH => *line += item,
            Some(_) => lines.push(format!("{indent}{item}")),
            None => lines.push(item.to_owned()),
        }
    }
    lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
}

pub(super) fn section(
    f: &mut Formatter<'_>,
    heading: &str,
    lines: impl IntoIterator<Item = String>,
) -> fmt::Result {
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
