//! What an implementation shows of one program. Engines fill these types in, and the judge reads them.

use std::collections::BTreeMap;
use std::fmt;

use lx_bytecode::Structure;
use lx_host::Counters;
use lx_syntax::{Diagnostic, Fix, Severity};
use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer};

use crate::format::{At, BindingKind, RenameErrorKind};
use crate::{Engine, FailureKind, Reported, Run};

/// All that an implementation showed of one program.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Evidence {
    /// The oracle's runs, if the implementation is the reference and the case is not pinned to one
    /// configuration.
    pub oracle: Option<OracleRuns>,
    /// The run of each other engine. If the case stops the compiler after a pass, a run shows at most whether
    /// the program is accepted.
    pub runs: Vec<(Engine, Run)>,
    /// The error messages of some of those engines, as a user reads them.
    pub messages: Vec<(Engine, String)>,
    /// Views of the compiler's internals. Each may show another part of what the case expects.
    pub observations: Vec<(Engine, Result<Observation, ObservationError>)>,
    /// The diagnostics of checking the program, and those of compiling it.
    pub check: Option<CheckedAndCompiled>,
    /// Whether the implementation lacks the feature `limits`, and so may reject a large program.
    pub may_reject_for_size: bool,
    /// Whether the implementation lacks the feature `exact-errors`, and so may report follow-on errors, and
    /// report errors in any order.
    pub may_report_loosely: bool,
}

/// The oracle's run, and a second run if the first met a choice that the specification leaves open.
#[derive(Clone, Debug)]
pub struct OracleRuns {
    /// The run with the reference's usual choices.
    pub usual: Run,
    /// The run with maps in reverse order, and with errors that have other messages and stacks.
    pub perturbed: Option<Run>,
}

impl OracleRuns {
    pub(super) const CHOICES: &str = "the order of a map's keys, or the wording or stack of an error";

    /// The unspecified behaviour that the program relies on, if any.
    pub fn unspecified(&self) -> Option<&'static str> {
        let changes =
            self.perturbed.as_ref().is_some_and(|it| it.departure_from(&self.usual, true).is_some());
        self.usual.unspecified.or(changes.then_some(OracleRuns::CHOICES))
    }

    /// The usual run, marked as unspecified if the perturbed run differs from it.
    pub fn into_run(self) -> Run {
        Run { unspecified: self.unspecified(), ..self.usual }
    }
}

/// The diagnostics that one engine gives when it only checks a program, and when it compiles it.
#[derive(Clone, Debug)]
pub struct CheckedAndCompiled {
    /// The engine.
    pub engine: Engine,
    /// The diagnostics of the check.
    pub checked: Vec<ObservedDiagnostic>,
    /// The diagnostics of compiling.
    pub compiled: Vec<ObservedDiagnostic>,
}

/// A view of one compilation. A field is `None` if this view does not show it. The JSON that a target's
/// `inspect` prints is read into the fields that serde does not skip.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Observation {
    /// The passes that ran on the entry module.
    pub pass_order: Option<Vec<String>>,
    /// The pass that failed, if one did.
    #[serde(deserialize_with = "lx_yaml::deserialize_some")]
    pub failed_pass: Option<Option<String>>,
    /// The phases that started.
    pub phases: Option<Vec<String>>,
    /// The chunks of the object, each as `module FILE`, `fn NAME` or `ref POSITION`.
    pub chunks: Option<Vec<String>>,
    /// Every error, warning and note.
    pub diagnostics: Option<Vec<ObservedDiagnostic>>,
    /// Every lint.
    #[serde(deserialize_with = "or_default")]
    pub lints: Option<Vec<ObservedDiagnostic>>,
    /// The structure of an object that the implementation wrote, in any layout.
    #[serde(skip)]
    pub object: Option<Structure>,
    /// The tree that the case asks for, if the pass that it names ran.
    #[serde(skip)]
    pub tree: Option<Option<ObservedTree>>,
    /// The nodes of the entry module's tree after each pass, from the parse tree on.
    #[serde(skip)]
    pub nodes: Option<Vec<NodeList>>,
    /// The warnings alone, from a view that does not show `diagnostics`.
    #[serde(skip)]
    pub warnings: Option<Vec<Reported>>,
    /// Each resolved name in the modules that the case asks about.
    #[serde(skip)]
    pub bindings: Option<Vec<ObservedBinding>>,
    /// Each chunk of the object, named as in `chunks`, with its disassembled instructions unless it is a REF.
    #[serde(skip)]
    pub instructions: Option<Vec<(String, Option<Vec<String>>)>>,
    /// The modules that were compiled and not reused, sorted.
    #[serde(skip)]
    pub recomputed: Option<Vec<String>>,
    /// The counters of reuse.
    #[serde(skip)]
    pub counters: Option<Counters>,
    /// A language server's answer to each question of the case, if the file has the position that it names.
    #[serde(skip)]
    pub answers: Option<Vec<Option<Answer>>>,
}

/// An attempt to observe a compilation crashed, failed, or gave a result that cannot be read.
#[derive(Clone, Debug)]
pub struct ObservationError {
    /// What was attempted, such as `inspect`.
    pub command: &'static str,
    /// How the implementation failed.
    pub kind: FailureKind,
    /// What happened.
    pub cause: String,
    /// What the implementation wrote to standard error.
    pub stderr: Vec<u8>,
}

/// An error, a warning or a note.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
pub struct ObservedDiagnostic {
    pub(super) severity: Severity,
    #[serde(flatten)]
    pub(super) reported: Reported,
    /// It is compared only with another message of the same implementation.
    #[serde(skip)]
    message: String,
    #[serde(default, deserialize_with = "or_default")]
    pub(super) help: Option<String>,
    #[serde(default, deserialize_with = "or_default")]
    pub(super) labels: Vec<ObservedLabel>,
    #[serde(default, deserialize_with = "or_default")]
    pub(super) fix: Option<Fix>,
}

/// A second place that a diagnostic points to.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
pub(super) struct ObservedLabel {
    #[serde(flatten)]
    pub(super) place: Reported,
    #[serde(default)]
    pub(super) message: String,
}

/// Reads a value, and takes one of another shape as absent. A target may use the same key for data of its
/// own, which must not fail the cases that do not ask for it.
fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(input: D) -> Result<T, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Shape<T> {
        Known(T),
        Other(IgnoredAny),
    }
    Ok(match Shape::deserialize(input)? {
        Shape::Known(value) => value,
        Shape::Other(_) => T::default(),
    })
}

impl From<&Diagnostic> for ObservedDiagnostic {
    fn from(diagnostic: &Diagnostic) -> ObservedDiagnostic {
        let (severity, message) = (diagnostic.severity, diagnostic.to_string());
        let labels = diagnostic.labels.iter().map(|label| ObservedLabel {
            place: Reported::at(&label.file, label.position.line, Some(label.position.col)),
            message: label.message.clone(),
        });
        let (help, labels, fix) = (diagnostic.help.clone(), labels.collect(), diagnostic.fix.clone());
        ObservedDiagnostic { severity, reported: diagnostic.into(), message, help, labels, fix }
    }
}

impl fmt::Display for ObservedDiagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.message.is_empty() { self.reported.fmt(f) } else { f.write_str(&self.message) }
    }
}

/// A module's tree after a pass.
#[derive(Clone, Debug)]
pub struct ObservedTree {
    /// The tree printed as source.
    pub source: String,
    /// The tree as an indented list of nodes.
    pub outline: String,
}

/// The nodes of a tree. A target's list may leave some out.
#[derive(Clone, Debug)]
pub struct NodeList {
    /// The pass after which the tree has these nodes.
    pub after: String,
    /// The nodes.
    pub nodes: Vec<ObservedNode>,
}

/// One node of a tree.
#[derive(Clone, Debug)]
pub struct ObservedNode {
    /// Its id, as the implementation writes it.
    pub id: String,
    /// Where it starts.
    pub at: At,
    /// The name that it reads, assigns or declares.
    pub name: Option<String>,
    /// The id of the node in an earlier tree that it stands for.
    pub origin: Option<String>,
}

/// What one name in the source resolves to. Positions in the entry module have no file.
#[derive(Clone, Debug)]
pub struct ObservedBinding {
    /// Where the name is.
    pub at: At,
    /// What kind of variable it is there.
    pub kind: BindingKind,
    /// The slot of a local, or the index of an upvalue.
    pub slot: Option<u32>,
    /// Where the variable is declared.
    pub declared: Option<At>,
}

/// A language server's answers at one position. A field is `None` if that request was not made.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Answer {
    /// The definitions of the name there, each with its file.
    pub definition: Option<Vec<At>>,
    /// The references to it, each with its file.
    pub references: Option<Vec<At>>,
    /// The text of the hover, if there is one.
    pub hover: Option<Option<String>>,
    /// The words that completion offers.
    pub completions: Option<Vec<String>>,
    /// The new text of each file that a rename changes, or why it is refused, if the server says that.
    pub rename: Option<Result<BTreeMap<String, String>, Option<RenameErrorKind>>>,
    /// A run of the program after that rename, if the rename has to keep its meaning.
    pub renamed_run: Option<Run>,
    /// The outline of the file, each symbol as `ROLE OUTER/NAME`.
    pub symbols: Option<Vec<String>>,
    /// The errors and warnings of all files.
    pub diagnostics: Option<Vec<ShownDiagnostic>>,
}

/// An error or a warning in an editor.
#[derive(Clone, Debug)]
pub struct ShownDiagnostic {
    /// Where it starts, with its file.
    pub at: At,
    /// Whether it is an error.
    pub is_error: bool,
    /// Its code, if the server gives one.
    pub code: Option<String>,
}
