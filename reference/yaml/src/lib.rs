//! The one place that reads and writes YAML: decoding as editors save it, and mistakes with a line and advice.

mod deprecated;
mod document;
mod encoding;
mod error;
mod expand;
mod explain;
mod fields;
mod lines;
mod spelling;
mod tree;
mod write;

#[allow(deprecated)]
pub use deprecated::{Mistake, given, pairs, parsed, texts, unique};
pub use document::Document;
pub use error::YamlError;
pub use fields::{
    deserialize_from_str, deserialize_pairs, deserialize_some, deserialize_string_list,
    deserialize_unique_map,
};
pub use spelling::closest;
pub use write::write;
