//! Reports as Markdown, for a pull request or the summary of a CI job.

use std::fmt::{self, Display, Formatter};

use super::{Report, Summary};
use crate::clauses::basis;

/// The most failures that are shown in full, and the most rows of a table. CI services cap a summary's size.
const MOST_DETAILS: usize = 20;
const MOST_ROWS: usize = 200;

impl Report<'_> {
    /// A summary in Markdown.
    pub fn markdown(&self) -> impl Display {
        fmt::from_fn(|f| {
            let result = if self.holds() { "passes" } else { "fails" };
            writeln!(f, "## lxspec: {} {result}\n\n{}.", escaped(&self.subject), self.conclusion())?;
            for failure in &self.probe_failures {
                fenced(f, &format!("{}\n", failure.warning(&self.subject)))?;
            }
            for (heading, clauses) in self.sections() {
                let rows = clauses.iter().flat_map(|(clause, changes)| {
                    changes
                        .iter()
                        .map(move |it| [(*clause).to_owned(), it.item.name().to_owned(), it.kinds()])
                });
                table(f, heading, ["clause", "case", "failure"], rows)?;
            }
            if self.baseline.is_none() {
                let broken = self.by_clause().into_iter().filter(|(_, summary)| summary.failed > 0);
                let rows = broken.map(|(id, it)| {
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
            let folders = self.by_folder().into_iter().map(|(name, summary)| {
                let Summary { passed, failed, unsupported, inconclusive } = summary;
                let [a, b, c, d] = [passed, failed, unsupported, inconclusive].map(|count| count.to_string());
                [name.to_owned(), a, b, c, d]
            });
            table(f, "Cases", ["folder", "passed", "failed", "unsupported", "inconclusive"], folders)?;
            self.write_details(f)
        })
    }

    fn write_details(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let cases =
            self.unexpected_failures().into_iter().map(|judged| judged.text(&self.command).to_string());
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
