//! Writes the report of a run in the requested formats.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::Result;
use lx_conformance::{Detail, Report};

use crate::{html, output};

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub(crate) struct ReportOptions {
    /// Leave out the details of each failure
    #[arg(long, short)]
    pub(crate) quiet: bool,
    /// Show every failure in full, and not only one for each cause
    #[arg(long, conflicts_with = "quiet")]
    all_failures: bool,
    /// Print one JSON document in place of the text
    #[arg(long)]
    pub(crate) json: bool,
    /// Also write the JSON document to a file
    #[arg(long, value_name = "FILE")]
    json_file: Option<PathBuf>,
    /// Also write JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Also write a summary in Markdown
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
    /// Also write the commands that make annotations in GitHub Actions, for a step to print
    #[arg(long, value_name = "FILE")]
    annotations: Option<PathBuf>,
    /// Also write the causes, the clauses and the cases as a web page, DIR/index.html
    #[arg(long, value_name = "DIR")]
    html: Option<PathBuf>,
}

impl ReportOptions {
    /// The given options that ask for a form other than text.
    pub(crate) fn forms(&self) -> impl Iterator<Item = &'static str> {
        let ReportOptions { quiet: _, all_failures: _, json, json_file, junit, markdown, annotations, html } =
            self;
        let files = [
            ("--json-file", json_file),
            ("--junit", junit),
            ("--markdown", markdown),
            ("--annotations", annotations),
            ("--html", html),
        ];
        let files = files.into_iter().filter_map(|(option, path)| path.as_ref().map(|_| option));
        json.then_some("--json").into_iter().chain(files)
    }

    /// Writes the report in each form, even if another cannot be written.
    pub(super) fn write(&self, report: &Report<'_>) -> Result<()> {
        let printed = if self.json {
            output::print_json(&report.json())
        } else {
            output::print(report.text_with(self.detail()))
        };
        let saved = [
            self.json_file.as_ref().map(|path| output::save(path, format!("{:#}\n", report.json()))),
            self.junit.as_ref().map(|path| output::save(path, report.junit()?)),
            self.html.as_ref().map(|folder| html::write_report(report, folder)),
            self.markdown.as_ref().map(|path| save_markdown(path, &report.markdown().to_string())),
            (self.annotations.as_ref())
                .map(|path| output::save(path, report.annotations(Path::is_file).to_string())),
        ];
        saved.into_iter().flatten().fold(printed, output::combine)
    }

    fn detail(&self) -> Detail {
        match (self.quiet, self.all_failures) {
            (true, _) => Detail::Summary,
            (_, true) => Detail::All,
            _ => Detail::Examples,
        }
    }
}

/// Saves the Markdown report. All commands of a GitHub Actions step share one summary file, so that is
/// appended to.
fn save_markdown(path: &Path, text: &str) -> Result<()> {
    let summary = env::var_os("GITHUB_STEP_SUMMARY");
    if summary.is_some_and(|summary| output::is_same_file(path, summary.as_ref())) {
        output::append_paragraph(path, text)
    } else {
        output::save(path, text)
    }
}
