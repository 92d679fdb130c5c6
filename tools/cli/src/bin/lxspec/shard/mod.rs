//! Shards of `test`, `gate` and `sweep`. Each does a share of the work, and saves what it saw in one file.
//! `lxspec merge` adds the files up.
//!
//! A run that is not divided is the shard 1/1. It gathers the same results, and makes its report from them in
//! the same way as a merge does.

mod divide;
mod file;
mod identity;
mod join;

use std::path::Path;

use anyhow::{Result, bail};
use lx_campaign::Shard;

pub(crate) use self::divide::{share, share_by_cost};
pub(crate) use self::file::{Command, ShardWriter};
pub(crate) use self::identity::{Aspect, Identity, digest};
pub(crate) use self::join::{Part, Shards};

#[derive(clap::Args)]
pub(crate) struct ShardOption {
    /// Do only the I-th of N parts of the work, from 1/N to N/N, and save it for `lxspec merge`
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
}

impl ShardOption {
    /// The part of the work that this process does.
    pub(crate) fn share(&self) -> Shard {
        self.shard.unwrap_or(Shard::WHOLE)
    }

    /// With `--shard`, starts the shard's file, at `out` or at its default path. `of_merge` are the given
    /// options that need the results of all shards, which it refuses.
    pub(crate) fn start(
        &self,
        command: Command,
        out: Option<&Path>,
        of_merge: impl IntoIterator<Item = &'static str>,
    ) -> Result<Option<ShardWriter>> {
        let Some(shard) = self.shard else { return Ok(None) };
        if let Some(option) = of_merge.into_iter().next() {
            bail!("{option} needs the results of all shards\n  help: give it to `lxspec merge` instead");
        }
        ShardWriter::start(command, shard, out.map(Path::to_owned)).map(Some)
    }
}
