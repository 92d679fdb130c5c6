//! What the corpus cannot show of the reference: properties, its interface for embedders, and its limits.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

mod incremental;
mod limits;
mod mods;
mod objects;
mod pipeline;
mod pipes;
mod probe;
mod properties;
mod soundness;
mod support;
mod tangle;
mod wild;
