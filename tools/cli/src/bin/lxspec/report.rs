//! `lxspec report`: web pages from saved results, with nothing run again.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use lx_trace::Results;

use crate::exit_status::ExitStatus;
use crate::{corpus, html};

/// Show a saved result as a web page, or several side by side
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec test --lx out/lx --json-file new.json             Save a result
  lxspec report new.json --html report                     Its causes, clauses and cases
  lxspec report old.json new.json --html report            Two results side by side
  lxspec report v1=old.json main=new.json --html report    The same, with names for the columns")]
pub(crate) struct Args {
    /// What `test --json` or `gate --json` wrote, with a name for it if you like
    #[arg(value_name = "[NAME=]FILE", required = true, value_hint = clap::ValueHint::FilePath)]
    results: Vec<PathBuf>,
    /// Write the report as DIR/index.html, and with several results that of each as DIR/result-N.html
    #[arg(long, value_name = "DIR")]
    html: PathBuf,
    /// Your own case files, or folders of them, whose text the report is to show; may be repeated
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let sources: Vec<_> = args.results.iter().map(|argument| split_name(argument)).collect();
    let mut runs: Vec<Results> = sources.iter().map(|(_, path)| read(path)).collect::<Result<_>>()?;
    let names = names(&sources, &runs)?;
    runs.iter_mut().zip(names).for_each(|(run, name)| run.rename(name));
    let own = (!args.cases.is_empty()).then(|| corpus::load(&args.cases)).transpose()?;
    let cases: Vec<_> = own.iter().flat_map(|corpus| corpus.cases()).collect();
    html::write_results(&runs, &cases, &args.html)?;
    Ok(ExitStatus::Success)
}

/// Splits `NAME=FILE`, unless the whole argument is the path of a file.
fn split_name(argument: &Path) -> (Option<&str>, &Path) {
    match argument.to_str().and_then(|text| text.split_once('=')) {
        Some((name, file)) if !name.is_empty() && !argument.exists() => (Some(name), Path::new(file)),
        _ => (None, argument),
    }
}

fn read(path: &Path) -> Result<Results> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    serde_json::from_slice(&bytes)
        .and_then(|document| Results::from_json(&document))
        .with_context(|| format!("{} is not a result of `test --json` or `gate --json`", path.display()))
}

/// The name of each result: the given one, or else the first of its subject, its file's stem and its path
/// that no other result has.
fn names(sources: &[(Option<&str>, &Path)], runs: &[Results]) -> Result<Vec<String>> {
    let choices = |(&(name, path), run): (&(Option<&str>, &Path), &Results)| match name {
        Some(name) => vec![name.to_owned()],
        None => {
            let stem = path.file_stem().unwrap_or_default();
            vec![run.name().to_owned(), stem.display().to_string(), path.display().to_string()]
        }
    };
    let choices: Vec<Vec<String>> = sources.iter().zip(runs).map(choices).collect();
    let is_unique = |name: &&String| choices.iter().filter(|other| other.contains(name)).count() == 1;
    let chosen = choices.iter().filter_map(|own| own.iter().find(is_unique).or(own.last()));
    let (names, mut seen) = (Vec::from_iter(chosen.cloned()), HashSet::new());
    if let Some(name) = names.iter().find(|&name| !seen.insert(name)) {
        bail!("two results have the name `{name}`\n  help: tell them apart with NAME=FILE");
    }
    Ok(names)
}
