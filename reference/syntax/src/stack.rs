//! Protection against stack overflow in recursive walks.

/// Runs one level of a recursive walk, on a fresh stack segment if the current one is nearly full.
///
/// A tree may be [`limits::HEIGHT`](crate::limits::HEIGHT) tall, so every recursion over one goes through
/// here.
// Spec: limit.nesting, limit.chains
#[inline]
pub fn ensure_sufficient_stack<T>(walk: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 4 << 20, walk)
}
