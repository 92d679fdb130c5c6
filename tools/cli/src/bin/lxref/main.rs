//! `lxref`: the reference implementation, with the command line of `lx`.

mod commands;
mod error;
mod input;
mod stdin;
mod system;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use lx_allocator as _;

use crate::commands::Limits;
use crate::error::{CommandError, print};
use crate::input::Flags;

/// The reference implementation of Lx.
#[derive(Parser)]
#[command(name = "lxref", version, args_override_self = true, after_help = AFTER_HELP)]
struct Cli {
    #[command(flatten)]
    flags: Flags,
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Examples:
  lxref run main.lx a b                   Run a program; its Lx.args is [lxref, run, main.lx, a, b]
  lxref run --engine eval main.lx         Run it on the oracle
  lxref compile main.lx -o main.lxobj     Compile it, to run or disassemble later
  lxref check --keep-going main.lx        List every error and warning
  lxref ast --after anf --source main.lx  Show what a pass makes of it

Exit codes: 64 for a wrong command line, 65 for a compile error or a damaged object, 66 for a file that
cannot be read, 70 for a runtime error, 74 for output that cannot be written, or what the program gives to
Lx.exit.";

#[derive(Subcommand)]
enum Command {
    /// Run a source file or an object
    #[command(
        visible_alias = "r",
        after_help = "Example:\n  lxref run --profile O0 main.lx --an-argument-of-the-program"
    )]
    Run {
        /// The program, then its arguments
        #[arg(required = true, trailing_var_arg = true, value_names = ["FILE", "ARGS"], num_args = 1..)]
        argv: Vec<OsString>,
        #[command(flatten)]
        limits: Limits,
    },
    /// Run source text, and print its value
    #[command(after_help = "Example:\n  lxref eval '[1, 2, 3] |map: $item * 2'")]
    Eval {
        /// The text. Without it, or for `-`, standard input is read
        #[arg(allow_hyphen_values = true)]
        code: Option<OsString>,
        /// The arguments of the program
        #[arg(allow_hyphen_values = true)]
        args: Vec<OsString>,
        #[command(flatten)]
        limits: Limits,
    },
    /// Compile a source file to an object
    #[command(visible_alias = "c", after_help = "Example:\n  lxref compile main.lx -o main.lxobj")]
    Compile {
        /// The entry module
        file: PathBuf,
        /// Where the object goes. Without it, to standard output
        #[arg(short, long, overrides_with = "output")]
        output: Option<PathBuf>,
    },
    /// List the bytecode of a source file or an object
    #[command(visible_alias = "d", after_help = "Example:\n  lxref disasm --profile O0 main.lx")]
    Disasm {
        /// The entry module, or an object
        file: PathBuf,
    },
    /// Report the errors and warnings of a program, without running it
    #[command(visible_alias = "lxcheck", after_help = "Example:\n  lxref check --keep-going main.lx")]
    Check {
        /// Changes nothing. The `check` of lx takes it
        #[arg(long)]
        entry_only: bool,
        /// Changes nothing. The `check` of lx takes it
        #[arg(long)]
        check_consistency: bool,
        /// The entry module
        file: PathBuf,
    },
    /// Show the tree of a module, with ids, positions and bindings
    #[command(after_help = "Example:\n  lxref ast --after lower --source main.lx")]
    Ast {
        /// Show it as this pass leaves it
        #[arg(long, alias = "pass", value_name = "PASS")]
        after: Option<String>,
        /// Print it as source text
        #[arg(long)]
        source: bool,
        /// The module, or `-` for standard input
        file: PathBuf,
    },
    /// Print one JSON observation of a source file's build, or of an object of any version
    #[command(after_help = "Example:\n  lxref inspect main.lx")]
    Inspect {
        /// The entry module, or an object
        file: PathBuf,
    },
    /// Serve an editor over the Language Server Protocol, on standard input and output
    #[command(after_help = "Example:\n  lxref lsp --dialect compat")]
    Lsp {
        /// Changes nothing. Many editors pass it
        #[arg(long, overrides_with = "stdio")]
        stdio: bool,
        /// Changes nothing, since the server ends when the editor closes its input. Some editors pass it
        #[arg(long = "clientProcessId", value_name = "PID", overrides_with = "client_process_id")]
        client_process_id: Option<String>,
    },
    /// Print the version
    #[command(after_help = "Example:\n  lxref version")]
    Version,
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  lxref completions bash > ~/.local/share/bash-completion/completions/lxref"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    let argv = with_help_normalised(std::env::args_os().collect());
    let result = match Cli::try_parse_from(&argv) {
        Ok(Cli { flags, command }) => run(flags, command, argv.get(1).is_some_and(|arg| arg == "r")),
        Err(help) if !help.use_stderr() => print(help.render().to_string()).map(|()| 0),
        Err(error) => Err(CommandError::Usage(error)),
    };
    ExitCode::from(result.unwrap_or_else(CommandError::report))
}

/// Rewrites two requests for help that `lx` takes and `clap` does not: the command `h`, and `help` after a
/// command. A file that is named `help` can still be given.
fn with_help_normalised(mut argv: Vec<OsString>) -> Vec<OsString> {
    let is_command = |arg: &OsString| Cli::command().find_subcommand(arg).is_some();
    match argv.as_mut_slice() {
        [_, command, ..] if command == "h" => *command = "help".into(),
        [_, command, arg] if arg == "help" && is_command(command) && !Path::new(arg).is_file() => {
            std::mem::swap(command, arg)
        }
        _ => {}
    }
    argv
}

/// Runs a command. `is_abbreviated` says that `run` was written `r`, which a program can see in `Lx.args`.
fn run(flags: Flags, command: Command, is_abbreviated: bool) -> Result<u8, CommandError> {
    match command {
        Command::Run { limits, argv } => {
            return commands::run(&flags, &limits, if is_abbreviated { "r" } else { "run" }, argv);
        }
        Command::Eval { limits, code, args } => return commands::eval(&flags, &limits, code, args),
        Command::Lsp { .. } => return commands::lsp(&flags),
        Command::Compile { file, output } => commands::compile(&flags, &file, output.as_deref()),
        Command::Disasm { file } => commands::disasm(&flags, &file),
        Command::Check { file, .. } => commands::check(&flags, &file),
        Command::Ast { after, source, file } => commands::ast(flags, &file, after, source),
        Command::Inspect { file } => commands::inspect(&flags, &file),
        Command::Version => print(Cli::command().render_version()),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "lxref", &mut script);
            print(script)
        }
    }?;
    Ok(0)
}
