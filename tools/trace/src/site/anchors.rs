//! The HTML ids that links in the page point to. A clause's anchor is its own id.

use std::collections::{HashMap, HashSet};

use lx_specs::Chapter;

use crate::{CaseEvidence, Evidence, FaultEvidence};

/// The anchors of the cases. They are unique even if two names differ only in punctuation.
pub(super) struct Anchors<'a>(HashMap<&'a str, String>);

impl<'a> Anchors<'a> {
    pub(super) fn new(evidence: &'a Evidence) -> Anchors<'a> {
        let mut taken = HashSet::new();
        let anchor = |case: &'a CaseEvidence| {
            let mut anchor = format!("case:{}", slug(&case.id.replace(['/', ':'], " ")).replace("--", "-"));
            while !taken.insert(anchor.clone()) {
                anchor.push('_');
            }
            (case.id.as_str(), anchor)
        };
        Anchors(evidence.cases.iter().map(anchor).collect())
    }

    pub(super) fn case(&self, id: &str) -> &str {
        self.0.get(id).map_or("cases", String::as_str)
    }
}

pub(super) fn chapter(chapter: &Chapter) -> String {
    format!("chapter:{}", chapter.name)
}

/// The anchor of a heading, from the fragment that Markdown viewers give it.
pub(super) fn heading(of: &Chapter, fragment: &str) -> String {
    format!("{}:{fragment}", chapter(of))
}

pub(super) fn case_file(file: &str) -> String {
    format!("file:{}", file.replace(char::is_whitespace, "_"))
}

/// The anchor of the cause at this index, which counts from the worst.
pub(super) fn cause(index: usize) -> String {
    format!("cause:{}", index + 1)
}

pub(super) fn fault(fault: &FaultEvidence) -> String {
    format!("fault:{}", slug(&fault.name))
}

/// Converts a heading to a URL fragment, as Markdown viewers do.
pub(super) fn slug(text: &str) -> String {
    let kept = text.chars().filter(|c| c.is_alphanumeric() || " -_".contains(*c));
    kept.flat_map(char::to_lowercase).map(|c| if c == ' ' { '-' } else { c }).collect()
}
