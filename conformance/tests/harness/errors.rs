//! How a target's reports of errors are judged, and which clause a wrong one breaks.

use lx_conformance::{Agreement, Case, Project, Reference, Verdict};

use crate::case;
use crate::targets::{Fake, PATTERNS};

/// A target that writes `lines` to standard error and exits with `code`, whatever the program is.
fn reporting(lines: &[&str], code: u8, patterns: &str) -> Fake {
    let script = format!("printf '%s\\n' \"$@\" >&2; exit {code}");
    Fake::new(&format!(
        "{patterns}profiles: {{ default: {{ run: {:?} }} }}",
        [&["-c", &script, "{file}"], lines].concat()
    ))
}

const EXACT: &str = "features: [exact-errors]\n";

fn judge(lines: &[&str], case: &Case) -> Verdict {
    let code = if case.expect.error.is_some() { 70 } else { 65 };
    reporting(lines, code, &format!("{EXACT}{PATTERNS}")).target.judge(case).unwrap()
}

fn name(verdict: &Verdict) -> &'static str {
    verdict.kind().map_or(verdict.name(), |kind| kind.name())
}

#[test]
fn the_chain_of_imports_is_no_surplus_error() {
    let case = case(
        r#"source: "import \"a.lx\"\nimport \"good.lx\"\nimport \"bad.lx\"",
           files: { a.lx: ' import "bad.lx"', good.lx: '1', bad.lx: 'let 1' },
           expect: { outcome: compile-error, diagnostics: [{ code: unexpected-token, at: 'bad.lx:1:4' }] }"#,
    );
    for (lines, verdict) in [
        (&["bad.lx:1:4"][..], "pass"),
        (&["main.lx:1:0", "a.lx:1:1", "bad.lx:1:4", "main.lx:3:0"], "pass"),
        (&["main.lx:1:0", "bad.lx:1:4", "main.lx:3:0", "bad.lx:1:4"], "wrong-error"),
        (&["main.lx:2:0", "bad.lx:1:4"], "wrong-error"),
        (&["main.lx:1:7", "bad.lx:1:4"], "wrong-error"),
        (&["bad.lx:1:4", "main.lx:3:0 import-not-found"], "wrong-error"),
        (&["main.lx:1:0"], "wrong-position"),
        (&["main.lx:1:0", "a.lx:1:1"], "wrong-position"),
    ] {
        assert_eq!(name(&judge(lines, &case)), verdict, "{lines:?}");
    }
}

#[test]
fn an_error_at_the_import_of_a_broken_module_is_still_an_error() {
    let case = case(
        r#"source: 'import "m.lx"', files: { m.lx: 'import "main.lx"' },
           expect: { outcome: compile-error, diagnostics: [{ code: import-cycle, at: 'm.lx:1:0' }] }"#,
    );
    assert_eq!(judge(&["main.lx:1:0", "m.lx:1:0"], &case), Verdict::Pass);
}

#[test]
fn a_wrong_report_breaks_the_clause_on_what_is_wrong() {
    let syntax = |clauses: &str| {
        let errors = "[{ code: unexpected-token, at: '1:2' }, { code: unexpected-token, at: '2:2' }]";
        case(&format!(
            "clauses: [{clauses}], source: '', expect: {{ outcome: compile-error, diagnostics: {errors} }}"
        ))
    };
    let recovery = syntax("diagnostics.all.no-cascade, diagnostics.all.syntax");
    let (lists, columns) = (syntax("syntax.list"), syntax("syntax.list, diagnostics.place.column"));
    let raises =
        case("clauses: [eval.call], source: '', expect: { outcome: runtime-error, error: { line: 2 } }");
    for (lines, case, broken) in [
        (&["main.lx:1:3", "main.lx:2:2"][..], &recovery, "diagnostics.code.syntax"),
        (&["main.lx:1:2 discard-use", "main.lx:2:2"], &recovery, "diagnostics.code.syntax"),
        (&["main.lx:1:2", "main.lx:1:4", "main.lx:2:2"], &recovery, "diagnostics.all.no-cascade"),
        (&["main.lx:1:2"], &recovery, "diagnostics.all.syntax"),
        (&["main.lx:2:2", "main.lx:1:2"], &recovery, "diagnostics.order"),
        (&["main.lx:1:2", "main.lx:1:4", "main.lx:2:2"], &lists, "diagnostics.all.no-cascade"),
        (
            &["main.lx:1:3", "main.lx:1:4", "main.lx:2:2"],
            &lists,
            "diagnostics.all.no-cascade diagnostics.code.syntax",
        ),
        (&["main.lx:1:2"], &lists, "syntax.list"),
        (&["main.lx:1:3", "main.lx:2:2"], &columns, "diagnostics.place.column"),
        (&["at main.lx:1"], &raises, "diagnostics.runtime.line"),
        (&["at compiler/a.lx:1"], &raises, "eval.call"),
    ] {
        assert_eq!(judge(lines, case).broken_clauses().join(" "), broken, "{lines:?}");
    }
}

#[test]
fn a_part_of_an_error_that_is_not_shown_is_not_passed() {
    let optional =
        r"patterns: { diagnostic: '^((?<file>\w+\.lx):)?(?<line>\d+)(:(?<col>\d+))?( (?<code>\S+))?' }";
    let rejected = |keys: &str, at: &str| {
        let errors = format!("[{{ code: discard-use{at} }}]");
        case(&format!("{keys}source: '', expect: {{ outcome: compile-error, diagnostics: {errors} }}"))
    };
    for (line, patterns, case, verdict) in [
        ("1:2", optional, rejected("", ", at: '1:2'"), "pass"),
        ("1", optional, rejected("", ", at: '1:2'"), "unsupported"),
        ("1:2", optional, rejected("files: { m.lx: _ }, ", ", at: 'm.lx:1:2'"), "unsupported"),
        ("m.lx:1:2", optional, rejected("files: { m.lx: _ }, ", ", at: 'm.lx:1:2'"), "pass"),
        ("1:2", optional, rejected("clauses: [diagnostics.code.names], ", ""), "unsupported"),
        ("1:2 discard-use", optional, rejected("clauses: [diagnostics.code.names], ", ""), "pass"),
        ("no", "", rejected("clauses: [scope.discard], ", ""), "pass"),
        ("no", "", rejected("clauses: [diagnostics.all.no-cascade], ", ""), "unsupported"),
        ("no", "", case("source: '', expect: { exit: 65 }"), "unsupported"),
    ] {
        let found = reporting(&[line], 65, &format!("{patterns}\n")).target.judge(&case).unwrap();
        assert_eq!(name(&found), verdict, "{line} for {case:?}");
    }
    let observed = r#"[ $1 ] || { echo no >&2; exit 65; }; echo '{"diagnostics": [{"severity": "error"}]}'"#;
    let expect = "expect: { outcome: compile-error, diagnostics: [{ code: discard-use, at: 1 }] }";
    assert_eq!(Fake::new("inspect: ['{file}', inspect]").judge(observed, expect), "unsupported");
}

#[test]
fn the_profiles_of_a_target_must_agree_on_their_errors() {
    let fake =
        Fake::new(&format!("{PATTERNS}profiles: {{ default: {{}}, O0: {{ run: ['{{file}}', '1'] }} }}"));
    let verdict = fake.judge("echo main.lx:1$1:0 >&2; exit 65", "expect: { outcome: compile-error }");
    assert_eq!(verdict, "wrong-position");
}

#[test]
fn a_comparison_checks_what_the_specification_fixes_of_errors() {
    let patterns = format!("{EXACT}{PATTERNS}  error_code: '^code (?<code>\\S+)'\n");
    let (names, syntax, raises) = ("_\nbreak", "let 1\nlet 2", "\nnil()");
    for (source, lines, code, kind) in [
        (names, &["main.lx:1:0", "main.lx:2:0"][..], 65, "agree"),
        (names, &["main.lx:1:0"], 65, "wrong-error"),
        (names, &["main.lx:1:0", "main.lx:2:0 discard-use"], 65, "wrong-error"),
        (names, &["main.lx:1:0", "main.lx:2:1"], 65, "wrong-position"),
        (syntax, &["main.lx:1:4"], 65, "agree"),
        (syntax, &["main.lx:1:4", "main.lx:2:0"], 65, "agree"),
        (syntax, &["main.lx:1:0", "main.lx:2:4"], 65, "wrong-position"),
        (syntax, &["main.lx:1:4", "main.lx:2:0 undefined-name"], 65, "wrong-error"),
        (raises, &["at main.lx:2", "code not-callable"], 70, "agree"),
        (raises, &["at main.lx:1", "code not-callable"], 70, "wrong-position"),
        (raises, &["at main.lx:2", "code raised"], 70, "wrong-error"),
        (raises, &["somewhere"], 70, "wrong-position"),
        ("Lx.stderr.println(1)", &["a warning", "1"], 0, "agree"),
        ("Lx.stderr.println(1)", &["2"], 0, "wrong-output"),
        ("Lx.exit(139)", &[], 139, "agree"),
        ("let a = []  push(a, a)  println(a)", &[], 139, "signal"),
    ] {
        let fake = reporting(lines, code, &patterns);
        let comparison = fake.target.compare(&Reference::default(), &Project::new(source)).unwrap();
        let found = comparison.differences().first().map(|it| it.kind.name());
        let agrees = comparison.agreement == Agreement::Agree;
        assert_eq!(found.or(agrees.then_some("agree")), Some(kind), "{source:?} with {lines:?}");
    }
    let blind =
        reporting(&["somewhere"], 70, "").target.compare(&Reference::default(), &Project::new(raises));
    assert_eq!(blind.unwrap().agreement, Agreement::Agree);
}

#[test]
fn the_order_of_errors_binds_only_a_target_with_exact_errors() {
    let errors = "[{ code: discard-use, at: '1:2' }, { code: discard-use, at: '2:2' }]";
    let keys = format!("source: '', expect: {{ outcome: compile-error, diagnostics: {errors} }}");
    let (cited, own) = (case(&format!("clauses: [scope.discard.use], {keys}")), case(&keys));
    for (lines, case, verdict, broken) in [
        (&["main.lx:1:2", "main.lx:2:2"][..], &cited, "pass", ""),
        (&["main.lx:2:2", "main.lx:1:2"], &cited, "unsupported", ""),
        (&["main.lx:1:2", "main.lx:1:2", "main.lx:2:2"], &cited, "wrong-error", "diagnostics.all.no-cascade"),
        (&["main.lx:1:2"], &cited, "wrong-error", "scope.discard.use"),
        (
            &["main.lx:1:3", "main.lx:1:4", "main.lx:2:2"],
            &cited,
            "wrong-position",
            "diagnostics.all.no-cascade diagnostics.code.names",
        ),
        // A case that cites no clause is taken at its word.
        (&["main.lx:2:2", "main.lx:1:2"], &own, "wrong-position", ""),
    ] {
        let found = reporting(lines, 65, PATTERNS).target.judge(case).unwrap();
        assert_eq!((name(&found), found.broken_clauses().join(" ").as_str()), (verdict, broken), "{lines:?}");
    }
}

#[test]
fn a_comparison_asks_less_of_a_target_without_exact_errors() {
    let (names, duplicate) = ("_\nbreak", "let f\nfn f() {}");
    for (source, lines, loose, exact) in [
        (names, &["main.lx:2:0", "main.lx:1:0"][..], None, "wrong-position"),
        (names, &["main.lx:1:0", "main.lx:1:0", "main.lx:2:0"], None, "wrong-error"),
        (names, &["main.lx:1:0"], Some("wrong-error"), "wrong-error"),
        (names, &["main.lx:1:0", "main.lx:2:1"], Some("wrong-position"), "wrong-position"),
        (duplicate, &["main.lx:1:4"], None, "wrong-position"),
        (duplicate, &["main.lx:2:3 discard-use"], Some("wrong-error"), "wrong-error"),
        ("\"a\nb", &["main.lx:2:0"], None, "wrong-position"),
        ("let 1\n_", &["main.lx:1:4", "main.lx:2:0 discard-use"], Some("wrong-error"), "wrong-error"),
    ] {
        let found = ["", EXACT].map(|features| {
            let fake = reporting(lines, 65, &format!("{features}{PATTERNS}"));
            let comparison = fake.target.compare(&Reference::default(), &Project::new(source)).unwrap();
            comparison.differences().first().map(|it| it.kind.name())
        });
        assert_eq!(found, [loose, Some(exact)], "{source:?} with {lines:?}");
    }
}
