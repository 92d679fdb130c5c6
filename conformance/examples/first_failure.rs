//! Runs the corpus on the reference, on one thread, and stops at the first case that does not pass.
//!
//! Mutation testing runs this once for each mutant (see `.cargo/mutants.toml`), and asks only whether any
//! case fails. So a file is read when its turn comes, and the few costly cases wait until the end.

use std::error::Error;
use std::path::PathBuf;

use lx_conformance::{Case, Corpus, Reference, Verdict};

/// A case is costly if it needs more fuel or memory than this, or has a longer source.
const CHEAP_FUEL: u64 = 5_000;
const CHEAP_MEMORY: usize = 16 << 20;
const CHEAP_SOURCE: usize = 4 << 10;

fn main() -> Result<(), Box<dyn Error>> {
    let hurried = Reference::default().with_limits(CHEAP_FUEL, CHEAP_MEMORY);
    let patient = Reference::default();
    let mut costly = Vec::new();
    for file in case_files()? {
        let corpus = Corpus::load(&[file]).map_err(|errors| errors[0].to_string())?;
        for case in corpus.cases() {
            match (source_size(case) <= CHEAP_SOURCE).then(|| hurried.judge(case)) {
                Some(Verdict::Pass) => {}
                Some(Verdict::Inconclusive(_)) | None => costly.push(case.clone()),
                Some(_) => require_pass(&patient, case)?,
            }
        }
    }
    costly.sort_by_cached_key(source_size);
    costly.iter().try_for_each(|case| require_pass(&patient, case))
}

fn require_pass(reference: &Reference, case: &Case) -> Result<(), Box<dyn Error>> {
    match reference.judge(case) {
        Verdict::Pass => Ok(()),
        _ => Err(format!("this case does not pass: {}", case.id).into()),
    }
}

/// The smallest first, so that every chapter has a turn early.
fn case_files() -> Result<Vec<PathBuf>, Box<dyn Error>> {
    let mut files = Vec::new();
    for file in lx_files::files_under(concat!(env!("CARGO_MANIFEST_DIR"), "/cases").as_ref()) {
        let file = file?;
        if file.extension().is_some_and(|extension| extension == "yaml") {
            files.push((file.metadata()?.len(), file));
        }
    }
    files.sort();
    Ok(files.into_iter().map(|(_, path)| path).collect())
}

fn source_size(case: &Case) -> usize {
    case.source.bytes().len()
}
