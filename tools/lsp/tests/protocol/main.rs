//! The server as a client meets it. What the answers are is the corpus's affair; here is how they travel.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

mod documents;
mod lifecycle;
mod positions;
mod robustness;
mod support;
