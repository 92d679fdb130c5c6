//! The global allocator of the binaries. It has a crate of its own, since every allocation passes through the
//! code that the attribute generates, and the binaries' crate is not optimised.

/// Syntax trees and heaps consist of many small objects, on which the system allocator spends a fifth of the
/// time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
