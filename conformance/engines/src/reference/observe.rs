//! Observations of the reference's internals.

use std::collections::BTreeSet;

use lx_bytecode::{Chunk, Object, Structure, disassemble};
use lx_case::FailureKind;
use lx_case::format::{At, BindingKind, Expect, ExpectedTree};
use lx_case::judge::{NodeList, Observation, ObservationError, ObservedBinding, ObservedNode, ObservedTree};
use lx_compiler::{Access, Options, Unit};
use lx_host::Build;
use lx_syntax::{Kind, NodeId, outline, print};

use super::Reference;
use super::compiler::{Compiled, Compiler, catch_panic};

/// Whether a case expects something that only [`internals`] shows.
pub(super) fn is_needed(expect: &Expect) -> bool {
    expect.needs_inspect()
        || expect.chunks.is_some()
        || expect.tree.is_some()
        || expect.nodes.is_some()
        || expect.bindings.is_some()
        || expect.instructions.is_some()
        || expect.recomputed.is_some()
        || expect.counters.is_some()
}

/// What `lxref inspect` prints of a build, read as a target's JSON is, and whatever else `expect` asks for.
/// `compiler` builds the tree anew, since a later pass may have changed it in place.
pub(super) fn internals(
    reference: &Reference,
    expect: &Expect,
    Compiled { build, program }: &Compiled,
    compiler: &mut Compiler<'_>,
    options: Options,
) -> Observation {
    let document = serde_json::to_value(build.observation());
    let mut observation: Observation =
        document.and_then(serde_json::from_value).unwrap_or_else(|cause| unreachable!("{cause}"));
    let object = program.as_ref().map(|program| reference.lay_out(program));
    observation.chunks = Some(chunk_names(object.as_ref().map(Object::structure)));
    observation.nodes = expect.nodes.as_ref().and_then(|_| {
        build.pass_order().into_iter().map(|pass| nodes_after(pass, compiler, options.clone())).collect()
    });
    observation.tree = expect.tree.as_ref().map(|expected| tree(expected, compiler, options));
    observation.bindings = expect.bindings.as_ref().map(|expected| {
        let files: BTreeSet<Option<&str>> = expected.iter().map(|it| it.at.file.as_deref()).collect();
        files.into_iter().filter_map(|file| bindings(build, file)).flatten().collect()
    });
    observation.instructions =
        expect.instructions.as_ref().map(|_| object.iter().flat_map(instructions).collect());
    observation.recomputed = Some(build.recomputed().iter().map(ToString::to_string).collect());
    observation.counters = Some(build.counters().clone());
    observation
}

/// An observation of a build's diagnostics and lints alone.
pub(super) fn diagnostics(build: &Build) -> Observation {
    let mut observation = Observation::default();
    observation.diagnostics = Some(build.diagnostics().iter().map(Into::into).collect());
    observation.lints = Some(build.lints().iter().map(Into::into).collect());
    observation
}

/// An observation of the chunks of an object.
pub(super) fn object(bytes: &[u8]) -> Observation {
    let mut observation = Observation::default();
    observation.chunks = Some(chunk_names(Structure::read(bytes).ok()));
    observation
}

/// Makes an observation, and turns a panic into a crash of `command`.
pub(super) fn guarded(
    command: &'static str,
    observe: impl FnOnce() -> Observation,
) -> Result<Observation, ObservationError> {
    catch_panic(observe).map_err(|crash| ObservationError {
        command,
        kind: FailureKind::Crash,
        cause: crash.to_string(),
        stderr: Vec::new(),
    })
}

fn chunk_names(structure: Option<Structure>) -> Vec<String> {
    structure.iter().flat_map(|it| &it.chunks).map(ToString::to_string).collect()
}

fn tree(expected: &ExpectedTree, compiler: &mut Compiler<'_>, mut options: Options) -> Option<ObservedTree> {
    options.stop_after = Some(expected.after.clone());
    let compiled = compiler.compile(options).ok()?;
    let unit = unit_named(&compiled.build, expected.file.as_deref())?;
    unit.root_after(&expected.after)?;
    Some(ObservedTree {
        source: String::from_utf8_lossy(&print(unit.tree(), unit.root())).into_owned(),
        outline: outline(unit.tree(), unit.root(), |_| String::new()),
    })
}

fn nodes_after(pass: &str, compiler: &mut Compiler<'_>, mut options: Options) -> Option<NodeList> {
    options.stop_after = Some(pass.to_owned());
    let compiled = compiler.compile(options).ok()?;
    let unit = compiled.build.entry().unit();
    let tree = unit.tree();
    let observe = |id: NodeId| {
        let position = unit.source().position(tree[id].span.start);
        ObservedNode {
            id: id.to_string(),
            at: At { file: None, line: position.line, col: Some(position.col) },
            name: match tree[id].kind {
                Kind::Name(name) | Kind::Binder(name) => Some(tree.text(name).to_string()),
                _ => None,
            },
            origin: unit.origin(id).filter(|&origin| origin != id).map(|origin| origin.to_string()),
        }
    };
    Some(NodeList { after: pass.to_owned(), nodes: tree.descendants(unit.root()).map(observe).collect() })
}

fn unit_named<'b>(build: &'b Build, file: Option<&str>) -> Option<&'b Unit> {
    file.map_or(Some(build.entry()), |name| build.module(name)).map(|module| module.unit())
}

/// The binding of each name that is written in a module's source.
fn bindings(build: &Build, file: Option<&str>) -> Option<Vec<ObservedBinding>> {
    let unit = unit_named(build, file)?;
    let (tree, source, resolution) = (unit.tree(), unit.source(), unit.resolution()?);
    let place = |id: NodeId| {
        let position = source.position(tree[id].span.start);
        At { file: file.map(String::from), line: position.line, col: Some(position.col) }
    };
    // Temporaries and other names that passes add have the span of what they came from.
    let is_written = |&id: &NodeId| match tree[id].kind {
        Kind::Name(name) | Kind::Binder(name) => source.text()[tree[id].span.range()] == *tree.bytes(name),
        _ => false,
    };
    let observe = |id| {
        let binding = resolution.bindings.get(id)?;
        let (kind, slot) = match binding.access {
            Access::Local(slot) => (BindingKind::Local, Some(slot)),
            Access::Upvalue(index) => (BindingKind::Upvalue, Some(index)),
            Access::Builtin => (BindingKind::Builtin, None),
            Access::Undefined => (BindingKind::Undefined, None),
        };
        let declared = binding.variable.map(|variable| place(resolution[variable].declared_at));
        Some(ObservedBinding { at: place(id), kind, slot, declared })
    };
    Some(tree.descendants(unit.root()).filter(is_written).filter_map(observe).collect())
}

/// Each chunk's name, and its body as it is disassembled, without the number and the line of each
/// instruction.
fn instructions(object: &Object) -> Vec<(String, Option<Vec<String>>)> {
    let listing = disassemble(object);
    let body = |(index, chunk): (usize, &Chunk)| {
        let heading = format!("== chunk {index}:");
        let lines = listing.lines().skip_while(|line| !line.starts_with(&heading)).skip(2);
        let lines = lines.take_while(|line| !line.is_empty() && !line.starts_with("--"));
        let ops = lines.map(|line| line.split_whitespace().skip(2).collect::<Vec<_>>().join(" "));
        matches!(chunk, Chunk::Actual(_)).then(|| ops.collect())
    };
    chunk_names(Some(object.structure()))
        .into_iter()
        .zip(object.chunks.iter().enumerate().map(body))
        .collect()
}
