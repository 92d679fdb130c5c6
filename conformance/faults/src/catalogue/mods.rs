//! Faults in running mods.

use super::{Fault, Injection, errors, output};
use crate::hooks::without_rewrites;
use crate::injection::hiding;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["manifest-ignored", "mod.manifest.place", "`lx.yaml` is not looked for"],
        Injection::Paths(|files, path| hiding("lx.yaml", files, path)),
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
                 let is_bare = type(tree) == "map" and tree.kind != "block"
                 if is_bare { .{ kind: "block", items: [tree] } } else { tree }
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
