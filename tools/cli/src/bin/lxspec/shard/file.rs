//! The file of one shard: a JSON document that says which run it is a part of, and what it saw.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use lx_campaign::Shard;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::identity::Identity;
use crate::exit_status::ExitStatus;
use crate::output::{self, plural};

const FORMAT: &str = "lxspec-shard";
const VERSION: u64 = 1;
const LXSPEC: &str = env!("CARGO_PKG_VERSION");
const DEFAULT_FOLDER: &str = "lxspec-shards";

/// The subcommand that a shard is a part of.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Command {
    Test,
    Gate,
    Sweep,
}

#[derive(Serialize, Deserialize)]
pub(super) struct ShardFile {
    format: String,
    version: u64,
    /// The version of lxspec that wrote it.
    lxspec: String,
    pub(super) command: Command,
    pub(super) shard: Shard,
    pub(super) identity: Identity,
    /// It is null until the shard has finished.
    pub(super) results: Value,
}

impl ShardFile {
    /// Reads the file of a finished shard that this version of lxspec wrote.
    pub(super) fn load(path: &Path) -> Result<ShardFile> {
        let name = path.display();
        let bytes = fs::read(path).with_context(|| format!("cannot read {name}"))?;
        let not_a_shard = || anyhow!("{name} is not a shard\n  help: give the files that --shard wrote");
        let document: Value = serde_json::from_slice(&bytes).map_err(|cause| match cause.is_eof() {
            true => anyhow!("{name} is cut short\n  help: copy it again, or run its shard again"),
            false => not_a_shard(),
        })?;
        if document["format"] != FORMAT {
            return Err(not_a_shard());
        }
        let help = "help: use one version of lxspec for all the shards and for the merge";
        if document["version"] != VERSION {
            let version = &document["version"];
            bail!("{name} has version {version} of the format, and this lxspec reads {VERSION}\n  {help}");
        }
        let file: ShardFile =
            serde_json::from_value(document).with_context(|| format!("{name} is damaged"))?;
        if file.lxspec != LXSPEC {
            bail!("{name} is a shard of lxspec {}, and this is lxspec {LXSPEC}\n  {help}", file.lxspec);
        }
        if file.results.is_null() {
            bail!(
                "the shard {} in {name} is unfinished: it was stopped, met an error, or is still running\n  \
                help: run it again",
                file.shard
            );
        }
        Ok(file)
    }
}

/// Whether some bytes are a shard's file, or any start of one.
fn starts_as_a_shard(bytes: &[u8]) -> bool {
    format!(r#"{{"format":"{FORMAT}""#).bytes().zip(bytes).all(|(expected, &found)| expected == found)
}

/// The file of the shard that this process runs.
pub(crate) struct ShardWriter {
    path: PathBuf,
    file: ShardFile,
}

impl ShardWriter {
    /// Marks the file as unfinished. If this run then stops early, what an earlier run left there cannot be
    /// merged in its place.
    pub(super) fn start(command: Command, shard: Shard, path: Option<PathBuf>) -> Result<ShardWriter> {
        let name = format!("{command}-{}-of-{}.json", shard.part(), shard.parts());
        let path = path.unwrap_or_else(|| Path::new(DEFAULT_FOLDER).join(name));
        let (is_stream, help) =
            (lx_files::is_stream(&path), "help: with --shard, --out names the shard's file");
        if path.is_dir() {
            bail!("{} is a folder\n  {help}", path.display());
        }
        if !is_stream && fs::read(&path).is_ok_and(|old| !starts_as_a_shard(&old)) {
            bail!("{} is not a shard, so it is not replaced\n  {help}", path.display());
        }
        let (format, lxspec, identity) = (FORMAT.to_owned(), LXSPEC.to_owned(), Identity::default());
        let file =
            ShardFile { format, version: VERSION, lxspec, command, shard, identity, results: Value::Null };
        let writer = ShardWriter { path, file };
        if !is_stream {
            writer.save()?;
        }
        Ok(writer)
    }

    /// Saves the results. `work` says what the shard did, and `failures` has a line for each failure that it
    /// met and that nothing excuses. These go to standard error, so that the file can be standard output.
    pub(crate) fn finish(
        mut self,
        identity: Identity,
        results: &impl Serialize,
        work: &str,
        failures: &[String],
    ) -> Result<ExitStatus> {
        (self.file.identity, self.file.results) = (identity, serde_json::to_value(results)?);
        self.save()?;
        let mut text: String = failures.iter().map(|line| format!("{line}\n")).collect();
        let (shard, failed) = (self.file.shard, plural(failures.len() as u64, "unexpected failure"));
        writeln!(text, "shard {shard}: {work}; {failed}")?;
        output::print_error(text);
        let path = self.path.display();
        output::note(format_args!("wrote {path}; only `lxspec merge` of all the shards gives a verdict"));
        Ok(ExitStatus::success_if(failures.is_empty()))
    }

    fn save(&self) -> Result<()> {
        output::save(&self.path, serde_json::to_string(&self.file)? + "\n")
    }
}
