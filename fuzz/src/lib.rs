//! What each libFuzzer target checks. A check that fails panics, which is how libFuzzer learns of it.

use std::path::Path;
use std::sync::LazyLock;
use std::{env, fs, io};

use arbitrary::Unstructured;
use lx_bytecode::{Object, Structure, VERSION};
use lx_compiler::Options;
use lx_conformance::{Case, Corpus, Project, Reference};
use lx_host::{Build, MemoryFiles, Request, Runner, Workspace};
use lx_runtime::{Config, Sandbox};
use lx_syntax::Source;

/// Small, since most of what a fuzzer writes either ends at once or never does.
const FUEL: u64 = 2_000;
/// Enough for the programs that the generator makes.
const GENERATED_FUEL: u64 = 1_000_000;
const MEMORY: usize = 16 << 20;
/// A case can repeat a text into megabytes, which would only slow the search.
const LARGEST_JUDGED: usize = 8 << 10;

// Compiling the prelude takes longer than most inputs do.
static REFERENCE: LazyLock<Reference> = LazyLock::new(|| Reference::default().with_limits(FUEL, MEMORY));
static RUNNER: LazyLock<Runner> = LazyLock::new(Runner::default);

/// Any bytes get diagnostics or code: also when passes go on after an error. What parses prints as the same
/// tree, and every engine agrees with the oracle.
pub fn source(bytes: &[u8]) {
    let mut options = Options::default();
    (options.keep_going, options.validate_passes) = (true, true);
    if let Some(build) = build(&Project::new(bytes), options) {
        for diagnostic in build.diagnostics() {
            assert_ne!(diagnostic.code, lx_syntax::Code::PassFault, "{}", build.render(diagnostic));
            assert!(build.render(diagnostic).starts_with("[main.lx:"));
        }
    }
    if let Some(printed) = reprinted(bytes) {
        assert_eq!(reprinted(&printed), Some(printed), "the printed text is another program");
    }
    agree(&REFERENCE, &Project::new(bytes));
}

/// Any bytes are refused, or are a program that the VM can run and that is written back as it was read.
pub fn object(bytes: &[u8]) {
    let bytes = sealed(bytes);
    let is_structured = Structure::read(&bytes).is_ok();
    let Ok(object) = Object::read(&bytes) else { return };
    assert!(object.to_bytes() == bytes, "the object is written back as other bytes");
    let Ok(program) = object.link() else { return };
    assert!(is_structured && !lx_bytecode::disassemble(&object).is_empty());
    RUNNER.run(&program, &mut Sandbox::default(), Config::limited(FUEL, MEMORY));
}

/// Any bytes get a message, or are cases that can be judged, and that are the same when written and read again.
pub fn case(bytes: &[u8]) {
    let read = |bytes: &[u8]| Case::parse_file(Path::new("fuzz.yaml"), "fuzz", bytes);
    let cases = match read(bytes) {
        Ok(cases) => cases,
        Err(mistake) => return assert!(mistake.to_string().contains("fuzz.yaml")),
    };
    for case in cases {
        let written = case.to_yaml().unwrap_or_else(|cause| panic!("the case cannot be written: {cause}"));
        let again = read(written.as_bytes()).unwrap_or_else(|mistake| panic!("{mistake}\n{written}"));
        let meaning =
            |case: &Case| (case.name.clone(), case.project(), case.expect.clone(), case.edits.clone());
        assert_eq!(again.iter().map(meaning).collect::<Vec<_>>(), [meaning(&case)]);
        if case.project().files.values().map(Vec::len).sum::<usize>() <= LARGEST_JUDGED {
            REFERENCE.judge(&case);
        }
    }
}

/// Any bytes stand for a valid program, on which every engine agrees with the oracle.
pub fn generated(bytes: &[u8]) {
    let program = lx_smith::generate_from(&lx_smith::Config::default(), &mut Unstructured::new(bytes));
    let mut project = Project::new([]);
    for file in program.files {
        project.files.insert(file.name.parse().unwrap_or_else(|cause| panic!("{cause}")), file.text);
    }
    let outcome = agree(&REFERENCE.clone().with_limits(GENERATED_FUEL, MEMORY), &project);
    assert_ne!(outcome, Some(lx_conformance::Outcome::CompileError), "{}", project.source().escape_ascii());
}

/// Runs a check on each file that the command line names. This is what a target does without libFuzzer.
pub fn replay(check: fn(&[u8])) -> io::Result<()> {
    env::args_os().skip(1).try_for_each(|path| fs::read(path).map(|bytes| check(&bytes)))
}

/// Inputs to start from, each with the name of its target: the corpus as sources, as objects and as case files.
pub fn seeds(corpus: &Corpus) -> io::Result<Vec<(&'static str, Vec<u8>)>> {
    let mut seeds = Vec::new();
    for case in corpus.cases() {
        let project = case.project();
        if project.files.values().map(Vec::len).sum::<usize>() > LARGEST_JUDGED / 4 {
            continue;
        }
        let program = build(&project, Options::default()).and_then(|build| build.program().cloned());
        let given = lx_bytecode::is_object(project.source()).then(|| project.source().to_vec());
        seeds.extend(
            program
                .map(|program| Object::lay_out(&program).to_bytes())
                .or(given)
                .map(|bytes| ("object", bytes)),
        );
        seeds.extend([("source", project.source().to_vec()), ("case", case.to_yaml()?.into_bytes())]);
    }
    // The generator reads its input as choices, so any bytes without a pattern will do.
    let noise = |seed: u32| {
        (0..256).flat_map(move |word| crc32fast::hash(format!("{seed} {word}").as_bytes()).to_le_bytes())
    };
    seeds.extend((0..32).map(|seed| ("generated", noise(seed).collect())));
    Ok(seeds)
}

fn agree(reference: &Reference, project: &Project) -> Option<lx_conformance::Outcome> {
    let comparison = reference.compare(project);
    assert!(comparison.differences().is_empty(), "{}\n{comparison:#?}", project.source().escape_ascii());
    comparison.runs.first()?.1.outcome()
}

fn build(project: &Project, options: Options) -> Option<Build> {
    let (mut files, mut request) = (MemoryFiles::default(), Request::new(project.entry.as_str()));
    project.files.iter().for_each(|(name, text)| files.insert(name.as_str(), text.as_slice()));
    request.options = options;
    Workspace::default().build(&files, &request).ok()
}

fn reprinted(text: &[u8]) -> Option<Vec<u8>> {
    let parsed = lx_syntax::parse(&Source::new("main.lx", text));
    parsed.is_valid().then(|| lx_syntax::print(&parsed.tree, parsed.root))
}

/// The bytes with a true length and checksum in their header, which a fuzzer would otherwise never get past.
fn sealed(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    let length = bytes.len() as u32;
    if let Some((header, payload)) = bytes.split_at_mut_checked(32) {
        header[4..8].copy_from_slice(&length.to_le_bytes());
        if header[2] == VERSION {
            header[16..20].copy_from_slice(&crc32fast::hash(payload).to_le_bytes());
        }
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_object_gets_past_its_checksum() {
        let build = build(&Project::new("println(\"abc\")"), Options::default()).unwrap();
        let mut bytes = Object::lay_out(build.program().unwrap()).to_bytes();
        let at = bytes.windows(3).position(|text| text == b"abc").unwrap();
        bytes[at] = b'x';
        assert!(Object::load(&bytes).is_err());

        let mut host = Sandbox::default();
        RUNNER.run(&Object::load(&sealed(&bytes)).unwrap(), &mut host, Config::default());
        assert_eq!(host.stdout, b"xbc\n");
    }
}
