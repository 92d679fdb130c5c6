//! Tests just below and above each of the reference's limits. They run on the small stack of a test thread.

use lx_host::Runner;
use lx_runtime::{Config, MAX_CALL_DEPTH};
use lx_syntax::limits::{HEIGHT, NESTING, SOURCE_BYTES};

use crate::support::{agreed_result, files};

#[track_caller]
fn result(source: String) -> String {
    agreed_result(&Runner::default(), &files(source), Config::limited(10_000_000, 64 << 20))
}

#[test]
fn every_kind_of_nesting_works_up_to_the_limit_and_is_rejected_past_it() {
    let kinds = [
        ("(", ")"),
        ("[", "][0]"),
        ("{", "}"),
        (".{a: ", "}.a"),
        ("fn() {", "}()"),
        ("if true {", "}"),
        ("tonumber(str(", "))"),
    ];
    for (open, close) in kinds {
        let nested = |levels: usize| format!("println({}7{})", open.repeat(levels), close.repeat(levels));
        assert_eq!(result(nested(NESTING / 2 - 1)), "7\n", "{open}");
        assert!(result(nested(100 * NESTING)).starts_with("limit-exceeded"), "{open}");
    }
    let parentheses = |levels: usize| format!("{}7{}", "(".repeat(levels), ")".repeat(levels));
    assert_eq!(
        (result(parentheses(NESTING)), result(parentheses(NESTING + 1))),
        ("".into(), "limit-exceeded at 1:1001".into())
    );
}

#[test]
fn every_kind_of_chain_works_at_ten_thousand_terms_and_is_rejected_past_the_limit() {
    for (first, link, last) in [
        ("", "0 + ", "7"),
        ("", "nil or ", "7"),
        ("", "x = ", "7"),
        ("", "- ", "7"),
        ("7", "->id()", ""),
        ("", "if x { 0 } else ", "{ 7 }"),
    ] {
        let chain =
            |terms: usize| format!("let x; let id = v => v; println({first}{}{last})", link.repeat(terms));
        assert_eq!(result(chain(10_000)), "7\n", "{link}");
        assert!(result(chain(HEIGHT as usize)).starts_with("limit-exceeded"), "{link}");
    }
    assert_eq!(result(format!("println(0{})", " |: $last + 1".repeat(10_000))), "10000\n");
}

#[test]
fn calls_overflow_at_the_same_depth_on_every_engine() {
    for call in ["f()", "[1] |map: f()", "Lx.pcall(f)", "Fiber.resume(Fiber.create(f))"] {
        let source =
            format!("let depth = 0; fn f() {{ depth = depth + 1; {call} }} Lx.pcall(f); println(depth)");
        // The module itself is the first call.
        assert_eq!(result(source), format!("{}\n", MAX_CALL_DEPTH - 1), "{call}");
    }
}

#[test]
fn a_source_past_the_limit_is_rejected() {
    assert_eq!(result(" ".repeat(SOURCE_BYTES + 1)), "limit-exceeded at 1:0");
}

#[test]
fn fuel_and_memory_end_a_run_and_cannot_be_caught() {
    let termination = |body: &str| {
        agreed_result(
            &Runner::default(),
            &files(format!("Lx.pcall(fn() {{ {body} }})")),
            Config::limited(100_000, 1 << 20),
        )
    };
    assert_eq!(termination("for true {}"), "Exhausted(Fuel)");
    assert_eq!(termination("for true { range(50000) }"), "Exhausted(Fuel)");
    for greedy in [
        "range(1000000000000)",
        "let s = \"a\"; for true { s = s + s }",
        "let a = []; for true { a = [a, a, a, a] }",
        "let a = [1]; for _ in range(60) { a = [a, a] } str(a)",
    ] {
        assert_eq!(termination(greedy), "Exhausted(Memory)", "{greedy}");
    }
}

#[test]
fn cyclic_garbage_is_collected() {
    let source = "for let i = 0; i < 20000; i = i + 1 {
        let a = range(20); let m = .{ a, name: str(i) }; push(a, m)
        m.fiber = Fiber.create(fn() { Fiber.yield(m) }); Fiber.resume(m.fiber)
    }
    println(\"done\")";
    assert_eq!(
        agreed_result(&Runner::default(), &files(source), Config::limited(u64::MAX, 1 << 20)),
        "done\n"
    );
}

#[test]
fn deeply_nested_data_is_printed_and_collected() {
    assert_eq!(
        result("let a = []; for _ in range(200000) { a = [a] } println(len(str(a)))".into()),
        "400002\n"
    );
}
