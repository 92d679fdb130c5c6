//! Measures "one mistake, one error": drops or doubles one bracket, comma, `=` or keyword of a real program,
//! and checks the result with `keep-going`.
//!
//! The programs are the whole programs of the corpus. `LX_DAMAGE_SOURCES=DIR` takes the `.lx` files below a
//! folder instead, `LX_PROPERTY_SCALE` multiplies the number of damages, and `--nocapture` shows the figures
//! and each damage that fell short.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;

use lx_compiler::Options;
use lx_syntax::{Code, Diagnostic, Source, is_keyword, parse, print};
use lx_yaml::Document;
use serde::Deserialize;

use crate::support::{build, scaled};

#[test]
fn nine_in_ten_damages_give_one_error_that_shows_the_damaged_line() {
    let programs = programs();
    let sites: Vec<(&str, Range<usize>)> =
        programs.iter().flat_map(|text| sites(text).into_iter().map(|site| (text.as_str(), site))).collect();
    let mut tally = Tally::default();
    let mut state = 0x4C58_u64;
    for _ in 0..scaled(800) {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        let (text, site) = &sites[(state >> 34) as usize % sites.len()];
        let token = &text[site.clone()];
        let replacement = match state >> 32 & 3 {
            0 => String::new(),
            1 => " ".to_owned(),
            2 if !is_keyword(token.as_bytes()) => token.repeat(2),
            _ => format!("{token} {token}"),
        };
        tally.add(text, site.clone(), &replacement);
    }
    println!("{} programs: {tally:?}", programs.len());
    assert!(tally.rejected * 2 > scaled(800), "{tally:?}");
    assert!(tally.one_error_on_the_line * 10 >= tally.rejected * 9, "{tally:?}");
    assert!(tally.fixes > 0 && tally.wrong_fixes * 100 <= tally.fixes, "{tally:?}");
}

/// Numbers of damages. One that leaves a valid program is not counted.
#[derive(Debug, Default)]
struct Tally {
    rejected: u64,
    one_error: u64,
    one_error_on_the_line: u64,
    /// Those that have a syntax error. The others parse, and break a rule on names or jumps.
    unparsable: u64,
    unparsable_with_one_error_on_the_line: u64,
    fixes: u64,
    /// The fixes that do not bring back the original program.
    wrong_fixes: u64,
}

impl Tally {
    fn add(&mut self, original: &str, site: Range<usize>, replacement: &str) {
        let text = [&original[..site.start], replacement, &original[site.end..]].concat();
        let errors = errors(&text);
        let Some(first) = errors.first() else { return };
        let source = Source::new("main.lx", text);
        let line = source.position(site.start as u32).line;
        let is_good = errors.len() == 1 && shows(first, &source, line);
        let is_unparsable = errors.iter().any(|error| error.pass == "parse");
        let is_wrong_fix = first.pass == "parse"
            && first.fix.as_ref().is_some_and(|fix| printed(fix.apply(&source)) != printed(original));
        self.rejected += 1;
        self.one_error += u64::from(errors.len() == 1);
        self.one_error_on_the_line += u64::from(is_good);
        self.unparsable += u64::from(is_unparsable);
        self.unparsable_with_one_error_on_the_line += u64::from(is_unparsable && is_good);
        self.fixes += u64::from(first.pass == "parse" && first.fix.is_some());
        self.wrong_fixes += u64::from(is_wrong_fix);
        if !is_good || is_wrong_fix {
            let verdict =
                if is_wrong_fix { "a wrong fix".to_owned() } else { format!("{} errors", errors.len()) };
            let (token, was) = (&original[site], original.lines().nth(line as usize - 1).unwrap());
            println!("{verdict} by {}: `{token}` became `{replacement}` in {line} | {was}", first.pass);
            errors.iter().take(2).for_each(|error| print!("{}", error.render(Some(&source))));
        }
    }
}

/// Whether the excerpt has this line. If the damage left it blank, the nearest line with text will do.
fn shows(error: &Diagnostic, source: &Source, line: u32) -> bool {
    let rendered = error.render(Some(source));
    let has = |line: u32| rendered.lines().any(|row| row.trim_start().starts_with(&format!("{line} |")));
    let has_text =
        |line: &u32| source.line(*line).is_none_or(|it| !source.text()[it.range()].trim_ascii().is_empty());
    has(line) || [(1..=line).rfind(has_text), (line..u32::MAX).find(has_text)].into_iter().flatten().any(has)
}

/// The errors of one file by itself, so without those about its imports.
fn errors(text: &str) -> Vec<Diagnostic> {
    let mut options = Options::default();
    options.keep_going = true;
    let counts =
        |it: &&Diagnostic| it.is_error() && !matches!(it.code, Code::ImportNotFound | Code::ImportCycle);
    build(text, options).diagnostics().iter().filter(counts).cloned().collect()
}

fn printed(text: impl Into<Vec<u8>>) -> Option<Vec<u8>> {
    let parsed = parse(&Source::new("main.lx", text));
    parsed.is_valid().then(|| print(&parsed.tree, parsed.root))
}

/// The programs that have no error of their own.
fn programs() -> Vec<String> {
    #[derive(Deserialize)]
    struct Case {
        source: String,
        #[serde(default)]
        files: BTreeMap<String, String>,
    }
    let mut programs = Vec::new();
    if let Some(folder) = std::env::var_os("LX_DAMAGE_SOURCES") {
        read_sources(Path::new(&folder), &mut programs);
    } else {
        for name in ["algorithms", "control", "functions", "modules", "parsers", "structures", "text"] {
            let path = format!("../../conformance/cases/evaluation/programs-{name}.yaml");
            let cases: Vec<Case> = Document::read(Path::new(&path)).unwrap().parse().unwrap();
            programs.extend(cases.into_iter().flat_map(|case| case.files.into_values().chain([case.source])));
        }
    }
    programs.sort();
    programs.retain(|text| errors(text).is_empty());
    programs
}

fn read_sources(folder: &Path, sources: &mut Vec<String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            read_sources(&path, sources);
        } else if path.extension().is_some_and(|extension| extension == "lx") {
            sources.extend(std::fs::read_to_string(path));
        }
    }
}

/// The brackets, commas, `=` signs and keywords of a valid program.
fn sites(text: &str) -> Vec<Range<usize>> {
    let is_word = |byte: &&u8| byte.is_ascii_alphanumeric() || b"_$".contains(byte);
    let (mut sites, mut start) = (Vec::new(), 0);
    while let rest @ [first, ..] = &text.as_bytes()[start..] {
        let length = match rest {
            [b'/', b'/', ..] | [b'#', ..] => rest.iter().take_while(|&&byte| byte != b'\n').count(),
            [b'"', ..] => {
                let mut end = 1;
                while rest[end] != b'"' {
                    end += if rest[end] == b'\\' { 2 } else { 1 };
                }
                end + 1
            }
            [b'.', b'{', ..] | [b'=', b'>', ..] | [b'=' | b'!' | b'<' | b'>', b'=', ..] => 2,
            _ => rest.iter().take_while(is_word).count().max(1),
        };
        let token = &rest[..length];
        if token == b".{" || length == 1 && b"()[]{},=".contains(first) || is_keyword(token) {
            sites.push(start..start + length);
        }
        start += length;
    }
    sites
}
