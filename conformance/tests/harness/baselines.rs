//! Baselines, and the reports of a run against one.

use std::fs;
use std::time::Duration;

use lx_conformance::{Baseline, Case, CaseResult, FailureKind, Finding, Report, Scope, Target, YamlError};

use crate::{assert_has, parse};

const CASES: &str = r#"
- { name: passes, clauses: [a.ok], source: "true", expect: { exit: 0 } }
- { name: known, clauses: [a.known], source: exit 1, expect: { exit: 0 } }
- { name: "new <b>|`it's`", clauses: [a.new], source: "printf '```\\033\\0<&'", expect: { stdout: "" } }
- { name: other, clauses: [a.other], source: exit 65, expect: { exit: 0 } }
- { name: fixed, clauses: [a.fixed], source: "true", expect: { exit: 0 } }
- { name: flaky, source: "true", expect: { exit: 0 } }
- { name: hidden, source: "true", expect: { passes: [] } }
"#;

const BASELINE: &str = "# Ours.
version: 1
failures:
- { case: t::other, kind: wrong-exit, reason: stays }
- { case: t::known, kind: wrong-exit, reason: bug 12 }
- { case: t::fixed, kind: hang }
- { case: t::flaky, kind: signal, flaky: true }
- { case: t::hidden, kind: hang }
- { case: t::gone, kind: hang }
- { case: elsewhere::gone, kind: hang }
- { finding: old, kind: crash }
";

pub(crate) fn load(text: &str) -> Result<Baseline, YamlError> {
    let file = tempfile::Builder::new().suffix(".yaml").tempfile().unwrap();
    fs::write(&file, text).unwrap();
    Baseline::load(file.path())
}

/// The report of the shell on some cases.
fn report<'a>(scope: Scope<'a>, cases: &'a [Case]) -> Report<'a> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "{ version: 1, name: fake, program: sh, run: ['{file}'] }").unwrap();
    let target = Target::load(file.path()).unwrap();
    let judge = |case| CaseResult { case, verdict: target.judge(case).unwrap(), time: Duration::ZERO };
    Report::new("fake", scope, cases.iter().map(judge).collect())
}

fn changes(report: &Report<'_>) -> Vec<String> {
    report.changes().iter().map(|it| format!("{} {}", it.change, it.item.name())).collect()
}

#[test]
fn each_departure_is_reported_as_such() {
    let (cases, baseline) = (parse(CASES).unwrap(), load(BASELINE).unwrap());
    let mut report = report(Scope::All(&cases), &cases);
    report.findings =
        Some(vec![Finding { signature: "fresh".into(), kind: FailureKind::Hang, details: "x".into() }]);
    report.compare_with(&baseline);
    let expected = [
        "new-failure t::new <b>|`it's`",
        "new-failure fresh",
        "other-kind t::other",
        "unexpected-pass t::fixed",
        "unexpected-pass old",
        "not-judged t::hidden",
        "unknown-case elsewhere::gone",
        "unknown-case t::gone",
    ];
    assert_eq!(changes(&report), expected);
    assert!(!report.holds());
    assert_has(
        report.text(true),
        &[
            "Improved (failures of a milder kind):\n  a.other\n    t::other  [was wrong-exit, now \
             silent-rejection]",
            "Fixed (unexpected passes):\n  (campaign)\n    old  [was crash]\n  a.fixed\n",
            "FOUND fresh",
            "fake: 3 passed, 3 failed (2 known), 1 unsupported, 0 inconclusive",
        ],
    );
    assert!(!report.text(true).to_string().contains("FAIL t::known"));
    assert_eq!(report.json()["cases"][1]["known"]["reason"], "bug 12");
}

#[test]
fn a_partial_run_says_nothing_of_the_rest() {
    let (cases, baseline) = (parse(CASES).unwrap(), load(BASELINE).unwrap());
    let mut report = report(Scope::Files(&cases), &cases[..2]);
    report.compare_with(&baseline);
    assert_eq!(changes(&report), ["unknown-case t::gone"]);
    assert_eq!(baseline.updated(&report).iter().count(), baseline.iter().count() - 1);
}

#[test]
fn a_fix_stops_a_release_only_until_it_is_allowed() {
    let (cases, baseline) =
        (parse(CASES).unwrap(), load("{ version: 1, failures: [{ case: t::passes, kind: hang }] }").unwrap());
    let mut report = report(Scope::All(&cases), &cases[..1]);
    report.compare_with(&baseline);
    assert!(!report.holds());
    report.allow_fixed = true;
    assert!(report.holds());
}

#[test]
fn rewriting_sorts_and_keeps_what_people_wrote() {
    let cases = parse(CASES).unwrap();
    let mut report = report(Scope::All(&cases), &cases);
    let file = tempfile::NamedTempFile::new().unwrap();
    load(BASELINE).unwrap().updated(&report).save(file.path()).unwrap();
    let expected = "# Ours.\nversion: 1\nfailures:\n\
                    - case: t::flaky\n  kind: signal\n  flaky: true\n\
                    - case: t::known\n  kind: wrong-exit\n  reason: bug 12\n\
                    - case: t::new <b>|`it's`\n  kind: wrong-output\n\
                    - case: t::other\n  kind: silent-rejection\n  reason: stays\n\
                    - finding: old\n  kind: crash\n";
    assert_eq!(fs::read_to_string(&file).unwrap(), expected);

    let rewritten = Baseline::load(file.path()).unwrap();
    report.compare_with(&rewritten);
    assert!(report.holds());
}

#[test]
fn users_text_stays_text_in_every_report() {
    let (cases, baseline) = (parse(CASES).unwrap(), load(BASELINE).unwrap());
    let mut report = report(Scope::All(&cases), &cases);
    report.compare_with(&baseline);
    assert_has(
        report.markdown(),
        &[r"| a.new | t::new \<b\>\|\`it's\` | wrong-output |", "\n````text\nFAIL t::new"],
    );
    let junit = report.junit().unwrap();
    assert_has(
        &junit,
        &["new &lt;b&gt;", r"\u{1b}\u{0}&lt;&amp;", "known failure, wrong-exit: bug 12", r#"failures="6""#],
    );

    let text = report.text(true).to_string();
    let repeat = text.lines().find_map(|line| line.strip_prefix("  repeat: ")).unwrap();
    assert_eq!(shlex::split(repeat).unwrap(), ["lxspec", "test", "--case", "t::new <b>|`it's`"]);
}

#[test]
fn a_mistake_in_a_baseline_has_its_line() {
    let start = "version: 1\nfailures:\n- { case: a, kind: hang }\n";
    for (more, message) in [
        ("- { case: a, kind: crash }", ".yaml:4: `a` is listed twice"),
        ("- { kind: crash }", ".yaml:4: a failure does not name one thing"),
        ("- { case: b, kind: wrong_output }", "did you mean `wrong-output`?"),
    ] {
        assert_has(load(&format!("{start}{more}")).unwrap_err(), &[message]);
    }
    assert_has(load("failures: []").unwrap_err(), &["`version: 1`"]);
}
