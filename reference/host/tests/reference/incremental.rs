//! A rebuild equals a clean build, after any edits, with and without a cache folder.

use std::collections::BTreeMap;

use lx_bytecode::Object;
use lx_compiler::{Options, Profile};
use lx_host::{Build, Counter, Goal, MemoryFiles, MemoryStorage, Observer, Request, Workspace};
use lx_syntax::Dialect;
use quickcheck::{Arbitrary, Gen};

use crate::support::check;

const NAMES: [&str; 5] = ["main.lx", "a.lx", "b.lx", "lib/c.lx", "lib/d.lx"];

/// The last item of a generated module, where `m` is some import. The types differ, so that interfaces
/// change.
const VALUES: [&str; 12] = [
    "1",
    "2",
    "\"text\"",
    "m",
    "m + 1",
    "m.x",
    "m(1)",
    ".{ x: m }",
    ".{ x: 1, f: n => n }",
    "fn f(n) { () => m }",
    "enum { x }",
    "[1] |map: $item + m",
];

const ERRONEOUS_ITEMS: [&str; 5] = ["missing", "let m = 0", "break", "1 + )", "\"open"];

const MANIFESTS: [&str; 5] =
    ["dialect: compat", "dialect: strict", "mods: [mod.lx]", "mods: [absent.lx]", "no: such key"];

#[derive(Clone, Debug)]
enum Edit {
    Write(&'static str, String),
    Delete(&'static str),
    Link(&'static str, &'static str),
    Options(Options, Goal),
    /// Replaces the workspace with a new one, as if the process had restarted.
    Restart,
    /// Changes the byte at this offset in every second cache entry, and then restarts.
    CorruptCache(usize),
}

fn pick<T: Copy>(g: &mut Gen, items: &[T]) -> T {
    *g.choose(items).unwrap()
}

fn one_in(g: &mut Gen, n: u8) -> bool {
    u8::arbitrary(g) % n == 1
}

/// Generates a module. It mostly imports later entries of `NAMES`, or nearly every program would have a
/// cycle.
fn module(g: &mut Gen, position: usize) -> String {
    let import = |g: &mut Gen| match &NAMES[position + 1..] {
        _ if one_in(g, 12) => format!("import \"{}\"", pick(g, &NAMES)),
        [] => "0".to_owned(),
        below => format!("import \"{}{}\"", pick(g, &["", "./"]), pick(g, below)),
    };
    let item = if one_in(g, 8) { pick(g, &ERRONEOUS_ITEMS) } else { pick(g, &["", "\n"]) };
    format!("let m = {};\n{};\n{item};\n{}", import(g), import(g), pick(g, &VALUES))
}

fn a_mod(g: &mut Gen) -> String {
    let new = pick(g, &[".{ kind: \"number\", value: 7 }", ".{ kind: \"nil\" }", "1"]);
    format!(
        ".{{ rewrite: (tree, it) => it.transform(tree, node => if node.kind == \"number\" {{ {new} }}) }}"
    )
}

impl Arbitrary for Edit {
    fn arbitrary(g: &mut Gen) -> Edit {
        let position = pick(g, &[0, 1, 2, 3, 4]);
        match pick(g, &std::array::from_fn::<u8, 24, _>(|n| n as u8)) {
            0 => Edit::Delete(pick(g, &NAMES[1..])),
            1 => Edit::Link("a.lx", pick(g, &NAMES[2..])),
            2 => Edit::Write("lx.yaml", pick(g, &MANIFESTS).into()),
            3 => Edit::Write("mod.lx", a_mod(g)),
            4 => Edit::Delete("lx.yaml"),
            5 | 6 => {
                let mut options = Options::from(pick(g, &Profile::ALL));
                (options.keep_going, options.typecheck) = (one_in(g, 2), !one_in(g, 4));
                options.dialect = pick(g, &[Dialect::Strict, Dialect::Compat]);
                options.stop_after = one_in(g, 8).then(|| "resolve".into());
                Edit::Options(options, pick(g, &[Goal::Compile, Goal::Compile, Goal::Check]))
            }
            7 | 8 => Edit::Restart,
            9 => Edit::CorruptCache(usize::from(u8::arbitrary(g))),
            _ => Edit::Write(NAMES[position], module(g, position)),
        }
    }
}

/// The initial texts of the files, and a sequence of edits to them.
#[derive(Clone, Debug)]
struct History(Vec<(&'static str, String)>, Vec<Edit>);

impl Arbitrary for History {
    fn arbitrary(g: &mut Gen) -> History {
        let mut files: Vec<_> = NAMES.iter().enumerate().map(|(at, &name)| (name, module(g, at))).collect();
        files.push(("mod.lx", a_mod(g)));
        History(files, Vec::arbitrary(g))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = History>> {
        let files = self.0.clone();
        Box::new(self.1.shrink().map(move |edits| History(files.clone(), edits)))
    }
}

/// Gives `visit` each rebuild of a history, and the clean build of the same files.
fn replay(History(first, edits): History, cached: bool, mut visit: impl FnMut(&Build, &Build)) {
    let (mut files, storage) = (MemoryFiles::default(), MemoryStorage::default());
    first.into_iter().for_each(|(name, text)| files.insert(name, text));
    let start = || Workspace::default().with_storage(storage.clone());
    let (mut workspace, mut request) = (start(), Request::new("main.lx"));
    request.cache_dir = cached.then(|| "/cache".into());
    for edit in [Edit::Restart].into_iter().chain(edits) {
        match edit {
            Edit::Write(name, text) => files.insert(name, text),
            Edit::Delete(name) => files.remove(name),
            Edit::Link(name, target) => files.symlink(name, target),
            Edit::Options(options, goal) => (request.options, request.goal) = (options, goal),
            Edit::Restart => workspace = start(),
            Edit::CorruptCache(at) => {
                let mut entries = storage.entries();
                entries
                    .values_mut()
                    .step_by(2)
                    .filter_map(|bytes| bytes.get_mut(at))
                    .for_each(|byte| *byte ^= 4);
                workspace = start();
            }
        }
        visit(
            &workspace.build(&files, &request).unwrap(),
            &Workspace::default().build(&files, &request).unwrap(),
        );
    }
    assert!(cached || storage.entries().is_empty());
}

fn assert_equal(rebuilt: &Build, clean: &Build) {
    let object = |build: &Build| build.program().map(|program| Object::lay_out(program).to_bytes());
    let progress = |build: &Build| {
        let statuses: Vec<_> = build.modules().iter().map(|it| (it.name().to_owned(), it.status())).collect();
        (build.phases().to_vec(), build.pass_order(), build.failed_pass(), statuses)
    };
    assert_eq!(rebuilt.diagnostics(), clean.diagnostics());
    assert_eq!(progress(rebuilt), progress(clean));
    assert_eq!(object(rebuilt), object(clean));
}

#[test]
fn a_rebuild_equals_a_clean_build() {
    check(150, (|history| replay(history, false, assert_equal)) as fn(History));
}

#[test]
fn a_rebuild_with_a_cache_folder_equals_a_clean_build() {
    check(150, (|history| replay(history, true, assert_equal)) as fn(History));
}

#[test]
fn the_histories_reach_code_errors_cycles_mods_and_reuse() {
    let (mut g, mut seen) = (Gen::from_size_and_seed(20, 1), BTreeMap::<String, usize>::new());
    for _ in 0..60 {
        replay(History::arbitrary(&mut g), true, |build, clean| {
            let events = [
                ("code", build.program().is_some()),
                ("reuse", build.recomputed().len() < clean.recomputed().len()),
                ("disk hit", build.counters()[&Counter::ArtifactDiskHit] > 0),
            ];
            let events = events.into_iter().filter(|(_, happened)| *happened).map(|(name, _)| name);
            let codes = build.diagnostics().iter().map(|diagnostic| diagnostic.code.name());
            let phases = build.phases().iter().map(|phase| phase.id());
            events.chain(codes).chain(phases).for_each(|name| *seen.entry(name.into()).or_default() += 1);
        });
    }
    let wanted = ["code", "reuse", "disk hit", "import-cycle", "import-not-found", "unexpected-token"];
    for name in wanted.into_iter().chain(["type-operands", "mod.rewrite"]) {
        assert!(seen.get(name).is_some_and(|&count| count >= 3), "{name} is rare in {seen:?}");
    }
}

#[test]
fn an_observer_gets_each_counter() {
    struct Names(Vec<String>);
    impl Observer for Names {
        fn counter(&mut self, counter: Counter, _: u64) {
            self.0.push(counter.to_string());
        }
    }
    let mut names = Names(Vec::new());
    Workspace::default()
        .build_observed(&crate::support::files("1"), &Request::new("main.lx"), &mut names)
        .unwrap();
    let expected = ["query_hit", "query_miss", "revision_bump", "artifact_disk_hit", "artifact_disk_miss"];
    assert_eq!(names.0, expected.map(|name| format!("salsa.{name}")));
}
