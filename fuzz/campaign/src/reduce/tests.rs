//! Tests the reducer on simulated bugs: a candidate "fails" if the oracle accepts it and a predicate is true
//! of it.

use lx_case::{Dialect, Outcome};
use lx_engines::{Interrupt, Reference};
use lx_smith::{File, Program};
use lx_syntax::Kind;

use super::edit::{Change, Edit};
use super::search::Candidate;
use super::tree::TreeCandidate;
use super::{Divergence, InterestingnessTest, Reduction, SharedProbe, StopReason, reduce};
use crate::Executor;

struct Fake<F> {
    executor: Executor,
    outcome: Outcome,
    /// The predicate, which is passed the text of all files and the program's output.
    fails: F,
}

impl<F: Fn(&str, &str) -> bool + Sync> InterestingnessTest for Fake<F> {
    fn output(&self, program: &Program) -> Option<Vec<u8>> {
        let run = self.executor.oracle(program, Dialect::Strict);
        (run.outcome() == Some(self.outcome) && run.unspecified.is_none()).then_some(run.stdout)
    }

    fn fails(&self, program: &Program) -> bool {
        self.output(program)
            .is_some_and(|stdout| (self.fails)(&text(program), &String::from_utf8_lossy(&stdout)))
    }
}

fn executor() -> Executor {
    Executor::new(Reference::default(), None, Interrupt::default()).with_fuel(20_000)
}

fn text(program: &Program) -> String {
    program.files.iter().map(|file| String::from_utf8_lossy(&file.text)).collect()
}

fn reduced(
    program: &Program,
    divergence: Divergence,
    budget: u64,
    fails: impl Fn(&str, &str) -> bool + Sync,
) -> Reduction {
    let executor = executor();
    let test =
        Fake { outcome: executor.oracle(program, Dialect::Strict).outcome().unwrap(), executor, fails };
    assert!(test.fails(program));
    let reduction = reduce(program, &test, divergence, budget);
    assert!(test.fails(&reduction.program));
    reduction
}

#[track_caller]
fn check(source: &str, fails: impl Fn(&str, &str) -> bool + Sync, expected: &str) {
    let reduction = reduced(&Program::single(source), Divergence::None, 5_000, fails);
    assert_eq!((text(&reduction.program).as_str(), reduction.stop), (expected, StopReason::Fixpoint));
}

/// Reduces a program against a simulated compiler that mistakes one operator for another.
fn misread(program: &Program, operator: u8, taken_for: u8) -> Program {
    struct Misread(Fake<fn(&str, &str) -> bool>, u8, u8);
    impl InterestingnessTest for Misread {
        fn output(&self, program: &Program) -> Option<Vec<u8>> {
            self.0.output(program)
        }

        fn fails(&self, program: &Program) -> bool {
            let mut misread = program.clone();
            let bytes = misread.files.iter_mut().flat_map(|file| &mut file.text);
            bytes.filter(|byte| **byte == self.1).for_each(|byte| *byte = self.2);
            self.output(program).zip(self.output(&misread)).is_some_and(|(right, wrong)| right != wrong)
        }
    }
    let test =
        Misread(Fake { executor: executor(), outcome: Outcome::Ok, fails: |_, _| true }, operator, taken_for);
    assert!(test.fails(program));
    reduce(program, &test, Divergence::None, 5_000).program
}

#[test]
fn programs_with_the_same_bug_reduce_to_the_same_result() {
    for source in [
        "let n = 9  fn f(x) { if x > 2 { return x % 4 } 0 }  println(\"a\", f(n))",
        "for word, i in [\"a\", \"b\"] { let .{ k } = .{ k: len(word) }  println([k % (i + 2)]) }",
        "each([5], x => { let r = Lx.pcall(fn() { x % 2 })  println(r.value) })",
        "let total  total = 7 % 3  println(total->str())",
    ] {
        assert_eq!(text(&misread(&Program::single(source), b'%', b'+')), "println(0 % 1)\n", "{source}");
    }
}

#[test]
fn variables_are_renamed_in_order() {
    let source = "let spare = 3  let count = 10  let other = 20  count = other  other = count";
    check(source, |text, _| text.matches("let ").count() > 1, "let a\nlet b\n");
}

#[test]
fn stages_are_dropped_and_simplified() {
    let source =
        "println([3, 1, 2] |map as $m: $item + 1 |filter: $item > len($m) |window(3): $window[0] |sort:)";
    check(source, |text, _| text.contains("|filter"), "[] |filter: nil\n");
    check(source, |text, _| text.contains("|window"), "[] |window: nil\n");
}

#[test]
fn modules_are_inlined_or_dropped() {
    let mut program = Program::single("let a = import \"lib/a.lx\"  import \"unused.lx\"  println(a.value)");
    for (name, text) in
        [("lib/a.lx", ".{ value: import \"b.lx\" }"), ("b.lx", "let x = 6  x ^ 3"), ("unused.lx", "1")]
    {
        program.files.push(File { name: name.into(), text: text.into() });
    }
    assert_eq!(misread(&program, b'^', b'|'), Program::single("println(1 ^ 1)\n"));
}

#[test]
fn text_that_has_no_tree_or_fails_by_its_spelling_is_reduced_as_text() {
    check("let x = 1\nfn f(y) {\n  println(y + @ x)\n}\n", |text, _| text.contains('@'), "@");
    check("let x = 1 // one ☃ here\nprintln(x)\n", |text, _| text.contains('☃'), "//☃");
}

#[test]
fn a_declaration_does_not_become_a_value() {
    let without_last = |source: &str| {
        let candidate = TreeCandidate::parse(&Program::single(source))?;
        let (_, module) = candidate.modules().next()?;
        let node = module.nodes().skip(1).find(|&id| matches!(module.kind(id), Kind::Block(_)))?;
        let change = Change::Remove(vec![module.children(node).pop()?]);
        Some(text(&candidate.edited(&Edit { module: 0, node, change })?.program()))
    };
    assert_eq!(without_last("fn f() { let x = 1  x }"), None);
    assert_eq!(without_last("for false { let x = 1  x }").unwrap(), "for false { let a = 1 }\n");
}

#[test]
fn knowing_the_divergence_saves_probes() {
    let lines: Vec<String> = (0..60)
        .map(|n| format!("let v{n} = {n} {} 100\nprintln(v{n})\n", if n == 37 { "-" } else { "+" }))
        .collect();
    let probes = |divergence| {
        reduced(&Program::single(lines.concat()), divergence, 5_000, |text, stdout| {
            text.contains(" - ") && !stdout.is_empty()
        })
        .probes
    };
    assert!(probes(Divergence::WrongAt(37 * "100\n".len())) < probes(Divergence::None));
}

#[test]
fn a_threshold_is_found_without_trying_every_member() {
    let source = format!("println([{}])", (0..400).map(|n| n.to_string()).collect::<Vec<_>>().join(", "));
    let reduction = reduced(&Program::single(source), Divergence::None, 5_000, |text, _| {
        text.matches(',').count() >= 255
    });
    assert_eq!(text(&reduction.program), format!("[{}]\n", ["nil"; 256].join(", ")));
    assert!(reduction.probes < 256, "{} probes", reduction.probes);
}

#[test]
fn the_budget_bounds_the_probes() {
    let source = "let n = 9  fn f(x) { if x > 2 { return x % 4 } 0 }  println(\"a\", f(n))";
    let reduction = reduced(&Program::single(source), Divergence::None, 5, |text, _| text.contains('%'));
    assert!(reduction.probes <= 5 && reduction.stop == StopReason::Budget);
}

#[test]
fn a_spelling_that_the_failure_does_not_need_is_dropped() {
    let utf16 = "\u{feff}import \"m.lx\"\n".encode_utf16().flat_map(u16::to_le_bytes);
    let mut program = Program::single(utf16.collect::<Vec<u8>>());
    program.files.push(File { name: "m.lx".into(), text: b"#!/bin/lx\nprintln(1) // one\n".into() });
    let reduction = reduced(&program, Divergence::None, 5_000, |text, _| text.contains("#!"));
    assert_eq!(reduction.program, Program::single("#!"));
}

#[test]
fn shared_probes_give_the_same_result_with_fewer_probes() {
    struct Sharing(Fake<fn(&str, &str) -> bool>);
    impl InterestingnessTest for Sharing {
        fn output(&self, program: &Program) -> Option<Vec<u8>> {
            self.0.output(program)
        }

        fn fails(&self, program: &Program) -> bool {
            self.0.fails(program)
        }

        fn can_share_probe(&self, _: &Program) -> bool {
            true
        }

        fn probe_together(&self, programs: &[&Program]) -> SharedProbe {
            let passed = programs.iter().take_while(|program| !self.fails(program)).count();
            SharedProbe { passed, is_located: passed < programs.len() }
        }
    }
    let fails: fn(&str, &str) -> bool = |text, _| ["[", "%", "if", "-"].iter().all(|it| text.contains(it));
    let program = Program::single("let a = [7, 8]  for b in a { if b > 0 { println(-b % 4, a) } }");
    let alone = reduced(&program, Divergence::None, 5_000, fails);
    let test = Sharing(Fake { executor: executor(), outcome: Outcome::Ok, fails });
    let shared = reduce(&program, &test, Divergence::None, 5_000);
    assert_eq!(shared.program, alone.program);
    assert!(shared.probes < alone.probes, "{} against {}", shared.probes, alone.probes);
}

#[test]
fn a_declaration_that_ends_a_block_does_not_become_an_operand() {
    let fails = |_: &str, stdout: &str| stdout == "<fn a>\n";
    check("println({ fn a() {} })", fails, "println({\n  fn a() {}\n})\n");
}
