//! Tests that a mutant behaves like its original.

use lx_host::Runner;
use lx_smith::{Config, Family, Program, Switch, Switches, generate, mutate};
use lx_syntax::Dialect;

use crate::{build, indices, run, text};

fn behaviour(runner: &Runner, program: &Program) -> (String, u8) {
    let (output, outcome) = run(runner, &build(program, Dialect::Strict), program, false);
    (output.escape_ascii().to_string(), outcome.exit_code())
}

#[test]
fn mutants_of_generated_programs_behave_alike() {
    let (runner, config) = (Runner::default(), Config::default());
    let (mut used, mut mutants) = (Switches::NONE, 0);
    for index in indices(200) {
        let original = generate(&config, 8, index);
        let Some(mutant) = mutate(&config, &original, 9, index) else { continue };
        assert_ne!(mutant.files, original.files);
        assert!(
            behaviour(&runner, &mutant) == behaviour(&runner, &original),
            "{}\n{}",
            text(&original),
            text(&mutant)
        );
        (used, mutants) = (used | mutant.used, mutants + 1);
    }
    assert!(mutants >= 130, "only {mutants} mutants");
    assert_eq!(Switches::of(Family::Mutation) - used, Switches::NONE);
}

#[test]
fn mutation_preserves_declarations_jumps_and_shadowed_builtins() {
    let runner = Runner::default();
    let original = Program::single(
        "let named9 = 2
         fn len(x) { x and return named9 }
         fn println(x) { print(x, \"\") }
         let .{ a } = .{ a: enum { A = 3 }.A }
         for let i = 0; i < 9; i = i + 1 { if let j = i > 1 { j and break } else { println(i->len()) } };
         (fn named(n = a) { println(n) })()
         return 1",
    );
    for index in indices(200) {
        let mutant = mutate(&Config::default(), &original, 10, index).unwrap();
        assert_eq!(behaviour(&runner, &mutant), ("2 2 3 ".into(), 0), "{}", text(&mutant));
    }
}

#[test]
fn some_programs_have_no_mutant() {
    let mutant = |config, source: &str| mutate(&config, &Program::single(source), 0, 0);
    assert!(mutant(Config::default(), "println(1)").is_some());
    assert!(mutant(Config::default(), "println(1").is_none());
    assert!(mutant(Config::default(), "// nothing").is_none());
    assert!(mutant(Config::default(), "println(Lx.pcall(1).error.stack)").is_none());
    assert!(
        mutant(Config { avoid: Switches::of(Family::Mutation), ..Config::default() }, "println(1)").is_none()
    );
}

#[test]
fn avoided_mutations_are_not_made() {
    let avoid = (Switches::of(Family::Mutation) - Switches::from_iter([Switch::NameLiteral]))
        | Switches::of(Family::Layout);
    let mutant = mutate(&Config { avoid, ..Config::default() }, &Program::single("7"), 0, 0).unwrap();
    assert_eq!(text(&mutant), "// main.lx\nlet named1 = 7\nnamed1\n");
}
