//! Language servers of targets. The fake one is a script that writes prepared messages.

use lx_conformance::Verdict;

use crate::targets::Fake;
use crate::{assert_has, case};

/// It is also a script for `sh`, which the fake target runs. The `b` is at byte 7, UTF-16 unit 5, character
/// 4.
const SOURCE: &str = "echo 1\n# 😀 b\n";
const DEFINITION: &str = "{ at: 1, definition: ['2:7'] }";
/// Reads the headers of four messages: `initialize`, `initialized`, `didOpen` and the request after them.
const AWAITS_PING: &str = "for line in 1 2 3 4 5 6 7 8; do read -r line; done; ";

/// A command that writes a message, in which `URI` is that of the entry.
fn says(message: &str) -> String {
    let message = message.replace("URI", r#""file://'"$PWD"'/main.lx""#);
    format!(r#"m='{{"jsonrpc":"2.0",{message}}}'; printf 'Content-Length: %d\r\n\r\n%s' ${{#m}} "$m"; "#)
}

fn declares(capabilities: &str) -> String {
    says(&format!(r#""id":1,"result":{{"capabilities":{{"textDocumentSync":1,{capabilities}}}}}"#))
}

fn range(character: u32) -> String {
    let position = format!(r#"{{"line":1,"character":{character}}}"#);
    format!(r#""range":{{"start":{position},"end":{position}}}"#)
}

fn server(script: &str, more: &str) -> Fake {
    Fake::new(&format!("lsp: [-c, {:?}]\n{more}", format!("{script} cat > /dev/null")))
}

fn verdict(fake: &Fake, question: &str) -> Verdict {
    let keys = format!("source: {SOURCE:?}, expect: {{ stdout: \"1\\n\", editor: [{question}] }}");
    fake.target.judge(&case(&keys)).unwrap()
}

/// The kind of failure, or else the verdict.
fn judge(script: &str, question: &str) -> &'static str {
    let verdict = verdict(&server(script, "output_mb: 1"), question);
    verdict.kind().map_or(verdict.name(), |kind| kind.name())
}

#[test]
fn columns_are_read_in_the_encoding_that_the_server_picks() {
    for (encoding, character, expected) in [
        ("null", 5, "pass"),
        ("null", 7, "wrong-insides"),
        (r#""utf-8""#, 7, "pass"),
        (r#""utf-32""#, 4, "pass"),
        (r#""utf-32""#, 5, "wrong-insides"),
        (r#""ebcdic""#, 5, "wrong-insides"),
    ] {
        let script = declares(&format!(r#""definitionProvider":true,"positionEncoding":{encoding}"#))
            + &says(&format!(r#""id":2,"result":{{"uri":URI,{}}}"#, range(character)));
        assert_eq!(judge(&script, DEFINITION), expected, "{encoding} {character}");
    }
}

#[test]
fn what_a_server_does_not_declare_or_show_is_unsupported() {
    let refusal = says(r#""id":2,"error":{"code":-32803,"message":"no"}"#);
    let refuses = declares(r#""renameProvider":true"#) + &refusal;
    for (question, what) in [
        (DEFINITION, "an editor's definitions"),
        ("{ at: 1, rename: { to: c, refused: clash } }", "why an editor refuses a rename"),
    ] {
        assert_eq!(
            verdict(&server(&refuses, ""), question),
            Verdict::Unsupported(format!("cannot show {what}"))
        );
    }
    let publishes_nothing = declares(r#""hoverProvider":true"#) + AWAITS_PING + &refusal;
    assert_eq!(judge(&publishes_nothing, "{ at: 1, errors: [] }"), "unsupported");
    assert_eq!(judge(&refuses, "{ at: 1, rename: { to: c, keeps_meaning: true } }"), "pass");
    assert_eq!(judge(&refuses, "{ at: 1, rename: { to: c, gives: { main.lx: c } } }"), "wrong-insides");
}

#[test]
fn each_way_in_which_a_server_fails_is_told_apart() {
    let ready = declares(r#""definitionProvider":true"#);
    for (then, kind) in [
        ("kill -s SEGV $$;".to_owned(), "signal"),
        ("exit 0;".to_owned(), "crash"),
        ("exit 65;".to_owned(), "crash"),
        ("yes >&2;".to_owned(), "output-flood"),
        (says(r#""id":2,"error":{"code":-32603,"message":"bug"}"#), "crash"),
        (says(r#""id":2,"error":{"code":-32601,"message":"unknown"}"#), "wrong-insides"),
        (says(r#""id":2,"result":7"#), "wrong-insides"),
        (r"printf 'hello\r\n\r\n';".to_owned(), "wrong-insides"),
        (r"printf 'Content-Length: 1\r\n\r\n{';".to_owned(), "wrong-insides"),
    ] {
        assert_eq!(judge(&format!("{ready}{then}"), DEFINITION), kind, "{then}");
    }
    assert_has(&verdict(&server(&ready, "timeout: 0.2"), DEFINITION).failures()[0], &["hang on fake/lsp"]);
}

#[test]
fn a_build_may_lack_its_server_only_if_the_file_says_so() {
    let usage = "echo usage; exit 0;";
    assert_eq!(judge(usage, DEFINITION), "crash");
    let lenient = server(usage, "if_available: [lsp]");
    assert_eq!(verdict(&lenient, DEFINITION).name(), "unsupported");
    assert_eq!(lenient.target.missing_commands(), ["lsp"]);
}

#[test]
fn a_renamed_program_is_run() {
    for (inserted, expected) in [("x", "pass"), (r"\necho ", "wrong-insides")] {
        let edit = format!(r#"{{{},"newText":"{inserted}"}}"#, range(5));
        let script = declares(r#""renameProvider":true"#)
            + &says(&format!(r#""id":2,"result":{{"changes":{{URI:[{edit}]}}}}"#));
        assert_eq!(judge(&script, "{ at: 1, rename: { to: c, keeps_meaning: true } }"), expected);
    }
}

#[test]
fn a_hover_must_mention_a_whole_word() {
    let script =
        declares(r#""hoverProvider":true"#) + &says(r#""id":2,"result":{"contents":"**size** (local)"}"#);
    assert_eq!(judge(&script, "{ at: 1, mentions: [size] }"), "pass");
    assert_eq!(judge(&script, "{ at: 1, mentions: [siz] }"), "wrong-insides");
}

#[test]
fn diagnostics_are_the_last_that_a_server_published() {
    let publishes = |list: &str| {
        says(&format!(
            r#""method":"textDocument/publishDiagnostics","params":{{"uri":URI,"diagnostics":[{list}]}}"#
        ))
    };
    let script = declares(r#""hoverProvider":false"#)
        + &publishes("")
        + &publishes(&format!(r#"{{{},"message":"bad"}}"#, range(0)))
        + AWAITS_PING
        + &says(r#""id":2,"error":{"code":-32601,"message":"unknown"}"#);
    assert_eq!(judge(&script, "{ at: 1, errors: [2] }"), "pass");
    assert_eq!(judge(&script, "{ at: 1, errors: [] }"), "wrong-insides");
    assert_eq!(judge(&script, "{ at: 1, shows: [] }"), "unsupported");
}

#[test]
fn each_edit_is_run_afresh_unless_the_case_is_about_reuse() {
    let fake = Fake::new("");
    let edit = |more: &str| format!("edits: [{{ files: {{ main.lx: printf b }}, {more} }}]");
    assert_eq!(fake.judge("printf a", &edit("expect: { stdout: b }")), "pass");
    assert_eq!(fake.judge("printf a", &edit("expect: { stdout: a }")), "wrong-output");
    assert_eq!(fake.judge("printf a", &edit("expect: { recomputed: [] }")), "unsupported");
    assert_eq!(fake.judge("printf a", &edit("restart: intact, expect: { stdout: b }")), "unsupported");
    let cites = format!("clauses: [incremental.equal], {}", edit("expect: { stdout: b }"));
    assert_eq!(fake.judge("printf a", &cites), "unsupported");
}
