//! Both engines share the handlers of the stages, so these are checked against plain loops that mean the
//! same.

use lx_host::Runner;
use lx_runtime::{Config, Library, Sandbox};

use crate::support::{agreed_result, build, check, files};

#[path = "../../examples/first_stage.rs"]
#[expect(unused, reason = "only the example's own binary calls its `main`")]
mod first_stage;

/// Pairs of a stage and an equivalent function body without pipes. Both see the input `xs`, and `p` logs its
/// calls.
const EQUIVALENT_LOOPS: &[(&str, &str)] = &[
    ("|: p(len($last), 0)", "p(len(xs), 0)"),
    ("|map: p($item, $index)", "collect x, i in xs { p(x, i) }"),
    ("|flatMap: range(p($item, $index))", "fold(xs, [], (all, x, i) => concat(all, range(p(x, i))))"),
    ("|filter: p($item, $index) > 1", "collect x, i in xs { if p(x, i) <= 1 { continue } x }"),
    (
        "|reduce: $acc * 2 + p($item, $index)",
        "let acc = xs[0]; for x, i in xs { if i > 0 { acc = acc * 2 + p(x, i) } } acc",
    ),
    ("|find: p($item, $index) == 2", "for x, i in xs { if p(x, i) == 2 { return x } }"),
    ("|some: p($item, $index) == 2", "for x, i in xs { if p(x, i) == 2 { return true } } false"),
    ("|every: p($item, $index) != 2", "for x, i in xs { if p(x, i) == 2 { return false } } true"),
    (
        "|unique: p($item, $index)",
        "let seen = []; collect x, i in xs { let k = p(x, i);
         if contains(seen, k) { continue } push(seen, k); x }",
    ),
    (
        "|sort: p($item, $index)",
        "let ks = collect x, i in xs { p(x, i) }; let out = []
         for k in range(4) { for x, i in xs { if ks[i] == k { push(out, x) } } } out",
    ),
    (
        "|groupBy: p($item, $index)",
        "let m = .{}; for x, i in xs { let k = p(x, i); m[k] = push(m[k] or [], x) } m",
    ),
    (
        "|window(3): [$window, $index]",
        "collect let i = 0; i + 3 <= len(xs); i = i + 1 { [slice(xs, i, i + 3), i] }",
    ),
    (
        "|chunk(3): [$chunk, $index]",
        "collect let i = 0; i < len(xs); i = i + 3 { [slice(xs, i, i + 3), i / 3] }",
    ),
];

#[test]
fn each_kind_means_what_a_plain_loop_does() {
    fn property(items: Vec<u8>) {
        let (runner, mut config) = (Runner::default(), Config::default());
        config.collect_always = true;
        let run = |expression: String| {
            let source = format!(
                "let xs = {items:?}\nfn p(x, i) {{ print(x, i, \"\"); x % 4 }}\nprintln({expression})"
            );
            agreed_result(&runner, &files(source), config)
        };
        for (stage, body) in EQUIVALENT_LOOPS {
            let piped = run(format!("xs {stage}"));
            assert!(piped.ends_with('\n'), "{stage}: {piped}");
            assert_eq!(piped, run(format!("fn() {{ {body} }}()")), "{stage}");
        }
    }
    check(20, property as fn(_));
}

#[test]
fn one_registration_adds_a_kind() {
    let source = "println([4, 5, 6] |first:, \
        [4, 5, 6] |first: $item > 4 and $index < len($last), [] |first:)\n1 |first:";
    let mut library = Library::default();
    assert_eq!(
        agreed_result(&Runner::new(library.clone()).unwrap(), &files(source), Config::default()),
        "unknown-stage at [1]"
    );
    first_stage::register(&mut library);
    assert_eq!(
        agreed_result(&Runner::new(library).unwrap(), &files(source), Config::default()),
        "4 5 nil\nbad-stage-input at [2]"
    );
}

#[test]
fn an_error_of_a_stage_names_it_and_its_position() {
    let message = |chain: &str| {
        let (source, mut host) =
            (format!("print(Lx.pcall(() => {chain}).error.message)"), Sandbox::default());
        Runner::default().run(
            build(source, Default::default()).program().unwrap(),
            &mut host,
            Config::default(),
        );
        String::from_utf8(host.stdout).unwrap()
    };
    assert!(message("1 |map: 2").contains("`map` at 1:23"));
    assert!(message("[1] |:\n  |frob: 2").contains("`frob` at 2:2"));
}
