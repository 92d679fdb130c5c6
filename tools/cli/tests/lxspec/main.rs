//! The `lxspec` and `lxref` commands, as their users run them.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

mod against;
mod annotations;
mod bisect;
mod cache;
mod campaign_folders;
mod choosing;
mod costs;
mod diff;
mod examples;
mod explain;
mod fuzz;
mod gate;
mod help;
mod known_findings;
mod lsp;
mod lxref;
mod output;
mod probe;
mod processes;
mod report;
mod schemas;
mod shards;
mod sweep;
mod system;
mod test;
mod trace;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

const LXSPEC: &str = env!("CARGO_BIN_EXE_lxspec");
const LXREF: &str = env!("CARGO_BIN_EXE_lxref");

/// A path from the root of the repository.
fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// A case file with a case for each name. Its source is the name in a comment, and its clause is `our.NAME`.
fn cases_named(names: &[&str]) -> String {
    let case =
        |it| format!("- {{ name: {it}, clauses: [our.{it}], source: // {it}, expect: {{ exit: 0 }} }}\n");
    names.iter().map(case).collect()
}

/// A working folder, with spaces in its name, and a folder in which lxspec keeps its state.
struct Folder(TempDir, TempDir);

/// The exit code and the output of a finished command.
struct Finished {
    code: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Folder {
        let folder =
            Folder(tempfile::Builder::new().prefix("my work ").tempdir().unwrap(), TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    /// Adds `wrapped.yaml`: a target that runs `prelude` in a shell, and then `lxref` on the file in `$1`.
    fn with_wrapped_lxref(self, prelude: &str) -> Folder {
        let target = "{ version: 1, name: wrapped, program: sh, run: ['{here}/wrapper', '{file}'] }";
        self.write("wrapped.yaml", target);
        self.write("wrapper", &format!("{prelude}\nexec '{LXREF}' run \"$@\"\n"));
        self
    }

    /// Writes a build for `--lx` or `--against`, which fails each program that contains one of `bugs`.
    /// `builds.yaml` is the target file of such builds.
    fn write_build(&self, name: &str, bugs: &[&str]) {
        let bugs: String = bugs.iter().map(|bug| format!("grep -q '{bug}' \"$1\" && exit 3\n")).collect();
        self.write_script(name, &bugs);
    }

    /// Writes a build that runs `prelude` in a shell, and then `lxref` on the file in `$1`.
    fn write_script(&self, name: &str, prelude: &str) {
        self.write("builds.yaml", "{ version: 1, name: built, program: ./new, run: ['{file}'] }");
        // A file that this process has written may still be open in a child of another test, and could then
        // not be executed.
        let script = format!("#!/bin/sh\n{prelude}\nexec '{LXREF}' run \"$@\"\n");
        let write = r#"printf %s "$1" > "$0" && chmod +x "$0""#;
        Finished::of(self.command("sh", &["-c", write, name, &script])).assert(0, &[]);
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, program: &str, args: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(args).current_dir(self.0.path()).env_remove("LX_DIALECT").env_remove("LX_ROOT");
        command.env("XDG_STATE_HOME", self.1.path());
        command
    }

    /// A command for an `lxspec` that signals can interrupt. Under `nohup` or in the background it would
    /// otherwise inherit ignored signals, and keep ignoring them.
    fn interruptible_lxspec(&self, args: &[&str]) -> Command {
        self.command("env", &[&["--default-signal", LXSPEC], args].concat())
    }

    fn lxspec(&self, args: &[&str]) -> Finished {
        Finished::of(self.command(LXSPEC, args))
    }

    fn lxref(&self, args: &[&str]) -> Finished {
        Finished::of(self.command(LXREF, args))
    }
}

impl Finished {
    fn of(mut command: Command) -> Finished {
        let output = command.output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Finished { code: output.status.code(), stdout, stderr }
    }

    /// Checks the exit code, and that each part was written to either stream.
    #[track_caller]
    fn assert(self, code: i32, parts: &[&str]) -> Finished {
        let text = format!("{}{}", self.stdout, self.stderr);
        assert_eq!(self.code, Some(code), "{text}");
        parts.iter().for_each(|part| assert!(text.contains(part), "{part:?} is not in:\n{text}"));
        self
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}

#[test]
fn every_command_that_offers_jobs_takes_them() {
    let folder = Folder::with(&[("p.lx", "println(1)")]);
    for command in ["trace", "diff p.lx", "gen", "fuzz --count 1", "test --clause builtin.pop"] {
        let words: Vec<&str> = command.split(' ').chain(["--jobs", "3"]).collect();
        folder.lxspec(&words).assert(0, &[]);
    }
}
