//! Tests that a near miss is rejected in both dialects, with the expected error code.

use lx_smith::{Config, Family, NearMiss, Switch, Switches, near_miss};
use lx_syntax::Dialect;

use crate::{build, favouring, indices, text};

fn check(NearMiss { program, flaw, code }: &NearMiss) {
    assert!(program.used.contains(*flaw));
    for dialect in [Dialect::Strict, Dialect::Compat] {
        let build = build(program, dialect);
        let first = build.diagnostics().iter().find(|it| it.is_error());
        let first = first.unwrap_or_else(|| panic!("{flaw} is accepted:\n{}", text(program)));
        assert!(code.is_none_or(|code| code == first.code), "{flaw}: {first:?}\n{}", text(program));
        if *flaw != Switch::ImportCycle {
            assert_eq!(
                &*first.file != "main.lx",
                program.used.contains(Switch::FlawInModule),
                "{}",
                text(program)
            );
        }
    }
}

#[test]
fn every_kind_of_error_is_injected_and_rejected() {
    let mut used = Switches::NONE;
    for index in indices(800) {
        let miss = near_miss(&Config::default(), 11, index).unwrap();
        check(&miss);
        used = used | miss.program.used;
    }
    assert_eq!(Switches::of(Family::Flaw) - used, Switches::NONE);
}

#[test]
fn a_favoured_kind_of_error_is_the_one_injected() {
    let miss = near_miss(&favouring(&[Switch::BadEnum, Switch::FlawInModule]), 12, 0).unwrap();
    assert_eq!(miss.flaw, Switch::BadEnum);
    assert!(miss.program.files.len() > 1);
    check(&miss);
}

#[test]
fn near_misses_use_no_avoided_switch() {
    let config =
        Config { avoid: [Switch::Pipes, Switch::Modules].into_iter().collect(), ..Config::default() };
    for program in (0..200).map(|index| near_miss(&config, 13, index).unwrap().program) {
        assert!((program.used & config.avoid).is_empty() && program.files.len() == 1, "{}", text(&program));
    }
    assert_eq!(near_miss(&Config { avoid: Switches::of(Family::Flaw), ..config }, 13, 0), None);
}
