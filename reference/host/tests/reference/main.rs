//! What the corpus cannot show of the reference: properties, its interface for embedders, and its limits.

mod incremental;
mod limits;
mod mods;
mod objects;
mod pipeline;
mod pipes;
mod properties;
mod soundness;
mod support;
mod wild;
