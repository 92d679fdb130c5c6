//! Baselines: the failures that a project knows of, so that only a change stops a release.

use std::collections::{BTreeMap, HashSet};
use std::io;
use std::path::Path;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::yaml::{self, Document};
use crate::{CaseId, FailureKind, Mistake, Report, Verdict, save};

const VERSION: u32 = 1;
const HEADING: &str = "# Known failures. `lxspec gate --write-baseline` rewrites this file, and keeps these first lines,\n\
                       # each `reason` and each `flaky`.\n";

/// The known failures of one implementation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Baseline {
    heading: String,
    known: BTreeMap<Item, Known>,
}

/// Something that can fail.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Item {
    /// A case.
    Case(CaseId),
    /// What a campaign found, by its signature.
    Finding(String),
}

impl Item {
    /// The id or the signature.
    pub fn name(&self) -> &str {
        match self {
            Item::Case(id) => id.as_str(),
            Item::Finding(signature) => signature,
        }
    }
}

/// What a baseline says of one failure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Known {
    /// How it fails.
    pub kind: FailureKind,
    /// Whether it may also pass, or fail in another way.
    pub flaky: bool,
    /// Why.
    pub reason: Option<String>,
}

/// One way in which a run departs from a baseline.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// What changed.
    #[serde(flatten)]
    pub item: Item,
    /// How.
    pub change: ChangeKind,
    /// The failure in the baseline.
    pub was: Option<FailureKind>,
    /// The failure now.
    pub now: Option<FailureKind>,
    /// The clauses that the case breaks or, if it does not fail, that it cites.
    pub clauses: Vec<String>,
}

spelled! {
    /// How a result departs from the baseline.
    pub enum ChangeKind {
        /// It fails, and is not listed.
        NewFailure = "new-failure",
        /// It is listed, and fails in another way.
        OtherKind = "other-kind",
        /// It is listed, and passes; or a listed finding was not found again.
        UnexpectedPass = "unexpected-pass",
        /// It is listed, and is now unsupported or inconclusive.
        NotJudged = "not-judged",
        /// It is listed, and there is no such case.
        UnknownCase = "unknown-case",
    }
}

impl ChangeKind {
    /// Whether the implementation got worse, rather than the baseline stale.
    pub fn is_regression(self) -> bool {
        matches!(self, ChangeKind::NewFailure | ChangeKind::OtherKind)
    }
}

/// The known failures of one implementation.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct BaselineFile {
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
    pub fn load(path: &Path) -> Result<Baseline, Mistake> {
        let document = Document::read(path)?;
        let file: BaselineFile = document.parse_versioned(VERSION)?;
        let mut known = BTreeMap::new();
        for (Entry { case, finding, kind, flaky, reason }, index) in file.failures.into_iter().zip(0..) {
            let mistake = |message| {
                document.mistake(document.dashed_lines().nth(index).or(document.line_of("failures")), message)
            };
            let item = match (case, finding) {
                (Some(id), None) => Item::Case(id),
                (None, Some(signature)) => Item::Finding(signature),
                _ => {
                    let mistake = mistake("a failure does not name one thing".to_owned());
                    return Err(mistake.with_help("give it either `case` or `finding`"));
                }
            };
            if known.insert(item.clone(), Known { kind, flaky, reason }).is_some() {
                let mistake = mistake(format!("`{}` is listed twice", item.name()));
                return Err(mistake.with_help("remove one of the two"));
            }
        }
        Ok(Baseline { heading: document.heading(), known })
    }

    /// Writes a file, sorted, in one step.
    pub fn save(&self, path: &Path) -> io::Result<()> {
        let entry = |(item, known): (&Item, &Known)| {
            let Known { kind, flaky, reason } = known.clone();
            match item.clone() {
                Item::Case(id) => Entry { case: Some(id), finding: None, kind, flaky, reason },
                Item::Finding(signature) => {
                    Entry { case: None, finding: Some(signature), kind, flaky, reason }
                }
            }
        };
        let file = BaselineFile { version: VERSION, failures: self.known.iter().map(entry).collect() };
        save(path, self.heading.clone() + &yaml::write(&file)?)
    }

    /// Every known failure, in order.
    pub fn iter(&self) -> impl Iterator<Item = (&Item, &Known)> {
        self.known.iter()
    }

    /// What it says of one item.
    pub fn get(&self, item: &Item) -> Option<&Known> {
        self.known.get(item)
    }

    /// The baseline under which `report` has no changes. Reasons stay, and so does whatever is marked flaky or
    /// was not part of the run.
    pub fn updated(&self, report: &Report<'_>) -> Baseline {
        let mut known = self.known.clone();
        for Change { item, now, .. } in self.changes(report) {
            let reason = known.remove(&item).and_then(|old| old.reason);
            known.extend(now.map(|kind| (item, Known { kind, flaky: false, reason })));
        }
        for judged in report.cases.iter().filter(|judged| judged.verdict.is_flaky()) {
            known.entry(Item::Case(judged.case.id.clone())).and_modify(|known| known.flaky = true);
        }
        Baseline { heading: self.heading.clone(), known }
    }

    /// Every way in which `report` departs from this baseline, sorted.
    pub(crate) fn changes(&self, report: &Report<'_>) -> Vec<Change> {
        let cases = report.cases.iter().map(|judged| {
            let judgeable = matches!(judged.verdict, Verdict::Pass | Verdict::Fail(_));
            let broken: Vec<String> = judged.verdict.broken_clauses().into_iter().map(String::from).collect();
            let clauses = if broken.is_empty() { judged.case.clauses.clone() } else { broken };
            (Item::Case(judged.case.id.clone()), judged.verdict.kind(), judgeable, clauses)
        });
        let findings = report.findings.iter().flatten();
        let findings =
            findings.map(|it| (Item::Finding(it.signature.clone()), Some(it.kind), true, Vec::new()));

        let (mut changes, mut seen) = (Vec::new(), HashSet::new());
        for (item, now, judgeable, clauses) in cases.chain(findings) {
            let known = self.known.get(&item);
            seen.insert(item.clone());
            let change = match (known, now) {
                (None, None) => continue,
                (None, Some(_)) => ChangeKind::NewFailure,
                (Some(_), None) if !judgeable => ChangeKind::NotJudged,
                (Some(known), _) if known.flaky || Some(known.kind) == now => continue,
                (Some(_), Some(_)) => ChangeKind::OtherKind,
                (Some(_), None) => ChangeKind::UnexpectedPass,
            };
            changes.push(Change { item, change, was: known.map(|it| it.kind), now, clauses });
        }
        for (item, known) in self.known.iter().filter(|(item, _)| !seen.contains(item)) {
            let change = match item {
                Item::Case(id) if report.lacks_case(id) => ChangeKind::UnknownCase,
                Item::Finding(_) if report.findings.is_some() && !known.flaky => ChangeKind::UnexpectedPass,
                _ => continue,
            };
            changes.push(Change {
                item: item.clone(),
                change,
                was: Some(known.kind),
                now: None,
                clauses: Vec::new(),
            });
        }
        changes.sort_by(|a, b| (a.change, &a.item).cmp(&(b.change, &b.item)));
        changes
    }
}
