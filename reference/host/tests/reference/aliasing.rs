//! Generates random programs that alias a few records, mutate them, and use their fields.
//!
//! A [`GrammarProgram`](crate::grammar::GrammarProgram) seldom stores through one name and then reads through
//! another. Here every name is declared, and most statements that can fail are caught, so that the run goes
//! on.

use std::fmt;

use quickcheck::{Arbitrary, Gen};

/// A program of two modules.
#[derive(Clone)]
pub(crate) struct AliasingProgram {
    pub(crate) main: String,
    /// The text of `m.lx`.
    pub(crate) module: String,
}

impl fmt::Debug for AliasingProgram {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{}\n// m.lx\n{}\n", self.main, self.module)
    }
}

impl Arbitrary for AliasingProgram {
    fn arbitrary(g: &mut Gen) -> AliasingProgram {
        let mut module = |template| {
            let mut generator = Generator { g, names: 0, out: String::new() };
            generator.expand(template, 3);
            generator.out
        };
        let main = module("let D = import \"m.lx\";\nlet D = R;\nS;\nS;\nS;\nS;\nS;\nT;\nT;\nT;\nT;\nU");
        AliasingProgram { main, module: module("let D = R;\nS;\nS;\nX") }
    }
}

/// In these templates `R` is a record, `V` any value, `K` a plain one, `P` a path that may lead to a record,
/// `S` a statement, `U` a use that may fail, `T` a caught use, `X` what a function or a module gives, `N` a
/// declared name and `D` a new one. A `D` is declared from the next `;` until the next `~`, which ends a
/// scope that a `^` began.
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

struct Generator<'g> {
    g: &'g mut Gen,
    /// How many variables are in scope. They are `v0`, `v1` and so on.
    names: usize,
    out: String,
}

impl Generator<'_> {
    fn expand(&mut self, template: &str, depth: u32) {
        let (mut outer_names, mut is_declaring) = (self.names, false);
        for character in template.chars() {
            match character {
                'V' if depth == 0 => self.pick(PLAIN, 0),
                'N' if self.names == 0 => self.out.push_str(".{a: 1}"),
                // Recent names are favoured, so that chains of aliases form.
                'N' => {
                    let age = usize::from(u8::arbitrary(self.g)) % self.names.min(4);
                    self.out += &format!("v{}", self.names - 1 - age);
                }
                'D' => {
                    self.out += &format!("v{}", self.names);
                    is_declaring = true;
                }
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
