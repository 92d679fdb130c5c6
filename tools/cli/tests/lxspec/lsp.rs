//! `lxref lsp`, against `lxref check` and the editor cases.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::Command;

use lx_conformance::{Corpus, Project};
use lx_syntax::Source;
use rayon::prelude::*;
use serde_json::{Value, json};

use crate::{Folder, LXREF, repository};

impl Folder {
    /// What a server, started by `command`, shows with one file open: the first line and the code of each
    /// diagnostic, as `check` spells them but for the name of the file.
    fn shown(&self, mut command: Command, name: &str, text: &str) -> Vec<String> {
        let escaped: String =
            self.path(name).to_str().unwrap().bytes().map(|byte| format!("%{byte:02X}")).collect();
        let document =
            json!({ "uri": format!("file:///{escaped}"), "languageId": "lx", "version": 1, "text": text });
        let capabilities = json!({ "general": { "positionEncodings": ["utf-8"] } });
        let messages = [
            json!({ "id": 1, "method": "initialize", "params": { "capabilities": capabilities } }),
            json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } }),
            json!({ "id": 2, "method": "shutdown" }),
            json!({ "method": "exit" }),
        ];
        let frame = |body: String| format!("Content-Length: {}\r\n\r\n{body}", body.len());
        self.write(".messages", &messages.map(|message| frame(message.to_string())).concat());
        let output = command.stdin(fs::File::open(self.path(".messages")).unwrap()).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");

        let (mut rest, mut shown) = (str::from_utf8(&output.stdout).unwrap(), Vec::new());
        while let Some((header, after)) = rest.split_once("\r\n\r\n") {
            let body;
            (body, rest) = after.split_at(header.rsplit(' ').next().unwrap().parse().unwrap());
            let params = &serde_json::from_str::<Value>(body).unwrap()["params"];
            let file = if params["uri"] == document["uri"] { Some(name) } else { params["uri"].as_str() };
            shown.extend(params["diagnostics"].as_array().into_iter().flatten().map(|it| {
                let (start, message) =
                    (&it["range"]["start"], it["message"].as_str().unwrap().lines().next());
                let [line, column] = ["line", "character"].map(|key| start[key].as_u64().unwrap() as usize);
                let is_open = params["uri"] == document["uri"];
                let place =
                    if is_open { position(text, line, column) } else { format!("{}:{column}", line + 1) };
                let severity = if it["severity"] == 1 { "Error" } else { "Warning" };
                let (file, code) = (last_step(file.unwrap()), it["code"].as_str().unwrap());
                format!("{file}:{place}] {severity}: {}  code: {code}", message.unwrap())
            }));
        }
        shown.sort();
        shown
    }
}

/// A position of the protocol as Lx counts it. For the protocol, a lone carriage return always ends a line.
fn position(text: &str, line: usize, column: usize) -> String {
    let ends = text.match_indices(['\r', '\n']).filter(|&(at, _)| !text[at..].starts_with("\r\n"));
    let start = [0].into_iter().chain(ends.map(|(at, _)| at + 1)).nth(line).unwrap();
    Source::new("", text).position((start + column) as u32).to_string()
}

fn last_step(path: &str) -> &str {
    path.rsplit('/').next().unwrap()
}

fn checked(mut command: Command) -> Vec<String> {
    let report = String::from_utf8(command.output().unwrap().stderr).unwrap();
    let lines: Vec<&str> = report.lines().collect();
    let pairs = lines.windows(2).filter(|pair| pair[1].starts_with("  code: "));
    let mut found: Vec<String> = pairs
        .map(|pair| {
            let (file, rest) = pair[0][1..].split_once(':').unwrap();
            format!("{}:{rest}{}", last_step(file), pair[1])
        })
        .collect();
    found.sort();
    found
}

/// Gives how many diagnostics the two agree on, or how they differ.
fn compare(project: &Project) -> Result<usize, String> {
    let folder = Folder::with(&[]);
    let place = |name: &str| {
        fs::create_dir_all(folder.path(name).parent().unwrap()).unwrap();
        folder.path(name)
    };
    project.files.iter().for_each(|(name, bytes)| fs::write(place(name.as_str()), bytes).unwrap());
    project.symlinks.iter().for_each(|(name, target)| symlink(target, place(name.as_str())).unwrap());
    let command = |args: &[&str]| {
        let mut command = folder.command(LXREF, args);
        command.envs(project.env.get_key_value("LX_ROOT"));
        command.envs(
            (project.dialect != Default::default()).then(|| ("LX_DIALECT", project.dialect.to_string())),
        );
        command
    };

    // An editor decodes a file before a server sees it, so both get the text that it would hold.
    let entry = project.entry.as_str();
    let text = String::from_utf8_lossy(Source::new(entry, project.source()).text()).into_owned();
    folder.write(entry, &text);
    let wanted = checked(command(&["check", "--keep-going", entry]));
    let found = folder.shown(command(&["lsp", "--stdio"]), entry, &text);
    if wanted == found { Ok(found.len()) } else { Err(format!("check: {wanted:#?}\nserver: {found:#?}")) }
}

#[test]
fn the_server_shows_what_check_reports_on_the_corpus() {
    let corpus = Corpus::embedded().unwrap();
    let mut projects = Vec::new();
    for case in corpus.cases() {
        let mut project = case.project();
        projects.push((&case.id, project.clone()));
        for edit in &case.edits {
            edit.apply(&mut project);
            projects.push((&case.id, project.clone()));
        }
    }
    projects.retain(|(_, project)| !lx_bytecode::is_object(project.source()));
    let compared =
        projects.par_iter().map(|(id, project)| compare(project).map_err(|how| format!("{id}\n{how}")));
    let results: Vec<_> = compared.collect();
    let differences: Vec<&str> =
        results.iter().filter_map(|it| it.as_ref().err()).map(String::as_str).collect();
    assert!(differences.is_empty(), "{}", differences.join("\n\n"));
    assert!(results.iter().flatten().sum::<usize>() > 300);
}

#[test]
fn the_server_passes_every_editor_case_over_the_protocol() {
    let target = repository("conformance/targets/lxref.yaml");
    let test = ["test", "--target", target.to_str().unwrap(), "--lx", LXREF, "--filter", "editor/", "--json"];
    let corpus = Corpus::embedded().unwrap();
    let count = corpus.cases().iter().filter(|case| case.id.topic().starts_with("editor/")).count();
    assert_eq!(Folder::with(&[]).lxspec(&test).assert(0, &[]).json()["summary"]["passed"], count);
}

#[test]
fn the_dialect_flag_reaches_the_server() {
    let folder = Folder::with(&[]);
    let shown = folder.shown(folder.command(LXREF, &["lsp", "--dialect", "compat"]), "unsaved.lx", "x");
    assert_eq!(shown, ["unsaved.lx:1:0] Warning: `x` is not defined  code: undefined-name"]);
}

#[test]
fn input_that_ends_before_shutdown_is_exit_code_1() {
    assert_eq!(Folder::with(&[]).lxref(&["lsp"]).assert(1, &[]).stdout, "");
}
