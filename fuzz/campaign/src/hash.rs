//! Hashes: one for in-memory caches, and one that is stable enough to store and to derive random choices
//! from.

use std::hash::{DefaultHasher, Hash, Hasher};

/// A cache key for a program. It may differ between builds, so it must not be stored.
pub(crate) fn fingerprint(program: &lx_smith::Program) -> u64 {
    let mut hasher = DefaultHasher::new();
    program.files.iter().for_each(|file| (&file.name, &file.text).hash(&mut hasher));
    hasher.finish()
}

/// A hash that is the same on every machine and in every release: FNV-1a, with its high bits folded in.
pub(crate) fn stable_hash(bytes: &[u8]) -> u64 {
    let hash = bytes.iter().fold(0xCBF2_9CE4_8422_2325, |hash: u64, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3)
    });
    let hash = (hash ^ (hash >> 32)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    hash ^ (hash >> 32)
}

/// A pseudo-random number that depends only on a seed, a program's index and the name of the choice.
pub(crate) fn draw(seed: u64, index: u64, choice: &[u8]) -> u64 {
    stable_hash(&[&seed.to_le_bytes(), &index.to_le_bytes(), choice].concat())
}
