//! What memoisation saves, and what it costs: `cargo bench -p lxspec --bench rebuild`.
//!
//! Each figure is a median of wall-clock times. The alternatives that are compared run interleaved.

mod common;

use std::hint::black_box;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use lx_bytecode::Program;
use lx_compiler::{Import, Options, Pipeline, Profile};
use lx_conformance::{Project, Reference};
use lx_host::{DiskFiles, DiskStorage, Goal, MemoryFiles, Overlay, Request, Workspace};
use lx_syntax::Source;
use serde_json::{Value, json};

use crate::common::{MODULES, module, write_program};

const ROUNDS: usize = 21;
const SMALL_PROGRAMS: usize = 500;
const LEAF: &str = "lib/m199.lx";

fn main() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let root = folder.path().canonicalize()?;
    let lines = write_program(&root)?;
    println!("{MODULES} modules, {lines} lines, on disk");
    in_process(&root)?;
    through_the_server(&root)?;
    with_a_cache_folder(&root)?;
    small_programs()
}

/// The leaf's text after the edit of one round, and its number of diagnostics. An error changes the interface
/// of the leaf and of every module above it, which is the worst case for an edit of a leaf.
fn edited(round: usize, with_errors: bool) -> (String, usize) {
    let is_broken = with_errors && round.is_multiple_of(2);
    let factor = if is_broken { "missing".to_owned() } else { (round + 3).to_string() };
    (module(MODULES - 1).replacen("total * 2", &format!("total * {factor}"), 1), usize::from(is_broken))
}

const EDITS: [(&str, bool); 2] = [("edit of a body", false), ("error made or mended", true)];

fn timed<T>(times: &mut Vec<Duration>, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = black_box(work());
    times.push(start.elapsed());
    result
}

fn median(times: &mut [Duration]) -> Duration {
    times.sort();
    times[times.len() / 2]
}

fn compare(what: &str, mut times: Vec<Duration>, baseline: &str, mut baseline_times: Vec<Duration>) {
    let (time, baseline_time) = (median(&mut times), median(&mut baseline_times));
    println!(
        "  {what}: {time:.2?}, {:.1}% of {baseline} ({baseline_time:.2?})",
        100.0 * time.div_duration_f64(baseline_time)
    );
}

fn in_process(root: &Path) -> Result<()> {
    let mut request = Request::new(root.join("main.lx"));
    (request.goal, request.options.keep_going) = (Goal::Check, true);
    for (what, with_errors) in EDITS {
        let (mut files, mut workspace) = (Overlay::new(DiskFiles), Workspace::default());
        workspace.build(&files, &request)?;
        let (mut cleans, mut rebuilds) = (Vec::new(), Vec::new());
        for round in 0..ROUNDS {
            let (text, errors) = edited(round, with_errors);
            files.insert(&root.join(LEAF), text);
            let rebuilt = timed(&mut rebuilds, || workspace.build(&files, &request))?;
            let mut fresh = Workspace::default();
            let clean = timed(&mut cleans, || fresh.build(&files, &request))?;
            ensure!(rebuilt.diagnostics() == clean.diagnostics() && clean.has_errors() == (errors > 0));
        }
        compare(&format!("workspace, {what}"), rebuilds, "a clean check", cleans);
    }
    Ok(())
}

fn through_the_server(root: &Path) -> Result<()> {
    let uri = |name: &str| format!("file://{}", root.join(name).display());
    for (what, with_errors) in EDITS {
        let mut server = Server::start()?;
        server.open(&uri("main.lx"), &module(0))?;
        server.open(&uri(LEAF), &module(MODULES - 1))?;
        let (mut cleans, mut rebuilds) = (Vec::new(), Vec::new());
        for round in 0..ROUNDS {
            let (text, errors) = edited(round, with_errors);
            let shown = timed(&mut rebuilds, || server.change(&uri(LEAF), round + 2, &text))?;
            ensure!(shown == errors);
            let mut fresh = Server::start()?;
            timed(&mut cleans, || fresh.open(&uri("main.lx"), &module(0)))?;
            fresh.stop()?;
        }
        server.stop()?;
        compare(&format!("lxref lsp, {what}"), rebuilds, "the first diagnostics", cleans);
    }
    Ok(())
}

fn with_a_cache_folder(root: &Path) -> Result<()> {
    let (mut without, mut cold, mut warm) = (Vec::new(), Vec::new(), Vec::new());
    for round in 0..ROUNDS {
        let folder = root.join(format!("cache{round}"));
        for (times, folder) in [(&mut without, None), (&mut cold, Some(&folder)), (&mut warm, Some(&folder))]
        {
            let mut request = Request::new(root.join("main.lx"));
            request.cache_dir = folder.cloned();
            let mut workspace = Workspace::default().with_storage(DiskStorage::new()?);
            timed(times, || workspace.build(&DiskFiles, &request))?
                .program()
                .context("it does not compile")?;
        }
    }
    compare("compiling into an empty cache folder", cold, "none", without.clone());
    compare("compiling from a full cache folder", warm, "none", without);
    Ok(())
}

/// The compilations that a fuzzing campaign makes of one program, through a new workspace and without one.
fn small_programs() -> Result<()> {
    let generated = (0..).map(|index| lx_smith::generate(&lx_smith::Config::default(), 1, index));
    let single = generated.filter(|it| it.files.len() == 1).map(|it| it.files[0].text.clone());
    let is_small = |text: &Vec<u8>| (40..=60).contains(&text.iter().filter(|&&byte| byte == b'\n').count());
    let all_options = [Options::default(), Profile::O0.into(), Options::default().without_anf()];
    let (reference, pipeline) = (Reference::default(), Pipeline::default());
    let (mut driver, mut direct, mut whole) = (Vec::new(), Vec::new(), Vec::new());
    for (index, text) in single.filter(is_small).take(SMALL_PROGRAMS).enumerate() {
        let mut files = MemoryFiles::default();
        files.insert("main.lx", text.clone());
        timed(&mut whole, || reference.compare(&Project::new(text.clone())));
        let mut through_driver = || {
            timed(&mut driver, || {
                let (mut workspace, mut request) = (Workspace::default(), Request::new("main.lx"));
                all_options.iter().all(|options| {
                    request.options = options.clone();
                    workspace.build(&files, &request).is_ok_and(|build| build.program().is_some())
                })
            })
        };
        let mut directly = || {
            timed(&mut direct, || {
                let parsed = pipeline.start(Arc::new(Source::new("main.lx", text.clone())));
                all_options.iter().all(|options| {
                    let mut unit = parsed.clone();
                    pipeline.finish(&mut unit, options, &|_| Import::Missing(String::new()));
                    lx_compiler::generate(&unit)
                        .is_some_and(|it| Program::of_module(it.into()).verify().is_ok())
                })
            })
        };
        // Whichever goes second finds the processor's caches warm.
        let mut ways: [&mut dyn FnMut() -> bool; 2] = [&mut through_driver, &mut directly];
        ways.rotate_left(index % 2);
        ensure!(ways.into_iter().all(|compile| compile()));
    }
    println!("{SMALL_PROGRAMS} generated programs of 40 to 60 lines, each compiled three ways");
    let cost = driver.iter().zip(&direct).map(|(driver, direct)| driver.saturating_sub(*direct)).collect();
    compare("through a new workspace", driver, "the pipeline alone", direct);
    compare("the difference", cost, "comparing the program on every engine", whole);
    Ok(())
}

/// A running `lxref lsp`, driven as an editor would drive it.
struct Server {
    process: Child,
    output: BufReader<ChildStdout>,
}

impl Server {
    fn start() -> Result<Server> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lxref"));
        let mut process = command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let mut server =
            Server { output: BufReader::new(process.stdout.take().context("no pipe")?), process };
        server.send(&json!({ "id": 1, "method": "initialize", "params": {} }))?;
        server.receive()?;
        Ok(server)
    }

    fn open(&mut self, uri: &str, text: &str) -> Result<usize> {
        let document = json!({ "uri": uri, "languageId": "lx", "version": 1, "text": text });
        self.send(&json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } }))?;
        self.diagnostics(uri, 1)
    }

    fn change(&mut self, uri: &str, version: usize, text: &str) -> Result<usize> {
        let document = json!({ "uri": uri, "version": version });
        let params = json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
        self.send(&json!({ "method": "textDocument/didChange", "params": params }))?;
        self.diagnostics(uri, version)
    }

    /// Waits for the diagnostics of one version of a document, and counts them.
    fn diagnostics(&mut self, uri: &str, version: usize) -> Result<usize> {
        loop {
            let params = &self.receive()?["params"];
            if params["uri"] == uri && params["version"] == version {
                return Ok(params["diagnostics"].as_array().map_or(0, Vec::len));
            }
        }
    }

    fn send(&mut self, message: &Value) -> Result<()> {
        let (body, input) = (message.to_string(), self.process.stdin.as_mut().context("no pipe")?);
        Ok(input.write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())?)
    }

    fn receive(&mut self) -> Result<Value> {
        let mut header = String::new();
        self.output.read_line(&mut header)?;
        self.output.read_line(&mut header)?;
        let mut body = vec![0; header.trim().trim_start_matches("Content-Length: ").parse()?];
        self.output.read_exact(&mut body)?;
        Ok(serde_json::from_slice(&body)?)
    }

    /// Waits for the server to exit, which it does because waiting closes its input.
    fn stop(mut self) -> Result<()> {
        self.process.wait()?;
        Ok(())
    }
}
