//! Sweeps of a reference whose runs are damaged in known ways.

#![allow(clippy::unwrap_used, reason = "a step that cannot go on fails its test")]

use std::path::Path;

use lx_case::{ExitStatus, FailureKind, Run, Verdict};
use lx_engines::Reference;
use lx_sweep::{Grid, Level, Results, Sweep, Table};

fn tables(text: &str) -> Result<Vec<Table>, String> {
    let text = format!("version: 1\ntables:\n  t:\n    about: t\n    {}", text.replace('\n', "\n    "));
    Table::decode(Path::new("t.yaml"), text.as_bytes()).map_err(|error| error.to_string())
}

fn sweep(reference: Reference, tables: &[Table], level: Level) -> Results {
    let covered = tables.iter().filter(|table| table.is_in(level));
    let grids: Vec<_> = covered.map(|table| Grid::new(table, level).unwrap()).collect();
    Sweep::new(reference, None).run(&grids, &|_| {}).unwrap()
}

/// Each finding's signature, kind and number of checks.
fn findings(results: &Results) -> Vec<(&str, FailureKind, usize)> {
    results.findings.iter().map(|it| (it.signature.as_str(), it.failure.kind, it.checks)).collect()
}

fn with_rewrite(rewrite: fn(&mut Run), table: &str) -> Results {
    sweep(Reference::default().with_run_rewrite(rewrite), &tables(table).unwrap(), Level::Full)
}

fn printed(run: &Run, text: &str) -> bool {
    String::from_utf8_lossy(&run.stdout).contains(text)
}

fn replace(run: &mut Run, old: &str, new: &str) {
    run.stdout = String::from_utf8_lossy(&run.stdout).replace(old, new).into();
}

#[test]
fn every_built_in_table_fills_in_and_has_checks() {
    for table in Table::built_in().unwrap() {
        assert!(Grid::new(&table, Level::Full).unwrap().checks() > 0, "{}", table.name);
    }
}

#[test]
fn a_wrong_value_is_grouped_by_its_coordinates_and_comes_with_a_case() {
    let wrong: fn(&mut Run) = |run| replace(run, "[3,", "[4,");
    let table =
        "dimensions: { a: [0..5], b: [0..2], c: [x, y] }\ninputs: [a, b]\ncheck: '[a, b, \"{{ c }}\"]'";
    let results = with_rewrite(wrong, table);
    assert_eq!(findings(&results), [("sweep t: a 3", FailureKind::WrongOutput, 6)]);
    assert_eq!((results.total().checks, results.total().failed), (36, 6));

    let case = &results.findings[0].case;
    assert_eq!(Reference::default().judge(case), Verdict::Pass);
    let faulty = Reference::default().with_run_rewrite(wrong);
    assert_eq!(faulty.judge(case).kind(), Some(FailureKind::WrongOutput));
}

#[test]
fn a_crash_or_a_rejection_hides_no_other_check() {
    let faults: fn(&mut Run) = |run| {
        replace(run, "[9,1]", "[9,0]");
        let crash = printed(run, "[2,3]").then_some(ExitStatus::Signalled(11));
        if let Some(stop) = crash.or(printed(run, "[5,2]").then_some(ExitStatus::Rejected(Vec::new()))) {
            *run = Run::new(stop);
        }
    };
    let results =
        with_rewrite(faults, "dimensions: { a: [0..9], b: [0..6] }\ninputs: [b]\ncheck: '[{{ a }}, b]'");
    let expected = [
        ("sweep t: a 2, b 3", FailureKind::Signal, 1),
        ("sweep t: a 5, b 2", FailureKind::RejectsValid, 1),
        ("sweep t: a 9, b 1", FailureKind::WrongOutput, 1),
    ];
    assert_eq!(findings(&results), expected);
    assert_eq!(results.total().skipped, 0);
}

#[test]
fn an_unspecified_point_may_give_anything_but_a_crash_or_a_hang() {
    let table = "dimensions: { a: [300, 301, 302] }\ncheck: 'chr({{ a }}); [{{ a }}]'";
    let faults: fn(&mut Run) = |run| {
        replace(run, "[300]", "other");
        let crash = printed(run, "[301]").then_some(ExitStatus::Signalled(11));
        if let Some(stop) = crash.or(printed(run, "[302]").then_some(ExitStatus::TimedOut)) {
            *run = Run::new(stop);
        }
    };
    let results = with_rewrite(faults, table);
    assert_eq!(
        findings(&results),
        [("sweep t: a 301", FailureKind::Signal, 1), ("sweep t: a 302", FailureKind::Hang, 1)]
    );
    assert!(results.findings.iter().all(|it| it.case.expect.any_outcome));
}

#[test]
fn an_invalid_check_that_is_accepted_is_found_among_those_that_are_rejected() {
    let accepts_break: fn(&mut Run) = |run| {
        if let ExitStatus::Rejected(errors) = &mut run.ending {
            errors.retain(|error| error.code.as_deref() != Some("jump-outside-loop"));
            if errors.is_empty() {
                run.ending = ExitStatus::Exited(0);
            }
        }
    };
    let results =
        with_rewrite(accepts_break, "dimensions: { a: ['1', '1 +', _, break, ')', '2'] }\ncheck: '{{ a }}'");
    assert_eq!(findings(&results), [("sweep t: a break", FailureKind::AcceptsInvalid, 1)]);
}

#[test]
fn checks_that_fail_only_together_are_a_finding() {
    let table = "dimensions: { a: [0..3] }\ncheck: '[{{ a }}]'";
    let wrong: fn(&mut Run) = |run| {
        if printed(run, "[0]") {
            replace(run, "[3]", "[4]");
        }
    };
    let crash: fn(&mut Run) = |run| {
        if printed(run, "[0]") && printed(run, "[3]") {
            *run = Run::new(ExitStatus::Signalled(11));
        }
    };
    for (fault, kind) in [(wrong, FailureKind::WrongOutput), (crash, FailureKind::Signal)] {
        assert_eq!(findings(&with_rewrite(fault, table)), [("sweep t: several checks together", kind, 0)]);
    }
}

#[test]
fn the_quick_level_narrows_dimensions_and_keeps_signatures() {
    let table = tables("dimensions: { a: [0..9] }\nquick: { a: [4..5] }\ncheck: '[{{ a * 2 }}]'").unwrap();
    let faulty = Reference::default().with_run_rewrite(|run| replace(run, "[8]", "[9]"));
    for (level, checks) in [(Level::Quick, 2), (Level::Full, 10)] {
        let results = sweep(faulty.clone(), &table, level);
        assert_eq!(findings(&results), [("sweep t: a 4", FailureKind::WrongOutput, 1)]);
        assert_eq!(results.total().checks, checks);
    }
}

#[test]
fn a_bad_table_is_refused_with_its_cause() {
    for (table, cause) in [
        ("dimensions: { a: [] }\ncheck: a", "`a` has no choices"),
        ("dimensions: { a: [3..1] }\ncheck: a", "the range `3..1`"),
        ("dimensions: { a: [1..9999], b: [1..9999] }\ncheck: a", "more than 5000000 checks"),
        ("dimensions: { a: { x: 1.50 } }\ncheck: a", "a text in quotes"),
        (
            "dimensions: { a: [1] }\ninputs: [b]\ncheck: a",
            "t.yaml:3: in the table `t`: it has no dimension `b`",
        ),
        ("dimensions: { a: [1] }\nquick: { a: [2] }\ncheck: a", "`a` has no choice `2`"),
        ("dimensions: { a: [1] }\ninputs: [a]\nform: module\ncheck: a", "`inputs` needs `form: function`"),
        ("dimensions: { a: [1] }\nfiles: { m.lx: a }\ncheck: a", "`files` needs `form: program`"),
        ("dimensions: { a: [1] }\ncheck: '{{ b }}'", "undefined value"),
        ("dimensions: { a: [1] }\ncheck: '{{ a'", "syntax error"),
    ] {
        let grid =
            |tables: Vec<Table>| Grid::new(&tables[0], Level::Full).map(drop).map_err(|it| it.to_string());
        let error = tables(table).and_then(grid).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}
