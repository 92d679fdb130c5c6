//! Failures grouped by cause, and how the reports show the groups.

use std::collections::HashMap;
use std::hash::Hash;
use std::time::Duration;
use std::{env, fs};

use lx_conformance::faults::{self, Effect, Fault};
use lx_conformance::{Baseline, Case, CaseResult, Corpus, Detail, Reference, Report, Scope, Target};
use rayon::prelude::*;
use serde_json::json;

use crate::{assert_has, parse};

/// Shell scripts that fail as an implementation with four bugs would.
const CASES: &str = r#"
- { name: passes, source: "true", expect: { exit: 0 } }
- { name: rejected, clauses: [b.one], source: "echo no >&2; exit 65", expect: { exit: 0 } }
- { name: long sum, clauses: [eval.order.binary, eval.order.call], source: echo  1, expect: { stdout: "2" } }
- { name: sum, clauses: [eval.order.binary], source: "echo 3", expect: { stdout: "4\n" } }
- name: index
  clauses: [c.one]
  source: printf "no slot 7 in 'f'\npanic at vm.c:10" >&2; exit 1
  expect: { exit: 0 }
- name: field
  clauses: [d.one]
  source: printf "no slot 12 in 'main'\npanic at vm.c:10" >&2; exit 1
  expect: { exit: 0 }
- { name: dies, clauses: [eval.order.binary], source: 'printf "odd token\npanic at \
    lex.c:3" >&2; exit 1', expect: { exit: 0 } }
"#;

/// The report of the shell on some of `scope`.
fn report<'a>(scope: &'a [Case], cases: &'a [Case]) -> Report<'a> {
    let file = tempfile::NamedTempFile::new().unwrap();
    let keys = "version: 1, name: fake, program: sh, run: ['{file}'], patterns: { crash: '^panic at .*' }";
    fs::write(&file, format!("{{ {keys} }}")).unwrap();
    let target = Target::load(file.path()).unwrap();
    let time = Duration::from_millis(250);
    let judge = |case| CaseResult { case, verdict: target.judge(case).unwrap(), time };
    Report::new("fake", Scope::All(scope), cases.iter().map(judge).collect())
}

fn groups<'r>(report: &'r Report<'_>) -> Vec<Vec<&'r str>> {
    report.causes().iter().map(|cause| cause.cases.iter().map(|it| it.case.name.as_str()).collect()).collect()
}

#[test]
fn causes_are_worst_first_and_start_with_their_smallest_case() {
    let cases = parse(CASES).unwrap();
    let report = report(&cases, &cases);
    assert_eq!(groups(&report), [&["index", "field"][..], &["dies"], &["sum", "long sum"], &["rejected"]]);
    let document = report.json();
    let cause = &document["causes"][0];
    assert_eq!(cause["title"], "crash \"no slot 7 in 'f'\": panic at vm.c:10");
    assert_eq!((&cause["cases"], &cause["severity"]), (&json!(["t::index", "t::field"]), &json!("crash")));
    assert_eq!(document["causes"][2]["clauses"], json!(["eval.order.binary", "eval.order.call"]));
    assert_eq!(
        (&document["cases"][5]["cause"], &document["cases"][5]["seconds"]),
        (&cause["id"], &json!(0.25))
    );
}

#[test]
fn a_cause_keeps_its_id_when_only_its_cases_run() {
    let cases = parse(CASES).unwrap();
    assert_eq!(report(&cases, &cases[2..4]).causes()[0].id, report(&cases, &cases).causes()[2].id);
}

#[test]
fn the_text_shows_one_example_of_each_cause_unless_all_are_asked_for() {
    let cases = parse(CASES).unwrap();
    let report = report(&cases, &cases);
    let shown = |detail| report.text_with(detail).to_string().matches("\nFAIL ").count();
    assert_eq!([Detail::Summary, Detail::Examples, Detail::All].map(shown), [0, 4, 6]);
    assert_has(
        report.text_with(Detail::Examples),
        &[
            "Likely causes, worst first (4 causes of 6 failures):\n Crashes and hangs\n",
            "    2  wrong-output: sum\n                 eval.order.binary (",
            ") and 1 more; smallest: t.yaml:5\n Wrong errors\n",
        ],
    );
}

#[test]
fn a_long_list_is_abridged_only_after_examples() {
    let case = |n: usize| {
        let message = "x".repeat(n);
        format!("- {{ name: {message}, source: 'echo {message} >&2; exit 65', expect: {{ exit: 0 }} }}\n")
    };
    let cases = parse((1..=30).map(case).collect::<String>()).unwrap();
    let report = report(&cases, &cases);
    assert_has(report.text_with(Detail::Examples), &["... and 26 causes of 26 failures, shown above"]);
    assert_eq!(report.text_with(Detail::Summary).to_string().matches("smallest: ").count(), 30);
}

#[test]
fn a_baselines_reasons_name_its_groups_and_hide_no_regression() {
    let file = tempfile::Builder::new().suffix(".yaml").tempfile().unwrap();
    let baseline = r#"{ version: 1, failures: [
        { case: "t::sum", kind: wrong-output, reason: "Bug | 12\nagain" },
        { case: "t::dies", kind: crash, reason: "Bug | 12\nagain" },
        { case: "t::index", kind: wrong-output, reason: "Bug | 12\nagain" }] }"#;
    fs::write(&file, baseline).unwrap();
    let (cases, baseline) = (parse(CASES).unwrap(), Baseline::load(file.path()).unwrap());
    let mut report = report(&cases, &cases);
    report.compare_with(&baseline);
    assert_eq!(groups(&report), [&["dies", "sum"][..], &["index", "field"], &["long sum"], &["rejected"]]);
    assert_has(report.text(false), &["Known failures, worst first (1 cause of 2", "    2  Bug | 12 again\n"]);
    assert_has(report.markdown(), &[r"| crash | 2 | Bug \| 12 again |"]);
}

/// The number of pairs of equal items.
fn pairs<T: Eq + Hash>(items: impl Iterator<Item = T>) -> f64 {
    let mut counts = HashMap::<T, usize>::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    counts.values().map(|count| count * (count - 1) / 2).sum::<usize>() as f64
}

/// Asserts the pairwise precision and recall of the causes, for an implementation that has all of `faults`.
/// Faults that use the same interface of the reference replace each other, so each is injected alone, and a
/// case gets the first failure that it has under any of them.
fn assert_accurate(faults: &[&Fault], cases: &[Case]) {
    let reference = Reference::default().with_limits(100_000, 64 << 20);
    let faulty: Vec<_> = faults.iter().map(|&it| (it.name, reference.clone().with_fault(it))).collect();
    let judge = |case| {
        let mut verdicts = faulty.iter().map(|(name, faulty)| (*name, faulty.judge(case)));
        let (fault, verdict) = verdicts.find(|(_, verdict)| verdict.kind().is_some())?;
        let is_due_to_fault = reference.judge(case).kind().is_none();
        is_due_to_fault.then_some(((&case.id, fault), CaseResult { case, verdict, time: Duration::ZERO }))
    };
    let (culprits, failed): (HashMap<_, _>, _) = cases.par_iter().filter_map(judge).unzip();
    let report = Report::new("faulty", Scope::All(cases), failed);
    let mut labels = Vec::new();
    for (index, cause) in report.causes().iter().enumerate() {
        labels.extend(cause.cases.iter().map(|it| (index, culprits[&it.case.id])));
    }
    let right = pairs(labels.iter());
    let precision = right / pairs(labels.iter().map(|(cause, _)| cause));
    let recall = right / pairs(labels.iter().map(|(_, fault)| fault));
    println!("{} failures: precision {precision:.2}, recall {recall:.2}", labels.len());
    // The floor of recall is low because one fault, on literals, fails cases of many unrelated clauses.
    assert!(precision >= 0.75 && recall >= 0.12, "{labels:?}");
}

/// With `LX_PROPERTY_SCALE=N`, it takes N faults from the whole core language, in place of five on numbers.
#[test]
fn the_groups_follow_the_seeded_faults() {
    let corpus = Corpus::embedded().unwrap();
    let cases_in = |folders: &[&str]| -> Vec<Case> {
        let is_there = |case: &&Case| folders.iter().any(|folder| case.id.topic().starts_with(folder));
        corpus.cases().iter().filter(is_there).filter(|case| case.features.is_empty()).cloned().collect()
    };
    let Ok(count) = env::var("LX_PROPERTY_SCALE").map(|count| count.parse::<usize>().unwrap()) else {
        let names =
            ["xor-is-or", "remainder-floors", "at-most-is-less", "sums-regrouped", "literals-are-single"];
        return assert_accurate(&names.map(|name| faults::named(name).unwrap()), &cases_in(&["numbers"]));
    };
    let cases =
        cases_in(&["builtins", "evaluation", "fibers", "lexical", "modules", "numbers", "scopes", "syntax"]);
    let is_cited = |fault: &&Fault| cases.iter().any(|case| case.clauses.iter().any(|id| id == fault.clause));
    let faults: Vec<_> = faults::all().filter(|it| it.effect != Effect::Insides).filter(is_cited).collect();
    assert_accurate(
        &faults.iter().copied().step_by(faults.len().div_ceil(count)).collect::<Vec<_>>(),
        &cases,
    );
}
