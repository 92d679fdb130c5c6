//! The target file: how to run an implementation, and how to read what it says.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use lx_case::spelling::Spellings;
use lx_case::{Dialect, Feature, Flag, stored_as_text};
use lx_yaml::{deserialize_pairs, deserialize_unique_map};
use regex::{Regex, RegexBuilder};
use schemars::JsonSchema;
use serde::Deserialize;
use strum::{IntoStaticStr, VariantArray};

use super::argument::Argument;

pub(super) const VERSION: u32 = 1;

/// How to run an implementation of Lx. Each command is a list of arguments for `program`; no shell reads it.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct TargetFile {
    /// The version of this format: 1.
    #[serde(rename = "version")]
    #[schemars(range(min = VERSION, max = VERSION))]
    _version: u32,
    /// What reports call the implementation.
    pub(super) name: String,
    /// The executable: a name to find on `PATH`, or a path from this file's folder.
    pub(super) program: String,
    /// Runs `{file}`, or runs `{object}` after `compile`. The program's own arguments are appended.
    pub(super) run: Vec<Argument>,
    /// Compiles `{file}` to `{object}`.
    pub(super) compile: Option<Vec<Argument>>,
    /// Runs the `{object}` that `compile` wrote, as one more engine.
    pub(super) run_object: Option<Vec<Argument>>,
    /// Checks `{file}` without running it. It must reject the same programs as `run`, at the same positions.
    pub(super) check: Option<Vec<Argument>>,
    /// Lists the passes that `{file}` goes through if it is valid. The pattern `pass` reads them.
    pub(super) plan: Option<Vec<Argument>>,
    /// Stops after `{pass}`, and prints the tree of `{file}`. The pattern `node` reads it.
    pub(super) ast: Option<Vec<Argument>>,
    /// Prints a JSON observation of `{file}`.
    pub(super) inspect: Option<Vec<Argument>>,
    /// Starts a language server on standard input and output, which answers the cases' questions to an
    /// editor.
    pub(super) lsp: Option<Vec<Argument>>,
    /// The commands that some builds lack. Each is tried at the start, and left out if it does not work.
    #[serde(default)]
    pub(super) if_available: Vec<CommandKey>,
    /// The ways to run a program, which must all agree. The first is the usual one.
    #[serde(default, deserialize_with = "deserialize_pairs")]
    #[schemars(with = "BTreeMap<String, ProfileEntry>")]
    pub(super) profiles: Vec<(String, ProfileEntry)>,
    /// The passes that can be switched off, in the order in which they run, each with the options that do so.
    #[serde(default, deserialize_with = "deserialize_pairs")]
    #[schemars(with = "BTreeMap<String, Vec<Argument>>")]
    pub(super) optional_passes: Vec<(String, Vec<Argument>)>,
    /// The dialects that it offers, each with the options that select it. The first is the usual one.
    #[serde(default, deserialize_with = "deserialize_pairs")]
    #[schemars(with = "BTreeMap<Spellings<Dialect>, Vec<Argument>>")]
    pub(super) dialects: Vec<(Dialect, Vec<Argument>)>,
    /// The flags of a case that it offers, each with its options.
    #[serde(default, deserialize_with = "deserialize_unique_map")]
    pub(super) flags: BTreeMap<Flag, Vec<Argument>>,
    /// The options that stop the compiler after `{pass}`.
    pub(super) stop_after: Option<Vec<Argument>>,
    /// The optional features that it claims.
    #[serde(default)]
    pub(super) features: Vec<Feature>,
    /// The parts of the language that it does not have yet.
    #[serde(default)]
    pub(super) lacks: Vec<Feature>,
    /// Its exit codes.
    #[serde(default)]
    pub(super) exit: ExitCodes,
    /// Regular expressions that read its output.
    #[serde(default)]
    pub(super) patterns: Patterns,
    /// Environment variables to set.
    #[serde(default, deserialize_with = "deserialize_unique_map")]
    pub(super) env: BTreeMap<String, String>,
    /// The seconds that one process may take.
    #[serde(default = "default_timeout")]
    pub(super) timeout: f64,
    /// The seconds that one process may take on a program of up to 1,000 bytes that needs up to 1,000 calls
    /// and loop iterations. A short limit makes hangs cheap.
    pub(super) trivial_timeout: Option<f64>,
    /// The MiB of memory that one process may take, on Linux. 0 sets no limit, as sanitizers need.
    #[serde(default = "number::<2048>")]
    pub(super) memory_mb: u32,
    /// The MiB that one process may write to each stream.
    #[serde(default = "number::<16>")]
    pub(super) output_mb: u32,
}

/// A command that a target need not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema, IntoStaticStr, VariantArray)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub(super) enum CommandKey {
    Compile,
    RunObject,
    Check,
    Plan,
    Ast,
    Inspect,
    Lsp,
}

impl CommandKey {
    pub(super) fn name(self) -> &'static str {
        self.into()
    }
}

impl TargetFile {
    /// The options for a flag of a case: its own, or else those that switch off the pass that it names.
    pub(super) fn options_for(&self, flag: Flag) -> Option<&Vec<Argument>> {
        let pass = self.optional_passes.iter().find(|(name, _)| Some(name.as_str()) == flag.disabled_pass());
        self.flags.get(&flag).or(pass.map(|(_, options)| options))
    }

    pub(super) fn command(&self, key: CommandKey) -> Option<&[Argument]> {
        match key {
            CommandKey::Compile => self.compile.as_deref(),
            CommandKey::RunObject => self.run_object.as_deref(),
            CommandKey::Check => self.check.as_deref(),
            CommandKey::Plan => self.plan.as_deref(),
            CommandKey::Ast => self.ast.as_deref(),
            CommandKey::Inspect => self.inspect.as_deref(),
            CommandKey::Lsp => self.lsp.as_deref(),
        }
    }
}

fn default_timeout() -> f64 {
    10.0
}

fn number<const N: u32>() -> u32 {
    N
}

/// One way to run a program.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "`{ options: [...] }`")]
pub(super) struct ProfileEntry {
    /// What it adds to `{options}`.
    pub(super) options: Vec<Argument>,
    /// Its own command, in place of the target's `run`.
    pub(super) run: Option<Vec<Argument>>,
}

/// The exit codes of the two kinds of error.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "`{ compile_error, runtime_error }`")]
pub(super) struct ExitCodes {
    /// That of a rejection.
    pub(super) compile_error: u8,
    /// That of an error that nothing caught.
    pub(super) runtime_error: u8,
}

impl Default for ExitCodes {
    fn default() -> ExitCodes {
        ExitCodes { compile_error: 65, runtime_error: 70 }
    }
}

/// Regular expressions for its output, in which `^` and `$` match at each line.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(
    default,
    deny_unknown_fields,
    expecting = "`diagnostic`, `warning`, `frame`, `error_code`, `crash`, `pass` and `node`"
)]
pub(super) struct Patterns {
    /// Matches each compile error, with the group `line` and any of `file`, `col` and `code`.
    pub(super) diagnostic: Option<Pattern>,
    /// Matches the text of warnings, in which `diagnostic` is then not looked for.
    pub(super) warning: Option<Pattern>,
    /// Matches each frame of a runtime error, innermost first, with the group `line` and perhaps `file`.
    pub(super) frame: Option<Pattern>,
    /// Matches a runtime error's code, as the group `code`.
    pub(super) error_code: Option<Pattern>,
    /// Matches when the implementation itself failed, unless its group `file` names a file of the program.
    pub(super) crash: Option<Pattern>,
    /// Matches each pass in the standard output of `plan`, as the group `pass`.
    pub(super) pass: Option<Pattern>,
    /// Matches each node in the standard output of `ast`, with the groups `id` and `line`, and any of `col`,
    /// `name`, `origin`, `local`, `upvalue`, `builtin`, `undefined`, `slot` and `declaration`.
    pub(super) node: Option<Pattern>,
}

/// A regular expression.
#[derive(Clone, Debug, JsonSchema)]
pub(super) struct Pattern(#[schemars(with = "String")] pub(super) Regex);

impl Pattern {
    pub(super) fn has_group(&self, name: &str) -> bool {
        self.0.capture_names().flatten().any(|group| group == name)
    }
}

impl FromStr for Pattern {
    type Err = regex::Error;

    fn from_str(text: &str) -> Result<Pattern, regex::Error> {
        RegexBuilder::new(text).multi_line(true).crlf(true).build().map(Pattern)
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

stored_as_text!(Pattern);
