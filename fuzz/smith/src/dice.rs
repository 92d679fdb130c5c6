//! Where choices come from: any bytes, such as those that a seed and an index stand for.

use arbitrary::Unstructured;

/// More than any program consumes.
const BYTES: usize = 16 << 10;

/// The bytes of program `index` of `seed`, by SplitMix64. It is spelt out here because the stream is a
/// promise, which no dependency's next version may break.
pub(crate) fn bytes(seed: u64, index: u64) -> [u8; BYTES] {
    let mut state = mix(mix(seed) ^ index);
    let mut bytes = [0; BYTES];
    for word in bytes.as_chunks_mut().0 {
        state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        *word = mix(state).to_le_bytes();
    }
    bytes
}

fn mix(mut z: u64) -> u64 {
    z = (z ^ (z >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    z ^ (z >> 31)
}

/// Choices. Each takes two bytes whatever its range, so that it is the same on every machine, and so that a
/// change to one byte changes one choice. When the bytes run out, each is the first on offer.
pub(crate) struct Dice<'a>(Unstructured<'a>);

impl<'a> Dice<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Dice<'a> {
        Dice(Unstructured::new(bytes))
    }

    /// Dice that go on from here. These do not move until they [catch up](Dice::catch_up).
    pub(crate) fn fork(&self) -> Dice<'a> {
        Dice::new(self.0.peek_bytes(self.0.len()).unwrap_or_default())
    }

    /// Skips the choices that a fork has made.
    pub(crate) fn catch_up(&mut self, fork: &Dice<'_>) {
        // A fork has no more bytes than its origin, so this cannot fail.
        let _ = self.0.bytes(self.0.len() - fork.0.len());
    }

    /// How many bytes are left.
    pub(crate) fn remaining(&self) -> usize {
        self.0.len()
    }

    /// A number from 0 up to but not including `bound`.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        let roll = match self.0.bytes(self.0.len().min(2)) {
            Ok(&[low, high]) => u16::from_le_bytes([low, high]),
            _ => 0,
        };
        ((u64::from(roll) * bound as u64) >> 16) as usize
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

    /// One of a list that is not empty.
    pub(crate) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    /// One of the choices, if there are any.
    pub(crate) fn any<T>(&mut self, mut choices: impl Iterator<Item = T> + Clone) -> Option<T> {
        let index = self.below(choices.clone().count());
        choices.nth(index)
    }

    /// One of the choices, in proportion to its weight.
    pub(crate) fn weighted<T>(&mut self, choices: impl Iterator<Item = (u8, T)> + Clone) -> Option<T> {
        let mut roll = self.below(choices.clone().map(|(weight, _)| usize::from(weight)).sum());
        for (weight, choice) in choices {
            match roll.checked_sub(weight.into()) {
                Some(rest) => roll = rest,
                None => return Some(choice),
            }
        }
        None
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
