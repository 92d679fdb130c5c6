//! The expectations that need a view of the reference's insides: trees, bindings, instructions and reuse.

use lx_bytecode::{Chunk, Object, Structure, disassemble};
use lx_compiler::{Access, Unit};
use lx_host::Build;
use lx_syntax::{Kind, NodeId, outline, print};

use super::bench::{Bench, Compiled};
use crate::case::{At, BindingKind, Expect, ExpectedBinding, ExpectedCode, ExpectedTree};
use crate::judge::{Findings, Mismatch, Observation, check_report};
use crate::{Case, Engine, FailureKind};

const KIND: FailureKind = FailureKind::WrongInsides;

impl Expect {
    pub(super) fn has_insides(&self) -> bool {
        self.needs_observation() || self.chunks.is_some() || self.needs_source()
    }

    /// Whether it asks for something that the reference shows only of a program that it compiles.
    pub(super) fn needs_source(&self) -> bool {
        self.says.is_some()
            || self.tree.is_some()
            || self.bindings.is_some()
            || self.instructions.is_some()
            || self.recomputed.is_some()
            || self.counters.is_some()
    }
}

impl Observation {
    /// What `lxref inspect` would print, read as a target's is.
    pub(super) fn of_build(build: &Build) -> Observation {
        let document = serde_json::to_value(build.observation());
        document.and_then(serde_json::from_value).unwrap_or_else(|cause| unreachable!("{cause}"))
    }

    pub(super) fn of_object(bytes: &[u8]) -> Observation {
        Observation { chunks: Some(chunk_names(Structure::read(bytes).ok())), ..Observation::default() }
    }
}

fn chunk_names(structure: Option<Structure>) -> Vec<String> {
    structure.iter().flat_map(|it| &it.chunks).map(ToString::to_string).collect()
}

impl Bench<'_> {
    pub(super) fn look_inside(
        &mut self,
        compiled: &Compiled,
        case: &Case,
        expect: &Expect,
        engine: &Engine,
        findings: &mut Findings<'_>,
    ) {
        let Compiled { build, program } = compiled;
        let looked = self.guarded(|bench| {
            let object = program.as_ref().map(|program| bench.reference.lay_out(program));
            let chunks = chunk_names(object.as_ref().map(Object::structure));
            let mut mismatches = Vec::new();
            mismatches
                .extend(expect.says.iter().filter_map(|_| check_report(expect, &bench.report(compiled))));
            mismatches.extend(expect.tree.iter().filter_map(|tree| bench.check_tree(tree, case)));
            mismatches.extend(expect.bindings.iter().filter_map(|all| check_bindings(all, build)));
            mismatches.extend(
                expect
                    .instructions
                    .iter()
                    .flatten()
                    .filter_map(|code| check_code(code, object.as_ref(), &chunks)),
            );
            mismatches.extend(expect.recomputed.iter().filter_map(|names| check_recomputed(names, build)));
            mismatches.extend(expect.counters.iter().filter_map(|counters| check_counters(counters, build)));
            (chunks, mismatches)
        });
        match looked {
            Ok((chunks, mismatches)) => {
                let observation = Observation { chunks: Some(chunks), ..Observation::of_build(build) };
                observation.check(expect, self.project, case.stop_after.is_some(), engine, findings);
                mismatches.into_iter().for_each(|mismatch| findings.fail(engine.clone(), mismatch, &[]));
            }
            Err(crash) => {
                findings.fail(engine.clone(), Mismatch::new(FailureKind::Crash, "insides", "ok", crash), &[])
            }
        }
    }

    fn check_tree(&mut self, expected: &ExpectedTree, case: &Case) -> Option<Mismatch> {
        // A build of its own, since a later pass may change the tree in place.
        let mut options = case.options();
        options.stop_after = Some(expected.after.clone());
        let compiled = self.compile(options);
        let unit = compiled.as_ref().ok().and_then(|it| unit_named(&it.build, expected.file.as_deref()));
        let Some(unit) = unit.filter(|unit| unit.root_after(&expected.after).is_some()) else {
            return Some(Mismatch::new(
                KIND,
                "tree",
                format!("a tree after {}", expected.after),
                "the pass did not run",
            ));
        };
        let printed = String::from_utf8_lossy(&print(unit.tree(), unit.root())).into_owned();
        if let Some(wanted) =
            expected.is.as_ref().filter(|it| !it.split_whitespace().eq(printed.split_whitespace()))
        {
            return Some(Mismatch::new(KIND, "tree", wanted.trim_end(), printed.trim_end()));
        }
        let (wanted, found) =
            (expected.outline.as_ref()?.trim_end(), outline(unit.tree(), unit.root(), |_| String::new()));
        (wanted != found.trim_end()).then(|| Mismatch::new(KIND, "tree", wanted, found.trim_end()))
    }
}

fn unit_named<'b>(build: &'b Build, file: Option<&str>) -> Option<&'b Unit> {
    file.map_or(Some(build.entry()), |name| build.module(name)).map(|module| module.unit())
}

fn check_bindings(expected: &[ExpectedBinding], build: &Build) -> Option<Mismatch> {
    let describe = |binding: &ExpectedBinding| {
        let slot = binding.slot.map(|slot| format!(" {slot}")).unwrap_or_default();
        let declared = binding.declared.as_ref().map(|at| format!(", declared at {at}")).unwrap_or_default();
        format!("{}: {}{slot}{declared}", binding.at, binding.kind)
    };
    let found = |wanted: &ExpectedBinding| match binding_like(wanted, build) {
        Some(binding) => describe(&binding),
        None => format!("{}: no resolved name", wanted.at),
    };
    let (wanted, found): (Vec<_>, Vec<_>) = expected.iter().map(|it| (describe(it), found(it))).unzip();
    (wanted != found).then(|| Mismatch::of_lists(KIND, "bindings", &wanted, &found))
}

/// The binding at the place of `wanted`, in as much detail as that has.
fn binding_like(wanted: &ExpectedBinding, build: &Build) -> Option<ExpectedBinding> {
    let unit = unit_named(build, wanted.at.file.as_deref())?;
    let (tree, source, resolution) = (unit.tree(), unit.source(), unit.resolution()?);
    let place = |id: NodeId, like: &At| {
        let position = source.position(tree[id].span.start);
        At { file: like.file.clone(), line: position.line, col: like.col.map(|_| position.col) }
    };
    // Temporaries and other names that passes add stand at the place of what they came from.
    let is_written = |id: NodeId| match tree[id].kind {
        Kind::Name(name) | Kind::Binder(name) => source.text()[tree[id].span.range()] == *tree.bytes(name),
        _ => false,
    };
    let mut uses =
        tree.descendants(unit.root()).filter(|&id| is_written(id) && place(id, &wanted.at) == wanted.at);
    let binding = uses.find_map(|id| resolution.bindings.get(id))?;
    let (kind, slot) = match binding.access {
        Access::Local(slot) => (BindingKind::Local, Some(slot)),
        Access::Upvalue(index) => (BindingKind::Upvalue, Some(index)),
        Access::Builtin => (BindingKind::Builtin, None),
        Access::Undefined => (BindingKind::Undefined, None),
    };
    let declared = wanted
        .declared
        .as_ref()
        .zip(binding.variable)
        .map(|(like, it)| place(resolution[it].declared_at, like));
    Some(ExpectedBinding { at: wanted.at.clone(), kind, slot: wanted.slot.and(slot), declared })
}

fn check_code(expected: &ExpectedCode, object: Option<&Object>, names: &[String]) -> Option<Mismatch> {
    let position =
        expected.of.as_ref().map_or(Some(0), |wanted| names.iter().position(|name| name == wanted));
    let Some(found) = object.zip(position).and_then(|(object, at)| instructions(object, at)) else {
        return Some(Mismatch::of_lists(
            KIND,
            "instructions",
            &[expected.of.as_deref().unwrap_or("an object")],
            names,
        ));
    };
    let starts = |op: &str, words: &str| {
        op.strip_prefix(words).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
    };

    if let Some(all) = &expected.are
        && (all.len() != found.len() || !found.iter().zip(all).all(|(op, words)| starts(op, words)))
    {
        let shortened = |op| {
            all.iter().filter(|words| starts(op, words)).max_by_key(|it| it.len()).map_or(op, String::as_str)
        };
        let found: Vec<&str> = found.iter().map(|op| shortened(op)).collect();
        return Some(Mismatch::of_lists(KIND, "instructions", all, &found));
    }
    let mut rest = found.iter();
    if !expected.contain.iter().all(|words| rest.any(|op| starts(op, words))) {
        return Some(Mismatch::of_lists(KIND, "instructions, among others", &expected.contain, &found));
    }
    let allowed: Vec<&String> =
        found.iter().filter(|op| !expected.lack.iter().any(|words| starts(op, words))).collect();
    (allowed.len() < found.len()).then(|| Mismatch::of_lists(KIND, "instructions", &allowed, &found))
}

/// The body of a chunk as it is disassembled, without the number and the line of each instruction.
fn instructions(object: &Object, chunk: usize) -> Option<Vec<String>> {
    matches!(object.chunks.get(chunk)?, Chunk::Actual(_)).then_some(())?;
    let (listing, heading) = (disassemble(object), format!("== chunk {chunk}:"));
    let lines = listing.lines().skip_while(|line| !line.starts_with(&heading)).skip(2);
    let body = lines.take_while(|line| !line.is_empty() && !line.starts_with("--"));
    Some(body.map(|line| line.split_whitespace().skip(2).collect::<Vec<_>>().join(" ")).collect())
}

fn check_recomputed(expected: &[String], build: &Build) -> Option<Mismatch> {
    let mut wanted: Vec<&str> = expected.iter().map(String::as_str).collect();
    wanted.sort_unstable();
    let found: Vec<&str> = build.recomputed().iter().map(|name| &**name).collect();
    (wanted != found).then(|| Mismatch::of_lists(KIND, "recomputed", &wanted, &found))
}

fn check_counters(expected: &lx_host::Counters, build: &Build) -> Option<Mismatch> {
    let lines = |counters: &lx_host::Counters| -> Vec<String> {
        let asked = counters.iter().filter(|(counter, _)| expected.contains_key(counter));
        asked.map(|(counter, value)| format!("{counter}: {value}")).collect()
    };
    let (wanted, found) = (lines(expected), lines(build.counters()));
    (wanted != found).then(|| Mismatch::of_lists(KIND, "counters", &wanted, &found))
}
