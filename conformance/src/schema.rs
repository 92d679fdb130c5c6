//! JSON Schemas for editors, made from the types that read the files.

use std::borrow::Cow;
use std::marker::PhantomData;

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::Case;
use crate::baseline::BaselineFile;
use crate::target::TargetFile;

spelled! {
    /// A kind of file that people write.
    pub enum Format {
        /// A list of cases.
        Case = "case",
        /// How to run an implementation.
        Target = "target",
        /// Known failures.
        Baseline = "baseline",
    }
}

impl Format {
    /// The JSON Schema of such a file, in draft 7, which is what editors read best.
    pub fn schema(self) -> Value {
        let generator =
            SchemaSettings::draft07().with_transform(RecursiveTransform(forbid_null_keys)).into_generator();
        let mut schema = match self {
            Format::Case => generator.into_root_schema_for::<Vec<Case>>(),
            Format::Target => generator.into_root_schema_for::<TargetFile>(),
            Format::Baseline => generator.into_root_schema_for::<BaselineFile>(),
        };
        schema.insert("title".into(), format!("lxspec {self} file, version 1").into());
        schema.into()
    }
}

/// An optional key may be left out, but it may not be bare. The exception is the `reason` of a known failure.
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

/// The schema of an enum of the reference, whose crates know nothing of schemas.
pub(crate) struct Spellings<T>(PhantomData<T>);

impl<T: DeserializeOwned> JsonSchema for Spellings<T> {
    fn schema_name() -> Cow<'static, str> {
        std::any::type_name::<T>().rsplit("::").next().unwrap_or_default().into()
    }

    /// Serde lists an enum's spellings when it refuses one, which spares a second list that could fall behind.
    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let refusal = serde_json::from_str::<T>("\"?\"").err().map(|error| error.to_string());
        let spellings: Vec<&str> =
            refusal.iter().flat_map(|text| text.split('`').skip(3).step_by(2)).collect();
        json_schema!({ "type": "string", "enum": spellings })
    }
}
