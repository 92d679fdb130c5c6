//! The cases that a run chooses from, and the form in which a shard hands them to the merge.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use lx_conformance::{Case, CaseId, Scope};
use serde::{Deserialize, Serialize};

use crate::{corpus, options, shard};

/// The built-in corpus unless it is left out, and then the user's own cases.
pub(crate) struct Cases {
    all: Vec<Case>,
    /// How many of them are built in.
    built_in: usize,
    /// The command-line arguments that load them.
    pub(super) args: Vec<String>,
}

/// [`Cases`] without the built-in ones. A merge reads the user's cases from here, so it needs no other file.
#[derive(Serialize, Deserialize)]
pub(super) struct StoredCases {
    has_built_in: bool,
    own: Vec<StoredCase>,
    args: Vec<String>,
}

#[derive(Serialize, Deserialize)]
struct StoredCase {
    id: CaseId,
    path: String,
    line: usize,
    written: String,
    /// A case file with this case alone. `written` is none, since it may refer to its neighbours.
    file: String,
}

impl Cases {
    /// The cases at `paths`, or without any the built-in ones, and then those at `more`.
    pub(crate) fn load(paths: &[PathBuf], more: &[PathBuf]) -> Result<Cases> {
        let first = corpus::load(paths)?;
        let built_in = if paths.is_empty() { first.cases().len() } else { 0 };
        let args = paths.iter().map(|path| path.display().to_string());
        let args = args.chain(options::path_args("--cases", more)).collect();
        Ok(Cases { all: corpus::extend(first, more)?.cases().to_vec(), built_in, args })
    }

    pub(super) fn all(&self) -> &[Case] {
        &self.all
    }

    pub(crate) fn built_in(&self) -> &[Case] {
        &self.all[..self.built_in]
    }

    pub(super) fn scope(&self) -> Scope<'_> {
        if self.built_in > 0 { Scope::All(&self.all) } else { Scope::Files(&self.all) }
    }

    /// A digest of the cases' ids and contents.
    pub(super) fn digest(&self) -> Result<String> {
        let texts = self.all.iter().map(|case| serde_json::to_vec(&(&case.id, case)));
        Ok(shard::digest(texts.collect::<Result<Vec<_>, _>>()?))
    }

    pub(super) fn store(&self) -> Result<StoredCases> {
        let store = |case: &Case| {
            let (id, path, written) =
                (case.id.clone(), case.path.display().to_string(), case.written.clone());
            Ok(StoredCase { id, path, line: case.line, written, file: case.to_yaml()? })
        };
        let own = self.all[self.built_in..].iter().map(store).collect::<Result<_>>()?;
        Ok(StoredCases { has_built_in: self.built_in > 0, own, args: self.args.clone() })
    }
}

impl StoredCases {
    pub(super) fn restore(self) -> Result<Cases> {
        let mut all = if self.has_built_in { corpus::load(&[])?.cases().to_vec() } else { Vec::new() };
        let built_in = all.len();
        for StoredCase { id, path, line, written, file } in self.own {
            let parsed = Case::parse_file(Path::new(&path), id.topic(), file.as_bytes());
            let parsed = parsed.with_context(|| format!("the shards' copy of `{id}` is damaged"))?;
            for mut case in parsed {
                (case.line, case.written) = (line, written.clone());
                all.push(case);
            }
        }
        Ok(Cases { all, built_in, args: self.args })
    }
}
