//! Tests which constructs make a trigger, and how each is rewritten away.

use lx_case::Dialect;
use lx_engines::{Interrupt, Reference};

use super::*;
use crate::Executor;

fn without(trigger: &Trigger, source: impl Into<Vec<u8>>) -> Option<String> {
    let executor = Executor::new(Reference::default(), None, Interrupt::default()).with_fuel(10_000);
    let rewritten =
        trigger.remove_from(&Program::single(source), &|it| executor.oracle(it, Dialect::Strict))?;
    Some(String::from_utf8_lossy(&rewritten.files[0].text).into_owned())
}

fn named(construct: &str) -> Trigger {
    Trigger::of(&Signature::named(&format!("misruns: {construct}")), None)
}

#[test]
fn a_rare_construct_is_rewritten_away_and_the_rest_keeps_its_spelling() {
    let rewrites: &[(&str, &[u8], &str)] = &[
        ("assignment-in-operand", b"let a  println(a, a = 00)", "let a  println(fn(v) { v }(a), a = 00)"),
        (
            "mutation-in-operand",
            b"let a = [1]  println(a[0], pop(a))",
            "let a = [1]  println(fn(v) { v }(a[0]), pop(a))",
        ),
        ("let-as-value", b"println({ let b = 0 }) // c", "println({ let b = 0; b }) // c"),
        ("let-as-operand", b"println(1, let b = 2)", "println(1, fn(v) { v }(2))"),
        ("declared-fn-as-value", b"println({ fn f() {} })", "println({ fn f() {}; f })"),
        ("named-fn-as-operand", b"println(fn f() {})", "println(fn() { fn f() {}; f }())"),
        ("shadowed-builtin", b"let len = 1  println(len)", "let len_ = 1  println(len_)"),
        (
            "unused-operation",
            b"fn f() { let a = -nil  1 } f()",
            "fn f() { let a = fn(v) { v }(-nil)  1 } \
            f()",
        ),
        ("jump-in-operand", b"for a in [1] { [a, { break }] }", "for a in [1] { [a, { nil }] }"),
        ("jump-in-header", b"for let a; a; a = { break } {}", "for let a; a; a = { nil } {}"),
        ("string-not-utf8", b"println(\"a\xff\", \"\xc3\xa9\")", "println(\"a?\", \"é\")"),
        ("comment-not-utf8", b"1 // \xff\n2 // b", "1  \n2 // b"),
        ("carriage-return", b"1\r\n2", "1 \n2"),
        ("line-feed-in-string", b"\"a\nb\"", "\"a\\nb\""),
        ("non-ascii", b"\xEF\xBB\xBF1 // b", "1 // b"),
    ];
    for &(construct, source, expected) in rewrites {
        assert_eq!(without(&named(construct), source).as_deref(), Some(expected), "{construct}");
        assert_eq!(without(&named(construct), "println(1)"), None, "{construct}");
    }
}

#[test]
fn of_ordinary_constructs_all_must_be_present_and_the_least_frequent_goes() {
    let reduced = Program::single("println(0 / 0 <= 0)");
    let trigger = Trigger::of(&Signature::named("wrong-output: arithmetic ordering"), Some(&reduced));
    assert!(!trigger.is_rare());
    assert_eq!(without(&trigger, "println(1 <= 2)"), None);
    let rewritten = without(&trigger, "let a = 0 / 0  println(a + 1, a >= 1)");
    assert_eq!(rewritten.as_deref(), Some("let a = 0 / 0  println(a + 1, false)"));
}

#[test]
fn a_particular_use_of_a_common_construct_narrows_a_trigger() {
    for (reduced, source, expected) in [
        ("fn() {}  1", "fn f() {}  fn() {}  f()", "fn f() {}  fn(v) { v }(fn() {})  f()"),
        ("fn(_ = 0) {}", "fn f(a = 1) {}  fn g(_ = 2) {}", "fn f(a = 1) {}  fn g(_21 = 2) {}"),
    ] {
        let trigger = Trigger::of(&Signature::named("crash: fn"), Some(&Program::single(reduced)));
        assert_eq!(without(&trigger, source).as_deref(), Some(expected));
    }
}

#[test]
fn a_signature_alone_names_its_switch() {
    assert_eq!(named("let-as-value (blame: dce)").switch(), Some(Switch::LetAsValue));
    assert_eq!(named("many-variables").switch(), Some(Switch::ManyLocals));
    assert_eq!(named("loop fraction").switch(), None);
}
