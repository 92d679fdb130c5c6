//! Reports a campaign's findings and compares them with a baseline, for `fuzz` and `merge`.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use lx_campaign::{Record, Signature, entry_path};
use lx_conformance::{Baseline, FailureId, ProbeFailure};

use crate::exit_status::ExitStatus;
use crate::output;
use crate::output::plural;

#[derive(clap::Args)]
#[command(next_help_heading = "Report")]
pub(crate) struct FindingOptions {
    /// Known failures: a finding that it lists does not count
    #[arg(long, value_name = "FILE")]
    pub(crate) baseline: Option<PathBuf>,
    /// List the findings without their programs
    #[arg(long, short)]
    pub(crate) quiet: bool,
    /// Print one JSON document in place of the text
    #[arg(long)]
    pub(crate) json: bool,
}

impl FindingOptions {
    pub(crate) fn baseline(&self) -> Result<Option<Baseline>> {
        Ok(self.baseline.as_deref().map(Baseline::load).transpose()?)
    }

    /// Prints the findings of the campaign in `folder`. The status is a success if all are known, from the
    /// baseline or from earlier campaigns. `probe` has the problems that the target's start-up probe found,
    /// if this command ran it.
    pub(crate) fn report(
        &self,
        record: &Record,
        folder: &Path,
        baseline: Option<&Baseline>,
        probe: Option<&[ProbeFailure]>,
    ) -> Result<ExitStatus> {
        let is_known = |signature: &Signature| {
            let lists =
                |name| baseline.is_some_and(|baseline| baseline.get(&FailureId::Finding(name)).is_some());
            record.was_found_earlier(signature) || signature.names().into_iter().any(lists)
        };
        if self.json {
            let mut summary = record.summary(folder, &is_known);
            summary["probe"] = serde_json::json!(probe);
            output::print_json(&summary)?;
        } else {
            output::print(self.text(record, folder, &is_known)?)?;
        }
        Ok(ExitStatus::success_if(record.results().groups.keys().all(is_known)))
    }

    fn text(&self, record: &Record, folder: &Path, is_known: &dyn Fn(&Signature) -> bool) -> Result<String> {
        let (results, mut text) = (record.results(), String::new());
        for (signature, group, example) in results.findings() {
            let (met, known) = (group.hits + group.presumed, is_known(signature));
            let suspect =
                group.suspect(&results).map(|switch| format!(", mostly with {switch}")).unwrap_or_default();
            writeln!(
                text,
                "{} {signature} ({}{suspect})",
                if known { "known" } else { "FOUND" },
                plural(met, "program")
            )?;
            if !known && !self.quiet {
                writeln!(text, "  {}", entry_path(folder, signature, example).display())?;
                writeln!(text, "  {}\n", example.to_string().trim_end().replace('\n', "\n  "))?;
            }
        }
        for (source, tally) in &results.sources {
            write!(
                text,
                "{}: {}, {} ran to their end",
                source.name(),
                plural(tally.programs, "program"),
                tally.completed
            )?;
            write!(text, ", {} inconclusive, {} failed", tally.inconclusive, tally.failed)?;
            match tally.unconfirmed {
                0 => writeln!(text)?,
                unconfirmed => writeln!(text, " ({unconfirmed} did not fail again)")?,
            }
        }
        let known = results.groups.keys().filter(|signature| is_known(signature)).count();
        let known =
            if self.baseline.is_some() || known > 0 { format!(" ({known} known)") } else { String::new() };
        let (found, subject) = (plural(results.groups.len() as u64, "finding"), &record.setting().subject);
        writeln!(
            text,
            "{subject}: {found}{known} with seed {}, in {:.1} s",
            record.plan().seed,
            record.seconds()
        )?;
        Ok(text)
    }
}
