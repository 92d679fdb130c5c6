//! The results of a campaign. Adding results is commutative and associative, so the sum depends neither on
//! the order in which threads finish nor on how the campaign is sharded.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use lx_case::format::Text;
use lx_case::{FailureKind, Run, diff, excerpt};
use lx_smith::{File, Program, Switch, Switches};
use serde::{Deserialize, Serialize};

use crate::{Origin, Signature, Source};

/// The combined results of some programs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Results {
    /// How many indices were tried. Each has a program, and may also have a mutant and a near miss.
    pub programs: u64,
    /// The counts for each source of programs.
    pub sources: BTreeMap<Source, Tally>,
    /// How many programs used each switch.
    pub switches: Usage,
    /// How many probes the reductions made, including those that the cache answered.
    pub probes: u64,
    /// The findings.
    pub groups: BTreeMap<Signature, Group>,
}

/// Counts of programs by outcome.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tally {
    /// The total number of programs.
    pub programs: u64,
    /// The programs that the oracle ran to their end.
    pub completed: u64,
    /// The programs that could not be compared: they hit a limit, relied on unspecified behaviour, or needed
    /// a feature that the target lacks.
    pub inconclusive: u64,
    /// The programs on which an engine failed.
    pub failed: u64,
    /// The failures that did not reproduce, and so are in no group.
    pub unconfirmed: u64,
}

/// How many programs used each switch.
pub type Usage = BTreeMap<Switch, u64>;

/// The failures that share a signature, and so probably a cause.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Group {
    /// How many programs were reduced to this signature.
    pub hits: u64,
    /// How many more failures were presumed to belong here without being reduced.
    pub presumed: u64,
    /// The smallest different reduced programs, smallest first.
    pub examples: Vec<Example>,
    /// Without steering, the fingerprints of some of its failures before they were reduced. They are for
    /// [`Campaign::leave_unreduced`](crate::Campaign::leave_unreduced).
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub fingerprints: BTreeSet<String>,
    /// How many of the presumed failures went away when the group's trigger was rewritten away.
    #[serde(default)]
    pub(crate) cured: u64,
    /// How many of the programs that were reduced or cured used each switch.
    pub(crate) switches: Usage,
    /// Some of the [symptoms](crate::Failure::symptom) that its programs had before they were reduced.
    pub(crate) symptoms: BTreeSet<u32>,
}

/// These bound the memory of a campaign, however long it runs.
const MAX_EXAMPLES: usize = 4;
const MAX_SYMPTOMS: usize = 32;
const MAX_FINGERPRINTS: usize = 32;

/// One reduced program, which failed again when it was rerun.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Example {
    /// The program that it was reduced from.
    pub origin: Origin,
    /// The files of the reduced program.
    pub files: Files,
    /// The engine that fails.
    pub engine: String,
    /// The kind of failure.
    pub kind: FailureKind,
    /// The optional passes of the target whose absence cures the failure.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub blame: Vec<String>,
    /// What the oracle does.
    pub expected: Behaviour,
    /// What the engine does.
    pub actual: Behaviour,
    /// A case file that expects what the oracle does.
    pub case: String,
    /// The version of lxspec that found it. Only that version generates the same program from `origin`.
    #[serde(default = "first_release")]
    pub(crate) lxspec: String,
    /// The program that it was reduced from, if `origin` does not generate that: a batch, or a program from
    /// which known triggers were removed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) unreduced: Option<Files>,
}

/// The only release whose stored examples have no version.
fn first_release() -> String {
    "0.1.0".into()
}

impl fmt::Display for Example {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Example { files, expected, actual, engine, blame, .. } = self;
        f.write_str(&describe(&files.program(), blame, engine, expected, actual))
    }
}

impl crate::Failure {
    /// Shows a program and this failure on it, as an [`Example`] is shown.
    pub fn describe(&self, program: &Program, blame: &[String]) -> String {
        describe(program, blame, &self.engine.to_string(), &(&self.expected).into(), &(&self.actual).into())
    }
}

/// Shows a program and how an engine differs from the oracle. Long texts are truncated.
fn describe(
    program: &Program,
    blame: &[String],
    engine: &str,
    expected: &Behaviour,
    actual: &Behaviour,
) -> String {
    let mut lines = Vec::new();
    for File { name, text } in &program.files {
        lines.extend((program.files.len() > 1).then(|| format!("{name}:")));
        lines.extend(excerpt(text).lines().map(|line| format!("| {line}")));
    }
    lines.extend((!blame.is_empty()).then(|| format!("blame: {}", blame.join(", "))));
    lines.extend([format!("- oracle: {}", expected.ending), format!("+ {engine}: {}", actual.ending)]);
    lines.extend(diff(&expected.stdout.bytes(), &actual.stdout.bytes()).lines().map(String::from));
    lines.extend(excerpt(&actual.stderr.bytes()).lines().take(2).map(|line| format!("stderr: {line}")));
    lines.join("\n") + "\n"
}

/// The files of a program as they are stored: each name with its text, the entry first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Files(Vec<(lx_case::FileName, Text)>);

impl Files {
    pub(crate) fn new(program: &Program) -> Files {
        Files(
            program
                .files
                .iter()
                .filter_map(|file| Some((file.name.parse().ok()?, file.text.as_slice().into())))
                .collect(),
        )
    }

    /// The program.
    pub fn program(&self) -> Program {
        let files = self.0.iter().map(|(name, text)| File { name: name.to_string(), text: text.bytes() });
        Program { files: files.collect(), used: Switches::NONE }
    }
}

/// What one engine did, in the form that reports show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Behaviour {
    /// A description of how the run terminated.
    pub ending: String,
    /// The start of its standard output.
    pub stdout: Text,
    /// The start of its standard error.
    pub stderr: Text,
}

/// The number of bytes that are kept of each output stream.
const MAX_OUTPUT: usize = 64 << 10;

impl From<&Run> for Behaviour {
    fn from(run: &Run) -> Behaviour {
        let start = |bytes: &[u8]| Text::from(&bytes[..bytes.len().min(MAX_OUTPUT)]);
        Behaviour { ending: run.ending.to_string(), stdout: start(&run.stdout), stderr: start(&run.stderr) }
    }
}

impl Results {
    /// The tally of all sources.
    pub fn total(&self) -> Tally {
        self.sources.values().fold(Tally::default(), |sum, tally| sum.plus(tally))
    }

    /// Each signature with its group and its smallest example. Misreports come last.
    pub fn findings(&self) -> impl Iterator<Item = (&Signature, &Group, &Example)> {
        let groups = self.groups.iter();
        let mut findings: Vec<_> = groups
            .filter_map(|(signature, group)| Some((signature, group, group.examples.first()?)))
            .collect();
        findings.sort_by_key(|(_, _, example)| example.kind.is_misreport());
        findings.into_iter()
    }

    pub(crate) fn add(&mut self, other: Results) {
        self.programs += other.programs;
        self.probes += other.probes;
        add_usage(&mut self.switches, other.switches);
        for (source, tally) in other.sources {
            let sum = self.sources.entry(source).or_default();
            *sum = sum.plus(&tally);
        }
        for (signature, group) in other.groups {
            self.groups.entry(signature).or_default().add(group);
        }
    }
}

impl Extend<Results> for Results {
    /// Adds the results of other programs.
    fn extend<I: IntoIterator<Item = Results>>(&mut self, others: I) {
        others.into_iter().for_each(|other| self.add(other));
    }
}

impl Tally {
    fn plus(self, other: &Tally) -> Tally {
        Tally {
            programs: self.programs + other.programs,
            completed: self.completed + other.completed,
            inconclusive: self.inconclusive + other.inconclusive,
            failed: self.failed + other.failed,
            unconfirmed: self.unconfirmed + other.unconfirmed,
        }
    }
}

impl Group {
    fn add(&mut self, other: Group) {
        self.hits += other.hits;
        self.presumed += other.presumed;
        self.cured += other.cured;
        add_usage(&mut self.switches, other.switches);
        self.symptoms.extend(other.symptoms);
        self.symptoms = self.symptoms.iter().copied().take(MAX_SYMPTOMS).collect();
        self.fingerprints.extend(other.fingerprints);
        self.fingerprints = self.fingerprints.iter().take(MAX_FINGERPRINTS).cloned().collect();
        self.examples.extend(other.examples);
        self.examples.sort_by_cached_key(|example| {
            let texts: Vec<Vec<u8>> =
                example.files.program().files.into_iter().map(|file| file.text).collect();
            (texts.iter().map(Vec::len).sum::<usize>(), texts, example.origin.index, example.origin.source)
        });
        self.examples.dedup_by(|later, earlier| later.files == earlier.files);
        self.examples.truncate(MAX_EXAMPLES);
    }
}

pub(crate) fn usage(used: Switches) -> Usage {
    used.iter().map(|switch| (switch, 1)).collect()
}

fn add_usage(sum: &mut Usage, mut other: Usage) {
    if sum.len() < other.len() {
        std::mem::swap(sum, &mut other);
    }
    other.into_iter().for_each(|(switch, count)| *sum.entry(switch).or_default() += count);
}
