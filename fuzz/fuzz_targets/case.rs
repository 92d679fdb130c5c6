//! Fuzzes the parsing, writing and judging of case files.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lx_fuzz::case(bytes));

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    lx_fuzz::replay(lx_fuzz::case)
}
