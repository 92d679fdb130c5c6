//! JSON Schemas for editors, made from the types that read the files.

use schemars::generate::SchemaSettings;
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
        let generator = SchemaSettings::draft07().into_generator();
        let mut schema = match self {
            Format::Case => generator.into_root_schema_for::<Vec<Case>>(),
            Format::Target => generator.into_root_schema_for::<TargetFile>(),
            Format::Baseline => generator.into_root_schema_for::<BaselineFile>(),
        };
        schema.insert("title".into(), format!("lxspec {self} file, version 1").into());
        schema.into()
    }
}
