//! The option `share_nodes` changes nothing but the ids, and a module's parse tree is in memory once.

use std::collections::HashSet;
use std::sync::Arc;

use lx_compiler::{Options, Profile, Unit};
use lx_host::{Build, Request, Runner, Workspace};
use lx_runtime::{Config, Sandbox, Termination, Trap};
use lx_syntax::{Dialect, NodeId, outline};

use crate::grammar::GrammarProgram;
use crate::support::{build, check, files};

fn sharing(mut options: Options) -> Options {
    options.share_nodes = true;
    options
}

/// A tree with the span, the origin and the binding of each node, and without its ids.
fn described(unit: &Unit, root: NodeId) -> String {
    outline(unit.tree(), root, |id| {
        let binding = unit.resolution().and_then(|it| it.bindings.get(id)).filter(|_| root == unit.root());
        format!(" {:?} {:?} {binding:?}", unit.tree()[id].span, unit.origin(id))
    })
}

#[test]
fn sharing_changes_no_tree_origin_binding_diagnostic_or_code() {
    fn property(GrammarProgram(text): GrammarProgram) {
        let observe = |build: Build| {
            let unit = build.entry().unit();
            let mut seen = HashSet::new();
            assert!(unit.tree().descendants(unit.root()).all(|id| seen.insert(id)), "a node occurs twice");
            let written = outline(unit.tree(), unit.parse_root(), |id| id.to_string());
            (written, described(unit, unit.root()), build.observation(), build.program().cloned())
        };
        for mut options in [Options::default(), Profile::O0.into(), Options::default().without_anf()] {
            (options.dialect, options.keep_going, options.validate_passes) = (Dialect::Compat, true, true);
            assert_eq!(observe(build(&*text, sharing(options.clone()))), observe(build(&*text, options)));
        }
    }
    check(300, property as fn(_));
}

#[test]
fn passes_that_share_add_only_the_nodes_that_they_change() {
    let added = |text: &str| {
        let build = build(text, sharing(Options::default()));
        let unit = build.entry().unit();
        unit.tree().node_count() - unit.parse_root().get() as usize
    };
    assert_eq!(added("let x = 0\nx = x + 1"), 0);
    assert_eq!(added("fn f(a) { if a { f(a) } else { [a, 1] } }"), 0);
    // `lower` makes the call and the root.
    assert_eq!(added("let x = 0\nx->str()"), 2);
}

#[test]
fn builds_of_a_large_module_hold_its_parse_tree_once() {
    let files = files("let x = 0\n".to_owned() + &"x = x + x * 2\n".repeat(5_000));
    let mut workspace = Workspace::default();
    let builds = [Options::default(), sharing(Options::default())].map(|options| {
        let mut request = Request::new("main.lx");
        (request.options, request.options.validate_passes) = (options, true);
        workspace.build(&files, &request).unwrap_or_else(|error| panic!("{error}"))
    });
    assert!(builds[0].program().is_some() && builds[0].program() == builds[1].program());
    let [copying, sharing] = builds.each_ref().map(|build| build.entry().unit().tree());
    let id = copying.id(20_000).unwrap_or_else(|| panic!("the module has 35,000 nodes"));
    assert!(std::ptr::eq(&copying[id], &sharing[id]));
}

#[test]
fn sources_render_an_error_after_the_build_is_freed() {
    let build = build("let x = 1\nLx.error(\"no\")", Options::default());
    let (sources, program) = (build.sources(), build.program().cloned());
    let source = build.entry().unit().source().clone();
    drop(build);
    assert_eq!(Arc::strong_count(&source), 2, "only `sources` and this test hold the text");

    let program = program.unwrap_or_else(|| panic!("it compiles"));
    let outcome = Runner::default().run(&program, &mut Sandbox::default(), Config::default());
    let Termination::Trapped(Trap::Error(error)) = outcome.ending else { panic!("it raises an error") };
    let rendered = sources.render_error(&error);
    assert!(rendered.contains("::: main.lx:2") && rendered.contains("Lx.error(\"no\")"), "{rendered}");
}
