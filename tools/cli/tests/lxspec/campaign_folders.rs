//! A campaign's folder holds one campaign, of one build.

use std::fs;
use std::io::{BufRead, BufReader};
use std::os::unix::fs::PermissionsExt;
use std::process::Stdio;

use serde_json::Value;

use crate::{Finished, Folder, LXREF, LXSPEC};

/// A folder with the script `bin/mylx`, and `t.yaml` with these keys.
fn folder(keys: &str) -> Folder {
    let folder =
        Folder::with(&[("t.yaml", &format!("{{ version: 1, name: t, {keys} }}")), ("a.lx", "println(1)")]);
    build(&folder, "first");
    folder
}

fn build(folder: &Folder, name: &str) {
    folder.write("bin/mylx", &format!("#!/bin/sh\n# {name}\nexec '{LXREF}' run \"$@\"\n"));
    fs::set_permissions(folder.path("bin/mylx"), fs::Permissions::from_mode(0o755)).unwrap();
}

const FUZZ: &str = "fuzz --jobs 1 --target t.yaml --from a.lx --only mutant --count 3";

fn fuzz(folder: &Folder, more: &str) -> Finished {
    let mut command = folder.command(LXSPEC, &FUZZ.split(' ').chain(more.split(' ')).collect::<Vec<_>>());
    command.env("PATH", format!("{}:{}", folder.path("bin").display(), std::env::var("PATH").unwrap()));
    Finished::of(command)
}

#[test]
fn another_build_is_refused_however_the_target_names_it() {
    for keys in [
        "program: mylx, run: ['{file}']",
        "program: env, run: [mylx, '{file}']",
        "program: sh, run: ['{here}/bin/mylx', '{file}']",
        "program: sh, run: ['{options}', '{file}'], profiles: { a: { options: ['{here}/bin/mylx'] } }",
        r#"program: sh, run: [-c, 'date >>"{here}/runs"; exec "{here}/bin/mylx" "$0"', '{file}']"#,
    ] {
        let folder = folder(keys);
        fuzz(&folder, "--shard 1/2 --out one").assert(0, &[]);
        fuzz(&folder, "--shard 1/2 --out one").assert(0, &["resuming"]);
        build(&folder, "second");
        fuzz(&folder, "--shard 1/2 --out one").assert(2, &["the build of their target"]);
        fuzz(&folder, "--shard 2/2 --out two").assert(0, &[]);
        folder.lxspec(&["merge", "one", "two"]).assert(2, &["the build of their target"]);
    }
}

#[test]
fn a_campaign_of_release_0_1_1_resumes_and_cannot_join_two_builds() {
    // That release stored the digest of the executable alone, and none for an executable on `PATH`.
    for (program, stores_digest) in [("sh", false), ("/bin/sh", true)] {
        let folder = folder(&format!("program: {program}, run: ['{{here}}/bin/mylx', '{{file}}']"));
        fuzz(&folder, "--shard 1/3 --out old").assert(0, &[]);
        let mut record: Value = serde_json::from_str(&folder.read("old/campaign.json")).unwrap();
        let digest = record["setting"].as_object_mut().unwrap().remove("executable");
        record["setting"]["build"] = digest.filter(|_| stores_digest).into();
        folder.write("old/campaign.json", &record.to_string());

        fuzz(&folder, "--shard 2/3 --out first").assert(0, &[]);
        build(&folder, "second");
        fuzz(&folder, "--shard 3/3 --out second").assert(0, &[]);
        folder.lxspec(&["merge", "old", "first"]).assert(0, &[]);
        folder.lxspec(&["merge", "old", "first", "second"]).assert(2, &["the build of their target"]);
        fuzz(&folder, "--shard 1/3 --out old").assert(0, &["resuming"]);
    }
}

#[test]
fn a_folder_in_use_is_refused_until_its_campaign_has_ended() {
    let folder = Folder::with(&[]);
    let words = |limit: [&'static str; 2]| [&["fuzz", "--jobs", "1", "--out", "found"][..], &limit].concat();
    folder.lxspec(&words(["--count", "1"])).assert(0, &[]);
    let mut running =
        folder.command(LXSPEC, &words(["--time", "10m"])).stderr(Stdio::piped()).spawn().unwrap();
    let first_note = BufReader::new(running.stderr.take().unwrap()).lines().next();
    let refused =
        [words(["--count", "1"]), vec!["merge", "found", "--out", "found"]].map(|it| folder.lxspec(&it));
    running.kill().unwrap();
    running.wait().unwrap();

    assert!(first_note.unwrap().unwrap().contains("resuming"));
    for finished in refused {
        finished.assert(2, &["found is in use"]);
    }
    folder.lxspec(&words(["--count", "1"])).assert(0, &["resuming"]);
}

/// A target that dies on any mutant of `a.lx`, after running `prelude` with the working folder in `$here`.
fn dying_target(prelude: &str) -> Folder {
    let prelude = format!("here=${{0%/*}}; grep -q 4711 \"$1\" && {{ {prelude}; kill -SEGV $$; }}");
    let folder = Folder::with(&[("a.lx", "println(4711)")]).with_wrapped_lxref(&prelude);
    fs::rename(folder.path("wrapped.yaml"), folder.path("t.yaml")).unwrap();
    folder
}

#[test]
fn a_default_folder_that_is_taken_during_the_run_is_left_alone() {
    let folder = dying_target("mkdir -p \"$here/lxspec-findings/seed-0\"");
    fuzz(&folder, "--budget 5").assert(1, &["lxspec-findings/seed-0.2/"]);
    assert_eq!(folder.path("lxspec-findings/seed-0").read_dir().unwrap().count(), 0);
}

#[test]
fn findings_that_cannot_be_saved_are_still_shown() {
    let folder = dying_target(": > \"$here/lxspec-findings\"");
    fuzz(&folder, "--budget 5").assert(2, &["FOUND", "cannot write lxspec-findings"]);
}
