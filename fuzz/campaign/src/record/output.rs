//! Writes a record as the files of its folder, and as the summary that `--json` prints.

use std::path::{Path, PathBuf};
use std::{fs, io};

use lx_case::Case;
use lx_files::save;
use lx_smith::Program;
use serde_json::json;

use super::{FILE, Record, RecordError, VERSION};
use crate::{Example, Plan, Signature, Source};

/// The folder in a finding for the program that was reduced, where no seed and index generate that.
const UNREDUCED: &str = "unreduced";

impl Record {
    /// Writes the findings and then the record, each file atomically. Files that are up to date are left
    /// alone.
    pub fn save(&self, folder: &Path) -> Result<(), RecordError> {
        let results = self.results();
        for (signature, group, example) in results.findings() {
            let here = folder.join(signature.slug());
            let others: Vec<_> = group.examples.iter().skip(1).map(|other| &other.files).collect();
            let finding = json!({
                "version": VERSION,
                "signature": signature,
                "kind": example.kind,
                "blame": example.blame,
                "engine": example.engine,
                "seed": self.plan().seed,
                "origin": example.origin,
                "versions": {
                    "lxspec": example.lxspec,
                    "target": self.setting.subject,
                    "build": self.setting.build,
                },
                "command": self.command(&entry_path(folder, signature, example)),
                "replay": self.replay(&here, example),
                "expected": example.expected,
                "actual": example.actual,
                "other_programs": others,
            });
            remove_replaced_files(&here, example)?;
            for file in example.files.program().files {
                write(&here.join("program").join(file.name), &file.text)?;
            }
            if let Some(unreduced) = &example.unreduced {
                write_unreduced(&here.join(UNREDUCED), &unreduced.program())?;
            }
            write(&here.join("case.yaml"), example.case.as_bytes())?;
            write(&here.join("finding.json"), format!("{finding:#}\n").as_bytes())?;
        }
        write(&folder.join(FILE), format!("{}\n", json!(self)).as_bytes())
    }

    /// The document that `--json` prints, for a record that is saved in `folder`. `is_known` says which
    /// signatures a baseline lists.
    pub fn summary(&self, folder: &Path, is_known: &dyn Fn(&Signature) -> bool) -> serde_json::Value {
        let results = self.results();
        let findings = results.findings().map(|(signature, group, example)| {
            json!({
                "signature": signature,
                "path": entry_path(folder, signature, example).to_string_lossy(),
                "case": folder.join(signature.slug()).join("case.yaml").to_string_lossy(),
                "lines": example.files.program().lines(),
                "kind": example.kind,
                "blame": example.blame,
                "engine": example.engine,
                "source": example.origin.source,
                "index": example.origin.index,
                "hits": group.hits,
                "presumed": group.presumed,
                "suspect": group.suspect(&results),
                "known": is_known(signature),
            })
        });
        let main = results.sources.get(&self.plan().only.unwrap_or(Source::Generated));
        json!({
            "version": VERSION,
            "subject": self.setting.subject,
            "seed": self.plan().seed,
            "shards": self.shards.iter().map(|campaign| campaign.shard).collect::<Vec<_>>(),
            "programs": results.programs,
            "completed": main.map_or(0, |tally| tally.completed),
            "seconds": self.seconds(),
            "sources": results.sources,
            "probes": results.probes,
            "findings": findings.collect::<Vec<_>>(),
        })
    }

    /// The command that reproduces a saved finding.
    fn command(&self, entry: &Path) -> Vec<String> {
        let args =
            ["lxspec".into(), "diff".into()].into_iter().chain(self.setting.target_words.iter().cloned());
        args.chain([entry.display().to_string()]).collect()
    }

    /// The command that reduces an example's program again, after generating it unless it is saved.
    fn replay(&self, finding: &Path, Example { origin, unreduced, .. }: &Example) -> Vec<String> {
        let Plan { seed, favour, budget, .. } = self.plan();
        if let Some(entry) = unreduced.as_ref().and_then(|files| files.program().files.into_iter().next()) {
            let entry = finding.join(UNREDUCED).join(entry.name).display().to_string();
            let command = ["lxspec".into(), "reduce".into(), entry];
            return command.into_iter().chain(self.setting.target_words.iter().cloned()).collect();
        }
        let mut line = format!(
            "lxspec fuzz --seed {seed} --start {} --count 1 --no-steer --only {} --budget {budget}",
            origin.index,
            origin.source.name()
        );
        for (option, switches) in
            [("avoid", origin.avoid), ("favour", *favour)].into_iter().filter(|(_, set)| !set.is_empty())
        {
            line += &format!(" --{option} {switches}");
        }
        let paths = self.setting.target_words.iter().chain(&self.setting.original_words).cloned();
        line.split(' ').map(String::from).chain(paths).collect()
    }
}

/// Where the entry file of a finding is saved.
pub fn entry_path(folder: &Path, signature: &Signature, example: &Example) -> PathBuf {
    let entry = example.files.program().files.into_iter().next().map(|file| file.name).unwrap_or_default();
    folder.join(signature.slug()).join("program").join(entry)
}

/// Removes the files that only the finding's previous program had. A leftover `lx.yaml` would change what the
/// new program means. The previous case file lists them, so nothing that the user has put there is touched.
fn remove_replaced_files(finding: &Path, example: &Example) -> Result<(), RecordError> {
    let path = finding.join("case.yaml");
    let previous = fs::read(&path).ok().filter(|bytes| bytes != example.case.as_bytes());
    let cases = previous.and_then(|bytes| Case::parse_file(&path, "", &bytes).ok()).unwrap_or_default();
    let kept = example.files.program().files;
    let names = cases.iter().take(1).flat_map(|case| case.project().files.into_keys());
    for name in names.filter(|name| !kept.iter().any(|file| file.name == name.as_str())) {
        remove(&finding.join("program").join(name.as_str()))?;
    }
    Ok(())
}

/// Writes a program over an earlier one, whose manifest is the only file that could change what it means.
fn write_unreduced(folder: &Path, program: &Program) -> Result<(), RecordError> {
    if program.manifest().is_none() {
        remove(&folder.join(Program::MANIFEST))?;
    }
    program.files.iter().try_for_each(|file| write(&folder.join(&file.name), &file.text))
}

fn remove(path: &Path) -> Result<(), RecordError> {
    match fs::remove_file(path) {
        Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
            Err(RecordError::Io { verb: "write", path: path.to_owned(), cause })
        }
        _ => Ok(()),
    }
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), RecordError> {
    if fs::read(path).is_ok_and(|old| old == bytes) {
        return Ok(());
    }
    save(path, bytes).map_err(|cause| RecordError::Io { verb: "write", path: path.to_owned(), cause })
}
