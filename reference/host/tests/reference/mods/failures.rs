//! A mod that fails is paid for once, and what a build without it computes is never reused by one with it.

use lx_host::{Build, Counter, MemoryFiles, MemoryStorage, Request, Workspace};

use super::project;
use crate::support::reported;

/// A project whose entry imports `count` modules, each of which is `text`.
fn with_modules(count: usize, text: &str, only_mod: &str) -> MemoryFiles {
    let mut files = project((0..count).map(|n| format!("import \"{n}.lx\";")).collect::<String>(), only_mod);
    (0..count).for_each(|n| files.insert(format!("{n}.lx"), text));
    files
}

fn keep_going(workspace: &mut Workspace, files: &MemoryFiles) -> Build {
    let mut request = Request::new("main.lx");
    (request.options.keep_going, request.cache_dir) = (true, Some("/cache".into()));
    workspace.build(files, &request).unwrap()
}

#[test]
fn a_hook_that_loops_is_called_once_for_a_hundred_modules() {
    // Each call prints a line, which becomes a warning.
    let files = with_modules(100, "1", ".{ generate: () => { println(1); for true {} } }");
    let mut workspace = Workspace::default();
    let expected = ["mod-output by mod.generate at 1:0", "mod-limit by mod.generate at 1:0"];
    assert_eq!(reported(&keep_going(&mut workspace, &files)), expected);
    let again = keep_going(&mut workspace, &files);
    assert_eq!(reported(&again), expected);
    assert_eq!(again.counters()[&Counter::QueryMiss], 0);
}

#[test]
fn a_rebuild_equals_a_clean_build_as_a_failure_moves_between_modules_and_hooks() {
    let only_mod = r#"
        fn hook(name, result) { (_, it) => if contains(it.source, name) { Lx.error(name) } else { result } }
        .{
          collect: hook("collect"),
          generate: hook("generate", "let made = 1"),
          analyze: hook("analyze", "seen"),
        }"#;
    let (mut files, storage) = (with_modules(3, "made", only_mod), MemoryStorage::default());
    let start = || Workspace::default().with_storage(storage.clone());
    let mut workspace = start();
    let edits =
        [(1, "generate"), (2, "collect"), (0, "analyze"), (2, ""), (1, ""), (0, ""), (0, "collect"), (0, "")];
    for (module, failing_hook) in edits {
        files.insert(format!("{module}.lx"), format!("made // {failing_hook}"));
        let clean = keep_going(&mut Workspace::default(), &files);
        assert!(clean.diagnostics().iter().filter(|it| it.is_error()).count() <= 1);
        for rebuilt in [keep_going(&mut workspace, &files), keep_going(&mut start(), &files)] {
            assert_eq!((rebuilt.diagnostics(), rebuilt.program()), (clean.diagnostics(), clean.program()));
        }
    }
}

#[test]
fn the_label_on_a_mod_follows_the_manifest_through_the_cache() {
    let (mut files, storage) = (project("1", ".{ generate: () => \"1()\" }"), MemoryStorage::default());
    for (line, hits) in [(1, 0), (2, 1)] {
        files.insert("lx.yaml", "\n".repeat(line - 1) + "mods: [mod.lx]");
        let build = keep_going(&mut Workspace::default().with_storage(storage.clone()), &files);
        let label = build.diagnostics()[0].labels.last().unwrap();
        assert_eq!(format!("{}:{}", label.file, label.position), format!("lx.yaml:{line}:7"));
        assert_eq!(build.counters()[&Counter::ArtifactDiskHit], hits);
    }
}
