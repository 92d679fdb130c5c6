//! Reading objects that `lx` wrote, and rejecting corrupted objects of the reference.
//!
//! The fixtures hold `objects/main.lx`, as five commits and settings of `lx` compiled it.

use std::path::PathBuf;

use lx_bytecode::{Capture, Chunk, Constant, Function, Object, ObjectError, Op, Structure, is_object};
use lx_host::{DiskFiles, Request, Runner, Workspace};
use lx_runtime::{Config, Sandbox};

fn fixture(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests/reference/objects", name].iter().collect()
}

fn bytes(name: &str) -> Vec<u8> {
    std::fs::read(fixture(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

fn listed(structure: &Structure) -> String {
    structure.chunks.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn reference_object() -> Object {
    let build = Workspace::default().build(&DiskFiles, &Request::new(fixture("main.lx"))).unwrap();
    Object::lay_out(build.program().expect("it compiles"))
}

const ROOTS: &str = "module main.lx, module a.lx, module b.lx, module c.lx";
const INNER: &str = "fn cScale, fn middle, fn middleSibling, fn aInner, fn innermost";

#[test]
fn every_version_is_read_for_its_structure() {
    let by_id = format!("{ROOTS}, fn outer, fn sibling, fn fn, fn aRun, fn bRun, {INNER}");
    let one_ref = format!("{ROOTS}, fn outer, fn sibling, fn fn, ref 3, fn aRun, fn bRun, {INNER}");
    for (name, version, chunks, targets_of_b) in [
        (
            "v0.lxobj",
            0,
            &format!("{ROOTS}, fn outer, fn sibling, fn fn, ref 3, fn aRun, ref 3, fn bRun, {INNER}"),
            [9, 10],
        ),
        ("v1.lxobj", 1, &by_id, [3, 8]),
        ("v1-wide.lxobj", 1, &by_id, [3, 8]),
        ("v2-compressed.lxobj", 2, &one_ref, [3, 9]),
        ("v2-uncompressed.lxobj", 2, &one_ref, [3, 9]),
        ("v2-nodebug.lxobj", 2, &one_ref.replace(ROOTS, "module, module, module, module"), [3, 9]),
    ] {
        let structure = Structure::read(&bytes(name)).unwrap();
        assert_eq!((structure.version, &listed(&structure)), (version, chunks), "{name}");
        assert_eq!(structure.chunks[2].targets, targets_of_b, "{name}");
        assert_eq!(Object::load(&bytes(name)), Err(ObjectError::ForeignVersion(version)));
    }
}

/// `v128.lxobj` is as the first release wrote it. It must load and run in every later one.
#[test]
fn an_object_of_version_128_runs() {
    let mut host = Sandbox::default();
    Runner::default().run(&Object::load(&bytes("v128.lxobj")).unwrap(), &mut host, Config::default());
    assert_eq!(String::from_utf8_lossy(&host.stdout), "load c\n".repeat(4) + "23\n20\n5 10\nfalse\n");
}

#[test]
fn any_truncation_or_changed_byte_is_rejected() {
    let good = reference_object().to_bytes();
    for at in 0..good.len() {
        assert!(Object::load(&good[..at]).is_err(), "cut at {at}");
        let mut changed = good.clone();
        changed[at] ^= 0x10;
        assert!(Object::load(&changed).is_err(), "changed at {at}");
    }
    assert_eq!(Object::load(&good[..100]), Err(ObjectError::WrongLength { stated: good.len(), actual: 100 }));
    assert_eq!(Object::load(&[&good[..good.len() - 1], &[0xEE]].concat()), Err(ObjectError::Checksum));
}

#[test]
fn a_foreign_object_survives_any_changed_byte_and_version_2_notices_it() {
    for name in ["v0.lxobj", "v1-wide.lxobj", "v2-uncompressed.lxobj"] {
        let good = bytes(name);
        let rejected = (32..good.len())
            .filter(|&at| Structure::read(&[&good[..at], &[!good[at]], &good[at + 1..]].concat()).is_err())
            .count();
        assert!(if name.starts_with("v2") { rejected == good.len() - 32 } else { rejected > 0 }, "{name}");
    }
}

#[test]
fn both_counts_are_checked() {
    let (mut extra, chunks) = (reference_object(), reference_object().chunks.len());
    extra.chunks.push(Chunk::Ref(3));
    assert_eq!(extra.link(), Err(ObjectError::ConstantCount { constants: chunks - 1, chunks: chunks + 1 }));

    // c.lx in full where a REF should be, with its one function after the others.
    let mut twice = reference_object();
    assert_eq!(twice.chunks[4], Chunk::Ref(3));
    twice.chunks[4] = twice.chunks[3].clone();
    twice.chunks.push(twice.chunks[chunks - 1].clone());
    assert_eq!(twice.link(), Err(ObjectError::FunctionCount { distinct: 14, actual: 15 }));
}

#[test]
fn a_ref_must_name_an_earlier_import() {
    for position in [0, 4, 5, 99] {
        let mut object = reference_object();
        object.chunks[4] = Chunk::Ref(position);
        assert!(matches!(object.link(), Err(ObjectError::Malformed(_))), "{position}");
    }
}

#[test]
fn the_verifier_names_what_is_wrong() {
    let check = |ops: &[Op], cause: &str| {
        let mut object = reference_object();
        let Chunk::Actual(Function { code, .. }) = &mut object.chunks[0] else {
            panic!("the entry is a function")
        };
        (code.ops, code.lines) = (ops.to_vec(), vec![1; ops.len()]);
        let error = Object::load(&object.to_bytes()).map(drop).map_err(|error| error.to_string());
        assert!(error.as_ref().is_err_and(|error| error.contains(cause)), "{ops:?}: {error:?}");
    };
    check(&[], "past the end");
    check(&[Op::Nil, Op::Jump(7)], "past the end");
    check(&[Op::Return], "takes more values");
    check(&[Op::Nil, Op::Map(u32::MAX), Op::Return], "takes more values");
    check(&[Op::Nil, Op::Jump(0)], "two different stack heights");
    check(&[Op::Nil, Op::JumpUnless(0), Op::Nil, Op::Return], "leads backwards");
    check(&[Op::GetLocal(999), Op::Return], "slot");
    check(&[Op::GetUpvalue(0), Op::Return], "upvalue");
    check(&[Op::Constant(999), Op::Return], "number or string constant");
    check(&[Op::Closure(999), Op::Return], "function constant");
    check(&[Op::GetGlobal(0), Op::Return], "string constant");
}

#[test]
fn the_verifier_checks_captures_and_predicates() {
    let link_error = |source: &str, corrupt: fn(&mut Function<()>)| {
        let mut object =
            Object::lay_out(crate::support::build(source, Default::default()).program().unwrap());
        let Some(Chunk::Actual(last)) = object.chunks.last_mut() else { panic!("it is a function") };
        corrupt(last);
        object.link().unwrap_err().to_string()
    };
    assert!(link_error("let a = 1; () => a", |inner| inner.captures[0] = Capture::Local(9)).contains("slot"));
    let reaches_below = |root: &mut Function<()>| {
        let Some(Constant::Block(block)) = root.constants.last_mut() else { panic!("it is the predicate") };
        block.code.ops[0] = Op::Pop(2);
    };
    assert!(link_error("[] |map: 1", reaches_below).contains("in block 3, instruction 0 takes more values"));
}

#[test]
fn source_that_starts_like_an_object_is_source() {
    assert!(is_object(&bytes("v0.lxobj")) && is_object(&reference_object().to_bytes()));
    assert!(!is_object(b"LX\n= 1") && !is_object(b"LX") && !is_object(b"LXX()"));
}
