//! Grammar-based generation of random programs, with no regard for scopes or types.
//!
//! It has few names and puts any construct anywhere, so it meets every static rule and every runtime error.
//! That makes it the complement of the fuzzer's generator, whose programs are valid and run to their end.

use std::fmt;

use lx_syntax::BinaryOp;
use quickcheck::{Arbitrary, Gen};

/// A program without syntax errors.
#[derive(Clone)]
pub(crate) struct GrammarProgram(pub(crate) String);

impl fmt::Debug for GrammarProgram {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{}\n", self.0)
    }
}

impl Arbitrary for GrammarProgram {
    fn arbitrary(g: &mut Gen) -> GrammarProgram {
        let mut text = String::from("let a = 1; let b = [2, 3]; let c = .{ a: 4, b: \"s\" };\n");
        expand(g, "{ println(E);\nI };\nprintln(a, b, c)", 4, &mut text);
        GrammarProgram(text)
    }
}

/// In these templates `E` is any expression, `O` an operand, `I` the items of a block, `S` a stage, `N` a
/// name, `D` a name to declare and `@` a binary operator.
const ATOMS: &[&str] = &[
    "N",
    "N",
    "N",
    "N",
    "0",
    "1",
    "2",
    "0.5",
    "nil",
    "true",
    "false",
    "\"a\"",
    "\"\\n\\\"\"",
    "[]",
    "$item",
    "$w",
    "len",
    "c.a",
    "enum {a, b = 3}",
    "Math.floor",
];
const OPERANDS: &[&str] = &[
    "(E)",
    "(E)",
    "(E)",
    "-O",
    "!O",
    "[E, E]",
    ".{a: E, b}",
    ".{[E]: E}",
    "N[E]",
    "N.a",
    "(E).b",
    "N(E)",
    "(E)(E,\nE)",
    "print(E)",
    "{ I }",
    "{ I }",
    "if (E) { I }",
    "if let D = O { I } else if (E) { I } else { I }",
    "fn(D, D = E) { I }",
    "fn D(D) { I }(E)",
    "for D, D in (E) { I }",
    "collect D in b { I }",
    "collect let i = 0; i < 2; i = i + 1 { I }",
    "for E; E; (E) { I; break }",
    "Lx.pcall(fn() { I }).value",
    "map(b, D => (E))",
    "Fiber.resume(Fiber.create(fn() { I })).value",
    "Fiber.yield(E)",
];
const EXPRESSIONS: &[&str] = &[
    "O",
    "O",
    "O",
    "O @ O",
    "O @ O @ O",
    "O and O",
    "O or O",
    "N = E",
    "N[E] = E",
    "N.a = E",
    "O->N(E)",
    "O->str()",
    "let D = (E)",
    "let D",
    "let .{a: D, b: D} = (E)",
    "D => (E)",
    "import \"m.lx\"",
    "OS",
    "bSS",
];
const ITEMS: &[&str] = &[
    "E",
    "E",
    "E;\nI",
    "E;\nI",
    "let D = (E);\nI",
    "let D = (E);\nI",
    "fn D(D) { I };\nI",
    "println(E);\nI",
    "return E",
    "O and break",
    "O or continue",
];
const STAGES: &[&str] = &[
    " |map: O",
    " |: O @ O",
    " |filter as $w: O",
    " |sort:",
    " |window(2): O",
    " |reduce: N = O",
    " |find: D => (E)",
    " |some: if (bS) { I }",
    " |every: for D in (bS) { I }",
];

fn expand(g: &mut Gen, template: &str, depth: u32, out: &mut String) {
    let mut characters = template.chars().peekable();
    while let Some(character) = characters.next() {
        let is_placeholder = !characters.peek().is_some_and(char::is_ascii_lowercase);
        let choices = match character {
            'E' | 'O' | 'I' if is_placeholder && (depth == 0 || u8::arbitrary(g) % 4 == 0) => ATOMS,
            'E' if is_placeholder => EXPRESSIONS,
            'O' if is_placeholder => OPERANDS,
            'I' if is_placeholder => ITEMS,
            'S' if is_placeholder => STAGES,
            'N' => &["a", "a", "a", "b", "b", "b", "c", "c", "f"],
            'D' => &["a", "b", "c", "f", "f", "x", "y", "z", "_"],
            '@' => &[g.choose(BinaryOp::ALL).map_or("+", |op| op.text())],
            _ => {
                out.push(character);
                continue;
            }
        };
        let chosen = g.choose(choices).copied().unwrap_or_default();
        match character {
            'N' | 'D' | '@' => out.push_str(chosen),
            'E' | 'I' => {
                expand(g, chosen, depth.saturating_sub(u32::from(chosen != "O" && chosen != "E")), out)
            }
            _ => expand(g, chosen, depth.saturating_sub(1), out),
        }
    }
}
