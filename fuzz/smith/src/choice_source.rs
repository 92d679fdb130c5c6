//! The source of the generator's random choices.
//!
//! Choices are read from a byte string. A fuzzer can supply it directly, or it is derived from a seed and an
//! index.

/// The length of a derived byte string, which is more than any program consumes.
const BYTES: usize = 16 << 10;

/// Derives the bytes for program `index` of `seed` with SplitMix64. The algorithm is written out here,
/// because a seed must keep producing the same programs when dependencies are updated.
pub(crate) fn bytes(seed: u64, index: u64) -> Vec<u8> {
    let mut state = mix(mix(seed) ^ index);
    let words = (0..BYTES / size_of::<u64>()).map(|_| {
        state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        mix(state).to_le_bytes()
    });
    words.collect::<Vec<_>>().into_flattened()
}

fn mix(mut z: u64) -> u64 {
    z = (z ^ (z >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    z ^ (z >> 31)
}

/// Turns bytes into random choices. Each choice consumes two bytes whatever its range, so that it is the same
/// on every machine, and so that changing one byte changes one choice. Once the bytes run out, every choice
/// picks its first option.
pub(crate) struct ChoiceSource<'a>(&'a [u8]);

impl<'a> ChoiceSource<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> ChoiceSource<'a> {
        ChoiceSource(bytes)
    }

    /// An independent source that starts at the current position. This one stays where it is until
    /// [`ChoiceSource::catch_up`] is called.
    pub(crate) fn fork(&self) -> ChoiceSource<'a> {
        ChoiceSource(self.0)
    }

    /// Skips the bytes that a fork has consumed.
    pub(crate) fn catch_up(&mut self, fork: &ChoiceSource<'_>) {
        self.0 = &self.0[self.0.len() - fork.0.len()..];
    }

    /// How many bytes are left.
    pub(crate) fn remaining(&self) -> usize {
        self.0.len()
    }

    /// A number from 0 up to but not including `bound`.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        let (&drawn, rest) = self.0.split_first_chunk().unwrap_or((&[0; 2], &[]));
        self.0 = rest;
        ((u64::from(u16::from_le_bytes(drawn)) * bound as u64) >> 16) as usize
    }

    /// A number from `low` to `high`, both included.
    pub(crate) fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }

    pub(crate) fn chance(&mut self, percent: usize) -> bool {
        self.per_mille(10 * percent)
    }

    pub(crate) fn per_mille(&mut self, odds: usize) -> bool {
        999 - self.below(1000) < odds
    }

    /// Picks uniformly from a slice, which must not be empty.
    pub(crate) fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    /// Picks uniformly from an iterator. Returns `None` if it is empty.
    pub(crate) fn any<T>(&mut self, mut options: impl Iterator<Item = T> + Clone) -> Option<T> {
        let index = self.below(options.clone().count());
        options.nth(index)
    }

    /// Picks the index of a weight, with a probability that is proportional to it. Returns `None` if all are
    /// 0.
    pub(crate) fn weighted(&mut self, weights: &[u8]) -> Option<usize> {
        let (drawn, mut sum) = (self.below(weights.iter().copied().map(usize::from).sum()), 0);
        weights.iter().position(|&weight| {
            sum += usize::from(weight);
            drawn < sum
        })
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
