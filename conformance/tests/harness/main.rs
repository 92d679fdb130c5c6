//! The harness itself: its file formats, its verdicts, and how it treats processes.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

mod baselines;
mod basis;
mod case_files;
mod causes;
mod engines;
mod errors;
mod faults;
mod features;
mod pipelines;
mod probe;
mod processes;
mod progress;
mod reference;
mod servers;
mod targets;
mod upgrades;
mod yaml;

use std::path::Path;

use lx_conformance::{Case, YamlError};

fn parse(bytes: impl AsRef<[u8]>) -> Result<Vec<Case>, YamlError> {
    Case::parse_file(Path::new("t.yaml"), "t", bytes.as_ref())
}

/// The case with these keys, which are written as in a flow mapping.
#[track_caller]
fn case(keys: &str) -> Case {
    parse(format!("- {{ name: a, {keys} }}")).unwrap_or_else(|error| panic!("{error}")).remove(0)
}

#[track_caller]
fn assert_has(text: impl ToString, parts: &[&str]) {
    let text = text.to_string();
    parts.iter().for_each(|part| assert!(text.contains(part), "{part:?} is not in:\n{text}"));
}
