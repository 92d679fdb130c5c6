//! The target file: how to run an implementation, and how to read what it says.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use regex::{Regex, RegexBuilder};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::schema::Spellings;
use crate::yaml::{Document, pairs, unique};
use crate::{Dialect, Feature, Flag, Mistake};

const VERSION: u32 = 1;

/// How to run an implementation of Lx. Each command is a list of arguments for `program`; no shell reads it.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct TargetFile {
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
    /// Prints a JSON observation of `{file}`.
    pub(super) inspect: Option<Vec<Argument>>,
    /// The ways to run a program, which must all agree. The first is the usual one.
    #[serde(default, deserialize_with = "pairs")]
    #[schemars(with = "BTreeMap<String, ProfileEntry>")]
    pub(super) profiles: Vec<(String, ProfileEntry)>,
    /// The dialects that it offers, each with the options that select it. The first is the usual one.
    #[serde(default, deserialize_with = "pairs")]
    #[schemars(with = "BTreeMap<Spellings<Dialect>, Vec<Argument>>")]
    pub(super) dialects: Vec<(Dialect, Vec<Argument>)>,
    /// The flags of a case that it offers, each with its options.
    #[serde(default, deserialize_with = "unique")]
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
    /// Regular expressions that read its standard error.
    #[serde(default)]
    pub(super) patterns: Patterns,
    /// Environment variables to set.
    #[serde(default, deserialize_with = "unique")]
    pub(super) env: BTreeMap<String, String>,
    /// The seconds that one process may take.
    #[serde(default = "default_timeout")]
    pub(super) timeout: f64,
    /// The MiB of memory that one process may take, on Linux. 0 sets no limit, as sanitizers need.
    #[serde(default = "number::<2048>")]
    pub(super) memory_mb: u32,
    /// The MiB that one process may write to each stream.
    #[serde(default = "number::<16>")]
    pub(super) output_mb: u32,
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

/// Regular expressions for standard error, in which `^` and `$` match at each line.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, expecting = "`diagnostic`, `frame`, `error_code` and `crash`")]
pub(super) struct Patterns {
    /// Matches each compile error, with the group `line` and any of `file`, `col` and `code`.
    pub(super) diagnostic: Option<Pattern>,
    /// Matches each frame of a runtime error, innermost first, with the group `line` and perhaps `file`.
    pub(super) frame: Option<Pattern>,
    /// Matches a runtime error's code, as the group `code`.
    pub(super) error_code: Option<Pattern>,
    /// Matches when the implementation itself failed, unless its group `file` names a file of the program.
    pub(super) crash: Option<Pattern>,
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

spelled! {
    /// What an argument may name between braces.
    pub(super) enum Slot {
        /// The entry file.
        File = "file",
        /// The path of the object.
        Object = "object",
        /// The options of the profile, the dialect and the flags, as separate arguments.
        Options = "options",
        /// The pass to stop after.
        Pass = "pass",
        /// The folder of the target file.
        Here = "here",
    }
}

/// One argument, in which `{file}`, `{object}`, `{options}`, `{pass}` and `{here}` are filled in.
#[derive(Clone, Debug, JsonSchema)]
pub(super) struct Argument(String);

impl Argument {
    /// Each stretch of plain text, and the word between braces that follows it.
    fn words(text: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
        text.split_inclusive('}').map(|piece| {
            let split = piece.strip_suffix('}').and_then(|piece| piece.rsplit_once('{'));
            let is_word =
                |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphabetic());
            // `${name}` is for a shell that the target file starts itself.
            let slot = split.filter(|(before, word)| is_word(word) && !before.ends_with('$'));
            slot.map_or((piece, None), |(before, word)| (before, Some(word)))
        })
    }

    /// Each stretch of plain text, and the slot that follows it.
    pub(super) fn pieces(&self) -> impl Iterator<Item = (&str, Option<Slot>)> {
        Argument::words(&self.0).map(|(text, word)| (text, word.and_then(|word| word.parse().ok())))
    }
}

impl FromStr for Argument {
    type Err = String;

    fn from_str(text: &str) -> Result<Argument, String> {
        for word in Argument::words(text).filter_map(|(_, word)| word) {
            let slot: Slot = word.parse().map_err(|unknown| format!("in `{text}`, {unknown}"))?;
            if slot == Slot::Options && text != "{options}" {
                return Err(
                    "`{options}` stands for several arguments, so it must be an argument by itself".into()
                );
            }
        }
        Ok(Argument(text.to_owned()))
    }
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

stored_as_text!(Argument);

/// Whether a command has a slot.
pub(super) fn uses(command: &[Argument], slot: Slot) -> bool {
    command.iter().flat_map(Argument::pieces).any(|(_, used)| used == Some(slot))
}

impl TargetFile {
    pub(super) fn parse(document: &Document<'_>) -> Result<TargetFile, Mistake> {
        let mut file: TargetFile = document.parse_versioned(VERSION)?;
        if file.profiles.is_empty() {
            file.profiles.push(("default".to_owned(), ProfileEntry::default()));
        }
        if file.dialects.is_empty() {
            file.dialects.push((Dialect::Strict, Vec::new()));
        }
        match file.flaw() {
            Some((key, message, help)) => {
                Err(document.mistake(document.line_of(key), message).with_help(help))
            }
            None => Ok(file),
        }
    }

    /// The key at fault, what is wrong, and what to do.
    fn flaw(&self) -> Option<(&'static str, String, &'static str)> {
        let named = [("name", &self.name), ("program", &self.program)];
        if let Some((key, _)) = named.into_iter().find(|(_, value)| value.trim().is_empty()) {
            return Some((key, format!("`{key}` is empty"), "give it a value"));
        }
        let options = self.profiles.iter().map(|(_, profile)| &profile.options);
        let mut options = options
            .chain(self.dialects.iter().map(|(_, it)| it))
            .chain(self.flags.values())
            .chain(&self.stop_after);
        let has_options = options.any(|options| !options.is_empty());
        let own_runs = self.profiles.iter().filter_map(|(_, profile)| profile.run.as_ref());
        let runs = own_runs.chain([&self.run]).map(|run| ("run", run));
        let others = [("compile", &self.compile), ("inspect", &self.inspect)];
        for (key, command) in runs.chain(others.into_iter().filter_map(|(key, it)| Some((key, it.as_ref()?))))
        {
            let runs_object = key == "run" && uses(command, Slot::Object);
            if runs_object && self.compile.is_none() {
                return Some((
                    key,
                    "`run` names `{object}`, which nothing makes".into(),
                    "add a `compile` command",
                ));
            } else if !runs_object && !uses(command, Slot::File) {
                return Some((
                    key,
                    format!("`{key}` does not name the program"),
                    "add the argument \"{file}\"",
                ));
            } else if key == "compile" && !uses(command, Slot::Object) {
                return Some((
                    key,
                    "`compile` does not name its output".into(),
                    "add the argument \"{object}\"",
                ));
            } else if has_options && !runs_object && !uses(command, Slot::Options) {
                return Some((
                    key,
                    format!("`{key}` has no place for options"),
                    "add the argument \"{options}\"",
                ));
            }
        }
        let Patterns { diagnostic, frame, error_code, .. } = &self.patterns;
        for (key, pattern, group) in
            [("diagnostic", diagnostic, "line"), ("frame", frame, "line"), ("error_code", error_code, "code")]
        {
            if pattern.as_ref().is_some_and(|pattern| !pattern.has_group(group)) {
                return Some((
                    key,
                    format!("the pattern has no group `{group}`"),
                    r"name a group like `(?<line>\d+)`",
                ));
            }
        }
        if let Some(feature) = self.features.iter().find(|feature| !feature.is_optional()) {
            let help =
                "`features` lists optional features; list what is missing from the language under `lacks`";
            return Some(("features", format!("`{feature}` is part of the language"), help));
        }
        let ExitCodes { compile_error, runtime_error } = self.exit;
        if compile_error == runtime_error || compile_error == 0 || runtime_error == 0 {
            let help = "the two kinds of error need different codes, and neither can be 0";
            return Some(("exit", "the exit codes do not tell the outcomes apart".into(), help));
        }
        if !(0.001..=86_400.0).contains(&self.timeout) {
            return Some((
                "timeout",
                "the timeout is out of range".into(),
                "give seconds, from 0.001 to 86400",
            ));
        }
        (self.output_mb == 0).then(|| ("output_mb", "there is no room for output".into(), "give at least 1"))
    }
}
