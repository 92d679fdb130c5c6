//! What a baseline excuses: waived clauses, and whatever is newer than the lxspec that wrote it.

use std::fs;
use std::time::Duration;

use lx_conformance::{
    Baseline, Case, CaseResult, Corpus, Excuse, FailureKind, Finding, Report, Scope, Verdict,
};

use crate::baselines::load;
use crate::targets::{Fake, PATTERNS};
use crate::{assert_has, parse};

const EMPTY: &str = "version: 1\nfailures: []\n";

/// The report of `fake` on `cases`, of which the first `built_in` are taken to be part of lxspec.
fn report<'a>(fake: &Fake, cases: &'a [Case], built_in: usize) -> Report<'a> {
    let judge = |case| CaseResult { case, verdict: fake.target.judge(case).unwrap(), time: Duration::ZERO };
    let mut report = Report::new("fake", Scope::All(cases), cases.iter().map(judge).collect());
    report.provenance.corpus = &cases[..built_in];
    report.provenance.added_engines = fake.target.engines().split_off(1);
    report
}

/// Whether the report passes against the baseline, and the excuse of each change.
fn compare<'a>(mut report: Report<'a>, baseline: &'a Baseline) -> (bool, Vec<Option<Excuse>>) {
    report.compare_with(baseline);
    (report.holds(), report.changes().iter().map(|it| it.excuse.clone()).collect())
}

/// The baseline as it is after a trip through its file.
fn rewritten(baseline: &Baseline, report: &Report<'_>) -> (String, Baseline) {
    let file = tempfile::NamedTempFile::new().unwrap();
    baseline.updated(report).save(file.path()).unwrap();
    (fs::read_to_string(&file).unwrap(), Baseline::load(file.path()).unwrap())
}

#[test]
fn a_newer_case_fails_no_gate_but_a_regression_does() {
    let old = "- { name: old, source: exit $BUG, expect: { exit: 0 } }\n";
    let new = "- { name: new, source: exit 1, expect: { exit: 0 } }\n";
    let (before, after) = (parse(old).unwrap(), parse(format!("{old}{new}")).unwrap());
    let [good, bad] = [0, 1].map(|bug| Fake::new(&format!("features: [pipes]\nenv: {{ BUG: '{bug}' }}")));
    let (_, baseline) = rewritten(&Baseline::default(), &report(&good, &before, 1));

    assert_eq!(compare(report(&good, &after, 2), &baseline), (true, vec![Some(Excuse::Newer)]));
    assert_eq!(compare(report(&bad, &after, 2), &baseline), (false, vec![Some(Excuse::Newer), None]));
    // A case of the user's own is never new in lxspec.
    assert_eq!(compare(report(&good, &after, 1), &baseline), (false, vec![None]));

    let mut strict = report(&good, &after, 2);
    strict.compare_with(&baseline);
    assert_has(strict.text(false), &["New in this lxspec", "1 failed (1 new in this lxspec)"]);
    strict.deny_new = true;
    assert!(!strict.holds());
}

#[test]
fn a_case_that_is_gone_or_no_longer_applies_is_noted() {
    let case = |name, more| format!("- {{ name: {name}, source: exit 1, expect: {{ exit: 0 }}, {more} }}\n");
    let fake = Fake::new("");
    let before = parse(case("gone", "") + &case("demoted", "")).unwrap();
    let after = parse(case("demoted", "features: [limits]")).unwrap();
    let (_, baseline) = rewritten(&Baseline::default(), &report(&fake, &before, 2));
    assert_eq!(compare(report(&fake, &after, 1), &baseline), (true, vec![Some(Excuse::Retired); 2]));
}

#[test]
fn a_newer_check_or_engine_fails_no_gate_until_the_baseline_has_seen_it() {
    let surplus = "[ $BUG ] && echo main.lx:1:0 >&2; echo main.lx:2:0 >&2; exit 65";
    let rejected = "outcome: compile-error, diagnostics: [{ code: discard-use, at: 2 }]";
    for (source, expect) in [(surplus, rejected), ("[ $BUG ] && [ $1 ] && exit 65; true", "exit: 0")] {
        let cases = parse(format!("- {{ name: own, source: '{source}', expect: {{ {expect} }} }}")).unwrap();
        let file = format!("{PATTERNS}features: [pipes]\ncheck: ['{{file}}', check]\n");
        let (good, bad) = (Fake::new(&file), Fake::new(&format!("{file}env: {{ BUG: '1' }}")));
        let first = load(EMPTY).unwrap();
        assert_eq!(compare(report(&bad, &cases, 0), &first), (true, vec![Some(Excuse::Newer)]), "{source}");
        let (_, renewed) = rewritten(&first, &report(&good, &cases, 1));
        assert_eq!(compare(report(&bad, &cases, 1), &renewed), (false, vec![None]), "{source}");
    }
}

/// If fingerprints changed, every case would count as newer than a stored baseline, and no regression would
/// fail.
#[test]
fn a_finding_of_newer_tables_fails_no_gate_and_a_gate_without_a_sweep_keeps_those_of_one() {
    let (fake, cases) = (Fake::new(""), parse("- { name: a, source: exit 0, expect: { exit: 0 } }").unwrap());
    let swept = |tables: Option<&str>, signatures: &[&str]| {
        let finding = |it: &&str| Finding {
            signature: it.to_string(),
            kind: FailureKind::Crash,
            details: String::new(),
        };
        let mut report = report(&fake, &cases, 1);
        (report.findings, report.provenance.sweep) =
            (Some(signatures.iter().map(finding).collect()), tables.map(String::from));
        report
    };
    let (_, unswept) = rewritten(&Baseline::default(), &swept(None, &[]));
    let (_, baseline) = rewritten(&unswept, &swept(Some("first"), &["sweep a"]));

    assert_eq!(compare(swept(Some("first"), &["sweep a"]), &unswept), (true, vec![Some(Excuse::Newer)]));
    assert_eq!(compare(swept(Some("first"), &["sweep a", "sweep b"]), &baseline), (false, vec![None]));
    assert_eq!(
        compare(swept(Some("other"), &["sweep a", "sweep b"]), &baseline),
        (true, vec![Some(Excuse::Newer)])
    );
    assert_eq!(compare(swept(Some("first"), &[]), &baseline), (false, vec![None]));
    assert_eq!(compare(swept(None, &[]), &baseline), (true, vec![]));
}

#[test]
fn the_cases_of_the_first_release_are_still_recognised() {
    let corpus = Corpus::embedded().unwrap();
    let passed = |case| CaseResult { case, verdict: Verdict::Pass, time: Duration::ZERO };
    let mut report =
        Report::new("a", Scope::All(corpus.cases()), corpus.cases().iter().map(passed).collect());
    report.provenance.corpus = corpus.cases();
    let (text, _) = rewritten(&load(EMPTY).unwrap(), &report);
    let newer = text.split_once("cases: |").unwrap().1.split_whitespace().count();
    assert!(corpus.cases().len() - newer > 2_500, "{newer}");
}

#[test]
fn a_waiver_accepts_the_failures_of_its_clauses_alone() {
    let case = |name, clauses| {
        format!(
            "- {{ name: {name}, clauses: [{clauses}], source: exit 1, expect: {{ \
        exit: 0 }} }}\n"
        )
    };
    let cases =
        parse(case("a", "our.rule.one") + &case("b", "our.rules") + &case("c", "our.rule, other.rule"))
            .unwrap();
    let baseline = load("version: 1\nwaivers:\n- { clause: our.rule, reason: not yet }\n").unwrap();
    let (fake, waived) = (Fake::new(""), Some(Excuse::Waived { reason: "not yet".into() }));
    assert_eq!(compare(report(&fake, &cases, 0), &baseline), (false, vec![waived, None, None]));

    let mut report = report(&fake, &cases, 0);
    let (text, renewed) = rewritten(&baseline, &report);
    assert!(text.contains("clause: our.rule\n") && !text.contains("t::a"), "{text}");
    report.compare_with(&renewed);
    assert!(report.holds());
    assert_has(report.text(false), &["Waived:\n  not yet\n    t::a", "3 failed (2 known, 1 waived)"]);
    assert_has(load("version: 1\nwaivers: [{ clause: a, reason: '' }]").unwrap_err(), &["not complete"]);
}

#[test]
fn a_fixed_case_is_listed_once_and_a_worse_failure_is_a_regression() {
    let cases = parse(
        "- { name: fixed, clauses: [a.one, a.two], source: 'true', expect: { exit: 0 } }\n\
         - { name: worse, source: kill -SEGV $$, expect: { exit: 0 } }",
    )
    .unwrap();
    let listed = "failures: [{ case: t::fixed, kind: hang }, { case: t::worse, kind: wrong-exit }]";
    let baseline = load(&format!("version: 1\n{listed}")).unwrap();
    let mut report = report(&Fake::new(""), &cases, 0);
    report.compare_with(&baseline);
    let text = report.text(false).to_string();
    assert_eq!(text.matches("t::fixed").count(), 1, "{text}");
    assert_has(text, &["Broke (failures of another kind)"]);
}
