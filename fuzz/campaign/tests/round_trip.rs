//! Tests that every file which lxspec writes reads back equal, whatever bytes it contains.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

use std::fs;
use std::path::Path;

use lx_campaign::{Campaign, Plan, Record, Shard, entry_path};
use lx_conformance::case::Text;
use lx_conformance::{Baseline, Case, ExitStatus, FailureKind, Project, Run};
use lx_files::files_under;
use lx_smith::Switch;
use lx_specs::{Lock, Spec};
use quickcheck::{Arbitrary, Gen};
use serde_json::{Value, json};

/// Fragments that are special to YAML, or to the code that decodes a file.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\n", "\n", "\n\n", "\r", "\r\n", " ", "  ", "\t", "\0", "\u{1b}", "\u{7f}", "\u{85}", "\u{a0}",
    "\u{2028}", "\u{2029}", "\u{feff}", "\u{ffff}", "é", "😀", "a", "a", "a", "- ", ": ", ":", "? ", "#", " #",
    "---", "...", "<<", "&a", "*a", "!", "%", "|", ">", "'", "\"", "\\", "[", "{", ",", "~", "null", "true",
    "1.50", "0x1f", "007", ".inf", "quoted", "\\0quoted",
];

fn for_seeds(count: u64, check: impl Fn(&mut Gen)) {
    (0..count).for_each(|seed| check(&mut Gen::from_size_and_seed(8, seed)));
}

fn some<T>(random: &mut Gen, most: usize, mut make: impl FnMut(&mut Gen) -> T) -> Vec<T> {
    (0..usize::arbitrary(random) % (most + 1)).map(|_| make(random)).collect()
}

fn text(random: &mut Gen) -> String {
    some(random, 5, |random| *random.choose(PIECES).unwrap()).concat()
}

fn bytes(random: &mut Gen) -> Vec<u8> {
    let stray = if u8::arbitrary(random) % 4 == 0 { Vec::arbitrary(random) } else { Vec::new() };
    [text(random).into_bytes(), stray, text(random).into_bytes()].concat()
}

fn project(random: &mut Gen) -> Project {
    let mut project = Project::new(bytes(random));
    let name = |random: &mut Gen| text(random).parse().ok();
    project.files.extend(some(random, 2, |it| Some((name(it)?, bytes(it)))).into_iter().flatten());
    project.env.extend(some(random, 2, |it| (text(it), text(it))));
    project.env.retain(|name, _| !name.is_empty() && !name.contains('\0'));
    (project.args, project.stdin) = (some(random, 2, text), bytes(random));
    project
}

fn case(random: &mut Gen, project: &Project) -> Case {
    let mut run = Run::new(ExitStatus::Exited(*random.choose(&[0, 0, 3]).unwrap()));
    run.stdout = bytes(random);
    let name = text(random).replace(char::is_control, "") + "a";
    Case::recording(&name, project, &run)
}

fn read_cases(yaml: &[u8]) -> Vec<Case> {
    let cases = Case::parse_file("".as_ref(), "", yaml);
    let mut cases = cases.unwrap_or_else(|error| panic!("{error}\n{}", yaml.escape_ascii()));
    for case in &mut cases {
        (case.id, case.line, case.written) = Default::default();
    }
    cases
}

#[test]
fn a_case_reads_back() {
    for_seeds(2_000, |random| {
        let project = project(random);
        let case = case(random, &project);
        let yaml = case.to_yaml().unwrap();
        assert_eq!(case.project(), project);
        assert_eq!(read_cases(yaml.as_bytes()), std::slice::from_ref(&case), "{yaml}");
        // An editor may trim the end of the file, and a user may add another case there.
        let longer = format!(
            "{}\n\n- {{ name: b, <<: {{ source: x }}, expect: {{ exit: 1 }} }}",
            yaml.trim_end_matches('\n')
        );
        assert_eq!(read_cases(longer.as_bytes())[0], case, "{longer}");
    });
}

#[test]
fn a_baseline_reads_back() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("known.yaml");
    let quoted = |text: &str| text.chars().map(|it| format!("\\U{:08x}", u32::from(it))).collect::<String>();
    for_seeds(200, |random| {
        let entries = std::collections::BTreeMap::from_iter(some(random, 8, |it| (text(it), text(it))));
        let mut source = String::from("# Ours.\nversion: 1\nfailures:\n");
        for (name, reason) in &entries {
            let (key, kind) =
                (random.choose(&["case", "finding"]).unwrap(), random.choose(FailureKind::ALL).unwrap());
            let (name, reason, flaky) = (quoted(name), quoted(reason), bool::arbitrary(random));
            source +=
                &format!("- {{ {key}: \"{name}\", kind: {kind}, flaky: {flaky}, reason: \"{reason}\" }}\n");
        }
        fs::write(&path, source).unwrap();
        let baseline = Baseline::load(&path).unwrap();
        let read =
            baseline.iter().map(|(item, known)| (item.name().to_owned(), known.reason.clone().unwrap()));
        assert_eq!(entries, read.collect());
        baseline.save(&path).unwrap();
        assert_eq!(Baseline::load(&path), Ok(baseline), "{}", fs::read_to_string(&path).unwrap());
    });
}

/// A campaign with one finding, whose example is `project`.
fn record(random: &mut Gen, project: &Project) -> Record {
    let mut plan = Plan::new(u64::arbitrary(random));
    plan.avoid = some(random, 3, |it| *it.choose(Switch::ALL).unwrap()).into();
    let mut behaviour =
        || json!({ "ending": text(random), "stdout": Text::from(&*bytes(random)), "stderr": text(random) });
    let (expected, actual) = (behaviour(), behaviour());
    let others = project.files.iter().filter(|(name, _)| **name != project.entry);
    let files = project.files.get_key_value(&project.entry).into_iter().chain(others);
    let example = json!({
        "origin": { "source": "generated", "index": u64::arbitrary(random), "avoid": plan.avoid },
        "files": files.map(|(name, bytes)| (name, Text::from(&**bytes))).collect::<Vec<_>>(),
        "engine": text(random),
        "kind": random.choose(FailureKind::ALL),
        "expected": expected,
        "actual": actual,
        "case": case(random, project).to_yaml().unwrap(),
    });
    let group = json!({
        "hits": 1,
        "presumed": 0,
        "examples": [example],
        "switches": {},
        "symptoms": [u32::arbitrary(random)],
    });
    let mut campaign = Campaign::new(plan, Shard::WHOLE);
    campaign.seconds = f64::from(u32::arbitrary(random)) / 7_919.0;
    campaign.results.groups = serde_json::from_value(json!({ "crash: \u{ffff}/\n": group })).unwrap();
    let setting = json!({
        "lxspec": "",
        "subject": text(random),
        "target_words": some(random, 2, text),
        "original_words": [],
    });
    Record::new(serde_json::from_value(setting).unwrap(), campaign)
}

/// Every record is saved over the last, as when a finding gets a smaller example.
#[test]
fn a_campaign_and_its_findings_read_back() {
    let folder = tempfile::tempdir().unwrap();
    for_seeds(40, |random| {
        let mut project = project(random);
        project
            .files
            .retain(|name, _| !name.as_str().starts_with(['.', '#']) && !name.as_str().ends_with('~'));
        let record = record(random, &project);
        record.save(folder.path()).unwrap();
        assert_eq!(Record::load(folder.path()).unwrap().as_ref(), Some(&record));

        let results = record.results();
        let (signature, _, example) = results.findings().next().unwrap();
        let program = entry_path(folder.path(), signature, example).with_file_name("");
        let read = |path: &Path| {
            (path.file_name().unwrap().to_str().unwrap().parse().unwrap(), fs::read(path).unwrap())
        };
        assert_eq!(
            project.files,
            files_under(&program).into_iter().map(|file| read(&file.unwrap())).collect()
        );
        assert_eq!(read_cases(&fs::read(program.with_file_name("case.yaml")).unwrap())[0].project(), project);
        let finding: Value =
            serde_json::from_slice(&fs::read(program.with_file_name("finding.json")).unwrap()).unwrap();
        assert_eq!((&finding["signature"], &finding["actual"]), (&json!(signature), &json!(example.actual)));
    });
}

#[test]
fn the_lock_reads_back() {
    let spec = Spec::embedded();
    let clauses: Vec<_> = spec.clauses().collect();
    for_seeds(50, |random| {
        let mut lock = Lock::default();
        some(random, 100, |it| lock.confirm(it.choose(&clauses).unwrap()));
        assert_eq!(Spec::from_files([(Lock::FILE, lock.to_string().as_str())]).lock(), &lock);
    });
}
