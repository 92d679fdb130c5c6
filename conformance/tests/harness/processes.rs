//! The limits, the environment and the folder of a target's process. The target is `sh`, and each source a
//! script.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use lx_conformance::{ExitStatus, Project, Run, Target, TargetError};

use crate::{assert_has, case};

fn target(more: &str) -> Target {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("t.yaml");
    let file = format!("version: 1\nname: fake\nprogram: sh\nrun: ['{{file}}', '{{options}}']\n{more}");
    fs::write(&path, file).unwrap();
    Target::load(&path).unwrap()
}

fn run(target: &Target, script: &str) -> Run {
    target.run(&Project::new(script)).unwrap().remove(0).1
}

#[cfg(target_os = "linux")]
#[test]
fn memory_is_capped_from_the_start() {
    let capped = target("memory_mb: 64");
    for _ in 0..50 {
        assert_eq!(run(&capped, "(ulimit -d; ulimit -c); true").stdout, b"65536\n0\n");
    }
}

#[test]
fn arguments_and_the_environment_arrive_unchanged() {
    let mut project = Project::new("printf '<%s>' \"$@\" \"$V\"");
    project.args.extend(["", "--data=1", "a  b", "$V *", "\n"].map(String::from));
    project.env.insert("V".into(), " '\"\n".into());
    assert_eq!(target("").run(&project).unwrap()[0].1.stdout, b"<><--data=1><a  b><$V *><\n>< '\"\n>");
}

#[test]
fn a_program_that_cannot_start_is_told_from_one_that_exits_as_a_launcher_does() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("a=b c");
    let broken = target("").with_program(&program);
    assert!(matches!(broken.run(&Project::new("")), Err(TargetError::Start { .. })));
    for (bytes, mode, cause) in [
        (&b"#!/bin/sh\n"[..], 0o644, "Permission denied"),
        (b"#!/bin/sh\r\n", 0o755, r##"its first line is "#!/bin/sh\r\n""##),
        (b"\x7fELF\0\0(", 0o755, "Exec format error"),
        (b"", 0o755, "Exec format error"),
    ] {
        // Another thread's child may briefly inherit a file that is open here, and a file that is open for
        // writing cannot be executed. So a process of its own writes the program.
        let draft = folder.path().join("draft");
        fs::write(&draft, bytes).unwrap();
        assert!(std::process::Command::new("cp").args([&draft, &program]).status().unwrap().success());
        fs::set_permissions(&program, fs::Permissions::from_mode(mode)).unwrap();
        assert_has(broken.probe().unwrap_err(), &["cannot start", "a=b c", cause]);
    }
    assert_eq!(run(&target(""), "echo sh: not found >&2; exit 127").ending, ExitStatus::Exited(127));
}

#[test]
fn every_way_of_never_ending_is_a_hang() {
    let target = target("timeout: 0.1");
    for script in [
        "while :; do :; done",
        "(while :; do :; done); true",
        "(while :; do :; done &) | cat",
        "while :; do /bin/sh -c :; done",
        "while :; do echo 1; sleep 0.01; done",
        "sleep 1000; true",
        "mkfifo pipe; cat pipe",
        "kill -s STOP $$",
    ] {
        assert_eq!(run(&target, script).ending, ExitStatus::TimedOut, "{script}");
    }
}

#[test]
fn the_folder_goes_whatever_is_left_in_it() {
    let outside = tempfile::tempdir().unwrap();
    let kept = outside.path().join("kept");
    fs::write(&kept, "").unwrap();
    for litter in [
        "mkdir -p a/b; touch a/b/c; chmod 0 a/b/c a/b; chmod 500 a . ..",
        // Each iteration puts the tree under 200 more folders, which takes it far beyond the longest path.
        "p=$(printf 'd/%.0s' $(seq 200)); mkdir t; for i in $(seq 15); do mkdir -p n/$p; mv t n/$p; mv n t; \
         done",
        "ln -s \"$1\" link; ln -s loop loop; mkfifo pipe",
        "cd /; rm -r \"$TMPDIR\"; ln -s \"$1\" \"$TMPDIR\"",
    ] {
        let mut project = Project::new(format!("set -e; printf %s \"$TMPDIR\" > \"$1/name\"; {litter}"));
        project.args.push(outside.path().display().to_string());
        assert_eq!(target("").run(&project).unwrap()[0].1.ending, ExitStatus::Exited(0), "{litter}");
        let folder = fs::read_to_string(outside.path().join("name")).unwrap();
        assert!(Path::new(&folder).symlink_metadata().is_err() && kept.exists(), "{litter}");
    }
}

#[test]
fn the_name_of_the_folder_is_in_no_part_of_a_run() {
    let target = target(
        r"patterns:
  diagnostic: '^(?<file>/\S+):(?<line>\d+)'
  frame: '^(?<file>/\S+):(?<line>\d+)'
  crash: '^panic.*'",
    );
    let names = r#"printf '\377\n%s\n' "$PWD/main.lx:1" "$PWD" "$TMPDIR/main.lxobj" "../${TMPDIR##*/}""#;
    for end in ["exit 0", "exit 3", "exit 65", "exit 70", "echo panic in $PWD >&2; exit 1", "kill -s SEGV $$"]
    {
        let script = format!("{names}; {names} >&2; printf %s \"${{TMPDIR%??}}\"; {end}");
        let (first, second) = (run(&target, &script), run(&target, &script));
        assert_eq!(first, second, "{end}");
        assert!(first.stdout.starts_with(b"\xff\n/TMPDIR/project/main.lx:1\n"), "{end}");
    }
    let rejected = run(&target, "echo $PWD/main.lx:1 >&2; exit 65");
    assert_eq!(rejected.stderr, b"main.lx:1\n");
    assert_eq!(rejected.ending.to_string(), "compile error: at /TMPDIR/project/main.lx:1");
}

#[test]
fn an_absolute_path_is_judged_as_one() {
    let target = target("profiles: { default: {}, O0: { options: [x] } }");
    for (keys, verdict) in [
        ("source: realpath main.lx, expect: { outcome: ok }", "pass"),
        (r#"source: realpath main.lx, expect: { stdout: "main.lx\n" }"#, "fail"),
        (r#"source: realpath main.lx >&2; exit 3, expect: { stderr: "main.lx\n", exit: 3 }"#, "fail"),
    ] {
        assert_eq!(target.judge(&case(keys)).unwrap().name(), verdict, "{keys}");
    }
}
