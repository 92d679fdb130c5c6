//! `lxspec explain --out`: writes a case's files to a folder, for running it by hand or in a debugger.

use std::ffi::OsStr;
use std::fmt::Write;
use std::path::{self, Path};
use std::process::Command;
use std::{fs, io};

use anyhow::{Context, Result, bail};
use lx_conformance::{Case, Dialect, Target};

use crate::output;

/// The subfolder that holds the program, and in which it runs. The other files stay out of its sight.
const PROJECT: &str = "project";
const STDIN: &str = "stdin";

/// Writes the files, and returns text with the commands that run them on each engine of the target, or on the
/// reference.
pub(super) fn write(case: &Case, folder: &Path, target: Option<&Target>) -> Result<String> {
    match fs::read_dir(folder).map(|mut entries| entries.next()) {
        Ok(Some(_)) => bail!("{} is not empty\n  help: give --out a new folder", folder.display()),
        Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
            bail!("cannot write into {}: {cause}", folder.display())
        }
        _ => {}
    }
    let (project, folder) = (case.project(), &path::absolute(folder)?);
    let root = folder.join(PROJECT);
    project.write_into(&root).with_context(|| format!("cannot write into {}", root.display()))?;
    output::save(&folder.join("case.yaml"), case.to_yaml()?)?;
    if !project.stdin.is_empty() {
        output::save(&folder.join(STDIN), &project.stdin)?;
    }
    if let Some(stdout) = &case.expect.stdout {
        output::save(&folder.join("expected-stdout"), stdout.bytes())?;
    }

    let mut text = format!("\nThe files are in {}. To run them:\n", folder.display());
    let on_reference = || vec![("the reference".to_owned(), vec![lxref(case)])];
    let engines = match target.map(|target| target.commands(case, &folder.join("main.lxobj"))) {
        Some(Ok(engines)) => engines.into_iter().map(|(engine, it)| (engine.to_string(), it)).collect(),
        Some(Err(reason)) => {
            output::note(format_args!("the case is unsupported on the target: {reason}"));
            on_reference()
        }
        None => on_reference(),
    };
    writeln!(text, "  cd {}", quoted(root.as_os_str())?)?;
    let input = if project.stdin.is_empty() { "/dev/null".to_owned() } else { format!("../{STDIN}") };
    for (engine, commands) in engines {
        let lines = commands.iter().map(shell_line).collect::<Result<Vec<_>>>()?;
        writeln!(text, "  # on {engine}\n  {} < {input}", lines.join(" && "))?;
    }
    if !case.edits.is_empty() {
        output::note("the files are those before the case's edits");
    }
    let marker = folder.ancestors().map(|it| it.join(".lxroot")).find(|it| it.exists());
    if let Some(marker) = marker.filter(|_| project.files.len() > 1) {
        output::note(format_args!("{} may change what the case's imports mean", marker.display()));
    }
    Ok(text)
}

/// The command that runs a case on the reference.
fn lxref(case: &Case) -> Command {
    let (project, mut command) = (case.project(), Command::new("lxref"));
    match &case.stop_after {
        Some(pass) => command.args(["inspect", "--stop-after", pass]),
        None => command.arg("run"),
    };
    if project.dialect != Dialect::Strict {
        command.args(["--dialect", &project.dialect.to_string()]);
    }
    command.args(case.profile.iter().flat_map(|it| ["--profile".to_owned(), it.to_string()]));
    command.args(case.flags.iter().map(|flag| format!("--{flag}")));
    let entry = project.entry.as_str();
    command.arg(if entry.starts_with('-') { format!("./{entry}") } else { entry.to_owned() });
    command.args(&project.args).envs(&project.env);
    command
}

/// A command as a shell reads it, with the variables that it sets.
fn shell_line(command: &Command) -> Result<String> {
    let setting = |(name, value): (&OsStr, Option<&OsStr>)| Some([name, value?].join(OsStr::new("=")));
    let settings: Vec<_> = command.get_envs().filter_map(setting).collect();
    let env = (!settings.is_empty()).then_some(OsStr::new("env"));
    let words = env.into_iter().chain(settings.iter().map(|it| it.as_os_str()));
    let words = words.chain([command.get_program()]).chain(command.get_args());
    Ok(words.map(quoted).collect::<Result<Vec<_>>>()?.join(" "))
}

fn quoted(word: &OsStr) -> Result<String> {
    Ok(shlex::try_quote(&word.to_string_lossy())?.into_owned())
}
