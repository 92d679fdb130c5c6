//! `lx.yaml`: the optional settings of a project, in its root (`mod.manifest.*`).

use std::io;
use std::num::NonZeroU8;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_syntax::{Code, Diagnostic, Dialect, Problem, Source, Span};
use lx_yaml::{Document, Mistake};
use serde::Deserialize;

use crate::{Files, Phase};

const FILE_NAME: &str = "lx.yaml";
const VERSION: u32 = 1;
const DEFAULT_GENERATOR_ROUNDS: u8 = 4;

/// What a project's `lx.yaml` says. A project without one has the default.
#[derive(Debug, Default)]
pub(crate) struct Manifest {
    /// The decoded text, for excerpts.
    pub(crate) source: Option<Arc<Source>>,
    /// A file with a mistake sets nothing.
    pub(crate) error: Option<Diagnostic>,
    pub(crate) dialect: Option<Dialect>,
    /// Each path as it is written, and where.
    pub(crate) mods: Vec<(String, Span)>,
    /// Already joined to the root.
    pub(crate) cache_dir: Option<PathBuf>,
    max_generator_rounds: Option<NonZeroU8>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, expecting = "keys and values")]
struct Keys {
    #[serde(rename = "version")]
    _version: Option<u32>,
    dialect: Option<Dialect>,
    #[serde(default, deserialize_with = "lx_yaml::texts")]
    mods: Vec<String>,
    max_generator_rounds: Option<NonZeroU8>,
    cache_dir: Option<PathBuf>,
}

impl Manifest {
    /// Reads the manifest of the project at `root`, if it has one.
    pub(crate) fn read(files: &dyn Files, root: &Path) -> Manifest {
        let name = Path::new(FILE_NAME);
        let bytes = match files.canonicalize(&root.join(name)).and_then(|path| files.read(&path)) {
            Ok(bytes) => bytes,
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Manifest::default(),
            Err(cause) => return Manifest::mistaken(Vec::new(), Mistake::unreadable(name, &cause)),
        };
        let document = match Document::decode(name, &bytes) {
            Ok(document) => document,
            Err(mistake) => return Manifest::mistaken(bytes, mistake),
        };
        match parse(&document) {
            Ok(keys) => Manifest {
                source: Some(Arc::new(Source::new(FILE_NAME, document.text()))),
                error: None,
                dialect: keys.dialect,
                mods: locate(keys.mods, document.text()),
                cache_dir: keys.cache_dir.map(|folder| root.join(folder)),
                max_generator_rounds: keys.max_generator_rounds,
            },
            Err(mistake) => Manifest::mistaken(document.text().into(), mistake),
        }
    }

    /// How many rounds of generation may add code to a module.
    pub(crate) fn max_generator_rounds(&self) -> u8 {
        self.max_generator_rounds.map_or(DEFAULT_GENERATOR_ROUNDS, NonZeroU8::get)
    }

    fn mistaken(text: Vec<u8>, mistake: Mistake) -> Manifest {
        let source = Source::new(FILE_NAME, text);
        let line = mistake.line.and_then(|line| source.line(line.try_into().ok()?));
        let mut problem = Problem::error(Code::InvalidManifest, line.unwrap_or_default(), mistake.message);
        problem.help = mistake.help;
        let error = Diagnostic::new(problem, Phase::ResolvePlan.id(), &source);
        Manifest { source: Some(Arc::new(source)), error: Some(error), ..Manifest::default() }
    }
}

fn parse(document: &Document<'_>) -> Result<Keys, Mistake> {
    document.version(VERSION)?;
    let keys: Option<Keys> = document.parse().map_err(|mistake| {
        if !mistake.message.ends_with("nonzero u8") {
            return mistake;
        }
        document
            .mistake(mistake.line, "`maxGeneratorRounds` takes a whole number from 1 to 255, without quotes")
    })?;
    let keys = keys.unwrap_or_default();
    if keys.cache_dir.as_ref().is_some_and(|folder| folder.as_os_str().is_empty()) {
        let mistake = document.mistake(document.line_of("cacheDir"), "`cacheDir` names no folder");
        return Err(mistake.with_help("name one, or remove the key"));
    }
    Ok(keys)
}

/// Finds each path in the text, since the YAML parser keeps no positions. One that is spelled with
/// escapes is placed at the path before it.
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
