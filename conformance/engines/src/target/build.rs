//! The files that make up one build of a target: its executable, and the scripts that its commands name.

use std::env;
use std::ffi::{OsStr, OsString};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use super::Target;
use super::argument::Argument;

/// Programs that start another, which their arguments may name without a path.
const LAUNCHERS: &[&str] = &[
    "env", "sh", "bash", "dash", "zsh", "timeout", "nice", "nohup", "stdbuf", "taskset", "setarch",
    "valgrind",
];

impl Target {
    /// The executable, as a path or as it is found on `PATH`, and then each file that the arguments of `run`
    /// and `compile` name. It is empty if the executable is not found.
    pub fn build_files(&self) -> Vec<PathBuf> {
        let Some(executable) = self.find_executable(&self.program) else { return Vec::new() };
        let is_launcher = LAUNCHERS.iter().any(|name| self.program.ends_with(name));
        let mut files = vec![executable];
        for word in self.arguments().flat_map(|argument| words(&argument.to_string())) {
            let path = self.with_here_filled(&word);
            // A relative path is one in the folder of the program under test.
            let file = if path.is_absolute() {
                Some(path).filter(|path| path.is_file() && path.extension() != Some("log".as_ref()))
            } else {
                self.find_executable(&path).filter(|_| is_launcher && !word.contains('/'))
            };
            files.extend(file.filter(|file| !files.contains(file)));
        }
        files
    }

    /// Every argument that running a program may take.
    fn arguments(&self) -> impl Iterator<Item = &Argument> {
        let file = &self.file;
        let profiles =
            file.profiles.iter().flat_map(|(_, profile)| profile.run.iter().chain([&profile.options]));
        let dialects = file.dialects.iter().map(|(_, options)| options);
        let passes = file.optional_passes.iter().map(|(_, options)| options);
        let commands = [&file.compile, &file.run_object, &file.check].into_iter().flatten();
        [&file.run].into_iter().chain(commands).chain(passes).chain(profiles).chain(dialects).flatten()
    }

    fn with_here_filled(&self, word: &str) -> PathBuf {
        let pieces: Vec<&OsStr> = word.split("{here}").map(OsStr::new).collect();
        pieces.join(self.here.as_os_str()).into()
    }

    fn find_executable(&self, program: &Path) -> Option<PathBuf> {
        if program.is_absolute() {
            return Some(program.to_owned());
        }
        let search = self.file.env.get("PATH").map(OsString::from).or_else(|| env::var_os("PATH"))?;
        let is_executable = |path: &PathBuf| {
            path.metadata().is_ok_and(|it| it.is_file() && it.permissions().mode() & 0o111 != 0)
        };
        env::split_paths(&search).filter(|it| it.is_absolute()).map(|it| it.join(program)).find(is_executable)
    }
}

/// The parts of an argument that may name a file: all of it, the value of `--option=VALUE`, each item of a
/// class path, and each word of a shell's command. The file that a `>` writes to is left out.
fn words(argument: &str) -> Vec<String> {
    let shell_words = shlex::split(&argument.replace('>', " > ")).unwrap_or_default();
    let previous = [""].into_iter().chain(shell_words.iter().map(String::as_str));
    let read = shell_words.iter().zip(previous).filter(|(_, previous)| *previous != ">");
    let wholes = [argument].into_iter().chain(read.map(|(word, _)| word.as_str()));
    let parts =
        wholes.flat_map(|whole| [whole].into_iter().chain(whole.split(['=', ':', ',', ';', '(', ')'])));
    parts.map(str::to_owned).collect()
}
