//! The summary for someone who is writing an implementation.

use std::time::Duration;

use lx_conformance::{Case, CaseResult, Feature, Features, Reference, Report, Scope, Verdict};
use serde_json::json;

use crate::{assert_has, parse};

const CASES: &str = r#"
- { name: own, source: "1", expect: { exit: 0 } }
- { name: number, clauses: [number.bitwise], source: "1", expect: { exit: 1 } }
- { name: order, clauses: [eval.order.binary], source: "1", expect: { exit: 1 } }
- { name: array, source: "[1]", expect: { exit: 0 } }
- { name: map, source: ".{}", expect: { exit: 0 } }
- { name: other map, source: ".{ a: 1 }", expect: { exit: 0 } }
- { name: both, source: "[.{}]", expect: { exit: 0 } }
- { name: pipe, source: "[1] |: $last", expect: { exit: 0 } }
- { name: strict, dialect: strict, source: "1", expect: { exit: 0 } }
- { name: pinned, profile: O0, source: "1", expect: { exit: 0 } }
"#;

/// The report of the reference on `cases`, as if it lacked some features.
fn report<'a>(scope: Scope<'a>, cases: &'a [Case], lacks: &[Feature]) -> Report<'a> {
    let features = Features::all().without(lacks.iter().copied().collect());
    let reference = Reference::default();
    let judge = |case: &'a Case| {
        let is_supported = case.needed_features().without(features).is_empty();
        let verdict = if is_supported { reference.judge(case) } else { Verdict::Unsupported("lacks".into()) };
        CaseResult { case, verdict, time: Duration::ZERO }
    };
    let mut report = Report::new("mine", scope, cases.iter().map(judge).collect());
    report.features = features;
    report
}

#[test]
fn the_core_is_counted_apart_and_comes_first_in_what_to_build() {
    let cases = parse(CASES).unwrap();
    let report = report(Scope::All(&cases), &cases, &[Feature::Arrays, Feature::Maps, Feature::Pipes]);
    assert_has(
        report.text(false),
        &["core language: 1 of 7\n\
           dialects: strict 1 of 1\n\
           optional features: pipes 0 of 1\n\
           internals: 1 of 1\n\
           build next, by cases unlocked: maps (+2), arrays (+2)\n\
           optional features to build, by cases unlocked: pipes (+1)\n"],
    );
    assert_has(report.markdown(), &["\n- core language: 1 of 7\n"]);
}

#[test]
fn chapters_and_broken_clauses_follow_the_specification() {
    let cases = parse(CASES).unwrap();
    let document = report(Scope::All(&cases), &cases, &[]).json();
    let chapters = document["progress"]["chapters"].as_array().unwrap();
    assert_eq!(chapters.iter().map(|it| &it["title"]).collect::<Vec<_>>(), ["Evaluation", "Numbers", "t"]);

    let case = |id| format!("- {{ name: {id}, clauses: [{id}], source: '1', expect: {{ exit: 1 }} }}\n");
    let cases = parse(["builtin.print", "number.bitwise"].map(case).concat()).unwrap();
    assert_has(report(Scope::All(&cases), &cases, &[]).text(false), &["Broken clauses:\n  number.bitwise"]);
}

#[test]
fn a_feature_whose_cases_all_fail_is_missing_unless_only_some_cases_ran() {
    let case = |n| format!("- {{ name: case {n}, source: '[{n}]', expect: {{ stdout: other }} }}\n");
    let cases = parse((0..12).map(case).collect::<String>()).unwrap();
    let plan = |ran| report(Scope::All(&cases), &cases[..ran], &[]).json()["progress"]["build_next"].clone();
    assert_eq!(plan(12), json!([{ "feature": "arrays", "optional": false, "unlocks": 12 }]));
    assert_eq!(plan(11), json!([]));
}
