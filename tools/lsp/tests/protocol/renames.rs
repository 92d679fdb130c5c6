//! The property that an accepted rename never changes what a program does. It asks the server's [`Editor`]
//! directly, since a generated source need not be UTF-8. `LX_PROPERTY_SCALE=50` tries fifty times as many
//! programs.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lx_editor::{Editor, RenameError, Role, apply};
use lx_host::{MemoryFiles, Request, Runner, Workspace};
use lx_runtime::{Config, Sandbox, Termination, Trap};
use lx_smith::Program;
use lx_syntax::{Source, Span, names};

const SEED: u64 = 0x4C58;
const PROGRAMS: u64 = 40;
/// How many variables, and how many fields, are renamed in each file.
const NAMES_PER_FILE: usize = 4;
const FRESH: &str = "fresh_name";

/// A program that is open in an editor.
struct Subject<'a> {
    runner: &'a Runner,
    files: MemoryFiles,
    paths: Vec<PathBuf>,
    editor: Editor<MemoryFiles>,
    behaviour: String,
}

impl<'a> Subject<'a> {
    fn new(runner: &'a Runner, program: &Program) -> Subject<'a> {
        let mut files = MemoryFiles::default();
        program.files.iter().for_each(|file| files.insert(&file.name, file.text.clone()));
        let sources = program.files.iter().filter(|file| file.name != Program::MANIFEST);
        let paths: Vec<PathBuf> = sources.map(|file| Path::new("/").join(&file.name)).collect();
        let mut editor = Editor::new(Workspace::default(), files.clone(), Request::new(""));
        for file in &program.files {
            editor.open(&Path::new("/").join(&file.name), file.text.clone());
        }
        let behaviour = behaviour(runner, &files);
        assert!(!behaviour.starts_with("rejected"), "{behaviour}");
        Subject { runner, files, paths, editor, behaviour }
    }

    /// Asks for a rename. If it is accepted, checks that the renamed program behaves as this one does.
    fn rename(&mut self, path: &Path, offset: u32, new: &str, title: &str) -> Result<(), RenameError> {
        let edits = self.editor.rename(path, offset, new, || self.paths.clone())?;
        let mut renamed = self.files.clone();
        for edits in edits.chunk_by(|a, b| a.location.path == b.location.path) {
            renamed.insert(&edits[0].location.path, apply(edits[0].location.source.text(), edits));
        }
        let place = format!("byte {offset} of {}", path.display());
        assert_eq!(behaviour(self.runner, &renamed), self.behaviour, "`{new}` at {place} in {title}");
        Ok(())
    }
}

/// What a program prints, and how it ends.
fn behaviour(runner: &Runner, files: &MemoryFiles) -> String {
    let build = Workspace::default().build(files, &Request::new(Program::ENTRY)).unwrap();
    let Some(program) = build.program() else { return format!("rejected: {:?}", build.diagnostics()) };
    let mut host = Sandbox::default();
    let ending = match runner.run(program, &mut host, Config::limited(1_000_000, 64 << 20)).ending {
        Termination::Trapped(Trap::Error(error)) => error.code.to_string(),
        other => format!("{other:?}"),
    };
    format!("{}{ending}", host.stdout.escape_ascii())
}

/// At most `count` of `items`, evenly spread.
fn spread<T>(items: &[T], count: usize) -> impl Iterator<Item = &T> {
    items.iter().step_by(items.len().div_ceil(count).max(1))
}

#[test]
fn an_accepted_rename_never_changes_what_a_generated_program_does() {
    let scale = std::env::var("LX_PROPERTY_SCALE").map_or(1, |scale| scale.parse().unwrap());
    let (runner, mut counts) = (Runner::default(), BTreeMap::<String, u64>::new());
    for index in 0..PROGRAMS * scale {
        let program = lx_smith::generate(&lx_smith::Config::default(), SEED, index);
        if program.is_large() {
            continue;
        }
        let (mut subject, title) = (Subject::new(&runner, &program), format!("program {index}"));
        for file in program.files.iter().filter(|file| file.name != Program::MANIFEST) {
            let (path, source) = (Path::new("/").join(&file.name), Source::new("", file.text.clone()));
            let (mut variables, mut fields): (Vec<Span>, Vec<Span>) = Default::default();
            let mut written = names(source.text());
            written.retain(|name| &source.text()[name.range()] != b"_");
            for &name in spread(&written, 100) {
                match subject.editor.hover(&path, name.start).map(|hover| hover.role) {
                    Some(Role::Field | Role::Member) => fields.push(name),
                    Some(Role::Variable | Role::Parameter | Role::Function) => variables.push(name),
                    _ => {}
                }
            }
            for (kind, all) in [("variable", variables), ("field", fields)] {
                for (position, name) in spread(&all, NAMES_PER_FILE).enumerate() {
                    // A name that the file uses already is what may clash, or be captured.
                    let taken = all[(index as usize + 7 * position) % all.len()];
                    let taken = String::from_utf8_lossy(&source.text()[taken.range()]);
                    for new in [FRESH, &taken]
                        .into_iter()
                        .filter(|new| new.as_bytes() != &source.text()[name.range()])
                    {
                        let result = subject.rename(&path, name.start, new, &title);
                        let must_succeed = kind == "variable" && new == FRESH && program.manifest().is_none();
                        assert!(
                            result.is_ok() || !must_succeed,
                            "{result:?} at byte {} in \
                            {title}",
                            name.start
                        );
                        let verdict = if result.is_ok() { "accepted" } else { "refused" };
                        *counts.entry(format!("{kind}s {verdict}")).or_default() += 1;
                    }
                }
            }
        }
    }
    println!("{counts:?}");
    assert!(counts.len() == 4 && counts.values().all(|&count| count >= 10), "{counts:?}");
}

/// Expressions that give back the value of `IT`, each by another way that values can take.
const DETOURS: [&str; 30] = [
    "(it => it)(IT)",
    "(fn(it) { if true { return it } })(IT)",
    "(fn(it = IT) { it })()",
    "{ let it; (() => it = IT)(); it }",
    "{ let .{ it } = .{ it: IT }; it }",
    "{ let box = .{}; box[\"i\" + \"t\"] = IT; box.it }",
    "{ let box = .{ it: IT }; box[\"i\" + \"t\"] }",
    "[IT][0]",
    "(collect it in [IT] { it })[0]",
    "(nil or IT)",
    "pop(push([], IT))",
    "{ let all = []; push(range(all), IT); push(all, IT); last(all) }",
    "first(reverse(slice(concat([], [IT]), 0)))",
    "map([IT], it => it)[0]",
    "{ let found; each([IT], it => found = it); found }",
    "fold([IT], nil, (_, it) => it)",
    "fold([1], IT, it => it)",
    "sort([IT], (a, b) => true)[0]",
    "Lx.pcall(it => it, IT).value",
    "Fiber.resume(Fiber.create(it => Fiber.yield(it)), IT).value",
    "{ let f = Fiber.create(() => Fiber.yield()); Fiber.resume(f); Fiber.resume(f, IT).value }",
    "([IT] |map: $item |filter: true |sort: 1 |unique: 1 |find: true)",
    "([1] |flatMap: [IT] |chunk: $chunk[0] |window(1): $window[0] |: $last[0])",
    "([nil, IT] |reduce: $item)",
    "([IT] |groupBy: \"all\").all[0]",
    "(IT |as $kept: |: 1 |: $kept)",
    "(import \"m.lx\")(IT)",
    // The analysis loses sight of the value in these, so it must assume the worst.
    "map([[IT]], first)[0]",
    "{ Math.kept = IT; Math.kept }",
    "Lx[\"pc\" + \"all\"](() => IT).value",
];

const OPAQUE_DETOURS: usize = 3;

#[test]
fn a_field_is_renamed_only_if_no_detour_of_its_map_makes_that_visible() {
    let runner = Runner::default();
    let start = "let target = .{ x: 1 }\nlet ship = .{ pos: .{ x: 0 } };\n";
    let rename_each = |detour: &str, around: &str, rest: &str| {
        let text = format!("{start}let moved = {};\n{rest}", detour.replace("IT", around));
        let mut program = Program::single(text.clone());
        program.files.push(lx_smith::File { name: "m.lx".into(), text: "it => it".into() });
        let mut subject = Subject::new(&runner, &program);
        assert!(subject.behaviour.ends_with("Finished"), "{text}: {}", subject.behaviour);
        let keys = start.match_indices("x:").map(|(offset, _)| offset as u32);
        keys.map(|offset| subject.rename(Path::new("/main.lx"), offset, "y", &text).is_ok())
            .collect::<Vec<_>>()
    };
    for (position, detour) in DETOURS.into_iter().enumerate() {
        assert_eq!(
            rename_each(
                detour,
                "ship",
                "moved.pos = target; \
            print(ship.pos.x)"
            ),
            [false, false],
            "{detour}"
        );
        assert_eq!(rename_each(detour, "target", "print(moved)"), [false, true], "{detour}");
        assert_eq!(rename_each(detour, "target", "print(moved[chr(120)])"), [false, true], "{detour}");
        let is_followed = position < DETOURS.len() - OPAQUE_DETOURS;
        assert_eq!(rename_each(detour, "target", "print(target.x)"), [is_followed, true], "{detour}");
    }
}

#[test]
fn a_map_that_meets_many_others_is_not_lost() {
    let runner = Runner::default();
    let maps: String = (0..100).map(|n| format!("pass(.{{ key{n}: 1 }});\n")).collect();
    let text = format!("fn pass(it) {{ print(it) }}\n{maps}");
    let mut subject = Subject::new(&runner, &Program::single(text.clone()));
    for (offset, _) in text.match_indices("key") {
        assert!(subject.rename(Path::new("/main.lx"), offset as u32, FRESH, &text).is_err());
    }
}
