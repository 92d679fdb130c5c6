//! The natives that reach the world, all through the [`Host`](crate::Host), and those that go with them.

pub(super) mod bytes;
pub(super) mod date;
pub(super) mod files;
pub(super) mod process;
pub(super) mod streams;

use std::io::{self, Read};

use crate::{ErrorCode, Runtime, Trap, Value};

/// Turns a failure of the host into the runtime error of the native at `path`.
pub(super) fn failure(path: &str) -> impl Fn(io::Error) -> Trap {
    move |cause| Trap::error(ErrorCode::System, format!("`{path}`: {cause}"))
}

/// Reads to the end, but no more than just past `limit`, so that an endless source runs the heap out in time.
fn read_within(source: impl Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take((limit as u64).saturating_add(1)).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A string of bytes that came from outside.
fn admitted(rt: &mut Runtime<'_>, bytes: Vec<u8>) -> Result<Value, Trap> {
    rt.heap.check_allocation(bytes.len())?;
    Ok(rt.heap.string(bytes))
}
