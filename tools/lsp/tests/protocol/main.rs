//! Tests of the protocol, from a client's side. The content of the answers is checked by the corpus instead.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

mod capabilities;
mod documents;
mod lifecycle;
mod positions;
mod renames;
mod robustness;
mod support;
mod synchronization;
