//! Tests of the reference that the corpus cannot express: properties, the interface for embedders, and
//! limits.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

mod advice;
mod aliasing;
mod choices;
mod fusion;
mod grammar;
mod incremental;
mod limits;
mod mods;
mod objects;
mod pipeline;
mod pipes;
mod probe;
mod properties;
mod recovery;
mod sharing;
mod soundness;
mod support;
