//! Baselines: the failures that a project knows of, so that only a change stops a release.

use std::collections::BTreeMap;
use std::io;
use std::path::Path;

use lx_case::{CaseId, FailureKind};
use lx_files::save;
use lx_yaml::{Document, YamlError};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;
const HEADING: &str = "# Known failures. `lxspec gate --write-baseline` rewrites this file, and keeps these \
    first lines,\n\
                       # each `reason` and each `flaky`.\n";

/// The known failures of one implementation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Baseline {
    heading: String,
    pub(crate) known: BTreeMap<FailureId, KnownFailure>,
}

/// What names a failure in a baseline.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum FailureId {
    /// A case.
    Case(CaseId),
    /// What a campaign found, by its signature.
    Finding(String),
}

impl FailureId {
    /// The id or the signature.
    pub fn name(&self) -> &str {
        match self {
            FailureId::Case(id) => id.as_str(),
            FailureId::Finding(signature) => signature,
        }
    }
}

/// What a baseline says of one failure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct KnownFailure {
    /// How it fails.
    pub kind: FailureKind,
    /// Whether it may also pass, or fail in another way.
    pub flaky: bool,
    /// Why.
    pub reason: Option<String>,
}

/// The known failures of one implementation.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct BaselineFile {
    /// The version of this format: 1.
    #[schemars(range(min = VERSION, max = VERSION))]
    version: u32,
    /// The failures, sorted: cases first, then findings.
    #[serde(default)]
    failures: Vec<Entry>,
}

/// One known failure: of a `case`, or of a `finding`.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ case, kind, reason }`")]
struct Entry {
    /// The id of a case.
    case: Option<CaseId>,
    /// The signature of a campaign's finding.
    finding: Option<String>,
    /// How it fails.
    kind: FailureKind,
    /// Whether it may also pass, or fail in another way.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    flaky: bool,
    /// Why, or a link to the bug.
    reason: Option<String>,
}

impl Default for Baseline {
    /// A baseline that allows no failure.
    fn default() -> Baseline {
        Baseline { heading: HEADING.to_owned(), known: BTreeMap::new() }
    }
}

impl Baseline {
    /// Reads a file.
    pub fn load(path: &Path) -> Result<Baseline, YamlError> {
        let document = Document::read(path)?;
        let file: BaselineFile = document.parse_versioned(VERSION)?;
        let mut known = BTreeMap::new();
        for (Entry { case, finding, kind, flaky, reason }, index) in file.failures.into_iter().zip(0..) {
            let error = |message| {
                document.error(document.dashed_lines().nth(index).or(document.line_of("failures")), message)
            };
            let item = match (case, finding) {
                (Some(id), None) => FailureId::Case(id),
                (None, Some(signature)) => FailureId::Finding(signature),
                _ => {
                    let error = error("a failure does not name one thing".to_owned());
                    return Err(error.with_help("give it either `case` or `finding`"));
                }
            };
            if known.insert(item.clone(), KnownFailure { kind, flaky, reason }).is_some() {
                let error = error(format!("`{}` is listed twice", item.name()));
                return Err(error.with_help("remove one of the two"));
            }
        }
        Ok(Baseline { heading: document.heading(), known })
    }

    /// Writes a file, sorted, in one step.
    pub fn save(&self, path: &Path) -> io::Result<()> {
        let entry = |(item, known): (&FailureId, &KnownFailure)| {
            let KnownFailure { kind, flaky, reason } = known.clone();
            match item.clone() {
                FailureId::Case(id) => Entry { case: Some(id), finding: None, kind, flaky, reason },
                FailureId::Finding(signature) => {
                    Entry { case: None, finding: Some(signature), kind, flaky, reason }
                }
            }
        };
        let file = BaselineFile { version: VERSION, failures: self.known.iter().map(entry).collect() };
        save(path, self.heading.clone() + &lx_yaml::write(&file)?)
    }

    /// Every known failure, in order.
    pub fn iter(&self) -> impl Iterator<Item = (&FailureId, &KnownFailure)> {
        self.known.iter()
    }

    /// What it says of one item.
    pub fn get(&self, item: &FailureId) -> Option<&KnownFailure> {
        self.known.get(item)
    }

    /// The JSON Schema of a baseline file.
    pub fn file_schema(generator: SchemaGenerator) -> Schema {
        generator.into_root_schema_for::<BaselineFile>()
    }
}
