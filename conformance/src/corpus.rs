//! Sets of cases: the corpus that is built in, and files on disk.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use lx_files::yaml_files_under;
use rayon::prelude::*;

use crate::{Case, YamlError};

/// Each file under `cases/`, by its path in this crate.
const EMBEDDED: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/corpus.rs"));

/// Cases in a stable order: by file, then as they are written.
#[derive(Clone, Debug, Default)]
pub struct Corpus {
    cases: Vec<Case>,
}

impl Corpus {
    /// The conformance corpus, as it was when this crate was built.
    pub fn embedded() -> Result<Corpus, Vec<YamlError>> {
        let parse = |(name, bytes): &(&str, &[u8])| {
            let path = Path::new("conformance").join(name);
            Case::parse_file(&path, &topic(&path, Path::new("")), bytes)
        };
        Corpus::join(EMBEDDED.par_iter().map(parse).collect())
    }

    /// The cases of these files, and of every `.yaml` and `.yml` file under these folders.
    pub fn load(paths: &[impl AsRef<Path>]) -> Result<Corpus, Vec<YamlError>> {
        let files: Vec<_> = paths.iter().flat_map(|path| case_files(path.as_ref())).collect();
        let parse = |file: Result<(PathBuf, String), YamlError>| {
            let (path, topic) = file?;
            let bytes = fs::read(&path).map_err(|cause| YamlError::unreadable(&path, &cause))?;
            Case::parse_file(&path, &topic, &bytes)
        };
        Corpus::join(files.into_par_iter().map(parse).collect())
    }

    /// The cases.
    pub fn cases(&self) -> &[Case] {
        &self.cases
    }

    /// These cases and then those of `other`, unless two have one id.
    pub fn with(self, other: Corpus) -> Result<Corpus, Vec<YamlError>> {
        Corpus::join(vec![Ok(self.cases), Ok(other.cases)])
    }

    fn join(files: Vec<Result<Vec<Case>, YamlError>>) -> Result<Corpus, Vec<YamlError>> {
        let mut errors: Vec<YamlError> =
            files.iter().filter_map(|file| file.as_ref().err().cloned()).collect();
        let (mut cases, mut places) = (Vec::<Case>::new(), HashMap::new());
        for case in files.into_iter().flatten().flatten() {
            let first = *places.entry(case.id.clone()).or_insert(cases.len());
            match cases.get(first) {
                None => cases.push(case),
                // A file that is named twice, or both itself and by its folder, counts once.
                Some(twin) if fs::canonicalize(&twin.path).ok() == fs::canonicalize(&case.path).ok() => {}
                Some(twin) => {
                    let message =
                        format!("the id `{}` is also that of a case in {}", case.id, twin.path.display());
                    let help = "name a folder that holds both files, or rename one";
                    errors.push(YamlError::new(&case.path, Some(case.line), message).with_help(help));
                }
            }
        }
        if errors.is_empty() { Ok(Corpus { cases }) } else { Err(errors) }
    }
}

/// The case files at `path`, each with its topic.
fn case_files(path: &Path) -> Vec<Result<(PathBuf, String), YamlError>> {
    let base = if path.is_dir() { path } else { path.parent().unwrap_or(path) };
    let files = yaml_files_under(path).into_iter();
    files.map(|file| file.map(|file| (file.clone(), topic(&file, base)))).collect()
}

/// The start of a file's ids: its path from the nearest folder named `cases`, or else from `base`. So a case
/// of the corpus has one id, however its file is reached.
fn topic(file: &Path, base: &Path) -> String {
    let base = file.ancestors().skip(1).find(|folder| folder.ends_with("cases")).unwrap_or(base);
    file.strip_prefix(base).unwrap_or(file).with_extension("").to_string_lossy().into_owned()
}
