//! Where results go: streams, pipes, and files that cannot be written.

use std::io::{self, Read};
use std::os::unix::fs::{FileTypeExt, symlink};
use std::process::Stdio;
use std::thread;

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::{Finished, Folder, LXREF, LXSPEC};

const CASE: (&str, &str) =
    ("own/a.yaml", "- { name: \"a\\uFFFF\\uFFFE\", source: println(1), expect: { exit: 0 } }");

/// Runs a script in which `$0` is `lxspec`.
fn shell(folder: &Folder, script: &str) -> Finished {
    Finished::of(folder.command("sh", &["-c", script, LXSPEC]))
}

#[test]
fn a_report_to_a_descriptor_joins_what_else_is_written_there() {
    let folder = Folder::with(&[CASE]);
    symlink("/dev/stdout", folder.path("link")).unwrap();
    for (option, path, number, redirection, part) in [
        ("--markdown", "/dev/stdout", 1, ">", "## lxspec"),
        ("--markdown", "link", 1, ">>", "## lxspec"),
        ("--junit", "/dev/stderr", 2, ">", "</testsuites>"),
        ("--json-file", "/dev/fd/5", 5, ">>", "\"summary\""),
        ("--write-baseline", "/dev/stdout", 1, ">", "failures: []"),
    ] {
        let commands =
            format!("echo before >&{number}; \"$0\" test own {option} {path} || exit; echo after >&{number}");
        shell(&folder, &format!("rm -f log; {{ {commands}; }} {number}{redirection} log")).assert(0, &[]);
        let log = folder.read("log");
        assert!(
            log.starts_with("before\n") && log.contains(part) && log.ends_with("after\n"),
            "{path}: {log}"
        );
    }
}

#[test]
fn a_report_to_a_fifo_is_read_there() {
    let folder = Folder::with(&[CASE]);
    shell(&folder, "mkfifo fifo; cat fifo & \"$0\" test own --junit fifo && wait")
        .assert(0, &["</testsuites>"]);
    assert!(folder.path("fifo").metadata().unwrap().file_type().is_fifo());
}

#[test]
fn a_full_non_blocking_pipe_loses_nothing() {
    let count = "for i in range(30000) { println(i) }";
    let (long_word, to_stderr) = ("x".repeat(100_000), count.replace("println", "Lx.stderr.println"));
    let folder = Folder::with(&[("out.lx", count), ("err.lx", &to_stderr)]);
    for (program, args) in [
        (LXREF, ["run", "out.lx"]),
        (LXREF, ["run", "err.lx"]),
        (LXSPEC, ["trace", "--json"]),
        (LXSPEC, ["test", &long_word]),
    ] {
        let (mut reader, writer) = io::pipe().unwrap();
        rustix::io::ioctl_fionbio(&writer, true).unwrap();
        let stream = || Stdio::from(writer.try_clone().unwrap());
        let mut child = folder.command(program, &args).stdout(stream()).stderr(stream()).spawn().unwrap();
        let has_room =
            || poll(&mut [PollFd::new(&writer, PollFlags::OUT)], Some(&Timespec::default())) == Ok(1);
        while has_room() && child.try_wait().unwrap().is_none() {
            thread::sleep(std::time::Duration::from_millis(5));
        }
        drop(writer);
        let mut text = String::new();
        reader.read_to_string(&mut text).unwrap();

        let usual = Finished::of(folder.command(program, &args));
        assert_eq!(child.wait().unwrap().code(), usual.code);
        assert!(text.len() > 1 << 16 && text == usual.stdout + &usual.stderr, "{} bytes", text.len());
    }
}

#[test]
fn a_file_that_cannot_be_written_costs_no_other_result() {
    let options = ["--write-baseline", "--json-file", "--junit", "--markdown"];
    for unwritable in options {
        let folder = Folder::with(&[CASE, ("file", "")]);
        let path =
            |option: &str| if option == unwritable { "file/in".into() } else { format!("out{option}") };
        let words: Vec<String> = options.iter().map(|option| format!("{option} {}", path(option))).collect();
        let script = format!("\"$0\" test own {}", words.join(" "));
        shell(&folder, &script).assert(2, &["1 passed", "cannot write file/in"]);
        assert!(options.iter().all(|&option| folder.path(&path(option)).exists() == (option != unwritable)));
    }
}

#[test]
fn junit_spells_out_what_xml_forbids() {
    let folder = Folder::with(&[CASE]);
    folder.lxspec(&["test", "own", "--junit", "j.xml"]).assert(0, &[]);
    assert!(folder.read("j.xml").contains(r#"name="a\u{ffff}\u{fffe}""#));
}

#[test]
fn the_summary_of_a_step_grows_and_any_other_file_is_replaced() {
    let folder = Folder::with(&[CASE, ("summary", "earlier"), ("other", "earlier")]);
    let script = "export GITHUB_STEP_SUMMARY=\"$PWD/summary\"
        for file in summary ./summary other; do \"$0\" test own --markdown $file || exit; done";
    shell(&folder, script).assert(0, &[]);
    let summary = folder.read("summary");
    assert!(summary.starts_with("earlier\n\n") && summary.matches("\n\n## lxspec").count() == 2, "{summary}");
    assert!(folder.read("other").starts_with("## lxspec"));
}

#[test]
fn what_an_editor_leaves_in_a_folder_is_skipped() {
    let folder = Folder::with(&[CASE, ("own/a.yaml~", "["), ("own/#a.yaml#", "["), ("own/~$a.yaml", "[")]);
    for lock in ["own/.#a.yaml", "own/.#a.lx", "own/b.yaml~"] {
        symlink("user@host.1", folder.path(lock)).unwrap();
    }
    folder.lxspec(&["test", "own"]).assert(0, &["1 passed"]);
    folder.lxspec(&["fuzz", "--from", "own", "--count", "1"]).assert(0, &[]);
    symlink("gone", folder.path("own/lost.yaml")).unwrap();
    folder.lxspec(&["test", "own"]).assert(2, &["lost.yaml: cannot be read"]);
}
