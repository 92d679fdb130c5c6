//! The document that `lxref inspect` prints.

use lx_bytecode::{Object, Structure};
use lx_syntax::Diagnostic;
use serde::Serialize;

use crate::{Build, Counters, Phase};

/// A summary of one build, or of one object. It serializes with camel-case keys.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Observation {
    /// The version of this format.
    pub version: u32,
    /// The passes that ran on the entry module.
    pub pass_order: Vec<&'static str>,
    /// The pass that failed.
    pub failed_pass: Option<&'static str>,
    /// The phases that started.
    pub phases: Vec<Phase>,
    /// The chunks of the object, as cases spell them. There are none if no code was generated.
    pub chunks: Vec<String>,
    /// The version byte of the object.
    pub object_version: Option<u8>,
    /// The counters that measure how much of earlier builds was reused.
    pub counters: Counters,
    /// Errors, warnings and notes, by position.
    pub diagnostics: Vec<Diagnostic>,
    /// Lints, by position.
    pub lints: Vec<Diagnostic>,
}

const VERSION: u32 = 1;

impl From<&Structure> for Observation {
    fn from(structure: &Structure) -> Observation {
        let chunks = structure.chunks.iter().map(ToString::to_string).collect();
        Observation {
            version: VERSION,
            chunks,
            object_version: Some(structure.version),
            ..Observation::default()
        }
    }
}

impl Build {
    /// The summary of this build.
    pub fn observation(&self) -> Observation {
        let object = self.program().map(|program| Observation::from(&Object::lay_out(program).structure()));
        Observation {
            version: VERSION,
            pass_order: self.pass_order(),
            failed_pass: self.failed_pass(),
            phases: self.phases.clone(),
            counters: self.counters.clone(),
            diagnostics: self.diagnostics.clone(),
            lints: self.lints.clone(),
            ..object.unwrap_or_default()
        }
    }
}
