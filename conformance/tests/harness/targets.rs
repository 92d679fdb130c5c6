//! External targets. The fake one is `sh`, so each case's source says how the target behaves.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, thread};

use lx_conformance::{ExitStatus, Project, Target, TargetError, Verdict, YamlError};
use tempfile::TempDir;

use crate::{assert_has, case};

const SH: &str = "version: 1\nname: fake\nprogram: sh\nrun: ['{file}']\n";
pub(crate) const PATTERNS: &str = r"patterns:
  diagnostic: '^(?<file>\S+):(?<line>\d+):(?<col>\d+)( (?<code>\S+))?'
  frame: '^at (?<file>\S+):(?<line>\d+)'
  crash: '^at (?<file>compiler/\S+):'
";

/// A target in a folder with spaces in its name.
pub(crate) struct Fake {
    folder: TempDir,
    pub(crate) target: Target,
}

impl Fake {
    pub(crate) fn load(file: &str) -> Result<Fake, YamlError> {
        let folder = tempfile::Builder::new().prefix("a b $c ").tempdir().unwrap();
        let path = folder.path().join("t.yaml");
        fs::write(&path, file).unwrap();
        Ok(Fake { target: Target::load(&path)?, folder })
    }

    pub(crate) fn new(more: &str) -> Fake {
        Fake::load(&format!("{SH}{more}")).unwrap()
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// The kind of failure, or else the verdict.
    pub(crate) fn judge(&self, script: &str, keys: &str) -> &'static str {
        let verdict = self.target.judge(&case(&format!("source: {script:?}, {keys}"))).unwrap();
        verdict.kind().map_or(verdict.name(), |kind| kind.name())
    }

    /// Runs a script that starts a grandchild and then does `then`, and checks that the grandchild dies.
    fn run_with_grandchild(&self, then: &str) -> ExitStatus {
        let pipe = self.path("pipe");
        assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
        let mut project = Project::new(format!("exec 3>\"$1\"; (sleep 30; echo survived >&3) & {then}"));
        project.args.push(pipe.display().to_string());
        let heard = thread::spawn(|| fs::read_to_string(pipe).unwrap());
        let ending = self.target.run(&project).unwrap().remove(0).1.ending;
        assert_eq!(heard.join().unwrap(), "");
        ending
    }
}

#[test]
fn each_kind_of_failure_is_told_apart() {
    let fake = Fake::new(&format!("{PATTERNS}output_mb: 1\n"));
    let ok = "expect: { stdout: \"1\\n\" }";
    let rejected = "expect: { outcome: compile-error, diagnostics: [{ code: discard-use, at: '2:3' }] }";
    let raised = "expect: { outcome: runtime-error, error: { code: raised, line: 2 } }";
    let two = "expect: { outcome: compile-error, diagnostics: [{ code: discard-use, at: 1 }, { code: \
        discard-use, at: 2 }] }";
    for (script, expect, verdict) in [
        ("echo 1; echo any words >&2", ok, "pass"),
        ("echo 2", ok, "wrong-output"),
        ("printf '\\377\\n'", ok, "wrong-output"),
        ("printf '\\377'", "expect: { stdout: [{ hex: ff }] }", "pass"),
        ("echo 1; exit 3", ok, "wrong-exit"),
        ("echo no >&2; exit 65", ok, "rejects-valid"),
        ("exit 65", ok, "silent-rejection"),
        ("exit 65", "expect: { exit: 65 }", "pass"),
        ("exit 70", "expect: { exit: 70 }", "pass"),
        ("echo at main.lx:1 >&2; exit 70", "expect: { exit: 70 }", "unexpected-error"),
        ("kill -s SEGV $$", ok, "signal"),
        ("sh -c 'kill -s SEGV $$'; exit $?", ok, "signal"),
        ("exit 245", ok, "signal"),
        ("exit 139", "expect: { exit: 139 }", "pass"),
        ("exit 200", ok, "wrong-exit"),
        ("yes", ok, "output-flood"),
        ("yes >&2", ok, "output-flood"),
        ("echo main.lx:2:3 >&2; exit 65", rejected, "pass"),
        ("printf '\\377\\n%s:2:3\\n' \"$PWD/main.lx\" >&2; exit 65", rejected, "pass"),
        ("echo main.lx:1:0 >&2; echo main.lx:2:3 >&2; exit 65", rejected, "wrong-error"),
        ("echo ran; echo main.lx:2:3 >&2; exit 65", rejected, "wrong-output"),
        ("echo main.lx:2:4 >&2; exit 65", rejected, "wrong-position"),
        ("echo m.lx:2:3 >&2; exit 65", rejected, "wrong-position"),
        ("echo somewhere >&2; exit 65", rejected, "wrong-position"),
        ("echo main.lx:2:3 own-initializer >&2; exit 65", rejected, "wrong-error"),
        ("echo main.lx:1:0 >&2; exit 65", two, "wrong-error"),
        ("exit 65", rejected, "silent-rejection"),
        ("exit 0", rejected, "accepts-invalid"),
        ("echo at main.lx:2 >&2; exit 70", rejected, "accepts-invalid"),
        ("echo at compiler/scan.lx:9 >&2; exit 70", rejected, "crash"),
        ("echo at prelude.lx:9 >&2; echo at main.lx:2 >&2; exit 70", raised, "pass"),
        ("echo at main.lx:3 >&2; exit 70", raised, "wrong-position"),
        ("echo oops >&2; exit 70", raised, "wrong-position"),
        ("echo at compiler/scan.lx:2 >&2; exit 70", raised, "crash"),
        (
            "echo at compiler/a.lx:2 >&2; exit 70",
            &format!("files: {{ compiler/a.lx: '' }}, {raised}"),
            "pass",
        ),
        ("exit 0", raised, "missing-error"),
    ] {
        assert_eq!(fake.judge(script, expect), verdict, "{script}");
    }
}

#[test]
fn a_hang_is_killed_with_its_grandchild() {
    assert_eq!(Fake::new("timeout: 1").run_with_grandchild("wait"), ExitStatus::TimedOut);
    assert_eq!(Fake::new("timeout: 0.2").judge("exec >&- 2>&-; sleep 30", "expect: { exit: 0 }"), "hang");
}

#[test]
fn a_grandchild_that_holds_the_output_open_does_not_make_a_hang() {
    assert_eq!(Fake::new("timeout: 60").run_with_grandchild("exit 4"), ExitStatus::Exited(4));
}

#[test]
fn a_run_has_a_fresh_folder_and_only_the_input_of_its_case() {
    let fake = Fake::new("");
    let mut project = Project::new("touch \"$TMPDIR/litter\"; printf %s \"$TMPDIR\" > \"$1\"");
    project.args.push(fake.path("name").display().to_string());
    fake.target.run(&project).unwrap();
    let folder = fs::read_to_string(fake.path("name")).unwrap();
    assert!(folder.contains("lxspec-") && !Path::new(&folder).exists(), "{folder}");

    assert_eq!(fake.judge("cat; ls -A", "expect: { stdout: \"main.lx\\n\" }"), "pass");
    let keys = "stdin: a, args: [b c, '*'], env: { V: d }, files: { x/m: e }, symlinks: { l: x/m }";
    assert_eq!(
        fake.judge("cat; printf %s \"$@\" \"$V\"; cat l", &format!("{keys}, expect: {{ stdout: ab c*de }}")),
        "pass"
    );
}

#[test]
fn a_failure_that_does_not_repeat_is_flaky() {
    let fake = Fake::new("");
    let once =
        format!("source: '[ -e \"$1\" ] || {{ touch \"$1\"; exit 1; }}', args: [{:?}]", fake.path("seen"));
    let judge = |keys: &str| fake.target.judge(&case(&format!("{keys}, expect: {{ exit: 0 }}"))).unwrap();
    assert!(judge(&once).is_flaky());
    assert!(matches!(judge("source: exit 1"), verdict @ Verdict::Fail(_) if !verdict.is_flaky()));
}

#[test]
fn profiles_must_agree_even_where_the_case_is_silent() {
    let file = "version: 1\nname: fake\nprogram: sh\nrun: ['{file}', '{options}']\nprofiles: { default: {}, \
        O0: { options: [x] } }";
    let fake = Fake::load(file).unwrap();
    let verdict = fake.target.judge(&case("source: echo $1, expect: { outcome: ok }")).unwrap();
    assert_has(&verdict.failures()[0], &["wrong-output on fake/O0", "against the first engine", "+ x"]);
    assert_eq!(fake.judge("echo $1", "profile: O0, expect: { stdout: \"x\\n\" }"), "pass");
}

#[test]
fn what_a_target_cannot_show_is_never_passed() {
    let fake = Fake::new("lacks: [enums]");
    for keys in [
        "features: [pipes], expect: { exit: 0 }",
        "files: { m.lx: 'enum { A }' }, expect: { exit: 0 }",
        "dialect: compat, expect: { exit: 0 }",
        "profile: O0, expect: { exit: 0 }",
        "flags: [no-anf], expect: { exit: 0 }",
        "stop_after: anf, expect: { exit: 0 }",
        "expect: { passes: [parse] }",
        "expect: { phases: [parse] }",
        "expect: { warnings: [] }",
        "expect: { chunks: [module main.lx] }",
        "expect: { tree: { after: parse, is: x } }",
    ] {
        assert_eq!(fake.judge("exit 0", keys), "unsupported", "{keys}");
    }
    let rejected = |error| {
        format!("expect: {{ outcome: compile-error, diagnostics: [{{ code: discard-use{error} }}] }}")
    };
    for (error, verdict) in [("", "pass"), (", at: 1", "unsupported"), (", pass: resolve", "unsupported")] {
        assert_eq!(fake.judge("echo no >&2; exit 65", &rejected(error)), verdict);
    }
    assert_eq!(fake.judge("exit 0", &rejected(", at: 1")), "accepts-invalid");
}

#[test]
fn insides_are_read_through_inspect() {
    let fake = Fake::new("inspect: ['{file}', inspect]");
    let script = r#"[ -z "$1" ] || echo '{"passOrder": ["parse"], "failedPass": null, "other": 1}'"#;
    assert_eq!(fake.judge(script, "expect: { passes: [parse], failed_pass: none }"), "pass");
    assert_eq!(fake.judge(script, "expect: { passes: [parse, lower] }"), "wrong-insides");
    assert_eq!(fake.judge(script, "expect: { phases: [parse] }"), "unsupported");
    assert_eq!(fake.judge("echo not JSON", "expect: { passes: [parse] }"), "wrong-insides");
}

#[test]
fn an_object_may_be_compiled_and_then_run() {
    let file = "version: 1\nname: fake\nprogram: sh\nrun: ['{object}']\ncompile: ['{file}', '{object}']";
    let fake = Fake::load(file).unwrap();
    assert_eq!(fake.judge("echo 'exit 7' > \"$1\"", "expect: { exit: 7 }"), "pass");
    assert_eq!(fake.judge("echo no >&2; exit 65", "expect: { outcome: compile-error }"), "pass");
    assert_eq!(fake.judge("echo true > \"$1\"", "expect: { chunks: [module main.lx] }"), "wrong-object");
}

#[test]
fn any_outcome_passes_every_orderly_end_and_no_other() {
    for (script, verdict) in [
        ("echo anything", "pass"),
        ("echo no >&2; exit 65", "pass"),
        ("echo ran; echo no >&2; exit 70", "pass"),
        ("echo ran; echo no >&2; exit 65", "wrong-output"),
        ("exit 65", "silent-rejection"),
        ("exit 1", "wrong-exit"),
        ("kill -s SEGV $$", "signal"),
    ] {
        for patterns in ["", PATTERNS] {
            assert_eq!(
                Fake::new(patterns).judge(script, "expect: { any_outcome: true }"),
                verdict,
                "{script}"
            );
        }
    }
    let crash = "echo at compiler/a.lx:1 >&2; exit 70";
    assert_eq!(Fake::new(PATTERNS).judge(crash, "expect: { any_outcome: true }"), "crash");
}

#[test]
fn a_limit_excuses_only_a_clear_rejection() {
    let expect = "expect: { stdout: a, or_limit: true }";
    assert_eq!(Fake::new("").judge("echo too big >&2; exit 65", expect), "pass");
    assert_eq!(Fake::new("").judge("exit 65", expect), "silent-rejection");
    assert_eq!(Fake::new("").judge("echo ran; echo too big >&2; exit 65", expect), "rejects-valid");
    let coded = |code| Fake::new(PATTERNS).judge(&format!("echo main.lx:1:0 {code} >&2; exit 65"), expect);
    assert_eq!(["limit-exceeded", "unexpected-token"].map(coded), ["pass", "rejects-valid"]);
    let profiles = "profiles: { default: {}, O0: { run: ['{file}', O0] } }";
    assert_eq!(
        Fake::new(profiles).judge("[ $1 ] && kill -s SEGV $$; echo big >&2; exit 65", expect),
        "signal"
    );
    assert_eq!(Fake::new("features: [limits]").judge("echo too big >&2; exit 65", expect), "rejects-valid");
}

#[test]
fn the_probe_says_what_is_wrong() {
    let probe = |valid: &str, invalid: &str, failing: &str| {
        let fake = Fake::load(&format!(
            "version: 1\nname: f\nprogram: sh\nrun: ['{{here}}/my lx', '{{file}}']\n{PATTERNS}"
        ))
        .unwrap();
        let script = format!("case $(cat \"$1\") in *+*) {valid};; *nil*) {failing};; *) {invalid};; esac");
        fs::write(fake.path("my lx"), script).unwrap();
        fake.target.probe().map_err(|error| error.to_string())
    };
    let (valid, invalid, failing) =
        ("echo 3", "echo main.lx:2:4 >&2; exit 65", "echo 1; echo at main.lx:3 >&2; exit 70");
    assert_eq!(probe(valid, invalid, failing), Ok(()));
    for (result, complaint) in [
        (probe("echo usage", invalid, failing), "does not run a valid program: its output must be \"3\\n\""),
        (
            probe(valid, "exit 1", failing),
            "does not reject an invalid program: it must exit with 65, and exited with 1",
        ),
        (probe(valid, "echo no >&2; exit 65", failing), "the pattern `diagnostic` finds no error"),
        (probe(valid, invalid, "kill -s ABRT $$"), "does not report a runtime error: killed by SIGABRT"),
    ] {
        assert_has(result.unwrap_err(), &[complaint]);
    }
}

#[test]
fn a_missing_binary_is_no_verdict() {
    let fake = Fake::new("");
    let target = Target::lx(&fake.path("no lx")).unwrap().with_timeout(Duration::from_secs(1));
    let error = target.probe().unwrap_err();
    assert!(matches!(error, TargetError::Start { .. }));
    assert_has(error, &["cannot start", "no lx"]);
}

#[test]
fn a_mistake_in_a_target_file_has_its_line_and_a_suggestion() {
    for (more, message, help) in [
        ("timout: 1", "t.yaml:5: unknown key `timout`", "`timeout`"),
        ("timeout: '1'", "t.yaml:5: ", "without quotes"),
        ("timeout: 0", "t.yaml:5: the timeout is out of range", "seconds"),
        ("trivial_timeout: 11", "t.yaml:5: the timeout for trivial programs is out", "up to `timeout`"),
        ("inspect: ['{fiel}']", "t.yaml:5: ", "did you mean `file`?"),
        ("inspect: inspect", "t.yaml:5: ", "write a list"),
        ("compile: ['{file}']", "t.yaml:5: `compile` does not name its output", "{object}"),
        ("dialects: { compat: [-c] }", "t.yaml:4: `run` has no place for options", "{options}"),
        ("patterns:\n  frame: '('", "t.yaml:6: ", "unclosed group"),
        ("patterns:\n  frame: 'L(\\d+)'", "t.yaml:6: the pattern has no group `line`", "(?<line>"),
        ("features: [fibers]", "t.yaml:5: `fibers` is part of the language", "`lacks`"),
        ("exit: { compile_error: 70 }", "t.yaml:5: ", "different codes"),
    ] {
        assert_has(Fake::load(&format!("{SH}{more}")).err().expect(more), &[message, help]);
    }
    assert_has(Fake::load(&SH.replace("fake", "")).err().unwrap(), &["t.yaml:2: `name` is empty"]);
    assert_has(Fake::load("version: 2\nanything: 1").err().unwrap(), &["t.yaml:1: ", "reads version 1"]);
}

#[test]
fn what_a_case_says_is_looked_for_in_standard_error() {
    let says = |words| {
        let keys = format!("expect: {{ outcome: runtime-error, says: [{words}] }}");
        Fake::new("").judge("echo shown; echo first second >&2; exit 70", &keys)
    };
    assert_eq!(["first, second", "second, first", "shown"].map(says), ["pass", "wrong-error", "wrong-error"]);
}

#[test]
fn only_a_trivial_program_gets_the_shorter_time_limit() {
    // As Lx this is rejected at once, which is trivial unless it is long.
    let (script, ok) = ("sleep 0.5 #", "expect: { exit: 0 }");
    let fake = Fake::new("timeout: 60\ntrivial_timeout: 0.1");
    assert_eq!(fake.judge(script, ok), "hang");
    assert_eq!(fake.judge(&format!("{script}{}", "-".repeat(1000)), ok), "pass");
    let overridden = fake.target.with_timeout(Duration::from_secs(60));
    assert_eq!(overridden.run(&Project::new(script)).unwrap()[0].1.ending, ExitStatus::Exited(0));
}
