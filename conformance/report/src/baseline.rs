//! Baselines: the failures that a project knows of, so that only a change stops a release.

use std::collections::BTreeMap;
use std::io;
use std::path::Path;

use lx_case::{Case, CaseId, Failure, FailureKind};
use lx_files::save;
use lx_yaml::{Document, YamlError};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};

use crate::vintage::Vintage;

const VERSION: u32 = 1;
const HEADING: &str = "\
    # Known failures. `lxspec gate --write-baseline` rewrites this file, and keeps these first lines,\n\
    # the waivers, each `reason` and each `flaky`.\n";

/// The known failures of one implementation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Baseline {
    heading: String,
    pub(crate) known: BTreeMap<FailureId, KnownFailure>,
    waivers: Vec<Waiver>,
    /// `None` in a baseline that is new, to which nothing is newer.
    pub(crate) vintage: Option<Vintage>,
}

/// What names a failure in a baseline.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum FailureId {
    /// A case.
    Case(CaseId),
    /// What a campaign or a sweep found, by its signature.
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

    /// Whether it names a finding of a sweep.
    pub fn is_of_sweep(&self) -> bool {
        matches!(self, FailureId::Finding(signature) if signature.starts_with("sweep "))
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
    /// For a finding, a case file with its reduced program.
    #[serde(skip)]
    pub program: Option<String>,
    /// For a campaign's finding, the fingerprints of the failures that were reduced to it.
    #[serde(skip)]
    pub seen_in: Vec<String>,
}

/// Accepts every failure of a clause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ clause, reason }`")]
#[non_exhaustive]
pub struct Waiver {
    /// The id of a clause, or the first words of the ids of several.
    pub clause: String,
    /// Why the implementation need not meet it.
    pub reason: String,
}

impl Waiver {
    fn covers(&self, id: &str) -> bool {
        id.strip_prefix(self.clause.trim_end_matches('.'))
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }
}

/// The known failures of one implementation.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct BaselineFile {
    /// The version of this format: 1.
    #[schemars(range(min = VERSION, max = VERSION))]
    version: u32,
    /// The clauses whose failures are accepted, whichever cases show them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    waivers: Vec<Waiver>,
    /// The failures, sorted: cases first, then findings.
    #[serde(default)]
    failures: Vec<Entry>,
    /// What lxspec could check when it wrote this file. Without it, that is what release 0.1.1 checked.
    written_with: Option<Vintage>,
}

/// One known failure: of a `case`, or of a `finding`.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ case, kind, reason }`")]
struct Entry {
    /// The id of a case.
    case: Option<CaseId>,
    /// The signature of a campaign's or a sweep's finding.
    finding: Option<String>,
    /// How it fails.
    kind: FailureKind,
    /// Whether it may also pass, or fail in another way.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    flaky: bool,
    /// Why, or a link to the bug.
    reason: Option<String>,
    /// For a finding, a case file with its reduced program, which the gate runs again.
    program: Option<String>,
    /// For a campaign's finding, a fingerprint of each generated program and failure that was reduced to it.
    /// The gate does not reduce those again.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    seen_in: Vec<String>,
}

impl Default for Baseline {
    /// A baseline that allows no failure.
    fn default() -> Baseline {
        Baseline { heading: HEADING.to_owned(), known: BTreeMap::new(), waivers: Vec::new(), vintage: None }
    }
}

impl Baseline {
    /// Reads a file.
    pub fn load(path: &Path) -> Result<Baseline, YamlError> {
        let document = Document::read(path)?;
        let file: BaselineFile = document.parse_versioned(VERSION)?;
        if let Some(waiver) =
            file.waivers.iter().find(|it| it.clause.trim().is_empty() || it.reason.trim().is_empty())
        {
            let error = document.error(
                document.line_of("waivers"),
                format!(
                    "the waiver of `{}` is not \
                complete",
                    waiver.clause
                ),
            );
            return Err(error.with_help("give it a `clause` and a `reason`"));
        }
        let start = document.line_of("failures");
        let mut lines = document.dashed_lines().filter(|&line| Some(line) > start);
        let mut known = BTreeMap::new();
        for Entry { case, finding, kind, flaky, reason, program, seen_in } in file.failures {
            let line = lines.next().or(start);
            let error = |message| document.error(line, message);
            if let Some(text) = &program {
                let parsed = Case::parse_file(Path::new("program"), "", text.as_bytes());
                parsed.map_err(|cause| error(format!("the stored program is no case file: {cause}")))?;
            }
            let item = match (case, finding) {
                (Some(id), None) => FailureId::Case(id),
                (None, Some(signature)) => FailureId::Finding(signature),
                _ => {
                    let error = error("a failure does not name one thing".to_owned());
                    return Err(error.with_help("give it either `case` or `finding`"));
                }
            };
            if known.insert(item.clone(), KnownFailure { kind, flaky, reason, program, seen_in }).is_some() {
                let error = error(format!("`{}` is listed twice", item.name()));
                return Err(error.with_help("remove one of the two"));
            }
        }
        let vintage = Some(file.written_with.unwrap_or(Vintage::FIRST));
        Ok(Baseline { heading: document.heading(), known, waivers: file.waivers, vintage })
    }

    /// Writes a file, sorted, in one step.
    pub fn save(&self, path: &Path) -> io::Result<()> {
        let entry = |(item, known): (&FailureId, &KnownFailure)| {
            let KnownFailure { kind, flaky, reason, program, seen_in } = known.clone();
            let (case, finding) = match item.clone() {
                FailureId::Case(id) => (Some(id), None),
                FailureId::Finding(signature) => (None, Some(signature)),
            };
            Entry { case, finding, kind, flaky, reason, program, seen_in }
        };
        let file = BaselineFile {
            version: VERSION,
            waivers: self.waivers.clone(),
            failures: self.known.iter().map(entry).collect(),
            written_with: self.vintage.clone().filter(|it| *it != Vintage::FIRST),
        };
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

    /// Its waivers, in the order of the file.
    pub fn waivers(&self) -> &[Waiver] {
        &self.waivers
    }

    /// The waiver of a failure, if every clause that it breaks is waived. It is that of the first clause.
    pub fn waiver_of(&self, failure: &Failure) -> Option<&Waiver> {
        let of_clause = |id: &String| self.waivers.iter().find(|waiver| waiver.covers(id));
        failure.clauses.iter().map(of_clause).collect::<Option<Vec<_>>>()?.first().copied()
    }

    /// The case of each finding that is stored with its program, named by its signature.
    pub fn stored_findings(&self) -> Vec<(&str, Case)> {
        let case = |text: &String| Case::parse_file(Path::new("program"), "", text.as_bytes()).ok()?.pop();
        self.known
            .iter()
            .filter_map(|(id, known)| Some((id.name(), case(known.program.as_ref()?)?)))
            .collect()
    }

    /// The JSON Schema of a baseline file.
    pub fn file_schema(generator: SchemaGenerator) -> Schema {
        generator.into_root_schema_for::<BaselineFile>()
    }
}
