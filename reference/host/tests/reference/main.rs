//! What the corpus cannot show of the reference: properties, its interface for embedders, and its limits.

mod limits;
mod objects;
mod pipeline;
mod pipes;
mod properties;
mod support;
mod wild;
