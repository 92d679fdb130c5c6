//! The hash table behind maps and enums.
//!
//! Entries are never removed, so they sit in one vector in insertion order. A small table is searched from
//! the start, and a larger one has an index of hash chains. A general-purpose hash table scatters consecutive
//! keys over memory, and then spends most of its time on cache misses. This one keeps them together, which
//! chaining allows because neighbouring buckets do not affect each other.

use crate::Value;

/// A table with at most this many entries has no index.
const MAX_UNINDEXED: usize = 8;

/// The link at the end of a chain. It is past the end of the entries.
const END: u32 = u32::MAX;

/// Keys and values in insertion order: the contents of a map.
///
/// Keys are compared as Lx compares values. NaN equals nothing, so storing under it always adds an entry.
// Spec: eval.map.key
#[derive(Clone, Debug, Default)]
pub struct Table {
    entries: Vec<[Value; 2]>,
    index: Option<Box<Chains>>,
}

impl Table {
    /// What an empty table counts towards the memory limit.
    const BYTES: usize = 56;
    /// What each entry counts towards the memory limit.
    pub(super) const ENTRY_BYTES: usize = 40;

    /// An empty table with room for `entries`.
    pub fn with_capacity(entries: usize) -> Table {
        Table { entries: Vec::with_capacity(entries), index: None }
    }

    /// The value under a key, or nil.
    #[inline]
    pub fn get(&self, key: Value) -> Value {
        self.position(key).map_or(Value::NIL, |at| self.entries[at][1])
    }

    /// Stores a value, and returns whether the key is new.
    // Spec: eval.map.nil
    #[inline]
    pub fn insert(&mut self, key: Value, value: Value) -> bool {
        if let Some(at) = self.position(key) {
            self.entries[at][1] = value;
            return false;
        }
        self.entries.push([key, value]);
        if self.entries.len() > MAX_UNINDEXED {
            self.index_last(key);
        }
        true
    }

    /// The entries, oldest first.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = (Value, Value)> + ExactSizeIterator + '_ {
        self.entries.iter().map(|&[key, value]| (key, value))
    }

    pub(super) fn keys_and_values(&self) -> &[Value] {
        self.entries.as_flattened()
    }

    pub(super) fn bytes(&self) -> usize {
        Table::BYTES + self.entries.len() * Table::ENTRY_BYTES
    }

    #[inline(always)]
    fn position(&self, key: Value) -> Option<usize> {
        let Some(index) = &self.index else {
            return self.entries.iter().position(|entry| key == entry[0]);
        };
        let mut at = index.heads[index.bucket(key)] as usize;
        while key != self.entries.get(at)?[0] {
            at = index.links[at] as usize;
        }
        Some(at)
    }

    /// Adds the last entry, whose key is `key`, to the index. A missing or full index is built anew.
    fn index_last(&mut self, key: Value) {
        match &mut self.index {
            Some(index) if index.links.len() < index.heads.len() => index.push(key),
            index => {
                let index = index.insert(Box::new(Chains::with_capacity(self.entries.capacity())));
                self.entries.iter().for_each(|&[key, _]| index.push(key));
            }
        }
    }
}

/// For each bucket, a linked list of the positions of the entries whose keys hash to it.
#[derive(Clone, Debug)]
struct Chains {
    /// The first position in each bucket. The number of buckets is a power of two.
    heads: Box<[u32]>,
    /// For each position, the next one in its bucket.
    links: Vec<u32>,
}

impl Chains {
    fn with_capacity(entries: usize) -> Chains {
        let buckets = entries.next_power_of_two();
        Chains { heads: vec![END; buckets].into(), links: Vec::with_capacity(buckets) }
    }

    /// Adds the next position, whose entry has this key.
    #[inline]
    fn push(&mut self, key: Value) {
        // No search can find NaN, so it stays out of the chains, where it would only slow down other keys.
        if key.as_number().is_some_and(f64::is_nan) {
            return self.links.push(END);
        }
        let next = std::mem::replace(&mut self.heads[self.bucket(key)], self.links.len() as u32);
        self.links.push(next);
    }

    /// The bucket of a key. The key is taken as an integer, whose low bits count buckets from a start that
    /// its high bits choose pseudo-randomly. So consecutive integers get consecutive buckets, and keys that
    /// differ in their high bits collide only by chance.
    #[inline]
    fn bucket(&self, key: Value) -> usize {
        let word = key.as_index().map_or(key.to_bits(), |integer| integer as u64);
        let mask = self.heads.len() as u64 - 1;
        (word.wrapping_add(scramble(word & !mask)) & mask) as usize
    }
}

/// Mixes a word so that every bit of it affects the low bits of the result.
#[inline]
fn scramble(word: u64) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    let product = u128::from(word) * u128::from(GOLDEN_RATIO);
    (product as u64 ^ (product >> 64) as u64).wrapping_mul(GOLDEN_RATIO) >> 32
}

#[cfg(test)]
mod tests {
    use quickcheck::{Arbitrary, Gen};

    use super::*;
    use crate::StrId;

    /// Ways to make a key from a count. Between them they vary every part of a value's bits.
    const FAMILIES: [fn(u32) -> Value; 9] = [
        |n| f64::from(n).into(),
        |n| (-f64::from(n)).into(),
        |n| (f64::from(n) * 1024.0).into(),
        |n| (f64::from(n) * 65_537.0).into(),
        |n| (f64::from(n) * 4_294_967_296.0).into(),
        |n| (f64::from(n) + 4_294_967_290.0).into(),
        |n| (f64::from(n) / 2.0).into(),
        |n| (f64::from(n) / 10.0).into(),
        |n| StrId(n).into(),
    ];

    fn bits(entries: impl Iterator<Item = (Value, Value)>) -> Vec<(u64, u64)> {
        entries.map(|(key, value)| (key.to_bits(), value.to_bits())).collect()
    }

    #[test]
    fn a_table_behaves_as_a_list_of_pairs() {
        let g = &mut Gen::from_size_and_seed(100, 1);
        for round in 0..200 {
            let mut table = Table::with_capacity(usize::arbitrary(g) % 3 * (round % 20));
            let mut model: Vec<(Value, Value)> = Vec::new();
            for step in 0..3 * round {
                let key = match FAMILIES.get(usize::arbitrary(g) % (FAMILIES.len() + 1)) {
                    Some(family) => family(u32::arbitrary(g) % (round as u32 / 4 + 1)),
                    None => [f64::NAN, f64::INFINITY, 0.0, -0.0][step % 4].into(),
                };
                let value = if step % 7 == 0 { Value::NIL } else { step.into() };
                let known = model.iter().position(|entry| entry.0 == key);
                assert_eq!(table.get(key), known.map_or(Value::NIL, |at| model[at].1), "{key:?}");
                assert_eq!(table.insert(key, value), known.is_none(), "{key:?}");
                match known {
                    Some(at) => model[at].1 = value,
                    None => model.push((key, value)),
                }
                if step == round {
                    table = table.clone();
                }
            }
            assert_eq!(bits(table.entries()), bits(model.into_iter()));
        }
    }

    fn longest_chain(keys: impl Iterator<Item = Value>) -> usize {
        let mut table = Table::default();
        keys.for_each(|key| _ = table.insert(key, Value::NIL));
        let Some(index) = table.index else { return table.entries.len() };
        let chain = |&head: &u32| {
            std::iter::successors(Some(head), |&at| index.links.get(at as usize).copied()).count() - 1
        };
        index.heads.iter().map(chain).max().unwrap_or(0)
    }

    #[test]
    fn regular_keys_make_short_chains() {
        assert_eq!(longest_chain((0..50_000).map(FAMILIES[0])), 1);
        assert_eq!(longest_chain((0..50_000).map(|_| f64::NAN.into())), 0);
        for (number, family) in FAMILIES.into_iter().enumerate() {
            assert!(longest_chain((0..50_000).map(family)) <= 12, "family {number}");
        }
        for power in -40..60 {
            let keys = (0..4000).map(|n| (f64::from(n) * 2_f64.powi(power)).into());
            assert!(longest_chain(keys) <= 12, "multiples of 2^{power}");
        }
    }
}
