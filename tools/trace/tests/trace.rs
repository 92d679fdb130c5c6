//! Statuses, problems and reports, on a small specification.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

use lx_specs::{Lock, Spec};
use lx_trace::{
    CaseEvidence, Citation, Evidence, FaultEvidence, ProblemKind, Results, Status, Trace, Verdict,
};

const CHAPTER: &str = "# Things\n\n**[thing.must]** *(implied)* It MUST go.\n\n**[thing.may]** *(chosen)* \
    It MAY stay.\n";

/// A specification whose lock was confirmed on `confirmed`, and whose chapter now reads `chapter`.
fn spec_with(confirmed: &str, chapter: &str, waivers: &str) -> Spec {
    let mut lock = Lock::default();
    Spec::from_files([("01-things.md", confirmed)]).clauses().for_each(|clause| lock.confirm(clause));
    let waivers = format!("version 1\n{waivers}");
    Spec::from_files([("01-things.md", chapter), (Lock::FILE, &lock.to_string()), ("waivers.txt", &waivers)])
}

fn spec() -> Spec {
    spec_with(CHAPTER, CHAPTER, "")
}

fn case(name: &str, clause: &str, verdict: Option<Verdict>) -> CaseEvidence {
    CaseEvidence {
        id: format!("things/a::{name}"),
        name: name.into(),
        file: "things/a.yaml".into(),
        line: 7,
        text: format!("- name: {name}"),
        clauses: vec![clause.into()],
        verdict,
        explanation: None,
    }
}

/// One case of `thing.must` for each verdict, and a fault if `caught` is given.
fn evidence(verdicts: &[Option<Verdict>], caught: Option<bool>) -> Evidence {
    let cases: Vec<_> =
        verdicts.iter().zip(0..).map(|(&it, n)| case(&format!("c{n}"), "thing.must", it)).collect();
    let faults = caught.map(|caught| FaultEvidence {
        name: "stays".into(),
        clause: "thing.must".into(),
        summary: "it stays".into(),
        caught_by: Some(cases.iter().take(caught.into()).map(|case| case.id.clone()).collect()),
    });
    Evidence { target: None, cases, faults: faults.into_iter().collect() }
}

#[track_caller]
fn check(spec: &Spec, evidence: &Evidence, status: Status, problems: &[ProblemKind]) {
    let trace = Trace::new(spec, evidence);
    assert_eq!(trace.status(spec.clause("thing.must").unwrap()), status);
    assert_eq!(trace.problems().iter().map(|problem| problem.kind).collect::<Vec<_>>(), problems);
}

#[test]
fn a_status_follows_from_verdicts_and_faults() {
    let [pass, fail, unsupported] = [Verdict::Pass, Verdict::Fail, Verdict::Unsupported].map(Some);
    check(&spec(), &evidence(&[], None), Status::Untested, &[ProblemKind::Untested]);
    check(&spec(), &evidence(&[None], None), Status::Tested, &[]);
    check(&spec(), &evidence(&[pass, unsupported], None), Status::Tested, &[]);
    check(&spec(), &evidence(&[unsupported], None), Status::Unchecked, &[]);
    check(&spec(), &evidence(&[pass], Some(true)), Status::Proven, &[]);
    check(&spec(), &evidence(&[pass], Some(false)), Status::Tested, &[ProblemKind::SurvivingFault]);
    check(&spec(), &evidence(&[pass, fail], Some(true)), Status::Failing, &[ProblemKind::Failing]);
}

#[test]
fn a_waiver_excuses_only_a_clause_without_cases() {
    let waived = spec_with(CHAPTER, CHAPTER, "thing.must No case can see it.");
    check(&waived, &evidence(&[], None), Status::Waived, &[]);
    check(&waived, &evidence(&[None], None), Status::Tested, &[ProblemKind::NeedlessWaiver]);
    assert!(Trace::new(&waived, &evidence(&[], None)).to_html().contains("Waived: No case can see it."));
}

#[test]
fn the_lock_notices_new_reworded_and_removed_clauses() {
    let after = |chapter: &str, problem| {
        check(&spec_with(CHAPTER, chapter, ""), &evidence(&[None], None), Status::Tested, &[problem]);
    };
    after(&CHAPTER.replace("go", "run"), ProblemKind::Reworded);
    after(&format!("{CHAPTER}\n**[thing.new]** *(chosen)* It MAY fly."), ProblemKind::Unconfirmed);
    after("# Things\n\n**[thing.must]** *(implied)* It MUST go.", ProblemKind::UnknownClause);
    after(&format!("{CHAPTER}\nIt SHOULD fly."), ProblemKind::Flaw);
}

#[test]
fn an_unknown_id_gets_its_place_and_a_suggestion() {
    let mut evidence = evidence(&[None], None);
    evidence.cases.push(case("typo", "thing.mast", None));
    let problems = Trace::new(&spec(), &evidence).problems();
    let expected = "things/a.yaml:7: no clause has the id `thing.mast`; did you mean `thing.must`?";
    assert_eq!(problems.iter().map(ToString::to_string).collect::<Vec<_>>(), [expected]);
}

#[test]
fn a_case_must_cite_a_clause() {
    let mut evidence = evidence(&[None, None], None);
    evidence.cases[1].clauses.clear();
    check(&spec(), &evidence, Status::Tested, &[ProblemKind::Untraced]);
}

#[test]
fn the_summary_and_the_json_count_alike() {
    let (spec, evidence) = (spec(), evidence(&[Some(Verdict::Pass); 3], Some(true)));
    let trace = Trace::new(&spec, &evidence);
    let expected = "   chapter  clauses  cases   MUST  tested  in code  proven
 1 Things         2      3      1       1        0       1
   total          2      3      1       1        0       1

1 of 1 mandatory clauses are tested, 1 proven. The cases catch 1 of 1 seeded faults.
";
    assert_eq!(trace.to_string(), expected);
    let json = trace.to_json();
    let counts =
        ["version", "clauses", "must", "must_tested", "must_proven"].map(|key| json[key].as_u64().unwrap());
    assert_eq!(counts, [1, 2, 1, 1, 1]);
    assert_eq!(json["chapters"][0]["clauses"][1]["status"], "optional");
}

#[test]
fn text_stays_text_in_the_page() {
    const MARKUP: &str = "</pre></title><img src=x>\"";
    let chapter =
        format!("{CHAPTER}\n{MARKUP}\n\n[link](javascript:x) ![picture](https://example.org/a.png)");
    let mut evidence = evidence(&[], None);
    evidence.target = Some(MARKUP.into());
    evidence
        .cases
        .push(CaseEvidence { explanation: Some(MARKUP.into()), ..case(MARKUP, "thing.must", None) });
    let page = Trace::new(&spec_with(CHAPTER, &chapter, ""), &evidence).to_html();
    assert!(page.contains("&lt;img src=x&gt;"));
    assert!(!page.contains("<img") && !page.contains("javascript:"));
}

#[test]
fn every_link_in_the_real_specification_has_one_target() {
    let spec = Spec::embedded();
    let alike = ["a + b", "a * b"].map(|name| case(name, "scope.hoist.group", None));
    let page = Trace::new(&spec, &Evidence { cases: alike.into(), ..Evidence::default() }).to_html();
    let values = |attribute| page.split(attribute).skip(1).filter_map(|rest: &str| rest.split('"').next());
    let ids: Vec<_> = values(" id=\"").collect();
    for link in values(" href=\"#") {
        assert_eq!(ids.iter().filter(|&&id| id == link).count(), 1, "#{link}");
    }
}

#[test]
fn a_clause_needs_a_basis() {
    let unmarked = CHAPTER.replace("*(implied)*", "");
    check(
        &spec_with(CHAPTER, &unmarked, ""),
        &evidence(&[None], None),
        Status::Tested,
        &[ProblemKind::NoBasis],
    );
    let (spec, evidence) = (spec(), evidence(&[None], None));
    assert_eq!(Trace::new(&spec, &evidence).to_json()["chapters"][0]["clauses"][0]["basis"], "implied");
}

#[test]
fn a_refused_fault_proves_nothing() {
    let (spec, evidence) = (spec(), evidence(&[Some(Verdict::Pass)], Some(true)));
    let trace = Trace::new(&spec, &evidence).with_refused_faults([("stays", "too broad".to_owned())]);
    assert_eq!(trace.status(spec.clause("thing.must").unwrap()), Status::Tested);
    assert_eq!(trace.problems()[0].to_string(), "fault stays: too broad");
}

#[test]
fn a_failure_counts_against_the_clause_that_it_breaks() {
    let (spec, evidence) = (spec(), evidence(&[Some(Verdict::Fail)], None));
    let trace = Trace::new(&spec, &evidence).with_broken_clauses(|_| vec!["thing.may"]);
    let statuses: Vec<Status> = spec.clauses().map(|clause| trace.status(clause)).collect();
    assert_eq!(statuses, [Status::Unchecked, Status::Failing]);
}

#[test]
fn code_that_cites_a_clause_is_shown_and_an_unknown_id_is_a_problem() {
    let source = "fn f() {\n    // Spec: thing.must,\n    // Spec: thing.mist\n    go(1 < 2);\n}\nfn g() \
        {}\n";
    let (spec, evidence) = (spec(), evidence(&[None], None));
    let trace = Trace::new(&spec, &evidence).with_citations(Citation::find_all("a.rs", source));
    assert_eq!(trace.total().must_cited, 1);
    assert!(trace.to_html().contains("<code>a.rs:2</code></p><pre>go(1 &lt; 2);</pre>"));
    let problems: Vec<String> = trace.problems().iter().map(ToString::to_string).collect();
    assert_eq!(problems, ["a.rs:3: no clause has the id `thing.mist`; did you mean `thing.must`?"]);
}

#[test]
fn the_page_of_a_run_shows_blame_waivers_findings_and_failed_checks_as_text() {
    let id = "things/a::c0";
    let document = serde_json::json!({
        "subject": "lx",
        "cases": [{
            "id": id, "verdict": "fail", "line": 7, "clauses": ["thing.must"], "breaks": ["thing.may"],
            "kind": "crash", "blame": ["<i>pass"], "failures": [],
        }],
        "causes": [{ "title": "<i>title", "cases": [id], "example": id }],
        "changes": [{
            "case": id, "change": "new-failure", "excuse": { "why": "waived", "reason": "<i>why" },
        }],
        "findings": [{ "signature": "<i>finding", "kind": "hang", "details": "<i>program" }],
        "checks": [{ "name": "probe", "problems": ["<i>problem"] }],
    });
    let results = Results::from_json(&document).unwrap();
    let page = Trace::new(&spec(), &evidence(&[None], None)).results_to_html(&results);
    for word in ["pass", "title", "why", "finding", "program", "problem"] {
        assert!(page.contains(&format!("&lt;i&gt;{word}")), "{word}");
    }
    assert!(!page.contains("<i>"));
    assert!(page.contains(r#"id="thing.may" data-status="failing""#));
}
