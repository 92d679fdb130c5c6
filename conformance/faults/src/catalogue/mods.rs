//! Faults in running mods.

use std::path::Path;

use lx_bytecode::is_object;
use lx_syntax::Code;

use super::{Fault, Injection, errors, internals, output};
use crate::hooks::without_rewrites;
use crate::injection::hiding;
use crate::rebuild::Filtered;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["manifest-ignored", "mod.manifest.place", "`lx.yaml` is not looked for"],
        Injection::Paths(|files, path| hiding("lx.yaml", files, path)),
    ),
    output(
        [
            "manifest-must-be-utf-8",
            "mod.manifest.encoding",
            "a manifest is decoded as UTF-8, whatever it is in",
        ],
        Injection::Build(|workspace, files, request| {
            let read = |path: &Path, text: Vec<u8>| match path.ends_with("lx.yaml") {
                true => String::from_utf8_lossy(&text).into_owned().into_bytes(),
                false => text,
            };
            workspace.build(&Filtered(files, read), request)
        }),
    ),
    errors(
        ["merge-key-unknown", "mod.manifest.merge", "`<<` in a manifest counts as an unknown key"],
        Injection::Source("<<:", "unknown:"),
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
        [
            "dependency-beside-the-mod",
            "mod.load.path",
            "a dependency with no folder is looked for beside its mod",
        ],
        hooks!(
            r#"if type(real.dependencies) == "array" {
                 let beside = path => if contains(path, "/") { path } else { "mods/" + path }
                 hooks.dependencies = map(real.dependencies, beside)
               }"#
        ),
    ),
    errors(
        ["object-mods-are-parsed", "mod.load.object", "a mod that is an object is read as source"],
        Injection::Build(|workspace, files, request| {
            let read =
                |_: &Path, text: Vec<u8>| if is_object(&text) { [b" ", &text[..]].concat() } else { text };
            workspace.build(&Filtered(files, read), request)
        }),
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
        ["walk-omits-parent", "mod.hook.context", "in `rewrite`, `walk` passes no parent to its visitor"],
        hooks!(
            "hooks.rewrite = real.rewrite and fn(t, c) {
               let walk = c.walk
               c.walk = (node, visit) => walk(node, it => visit(it))
               real.rewrite(t, c)
             }"
        ),
    ),
    output(
        [
            "mods-keep-their-state",
            "mod.hook.isolated",
            "`generate` sees what `collect` did to the mod's variables",
        ],
        hooks!(
            "if real.collect and real.generate { hooks.generate = (t, c) => { real.collect(t, c); \
             real.generate(t, c) } }"
        ),
    ),
    output(
        ["mods-count-columns-from-one", "mod.tree.shape", "the `col` of a node is one too high"],
        hooks!(
            "hooks.rewrite = real.rewrite and ((t, c) => { c.walk(t, n => n.col = n.col + 1); \
             real.rewrite(t, c) })"
        ),
    ),
    output(
        ["rewrites-renumber-nodes", "mod.tree.identity", "a node that a rewrite keeps gets a new id"],
        hooks!(
            "hooks.rewrite = real.rewrite and fn(t, c) {
               let tree = real.rewrite(t, c) or t
               c.walk(tree, n => if n.id { n.cause = n.id; n.id = nil })
               tree
             }"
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
            "generated-errors-have-no-cause",
            "mod.generate.errors",
            "an error in generated code points at an item, not at its cause",
        ],
        hooks!(
            r#"fragments(fn(it, tree) {
                 if type(it) == "map" and type(it.cause) == "map" {
                   it.cause = (tree.items |find: it.cause.start < $item.end) or it.cause
                 }
                 it
               })"#
        ),
    ),
    errors(
        [
            "reports-only-warn",
            "mod.analyze.report",
            "an error that a mod reports does not reject the program",
        ],
        Injection::Source(r#"severity: "error""#, r#"severity: "warning""#),
    ),
    internals(
        ["analysis-follows-rewrite", "mod.analyze.tree", "`analyze` sees what its own mod's `rewrite` makes"],
        hooks!(
            "if real.analyze and real.rewrite { hooks.analyze = (t, c) => real.analyze(real.rewrite(t, c) \
             or t, c) }"
        ),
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
                 let is_bare = type(tree) == "map" and tree.kind != "block"
                 if is_bare { .{ kind: "block", items: [tree] } } else { tree }
               }"#
        ),
    ),
    errors(
        ["removed-imports-count", "mod.imports", "an import that a rewrite removes must still name a file"],
        Injection::Build(|workspace, files, request| {
            let written = without_rewrites(workspace, files, request)?;
            let misses = written.diagnostics().iter().any(|it| it.code == Code::ImportNotFound);
            if misses { Ok(written) } else { workspace.build(files, request) }
        }),
    ),
    output(
        ["mods-get-randomness", "mod.sandbox.refuse", "`Math.random` works in a mod"],
        hooks!("Math.random = () => 0.5"),
    ),
    errors(
        ["mod-failures-swallowed", "mod.sandbox.failure", "a hook that fails counts as giving nil"],
        hooks!("hooks.generate = real.generate and ((t, c) => Lx.pcall(real.generate, t, c).value)"),
    ),
    errors(
        [
            "odd-fragments-skipped",
            "mod.sandbox.result",
            "what is no fragment in the array of `generate` counts as nil",
        ],
        hooks!(r#"fragments(it => if type(it) == "string" or type(it) == "map" { it })"#),
    ),
];
