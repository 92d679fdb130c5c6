//! Support for types that are written the same way in files, on the command line and in reports.

use std::borrow::Cow;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::DeserializeOwned;
use strum::VariantArray;

/// Gives an enum that derives strum's `VariantArray` and `IntoStaticStr` the items `ALL` and `name`, and a
/// `FromStr` that suggests the nearest name.
#[macro_export]
macro_rules! named_variants {
    ($name:ident) => {
        impl $name {
            /// Every variant, in the order of declaration.
            pub const ALL: &[$name] = <$name as strum::VariantArray>::VARIANTS;

            /// The name of the variant in files and reports.
            pub fn name(self) -> &'static str {
                self.into()
            }
        }

        impl std::str::FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<$name, String> {
                $crate::spelling::variant_named(text)
            }
        }
    };
}

/// The variant with this name, or a message that suggests one.
pub fn variant_named<T: VariantArray + Copy + Into<&'static str>>(word: &str) -> Result<T, String> {
    let names = || T::VARIANTS.iter().map(|&variant| variant.into());
    if let Some(index) = names().position(|name| name == word) {
        return Ok(T::VARIANTS[index]);
    }
    Err(match lx_yaml::closest(word, names()) {
        Some(meant) => format!("`{word}` is not known: did you mean `{meant}`?"),
        None => format!("`{word}` is not one of {}", names().collect::<Vec<_>>().join(", ")),
    })
}

/// Implements serde's traits through a type's `Display` and `FromStr`.
#[macro_export]
macro_rules! stored_as_text {
    ($name:ident) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                to.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<$name, D::Error> {
                lx_yaml::deserialize_from_str(from)
            }
        }
    };
}

/// The JSON Schema of an enum of the reference, whose crates do not depend on `schemars`.
pub struct Spellings<T>(PhantomData<T>);

impl<T: DeserializeOwned> JsonSchema for Spellings<T> {
    fn schema_name() -> Cow<'static, str> {
        std::any::type_name::<T>().rsplit("::").next().unwrap_or_default().into()
    }

    /// The names are taken from serde's error for an unknown variant, so there is no second list to keep up
    /// to date.
    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let error = serde_json::from_str::<T>("\"?\"").err().map(|it| it.to_string());
        let spellings: Vec<&str> = error.iter().flat_map(|text| text.split('`').skip(3).step_by(2)).collect();
        json_schema!({ "type": "string", "enum": spellings })
    }
}
