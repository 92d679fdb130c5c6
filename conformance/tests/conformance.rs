//! The corpus on the reference: one test for each case file, read from disk.

use std::path::Path;
use std::sync::LazyLock;
use std::time::Duration;

use lx_conformance::{CaseResult, Corpus, Reference, Verdict};

static REFERENCE: LazyLock<Reference> = LazyLock::new(Reference::default);

/// On the reference nothing is unsupported, and a case that is inconclusive checks nothing. So all must pass.
fn every_case_passes(path: &Path) -> datatest_stable::Result<()> {
    let corpus = Corpus::load(&[path]).map_err(|errors| TestFailure(errors[0].to_string()))?;
    let from_root = Path::new("conformance").join(path);
    let command = ["lxspec", "test", &from_root.to_string_lossy()].map(String::from);
    let mut failures =
        if corpus.cases().is_empty() { "the file has no case".to_owned() } else { String::new() };
    for case in corpus.cases() {
        let verdict = REFERENCE.judge(case);
        if verdict != Verdict::Pass {
            let mut case = case.clone();
            case.path = from_root.clone();
            failures +=
                &format!("\n{}", CaseResult { case: &case, verdict, time: Duration::ZERO }.text(&command));
        }
    }
    if failures.is_empty() { Ok(()) } else { Err(TestFailure(failures).into()) }
}

/// The runner prints an error's `Debug` form, which for a string would escape the diff.
#[derive(thiserror::Error)]
#[error("{0}")]
struct TestFailure(String);

impl std::fmt::Debug for TestFailure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

datatest_stable::harness! {
    { test = every_case_passes, root = "cases", pattern = r"\.yaml$" },
}
