//! Fuzzes the reference with generated programs, comparing every engine with the oracle.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lx_fuzz::generated(bytes));

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    lx_fuzz::replay(lx_fuzz::generated)
}
