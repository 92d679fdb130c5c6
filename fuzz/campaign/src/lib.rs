//! Differential fuzzing: finding, reducing and grouping the programs on which engines disagree.
//!
//! A [`Bench`] holds the engines, checks one program and reduces one that fails. A [`Campaign`] does that for
//! the programs of a [`Plan`], and gathers the [`Results`] by [`Signature`]. A [`Record`] keeps a campaign in a
//! folder, to resume it or to merge it with its other shards.

mod bench;
mod bindings;
mod campaign;
mod failure;
mod latitude;
mod module;
mod originals;
mod plan;
mod record;
mod reduce;
mod results;
mod sensitivity;
mod shard;
mod shrink;
mod signature;
mod steering;
mod tokens;
mod trial;

use std::hash::{DefaultHasher, Hash, Hasher};

pub use bench::{Bench, Verdict, allow_latitude};
pub use campaign::{Campaign, End, Limit};
pub use failure::Failure;
pub use plan::{Origin, Plan, Source, switches_beyond};
pub use record::{Record, RecordError, Setting, entry_path};
pub use reduce::Stop;
pub use results::{Behaviour, Example, Files, Group, Results, Tally, Usage};
pub use shard::Shard;
pub use shrink::Reduced;
pub use signature::Signature;

/// A key for a program in a cache of this process.
fn fingerprint(program: &lx_smith::Program) -> u64 {
    let mut hasher = DefaultHasher::new();
    program.files.iter().for_each(|file| (&file.name, &file.text).hash(&mut hasher));
    hasher.finish()
}

/// A hash that is the same on every machine and in every release: FNV-1a, with its high bits folded in.
fn stable_hash(bytes: &[u8]) -> u64 {
    let hash = bytes.iter().fold(0xCBF2_9CE4_8422_2325, |hash: u64, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3)
    });
    let hash = (hash ^ (hash >> 32)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    hash ^ (hash >> 32)
}

/// The random number for one choice about one program.
fn draw(seed: u64, index: u64, choice: &[u8]) -> u64 {
    stable_hash(&[&seed.to_le_bytes(), &index.to_le_bytes(), choice].concat())
}
