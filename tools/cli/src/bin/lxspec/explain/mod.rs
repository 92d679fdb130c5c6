//! `lxspec explain`: shows what an id stands for, from the specification and the corpus that are built in.

mod export;
mod pages;

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Result, bail};
use lx_conformance::{Case, Interrupt};
use lx_specs::{Clause, Spec};
use lx_syntax::Code;

use self::pages::Pages;
use crate::exit_status::ExitStatus;
use crate::options::TargetOptions;
use crate::{corpus, output};

/// The most ids that are suggested for an unknown one.
const MOST_SUGGESTIONS: usize = 8;

/// Show a clause, a prefix of clauses, an error code or a case
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec explain scope.hoist.group                  A clause, its basis, its cases and the reference's code
  lxspec explain scope.hoist                        The clauses under a prefix
  lxspec explain own-initializer                    An error code, with an example
  lxspec explain 'FILE::NAME' --lx out/lx --out bug    A case's files, and the commands that run them")]
pub(crate) struct Args {
    /// A clause, a prefix of clauses, an error code, a case, or the part of a case's id before `::`
    #[arg(value_name = "ID")]
    id: String,
    /// Your own case files, or folders of them, to look in beside the corpus; may be repeated
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
    /// Write the case's files into this new or empty folder, and print the commands that run them
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    target: TargetOptions,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let target = args.target.load(&Interrupt::default())?;
    let (spec, corpus) = (Spec::embedded(), corpus::extend(corpus::load(&[])?, &args.cases)?);
    let (id, pages) = (args.id.as_str(), Pages { spec: &spec, cases: corpus.cases() });
    let case = pages.cases.iter().find(|case| case.id.as_str() == id);

    // One word can have several meanings: `system` is a runtime error and a prefix of clauses.
    let clause = spec.clause(id);
    let is_below = |it: &&Clause| it.id.is_under(id) && it.id.as_str() != id;
    let below: Vec<&Clause> = spec.clauses().filter(is_below).collect();
    let in_file: Vec<&Case> = pages.cases.iter().filter(|case| case.id.topic() == id).collect();
    let found = [
        case.map(|case| pages.case(case).to_string()),
        codes(pages.cases).contains(id).then(|| pages.code(id).to_string()),
        clause.map(|clause| pages.clause(clause).to_string()),
        (!below.is_empty()).then(|| pages.prefix(id, &below).to_string()),
        (!in_file.is_empty()).then(|| pages::case_list(&in_file).to_string()),
    ];
    let found: Vec<String> = found.into_iter().flatten().collect();
    if found.is_empty() {
        bail!("no clause, error code or case has the id `{id}`{}", suggestions(id, pages));
    }
    let commands = match (&args.out, case) {
        (Some(folder), Some(case)) => export::write(case, folder, target.as_ref())?,
        (Some(_), None) => bail!("--out writes the files of a case, and `{id}` is not the id of one"),
        (None, _) => String::new(),
    };
    output::print(found.join("\n") + &commands)?;
    Ok(ExitStatus::Success)
}

/// The codes of the compiler's diagnostics, and of the runtime errors that cases expect.
fn codes(cases: &[Case]) -> BTreeSet<String> {
    let of_compiler = Code::ALL.iter().map(|code| code.name().to_owned());
    of_compiler.chain(cases.iter().flat_map(pages::expected_codes)).collect()
}

/// Lines of help with the ids that contain `text`, or else with the one that it may be a misspelling of.
fn suggestions(text: &str, Pages { spec, cases }: Pages<'_>) -> String {
    let codes = codes(cases);
    let clauses = || spec.clauses().map(|clause| clause.id.as_str());
    let prefixes = clauses().flat_map(|id| id.match_indices('.').map(|(end, _)| &id[..end]));
    let topics = cases.iter().map(|case| case.id.topic());
    let groups: BTreeSet<&str> = prefixes.chain(topics).collect();
    let ids =
        || clauses().chain(codes.iter().map(String::as_str)).chain(cases.iter().map(|case| case.id.as_str()));
    let containing: Vec<&str> = ids().filter(|id| id.contains(text)).collect();
    match containing[..] {
        [] => lx_yaml::closest(text, ids().chain(groups))
            .map(|id| format!("\n  help: did you mean `{id}`?"))
            .unwrap_or_default(),
        [id] => format!("\n  help: did you mean `{id}`?"),
        _ => {
            let shown = containing[..containing.len().min(MOST_SUGGESTIONS)].join("\n    ");
            let more = if containing.len() > MOST_SUGGESTIONS { "\n    ..." } else { "" };
            format!("\n  help: {} ids contain it:\n    {shown}{more}", containing.len())
        }
    }
}
