//! Tests how lxspec's own signals, suspension and `TMPDIR` affect a target's processes.

use std::fs;
use std::os::unix::fs::symlink;

use crate::{Finished, Folder, LXSPEC};

const TEST: [&str; 4] = ["test", "a.yaml", "--target", "wrapped.yaml"];

/// One case, on a target that runs `script` before it runs that case. Its `$PPID` is lxspec.
fn before_the_case(script: &str) -> Folder {
    Folder::with(&[("a.yaml", "- { name: a, source: // mine, expect: { exit: 0 } }")])
        .with_wrapped_lxref(&format!("if grep -q mine \"$1\"; then {script}; fi"))
}

#[cfg(target_os = "linux")]
#[test]
fn an_ignored_signal_stays_ignored() {
    for signal in ["HUP", "INT", "QUIT", "TERM"] {
        let folder = before_the_case(&format!("kill -s {signal} $PPID"));
        let script = format!("trap '' {signal}; exec \"$@\"");
        Finished::of(folder.command("sh", &[&["-c", &script, "sh", LXSPEC][..], &TEST].concat()))
            .assert(0, &["1 passed"]);
    }
}

#[test]
fn time_for_which_lxspec_is_stopped_makes_no_hang() {
    let folder = before_the_case("kill -s STOP $PPID; sleep 1.5; kill -s CONT $PPID; sleep 0.1");
    folder.lxspec(&[&TEST[..], &["--timeout", "1"]].concat()).assert(0, &["1 passed"]);
}

#[test]
fn a_linked_temporary_folder_reaches_no_report() {
    let folder = before_the_case("pwd -P; pwd -P >&2; echo $TMPDIR >&2; exit 3");
    fs::create_dir(folder.path("real")).unwrap();
    symlink("real", folder.path("link")).unwrap();
    for temporary in [folder.path("link"), "./link/".into()] {
        let mut command = folder.command(LXSPEC, &TEST);
        command.env("TMPDIR", temporary);
        let report = Finished::of(command).assert(1, &["/TMPDIR/project"]).stdout;
        assert!(!["lxspec-", "/real", "/link"].iter().any(|part| report.contains(part)), "{report}");
        assert_eq!(fs::read_dir(folder.path("real")).unwrap().count(), 0);
    }
}
