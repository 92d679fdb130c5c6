//! Reports as Markdown, for a pull request or the summary of a CI job.

use std::fmt::{self, Display, Formatter};

use super::{Report, Summary};
use crate::Cause;
use crate::clauses::basis;
use crate::progress::Chapter;

/// The most failures that are shown in full, and the most rows of a table. CI services cap a summary's size.
const MOST_DETAILS: usize = 20;
const MOST_ROWS: usize = 200;
/// The most clauses that are named for one cause.
const MOST_CLAUSES: usize = 3;

impl Report<'_> {
    /// A summary in Markdown.
    pub fn markdown(&self) -> impl Display {
        fmt::from_fn(|f| {
            let result = if self.holds() { "passes" } else { "fails" };
            let result = format!("{result}{}", if self.partial.is_some() { " a partial run" } else { "" });
            writeln!(f, "## lxspec: {} {result}\n\n{}.", escaped(&self.subject), self.conclusion())?;
            let ((unexpected, known), progress) = (self.unexpected_and_known_causes(), self.progress());
            for (index, (label, text)) in progress.lines().into_iter().enumerate() {
                writeln!(f, "{}- {label}: {}", if index == 0 { "\n" } else { "" }, escaped(&text))?;
            }
            for failure in &self.probe_failures {
                fenced(f, &format!("{}\n", failure.warning(&self.subject)))?;
            }
            write_causes(f, "Likely causes, worst first", &unexpected)?;
            for (heading, clauses) in self.sections() {
                let rows = clauses.iter().flat_map(|(clause, changes)| {
                    changes
                        .iter()
                        .map(move |it| [(*clause).to_owned(), it.item.name().to_owned(), it.kinds()])
                });
                table(f, heading, ["clause", "case", "failure"], rows)?;
            }
            write_causes(f, "Known failures, worst first", &known)?;
            if self.baseline.is_none() {
                let rows = self.broken_clauses().into_iter().map(|(id, it)| {
                    [
                        id.to_owned(),
                        basis(id).map(ToString::to_string).unwrap_or_default(),
                        it.failed.to_string(),
                        it.passed.to_string(),
                    ]
                });
                table(f, "Broken clauses", ["clause", "basis", "failed", "passed"], rows)?;
            }
            let checks = self.checks.iter().flat_map(|check| {
                std::iter::once(&check.summary)
                    .chain(&check.problems)
                    .map(|it| [check.name.to_owned(), it.clone()])
            });
            table(f, "Checks", ["check", "result"], checks)?;
            let chapters = progress.chapters.into_iter().map(|Chapter { title, summary }| {
                let Summary { passed, failed, unsupported, inconclusive } = summary;
                let [a, b, c, d] = [passed, failed, unsupported, inconclusive].map(|count| count.to_string());
                [title.to_owned(), a, b, c, d]
            });
            table(f, "Cases", ["chapter", "passed", "failed", "unsupported", "inconclusive"], chapters)?;
            self.write_details(f, &unexpected)
        })
    }

    /// Shows the example of each cause, and each new finding.
    fn write_details(&self, f: &mut Formatter<'_>, causes: &[Cause<'_>]) -> fmt::Result {
        let cases = causes.iter().map(|cause| cause.example().text(&self.command).to_string());
        let findings =
            self.new_findings().map(|it| format!("FOUND {}\n{}\n", it.signature, it.details.trim_end()));
        for (index, text) in cases.chain(findings).enumerate() {
            match index {
                0 => writeln!(f, "\n### Details")?,
                MOST_DETAILS => return writeln!(f, "\nOnly the first {MOST_DETAILS} are shown."),
                _ => {}
            }
            fenced(f, &text)?;
        }
        Ok(())
    }
}

fn write_causes(f: &mut Formatter<'_>, heading: &str, causes: &[Cause<'_>]) -> fmt::Result {
    let rows = causes.iter().map(|cause| {
        [
            cause.id.clone(),
            cause.kind.severity().to_string(),
            cause.cases.len().to_string(),
            cause.title.clone(),
            cause.clause_list(MOST_CLAUSES),
            cause.blame.join(", "),
            cause.example().case.id.to_string(),
        ]
    });
    table(f, heading, ["id", "severity", "cases", "cause", "clauses", "blame", "smallest case"], rows)
}

/// Whole lines, as a block of text that nothing in them can end.
fn fenced(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    writeln!(f, "\n{fence}text\n{text}{fence}")
}

fn table<const N: usize>(
    f: &mut Formatter<'_>,
    heading: &str,
    columns: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> fmt::Result {
    for (index, row) in rows.enumerate() {
        match index {
            0 => writeln!(f, "\n### {heading}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(N))?,
            MOST_ROWS => return writeln!(f, "\nOnly the first {MOST_ROWS} rows are shown."),
            _ => {}
        }
        writeln!(f, "| {} |", row.map(|cell| escaped(&cell)).join(" | "))?;
    }
    Ok(())
}

/// Text that stays text, on one line.
fn escaped(text: &str) -> String {
    text.chars().fold(String::new(), |mut escaped, character| {
        if r"\`*_[]<>|&~#!$@".contains(character) {
            escaped.push('\\');
        }
        escaped.push(if character.is_control() { ' ' } else { character });
        escaped
    })
}
