//! Measures how time and memory grow when the input is ten times as large, and what each command takes on
//! the largest source file that the specification requires.

use std::ffi::OsStr;
use std::fs;
use std::path::Path;

use anyhow::Result;
use serde_json::{Value, json};

use crate::sample::{Sample, best_of};
use crate::setup::{LXREF, LXSPEC, RUNS, program};

/// Writes an input of some size in a folder, and measures a command on it.
type Workload = fn(&Path, usize) -> Result<Sample>;

/// The size of source file that every implementation must accept.
const LARGEST_BYTES: usize = 16 << 20;

/// A script that runs its arguments with 4 GB of address space, on the standard input that `$0` names.
const CAPPED: &str = r#"ulimit -c 0 && ulimit -v 4000000 && exec "$@" < "$0" > /dev/null"#;

/// The `lxspec` of an earlier release is expected in the folder of its `lxref`.
pub(crate) fn measure(earlier_lxref: Option<&Path>) -> Result<()> {
    growth()?;
    largest_file(earlier_lxref)
}

fn growth() -> Result<()> {
    println!("\n| input | n | at n | at 10 n | time grows by |\n|---|---|---|---|---|");
    let workloads: [(&str, usize, Workload); 5] = [
        ("lines", 20_000, lines),
        ("functions", 10_000, functions),
        ("modules", 1_000, modules),
        ("cases", 1_000, cases),
        ("cycles of garbage", 1_000_000, garbage),
    ];
    for (name, size, workload) in workloads {
        let small = workload(tempfile::tempdir()?.path(), size)?;
        let large = workload(tempfile::tempdir()?.path(), 10 * size)?;
        println!("| {name} | {size} | {small} | {large} | {:.1} |", large.seconds / small.seconds);
    }
    Ok(())
}

/// Runs each command once on a file of `x = x + 1`. Only the earlier release may fail.
fn largest_file(earlier_lxref: Option<&Path>) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let [source, cases, session] = ["main.lx", "cases.yaml", "session"].map(|name| folder.path().join(name));
    let (first, line, last) = ("let x = 0\n", "x = x + 1\n", "print(x)\n");
    let count = (LARGEST_BYTES - first.len() - last.len()) / line.len();
    let text = [first, &line.repeat(count), last].concat();
    fs::write(&source, &text)?;
    let case =
        json!({ "name": "the largest file", "source": text, "expect": { "stdout": count.to_string() } });
    fs::write(&cases, json!([case]).to_string())?;
    fs::write(&session, editor_session(&source, &text))?;

    let (heading, rule) = if earlier_lxref.is_some() { (" earlier release |", "---|") } else { ("", "") };
    println!("\n| on 16 MiB, in 4 GB of address space | this build |{heading}\n|---|---|{rule}");
    let commands = [
        ("lxref", "run", Some(&source)),
        ("lxref", "run --validate-passes", Some(&source)),
        ("lxref", "run --engine eval", Some(&source)),
        ("lxref", "check", Some(&source)),
        ("lxref", "compile", Some(&source)),
        ("lxref", "disasm", Some(&source)),
        ("lxref", "ast", Some(&source)),
        ("lxref", "inspect", Some(&source)),
        ("lxref", "lsp", None),
        ("lxspec", "diff", Some(&source)),
        ("lxspec", "test", Some(&cases)),
    ];
    for (tool, words, file) in commands {
        let split: Vec<&str> = words.split(' ').collect();
        let sample = |binary: &Path| {
            let mut args: Vec<&dyn AsRef<OsStr>> = vec![&"-c", &CAPPED, &session, &binary];
            args.extend(split.iter().map(|word| word as &dyn AsRef<OsStr>));
            args.extend(file.map(|file| file as &dyn AsRef<OsStr>));
            best_of(1, "sh", &args)
        };
        let ours = sample(Path::new(if tool == "lxref" { LXREF } else { LXSPEC }))?;
        let earlier = earlier_lxref.map(|lxref| match tool {
            "lxref" => lxref.to_owned(),
            _ => lxref.with_file_name(tool),
        });
        let earlier = earlier.map(|binary| match binary.is_file() {
            true => sample(&binary).map_or(" fails |".to_owned(), |sample| format!(" {sample} |")),
            false => " not found |".to_owned(),
        });
        println!("| `{tool} {words}` | {ours} |{}", earlier.unwrap_or_default());
    }
    Ok(())
}

/// The messages of an editor that opens a document, asks for one definition, and ends the session.
fn editor_session(path: &Path, text: &str) -> String {
    let uri = format!("file://{}", path.display());
    let document = json!({ "uri": uri, "languageId": "lx", "version": 1, "text": text });
    let cursor = json!({ "textDocument": { "uri": uri }, "position": { "line": 1, "character": 0 } });
    let frame = |mut message: Value| {
        message["jsonrpc"] = "2.0".into();
        let body = message.to_string();
        format!("Content-Length: {}\r\n\r\n{body}", body.len())
    };
    let messages = [
        json!({ "id": 1, "method": "initialize", "params": { "capabilities": {} } }),
        json!({ "method": "initialized", "params": {} }),
        json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } }),
        json!({ "id": 2, "method": "textDocument/definition", "params": cursor }),
        json!({ "id": 3, "method": "shutdown" }),
        json!({ "method": "exit" }),
    ];
    messages.map(frame).concat()
}

fn repeated(count: usize, part: impl Fn(usize) -> String) -> String {
    (1..=count).map(part).collect()
}

fn run(folder: &Path, main: String) -> Result<Sample> {
    fs::write(folder.join("main.lx"), main)?;
    best_of(RUNS, LXREF, &[&"run", &folder.join("main.lx")])
}

fn lines(folder: &Path, count: usize) -> Result<Sample> {
    run(
        folder,
        "let v0 = 0\n".to_owned() + &repeated(count, |n| format!("let v{n} = v{} + len(str({n}))\n", n - 1)),
    )
}

fn functions(folder: &Path, count: usize) -> Result<Sample> {
    run(
        folder,
        "fn f0(x) { x }\n".to_owned()
            + &repeated(count, |n| format!("fn f{n}(x) {{ x and f{}(x - {n}) }}\n", n - 1)),
    )
}

fn modules(folder: &Path, count: usize) -> Result<Sample> {
    for n in 1..=count {
        fs::write(folder.join(format!("m{n}.lx")), format!("fn add(x) {{ x + {n} }}\n.{{ add }}\n"))?;
    }
    run(folder, repeated(count, |n| format!("let m{n} = import \"m{n}.lx\"\nm{n}.add(1)\n")))
}

fn cases(folder: &Path, count: usize) -> Result<Sample> {
    let case = |n: usize| {
        format!("- name: case {n}\n  source: print({n} + 1)\n  expect: {{ stdout: \"{}\" }}\n", n + 1)
    };
    fs::write(folder.join("cases.yaml"), repeated(count, case))?;
    best_of(RUNS, LXSPEC, &[&"test", &folder.join("cases.yaml")])
}

fn garbage(_: &Path, count: usize) -> Result<Sample> {
    best_of(1, LXREF, &[&"run", &program("garbage"), &count.to_string()])
}
