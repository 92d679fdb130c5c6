//! The catalogue of seeded faults. `lxspec trace --prove` shows that the corpus catches each of them.

use std::collections::HashSet;

use lx_conformance::{Engine, Project, Reference, faults};

use super::case;

#[test]
fn names_are_unique() {
    let mut names = HashSet::new();
    faults::all().for_each(|fault| assert!(names.insert(fault.name), "{} is there twice", fault.name));
}

/// A fault that broke every program would be caught by any case, and prove nothing about its clause.
#[test]
fn no_fault_changes_a_plain_program() {
    let (reference, project) =
        (Reference::default(), Project::new("fn half(n) { n / 2 }\nprintln(half(42))"));
    for fault in faults::all() {
        let comparison = reference.clone().with_fault(fault).compare(&project);
        assert_eq!(comparison.differences(), [], "under {}", fault.name);
    }
}

#[test]
fn a_fault_spares_the_oracle() {
    let faulty = Reference::default().with_fault(faults::named("xor-is-or").unwrap());
    for (engine, run) in faulty.run(&Project::new("print(3 ^ 1)")) {
        assert_eq!(run.stdout, if engine == Engine::Oracle { b"2" } else { b"3" }, "on {engine}");
    }
}

#[test]
fn a_fault_is_caught_only_by_a_case_that_cites_its_clause_and_notices() {
    let sharp = case("clauses: [number.bitwise], source: print(3 ^ 1), expect: { stdout: '2' }");
    let blunt = case("clauses: [number.bitwise], source: print(2 ^ 1), expect: { stdout: '3' }");
    let elsewhere = case("clauses: [builtin.print], source: print(3 ^ 1), expect: { stdout: '2' }");
    let caught =
        faults::named("xor-is-or").unwrap().caught_by(&Reference::default(), &[&blunt, &sharp, &elsewhere]);
    assert_eq!(caught, [&sharp]);
}

#[test]
fn a_crash_catches_nothing() {
    let source = r#"source: 'import "m.lx"; import "m.lx"', files: { m.lx: '1' }"#;
    let blind = case(&format!("clauses: [object.module.ref], {source}, expect: {{ outcome: ok }}"));
    let fault = faults::named("ref-not-emitted").unwrap();
    assert!(!Reference::default().with_fault(fault).judge(&blind).failures().is_empty());
    assert!(fault.caught_by(&Reference::default(), &[&blind]).is_empty());
}

#[test]
fn disagreement_with_the_oracle_catches_nothing() {
    let blind = case("clauses: [number.bitwise], source: print(3 ^ 1), expect: { outcome: ok }");
    let fault = faults::named("xor-is-or").unwrap();
    assert!(!Reference::default().with_fault(fault).judge(&blind).failures().is_empty());
    assert!(fault.caught_by(&Reference::default(), &[&blind]).is_empty());
}
