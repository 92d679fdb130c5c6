//! `lxspec trace`: which cases test each clause, and whether they can fail.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use lx_conformance::faults::Fault;
use lx_conformance::{Case, Interrupt, Report, Scope, faults};
use lx_specs::{ClauseId, Lock, Spec};
use lx_trace::{ProblemKind, Results};

use crate::exit_status::ExitStatus;
use crate::options::TargetOptions;
use crate::{citations, corpus, evidence, html, output};

/// Where a checkout keeps its specification and its cases.
const SPECS: &str = "specs";
const CASES: &str = "conformance/cases";

/// Show which cases test each clause of the specification
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec trace                               Clauses and cases, by chapter
  lxspec trace --check --prove               Fail unless every MUST has a case and every fault is caught
  lxspec trace --lx out/lx --html report     The specification, coloured by what a build of lx breaks
  lxspec trace --confirm scope.hoist.group   In a checkout: the cases still fit this reworded clause")]
pub(crate) struct Args {
    /// Fail on an untested MUST, an unknown id, a missing basis, a format error in the specification or a
    /// reworded clause
    #[arg(long)]
    check: bool,
    /// Run the seeded faults, and fail if one is not caught, repeats another or is too broad
    #[arg(long, conflicts_with_all = ["lx", "target"])]
    prove: bool,
    /// Run only the faults with these names, or of the clauses under these ids
    #[arg(long, value_name = "NAME", num_args = 1.., requires = "prove")]
    fault: Vec<String>,
    /// Do not look for faults that repeat another or are too broad, which takes most of the time
    #[arg(long, requires = "prove")]
    no_audit: bool,
    /// Run the cases, and write the report as DIR/index.html
    #[arg(long, value_name = "DIR")]
    html: Option<PathBuf>,
    /// Print one JSON document in place of the text
    #[arg(long)]
    json: bool,
    /// Read specs/, conformance/cases/ and reference/ from this checkout [default: those that are built in]
    #[arg(long, value_name = "DIR")]
    root: Option<PathBuf>,
    /// Record in the lock file that the cases fit these clauses, or all; implies `--root .` unless that is
    /// given
    #[arg(long, value_name = "ID", num_args = 0..)]
    confirm: Option<Vec<String>>,
    #[command(flatten)]
    target: TargetOptions,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let interrupt = Interrupt::on_signals()?;
    let root = args.root.as_deref().or(args.confirm.as_ref().map(|_| Path::new(".")));
    if let Some((root, ids)) = root.zip(args.confirm.as_ref()) {
        confirm(&root.join(SPECS), ids)?;
    }
    let spec = root.map_or_else(|| Ok(Spec::embedded()), |root| Spec::read(&root.join(SPECS)))?;
    // Loading the cases uses the thread pool, so it is started first.
    let target = args.target.start(&interrupt)?;
    let corpus = corpus::load(root.map(|root| root.join(CASES)).as_slice())?;

    // `--prove` needs only the cases that cite a fault's clause, and they must pass without the fault.
    let faults = if args.prove { chosen_faults(&args.fault)? } else { Vec::new() };
    let faulted: HashSet<&str> = faults.iter().map(|fault| fault.clause).collect();
    let is_needed = |case: &&Case| {
        args.html.is_some() || target.is_some() || case.clauses.iter().any(|id| faulted.contains(id.as_str()))
    };
    let needed: Vec<&Case> = corpus.cases().iter().filter(is_needed).collect();
    let judged = corpus::judge(&needed, target.as_ref(), &interrupt)?;
    let mut evidence = evidence::gather(corpus.cases(), &judged, target.as_ref());
    let refused = match args.prove {
        true => {
            let audit = (!args.no_audit).then_some((&spec, corpus.cases()));
            evidence::prove(&mut evidence, &faults, audit, &judged, &interrupt)?
        }
        false => Vec::new(),
    };

    let citations = root.map_or_else(|| Ok(citations::embedded()), citations::read)?;
    let trace =
        evidence::trace(&spec, &evidence, &judged).with_citations(citations).with_refused_faults(refused);
    let mut problems = trace.problems();
    let unchecked = problems.len();
    let refutes =
        |kind| matches!(kind, ProblemKind::SurvivingFault | ProblemKind::RefusedFault | ProblemKind::Failing);
    problems.retain(|problem| args.check || args.prove && refutes(problem.kind));
    if args.json {
        output::print_json(&trace.to_json())?;
    } else {
        let listed: String = problems.iter().map(|problem| format!("{problem}\n")).collect();
        output::print(format_args!("{listed}{}{trace}", if listed.is_empty() { "" } else { "\n" }))?;
    }
    if let Some(folder) = &args.html {
        let page = match &target {
            Some(target) => {
                let report = Report::new(target.name(), Scope::All(corpus.cases()), judged.clone());
                trace.results_to_html(&Results::from_json(&report.json())?)
            }
            None => trace.to_html(),
        };
        html::write_index(&page, folder)?;
    }
    match (problems.len(), unchecked) {
        (0, 0) => {}
        (0, count) => output::note(format_args!("--check would list {count} problem(s)")),
        (count, _) => output::note(format_args!("{count} problem(s)")),
    }
    Ok(ExitStatus::success_if(problems.is_empty()))
}

/// The faults that `--fault` names, or all.
fn chosen_faults(names: &[String]) -> Result<Vec<&'static Fault>> {
    let is_named = |fault: &Fault, name: &String| {
        fault.name == name || fault.clause.parse::<ClauseId>().is_ok_and(|id| id.is_under(name))
    };
    if let Some(unknown) = names.iter().find(|name| !faults::all().any(|fault| is_named(fault, name))) {
        bail!("no seeded fault has the name `{unknown}`, or a clause under it");
    }
    Ok(faults::all().filter(|it| names.is_empty() || names.iter().any(|name| is_named(it, name))).collect())
}

/// Updates the lock file for the clauses under `ids`, or for all clauses if `ids` is empty.
fn confirm(folder: &Path, ids: &[String]) -> Result<()> {
    let spec = Spec::read(folder)?;
    if let Some(error) = spec.format_errors().iter().find(|error| &*error.file == Lock::FILE) {
        bail!("{error}\n  help: mend the lock, or delete it to confirm every clause afresh");
    }
    let known = || spec.clauses().map(|clause| &clause.id).chain(spec.lock().ids());
    if let Some(unknown) = ids.iter().find(|id| !known().any(|known| known.is_under(id))) {
        bail!("no clause has the id `{unknown}`, or one under it");
    }
    let (mut lock, mut changed) = (spec.lock().clone(), 0);
    for id in known().filter(|id| ids.is_empty() || ids.iter().any(|prefix| id.is_under(prefix))) {
        let before = lock.get(id);
        match spec.clause(id.as_str()) {
            Some(clause) => lock.confirm(clause),
            None => lock.forget(id),
        }
        changed += usize::from(lock.get(id) != before);
    }
    let path = folder.join(Lock::FILE);
    if changed > 0 {
        output::save(&path, lock.to_string())?;
    }
    output::note(format_args!("{changed} clause(s) changed in {}", path.display()));
    Ok(())
}
