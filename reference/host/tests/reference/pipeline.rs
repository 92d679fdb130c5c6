//! Tests of the pass interface, as an embedder who adds a pass uses it.

use lx_compiler::{Artifact, Options, Pass, PassInput, PassResult, Pipeline, Place, Profile, passes};
use lx_host::{Build, Runner, Status};
use lx_runtime::{Config, GLOBALS, Sandbox, Signature};
use lx_syntax::{BinaryOp, Builder, Code, Kind, NodeId, Problem, Rewrite};

use crate::support::{agreed_result, build, build_with, files, reported};

/// Rewrites `-x` as `0 - x`, and reports an error for the literal 13.
struct Subtraction<'t>(Builder<'t>, Vec<Problem<Place>>);

impl<'t> Rewrite<'t> for Subtraction<'t> {
    fn builder(&mut self) -> &mut Builder<'t> {
        &mut self.0
    }

    fn rewrite(&mut self, id: NodeId) -> NodeId {
        let new = match self.0.tree[id].kind {
            Kind::Unary { operand, .. } => {
                let (left, right) = (self.0.derive(id, Kind::Number(0.0)), self.child(operand));
                self.0.derive(id, Kind::Binary { op: BinaryOp::Subtract, left, right })
            }
            _ => self.copy(id),
        };
        // Erase the span, so that only the origin map can give this node a position.
        self.0.tree[new].span = Default::default();
        if self.0.tree[new].kind == Kind::Number(13.0) {
            self.1.push(Problem::error(Code::PassFault, Place::Node(new), "unlucky"));
        }
        new
    }
}

const SUBTRACTION: Pass = Pass {
    requires: &[Artifact::LoweredAst],
    ..Pass::new("subtraction", |input| {
        let mut pass = Subtraction(Builder::new(input.tree), Vec::new());
        let root = pass.child(input.root);
        PassResult::rewritten(root, pass.0).with_problems(pass.1)
    })
};

fn with(earlier: &str, pass: Pass, source: &str) -> Build {
    let mut options = Options::default();
    options.validate_passes = true;
    build_with(Pipeline::default().with_pass_after(earlier, pass), &files(source), options)
}

#[test]
fn one_descriptor_adds_a_pass_that_allocates_nodes() {
    let build = with("lower", SUBTRACTION, "println(1 / -0)");
    assert_eq!(
        build.pass_order(),
        ["parse", "lower", "subtraction", "anf", "resolve", "anf-inline", "typecheck"]
    );
    let mut host = Sandbox::default();
    Runner::default().run(build.program().unwrap(), &mut host, Config::default());
    assert_eq!(host.stdout, b"inf\n");
}

#[test]
fn errors_of_an_added_pass_and_of_later_ones_point_at_the_source() {
    let own = with("anf", SUBTRACTION, "let a = 1\n[a]->push(str(-13))");
    assert_eq!(reported(&own), ["pass-fault by subtraction at 2:15"]);
    assert_eq!(own.failed_pass(), Some("subtraction"));
    let later = with("lower", SUBTRACTION, "let a = 1;\n[a]->push(str(-missing))");
    assert_eq!(reported(&later), ["undefined-name by resolve at 2:15"]);
}

#[test]
fn a_pass_that_is_not_fatal_stops_nothing() {
    let build = with("lower", Pass { fatal: false, ..SUBTRACTION }, "13");
    assert_eq!(reported(&build), ["pass-fault by subtraction at 1:0"]);
    assert!(build.program().is_some() && build.failed_pass().is_none());
}

#[test]
fn a_disabled_pass_is_absent_and_provides_nothing() {
    let disabled = Pass { enabled: |_| false, provides: &[Artifact::Custom("luck")], ..SUBTRACTION };
    assert!(!with("lower", disabled, "13").pass_order().contains(&"subtraction"));

    let needy = Pass { name: "needy", requires: &[Artifact::Custom("luck")], ..SUBTRACTION };
    let pipeline = Pipeline::default().with_pass_after("lower", disabled).with_pass_after("anf", needy);
    let build = build_with(pipeline, &files("1"), Options::default());
    assert_eq!((build.pass_order(), build.failed_pass()), (vec!["validate"], Some("validate")));
}

#[test]
fn a_requirement_must_be_met_by_an_earlier_pass() {
    assert_eq!(reported(&with("parse", SUBTRACTION, "1")), ["unmet-requirement by validate at 1:0"]);
}

#[test]
fn the_mutation_check_catches_a_pass_that_does_not_declare_it() {
    let undeclared = Pass { name: "quiet", mutates_ast: false, ..passes::ANF_INLINE };
    assert_eq!(reported(&with("resolve", undeclared, "str(str(1))")), ["pass-fault by quiet at 1:0"]);
    assert_eq!(reported(&with("resolve", passes::ANF_INLINE, "str(str(1))")), [""; 0]);
}

#[test]
fn a_cyclic_origin_map_is_a_fault_of_its_pass() {
    fn cyclic(input: PassInput<'_>) -> PassResult {
        let mut builder = Builder::new(input.tree);
        let first = builder.derive(input.root, Kind::Nil);
        let second = builder.derive(first, Kind::Block(vec![first]));
        builder.origins.insert(first, second);
        PassResult::rewritten(second, builder)
    }
    assert_eq!(reported(&with("lower", Pass::new("cyclic", cyclic), "1")), ["pass-fault by cyclic at 1:0"]);
}

#[test]
fn anf_inline_removes_every_temporary_of_anf() {
    let temporaries = |profile| {
        let build =
            build("let x = 1; fn f(a) { x = a } println(x + f(x * 2), [f(1)][0])", Options::from(profile));
        let unit = build.entry().unit();
        let tree = unit.tree();
        let is_temporary =
            |&id: &NodeId| matches!(tree[id].kind, Kind::Binder(name) if tree.is_temporary(name));
        tree.descendants(unit.root()).filter(is_temporary).count()
    };
    // println, x, f, x * 2, f(..), x + .., f(1), [..], [..][0]
    assert_eq!((temporaries(Profile::O0), temporaries(Profile::Default)), (9, 0));
}

#[test]
fn the_import_cache_has_one_entry_and_one_status_for_each_module() {
    let mut project = files("import \"good.lx\" import \"bad.lx\" import \"./bad.lx\"");
    project.insert("good.lx", "1");
    project.insert("bad.lx", "missing");
    let statuses = |build: Build| {
        build.modules().iter().map(|it| (it.name().to_owned(), it.status())).collect::<Vec<_>>()
    };
    let expected = |statuses: [Status; 3]| {
        ["main.lx", "good.lx", "bad.lx"].map(str::to_owned).into_iter().zip(statuses).collect::<Vec<_>>()
    };

    let failed = build_with(Pipeline::default(), &project, Options::default());
    assert_eq!(failed.diagnostics().iter().filter(|it| it.is_error()).count(), 1);
    assert_eq!(statuses(failed), expected([Status::Failed, Status::Resolved, Status::Failed]));
    project.insert("bad.lx", "2");
    assert_eq!(
        statuses(build_with(Pipeline::default(), &project, Options::default())),
        expected([Status::Done; 3])
    );
}

#[test]
fn a_cycle_is_reported_with_its_modules_in_order() {
    let mut project = files("import \"a.lx\"");
    project.insert("a.lx", "import \"b.lx\"");
    project.insert("b.lx", "import \"a.lx\"");
    let build = build_with(Pipeline::default(), &project, Options::default());
    let errors: Vec<_> = build.diagnostics().iter().filter(|it| it.is_error()).collect();
    assert!(matches!(errors[..], [only] if only.message.ends_with("a.lx -> b.lx -> a.lx")), "{errors:?}");
}

#[test]
fn the_globals_are_exactly_what_the_library_defines() {
    assert!(GLOBALS.is_sorted());
    assert!(Signature::paths().all(|path| GLOBALS.contains(&path.split('.').next().unwrap())));
    let source = format!("println([{}] |every: $item)", GLOBALS.join(", "));
    assert_eq!(agreed_result(&Runner::default(), &files(source), Config::default()), "true\n");
}
