//! The features that a source shows.

use lx_conformance::Project;

#[test]
fn features_are_derived_from_the_tree() {
    for (source, features) in [
        ("let x = 1 println(x + 1)", ""),
        ("fn f(a) { let b = a; f(b) }", "functions"),
        ("let n = 1 fn f() { n }", "functions, closures"),
        ("fn f() { g() } fn g() {}", "functions, closures"),
        ("let n = 1 let f = fn(n) { n }", "functions"),
        ("let f = fnord => fnord", "functions, lambdas"),
        ("let f = fn g(a = 1) {}", "functions, named-function-values, default-arguments"),
        ("if let x = 1 {}", "if-let"),
        ("let .{a} = .{}", "destructuring, maps"),
        ("collect x in [] { break }", "loops, for-in, collect, jumps, arrays"),
        ("enum { A }->print()", "enums, arrows"),
        ("1 | 2", "bitwise"),
        ("1 |: $last", "pipes"),
        ("import \"m.lx\"", "imports"),
        ("Lx.pcall(Fiber.current, Math, sort)", "fibers, pcall, math, prelude"),
        ("Date.now()", "system"),
        ("Lx.fs.cwd()", "system"),
        ("Lx.stderr.println(Lx.args, Lx.exit, Lx.nothing, m.fs)", ""),
        ("let Fiber = 1 Fiber", "shadowed-builtins"),
        ("\"Fiber\" // import", ""),
    ] {
        assert_eq!(Project::new(source).features().to_string(), features, "{source}");
    }
}

#[test]
fn a_case_adds_to_the_features_of_all_its_files() {
    let case =
        crate::case("source: '1', files: { m.lx: 'enum { A }' }, features: [limits], expect: { exit: 1 }");
    assert_eq!(case.needed_features().to_string(), "enums, limits");
}
