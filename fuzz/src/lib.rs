//! The properties that the libFuzzer targets check. A violation panics, which libFuzzer reports as a crash.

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

/// The fuel for a fuzzed program. It is small, since most such programs end at once or never.
const FUEL: u64 = 2_000;
/// The fuel for a generated program, which is enough for any of them.
const GENERATED_FUEL: u64 = 1_000_000;
const MEMORY: usize = 16 << 20;
/// The size in bytes of the largest case that is run. A case can expand to megabytes, which would slow
/// fuzzing.
const LARGEST_JUDGED: usize = 8 << 10;

// These are shared between inputs, because compiling the prelude takes longer than running most inputs.
static REFERENCE: LazyLock<Reference> = LazyLock::new(|| Reference::default().with_limits(FUEL, MEMORY));
static RUNNER: LazyLock<Runner> = LazyLock::new(Runner::default);

/// Checks that any source text yields diagnostics or code, even when passes continue after an error. Text
/// that parses must round-trip through the printer, and every engine must agree with the oracle.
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
    check_engines_agree(&REFERENCE, &Project::new(bytes));
}

/// Checks that any bytes are either rejected as an object, or serialise back unchanged and, if they verify,
/// run without a panic.
pub fn object(bytes: &[u8]) {
    let bytes = with_valid_header(bytes);
    let is_structured = Structure::read(&bytes).is_ok();
    let Ok(object) = Object::read(&bytes) else { return };
    assert!(object.to_bytes() == bytes, "the object is written back as other bytes");
    let Ok(program) = object.link() else { return };
    assert!(is_structured && !lx_bytecode::disassemble(&object).is_empty());
    RUNNER.run(&program, &mut Sandbox::default(), Config::limited(FUEL, MEMORY));
}

/// Checks that any bytes are either rejected as a case file with an error that names the file, or parse as
/// cases that round-trip through YAML and can be judged.
pub fn case(bytes: &[u8]) {
    let read = |bytes: &[u8]| Case::parse_file(Path::new("fuzz.yaml"), "fuzz", bytes);
    let cases = match read(bytes) {
        Ok(cases) => cases,
        Err(error) => return assert!(error.to_string().contains("fuzz.yaml")),
    };
    for case in cases {
        let written = case.to_yaml().unwrap_or_else(|cause| panic!("the case cannot be written: {cause}"));
        let again = read(written.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{written}"));
        let meaning =
            |case: &Case| (case.name.clone(), case.project(), case.expect.clone(), case.edits.clone());
        assert_eq!(again.iter().map(meaning).collect::<Vec<_>>(), [meaning(&case)]);
        if case.project().files.values().map(Vec::len).sum::<usize>() <= LARGEST_JUDGED {
            REFERENCE.judge(&case);
        }
    }
}

/// Checks that any bytes generate a valid program, on which every engine agrees with the oracle.
pub fn generated(bytes: &[u8]) {
    let program = lx_smith::generate_from(&lx_smith::Config::default(), &mut Unstructured::new(bytes));
    let mut project = Project::new([]);
    for file in program.files {
        project.files.insert(file.name.parse().unwrap_or_else(|cause| panic!("{cause}")), file.text);
    }
    let outcome = check_engines_agree(&REFERENCE.clone().with_limits(GENERATED_FUEL, MEMORY), &project);
    assert_ne!(outcome, Some(lx_conformance::Outcome::CompileError), "{}", project.source().escape_ascii());
}

/// Runs a check on each file that the command line names. This is what a target does without libFuzzer.
pub fn replay(check: fn(&[u8])) -> io::Result<()> {
    env::args_os().skip(1).try_for_each(|path| fs::read(path).map(|bytes| check(&bytes)))
}

/// The seed inputs, each with the name of its target: the conformance corpus as sources, objects and case
/// files.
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
    // The generator reads its input as random choices, so its seeds are pseudo-random bytes.
    let noise = |seed: u32| {
        (0..256).flat_map(move |word| crc32fast::hash(format!("{seed} {word}").as_bytes()).to_le_bytes())
    };
    seeds.extend((0..32).map(|seed| ("generated", noise(seed).collect())));
    Ok(seeds)
}

fn check_engines_agree(reference: &Reference, project: &Project) -> Option<lx_conformance::Outcome> {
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

/// Corrects the length and checksum in an object's header, which a fuzzer would otherwise never get right.
fn with_valid_header(bytes: &[u8]) -> Vec<u8> {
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
        RUNNER.run(&Object::load(&with_valid_header(&bytes)).unwrap(), &mut host, Config::default());
        assert_eq!(host.stdout, b"xbc\n");
    }
}
