//! Where the report of a run goes, and in which forms.

use std::path::PathBuf;

use anyhow::Result;
use lx_conformance::Report;

use crate::output;

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub(super) struct ReportOptions {
    /// Leave out the details of each failure
    #[arg(long, short)]
    quiet: bool,
    /// Print one JSON document in place of the text
    #[arg(long)]
    pub(super) json: bool,
    /// Also write the JSON document to a file
    #[arg(long, value_name = "FILE")]
    json_file: Option<PathBuf>,
    /// Also write JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Also write a summary in Markdown
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
}

impl ReportOptions {
    /// Prints first, so that a file which cannot be written does not cost the results.
    pub(super) fn write(&self, report: &Report<'_>) -> Result<()> {
        if self.json {
            output::print_json(&report.json())?;
        } else {
            output::print(report.text(!self.quiet))?;
        }
        if let Some(path) = &self.json_file {
            output::save(path, format!("{:#}\n", report.json()))?;
        }
        if let Some(path) = &self.junit {
            output::save(path, report.junit()?)?;
        }
        if let Some(path) = &self.markdown {
            output::save(path, report.markdown().to_string())?;
        }
        Ok(())
    }
}
