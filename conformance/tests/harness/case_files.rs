//! Case files as people save them, and as they get them wrong.

use std::fs;

use lx_conformance::{Case, Corpus, Dialect, ExitStatus, Project, Run};

use crate::{assert_has, case, parse};

const FILE: &str = "# Two cases.\n\n- name: first é\n  source: |\n    println(1)\n    - 2\n  expect: { \
    outcome: ok }\n\n\
                    - name: second\n  source: x\n  expect:\n    stdout: |\n      é\n";

#[test]
fn a_case_knows_its_id_and_line() {
    let places: Vec<_> =
        parse(FILE).unwrap().into_iter().map(|case| (case.id.to_string(), case.line)).collect();
    assert_eq!(places, [("t::first é".to_owned(), 3), ("t::second".to_owned(), 9)]);

    let json = "[\n{\"name\": \"a\", \"source\": \"\", \"expect\": {\"exit\": 1}},\n\n{\"name\": \"b\",\n\
        \"source\": \"\", \"expect\": {\"exit\": 1}}]";
    assert_eq!(parse(json).unwrap().iter().map(|case| case.line).collect::<Vec<_>>(), [2, 4]);
}

#[test]
fn every_way_of_saving_gives_the_same_cases() {
    let marked = format!("\u{feff}{FILE}");
    let crlf = marked.replace('\n', "\r\n");
    let variants: [(&str, Vec<u8>); 9] = [
        ("mark", marked.clone().into()),
        ("CRLF", FILE.replace('\n', "\r\n").into()),
        ("CR", FILE.replace('\n', "\r").into()),
        ("blank lines", format!("{FILE}\n  \n\t\n").into()),
        ("no last line end", FILE.trim_end().into()),
        ("UTF-16LE", crlf.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16BE", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("UTF-16 without a mark", FILE.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-32", marked.chars().flat_map(|it| u32::from(it).to_le_bytes()).collect()),
    ];
    let plain = parse(FILE).unwrap();
    assert_eq!(plain[1].expect.stdout.as_ref().unwrap().bytes(), "é\n".as_bytes());
    for (name, bytes) in variants {
        assert_eq!(parse(bytes).as_ref(), Ok(&plain), "{name}");
    }
}

#[test]
fn a_mistake_has_its_line_and_a_suggestion() {
    // Each row is what follows the first two lines of a case.
    let rows = [
        ("  expct: {}", "t.yaml:3: unknown key `expct`", "did you mean `expect`?"),
        ("  expect:\n    sdtout: a", "t.yaml:4: unknown key `sdtout`", "did you mean `stdout`?"),
        ("  expect:\n    zzz: a", "t.yaml:4: unknown key `zzz`", "the keys here are outcome, stdout"),
        ("  expect:\n    outcome: compile_error", "t.yaml:4: unknown value", "`compile-error`"),
        ("  features: [pipe]", "t.yaml:3: unknown value `pipe`", "`pipes`"),
        ("  expect:\n    error: { code: bad-operands }", "t.yaml:4: unknown value", "`bad-operand`"),
        ("  expect:\n    stdout: 1.50", "t.yaml:4: ", "put the text in quotes"),
        ("  expect:\n    outcome: ok\n    stdout:", "t.yaml:5: ", "put the text in quotes"),
        ("  expect:\n    stdout: \"\\d\"", "t.yaml:4: ", "backslash"),
        ("  expect:\n\tstdout: a", "t.yaml:4: ", "indent with plain spaces"),
        ("  expect:\n    stdout:\u{a0}a", "t.yaml:4: ", "no-break space"),
        ("```", "t.yaml:3: ", "code fence"),
        ("  clauses: a.b", "t.yaml:3: ", "write a list"),
        ("", "t.yaml:1: in the case `a`: it has nothing to check", "add `stdout`"),
        ("  expect: { or_limit: true }", "nothing to check", "add `stdout`"),
        ("  expect: { any_outcome: true, stdout: a }", "cannot be combined", "remove `any_outcome`"),
        ("  expect: { outcome: runtime-error, never_says: [x] }", "`never_says` would hold", "add `says`"),
        ("  expect: { advice: [{ at: 1 }] }", "`advice` has nothing to check", "`labels`"),
        ("  expect: { says: [x] }", "`says` cannot hold", "`outcome`"),
        ("  expect: { outcome: runtime-error, says: [''] }", "`says` has nothing to check", "not empty"),
        ("  expect: { tree: { after: anf } }", "`tree` has nothing to check", "add `is`"),
        (
            "  expect: { diagnostics: [{ code: undefined-name }] }",
            "cannot hold",
            "write `outcome: compile-error`",
        ),
        (
            "  expect:\n    warnings:\n      - { code: undefined-name, at: '0:1' }",
            "t.yaml:5: `0:1` is not a position",
            "from 1",
        ),
        ("  stdin: [{ hex: abc }]", "t.yaml:3: `abc` is not hexadecimal", "two digits"),
        ("  stdin: [{ repeat: 4000000000, text: a }]", "t.yaml:3: ", "limit of 64 MiB"),
        ("  files:\n    m.lx: a\n    ./m.lx: b", "duplicate key `m.lx`", "remove one"),
        (
            "  files: { main.lx: a }\n  expect: { exit: 1 }",
            "`main.lx` is given twice",
            "`source` is `main.lx`",
        ),
        (
            "  expect: { exit: 1 }\n- name: a\n  source: x\n  expect: { exit: 1 }",
            "t.yaml:4: ",
            "line 1 has the same name",
        ),
        (
            "  expect: { exit: 1 }\n- name: b\n  expect: { exit: 1 }",
            "t.yaml:4: missing key `source`",
            "add it",
        ),
    ];
    for (rest, message, help) in rows {
        assert_has(parse(format!("- name: a\n  source: x\n{rest}\n")).expect_err(rest), &[message, help]);
    }
    assert_has(parse("- name:\u{a0}a\n  source: x\n").unwrap_err(), &["t.yaml:1: ", "no-break space"]);
    assert_has(
        parse(b"- name: a\n  source: caf\xe9\n").unwrap_err(),
        &["t.yaml:2: ", "save the file as UTF-8"],
    );
}

#[test]
fn no_name_leaves_the_folder() {
    let with = |keys: &str| parse(format!("- {{ name: a, source: x, expect: {{ exit: 1 }}, {keys} }}"));
    for keys in [
        "files: { ../m.lx: x }",
        "files: { a/../../m.lx: x }",
        "files: { /m.lx: x }",
        r"files: { '..\m.lx': x }",
        "entry: ../main.lx",
        "symlinks: { ../a: b }",
        "symlinks: { a: .. }",
        "symlinks: { a: /b }",
        "symlinks: { d/a: ../../b }",
        "symlinks: { here: ., up: here/.. }",
        "symlinks: { here: ., here/up: .. }",
        "symlinks: { d: e }, files: { d/m.lx: x }",
        "edits: [{ files: { ../m.lx: x }, expect: { exit: 1 } }]",
    ] {
        assert!(with(keys).is_err(), "{keys}");
    }
    assert!(with("files: { ./a/b..c.lx: x }, symlinks: { a/up: ../main.lx, here: . }").is_ok());
}

#[test]
fn parts_are_joined() {
    let source = r##"source: [a, { hex: "ff 00" },
        { repeat: 2, text: "#{i}#{i+10}#{i-3}#{j}#{ix}", from: 1, join: "," }]"##;
    let project = case(&format!("{source}, expect: {{ exit: 1 }}")).project();
    assert_eq!(project.source(), b"a\xff\x00111-2#{j}#{ix},212-1#{j}#{ix}");
}

#[test]
fn an_error_of_strict_implies_the_dialect() {
    let rejected = |code| {
        case(&format!("source: x, expect: {{ outcome: compile-error, diagnostics: [{{ code: {code} }}] }}"))
    };
    assert_eq!(rejected("undefined-name").needed_dialect(), Some(Dialect::Strict));
    assert_eq!(rejected("discard-use").needed_dialect(), None);
}

#[test]
fn a_recorded_case_reads_back() {
    let mut project = Project::new(&b"// \xff\nimport \"m.lx\"\n\n"[..]);
    project.files.insert("m.lx".parse().unwrap(), b"1".to_vec());
    project.dialect = Dialect::Compat;
    let mut run = Run::new(ExitStatus::Exited(3));
    run.stdout = b"true\n\n".to_vec();

    let case = parse(Case::recording("a: b", &project, &run).to_yaml().unwrap()).unwrap().remove(0);
    assert_eq!(case.project(), project);
    assert_eq!((case.expect.exit, case.expect.stdout.unwrap().bytes()), (Some(3), run.stdout));
}

#[test]
fn an_id_does_not_depend_on_how_the_file_is_reached() {
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("cases/scopes");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("f.yaml"), FILE).unwrap();
    fs::write(folder.join("notes.txt"), "not a case").unwrap();
    for paths in
        [vec![root.path().into()], vec![folder.join("f.yaml")], vec![folder.clone(), folder.join("f.yaml")]]
    {
        let ids: Vec<String> =
            Corpus::load(&paths).unwrap().cases().iter().map(|it| it.id.to_string()).collect();
        assert_eq!(ids, ["scopes/f::first é", "scopes/f::second"]);
    }
    assert_has(
        &Corpus::load(&[folder.join("absent.yaml")]).unwrap_err()[0],
        &["absent.yaml: cannot be read"],
    );
}
