//! Starts a target with its resource limits already in force.
//!
//! Setting a limit between `fork` and `exec` needs `unsafe`, and setting it from outside comes too late. So a
//! launcher sets the limits on itself, and then replaces itself with the target.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use rustix::process::{Resource, getrlimit};

use super::escape::quoted;
use super::process::{Limits, Output, Process, Stop};

/// A program that sets resource limits and then executes another.
#[derive(Clone, Copy, Debug)]
enum Launcher {
    /// `prlimit` from util-linux, which passes the environment on untouched.
    Prlimit(&'static str),
    /// The shell, which resets variables of its own such as `IFS`, and may drop those whose names it cannot
    /// spell.
    Shell,
}

static LAUNCHER: LazyLock<Launcher> = LazyLock::new(|| {
    let prlimit = ["/usr/bin/prlimit", "/bin/prlimit"].into_iter().find(|path| Path::new(path).is_file());
    prlimit.map_or(Launcher::Shell, Launcher::Prlimit)
});

/// A command that runs `program` within `limits`. Arguments that are added to it go to `program`.
pub(super) fn confined(program: &Path, limits: Limits) -> Command {
    LAUNCHER.command(program, limits)
}

impl Launcher {
    fn command(self, program: &Path, limits: Limits) -> Command {
        // A limit that lxspec has inherited stays if it is the tighter one.
        let tighter = |resource, most: u64| getrlimit(resource).current.map_or(most, |own| own.min(most));
        // The limit on processor time never comes first. It ends a spinning target if lxspec is killed
        // outright.
        let seconds = tighter(Resource::Cpu, limits.time.as_secs().saturating_add(1).saturating_mul(64));
        let memory = limits.memory.map(|bytes| tighter(Resource::Data, bytes));
        let mut command;
        match self {
            Launcher::Prlimit(path) => {
                command = Command::new(path);
                command.args(["--core=0", &format!("--cpu={seconds}")]);
                command.args(memory.map(|bytes| format!("--data={bytes}"))).arg("--");
            }
            Launcher::Shell => {
                let memory = memory.map(|bytes| format!("ulimit -d {}; ", bytes >> 10)).unwrap_or_default();
                command = Command::new("/bin/sh");
                command.args(["-c", &format!("ulimit -c 0; ulimit -t {seconds}; {memory}exec \"$@\""), "sh"]);
            }
        }
        command.arg(program);
        command
    }
}

/// Whether `output` may be the launcher's report that it could not execute `program`.
pub(super) fn may_not_have_started(program: &Path, output: &Output) -> bool {
    // Launchers exit with 126 or 127. They hand a file of an unknown format to the shell, which exits with 2.
    matches!(output.stop, Stop::Exited(2 | 126 | 127))
        && output.stdout.is_empty()
        && String::from_utf8_lossy(&output.stderr).contains(&*program.to_string_lossy())
}

/// Asks the system whether it can execute `program` in the folder and the environment of `like`. A launcher
/// tells that only through an exit code, which a target may give as well. If the program starts, it is killed
/// at once.
pub(super) fn check_start(program: &Path, like: &Command, limits: Limits) -> io::Result<()> {
    let mut command = Command::new(program);
    command.envs(like.get_envs().filter_map(|(name, value)| Some((name, value?))));
    // The run may have removed its folder.
    command.current_dir(like.get_current_dir().filter(|it| it.is_dir()).unwrap_or(Path::new("/")));
    command.stdin(Stdio::null());
    Process::start(&mut command, limits).map(drop).map_err(|cause| match interpreter_line(program) {
        // The system reports a missing interpreter as if the script itself were missing.
        Some(line) if cause.kind() != io::ErrorKind::PermissionDenied => {
            io::Error::new(cause.kind(), format!("{cause}\n  its first line is {}", quoted(&line)))
        }
        _ => cause,
    })
}

/// The first line of a script, if it has the `#!` that names an interpreter.
fn interpreter_line(script: &Path) -> Option<Vec<u8>> {
    let mut line = Vec::new();
    let file = File::open(Some(script).filter(|path| path.is_file())?).ok()?;
    BufReader::new(file.take(256)).read_until(b'\n', &mut line).ok()?;
    line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&line).starts_with(b"#!").then_some(line)
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn the_shell_sets_the_limits_and_keeps_the_arguments() -> io::Result<()> {
        let limits = Limits { time: Duration::from_secs(1), output: 0, memory: Some(64 << 20) };
        let script = r#"ulimit -c; ulimit -t; ulimit -d; printf '<%s>' "$@""#;
        let mut command = Launcher::Shell.command(Path::new("sh"), limits);
        let output = command.args(["-c", script, "sh", "", "a  b", "$HOME *"]).output()?;
        assert_eq!(String::from_utf8_lossy(&output.stdout), "0\n128\n65536\n<><a  b><$HOME *>");
        Ok(())
    }
}
