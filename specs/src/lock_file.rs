//! The lock file and the waiver file, which are kept beside the chapters and share one format.
//!
//! Both hold a version line and then one line for each clause, so that they merge well.

use std::collections::BTreeMap;
use std::fmt;

use crate::{Clause, ClauseId, Fingerprint, FormatError, FormatErrorKind, layout};

const VERSION: &str = "version 1";

/// The contents of the lock file: the fingerprint of each clause when its cases were last confirmed to match
/// it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lock(BTreeMap<ClauseId, Fingerprint>);

impl Lock {
    /// The name of the file that holds the lock, as [`Display`](fmt::Display) writes it.
    pub const FILE: &str = layout::LOCK;

    /// The fingerprint that a clause had when it was last confirmed, or `None` if it never was.
    pub fn get(&self, id: &ClauseId) -> Option<Fingerprint> {
        self.0.get(id).copied()
    }

    /// Every id that it holds.
    pub fn ids(&self) -> impl Iterator<Item = &ClauseId> {
        self.0.keys()
    }

    /// Records that the cases of a clause fit its present wording.
    pub fn confirm(&mut self, clause: &Clause) {
        self.0.insert(clause.id.clone(), clause.fingerprint);
    }

    /// Drops a clause that the specification no longer has.
    pub fn forget(&mut self, id: &ClauseId) {
        self.0.remove(id);
    }

    pub(crate) fn parse(text: &str, errors: &mut Vec<FormatError>) -> Lock {
        let hash = |hex: &str, _| u32::from_str_radix(hex, 16).ok().map(Fingerprint);
        Lock(entries(Lock::FILE, text, "hash", hash, errors))
    }
}

impl fmt::Display for Lock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "# A hash of each clause. `lxspec trace --confirm` writes this file.\n{VERSION}")?;
        self.0.iter().try_for_each(|(id, fingerprint)| writeln!(f, "{id} {fingerprint}"))
    }
}

/// An exemption from the rule that every clause has a case.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Waiver {
    /// The reason, which should name the check that stands in for a case.
    pub reason: String,
    /// Its line in [`Waiver::FILE`].
    pub line: usize,
}

impl Waiver {
    /// The name of the file that holds the waivers.
    pub const FILE: &str = layout::WAIVERS;

    pub(crate) fn parse_all(text: &str, errors: &mut Vec<FormatError>) -> BTreeMap<ClauseId, Waiver> {
        entries(
            Waiver::FILE,
            text,
            "reason",
            |reason, line| Some(Waiver { reason: reason.into(), line }),
            errors,
        )
    }
}

fn entries<T>(
    file: &str,
    text: &str,
    value_name: &'static str,
    value: impl Fn(&str, usize) -> Option<T>,
    errors: &mut Vec<FormatError>,
) -> BTreeMap<ClauseId, T> {
    let mut error = |line, kind| errors.push(FormatError { file: file.into(), line, kind });
    let mut lines =
        text.lines().map(str::trim).zip(1..).filter(|(text, _)| !text.is_empty() && !text.starts_with('#'));
    let mut entries = BTreeMap::new();
    if let Some((_, line)) = lines.next().filter(|&(first, _)| first != VERSION) {
        error(line, FormatErrorKind::UnknownVersion);
        return entries;
    }
    for (text, line) in lines {
        let entry = text
            .split_once(char::is_whitespace)
            .and_then(|(id, rest)| Some((id.parse::<ClauseId>().ok()?, value(rest.trim(), line)?)));
        match entry {
            None => error(line, FormatErrorKind::BadEntry(value_name)),
            Some((id, _)) if entries.contains_key(&id) => error(line, FormatErrorKind::RepeatedEntry(id)),
            Some((id, value)) => drop(entries.insert(id, value)),
        }
    }
    entries
}
