//! Splits a campaign's programs, or the work of another run, between processes.

use std::fmt;
use std::num::NonZeroU64;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// One of several equal parts of a run, written `2/8`. Parts count from 1, and take indices round-robin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    part: NonZeroU64,
    of: NonZeroU64,
}

impl Shard {
    /// The whole run.
    pub const WHOLE: Shard = Shard { part: NonZeroU64::MIN, of: NonZeroU64::MIN };

    /// Which part it is: the I of `I/N`.
    pub fn part(self) -> u64 {
        self.part.get()
    }

    /// How many parts there are: the N of `I/N`.
    pub fn parts(self) -> u64 {
        self.of.get()
    }

    /// Whether the item at an index, counted from 0, is this shard's.
    pub fn takes(self, index: usize) -> bool {
        index as u64 % self.of == self.part.get() - 1
    }

    /// Converts a position within this shard to an offset from the campaign's first index.
    pub(crate) fn offset(self, position: u64) -> u64 {
        position.wrapping_mul(self.of.get()).wrapping_add(self.part.get() - 1)
    }

    /// How many of the first `count` programs are this shard's.
    pub fn share(self, count: u64) -> u64 {
        count.saturating_sub(self.part.get() - 1).div_ceil(self.of.get())
    }

    /// Whether some index belongs to both.
    pub(crate) fn overlaps(self, other: Shard) -> bool {
        let (mut divisor, mut rest) = (self.of.get(), other.of.get());
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        self.part.get() % divisor == other.part.get() % divisor
    }

    /// The fraction of the campaign that this shard covers.
    pub(crate) fn fraction(self) -> f64 {
        1.0 / self.of.get() as f64
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Shard, &'static str> {
        let shard = text
            .split_once('/')
            .and_then(|(part, of)| Some(Shard { part: part.parse().ok()?, of: of.parse().ok()? }));
        shard.filter(|shard| shard.part <= shard.of).ok_or("give I/N with I from 1 to N, such as 2/8")
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.part, self.of)
    }
}

impl TryFrom<String> for Shard {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Shard, &'static str> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> String {
        shard.to_string()
    }
}
