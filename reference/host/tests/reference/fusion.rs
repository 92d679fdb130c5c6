//! The linker joins some sequences of instructions into one. They must give the results, the lines and the
//! use of fuel that they would give apart.

use lx_compiler::Options;
use lx_host::Runner;
use lx_runtime::{Config, Sandbox};

use crate::support::{agreed_result, build, files};

#[track_caller]
fn check(source: &str, expected: &str) {
    for collect_always in [false, true] {
        let mut config = Config::default();
        config.collect_always = collect_always;
        assert_eq!(agreed_result(&Runner::default(), &files(source), config), expected, "{source}");
    }
}

#[test]
fn the_test_and_the_step_of_a_loop_fail_on_their_own_lines() {
    let spoiled = |limit, body| format!("let n = 5\nfor let i = 0;\ni < {limit};\ni = i + 1 {{\n{body} }}");
    check(&spoiled("n", "print(i); if i == 2 { n = nil }"), "012bad-operand at [3]");
    check(&spoiled("n", "print(i); if i == 2 { i = nil }"), "012bad-operand at [4]");
    check(&spoiled("5", "print(i); if i == 2 { i = \"a\" }"), "012bad-operand at [4]");
    check("let i = 0\nfor\ni < 5 {\ni = [i] }", "bad-operand at [3]");
}

#[test]
fn a_loop_ends_on_every_comparison_and_on_nan() {
    for (header, expected) in [
        ("let i = 0; i < 3; i = i + 1", "012"),
        ("let i = 0; i <= three; i = i + 3", "03"),
        ("let i = 3; i > 0; i = i - 1", "321"),
        ("let i = 5; i >= three; i = i + -1", "543"),
        ("let i = 0; i < 3; i = nan + 1", "0"),
        ("let i = 0; !(i >= 3); i = i + 1", "012"),
    ] {
        check(&format!("let three = 3; let nan = 0 / 0; for {header} {{ print(i) }}"), expected);
    }
}

#[test]
fn a_step_that_only_some_iterations_take_is_not_joined_to_the_loop() {
    check("let i = 0; let n = 0; for i < 4 { i = i + 1; if i != 2 { n = n + 1 } } print(n)", "3");
}

#[test]
fn a_negation_keeps_its_value_where_more_than_a_branch_reads_it() {
    check("for x in [nil, 0] { print(!x and 1, !x or 2, if x or !x { 3 }, \"\") }", "1 true 3 false 2 3 ");
    check("for x in [nil, 0] { print(if (if x { 0 } else { !1 }) { 1 } else { 2 }) }", "21");
}

#[test]
fn a_callee_is_read_before_its_arguments() {
    check("let f = x => 1; let g = x => 2; print(f(f = g), f(0))", "1 2");
    check("let f = str; print(f(f = 7), Lx.pcall(fn() { 1 }).value)\nf()", "7 1not-callable at [2]");
}

#[test]
fn a_store_of_a_constant_gives_its_value() {
    check(
        "let a = [0]; let m = .{}; print(a[0] = 1, a[1] = 2, m.x = 3, m[0] = 4, a[0], m.x)",
        "1 nil 3 4 1 3",
    );
}

#[test]
fn a_string_of_one_byte_is_made_again_after_it_was_collected() {
    check("let s = \"qz\"; for i in range(4) { print(s[i % 2]); str(i + 10) }", "qzqz");
}

#[test]
fn each_iteration_burns_one_unit_of_fuel() {
    let fuel_left = |count: u32| {
        let build = build(format!("for let i = 0; i < {count}; i = i + 1 {{}}"), Options::default());
        Runner::default().run(build.program().unwrap(), &mut Sandbox::default(), Config::default()).fuel_left
    };
    assert_eq!(fuel_left(0) - fuel_left(1000), 1000);
}
