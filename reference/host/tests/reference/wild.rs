//! Random text from the grammar, with no regard for scopes or types.
//!
//! It has few names and puts any construct anywhere, so it meets every static rule and every runtime error.
//! That makes it the complement of the fuzzer's generator, whose programs are valid and run to their end.

use std::fmt;

use lx_syntax::BinaryOp;
use quickcheck::{Arbitrary, Gen};

/// A program without syntax errors.
#[derive(Clone)]
pub(crate) struct Wild(pub(crate) String);

impl fmt::Debug for Wild {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{}\n", self.0)
    }
}

impl Arbitrary for Wild {
    fn arbitrary(g: &mut Gen) -> Wild {
        let mut text = String::from("let a = 1; let b = [2, 3]; let c = .{ a: 4, b: \"s\" };\n");
        expand(g, "{ println(E);\nI };\nprintln(a, b, c)", 4, &mut text);
        Wild(text)
    }
}

/// In these templates `E` is any expression, `O` an operand, `I` the items of a block, `S` a stage, `N` a name,
/// `D` a name to declare and `@` a binary operator.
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

/// A program of two modules that passes a few records around, changes them, and uses their fields.
///
/// [`Wild`] seldom gets as far as a store through one name and a use through another. Here every name is
/// declared, and most statements that can fail are caught, so that the run goes on.
#[derive(Clone)]
pub(crate) struct Tangle {
    pub(crate) main: String,
    /// The text of `m.lx`.
    pub(crate) module: String,
}

impl fmt::Debug for Tangle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{}\n// m.lx\n{}\n", self.main, self.module)
    }
}

impl Arbitrary for Tangle {
    fn arbitrary(g: &mut Gen) -> Tangle {
        let mut module = |template| {
            let mut weaver = Weaver { g, names: 0, out: String::new() };
            weaver.expand(template, 3);
            weaver.out
        };
        let main = module("let D = import \"m.lx\";\nlet D = R;\nS;\nS;\nS;\nS;\nS;\nT;\nT;\nT;\nT;\nU");
        Tangle { main, module: module("let D = R;\nS;\nS;\nX") }
    }
}

/// In these templates `R` is a record, `V` any value, `K` a plain one, `P` a path that may lead to a record, `S` a
/// statement, `U` a use that may fail, `T` a caught use, `X` what a function or a module gives, `N` a declared
/// name and `D` a new one. A `D` is declared from the next `;` until the next `~`, which ends a scope that
/// a `^` began.
const RECORDS: &[&str] =
    &[".{a: K, b: .{a: K}}", ".{a: K, b: V}", ".{a: V, b: V}", ".{a: K, [\"b\" + \"\"]: V}"];
const PLAIN: &[&str] = &["1", "1", "nil", "\"s\"", "len", "len", "fn(x) { 1 }"];
const PATHS: &[&str] = &["N", "N", "N", "N", "N.b", "N.b", "N[\"b\"]", "N.b.b", "N.b()"];
const VALUES: &[&str] = &[
    "N",
    "N",
    "N",
    "N.b",
    "K",
    "R",
    "fn() { P }",
    "fn() { U }",
    "fn() { P.a = K }",
    "fn() { ^let D = R; S; X~ }()",
    "fn(x = N) { return x }()",
    "if len(\"s\") > 0 { N } else { R }",
    "(nil or N)",
    "(N and N)",
    "[N][0]",
    "(N |: $last)",
    "{ ^let D = N; N~ }",
    "Lx.pcall(fn() { N }).value",
];
const EXPORTS: &[&str] = &["N", "R", ".{a: fn(x) { U }, b: N}", ".{a: fn(x) { P.a = K }, b: N}", "return N"];
const STATEMENTS: &[&str] = &[
    "let D = V",
    "let D = V",
    "let D = N",
    "let D = R",
    "let .{b: D} = N",
    "let D = K; N = V",
    "N.a = K",
    "Lx.pcall(fn() { P.a = K })",
    "Lx.pcall(fn() { P.a = K })",
    "Lx.pcall(fn() { P.b = V })",
    "Lx.pcall(fn(x) { x.a = K }, N)",
    "Lx.pcall(fn(x) { x.b.a = K }, N)",
    "for _ in \"ab\" { T; N = V }",
    "str(N)",
    "Math.floor = K",
    "T",
];
const USES: &[&str] = &[
    "P.a(\"s\")",
    "P.a(\"s\")",
    "P.a + 1",
    "len(P.a)",
    "N.b.a",
    "N(\"s\") + 1",
    "Math.floor(\"s\")",
    "if P.a { P.a(\"s\") } else { len(N) }",
    "(type(P.a) == \"fn\" or P.a)(\"s\")",
    "(P.a != nil and P.a) + 1",
];

struct Weaver<'g> {
    g: &'g mut Gen,
    /// How many variables are in scope. They are `v0`, `v1` and so on.
    names: usize,
    out: String,
}

impl Weaver<'_> {
    fn expand(&mut self, template: &str, depth: u32) {
        let (mut outer_names, mut is_declaring) = (self.names, false);
        for character in template.chars() {
            match character {
                'V' if depth == 0 => self.pick(PLAIN, 0),
                'N' if self.names == 0 => self.out.push_str(".{a: 1}"),
                // Recent names are favoured, so that chains of aliases form.
                'N' => {
                    self.out += &format!(
                        "v{}",
                        self.names - 1 - usize::from(u8::arbitrary(self.g)) % self.names.min(4)
                    )
                }
                'D' => (self.out, is_declaring) = (format!("{}v{}", self.out, self.names), true),
                '^' => outer_names = self.names,
                '~' => self.names = outer_names,
                'R' => self.pick(RECORDS, depth),
                'V' => self.pick(VALUES, depth - 1),
                'K' => self.pick(PLAIN, depth),
                'P' => self.pick(PATHS, depth),
                'S' => self.pick(STATEMENTS, depth),
                'U' => self.pick(USES, depth),
                'X' => self.pick(EXPORTS, depth),
                'T' => self.expand("Lx.pcall(fn() { U })", depth),
                _ => self.out.push(character),
            }
            self.names += usize::from(character == ';' && std::mem::take(&mut is_declaring));
        }
        self.names += usize::from(is_declaring);
    }

    fn pick(&mut self, templates: &[&str], depth: u32) {
        let template = self.g.choose(templates).copied().unwrap_or_default();
        self.expand(template, depth);
    }
}
