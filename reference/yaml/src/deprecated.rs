//! The names that version 0.1.1 exported for items that have since been renamed.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;

use serde::{Deserialize, Deserializer};

use crate::{
    Document, YamlError, deserialize_from_str, deserialize_pairs, deserialize_some, deserialize_string_list,
    deserialize_unique_map,
};

/// The former name of [`YamlError`].
#[deprecated(note = "renamed to `YamlError`")]
pub type Mistake = YamlError;

impl Document<'_> {
    /// The former name of [`Document::error`].
    #[deprecated(note = "renamed to `error`")]
    pub fn mistake(&self, line: Option<usize>, message: impl Into<String>) -> YamlError {
        self.error(line, message)
    }
}

/// The former name of [`deserialize_from_str`].
#[deprecated(note = "renamed to `deserialize_from_str`")]
pub fn parsed<'de, T: FromStr<Err: Display>, D: Deserializer<'de>>(from: D) -> Result<T, D::Error> {
    deserialize_from_str(from)
}

/// The former name of [`deserialize_some`].
#[deprecated(note = "renamed to `deserialize_some`")]
pub fn given<'de, T: Deserialize<'de>, D: Deserializer<'de>>(from: D) -> Result<Option<T>, D::Error> {
    deserialize_some(from)
}

/// The former name of [`deserialize_pairs`].
#[deprecated(note = "renamed to `deserialize_pairs`")]
pub fn pairs<'de, K, V, D>(from: D) -> Result<Vec<(K, V)>, D::Error>
where
    K: Deserialize<'de> + Ord + Display,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    deserialize_pairs(from)
}

/// The former name of [`deserialize_unique_map`].
#[deprecated(note = "renamed to `deserialize_unique_map`")]
pub fn unique<'de, K, V, D>(from: D) -> Result<BTreeMap<K, V>, D::Error>
where
    K: Deserialize<'de> + Ord + Display,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    deserialize_unique_map(from)
}

/// The former name of [`deserialize_string_list`].
#[deprecated(note = "renamed to `deserialize_string_list`")]
pub fn texts<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<String>, D::Error> {
    deserialize_string_list(from)
}
