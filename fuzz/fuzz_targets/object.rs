//! Fuzzes the object loader, the verifier and the VM with arbitrary bytes.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lx_fuzz::object(bytes));

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    lx_fuzz::replay(lx_fuzz::object)
}
