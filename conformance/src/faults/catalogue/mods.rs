//! Faults in the order of the phases, and in running mods.
//!
//! Most stand between the host and each mod in a project's `mods` folder, which is as if the host had
//! misused the mod's hooks.

use std::io;
use std::path::{Path, PathBuf};

use lx_host::{Build, BuildError, Files, Goal, Request, Workspace};

use super::{Fault, Injection, errors, insides, output};

/// Runs Lx after each mod's module, with the mod's value in `hooks` and a copy of that in `real`.
macro_rules! hooks {
    ($code:literal) => {
        Injection::Build(|workspace, files, request| workspace.build(&Tampered(files, $code), request))
    };
}

pub(super) const PHASE_FAULTS: &[Fault] = &[
    errors(
        [
            "modules-resolve-as-they-parse",
            "phase.assemble.first",
            "names are resolved before every module is parsed",
        ],
        Injection::Request(|request| request.options.keep_going = true),
    ),
    insides(
        ["syntax-errors-do-not-stop", "phase.stop.parse", "`semantic` starts after a syntax error"],
        Injection::Request(|request| request.options.keep_going = true),
    ),
    insides(
        ["mod-errors-do-not-stop", "phase.stop.mods", "the later phases start after a mod's error"],
        Injection::Request(|request| request.options.keep_going = true),
    ),
    insides(
        [
            "keep-going-stops-early",
            "phase.stop.keep-going",
            "a build that should keep going stops at its first error",
        ],
        Injection::Request(|request| request.options.keep_going = false),
    ),
    insides(
        ["bad-pipeline-is-mended", "phase.stop.plan", "a pipeline that cannot run is changed so that it can"],
        Injection::Request(|request| request.options.anf |= request.options.anf_inline),
    ),
    insides(
        ["mod-phases-skipped", "phase.order.mods", "the phases of the mods are left out"],
        Injection::Request(|request| request.mods = false),
    ),
    insides(
        [
            "idle-round-of-generation",
            "phase.order.rounds",
            "there is a round of generation that no mod asked for",
        ],
        hooks!(r#"hooks.generate = real.generate or (() => "nil")"#),
    ),
    errors(
        [
            "rewrite-after-semantic",
            "phase.rewrite.first",
            "`semantic` judges the tree before it is rewritten",
        ],
        Injection::Build(|workspace, files, request| {
            let judged = without_rewrites(workspace, files, request)?;
            if judged.has_errors() { Ok(judged) } else { workspace.build(files, request) }
        }),
    ),
    errors(
        [
            "check-discards-the-rewrite",
            "phase.check.same",
            "checking drops the rewritten tree, and running keeps it",
        ],
        Injection::Build(|workspace, files, request| match request.goal {
            Goal::Check => without_rewrites(workspace, files, request),
            Goal::Compile => workspace.build(files, request),
        }),
    ),
];

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["manifest-ignored", "mod.manifest.place", "`lx.yaml` is not looked for"],
        Injection::Paths(|files, path| {
            if path.ends_with("lx.yaml") {
                Err(io::ErrorKind::NotFound.into())
            } else {
                files.canonicalize(path)
            }
        }),
    ),
    errors(
        ["manifest-beats-the-flag", "mod.manifest.dialect", "the manifest's dialect overrides the user's"],
        Injection::Request(|request| {
            request.options.dialect = request.dialect.take().unwrap_or(request.options.dialect)
        }),
    ),
    errors(
        ["manifest-version-unread", "mod.manifest.invalid", "a manifest of a later version is accepted"],
        Injection::Source("version: 2", "version: 1"),
    ),
    errors(
        ["unknown-exports-ignored", "mod.load.exports", "a misspelt hook is passed over in silence"],
        hooks!(r#"for key in keys(hooks) { if !contains(KEYS, key) { hooks[key] = nil } }"#),
    ),
    output(
        [
            "dependencies-run-backwards",
            "mod.load.order",
            "a mod's dependencies run from the last to the first",
        ],
        hooks!(
            r#"if type(real.dependencies) == "array" { hooks.dependencies = reverse(real.dependencies) }"#
        ),
    ),
    output(
        ["mods-run-twice", "mod.load.once", "a mod rewrites each module twice"],
        hooks!("hooks.rewrite = real.rewrite and ((t, c) => real.rewrite(real.rewrite(t, c) or t, c))"),
    ),
    errors(
        [
            "mod-cycles-unnoticed",
            "mod.load.cycle",
            "mods that depend on each other run in the order of the manifest",
        ],
        hooks!("hooks.dependencies = nil"),
    ),
    output(
        ["mods-see-the-entry-alone", "mod.hook.modules", "no code is generated for an imported module"],
        hooks!(
            r#"hooks.generate = real.generate and ((t, c) => if c.file == "main.lx" { real.generate(t, c) })"#
        ),
    ),
    output(
        [
            "mods-keep-their-state",
            "mod.hook.isolated",
            "`generate` sees what `collect` did to the mod's variables",
        ],
        hooks!(
            "if real.collect and real.generate { hooks.generate = (t, c) => { real.collect(t, c); real.generate(t, c) } }"
        ),
    ),
    output(
        ["mods-count-columns-from-one", "mod.tree.shape", "the `col` of a node is one too high"],
        hooks!(
            "hooks.rewrite = real.rewrite and ((t, c) => { c.walk(t, n => n.col = n.col + 1); real.rewrite(t, c) })"
        ),
    ),
    output(
        ["facts-are-lost", "mod.collect.facts", "what `collect` gives is dropped"],
        hooks!("hooks.collect = nil"),
    ),
    output(
        [
            "generated-code-goes-first",
            "mod.generate.place",
            "generated code goes at the top, whatever its cause",
        ],
        hooks!(r#"fragments(it => if type(it) == "map" { it.source } else { it })"#),
    ),
    errors(
        [
            "generated-errors-have-no-cause",
            "mod.generate.errors",
            "an error in generated code points at line 1",
        ],
        hooks!(r#"fragments(it => if type(it) == "map" { it.source } else { it })"#),
    ),
    output(
        ["generation-has-one-round", "mod.generate.rounds", "generated code causes no more"],
        hooks!("hooks.generate = real.generate and ((t, c) => if c.round == 1 { real.generate(t, c) })"),
    ),
    errors(
        [
            "last-round-ends-quietly",
            "mod.generate.limit",
            "generation is cut off after four rounds, with no error",
        ],
        hooks!("hooks.generate = real.generate and ((t, c) => if c.round <= 4 { real.generate(t, c) })"),
    ),
    errors(
        [
            "reports-only-warn",
            "mod.analyze.report",
            "an error that a mod reports does not reject the program",
        ],
        Injection::Source(r#"severity: "error""#, r#"severity: "warning""#),
    ),
    output(
        ["rewrite-discarded", "mod.rewrite.result", "the tree that `rewrite` gives is dropped"],
        Injection::Build(without_rewrites),
    ),
    errors(
        [
            "rewrites-lose-origins",
            "mod.rewrite.origin",
            "rewritten nodes do not remember where they came from",
        ],
        hooks!(
            "hooks.rewrite = real.rewrite and fn(t, c) {
               let tree = real.rewrite(t, c) or t
               c.walk(tree, n => n.id = n.cause = nil)
               tree
             }"
        ),
    ),
    errors(
        ["any-root-will-do", "mod.rewrite.malformed", "a rewritten module need not be a block"],
        hooks!(
            r#"hooks.rewrite = real.rewrite and fn(t, c) {
                 let tree = real.rewrite(t, c) or t
                 if type(tree) == "map" and tree.kind != "block" { .{ kind: "block", items: [tree] } } else { tree }
               }"#
        ),
    ),
    output(
        ["mods-get-randomness", "mod.sandbox.refuse", "`Math.random` works in a mod"],
        hooks!("Math.random = () => 0.5"),
    ),
    errors(
        ["mod-failures-swallowed", "mod.sandbox.failure", "a hook that fails counts as giving nil"],
        hooks!("hooks.generate = real.generate and ((t, c) => Lx.pcall(real.generate, t, c).value)"),
    ),
];

fn without_rewrites(
    workspace: &mut Workspace,
    files: &dyn Files,
    request: &Request,
) -> Result<Build, BuildError> {
    workspace.build(&Tampered(files, "hooks.rewrite = nil"), request)
}

/// What the code of a `hooks!` can use, beside `hooks`. `fragments` changes each that `generate` gives in an array.
const TOOLS: &str = r#"
    let KEYS = ["collect", "generate", "analyze", "rewrite", "dependencies"]
    let real = .{}
    for key in KEYS { real[key] = hooks[key] }
    let fragments = change => hooks.generate = real.generate and fn(tree, context) {
      let all = real.generate(tree, context)
      if type(all) == "array" { map(all, change) } else { all }
    }
"#;

/// Files in which some Lx follows each mod.
struct Tampered<'a>(&'a dyn Files, &'static str);

impl Files for Tampered<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.0.canonicalize(path)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let text = self.0.read(path)?;
        if !path.parent().is_some_and(|folder| folder.ends_with("mods")) || lx_bytecode::is_object(&text) {
            return Ok(text);
        }
        let after = format!("\n}};\nif type(hooks) == \"map\" {{ {TOOLS};\n{} }};\nhooks", self.1);
        Ok([b"let hooks = {", &text[..], after.as_bytes()].concat())
    }
}
