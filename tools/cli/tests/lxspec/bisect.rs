//! `--bisect`

use crate::{Folder, cases_named};

const COMMANDS: [&str; 2] = ["test a.yaml", "diff bug.lx"];

fn folder() -> Folder {
    let unspecified = "println(keys(.{ a: 1, b: 2 }))";
    let others = format!(
        "- {{ name: pipes, source: '1 |: $last', expect: {{ exit: 0 }} }}\n\
         - {{ name: keys, source: '{unspecified}', expect: {{ stdout: \"[b,a]\\n\" }} }}"
    );
    Folder::with(&[
        ("a.yaml", &cases_named(&["bug"])),
        ("others.yaml", &others),
        ("bug.lx", "// bug"),
        ("pipes.lx", "1 |: $last"),
        ("keys.lx", unspecified),
    ])
}

#[track_caller]
fn check(folder: &Folder, command: &str, code: i32, message: &str) {
    let words: Vec<&str> = command.split(' ').chain(["--target", "builds.yaml"]).collect();
    folder.lxspec(&words).assert(code, &[message]);
}

#[test]
fn a_verdict_is_good_or_bad_and_the_search_for_a_fix_swaps_them() {
    let folder = folder();
    for (bugs, code, message) in [(&[][..], 0, "this build passes"), (&["bug"], 1, "this build fails")] {
        folder.write_build("new", bugs);
        for command in COMMANDS {
            check(&folder, &format!("{command} --bisect"), code, message);
            check(&folder, &format!("{command} --bisect=fix"), 1 - code, message);
        }
    }
    check(&folder, "test a.yaml --failed", 2, "no run of built is on record");
}

#[test]
fn a_build_that_shows_nothing_is_skipped() {
    let folder = folder();
    for command in COMMANDS {
        folder.write_script("new", r#"grep -q bug "$1" && mkdir "$0.once" && exit 3"#);
        check(&folder, &format!("{command} --bisect"), 125, "flaky");
        std::fs::remove_dir(folder.path("new.once")).unwrap();
        check(&folder, &format!("{command} --bisect --lx ./absent"), 125, "cannot start");
        check(&folder, &format!("{command} --bisect=fix --lx false"), 125, "does not run a valid program");
    }
    folder.write_build("new", &[]);
    for command in
        ["test others.yaml --filter pipes", "test others.yaml --filter keys", "diff pipes.lx", "diff keys.lx"]
    {
        check(&folder, &format!("{command} --bisect"), 125, "cannot tell");
    }
}

#[test]
fn the_users_own_mistake_stops_the_bisection_even_without_a_build() {
    let folder = folder();
    folder.write_build("old", &[]);
    check(&folder, "test a.yaml --case a::bgu --bisect", 128, "no case matches");
    check(&folder, "test a.yaml --bisect --cas", 128, "unexpected argument");
    check(&folder, "test a.yaml --bisect --against old", 128, "cannot be used with");
    check(&folder, "diff absent.lx --bisect", 128, "absent.lx");
}
