//! The whole specification: its chapters, their index, the lock and the waivers.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::{Chapter, Clause, ClauseId, FormatError, FormatErrorKind, Lock, Waiver, layout};

/// A specification, embedded or read from a folder.
#[derive(Clone, Debug, Default)]
pub struct Spec {
    chapters: Vec<Chapter>,
    /// The chapter of each clause, and its place there.
    index: BTreeMap<ClauseId, (usize, usize)>,
    lock: Lock,
    waivers: BTreeMap<ClauseId, Waiver>,
    errors: Vec<FormatError>,
}

/// A folder that holds no readable specification.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The folder, or a file in it, could not be read.
    #[error("cannot read {}: {cause}", path.display())]
    Io {
        /// The folder or the file.
        path: PathBuf,
        /// The underlying I/O error.
        cause: io::Error,
    },
    /// No file in the folder is named like a chapter.
    #[error("{} holds no chapter (a file named like `01-lexical.md`)", .0.display())]
    NoChapters(PathBuf),
}

impl Spec {
    /// The specification that this crate was built with.
    pub fn embedded() -> Spec {
        Spec::from_files(include!(concat!(env!("OUT_DIR"), "/files.rs")))
    }

    /// The specification in a folder that is laid out like this crate's.
    pub fn read(folder: &Path) -> Result<Spec, ReadError> {
        let mut files = Vec::new();
        for (name, path) in
            layout::files(folder).map_err(|cause| ReadError::Io { path: folder.into(), cause })?
        {
            files.push((name, fs::read_to_string(&path).map_err(|cause| ReadError::Io { path, cause })?));
        }
        let spec = Spec::from_files(files.iter().map(|(name, text)| (name.as_str(), text.as_str())));
        if spec.chapters.is_empty() { Err(ReadError::NoChapters(folder.into())) } else { Ok(spec) }
    }

    /// The specification in the given names and texts of files, chapters in their order.
    pub fn from_files<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Spec {
        let mut spec = Spec::default();
        for (file, text) in files {
            let text = text.strip_prefix('\u{feff}').unwrap_or(text);
            if let Some((number, name)) = layout::chapter_name(file) {
                let chapter = Chapter::parse(file, number, name, text, &mut spec.errors);
                spec.add(chapter);
            } else if file == Lock::FILE {
                spec.lock = Lock::parse(text, &mut spec.errors);
            } else if file == Waiver::FILE {
                spec.waivers = Waiver::parse_all(text, &mut spec.errors);
            }
        }
        spec
    }

    /// The chapters, in order.
    pub fn chapters(&self) -> &[Chapter] {
        &self.chapters
    }

    /// Every clause, in the order of the text. Ids are unique: a clause that repeats one is left out and
    /// reported as a format error.
    pub fn clauses(&self) -> impl Iterator<Item = &Clause> {
        self.chapters.iter().flat_map(|chapter| &chapter.clauses)
    }

    /// The clause with an id.
    pub fn clause(&self, id: &str) -> Option<&Clause> {
        self.index.get(id).map(|&(chapter, place)| &self.chapters[chapter].clauses[place])
    }

    /// The chapter that holds the clause with an id.
    pub fn chapter_of(&self, id: &str) -> Option<&Chapter> {
        self.index.get(id).map(|&(chapter, _)| &self.chapters[chapter])
    }

    /// The lock file, which has the fingerprint of each clause when it was last confirmed.
    pub fn lock(&self) -> &Lock {
        &self.lock
    }

    /// The clauses that are excused from having a case.
    pub fn waivers(&self) -> &BTreeMap<ClauseId, Waiver> {
        &self.waivers
    }

    /// All format errors, file by file.
    pub fn format_errors(&self) -> &[FormatError] {
        &self.errors
    }

    fn add(&mut self, mut chapter: Chapter) {
        let (number, clauses) = (self.chapters.len(), std::mem::take(&mut chapter.clauses));
        self.chapters.push(chapter);
        for clause in clauses {
            if let Some(first) = self.clause(clause.id.as_str()) {
                let kind = FormatErrorKind::DuplicateId {
                    id: clause.id,
                    file: first.file.clone(),
                    line: first.line,
                };
                self.errors.push(FormatError { file: clause.file, line: clause.line, kind });
            } else {
                let siblings = &mut self.chapters[number].clauses;
                self.index.insert(clause.id.clone(), (number, siblings.len()));
                siblings.push(clause);
            }
        }
    }
}
