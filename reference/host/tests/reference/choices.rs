//! What the reference does where the specification leaves a choice, on which no conformance case may depend.

use lx_host::Runner;
use lx_runtime::Config;

use crate::support::{agreed_result, files};

#[track_caller]
fn result(source: &str) -> String {
    agreed_result(&Runner::default(), &files(source), Config::default())
}

#[test]
fn of_two_declarations_in_one_item_the_later_in_the_text_is_the_duplicate() {
    assert_eq!(result("let .{g} = (let g = 1)"), "duplicate-declaration at 1:16");
    assert_eq!(result("let .{g} = (let .{k: g} = .{})"), "duplicate-declaration at 1:21");
    assert_eq!(result("(let g = 1)->(let g = str)()"), "duplicate-declaration at 1:18");
}

#[test]
fn the_stack_of_a_caught_error_has_no_entry_for_the_prelude() {
    let stack = |call: &str| {
        result(&format!(
            "fn f() {{\n{call} }}\nfor it in Lx.pcall(f).error.stack {{ print(it.name, it.line, \"\") }}"
        ))
    };
    assert_eq!(stack("map(1, str)"), "f 2 script 3 ");
    assert_eq!(stack("sort([1, 2], nil)"), "f 2 script 3 ");
    assert_eq!(stack("each([1], x => x())"), "fn 2 f 2 script 3 ");
}
