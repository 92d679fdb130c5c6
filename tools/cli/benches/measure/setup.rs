//! The binaries and the Lx programs that are measured.

use std::path::{Path, PathBuf};

pub(crate) const LXREF: &str = env!("CARGO_BIN_EXE_lxref");
pub(crate) const LXSPEC: &str = env!("CARGO_BIN_EXE_lxspec");
pub(crate) const RUNS: usize = 3;

pub(crate) fn program(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/measure/programs").join(name).with_extension("lx")
}
