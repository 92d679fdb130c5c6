//! Fuzzes the compiler and every engine with arbitrary source text.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lx_fuzz::source(bytes));

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    lx_fuzz::replay(lx_fuzz::source)
}
