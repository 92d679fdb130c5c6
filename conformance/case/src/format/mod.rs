//! The case format: a program, how it is compiled, and the expected result.

mod advice;
mod assembly;
mod at;
mod editor;
mod expect;
mod passes;
mod pipeline;
mod text;

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::{fmt, io};

use lx_syntax::Code;
use lx_yaml::{Document, YamlError, deserialize_unique_map};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::advice::{ExpectedAdvice, ExpectedLabel};
pub use self::assembly::{Assembly, LoadError};
pub use self::at::At;
pub use self::editor::{Question, Rename, RenameErrorKind, Restart};
pub use self::expect::{
    BindingKind, Expect, ExpectedBinding, ExpectedCode, ExpectedDiagnostic, ExpectedError, ExpectedTree,
    Outcome,
};
pub use self::passes::{AddedPass, TestPass};
pub use self::pipeline::{ExpectedNodes, ExpectedOrder, ExpectedOrigin, Unchanged};
pub use self::text::{Hex, Part, Text};
use crate::project::check_layout;
use crate::spelling::Spellings;
use crate::{Dialect, Feature, Features, FileName, Profile, Project};

/// The keys that may have no value, because that switches no check off: a setting keeps its default, and a
/// list is empty. [`Case::validate`] decides on `name` and `expect`.
const MAY_BE_BARE: &[&str] = &[
    "name",
    "expect",
    "expect.diagnostics",
    "expect.warnings",
    "expect.notes",
    "expect.lints",
    "expect.phases",
    "expect.chunks",
    "expect.recomputed",
    "edits.expect.diagnostics",
    "edits.expect.warnings",
    "edits.expect.notes",
    "edits.expect.lints",
    "edits.expect.recomputed",
    "edits.restart",
    "dialect",
    "profile",
    "stop_after",
    "entry",
    "stdin",
    "edits",
    "clauses",
    "features",
    "flags",
    "add_passes",
    "files",
    "symlinks",
    "args",
    "env",
    "env.*",
    "edits.files",
    "edits.remove",
    "source.join",
    "stdin.join",
    "files.*.join",
    "source.object.captures",
    "source.object.constants",
    "source.object.code",
];

/// One program and its expected result.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a case, with `name`, `source` and `expect`")]
#[non_exhaustive]
pub struct Case {
    /// Its id, which loading gives it.
    #[serde(skip)]
    pub id: CaseId,
    /// Its file. That of an embedded case is given from the root of the repository.
    #[serde(skip)]
    pub path: PathBuf,
    /// The line on which it starts.
    #[serde(skip)]
    pub line: usize,
    /// Its lines in that file.
    #[serde(skip)]
    pub written: String,
    /// The rule in a short sentence, unique in its file.
    pub name: String,
    /// The ids of the clauses that it checks.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub clauses: Vec<String>,
    /// Features that it needs, beyond those that show in its source.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub features: Vec<Feature>,
    /// The only dialect in which it holds.
    #[schemars(with = "Option<Spellings<Dialect>>")]
    pub dialect: Option<Dialect>,
    /// The only profile under which it holds.
    #[schemars(with = "Option<Spellings<Profile>>")]
    pub profile: Option<Profile>,
    /// Flags that override the profile.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub flags: Vec<Flag>,
    /// The last pass to run. The program is then compiled that far, and not run.
    pub stop_after: Option<String>,
    /// Passes to add to the pipeline, which only the reference can do.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub add_passes: Vec<AddedPass>,
    /// The name of the entry file, if it is not `main.lx`.
    pub entry: Option<FileName>,
    /// The text of the entry file.
    pub source: Text,
    /// Other files, by name.
    #[serde(
        default,
        deserialize_with = "deserialize_unique_map",
        skip_serializing_if = "BTreeMap::is_empty"
    )]
    pub files: BTreeMap<FileName, Text>,
    /// Symbolic links, each with its target as seen from the link's own folder.
    #[serde(
        default,
        deserialize_with = "deserialize_unique_map",
        skip_serializing_if = "BTreeMap::is_empty"
    )]
    pub symlinks: BTreeMap<FileName, String>,
    /// The program's arguments.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub args: Vec<String>,
    /// Its standard input.
    pub stdin: Option<Text>,
    /// Environment variables.
    #[serde(
        default,
        deserialize_with = "deserialize_unique_map",
        skip_serializing_if = "BTreeMap::is_empty"
    )]
    pub env: BTreeMap<String, String>,
    /// The expected results.
    #[serde(default)]
    pub expect: Expect,
    /// Changes to the files, after each of which the same compiler builds the program again.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub edits: Vec<Edit>,
}

/// An override of a profile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, strum::Display, strum::IntoStaticStr, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Flag {
    /// Skip `anf`.
    NoAnf,
    /// Skip `anf-inline`.
    NoAnfInline,
    /// Skip `typecheck`.
    NoTypecheck,
    /// Run later passes on a recovered tree.
    KeepGoing,
    /// Check that each pass keeps its contract.
    ValidatePasses,
}

named_variants!(Flag);

impl Flag {
    /// The pass that it switches off, if that is what it does.
    pub fn disabled_pass(self) -> Option<&'static str> {
        self.name().strip_prefix("no-")
    }
}

/// One change to the files of a case, and the expected results after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "an edit, with `files` or `remove`, and `expect`")]
#[non_exhaustive]
pub struct Edit {
    /// Files to write or to replace, which may include the entry.
    #[serde(default, deserialize_with = "deserialize_unique_map")]
    pub files: BTreeMap<FileName, Text>,
    /// Files or links to delete.
    #[serde(default)]
    pub remove: Vec<FileName>,
    /// A new compiler process takes over, and finds the cache folder in this state.
    pub restart: Option<Restart>,
    /// The expected results.
    pub expect: Expect,
}

impl Edit {
    /// Makes the change.
    pub fn apply(&self, project: &mut Project) {
        project.files.retain(|name, _| !self.remove.contains(name));
        project.symlinks.retain(|name, _| !self.remove.contains(name) && !self.files.contains_key(name));
        project.files.extend(self.files.iter().map(|(name, text)| (name.clone(), text.bytes())));
    }
}

/// `folder/file::name`
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
pub struct CaseId(String);

impl CaseId {
    /// The id of the case `name` in the file `topic`, which has no extension.
    pub fn new(topic: &str, name: &str) -> CaseId {
        CaseId(format!("{topic}::{name}"))
    }

    /// The id as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The part that names the file.
    pub fn topic(&self) -> &str {
        self.0.split_once("::").map_or(&self.0, |(topic, _)| topic)
    }
}

impl fmt::Display for CaseId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Case {
    /// Reads the bytes of the case file at `path`, whose cases get ids that start with `topic`.
    pub fn parse_file(path: &Path, topic: &str, bytes: &[u8]) -> Result<Vec<Case>, YamlError> {
        let document = Document::decode(path, bytes)?;
        let mut cases: Vec<Case> = document.parse()?;
        document.refuse_bare_keys(MAY_BE_BARE)?;
        let lines = document.item_lines(cases.len());
        let mut names = HashMap::new();
        let text: Vec<&str> = document.text().lines().collect();
        let ends = lines.iter().skip(1).map(|next| next - 1).chain([text.len()]);
        for ((case, &line), end) in cases.iter_mut().zip(&lines).zip(ends) {
            case.written = text.get(line - 1..end).unwrap_or_default().join("\n").trim_end().to_owned();
            (case.id, case.path, case.line) = (CaseId::new(topic, &case.name), path.to_owned(), line);
            let checked = match names.insert(case.name.clone(), line) {
                Some(first) => Err((format!("line {first} has the same name"), "rename one of them".into())),
                None => case.validate(),
            };
            checked.map_err(|(message, help)| {
                document.error(Some(line), format!("in the case `{}`: {message}", case.name)).with_help(help)
            })?;
        }
        Ok(cases)
    }

    /// A case file that holds this case alone.
    pub fn to_yaml(&self) -> io::Result<String> {
        lx_yaml::write(&[self])
    }

    /// The program, before any edit.
    pub fn project(&self) -> Project {
        let mut project = Project::with_entry(self.entry_name(), self.source.bytes());
        project.files.extend(self.files.iter().map(|(name, text)| (name.clone(), text.bytes())));
        Project {
            symlinks: self.symlinks.clone(),
            dialect: self.needed_dialect().unwrap_or_default(),
            args: self.args.clone(),
            stdin: self.stdin.as_ref().map(Text::bytes).unwrap_or_default(),
            env: self.env.clone(),
            ..project
        }
    }

    /// All the features that it needs. This parses its files.
    pub fn needed_features(&self) -> Features {
        self.project().features().union(self.features.iter().copied().collect())
    }

    /// The dialect that it pins, or that its expected errors imply.
    pub fn needed_dialect(&self) -> Option<Dialect> {
        let mut errors = self.expectations().flat_map(|expect| expect.diagnostics.iter().flatten());
        let strict = errors.any(|error| matches!(error.code, Code::UndefinedName | Code::UseBeforeGroupEnd));
        self.dialect.or(strict.then_some(Dialect::Strict))
    }

    /// Whether it holds under one configuration of the compiler alone.
    pub fn is_pinned(&self) -> bool {
        self.profile.is_some()
            || !self.flags.is_empty()
            || self.stop_after.is_some()
            || !self.add_passes.is_empty()
    }

    fn entry_name(&self) -> FileName {
        self.entry.clone().unwrap_or_else(FileName::main)
    }

    fn expectations(&self) -> impl Iterator<Item = &Expect> {
        std::iter::once(&self.expect).chain(self.edits.iter().map(|edit| &edit.expect))
    }

    fn validate(&self) -> Result<(), (String, String)> {
        if self.name.trim().is_empty() || self.name.contains(char::is_control) {
            return Err((
                "the name is not one line of text".into(),
                "say the rule in a short sentence".into(),
            ));
        }
        // A case with edits may leave its first build at the default.
        let unchecked = usize::from(!self.edits.is_empty() && self.expect == Expect::default());
        self.expectations().skip(unchecked).try_for_each(Expect::validate)?;
        if let Some(name) = self.env.keys().find(|name| name.is_empty() || name.contains(['=', '\0'])) {
            return Err((format!("`{name}` cannot name a variable"), "write `env: { NAME: value }`".into()));
        }
        let entry = self.entry_name();
        check_layout(self.files.keys().chain([&entry]), &self.symlinks).map_err(|message| {
            (
                message,
                format!("`source` is `{entry}`; give every other file and link its own place in the folder"),
            )
        })
    }
}
