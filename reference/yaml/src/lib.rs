//! The one place that reads and writes YAML: decoding as editors save it, and mistakes with a line and advice.

mod document;
mod encoding;
mod expand;
mod explain;
mod fields;
mod lines;
mod mistake;
mod tree;
mod write;

pub use document::Document;
pub use explain::closest;
pub use fields::{given, pairs, parsed, texts, unique};
pub use mistake::Mistake;
pub use write::write;
