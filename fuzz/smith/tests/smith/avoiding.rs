//! Tests that an avoided switch is absent from the text of programs, whatever they report.

use lx_host::Runner;
use lx_runtime::Global;
use lx_smith::Switch::{self, *};
use lx_smith::{Config, Family, File, Program, Switches, generate, mutate, near_miss};
use lx_syntax::{BinaryOp, Kind, NodeId, Parsed, Source, Symbol, Tree};

use crate::generated::check;
use crate::{indices, text};

/// Whether a node shows a switch. It is `None` for a switch that no single node shows.
fn node_shows(switch: Switch, tree: &Tree, node: NodeId, source: &[u8]) -> Option<bool> {
    let kind = &tree[node].kind;
    let written = source.get(tree[node].span.range()).unwrap_or_default();
    let is_one_of = |names: &str| {
        matches!(kind, Kind::Name(_) | Kind::Field { .. })
            && names.split(' ').any(|it| it.as_bytes() == written)
    };
    let function = if let Kind::Function(function) = kind { Some(function) } else { None };
    let is_lambda = function.is_some() && !written.starts_with(b"fn");
    let has_default = function.is_some_and(|it| it.params.iter().any(|param| param.default.is_some()));
    let string = if let Kind::Str(text) = kind { tree.bytes(*text) } else { b"" };
    let binder = if let Kind::Binder(name) = kind { Some(*name) } else { None };
    let is_loop = matches!(kind, Kind::Loop(_) | Kind::ForIn(_));
    let is_let = |node: NodeId| matches!(tree[node].kind, Kind::Let { .. });
    let last_of_body = function.and_then(|function| match &tree[function.body].kind {
        Kind::Block(items) => items.last().copied(),
        _ => None,
    });
    Some(match switch {
        Functions => function.is_some_and(|it| it.hoisted),
        FunctionValues => function.is_some_and(|it| !it.hoisted),
        Lambdas => is_lambda,
        Defaults => has_default,
        LambdaDefaults => is_lambda && has_default,
        NamedFnAsOperand => function.is_some_and(|it| it.name.is_some() && !it.hoisted),
        Arrows => matches!(kind, Kind::Arrow { .. }),
        Loops => is_loop && written.starts_with(b"for"),
        Collect => is_loop && written.starts_with(b"collect"),
        Jumps => matches!(kind, Kind::Break | Kind::Continue | Kind::Return(_)),
        IfLet => matches!(kind, Kind::If { condition, .. } if is_let(*condition)),
        Strings => {
            matches!(kind, Kind::Str(_)) && written.starts_with(b"\"") || is_one_of("str split substr")
        }
        Fractions => matches!(kind, Kind::Number(value) if value.fract() > 0.0),
        Bitwise => {
            use BinaryOp::*;
            matches!(kind, Kind::Binary { op: BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight, .. })
        }
        Arrays => {
            matches!(kind, Kind::Array(_))
                || is_loop && written.starts_with(b"collect")
                || is_one_of("push pop concat slice range split keys")
        }
        Maps => matches!(kind, Kind::Map(_)),
        Enums => matches!(kind, Kind::Enum(_)),
        Patterns => matches!(kind, Kind::Destructure { .. }),
        Prelude => is_one_of("each map fold sort first last"),
        Pcall => is_one_of("Lx.pcall"),
        Fibers => is_one_of("Fiber"),
        Modules => matches!(kind, Kind::Import(_)),
        Pipes => matches!(kind, Kind::Pipe { .. }),
        System => is_one_of("Lx.path Lx.zlib Lx.doubleToUint8Array"),
        Exit => is_one_of("Lx.exit"),
        LetAsValue => last_of_body.is_some_and(is_let),
        LetAsOperand => match kind {
            Kind::Array(operands) | Kind::Call { args: operands, .. } => operands.iter().copied().any(is_let),
            _ => false,
        },
        ShadowedBuiltins => binder.is_some_and(|name| Global::named(tree.bytes(name)).is_some()),
        Discards => binder == Some(Symbol::DISCARD),
        HugeLiterals => matches!(kind, Kind::Number(value) if value.is_infinite()),
        NulBytes => string.contains(&0),
        RawBytes => str::from_utf8(string).is_err(),
        UnicodeStrings => str::from_utf8(string).is_ok_and(|it| !it.is_ascii()),
        ImportSpellings => matches!(kind, Kind::Import(path) if tree.text(*path).contains("./")),
        NamespaceStores => matches!(kind, Kind::Assign { .. }) && written.starts_with(b"Math."),
        ManyArguments => matches!(kind, Kind::Call { args, .. } if args.len() > 100),
        LongText => string.len() > 1000,
        LiteralSpellings => matches!(kind, Kind::Number(_)) && written.starts_with(b"00"),
        _ => return None,
    })
}

/// Whether a file shows a switch. It is `None` for a switch that only running the program shows.
fn file_shows(switch: Switch, file: &File) -> Option<bool> {
    let source = Source::new("", file.text.clone());
    let Parsed { tree, root, .. } = lx_syntax::parse(&source);
    let has = |bytes: &[u8]| file.text.windows(bytes.len()).any(|it| it == bytes);
    match switch {
        Mods => Some(file.name == Program::MANIFEST),
        _ if file.name == Program::MANIFEST => Some(false),
        Comments => Some(has(b" // note")),
        RawComments => Some(has(b"// caf\xe9") || has(b"// \xff")),
        LineEnds => Some(has(b"\r\n")),
        FileMarks => Some(source.text() != file.text || file.text.starts_with(b"#!")),
        LeadingNot => {
            let mut lines = source.text().split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii_start);
            Some(lines.any(|line| line.starts_with(b"!") && !line.starts_with(b"!=")))
        }
        _ => tree
            .descendants(root)
            .try_fold(false, |found, node| Some(found | node_shows(switch, &tree, node, source.text())?)),
    }
}

fn shows(switch: Switch, program: &Program) -> Option<bool> {
    program.files.iter().try_fold(false, |found, file| Some(found | file_shows(switch, file)?))
}

/// Avoids one switch. Every other program favours all the rest, since each may use it as a means.
fn avoiding(switch: Switch, index: u64) -> Config {
    let drawn = Switch::ALL.iter().copied().filter(|it| it.percent() > 0 && index % 2 == 1);
    let is_plain = |it: &Switch| match it.family() {
        Family::Size => index % 8 == 7,
        Family::Layout | Family::Mutation | Family::Flaw => *it == ShortForms,
        Family::Language | Family::Hazard => true,
    };
    Config { avoid: Switches::from_iter([switch]), favour: drawn.filter(is_plain).chain([switch]).collect() }
}

#[track_caller]
fn assert_absent(switch: Switch, program: &Program) {
    let is_present = program.used.contains(switch) || shows(switch, program) == Some(true);
    assert!(!is_present, "{switch} is in:\n{}", text(program));
}

#[test]
fn no_avoided_switch_is_in_a_program_which_stays_valid_and_as_long() {
    let (runner, mut short) = (Runner::default(), Vec::new());
    for &switch in Switch::ALL.iter().filter(|it| !matches!(it.family(), Family::Mutation | Family::Flaw)) {
        let is_language = switch.family() == Family::Language;
        let programs = indices(if is_language { 24 } else { 8 });
        let mut lines = Vec::new();
        for program in programs.map(|index| generate(&avoiding(switch, index), 11, index)) {
            assert_absent(switch, &program);
            if is_language {
                check(&runner, &program);
            }
            lines.push(program.lines());
        }
        lines.sort_unstable();
        short.extend((lines[lines.len() / 4] < 15).then_some((switch, lines)));
    }
    assert_eq!(short, []);
}

#[test]
fn each_switch_that_the_text_can_show_is_seen_when_favoured() {
    let is_seen = |switch| {
        let config = Config { avoid: Switches::NONE, favour: Switches::from_iter([switch]) };
        (0..400).any(|index| shows(switch, &generate(&config, 12, index)) == Some(true))
    };
    let visible = Switch::ALL.iter().copied().filter(|&it| shows(it, &Program::single("")).is_some());
    assert_eq!(visible.filter(|&it| !is_seen(it)).collect::<Switches>(), Switches::NONE);
}

#[test]
fn no_avoided_switch_enters_a_mutant_or_a_near_miss() {
    let original = Program::single("let a = 1\nif a < 2 { println(a, -a) }\nprintln(a + 3)\n");
    // Damage to tokens can spell anything, though it builds no construct.
    let damage = Switches::from_iter([TokenDamage, Truncation, StrayCharacter, UnterminatedString]);
    let parts = [Family::Language, Family::Mutation, Family::Flaw].map(Switches::of);
    for switch in parts.into_iter().flat_map(Switches::iter) {
        let config = Config { avoid: damage | Switches::from_iter([switch]), ..Config::default() };
        for index in indices(12) {
            assert_absent(switch, &mutate(&config, &original, 13, index).unwrap());
            assert_absent(switch, &near_miss(&config, 13, index).unwrap().program);
        }
    }
}

#[test]
fn a_program_without_any_part_of_the_language_is_valid() {
    let (runner, avoid) = (Runner::default(), Switches::of(Family::Language));
    for program in indices(30).map(|index| generate(&Config { avoid, ..Config::default() }, 14, index)) {
        avoid.iter().for_each(|switch| assert_absent(switch, &program));
        check(&runner, &program);
        assert!(program.lines() > 1, "{}", text(&program));
    }
}
