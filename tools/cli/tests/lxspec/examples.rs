//! Runs every `lx` code block in the Markdown pages, and checks the results that its comments state.
//!
//! Each example becomes a conformance case, so it runs on every engine of the reference. CONTRIBUTING.md
//! describes the comments, under "Examples in the documentation".

use std::collections::BTreeMap;
use std::{fs, mem};

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};
use serde_json::{Value, json};

use crate::{Finished, Folder, repository};

const ENTRY: &str = "main.lx";
/// Marks text that an example leaves out.
const ELLIPSIS: &str = "…";

#[test]
fn every_example_has_the_results_that_its_comments_state() {
    let mut all = Vec::new();
    for page in pages() {
        let cases = cases_in(&page, &fs::read_to_string(repository(&page)).unwrap());
        assert!(!cases.is_empty() || !page.ends_with("tour.md"), "found no examples in the tour");
        all.extend(cases);
    }
    run(&all).assert(0, &[&format!(" {} passed, 0 failed, 0 unsupported, 0 inconclusive", all.len())]);
}

#[test]
fn an_example_with_a_wrong_or_missing_comment_fails() {
    let wrong = [
        "println(1)",
        "println(1) // prints: 2",
        "println(1) // print: 1",
        "a = 1",
        "a = 1 // error: own-initializer",
        "1 // error: assign-to-undeclared\na = 1",
        "1 // warning: type-operands",
        "nil()",
        "nil() // raises: bad-operand",
        "1 // raises: not-callable\nnil()",
        "fn f() {} // chunks: module main.lx",
        "\"…\" // fragment: but it compiles",
        "// file: m.lx\n1\n// file: main.lx\nprintln(import \"m.lx\") // prints: 2",
    ];
    let page: String = wrong.iter().map(|source| format!("```lx\n{source}\n```\n")).collect();
    run(&cases_in("page.md", &page)).assert(1, &[&format!(" 0 passed, {} failed", wrong.len())]);
}

#[test]
#[should_panic(expected = "page.md: no example uses m.lx")]
fn a_file_without_a_program_is_not_skipped() {
    cases_in("page.md", "> ```lx\n> // file: m.lx\n> 1\n> ```");
}

fn run(cases: &[Value]) -> Finished {
    let file = serde_json::to_string_pretty(cases).unwrap();
    Folder::with(&[("examples.yaml", &file)]).lxspec(&["test", "examples.yaml"])
}

/// The Markdown files in the repository's root, `docs/` and `specs/`, as paths from the root.
fn pages() -> Vec<String> {
    let mut pages = Vec::new();
    for folder in ["", "docs/", "specs/"] {
        let names = fs::read_dir(repository(folder)).unwrap().map(|entry| entry.unwrap().file_name());
        pages.extend(names.map(|name| format!("{folder}{}", name.display())));
    }
    pages.retain(|page| page.ends_with(".md"));
    pages.sort();
    pages
}

/// One case for each example of a page, named after the page and the line of its last block.
fn cases_in(page: &str, markdown: &str) -> Vec<Value> {
    let (mut cases, mut files) = (Vec::new(), BTreeMap::<String, String>::new());
    for Block { line, language, text } in code_blocks(markdown) {
        let header = match language.as_str() {
            "lx" => "// file: ",
            "yaml" if text.starts_with("# file: ") => "# file: ",
            _ => continue,
        };
        let mut file = ENTRY;
        for line in text.split_inclusive('\n') {
            match line.strip_prefix(header) {
                Some(name) => file = name.trim(),
                None => files.entry(file.to_owned()).or_default().push_str(line),
            }
        }
        if files.contains_key(ENTRY) {
            cases.push(case(&format!("{page}:{line}"), mem::take(&mut files)));
        }
    }
    if let Some(file) = files.keys().next() {
        panic!("{page}: no example uses {file}");
    }
    cases
}

/// A fenced code block.
struct Block {
    /// The line of its opening fence, counted from 1.
    line: usize,
    language: String,
    text: String,
}

fn code_blocks(markdown: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut events = Parser::new(markdown).into_offset_iter();
    while let Some((event, span)) = events.next() {
        let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event else { continue };
        let mut text = String::new();
        while let Some((Event::Text(part), _)) = events.next() {
            text += &part;
        }
        let language = info.split([' ', ',']).next().unwrap().to_lowercase();
        blocks.push(Block { line: markdown[..span.start].matches('\n').count() + 1, language, text });
    }
    blocks
}

/// The case that runs `files`, and expects what their comments state.
fn case(name: &str, mut files: BTreeMap<String, String>) -> Value {
    let mut expect = json!({ "outcome": "ok" });
    let (mut printed, mut errors, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
    for (file, source) in &files {
        // A comment on a line of its own refers to the last line of code above it.
        let mut line = 1;
        for (index, text) in source.lines().enumerate() {
            let (code, comment) = text.split_once("// ").unwrap_or((text, ""));
            if !code.trim().is_empty() {
                line = index + 1;
            }
            let Some((key, value)) = comment.split_once(':') else { continue };
            let value = value.strip_prefix(' ').unwrap_or(value);
            let error_code = value.split(' ').next();
            let diagnostic = json!({ "code": error_code, "at": format!("{file}:{line}") });
            match key {
                "prints" => printed.push(value),
                "error" => errors.push(diagnostic),
                "warning" => warnings.push(diagnostic),
                "raises" => {
                    expect["outcome"] = json!("runtime-error");
                    expect["error"] = json!({ "code": error_code, "file": file, "line": line });
                }
                "chunks" => expect["chunks"] = value.split(", ").collect(),
                "fragment" => {
                    assert!(code.contains(ELLIPSIS), "{name}: the fragment's line has no {ELLIPSIS}");
                    expect["outcome"] = json!("compile-error");
                }
                _ => {}
            }
        }
    }
    if !errors.is_empty() {
        expect["outcome"] = json!("compile-error");
        expect["diagnostics"] = errors.into();
    }
    if !warnings.is_empty() {
        expect["warnings"] = warnings.into();
    }
    if printed != [ELLIPSIS] {
        expect["stdout"] = printed.iter().map(|line| format!("{line}\n")).collect::<String>().into();
    }
    let source = files.remove(ENTRY);
    json!({ "name": name, "source": source, "files": files, "expect": expect })
}
