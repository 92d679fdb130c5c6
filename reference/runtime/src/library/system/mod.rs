//! The natives for files, streams, processes, dates and byte arrays. All their I/O goes through the
//! [`Host`](crate::Host).

pub(super) mod bytes;
pub(super) mod date;
pub(super) mod files;
pub(super) mod process;
pub(super) mod streams;

use std::io::{self, Read};

use crate::{ErrorCode, Runtime, Trap, Value};

/// Turns a failure of the host into the runtime error of the native at `path`.
// Spec: system.refused
pub(super) fn host_error(path: &str) -> impl Fn(io::Error) -> Trap {
    move |cause| Trap::error(ErrorCode::System, format!("`{path}`: {cause}"))
}

/// Reads to the end, but at most `limit + 1` bytes, so that an endless source fails the heap's limit instead
/// of exhausting real memory.
fn read_limited(source: impl Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take((limit as u64).saturating_add(1)).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Allocates a string for bytes from the host, after checking their size against the memory limit.
fn checked_string(rt: &mut Runtime<'_>, bytes: Vec<u8>) -> Result<Value, Trap> {
    rt.heap.check_allocation(bytes.len())?;
    Ok(rt.heap.string(bytes))
}
