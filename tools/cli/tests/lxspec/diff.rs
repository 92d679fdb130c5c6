//! `lxspec diff`

use std::os::unix::fs::symlink;

use crate::Folder;

#[test]
fn a_program_is_copied_with_its_root_modules_and_links() {
    let folder = Folder::with(&[
        ("p/.lxroot", ""),
        (
            "p/app/main.lx",
            r#"println(import "lib/a.lx", import "link.lx", import "unused/../../outside.lx")"#,
        ),
        ("p/lib/a.lx", "1"),
        ("p/unused/other.lx", "("),
        ("outside.lx", "2"),
    ]);
    symlink(folder.path("p/lib/a.lx"), folder.path("p/link.lx")).unwrap();
    let args = ["diff", "p/app/main.lx", "--target", "wrapped.yaml", "--json"];
    let document = folder.with_wrapped_lxref("").lxspec(&args).assert(0, &[]).json();
    let runs = document["programs"][0]["runs"].as_array().unwrap();
    let engines: Vec<_> = runs.iter().map(|run| run["engine"].as_str().unwrap()).collect();
    assert_eq!(engines, ["oracle", "default", "tooling", "O0", "no-anf", "object", "wrapped/default"]);
    assert!(runs.iter().all(|run| run["stdout"] == "1 1 2\n"), "{document}");
}

#[test]
fn a_disagreement_names_the_engine_and_shows_a_diff() {
    let folder = Folder::with(&[("a.lx", "println(7)"), ("b.lx", "nil()")]);
    let folder = folder.with_wrapped_lxref(r#"grep -q 7 "$1" && { echo 8; exit; }"#);
    folder.lxspec(&["diff", "a.lx", "b.lx", "--target", "wrapped.yaml"]).assert(
        1,
        &[
            "a.lx: the engines differ\n",
            "wrong-output on wrapped/default",
            "- 7\n      + 8\n",
            "b.lx: 7 engines agree (runtime error: not-callable at b.lx:1)",
            "1 agree, 1 differ",
        ],
    );
}

#[test]
fn what_is_unspecified_or_outside_the_copy_is_inconclusive() {
    for (source, reason) in [
        ("println(keys(.{ a: 1, b: 2 })) // 7", "the order of a map's keys"),
        ("println(Math.random()) // 7", "randomness"),
        ("println(Lx.fs.cwd()) // 7", "the system library"),
    ] {
        let folder =
            Folder::with(&[("a.lx", source)]).with_wrapped_lxref(r#"grep -q 7 "$1" && { echo 8; exit; }"#);
        folder.write(
            "wrapped.yaml",
            &folder.read("wrapped.yaml").replace("name:", "features: [system], name:"),
        );
        folder
            .lxspec(&["diff", "a.lx", "--target", "wrapped.yaml"])
            .assert(0, &["a.lx: inconclusive", reason]);
    }
}

#[test]
fn the_dialect_can_be_chosen() {
    let folder = Folder::with(&[("a.lx", "if false { missing }")]);
    folder.lxspec(&["diff", "a.lx"]).assert(0, &["agree (compile error: undefined-name"]);
    folder.lxspec(&["diff", "a.lx", "--dialect", "compat"]).assert(0, &["agree (ok)"]);
}

#[test]
fn a_program_that_cannot_be_copied_is_refused() {
    let folder = Folder::with(&[("m.lx", "1")]);
    folder.write("a.lx", &format!("import {:?}", folder.path("m.lx")));
    folder.lxspec(&["diff", "a.lx"]).assert(2, &["absolute path"]);
    folder.lxspec(&["diff", "absent.lx"]).assert(2, &["cannot read absent.lx"]);
}

/// A target with the optional pass `fold`, which runs `when_on` before a program with a 7 unless it is
/// switched off.
fn folding(when_on: &str, files: &[(&str, &str)]) -> Folder {
    let prelude = format!(r#"[ "$2" ] || ! grep -q 7 "$1" || {when_on}; set -- "$1""#);
    let folder = Folder::with(files).with_wrapped_lxref(&prelude);
    let keys = "'{file}', '{options}'], optional_passes: { fold: [off] }";
    folder.write("wrapped.yaml", &folder.read("wrapped.yaml").replace("'{file}']", keys));
    folder
}

#[test]
fn a_difference_is_blamed_on_a_pass() {
    let folder = folding("echo wrong", &[("a.lx", "println(7)")]);
    folder.lxspec(&["diff", "a.lx", "--target", "wrapped.yaml"]).assert(1, &["blame: fold"]);
    folder.lxspec(&["reduce", "a.lx", "--target", "wrapped.yaml"]).assert(0, &["blame: fold"]);
    let fuzz = ["fuzz", "--target", "wrapped.yaml", "--count", "2", "--budget", "20", "--json"];
    let finding = &folder.lxspec(&fuzz).assert(1, &[]).json()["findings"][0];
    assert_eq!(finding["blame"][0], "fold");
    assert!(finding["signature"].as_str().unwrap().ends_with(" (blame: fold)"));
}

#[test]
fn engines_of_a_target_must_agree_on_a_deterministic_program_that_the_oracle_cannot_judge() {
    let files = [("a.lx", "println(keys(.{ a: 7, b: 2 }))")];
    let diff = ["diff", "a.lx", "--target", "wrapped.yaml"];
    folding("echo wrong", &files).lxspec(&diff).assert(1, &["on wrapped/no-fold (- wrapped/default"]);
    folding("echo $$", &files).lxspec(&diff).assert(0, &["a.lx: inconclusive"]);
}
