//! `lx.yaml`: the optional settings of a project, in its root (`mod.manifest.*`).

use std::io;
use std::num::NonZeroU8;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_syntax::{Code, Diagnostic, Dialect, MANIFEST_FILE, Problem, Source, Span};
use lx_yaml::{Document, YamlError};
use serde::Deserialize;

use crate::{Files, Phase};

const VERSION: u32 = 1;
const DEFAULT_GENERATOR_ROUNDS: u8 = 4;

/// The settings in a project's `lx.yaml`. A project without that file has the default.
#[derive(Debug, Default)]
pub(crate) struct Manifest {
    /// The decoded text of the file, which diagnostics quote.
    pub(crate) source: Option<Arc<Source>>,
    /// The error in the file, if it has one. The settings are then only those that could be salvaged.
    pub(crate) error: Option<Diagnostic>,
    pub(crate) dialect: Option<Dialect>,
    /// The path of each mod as it is written, and its span in the file.
    pub(crate) mods: Vec<(String, Span)>,
    /// The cache folder, already joined to the project root.
    pub(crate) cache_dir: Option<PathBuf>,
    max_generator_rounds: Option<NonZeroU8>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, expecting = "keys and values")]
struct ManifestFile {
    #[serde(rename = "version")]
    _version: Option<u32>,
    dialect: Option<Dialect>,
    #[serde(default, deserialize_with = "lx_yaml::deserialize_string_list")]
    mods: Vec<String>,
    max_generator_rounds: Option<NonZeroU8>,
    cache_dir: Option<PathBuf>,
}

impl Manifest {
    /// Reads the manifest of the project at `root`, if it has one.
    pub(crate) fn read(files: &dyn Files, root: &Path) -> Manifest {
        let name = Path::new(MANIFEST_FILE);
        let bytes = match files.canonicalize(&root.join(name)).and_then(|path| files.read(&path)) {
            Ok(bytes) => bytes,
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Manifest::default(),
            Err(cause) => return Manifest::invalid(Vec::new(), YamlError::unreadable(name, &cause)),
        };
        // Spec: mod.manifest.encoding
        let document = match Document::decode(name, &bytes) {
            Ok(document) => document,
            Err(error) => return Manifest::invalid(bytes, error),
        };
        match parse(&document) {
            Ok(file) => Manifest {
                source: Some(Arc::new(Source::new(MANIFEST_FILE, document.text()))),
                error: None,
                dialect: file.dialect,
                mods: locate(file.mods, document.text()),
                cache_dir: file.cache_dir.map(|folder| root.join(folder)),
                max_generator_rounds: file.max_generator_rounds,
            },
            Err(error) => {
                let exists = |path: &str| files.canonicalize(&root.join(path)).is_ok();
                let (dialect, mods) = salvage(document.text(), exists);
                Manifest { dialect, mods, ..Manifest::invalid(document.text().into(), error) }
            }
        }
    }

    /// How many rounds of generation may add code to a module.
    pub(crate) fn max_generator_rounds(&self) -> u8 {
        self.max_generator_rounds.map_or(DEFAULT_GENERATOR_ROUNDS, NonZeroU8::get)
    }

    // Spec: mod.manifest.invalid, mod.manifest.advice
    fn invalid(text: Vec<u8>, error: YamlError) -> Manifest {
        let source = Source::new(MANIFEST_FILE, text);
        let line = error.line.and_then(|line| source.line(line.try_into().ok()?));
        let mut problem = Problem::error(Code::InvalidManifest, line.unwrap_or_default(), error.message);
        problem.help = error.help;
        let diagnostic = Diagnostic::new(problem, Phase::ResolvePlan.id(), &source);
        Manifest { source: Some(Arc::new(source)), error: Some(diagnostic), ..Manifest::default() }
    }
}

fn parse(document: &Document<'_>) -> Result<ManifestFile, YamlError> {
    document.version(VERSION)?;
    let file: Option<ManifestFile> = document.parse().map_err(|error| {
        if !error.message.ends_with("nonzero u8") {
            return error;
        }
        document.error(error.line, "`maxGeneratorRounds` takes a whole number from 1 to 255, without quotes")
    })?;
    let file = file.unwrap_or_default();
    if file.cache_dir.as_ref().is_some_and(|folder| folder.as_os_str().is_empty()) {
        let error = document.error(document.line_of("cacheDir"), "`cacheDir` names no folder");
        return Err(error.with_help("name one, or remove the key"));
    }
    Ok(file)
}

/// Reads the dialect and the mods from the words of an invalid manifest. A build that keeps going uses them,
/// so that a half-typed line does not cause errors in every module.
// Spec: mod.broken.manifest
fn salvage(text: &str, exists: impl Fn(&str) -> bool) -> (Option<Dialect>, Vec<(String, Span)>) {
    let is_separator = |it: char| it.is_whitespace() || ":,[]{}\"'".contains(it);
    let lines = text.lines().filter_map(|line| line.split('#').next());
    let words: Vec<&str> =
        lines.flat_map(|line| line.split(is_separator)).filter(|it| !it.is_empty()).collect();
    let dialect = words.windows(2).find(|pair| pair[0] == "dialect").and_then(|pair| pair[1].parse().ok());
    let is_mod = |word: &&str| (word.ends_with(".lx") || word.ends_with(".lxobj")) && exists(word);
    (dialect, locate(words.into_iter().filter(is_mod).map(str::to_owned).collect(), text))
}

/// Finds the span of each mod's path by searching the text, since the YAML parser keeps no positions. A path
/// that is spelled with escapes is not found, and gets the span of the previous one.
fn locate(mods: Vec<String>, text: &str) -> Vec<(String, Span)> {
    let in_comment = |at: usize| text[..at].rsplit('\n').next().is_some_and(|line| line.contains('#'));
    let find = |word: &str, from: usize| {
        let start = text[from..].match_indices(word).map(|(at, _)| from + at).find(|&at| !in_comment(at))?;
        Some(Span { start: start as u32, end: (start + word.len()) as u32 })
    };
    let mut last = find("mods", 0).unwrap_or_default();
    let place = |path: String| {
        last = find(&path, last.end as usize).unwrap_or(last);
        (path, last)
    };
    mods.into_iter().map(place).collect()
}
