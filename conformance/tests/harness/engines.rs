//! A target's further engines: passes that are switched off, `run_object` and `check`.

use lx_conformance::{Project, Verdict};

use crate::targets::{Fake, PATTERNS};
use crate::{assert_has, case};

/// A target whose script gets the letter of each pass that is switched off as an argument.
fn with_passes(names: &str) -> Fake {
    let passes: Vec<String> = names.chars().map(|name| format!("{name}: [{name}]")).collect();
    let file = "version: 1\nname: fake\nprogram: sh\nrun: ['{file}', '{options}']\n";
    Fake::load(&format!("{file}optional_passes: {{ {} }}", passes.join(", "))).unwrap()
}

/// The engines and the blame of a script that is right when the letters of the disabled passes match
/// `pattern`.
fn blame(passes: &str, pattern: &str) -> (String, String) {
    let script = format!("case _$(echo $* | tr -d ' ') in {pattern}) echo right;; esac");
    let case = case(&format!("source: {script:?}, expect: {{ stdout: \"right\\n\" }}"));
    let verdict = with_passes(passes).target.judge(&case).unwrap();
    let engines: Vec<String> = verdict.failures()[0].engines.iter().map(ToString::to_string).collect();
    (engines.join(" ").replace("fake/", ""), verdict.blame().join(" "))
}

#[test]
fn a_failure_is_blamed_on_the_fewest_passes_whose_absence_cures_it() {
    for (passes, right_if, engines, blamed) in [
        ("abc", "*b*", "default no-a no-c", "b"),
        ("abc", "*a*c*", "default no-a no-b no-c", "a c"),
        ("abcd", "*a*b*d*", "default no-a no-b no-c no-d", "a b d"),
        ("ab", "never", "default no-a no-b", ""),
        ("abc", "_ | _b | _c | _ac", "no-a", "c"),
    ] {
        assert_eq!(blame(passes, right_if), (engines.into(), blamed.into()), "{right_if}");
    }
}

#[test]
fn a_campaign_draws_combinations_of_passes_that_can_be_run() {
    let target = with_passes("abc").target;
    let drawn: Vec<_> = (0..64).flat_map(|draw| target.draw_engines(draw, false).split_off(4)).collect();
    let runs = target.run_on(&drawn, &Project::new("echo $*")).unwrap();
    let mut seen: Vec<_> =
        runs.iter().map(|(engine, run)| format!("{engine} {}", run.stdout.escape_ascii())).collect();
    seen.sort();
    seen.dedup();
    let combinations = ["no-a+no-b a b", "no-a+no-b+no-c a b c", "no-a+no-c a c", "no-b+no-c b c"];
    assert_eq!(seen, combinations.map(|it| format!("fake/{it}\\n")));
}

#[test]
fn a_check_must_reject_the_same_programs_at_the_same_positions() {
    let fake = Fake::new(&format!("{PATTERNS}  warning: '^.* warning$'\ncheck: ['{{file}}', check]"));
    let judge = |run: &str, check: &str, expect: &str| {
        fake.judge(&format!("if [ $1 ]; then {check}; else {run}; fi"), &format!("expect: {{ {expect} }}"))
    };
    let (reject, elsewhere) = ("echo main.lx:1:2 >&2; exit 65", "echo main.lx:1:3 >&2; exit 65");
    assert_eq!(judge("printf a; exit 3", "echo fine", "stdout: a, exit: 3"), "pass");
    assert_eq!(judge("printf a", "echo main.lx:1:2 warning >&2; exit 65", "stdout: a"), "pass");
    assert_eq!(judge("printf a", reject, "stdout: a"), "rejects-valid");
    assert_eq!(judge(reject, reject, "outcome: compile-error"), "pass");
    assert_eq!(judge(reject, "true", "outcome: compile-error"), "accepts-invalid");
    assert_eq!(judge(reject, elsewhere, "outcome: compile-error"), "wrong-position");

    // Only a program with imports gives a checker a reason to list an error twice.
    let twice = format!("echo ./main.lx:1:2 >&2; {reject}");
    let error = "outcome: compile-error, diagnostics: [{ code: discard-use, at: '1:2' }]";
    assert_eq!(judge(reject, &twice, error), "wrong-error");
    assert_eq!(judge(reject, &format!("true 'import'; {twice}"), error), "wrong-error");
    let importing = format!("true import \"m\"; if [ $1 ]; then {twice}; else {reject}; fi");
    assert_eq!(fake.judge(&importing, &format!("expect: {{ {error} }}")), "pass");
}

#[test]
fn an_object_is_run_where_it_can_tell_something() {
    let fake = Fake::new("compile: ['{file}', '{object}']\nrun_object: ['{object}']");
    let judge = |clauses: &str| {
        let source = r#"source: '[ $1 ] && echo printf b > $1; printf a'"#;
        fake.target.judge(&case(&format!("clauses: [{clauses}], {source}, expect: {{ stdout: a }}"))).unwrap()
    };
    assert_has(&judge("object.run").failures()[0], &["wrong-output on fake/object"]);
    assert_has(&judge("").failures()[0], &["wrong-output on fake/object"]);
    assert_eq!(judge("number.add"), Verdict::Pass);
}

#[test]
fn only_a_command_that_may_be_missing_is_left_out() {
    let check = "check: [-c, 'exit 28', '{file}']\n";
    let (strict, lenient) = (Fake::new(check), Fake::new(&format!("{check}if_available: [check]")));
    assert_eq!(strict.judge("true", "expect: { exit: 0 }"), "wrong-exit");
    assert_eq!(lenient.judge("true", "expect: { exit: 0 }"), "pass");
    assert_eq!(lenient.target.missing_commands(), ["check"]);
}

#[test]
fn engines_need_names_and_options_of_their_own() {
    for (more, message) in [
        ("optional_passes: { a: [] }", "the pass `a` has no options"),
        ("optional_passes: { a: [-a] }", "`run` has no place for options"),
        ("check: ['{file}']\nprofiles: { check: {} }", "also the name of another engine"),
        ("run_object: ['{object}']", "which nothing makes"),
        ("if_available: [check]", "there is no command `check`"),
    ] {
        let file = format!("version: 1\nname: a\nprogram: sh\nrun: ['{{file}}']\n{more}");
        assert_has(Fake::load(&file).err().expect(more), &[message]);
    }
}
