//! Reads and writes all YAML files of the workspace. It accepts the encodings that editors produce, and
//! reports errors with a line number and advice. No other crate depends on `serde_yaml`.

mod deprecated;
mod document;
mod encoding;
mod error;
mod expand;
mod fields;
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
