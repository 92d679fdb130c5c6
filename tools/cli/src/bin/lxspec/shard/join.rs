//! Checks that some files are all the shards of one run, and adds up their results.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use serde::de::DeserializeOwned;

use super::file::{Command, ShardFile};
use super::identity::Identity;

/// The most missing shards that an error names.
const MOST_NAMED: usize = 8;

/// The results of a shard, or of several.
pub(crate) trait Part: DeserializeOwned {
    /// Adds the results of another shard of the same run.
    fn add(&mut self, other: Self);
}

/// Every shard of one run, each with the path of its file.
pub(crate) struct Shards<'a> {
    first: (&'a Path, ShardFile),
    /// The shards from the second on, in order.
    others: Vec<(&'a Path, ShardFile)>,
}

impl<'a> Shards<'a> {
    /// Reads the files, which may come in any order.
    pub(crate) fn load(paths: &'a [PathBuf]) -> Result<Shards<'a>> {
        let mut files = BTreeMap::<u64, (&Path, ShardFile)>::new();
        for path in paths {
            let (file, name) = (ShardFile::load(path)?, path.display());
            if let Some((other_path, other)) = files.values().next()
                && let Some(difference) = difference(other, &file)
            {
                let other = other_path.display();
                bail!("{other} and {name} are shards of different runs: they differ in {difference}");
            }
            let shard = file.shard;
            if let Some((twin, _)) = files.insert(shard.part(), (path, file)) {
                bail!("the shard {shard} is given twice: as {} and as {name}", twin.display());
            }
        }
        check_none_is_missing(&files)?;
        let mut files = files.into_values();
        Ok(Shards { first: files.next().context("no shard is given")?, others: files.collect() })
    }

    pub(crate) fn command(&self) -> Command {
        self.first.1.command
    }

    pub(crate) fn identity(&self) -> &Identity {
        &self.first.1.identity
    }

    /// The results of the whole run.
    pub(crate) fn sum<R: Part>(&self) -> Result<R> {
        let read = |(path, file): &(&Path, ShardFile)| {
            R::deserialize(&file.results).with_context(|| format!("{} is damaged", path.display()))
        };
        let mut sum = read(&self.first)?;
        for other in &self.others {
            sum.add(read(other)?);
        }
        Ok(sum)
    }
}

fn difference(one: &ShardFile, other: &ShardFile) -> Option<String> {
    if one.command != other.command {
        Some(format!("their commands ({}, and {})", one.command, other.command))
    } else if one.shard.parts() != other.shard.parts() {
        Some(format!("their number of shards ({}, and {})", one.shard.parts(), other.shard.parts()))
    } else {
        one.identity.difference(&other.identity)
    }
}

fn check_none_is_missing(files: &BTreeMap<u64, (&Path, ShardFile)>) -> Result<()> {
    let parts = files.values().next().map_or(0, |(_, file)| file.shard.parts());
    let missing = (1..=parts).filter(|part| !files.contains_key(part));
    let named: Vec<String> = missing.take(MOST_NAMED).map(|part| format!("{part}/{parts}")).collect();
    let help = "help: a verdict needs the file of every shard";
    match (parts - files.len() as u64, named.join(", ")) {
        (0, _) => Ok(()),
        (1, name) => bail!("the shard {name} is missing\n  {help}"),
        (count, names) if count == named.len() as u64 => bail!("the shards {names} are missing\n  {help}"),
        (count, names) => bail!("{count} shards are missing, such as {names}\n  {help}"),
    }
}
