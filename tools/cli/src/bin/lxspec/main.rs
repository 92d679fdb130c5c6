//! `lxspec`: the harness. Each subcommand is a module with its `Args` and a `run`.

mod baselines;
mod bisect;
mod campaign_folder;
mod citations;
mod corpus;
mod diff;
mod duration;
mod evidence;
mod exit_status;
mod explain;
mod findings;
mod fuzz;
mod gate;
mod generate;
mod html;
mod judging;
mod merge;
mod options;
mod output;
mod progress;
mod projects;
mod reduce;
mod replay;
mod report;
mod searches;
mod sensitivity;
mod settled;
mod shard;
mod stopwatch;
mod subject;
mod sweep;
mod test;
mod trace;

use std::env;
use std::io::{self, IsTerminal};
use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};
use lx_allocator as _;
use lx_conformance::{Format, TargetError};

use crate::exit_status::ExitStatus;

/// Tells the author of an Lx compiler which clauses of the specification it breaks, and whether it may ship.
#[derive(Parser)]
#[command(name = "lxspec", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Examples:
  lxspec gate                                       Check the reference against the whole specification
  lxspec test --lx out/lx                           List the clauses that a build of lx breaks
  lxspec gate --lx out/lx --baseline known.yaml     Fail if anything changed since the baseline
  lxspec explain scope.hoist.group                  Show a clause, an error code or a case
  lxspec diff --lx out/lx program.lx                Run one program on every engine

Exit codes: 0 when every check passes, 1 when the implementation fails one, 2 when lxspec could not do its
job, 130 when interrupted.";

#[derive(Subcommand)]
enum Command {
    Gate(gate::Args),
    Test(test::Args),
    Explain(explain::Args),
    Diff(diff::Args),
    Gen(generate::Args),
    Fuzz(fuzz::Args),
    Sweep(sweep::Args),
    Reduce(reduce::Args),
    Merge(merge::Args),
    Trace(trace::Args),
    Report(report::Args),
    /// Print the JSON Schema of a kind of file, for an editor
    #[command(after_help = "Example:\n  lxspec schema case > case.schema.json")]
    Schema {
        /// case, target or baseline
        format: Format,
    },
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  lxspec completions bash > ~/.local/share/bash-completion/completions/lxspec"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    let result = match Cli::try_parse() {
        Ok(cli) => run(cli.command),
        Err(usage) if usage.use_stderr() && env::args_os().any(|it| bisect::is_flag(&it)) => {
            output::print_error(usage.render());
            Ok(ExitStatus::StopBisection)
        }
        // Clap colours its text for a terminal, but would lose it in a full non-blocking pipe.
        Err(usage) if io::stdout().is_terminal() && io::stderr().is_terminal() => usage.exit(),
        Err(usage) if usage.use_stderr() => {
            output::print_error(usage.render());
            return ExitCode::from(2);
        }
        Err(help) => output::print(help.render()).map(|()| ExitStatus::Success),
    };
    match result {
        Ok(exit) => ExitCode::from(exit as u8),
        Err(error) => {
            output::note(format_args!("{error:#}"));
            let is_interrupt = matches!(error.downcast_ref(), Some(TargetError::Interrupted));
            ExitCode::from(if is_interrupt { 130 } else { 2 })
        }
    }
}

fn run(command: Command) -> Result<ExitStatus> {
    match command {
        Command::Gate(args) => gate::run(args),
        Command::Test(args) => test::run(args),
        Command::Explain(args) => explain::run(args),
        Command::Diff(args) => diff::run(args),
        Command::Gen(args) => generate::run(args),
        Command::Fuzz(args) => fuzz::run(args),
        Command::Sweep(args) => sweep::run(args),
        Command::Reduce(args) => reduce::run(args),
        Command::Merge(args) => merge::run(args),
        Command::Trace(args) => trace::run(args),
        Command::Report(args) => report::run(args),
        Command::Schema { format } => output::print_json(&format.schema()).map(|()| ExitStatus::Success),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "lxspec", &mut script);
            output::print(String::from_utf8_lossy(&script)).map(|()| ExitStatus::Success)
        }
    }
}
