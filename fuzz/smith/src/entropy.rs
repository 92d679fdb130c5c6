//! Where choices come from: the bytes that a seed and an index stand for.

/// More than any program consumes.
const BYTES: usize = 4096;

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
