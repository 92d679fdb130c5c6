//! Tests the guarantees of every generated program, and the coverage of generated programs as a whole.

use std::collections::{BTreeSet, HashSet};
use std::mem::discriminant;

use arbitrary::Unstructured;
use lx_host::Runner;
use lx_runtime::{Termination, Trap};
use lx_smith::{Config, Family, Program, Switch, Switches, generate, generate_from};
use lx_syntax::{Dialect, Kind, Parsed, Source};

use crate::{build, favouring, indices, run, text};

/// Checks that a program is valid, terminates as its switches say, and relies on no unspecified behaviour.
/// Returns whether it ran to its end.
pub(crate) fn check(runner: &Runner, program: &Program) -> bool {
    // The compat dialect accepts every program that the strict one does.
    let build = build(program, Dialect::Strict);
    let (output, outcome) = run(runner, &build, program, false);
    let is_intended = match &outcome.ending {
        Termination::Finished => true,
        Termination::Trapped(Trap::Exit(_)) => program.used.contains(Switch::Exit),
        Termination::Trapped(Trap::Error(_)) => program.used.contains(Switch::UncaughtErrors),
        Termination::Trapped(Trap::Exhausted(_)) => false,
    };
    assert!(is_intended, "{:?}\n{}", outcome.ending, text(program));
    assert_eq!(outcome.unspecified, None, "{}", text(program));
    assert!(run(runner, &build, program, true).0 == output, "its output is unspecified:\n{}", text(program));
    outcome.ending == Termination::Finished
}

fn trees(program: &Program) -> impl Iterator<Item = Parsed> {
    let modules = program.files.iter().filter(|file| file.name != Program::MANIFEST);
    modules.map(|file| lx_syntax::parse(&Source::new("", file.text.clone())))
}

fn drawn_switches() -> impl Iterator<Item = Switch> {
    let is_drawn =
        |switch: &Switch| switch.percent() > 0 && !matches!(switch.family(), Family::Mutation | Family::Flaw);
    Switch::ALL.iter().copied().filter(is_drawn)
}

#[test]
fn programs_are_valid_specified_and_mostly_run_to_their_end() {
    let runner = Runner::default();
    let finished =
        indices(600).filter(|&index| check(&runner, &generate(&Config::default(), 1, index))).count();
    assert!(finished * 100 >= indices(600).count() * 93, "only {finished} ran to their end");
}

#[test]
fn programs_with_all_hazards_at_once_are_valid_and_specified() {
    let runner = Runner::default();
    let all: Vec<_> = drawn_switches().filter(|switch| switch.family() != Family::Size).collect();
    let config =
        Config { avoid: [Switch::Exit, Switch::UncaughtErrors].into_iter().collect(), ..favouring(&all) };
    indices(100).for_each(|index| assert!(check(&runner, &generate(&config, 2, index))));
}

#[test]
fn each_switch_is_used_when_favoured() {
    let runner = Runner::default();
    for switch in drawn_switches().chain([Switch::LongJumps]) {
        let mut favoured = (0..400).map(|index| generate(&favouring(&[switch]), 3, index));
        let program = favoured.find(|program| program.used.contains(switch));
        check(&runner, &program.unwrap_or_else(|| panic!("no program uses {switch}")));
    }
}

#[test]
fn requested_unspecified_behaviour_does_not_affect_the_output() {
    let (runner, config) =
        (Runner::default(), favouring(&[Switch::Pcall, Switch::CyclicText, Switch::RunawayRecursion]));
    let mut met = BTreeSet::new();
    for program in indices(20).map(|index| generate(&config, 4, index)) {
        let build = build(&program, Dialect::Strict);
        let (output, outcome) = run(&runner, &build, &program, false);
        assert!(run(&runner, &build, &program, true).0 == output, "{}", text(&program));
        met.extend(outcome.unspecified);
    }
    assert_eq!(met.len(), 2, "{met:?}");
}

#[test]
fn a_construct_appears_only_in_programs_that_report_its_switch() {
    for program in indices(500).map(|index| generate(&Config::default(), 5, index)) {
        for Parsed { tree, root, .. } in trees(&program) {
            let needed = tree.descendants(root).filter_map(|node| match &tree[node].kind {
                Kind::Pipe { .. } => Some(Switch::Pipes),
                Kind::Import(_) => Some(Switch::Modules),
                Kind::Enum(_) => Some(Switch::Enums),
                Kind::Destructure { .. } => Some(Switch::Patterns),
                Kind::Arrow { .. } => Some(Switch::Arrows),
                Kind::Break | Kind::Continue | Kind::Return(_) => Some(Switch::Jumps),
                Kind::Name(name) if tree.bytes(*name) == b"Fiber" => Some(Switch::Fibers),
                Kind::Field { name, .. } if tree.bytes(*name) == b"pcall" => Some(Switch::Pcall),
                Kind::Function(it) if it.name.is_some() && !it.hoisted => Some(Switch::NamedFnAsOperand),
                Kind::Function(it) if it.params.iter().any(|param| param.default.is_some()) => {
                    Some(Switch::Defaults)
                }
                _ => None,
            });
            let unreported = needed.collect::<Switches>() - program.used;
            assert!(unreported.is_empty(), "{unreported}\n{}", text(&program));
        }
    }
}

#[test]
fn programs_cover_the_language_and_its_pure_builtins() {
    const WANTED: &str = "print println str type len join split substr startsWith endsWith stringLess \
        contains tolower toupper tonumber chr ord range keys nameOf push pop concat reverse slice first \
        last each map fold sort floor sqrt sin cos max min \
        pcall error exit create resume yield status current \
        | |map |flatMap |filter |reduce |find |some |every |unique |sort |groupBy |window |chunk \
        + - * / % & ^ << >> == != < <= > >=";
    let (mut kinds, mut words) = (HashSet::new(), HashSet::new());
    for program in (0..1000).map(|index| generate(&Config::default(), 6, index)) {
        for Parsed { tree, .. } in trees(&program) {
            for node in tree.nodes() {
                kinds.insert(discriminant(&node.kind));
                words.extend(match &node.kind {
                    Kind::Name(name) | Kind::Field { name, .. } => Some(tree.text(*name).into_owned()),
                    Kind::Stage(stage) => Some(format!("|{}", tree.text(stage.kind))),
                    Kind::Binary { op, .. } => Some(op.text().into()),
                    _ => None,
                });
            }
        }
    }
    let missing: Vec<_> = WANTED.split_whitespace().filter(|&word| !words.contains(word)).collect();
    assert!(missing.is_empty(), "{missing:?}");
    assert_eq!(kinds.len(), 31, "every kind of node that the parser makes of a valid file");
}

#[test]
fn programs_are_some_fifty_lines_and_print_their_state() {
    let runner = Runner::default();
    let programs: Vec<_> = (0..201).map(|index| generate(&Config::default(), 7, index)).collect();
    let median = |measure: &dyn Fn(&Program) -> usize| {
        let mut values: Vec<_> = programs.iter().map(measure).collect();
        *values.select_nth_unstable(100).1
    };
    let lines = median(&Program::lines);
    assert!((40..=60).contains(&lines), "{lines} lines");
    let printed = median(&|program| run(&runner, &build(program, Dialect::Compat), program, false).0.len());
    assert!(printed >= 60, "{printed} bytes");
}

#[test]
fn a_program_depends_on_its_seed_and_index_alone() {
    let config = Config::default();
    let programs: Vec<_> =
        (0..20).flat_map(|seed| (0..10).map(move |index| generate(&config, seed, index))).collect();
    assert_eq!(programs.iter().map(text).collect::<HashSet<_>>().len(), programs.len());
    assert_eq!(std::thread::spawn(move || generate(&config, 7, 3)).join().unwrap(), programs[73]);
}

#[test]
fn any_bytes_generate_a_valid_program() {
    let runner = Runner::default();
    let patterns: [fn(usize) -> u8; 5] =
        [|_| 0, |_| 255, |_| 128, |at| at as u8, |at| (at.wrapping_mul(2_654_435_761) >> 9) as u8];
    for (pattern, length) in
        patterns.iter().flat_map(|pattern| [0, 1, 150, 333, 700, 9000].map(|length| (pattern, length)))
    {
        let bytes: Vec<_> = (0..length).map(pattern).collect();
        let mut unstructured = Unstructured::new(&bytes);
        check(&runner, &generate_from(&Config::default(), &mut unstructured));
        assert!(length == 0 || unstructured.len() < length);
    }
}

#[test]
fn switches_are_parsed_by_their_names() {
    assert!(Switch::ALL.iter().all(|&switch| switch.name().parse() == Ok(switch)));
    assert!("negative_zero".parse::<Switch>().unwrap_err().to_string().contains("`negative_zero`"));
}
