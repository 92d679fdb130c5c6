//! What a case expects of a program: its behaviour, and what the compiler's internals show.

use lx_runtime::ErrorCode;
use lx_syntax::Code;
use lx_yaml::deserialize_some;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{At, ExpectedAdvice, ExpectedNodes, ExpectedOrder, LoadError, Text};
use crate::spelling::Spellings;

/// The expected results. A key that is left out is not checked, except that the outcome is `ok` by default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "keys such as `stdout` and `outcome`")]
#[non_exhaustive]
pub struct Expect {
    /// How the program ends.
    pub outcome: Option<Outcome>,
    /// All of standard output.
    #[serde(deserialize_with = "deserialize_some")]
    pub stdout: Option<Text>,
    /// All of standard error, for the outcome `ok`.
    #[serde(deserialize_with = "deserialize_some")]
    pub stderr: Option<Text>,
    /// The code given to `Lx.exit`.
    pub exit: Option<u8>,
    /// The runtime error.
    #[serde(deserialize_with = "deserialize_some")]
    pub error: Option<ExpectedError>,
    /// Every compile error, in order.
    #[serde(deserialize_with = "deserialize_some")]
    pub diagnostics: Option<Vec<ExpectedDiagnostic>>,
    /// Texts that the report of the errors includes, in this order.
    #[serde(deserialize_with = "deserialize_some")]
    pub says: Option<Vec<String>>,
    /// Texts that the report of the errors does not include. It needs `says`.
    #[serde(deserialize_with = "deserialize_some")]
    pub never_says: Option<Vec<String>>,
    /// Whether the oracle finds that the program relies on unspecified behaviour.
    pub unspecified: Option<bool>,
    /// Every warning but the lints, in order.
    #[serde(deserialize_with = "deserialize_some")]
    pub warnings: Option<Vec<ExpectedDiagnostic>>,
    /// Lines of the entry module that get no warning, whatever else does.
    #[serde(deserialize_with = "deserialize_some")]
    pub no_warnings_on: Option<Vec<u32>>,
    /// Every note, in order.
    #[serde(deserialize_with = "deserialize_some")]
    pub notes: Option<Vec<ExpectedDiagnostic>>,
    /// Every lint, in order.
    #[serde(deserialize_with = "deserialize_some")]
    pub lints: Option<Vec<ExpectedDiagnostic>>,
    /// The labels, the help and the fixes of some diagnostics and lints.
    #[serde(deserialize_with = "deserialize_some")]
    pub advice: Option<Vec<ExpectedAdvice>>,
    /// An implementation without the feature `limits` may reject the program for its size instead.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub or_limit: bool,
    /// The program may run to its end, be rejected or raise an error. Only an abnormal end, such as a crash
    /// or a hang, fails. No other key can be given with it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub any_outcome: bool,
    /// The passes that ran on the entry module, in order.
    #[serde(deserialize_with = "deserialize_some")]
    pub passes: Option<Vec<String>>,
    /// A part of the order of those passes.
    #[serde(deserialize_with = "deserialize_some")]
    pub pass_order: Option<ExpectedOrder>,
    /// The pass that failed, or `none`.
    #[serde(deserialize_with = "deserialize_some")]
    pub failed_pass: Option<String>,
    /// The phases that the program went through, in order.
    #[serde(deserialize_with = "deserialize_some")]
    pub phases: Option<Vec<String>>,
    /// A part of the order of those phases.
    #[serde(deserialize_with = "deserialize_some")]
    pub phase_order: Option<ExpectedOrder>,
    /// The chunks of the object, in order: `module FILE`, `fn NAME` or `ref POSITION`.
    #[serde(deserialize_with = "deserialize_some")]
    pub chunks: Option<Vec<String>>,
    /// Why a loader refuses the entry file, which is an object.
    pub refused: Option<LoadError>,
    /// A module's tree after a pass.
    #[serde(deserialize_with = "deserialize_some")]
    pub tree: Option<ExpectedTree>,
    /// The ids and origins of the nodes in the entry module's trees.
    #[serde(deserialize_with = "deserialize_some")]
    pub nodes: Option<ExpectedNodes>,
    /// What some uses of names resolve to.
    #[serde(deserialize_with = "deserialize_some")]
    pub bindings: Option<Vec<ExpectedBinding>>,
    /// The code of some functions.
    #[serde(deserialize_with = "deserialize_some")]
    pub instructions: Option<Vec<ExpectedCode>>,
    /// The modules that were compiled rather than reused, in any order.
    #[serde(deserialize_with = "deserialize_some")]
    pub recomputed: Option<Vec<String>>,
    /// Some of the counters of reuse, such as `salsa.query_miss`.
    #[serde(deserialize_with = "deserialize_some")]
    #[schemars(with = "Option<std::collections::BTreeMap<String, u64>>")]
    pub counters: Option<lx_host::Counters>,
    /// What an editor's server answers.
    #[serde(deserialize_with = "deserialize_some")]
    pub editor: Option<Vec<super::Question>>,
}

impl Expect {
    /// The outcome, given or by default.
    pub fn outcome(&self) -> Outcome {
        self.outcome.or(self.refused.map(|_| Outcome::CompileError)).unwrap_or(Outcome::Ok)
    }

    /// Whether it expects something that the JSON of `inspect` has, and that a run does not show.
    pub fn needs_inspect(&self) -> bool {
        [&self.passes, &self.phases].iter().any(|it| it.is_some())
            || [&self.warnings, &self.notes, &self.lints].iter().any(|it| it.is_some())
            || [&self.pass_order, &self.phase_order].iter().any(|it| it.is_some())
            || self.advice.is_some()
            || self.failed_pass.is_some()
            || self.no_warnings_on.is_some()
    }

    /// Refuses what could never fail, or never hold, with a message and advice.
    pub(super) fn validate(&self) -> Result<(), (String, String)> {
        if (Expect { or_limit: false, ..self.clone() }) == Expect::default() {
            return Err((
                "it has nothing to check".into(),
                "add `stdout` or `outcome` under `expect`".into(),
            ));
        }
        if self.any_outcome && *self != (Expect { any_outcome: true, ..Expect::default() }) {
            let advice = "remove `any_outcome`, or the other keys under `expect`";
            return Err(("`any_outcome` cannot be combined with another expectation".into(), advice.into()));
        }
        let needs = [
            ("stderr", self.stderr.is_some(), Outcome::Ok),
            ("exit", self.exit.is_some(), Outcome::Ok),
            ("refused", self.refused.is_some(), Outcome::CompileError),
            ("error", self.error.is_some(), Outcome::RuntimeError),
            (
                "diagnostics",
                self.diagnostics.as_ref().is_some_and(|it| !it.is_empty()),
                Outcome::CompileError,
            ),
        ];
        if let Some((key, _, needed)) =
            needs.iter().find(|(_, given, needed)| *given && *needed != self.outcome())
        {
            let message = format!("`{key}` cannot hold with the outcome {}", self.outcome());
            return Err((message, format!("write `outcome: {needed}`, or remove `{key}`")));
        }
        if self.says.is_some() && self.outcome() == Outcome::Ok {
            let advice = "write the `outcome` of an error, or use `stderr`";
            return Err(("`says` cannot hold with the outcome ok".into(), advice.into()));
        }
        if self.never_says.is_some() && self.says.is_none() {
            let advice = "add `says`, with a text that the report does include";
            return Err(("`never_says` would hold of an empty report".into(), advice.into()));
        }
        match self.empty_key() {
            Some((key, advice)) => Err((format!("`{key}` has nothing to check"), format!("add {advice}"))),
            None => Ok(()),
        }
    }

    /// A key that is given but checks nothing, and advice on what to add to it.
    fn empty_key(&self) -> Option<(&'static str, &'static str)> {
        fn checks_nothing<T>(list: &Option<Vec<T>>, is_empty: impl Fn(&T) -> bool) -> bool {
            list.as_ref().is_some_and(|all| all.is_empty() || all.iter().any(is_empty))
        }
        let no_tree = |tree: &ExpectedTree| tree.is.is_none() && tree.outline.is_none();
        let no_code = |code: &ExpectedCode| {
            let has_blank = code.contain.iter().chain(&code.lack).any(|it| it.trim().is_empty());
            has_blank || code.are.is_none() && code.contain.is_empty() && code.lack.is_empty()
        };
        let no_order = |order: &Option<ExpectedOrder>| order.as_ref().is_some_and(ExpectedOrder::is_empty);
        let order = "`absent`, `last`, or at least two names to `in_order`";
        let keys = [
            (no_order(&self.pass_order), "pass_order", order),
            (no_order(&self.phase_order), "phase_order", order),
            (self.nodes == Some(ExpectedNodes::default()), "nodes", "`unique_ids`, `origins` or `unchanged`"),
            (checks_nothing(&self.no_warnings_on, |_| false), "no_warnings_on", "a line"),
            (checks_nothing(&self.says, String::is_empty), "says", "a text that is not empty"),
            (checks_nothing(&self.never_says, String::is_empty), "never_says", "a text that is not empty"),
            (
                checks_nothing(&self.advice, ExpectedAdvice::is_empty),
                "advice",
                "`labels`, `help`, `has_fix` or `fixed` to `at`",
            ),
            (self.tree.as_ref().is_some_and(no_tree), "tree", "`is` or `outline`"),
            (
                checks_nothing(&self.instructions, no_code),
                "instructions",
                "`are`, `contain` or `lack`, with no empty item",
            ),
            (
                checks_nothing(&self.editor, super::Question::is_empty),
                "editor",
                "`definition` or the like to `at`",
            ),
            (
                self.counters.as_ref().is_some_and(|it| it.is_empty()),
                "counters",
                "one, such as `salsa.query_miss`",
            ),
            (checks_nothing(&self.bindings, |_| false), "bindings", "an item with `at` and `kind`"),
        ];
        keys.into_iter().find_map(|(checks_nothing, key, advice)| checks_nothing.then_some((key, advice)))
    }
}

/// The ways in which a program may end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Outcome {
    /// It ran to its end, or called `Lx.exit`.
    Ok,
    /// It was rejected.
    CompileError,
    /// It raised an error that nothing caught.
    RuntimeError,
}

named_variants!(Outcome);

/// A runtime error.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ code, line, file }`")]
pub struct ExpectedError {
    /// What went wrong.
    #[schemars(with = "Option<Spellings<ErrorCode>>")]
    pub code: Option<ErrorCode>,
    /// The line where the failing expression starts.
    pub line: Option<u32>,
    /// Its module.
    pub file: Option<String>,
}

/// An error, a warning or a note of the compiler.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ code, pass, at }`")]
pub struct ExpectedDiagnostic {
    /// What it is about.
    #[schemars(with = "Spellings<Code>")]
    pub code: Code,
    /// The pass that reports it.
    pub pass: Option<String>,
    /// Where it points.
    pub at: Option<At>,
}

/// A module's tree after a pass.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ after, is }` or `{ after, outline }`")]
pub struct ExpectedTree {
    /// The pass.
    pub after: String,
    /// The module, if it is not the entry.
    pub file: Option<String>,
    /// The tree printed as source. Any run of white space equals any other.
    pub is: Option<String>,
    /// The tree as an indented list of nodes.
    pub outline: Option<String>,
}

/// What the name at one position resolves to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ at, kind, slot, declared }`")]
pub struct ExpectedBinding {
    /// Where the name is used.
    pub at: At,
    /// What sort of variable it is there.
    pub kind: BindingKind,
    /// The slot of a local, or the index of an upvalue.
    pub slot: Option<u32>,
    /// Where the name is declared.
    pub declared: Option<At>,
}

/// What sort of variable a name means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum BindingKind {
    /// A variable of the same function.
    Local,
    /// A variable of an enclosing function.
    Upvalue,
    /// A global of the library.
    Builtin,
    /// Nothing.
    Undefined,
}

named_variants!(BindingKind);

/// The code of one function. Each instruction is written as the first words of its disassembly.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ of, are, contain, lack }`")]
pub struct ExpectedCode {
    /// The first chunk that reads so, such as `fn f`. The default is the entry module.
    pub of: Option<String>,
    /// All its instructions.
    pub are: Option<Vec<String>>,
    /// Instructions that it has in this order, with any others between them.
    #[serde(default)]
    pub contain: Vec<String>,
    /// Instructions that it does not have.
    #[serde(default)]
    pub lack: Vec<String>,
}
