//! Signatures: what a reduced program has in common with others that show the same fault.
//!
//! After reduction every construct of a program is needed for its failure, so the constructs name the fault.
//! They are ranked, and a signature lists only the highest rank that is present: one fault in a rare construct
//! shows through any number of common ones.

use std::collections::BTreeSet;
use std::fmt;

use lx_conformance::{Ending, FailureKind};
use lx_smith::{File, Program};
use lx_syntax::{BinaryOp, Code, Kind, Loop, UnaryOp, is_keyword};
use serde::{Deserialize, Serialize};

use crate::Failure;
use crate::latitude::{Excess, excesses};
use crate::module::{Bindings, Module, Role, Site};
use crate::tokens::{Class, token_count, tokens};

/// The name of a group of findings, such as `wrong-output: assignment-in-operand`. It does not depend on the
/// wording of any message, so it can stand in a baseline.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Signature(String);

impl Signature {
    /// The signature of a reduced program.
    pub fn of(program: &Program, failure: &Failure) -> Signature {
        let subject = if failure.engine.is_reference() { "reference " } else { "" };
        let mut parts: Vec<String> = Vec::new();
        let rule = match &failure.expected.ending {
            Ending::Rejected(errors) => errors.first().and_then(|error| error.code.clone()),
            _ => None,
        };
        // The rule that a program breaks says enough, unless it is the grammar as a whole.
        let is_vague = |code: &String| {
            [Code::UnexpectedToken, Code::UnexpectedCharacter].iter().any(|it| it.name() == code)
        };
        if rule.as_ref().is_none_or(is_vague) {
            let constructs = constructs(program, failure.kind);
            let top = constructs.first().map(|(rank, _)| *rank);
            parts.extend(constructs.into_iter().filter(|(rank, _)| Some(*rank) == top).map(|(_, name)| name));
        }
        let parts = rule.into_iter().chain(parts).collect::<Vec<_>>().join(" ");
        Signature(format!(
            "{subject}{}: {}",
            failure.kind,
            if parts.is_empty() { "anything" } else { &parts }
        ))
    }

    /// The signature as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// A name for its folder, which is safe on any file system and in any shell.
    pub fn slug(&self) -> String {
        let words =
            self.0.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let words = words.take(8).collect::<Vec<_>>().join("-").to_ascii_lowercase();
        format!("{words:.60}-{:06x}", crate::stable_hash(self.0.as_bytes()) >> 40)
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// How much a construct says about a fault, most first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// Tokens of a file that has no tree, or that fails only as it is spelt.
    Spelling,
    Size,
    /// A construct that compilers give a path of its own, and that programs seldom take.
    Rare,
    /// A part of the language or the library.
    Feature,
    /// An operator, or a kind of literal.
    Common,
}

/// A program that still has this many tokens fails for its size, or ran out of budget.
const LARGE: usize = 200;

type Constructs = BTreeSet<(Rank, String)>;

fn constructs(program: &Program, kind: FailureKind) -> Constructs {
    let mut found = Constructs::new();
    for (index, file) in program.files.iter().enumerate() {
        let Some(module) = Module::parse(file) else {
            found.extend(spellings(file, true).into_iter().map(|name| (Rank::Spelling, name)));
            continue;
        };
        let printed = spellings(&module.print(), false);
        found.extend(spellings(file, false).difference(&printed).map(|name| (Rank::Spelling, name.clone())));
        let reading = Reading { bindings: module.bindings(), module: &module, kind };
        for site in module.sites(index > 0) {
            reading.note(&site, &mut |rank, name| _ = found.insert((rank, name.to_owned())));
        }
    }
    let size = excesses(program).first().map(|&excess| size_name(excess));
    let size = size.or((token_count(program) > LARGE).then_some("large"));
    found.extend(size.map(|name| (Rank::Size, name.to_owned())));
    found
}

fn size_name(excess: Excess) -> &'static str {
    match excess {
        Excess::Nesting => "deep-nesting",
        Excess::Chain => "long-chain",
        Excess::Arguments => "many-arguments",
        Excess::Members => "many-members",
        Excess::Captures => "many-captures",
        Excess::Variables => "many-variables",
        Excess::Literals => "many-literals",
        Excess::Items => "many-items",
    }
}

/// The odd bytes of a file, or failing those its keywords and marks.
fn spellings(file: &File, broken: bool) -> BTreeSet<String> {
    let odd = |(class, text): (Class, &[u8])| match class {
        Class::Foreign => Some("non-ascii"),
        Class::Comment if str::from_utf8(text).is_err() => Some("comment-not-utf8"),
        Class::Comment => Some("comment"),
        Class::Space if text.contains(&b'\r') => Some("carriage-return"),
        Class::Mark if text[0].is_ascii_control() => Some("control-character"),
        Class::String if text.contains(&b'\n') => Some("line-feed-in-string"),
        _ => None,
    };
    let mark = |(class, text): (Class, &[u8])| {
        let counts = class == Class::Mark && !(broken && b"()".contains(&text[0]))
            || class == Class::Word && is_keyword(text);
        counts.then(|| format!("`{}`", text.escape_ascii()))
    };
    let odd: BTreeSet<String> = tokens(&file.text).filter_map(odd).map(String::from).collect();
    if odd.is_empty() { tokens(&file.text).filter_map(mark).collect() } else { odd }
}

struct Reading<'a> {
    module: &'a Module,
    bindings: Bindings,
    kind: FailureKind,
}

impl Reading<'_> {
    fn note(&self, site: &Site, note: &mut dyn FnMut(Rank, &str)) {
        let module = self.module;
        let is_value = site.role == Role::Value;
        if let Some(path) = module.global_path(site.id, &self.bindings) {
            let is_namespace = matches!(module.kind(site.parent), Kind::Field { .. });
            if !is_namespace && path != "println" {
                note(Rank::Feature, &path);
            }
            return;
        }
        match module.kind(site.id) {
            Kind::Binder(name) if lx_runtime::Global::named(module.tree.bytes(*name)).is_some() => {
                note(Rank::Rare, "shadowed-builtin")
            }
            Kind::Binder(_) if self.bindings.shadowing.contains(&site.id) => note(Rank::Feature, "shadowing"),
            Kind::Let { .. } | Kind::Destructure { .. } if module.is_operand(site) => {
                note(Rank::Rare, "let-as-operand")
            }
            Kind::Let { .. } if matches!(module.kind(site.parent), Kind::If { .. }) => {
                note(Rank::Feature, "if-let")
            }
            Kind::Let { .. } if is_value => note(Rank::Rare, "let-as-value"),
            Kind::Destructure { .. } => note(Rank::Feature, "pattern"),
            Kind::Function(function) => {
                if function.name.is_some() && !function.hoisted {
                    note(Rank::Rare, "named-fn-as-operand");
                }
                if function.params.iter().any(|param| param.default.is_some()) {
                    note(Rank::Feature, "default");
                }
                note(Rank::Common, "fn");
            }
            Kind::Assign { target, .. } if matches!(module.kind(*target), Kind::Name(_)) => {
                note(Rank::Common, "assignment")
            }
            Kind::Assign { .. } => note(Rank::Common, "store"),
            Kind::Loop(Loop { .. }) => note(Rank::Feature, "loop"),
            Kind::ForIn(_) => note(Rank::Feature, "for-in"),
            Kind::Return(_) => note(Rank::Feature, "return"),
            Kind::Break | Kind::Continue => note(Rank::Feature, "jump"),
            Kind::Import(_) => note(Rank::Feature, "import"),
            Kind::Enum(_) => note(Rank::Feature, "enum"),
            Kind::Arrow { .. } => note(Rank::Feature, "arrow"),
            Kind::Stage(stage) => note(Rank::Feature, &format!("|{}:", module.tree.text(stage.kind))),
            Kind::If { .. } => note(Rank::Common, "if"),
            Kind::Logical { .. } => note(Rank::Common, "logical"),
            Kind::Map(_) => note(Rank::Common, "map-literal"),
            Kind::Index { .. } | Kind::Field { .. } => note(Rank::Common, "index"),
            Kind::Unary { op, .. } => {
                note(Rank::Common, if *op == UnaryOp::Not { "not" } else { "negation" })
            }
            Kind::Binary { op, .. } => note(Rank::Common, operator_name(*op)),
            Kind::Number(value) if value.fract() != 0.0 => note(Rank::Common, "fraction"),
            Kind::Number(value) if value.abs() >= 2_f64.powi(31) => note(Rank::Common, "large-number"),
            Kind::Str(text) if module.tree.bytes(*text).contains(&0) => note(Rank::Feature, "nul-byte"),
            Kind::Str(text) if !module.tree.bytes(*text).is_ascii() => {
                note(Rank::Feature, "non-ascii-string")
            }
            _ => {}
        }
    }
}

fn operator_name(op: BinaryOp) -> &'static str {
    use BinaryOp::*;
    match op {
        Add | Subtract | Multiply | Divide => "arithmetic",
        Remainder => "remainder",
        BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight => "bitwise",
        Equal | NotEqual => "equality",
        Less | LessEqual | Greater | GreaterEqual => "ordering",
    }
}
