//! JSON Schemas for editors, made from the types that read the files.

use lx_case::named_variants;
use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{Baseline, Case, Target};

/// A kind of file that people write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    /// A list of cases.
    Case,
    /// How to run an implementation.
    Target,
    /// Known failures.
    Baseline,
}

named_variants!(Format);

impl Format {
    /// The JSON Schema of such a file, in draft 7, which is what editors read best.
    pub fn schema(self) -> Value {
        let generator =
            SchemaSettings::draft07().with_transform(RecursiveTransform(forbid_null_keys)).into_generator();
        let mut schema = match self {
            Format::Case => generator.into_root_schema_for::<Vec<Case>>(),
            Format::Target => Target::file_schema(generator),
            Format::Baseline => Baseline::file_schema(generator),
        };
        schema.insert("title".into(), format!("lxspec {self} file, version 1").into());
        schema.into()
    }
}

/// Makes an editor ask for a value after each key. The exception is the `reason` of a known failure.
fn forbid_null_keys(schema: &mut Schema) {
    let keys = schema.get_mut("properties").and_then(Value::as_object_mut).into_iter().flatten();
    for key in keys.filter(|(name, _)| *name != "reason").filter_map(|(_, key)| key.as_object_mut()) {
        key.retain(|keyword, value| !(keyword == "default" && value.is_null()));
        if let Some(Value::Object(defaults)) = key.get_mut("default") {
            defaults.retain(|_, value| !value.is_null());
        }
        if let Some(Value::Array(choices)) = key.get_mut("anyOf") {
            choices.retain(|choice| choice["type"] != "null");
        }
        if let Some(Value::Array(types)) = key.get_mut("type") {
            types.retain(|name| name != "null");
            if let [only] = &types[..] {
                key["type"] = only.clone();
            }
        }
    }
}
