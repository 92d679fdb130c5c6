//! What the lxspec that wrote a baseline could check. A failure that it could not have found is no
//! regression, so an upgrade of lxspec does not fail a gate.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use lx_case::judge::Revision;
use lx_case::{Case, CaseId, Engine, Failure};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The fingerprints of the corpus of release 0.1.1, whose baselines record nothing of their own.
static FIRST_CORPUS: LazyLock<BTreeSet<&str>> =
    LazyLock::new(|| include_str!("first-corpus.txt").split_whitespace().collect());

/// How many hexadecimal digits each half of a fingerprint has.
const DIGITS: usize = 5;
const FINGERPRINTS_PER_LINE: usize = 10;

/// What lxspec could check when it wrote this file. lxspec maintains it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Vintage {
    /// The revision of its checks.
    pub(crate) checks: Revision,
    /// The engines that it ran, beside the target's profiles.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub(crate) engines: BTreeSet<String>,
    /// What identifies its program generator, if it ran a campaign.
    pub(crate) generator: Option<String>,
    /// What identifies the tables of its sweep, if it ran one.
    pub(crate) sweep: Option<String>,
    /// The fingerprints of its cases, other than those of release 0.1.1.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    cases: String,
}

impl Vintage {
    /// That of release 0.1.1, and so of any baseline that names none.
    pub(crate) const FIRST: Vintage = Vintage {
        checks: Revision::FIRST,
        engines: BTreeSet::new(),
        generator: None,
        sweep: None,
        cases: String::new(),
    };

    /// Whether it had this built-in case, as it is now.
    pub(crate) fn has_case(&self, case: &Case) -> bool {
        let fingerprint = fingerprint(case);
        FIRST_CORPUS.contains(&*fingerprint) || self.fingerprints().any(|it| it == fingerprint)
    }

    /// Whether it had a built-in case with this id.
    pub(crate) fn has_id(&self, id: &CaseId) -> bool {
        let hash = hash(id.as_str());
        self.fingerprints().chain(FIRST_CORPUS.iter().copied()).any(|it| it.starts_with(&hash))
    }

    /// Whether it made the check that failed, on one of the failing engines. `added` are the engines that a
    /// baseline has to name.
    pub(crate) fn could_find(&self, failure: &Failure, added: &[Engine]) -> bool {
        failure.since <= self.checks && failure.engines.iter().any(|engine| self.ran(engine, added))
    }

    pub(crate) fn ran(&self, engine: &Engine, added: &[Engine]) -> bool {
        !added.contains(engine) || self.engines.contains(&engine.to_string())
    }

    /// Records the cases of `corpus` that it had, or for which `is_run` holds.
    pub(crate) fn record_cases(&mut self, corpus: &[Case], is_run: impl Fn(&Case) -> bool) {
        let old: BTreeSet<&str> = self.fingerprints().collect();
        let fingerprints = corpus.iter().map(|case| (case, fingerprint(case)));
        let kept = fingerprints
            .filter(|(case, it)| !FIRST_CORPUS.contains(&**it) && (is_run(case) || old.contains(&**it)));
        let sorted = Vec::from_iter(kept.map(|(_, it)| it).collect::<BTreeSet<_>>());
        self.cases = sorted.chunks(FINGERPRINTS_PER_LINE).map(|line| line.join(" ") + "\n").collect();
    }

    fn fingerprints(&self) -> impl Iterator<Item = &str> {
        self.cases.split_whitespace()
    }
}

/// A hash of a case's id, and then one of all that can change its verdict.
fn fingerprint(case: &Case) -> String {
    let mut content = serde_json::to_value(case).unwrap_or_default();
    content["clauses"].take();
    format!("{}{}", hash(case.id.as_str()), hash(&canonical(&content)))
}

/// A text for a value that depends neither on the order of its keys nor on those that are not set, so that a
/// new key of the format changes no fingerprint.
fn canonical(value: &Value) -> String {
    match value {
        Value::Object(keys) => {
            let set = keys.iter().filter(|(_, value)| !value.is_null());
            let entries: BTreeSet<String> =
                set.map(|(key, value)| format!("{key}:{}", canonical(value))).collect();
            format!("{{{}}}", Vec::from_iter(entries).join(","))
        }
        Value::Array(items) => format!("[{}]", items.iter().map(canonical).collect::<Vec<_>>().join(",")),
        _ => value.to_string(),
    }
}

fn hash(text: &str) -> String {
    format!("{:0DIGITS$x}", crc32fast::hash(text.as_bytes()) >> (32 - 4 * DIGITS))
}
