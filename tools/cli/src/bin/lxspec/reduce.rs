//! `lxspec reduce`: reduces one failing program.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use indicatif::{ProgressBar, ProgressFinish};
use lx_campaign::{Executor, Reduced, Signature, StopReason, Verdict};
use lx_conformance::{Interrupt, ProbeFailure, Reference, TargetError};
use serde_json::json;

use crate::exit_status::ExitStatus;
use crate::options::{self, DialectOption, TargetOptions};
use crate::output::plural;
use crate::{output, projects};

const JSON_VERSION: u32 = 1;

/// Reduce a program on which the engines disagree, and print the result
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lxspec reduce --lx out/lx big.lx > small.lx       The program goes to standard output
  lxspec reduce --lx out/lx app/main.lx --out bug   Its modules and a case file go to a folder

FILE is never changed. An interrupt gives the smallest program so far. The exit code is 0 with a reduced
program, and 2 if FILE shows no disagreement.")]
pub(crate) struct Args {
    /// The program's entry file
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// A new or empty folder for the reduced files and `case.yaml`
    #[arg(long, short, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The most programs to try on the failing engine; large ones count for more
    #[arg(long, value_name = "N", default_value_t = 5_000)]
    budget: u64,
    #[command(flatten)]
    dialect: DialectOption,
    /// Print one JSON document in place of the program
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    target: TargetOptions,
}

pub(crate) fn run(args: Args) -> Result<ExitStatus> {
    let (interrupt, file) = (Interrupt::on_signals()?, args.file.display());
    let is_in_use = |out: &Path| out.is_file() || out.read_dir().is_ok_and(|mut all| all.next().is_some());
    if let Some(out) = args.out.as_deref().filter(|out| is_in_use(out)) {
        bail!("{} is in use\n  help: give --out a new or empty folder", out.display());
    }
    let mut project = projects::read(&args.file)?;
    let target = args.target.start(&interrupt)?;
    project.dialect = args.dialect.on(target.as_ref());
    let help = if target.is_none() {
        "\n  help: name the implementation that gets it wrong, with --lx or --target"
    } else {
        ""
    };
    let probe_failures = options::probe_failures(target.as_ref()).to_vec();
    let mut executor = Executor::new(Reference::default(), target, interrupt);
    let original = executor.load_project(&project);
    let failure = match executor.check(&original)? {
        Verdict::Fails(failure) => failure,
        Verdict::Agree => bail!("the engines agree on {file}, so there is nothing to reduce{help}"),
        Verdict::Inconclusive(reason) => bail!("{file} shows no failure, since {reason}"),
    };

    let progress = ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
    let reduced = executor.reduce(&original, &failure, args.budget, &|best| {
        progress.set_message(format!("{} on {}: {} lines", failure.kind, failure.engine, best.lines()));
    })?;
    drop(progress);
    let Reduced { program, failure, probes, stop, .. } = &reduced;
    let suffix = match stop {
        StopReason::Fixpoint => "",
        StopReason::Budget => "; the budget ran out, and a larger --budget may take more away",
        StopReason::Enough => "; stopped early",
    };
    let (before, after) = (plural(original.lines() as u64, "line"), program.lines());
    output::note(format_args!(
        "{} on {}: from {before} to {after}, in {}{suffix}",
        failure.kind,
        failure.engine,
        plural(*probes, "probe")
    ));
    let blame = if *stop == StopReason::Enough { Vec::new() } else { executor.blame(program, failure)? };
    if !blame.is_empty() {
        output::note(format_args!("blame: {}", blame.join(", ")));
    }
    args.print(&executor, &reduced, &blame, &probe_failures)?;
    if let Some(out) = &args.out {
        save(out, &executor, &reduced)?;
    }
    match stop {
        StopReason::Enough => Err(anyhow!(TargetError::Interrupted)),
        _ if matches!(executor.check(program)?, Verdict::Fails(again) if again.kind == failure.kind) => {
            Ok(ExitStatus::Success)
        }
        _ => bail!("the reduced program did not fail again: the failure is flaky"),
    }
}

impl Args {
    fn print(
        &self,
        executor: &Executor,
        reduced: &Reduced,
        blame: &[String],
        probe_failures: &[ProbeFailure],
    ) -> Result<()> {
        let Reduced { program, failure, probes, stop, .. } = reduced;
        if self.json {
            let files = program
                .files
                .iter()
                .map(|file| json!({ "name": file.name, "text": String::from_utf8_lossy(&file.text) }));
            return output::print_json(&json!({
                "version": JSON_VERSION,
                "probe": probe_failures,
                "signature": Signature::of(program, failure),
                "kind": failure.kind,
                "engine": failure.engine,
                "blame": blame,
                "files": files.collect::<Vec<_>>(),
                "lines": program.lines(),
                "probes": probes,
                "stop": stop,
                "case": case(executor, reduced)?,
            }));
        }
        let heading = |name| if program.files.len() > 1 { format!("// {name}\n") } else { String::new() };
        let texts = program.files.iter().map(|file| [heading(&file.name).as_bytes(), &file.text].concat());
        output::print_bytes(&texts.collect::<Vec<_>>().join(&b'\n'))
    }
}

fn case(executor: &Executor, Reduced { program, failure, .. }: &Reduced) -> Result<String> {
    Ok(executor.case(Signature::of(program, failure).as_str(), program, failure).to_yaml()?)
}

fn save(folder: &Path, executor: &Executor, reduced: &Reduced) -> Result<()> {
    let project = executor.project(&reduced.program);
    project.files.iter().try_for_each(|(name, text)| output::save(&folder.join(name.as_str()), text))?;
    for (link, target) in &project.symlinks {
        let link = folder.join(link.as_str());
        let made = std::fs::create_dir_all(link.parent().unwrap_or(folder))
            .and_then(|()| std::os::unix::fs::symlink(target, &link));
        made.with_context(|| format!("cannot write {}", link.display()))?;
    }
    output::save(&folder.join("case.yaml"), case(executor, reduced)?)
}
