//! The server as a client meets it. What the answers are is the corpus's affair; here is how they travel.

mod documents;
mod lifecycle;
mod positions;
mod robustness;
mod support;
